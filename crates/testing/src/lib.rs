//! Tests Hence components as a user sees them, in the manner of Testing Library.
//!
//! Natively a test runs on a page that is kept in memory. Built for wasm, the same source runs on
//! the real DOM.
//!
//! ```
//! use hence::prelude::*;
//! use hence_testing::{by, render};
//!
//! #[component]
//! fn Counter() -> Element {
//!     let (count, set_count) = use_state(|| 0);
//!     view! { <button on:click=move || set_count.set(count + 1)>"Clicks: " {count}</button> }
//! }
//!
//! // In a function marked `#[hence_testing::test]`:
//! let screen = render(view! { <Counter/> });
//! screen.get(by::role("button").named("Clicks: 0")).click();
//! assert_eq!(screen.text(), "Clicks: 1");
//! ```

mod accessibility;
pub mod by;
mod driver;
mod event;
mod hook;
mod html;
mod index;
mod node;
mod query;
mod screen;
mod semantics;
mod snapshot;
mod user;
mod wait;

// Both give a `Page` and a `Dom` node with the same methods. All else is written once, over those.
#[cfg(target_family = "wasm")]
#[path = "browser.rs"]
mod platform;
#[cfg(not(target_family = "wasm"))]
#[path = "memory/mod.rs"]
mod platform;

pub use driver::{Problem, advance, before_next_test, settle};
pub use event::TestEvent;
pub use hence_testing_macros::test;
pub use hook::{RenderedHook, render_hook};
pub use node::Node;
pub use screen::{Screen, Setup, render};
#[cfg(not(target_family = "wasm"))]
pub use wait::block_on;

/// What generated code names. Not covered by the compatibility promise.
#[doc(hidden)]
pub mod __private {
    #[cfg(not(target_family = "wasm"))]
    pub use insta;
    #[cfg(target_family = "wasm")]
    pub use wasm_bindgen_test;

    pub use crate::driver::start_test;
    pub use crate::snapshot::{file_content, inline_content};
}
