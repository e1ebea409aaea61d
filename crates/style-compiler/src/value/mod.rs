//! Whether a value suits a property. Where that cannot be told, it does.

mod diagnosis;
mod grammar;
mod matcher;
mod math;

pub use self::math::is_math;
use crate::tree::{self, Node, descendants, edited, range_of};
use crate::vocabulary::is_among;
use crate::{Mistake, released};

const ANYWHERE: &str = "inherit initial unset revert revert-layer revert-rule";

/// Functions that only a browser can resolve, or whose grammar still changes.
const OPAQUE: &str = "anchor anchor-size attr calc-interpolate calc-mix calc-size color-mix \
    contrast-color cross-fade element env first-valid ident if inherit light-dark linear paint path \
    progress random random-item rect shape sibling-count sibling-index var xywh";

pub fn check(text: &str, name: &str, value: &[Node]) -> Result<(), Mistake> {
    if !is_checked(name, value) {
        return Ok(());
    }
    if fits(name, value) {
        return math::check_sums(value);
    }
    let mistake = diagnosis::explain(text, name, value);
    Err(Mistake { is_error: mistake.is_error && released::can_refuse(name, value), ..mistake })
}

pub fn is_valid(name: &str, value: &str) -> bool {
    fits(name, &tree::parse(value, &mut Vec::new()))
}

fn fits(name: &str, value: &[Node]) -> bool {
    matches!(value, [only] if only.word().is_some_and(|word| is_among(&word, ANYWHERE)))
        || matcher::matches(name, value)
}

pub fn is_checked(name: &str, value: &[Node]) -> bool {
    !name.starts_with('-') && !descendants(value).into_iter().any(is_opaque)
}

/// Whether a keyword or a name in place of the run-time value `hole` would make `value` valid.
pub fn wants_keyword(text: &str, name: &str, value: &[Node], hole: &Node) -> bool {
    let mut words = grammar::words(name).into_iter().filter(|word| !word.ends_with('('));
    let suits = |word: &str| {
        is_valid(name, &edited(text, range_of(value), [(hole.range.clone(), word.into())]))
    };
    suits("inherit") || suits("--name") || words.any(suits)
}

fn is_opaque(node: &Node) -> bool {
    // Relative colours, and the colour space of a gradient.
    let has_clause = || node.children.iter().any(|it| it.is_word("from") || it.is_word("in"));
    let is_prefixed = |word: &str| word.starts_with('-') && !word.starts_with("--");
    node.word().is_some_and(|word| is_prefixed(&word))
        || node
            .function()
            .is_some_and(|name| has_clause() || name.starts_with('-') || is_among(&name, OPAQUE))
}
