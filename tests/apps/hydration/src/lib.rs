//! Trees that `main.rs` renders on a server, and the page hydrates.

mod cases;
mod markup;
mod random;

use hence::prelude::*;

/// The tree of this name. Only `random` and `special` have seeds, and steps in which they change.
pub fn case(name: &str, seed: u32, step: u32) -> Element {
    match name {
        "random" => random::tree(seed.into(), step, 4),
        "special" => markup::special(seed, step),
        "lines" => view! { <pre>{(0..seed).map(|line| format!("line {line} 😀\n"))}</pre> },
        _ => cases::named(name),
    }
}

/// A root that the test can update.
#[wasm_bindgen]
pub struct Shown(hence::Root);

#[wasm_bindgen]
impl Shown {
    /// Shows another step of a case.
    pub fn update(&self, name: &str, seed: u32, step: u32) {
        self.0.render(case(name, seed, step));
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
