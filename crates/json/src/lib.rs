//! The JSON parser of `hence-fetch` and `hence-relay`. Each builds its own tree from the tokens.
//!
//! It is the same code in a browser and on a server. Only floats cross to JavaScript: Rust's own
//! parsing of them would add tens of kilobytes to a module.
//!
//! Depend on `hence`, not on this crate: only what that re-exports is stable.

mod reader;

pub use reader::{Reader, Token};

/// How deeply the arrays and objects of an answer may nest.
pub const JSON_DEPTH_LIMIT: usize = 100;

/// The double that is nearest to a JSON number. It is infinite if the number is too large.
pub fn parse_float(text: &str) -> f64 {
    #[cfg(target_family = "wasm")]
    return js_sys::parse_float(text);
    #[cfg(not(target_family = "wasm"))]
    text.parse().unwrap_or(f64::NAN)
}
