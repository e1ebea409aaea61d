//! Hence components in React and as custom elements, and React components in Hence.
//!
//! This is the Rust half of the npm package `@hence/react`. `docs/react.md` is the guide to both.
//! Applications get it as `hence::react`, with the cargo feature `react`; only that path is stable.

// The macros' output names `::hence`.
extern crate hence_runtime as hence;

mod contract;
mod convert;
mod export;
mod foreign;
mod passed;
mod props;
mod stage;
mod store;

pub use hence_react_macros::{export, import};

/// What generated code names. Not covered by the compatibility promise.
#[doc(hidden)]
pub mod __private {
    pub use {serde, tsify, wasm_bindgen};

    pub use crate::convert::*;
    pub use crate::export::HenceComponent;
    pub use crate::foreign::use_foreign;
    pub use crate::passed::{Passed, use_data};
    pub use crate::store::{HenceStore, refuse_action};
}
