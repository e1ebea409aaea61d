//! Trees that `main.rs` renders on a server, and the page hydrates.

mod cases;
mod random;

use hence::prelude::*;

/// The tree of this name. Only `random` has seeds, and steps in which it changes.
pub fn case(name: &str, seed: u32, step: u32) -> Element {
    if name == "random" { random::tree(seed.into(), step, 4) } else { cases::named(name) }
}

/// A root that the test can update.
#[wasm_bindgen]
pub struct Shown(hence::Root);

#[wasm_bindgen]
impl Shown {
    /// Shows another step of a random tree.
    pub fn update(&self, seed: u32, step: u32) {
        self.0.render(case("random", seed, step));
    }

    /// Unmounts it.
    pub fn unmount(&self) {
        self.0.unmount();
    }
}

/// Hydrates a case.
#[wasm_bindgen]
pub fn hydrate(target: &str, name: &str, seed: u32, step: u32) -> Result<Shown, JsError> {
    Ok(Shown(hence::hydrate(target, case(name, seed, step))?))
}

/// Mounts a case.
#[wasm_bindgen]
pub fn mount(target: &str, name: &str, seed: u32, step: u32) -> Result<Shown, JsError> {
    Ok(Shown(hence::mount(target, case(name, seed, step))?))
}
