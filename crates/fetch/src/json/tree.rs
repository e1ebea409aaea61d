//! [`Json`], and how a platform's parser builds it from guarded text.

use std::fmt;

use serde::de::{Deserialize, Deserializer, Error, MapAccess, SeqAccess, Visitor};

use super::guard::restore;

/// Up to here a double holds every integer.
const MAX_SAFE_INTEGER: f64 = 9_007_199_254_740_991.0;

pub enum Json {
    Null,
    Bool(bool),
    /// Also `1.0` and `1e3`, which JavaScript cannot tell from integers.
    Integer(i64),
    /// The digits of an integer that may be too long for a double.
    Long(String),
    Float(f64),
    Text(String),
    /// An object's key, which may stand for a number.
    Key(String),
    List(Vec<Json>),
    Object(Vec<(String, Json)>),
}

impl<'de> Deserialize<'de> for Json {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        deserializer.deserialize_any(Builder)
    }
}

struct Builder;

impl<'de> Visitor<'de> for Builder {
    type Value = Json;

    fn expecting(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str("JSON")
    }

    fn visit_unit<E>(self) -> Result<Json, E> {
        Ok(Json::Null)
    }

    fn visit_bool<E>(self, value: bool) -> Result<Json, E> {
        Ok(Json::Bool(value))
    }

    fn visit_i64<E>(self, value: i64) -> Result<Json, E> {
        Ok(Json::Integer(value))
    }

    fn visit_u64<E: Error>(self, value: u64) -> Result<Json, E> {
        // Exact, since the guard has made strings of the long ones.
        self.visit_f64(value as f64)
    }

    fn visit_f64<E: Error>(self, value: f64) -> Result<Json, E> {
        if !value.is_finite() {
            return Err(E::custom("out of range"));
        }
        let is_integer = value.abs() <= MAX_SAFE_INTEGER && value.trunc() == value;
        Ok(if is_integer { Json::Integer(value as i64) } else { Json::Float(value) })
    }

    fn visit_str<E>(self, text: &str) -> Result<Json, E> {
        Ok(restore(text.into()))
    }

    fn visit_string<E>(self, text: String) -> Result<Json, E> {
        Ok(restore(text))
    }

    fn visit_seq<A: SeqAccess<'de>>(self, mut source: A) -> Result<Json, A::Error> {
        let mut items = Vec::new();
        while let Some(item) = source.next_element()? {
            items.push(item);
        }
        Ok(Json::List(items))
    }

    fn visit_map<A: MapAccess<'de>>(self, mut source: A) -> Result<Json, A::Error> {
        let mut entries = Vec::new();
        while let Some((Json::Text(key), value)) = source.next_entry()? {
            entries.push((key, value));
        }
        #[cfg(not(target_family = "wasm"))]
        let entries = without_repeats(entries);
        Ok(Json::Object(entries))
    }
}

/// As in JavaScript, a repeated key keeps its first place and its last value.
#[cfg(not(target_family = "wasm"))]
fn without_repeats(mut entries: Vec<(String, Json)>) -> Vec<(String, Json)> {
    let mut places = std::collections::HashMap::with_capacity(entries.len());
    let firsts: Vec<usize> = (entries.iter().enumerate())
        .map(|(index, (key, _))| *places.entry(key.as_str()).or_insert(index))
        .collect();
    for (index, &first) in firsts.iter().enumerate() {
        entries.swap(first, index);
    }
    let mut is_first = firsts.iter().enumerate().map(|(index, &first)| index == first);
    entries.retain(|_| is_first.next() == Some(true));
    entries
}
