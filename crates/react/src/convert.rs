//! Values on their way to and from JavaScript.

use js_sys::Array;
use serde::Serialize;
use serde::de::DeserializeOwned;
use serde_wasm_bindgen::{Deserializer, Serializer};
use wasm_bindgen::JsValue;

/// Why a value could not cross: `[path inside it, cause]`, which `problem.js` puts into words.
pub type Problem = JsValue;

/// A value as JavaScript gets it: maps as plain objects, and `None` as `null`.
pub fn encode<T: Serialize>(value: &T) -> Result<JsValue, Problem> {
    let plain = Serializer::new().serialize_maps_as_objects(true).serialize_missing_as_null(true);
    value.serialize(&plain).map_err(|cause| problem("", cause.into()))
}

/// For a `JsValue`, which crosses as it is.
pub fn encode_raw(value: &JsValue) -> Result<JsValue, Problem> {
    Ok(value.clone())
}

/// For a function without an argument.
pub fn encode_nothing((): &()) -> Result<JsValue, Problem> {
    Ok(JsValue::UNDEFINED)
}

/// Reads a value that JavaScript gave.
pub fn decode<T: DeserializeOwned>(value: JsValue) -> Result<T, Problem> {
    serde_path_to_error::deserialize(Deserializer::from(value)).map_err(locate)
}

/// For a callback that ignores what it is called with, such as an event.
pub fn decode_nothing(_: JsValue) -> Result<(), Problem> {
    Ok(())
}

fn locate(error: serde_path_to_error::Error<serde_wasm_bindgen::Error>) -> Problem {
    problem(&error.path().to_string(), error.into_inner().into())
}

pub(crate) fn problem(path: &str, cause: JsValue) -> Problem {
    Array::of2(&path.into(), &cause).into()
}

/// A type that has a TypeScript declaration.
#[diagnostic::on_unimplemented(
    message = "TypeScript has no declaration of `{Self}`",
    note = "put `#[hence::react::export]` on the type",
    note = "for an alias, or a type that is not yours, say what it is here: `#[js(type = \"string\")]`"
)]
pub trait Exported {}

/// Compiles only if `T` is [`Exported`].
pub const fn is_exported<T: Exported + ?Sized>() {}
