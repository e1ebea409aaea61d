//! Scenarios that `tests/react` has too, under the same names and in files of the same names.

mod background;
mod differences;
mod errors;
mod hiding;
mod lifecycle;
mod parts;
mod stage;
mod state;
mod suspense;
mod transitions;
mod tree;

use hence::prelude::*;

/// A mounted scenario.
#[wasm_bindgen]
pub struct App(hence::Root);

#[wasm_bindgen]
impl App {
    /// Unmounts it.
    pub fn unmount(&self) {
        self.0.unmount();
    }
}

/// Mounts the scenario with this name in `<main>`.
#[wasm_bindgen]
pub fn start(name: &str) -> Result<App, JsError> {
    let groups = [
        lifecycle::scenario,
        state::scenario,
        tree::scenario,
        errors::scenario,
        suspense::scenario,
        transitions::scenario,
        background::scenario,
        hiding::scenario,
        differences::scenario,
    ];
    let scenario = groups.iter().find_map(|group| group(name));
    let scenario = scenario.ok_or_else(|| JsError::new(&format!("no scenario is named {name}")))?;
    Ok(App(hence::mount("main", scenario)?))
}
