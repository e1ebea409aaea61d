//! The interactive parts of the gallery's pages. `www` renders them with the rest of each page, and
//! the browser hydrates only these, so that no source text or highlighter is in the module.

mod page;
mod tabs;
mod theme;

use hence::prelude::*;

pub use tabs::{Tabs, panel_id};
pub use theme::ThemeSwitch;

#[wasm_bindgen(start)]
fn start() -> Result<(), JsError> {
    hence::hydrate("#theme", view! { <ThemeSwitch/> })?;
    if let Some((label, names)) = page::data("tabs", "label").zip(page::data("tabs", "names")) {
        let names: Vec<_> = names.split('\n').map(String::from).collect();
        hence::hydrate("#tabs", view! { <Tabs {label} {names}/> })?;
    }
    Ok(())
}
