//! The Wordbot service.

use futures_util::future::try_join4;
use hence::fetch::{self, FetchError};
use serde::Deserialize;

use crate::grammar::{Shape, Words};

/// Asks for all of a sentence's words at once. If one request fails, the rest are dropped.
pub async fn sentence(shape: Shape) -> Result<String, FetchError> {
    let adverb =
        async { if shape.has_adverb { word("adverbs").await.map(Some) } else { Ok(None) } };
    let (noun, verb, object, adverb) =
        try_join4(word("nouns"), word("verbs_past"), word("objects"), adverb).await?;
    Ok(shape.write(&Words { noun, verb, object, adverb }))
}

async fn word(set: &str) -> Result<String, FetchError> {
    let answer: Answer =
        fetch::get("/api/wordbot").query("set", set).query("count", 1).json().await?;
    Ok(answer.words.0)
}

#[derive(Deserialize)]
struct Answer {
    words: FirstWord,
}

/// With `try_from`, an unusable answer is a decode error like any other.
#[derive(Deserialize)]
#[serde(try_from = "Vec<String>")]
struct FirstWord(String);

impl TryFrom<Vec<String>> for FirstWord {
    type Error = &'static str;

    fn try_from(words: Vec<String>) -> Result<Self, Self::Error> {
        let word = words.first().map(|word| word.trim()).filter(|word| !word.is_empty());
        word.map(|word| Self(word.into())).ok_or("there is no word")
    }
}
