//! The GraphQL store under remote control. `tests/` sends it commands, and compares the answers
//! with those of `relay-runtime`.

mod catalogue;
mod live;
mod operations;
mod profile;
mod remote;
mod views;

mod schema {
    hence::relay::schema! { server = "schema.graphql", client = "client.graphql" }
}

use std::cell::RefCell;

use hence::prelude::*;
use hence::relay::Value;

use remote::Remote;

thread_local! {
    static REMOTE: RefCell<Option<Remote>> = const { RefCell::new(None) };
}

/// Runs a command, and gives its answer. Both are JSON. `reset` starts on an empty store.
#[wasm_bindgen]
pub fn command(json: &str) -> Result<String, JsError> {
    let command = Value::from_json(json)?;
    if remote::text(&command, "do") == "reset" {
        REMOTE.set(Some(Remote::new(remote::text(&command, "server"))));
        return Ok(Value::Null.to_json());
    }
    let answer = REMOTE.with_borrow_mut(|remote| remote.as_mut().map(|it| it.run(&command)));
    Ok(answer.ok_or_else(|| JsError::new("the first command must be `reset`"))?.to_json())
}
