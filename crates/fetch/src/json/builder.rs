//! Builds a [`Json`] from `serde_json`'s parser, outside the browser.

use std::fmt;

use serde::de::{Deserialize, Deserializer, MapAccess, SeqAccess, Visitor};

use super::Json;
use super::guard::restore;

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

    fn visit_u64<E>(self, value: u64) -> Result<Json, E> {
        // It fits, since the guard has made strings of the long ones.
        Ok(Json::Integer(value.cast_signed()))
    }

    fn visit_f64<E>(self, value: f64) -> Result<Json, E> {
        Ok(Json::Float(value))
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
        Ok(Json::Object(without_repeats(entries)))
    }
}

/// As in JavaScript, a repeated key keeps its first place and its last value.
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
