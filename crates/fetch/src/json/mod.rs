//! From JSON text to any serde type, with one result on every platform.
//!
//! The text is first [guarded](guard) against what `JSON.parse` and `serde_json` treat differently.
//! The platform parses that to a [`Json`] tree, and one deserializer [reads](read) the tree.

#[cfg(not(target_family = "wasm"))]
mod builder;
mod guard;
mod mismatch;
mod number;
mod read;
mod tree;

#[cfg(target_family = "wasm")]
pub use guard::restore;
use serde::de::DeserializeOwned;
pub use tree::Json;

use crate::{FetchError, platform};

/// How deeply the arrays and objects of an answer may nest.
pub const JSON_DEPTH_LIMIT: usize = 100;

/// How many characters of a body that is not JSON its error quotes.
const EXCERPT: usize = 40;

pub fn decode<T: DeserializeOwned>(text: &str) -> Result<T, FetchError> {
    match parse(text)? {
        Some(json) => T::deserialize(json).map_err(FetchError::from),
        None => {
            T::deserialize(Json::Null).map_err(|_| FetchError::undecodable(&["the body is empty"]))
        }
    }
}

fn parse(text: &str) -> Result<Option<Json>, FetchError> {
    let text = text.trim_ascii();
    if text.is_empty() {
        return Ok(None);
    }
    let json = platform::parse_json(&guard::rewrite(text)?);
    json.map(Some).ok_or_else(|| {
        let start: String = text.chars().take(EXCERPT).collect();
        FetchError::undecodable(&["the body is not valid JSON; it starts `", &start, "`"])
    })
}
