//! The workloads of `cargo xtask bench --measures growth`, one module for each area.
//!
//! A module lists its workloads in `WORKLOADS`, each name with its smaller size; the larger is ten
//! times that. Its `prepare` sets one up on a fresh page, which has an empty `#root`, and returns
//! the part to time. The time runs until the page is idle, so it includes the renders, effects and
//! futures that follow. A panic fails the benchmark, so a workload can assert that it did its work.

mod dom;
mod queries;
mod relay;
mod stores;
mod tree;

use std::cell::Cell;

use wasm_bindgen::prelude::*;

type Timed = Box<dyn FnOnce()>;
type Area = (&'static [(&'static str, usize)], fn(&str, usize) -> Option<Timed>);

const AREAS: [Area; 5] = [
    (dom::WORKLOADS, dom::prepare),
    (tree::WORKLOADS, tree::prepare),
    (stores::WORKLOADS, stores::prepare),
    (relay::WORKLOADS, relay::prepare),
    (queries::WORKLOADS, queries::prepare),
];

thread_local! {
    static PREPARED: Cell<Option<Timed>> = const { Cell::new(None) };
}

/// Every workload's name and smaller size, as a JSON list of pairs.
#[wasm_bindgen]
pub fn workloads() -> String {
    let all: Vec<_> = AREAS.iter().flat_map(|(workloads, _)| *workloads).collect();
    serde_json::json!(all).to_string()
}

/// Sets a workload up.
#[wasm_bindgen]
pub fn prepare(name: &str, size: usize) -> Result<(), JsError> {
    let area = AREAS.iter().find(|(workloads, _)| workloads.iter().any(|it| it.0 == name));
    let timed = area.and_then(|(_, prepare)| prepare(name, size));
    PREPARED.set(Some(timed.ok_or_else(|| JsError::new(&format!("cannot prepare `{name}`")))?));
    Ok(())
}

/// Starts the timed part of the workload that was set up.
#[wasm_bindgen]
pub fn run() -> Result<(), JsError> {
    PREPARED.take().ok_or_else(|| JsError::new("no workload is prepared"))?();
    Ok(())
}
