//! The names that HTML, SVG and MathML define. Each table is a list of words.

mod attributes;
mod elements;
mod events;

pub use self::attributes::{Kind, attribute_kind, attributes_of, is_url};
pub use self::elements::{elements, is_custom, is_void};
pub use self::events::{event_type, events};

fn has(table: &str, name: &str) -> bool {
    table.split_ascii_whitespace().any(|word| word == name)
}
