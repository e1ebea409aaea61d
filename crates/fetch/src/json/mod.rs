//! From JSON text to any serde type, with one result on every platform.
//!
//! `hence-json` parses the text to a [`Json`] tree, and one deserializer [reads](read) the tree.

mod mismatch;
mod number;
mod read;
mod tree;

use hence_json::Reader;
use serde::de::DeserializeOwned;
use tree::Json;

use crate::FetchError;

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
    let mut reader = Reader::new(text);
    match Json::build(&mut reader) {
        Some(json) if reader.is_finished() => Ok(Some(json)),
        _ if reader.is_too_deep() => {
            Err(FetchError::undecodable(&["the JSON nests over 100 levels deep"]))
        }
        _ => {
            let start: String = text.chars().take(EXCERPT).collect();
            Err(FetchError::undecodable(&["the body is not valid JSON; it starts `", &start, "`"]))
        }
    }
}
