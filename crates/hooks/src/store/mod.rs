//! State that lives outside the tree, and that any component in any root can select from.
//!
//! ```
//! # extern crate hence_runtime as hence;
//! # use hence::Element;
//! # use hence_hooks::store::{Global, Store, use_selector};
//! # use hence_macros::{component, view};
//! static CLICKS: Global<Store<u32>> = Global::new(|| Store::new(0));
//!
//! #[component]
//! fn Parity() -> Element {
//!     let is_even = use_selector(&CLICKS, |clicks| clicks % 2 == 0);
//!     view! { <button on:click=|| CLICKS.update(|n| *n += 1)>{is_even.then_some("even")}</button> }
//! }
//! # fn main() {}
//! ```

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

#[doc(inline)]
pub use crate::globals::Globals;
