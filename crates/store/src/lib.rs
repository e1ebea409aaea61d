//! State that lives outside the tree, and that any component in any root can select from.
//!
//! ```
//! use hence::prelude::*;
//! use hence::store::{Global, Store, use_selector};
//!
//! static CLICKS: Global<Store<u32>> = Global::new(|| Store::new(0));
//!
//! #[component]
//! fn Parity() -> Element {
//!     let is_even = use_selector(&CLICKS, |clicks| clicks % 2 == 0);
//!     view! { <button on:click=|| CLICKS.update(|n| *n += 1)>{is_even.then_some("even")}</button> }
//! }
//! # fn main() {}
//! ```

mod globals;
#[cfg(feature = "stores")]
mod store;

pub use globals::Globals;
#[cfg(feature = "stores")]
pub use store::{
    Derived, Global, ReducerStore, Source, Store, Subscription, batch, use_selector, use_store,
};
