//! Stores, derived values and the hooks that read them: all that needs `leptos_reactive`.

mod derived;
mod global;
mod graph;
mod hooks;
mod node;
mod source;
mod turn;
mod weak_list;
mod writable;

pub use derived::Derived;
pub use global::Global;
pub use hooks::{use_selector, use_store};
pub use source::{Source, Subscription};
pub use turn::batch;
pub use writable::{ReducerStore, Store};
