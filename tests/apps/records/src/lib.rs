//! The store that `bench/src/measures/graphql.js` times. `bench/peers/relay` is its counterpart.

mod schema {
    hence::relay::schema!();
}

use hence::relay::{Environment, MockNetwork, Value, graphql};
use wasm_bindgen::prelude::*;

graphql! { query PostsQuery { posts { id title likes isPinned author { id name town } } } }

/// A GraphQL store.
#[wasm_bindgen]
pub struct Store(Environment);

#[wasm_bindgen]
impl Store {
    /// An empty one.
    pub fn create() -> Self {
        Self(Environment::new(MockNetwork::new()))
    }

    /// Parses and normalises the query's data.
    pub fn write(&self, json: &str) -> Result<(), JsError> {
        Ok(self.0.write(&PostsQuery, &Value::from_json(json)?)?)
    }

    /// Reads the query, and gives a sum over what it read.
    pub fn read(&self) -> Result<usize, JsError> {
        let data = self.0.read(&PostsQuery)?;
        Ok(data.posts.iter().map(|post| post.likes as usize + post.author.name.len()).sum())
    }
}
