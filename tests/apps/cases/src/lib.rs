//! Views that browser tests show by name, with props from JavaScript.

mod page;
mod panics;

// Only the panics are also tested in a release build, which is slow to compile.
#[cfg(debug_assertions)]
mod background;
#[cfg(debug_assertions)]
mod events;
#[cfg(debug_assertions)]
mod forms;
#[cfg(debug_assertions)]
mod growth;
#[cfg(debug_assertions)]
mod lifetime;
#[cfg(debug_assertions)]
mod portals;
#[cfg(debug_assertions)]
mod scheduling;
#[cfg(debug_assertions)]
mod text;
#[cfg(debug_assertions)]
mod tree;

use hence::prelude::*;
use page::Props;
use wasm_bindgen::JsValue;

/// A root.
#[wasm_bindgen]
pub struct App(hence::Root);

#[wasm_bindgen]
impl App {
    /// Opens a root at a selector, or in a node.
    #[wasm_bindgen(constructor)]
    pub fn new(target: JsValue) -> Result<App, JsError> {
        Ok(Self(match target.as_string() {
            Some(selector) => hence::mount(selector, Element::none())?,
            None => hence::mount(&target, Element::none())?,
        }))
    }

    /// Renders the view called `name`.
    pub fn show(&self, name: &str, props: JsValue) -> Result<(), JsError> {
        let props = Props(props);
        let found = panics::view(name, &props);
        #[cfg(debug_assertions)]
        let found = [events::view, forms::view, lifetime::view, text::view, tree::view]
            .into_iter()
            .chain([background::view, growth::view, portals::view, scheduling::view])
            .find_map(|view| view(name, &props))
            .or(found);
        self.0.render(found.ok_or_else(|| JsError::new(&format!("no view is called {name}")))?);
        Ok(())
    }

    /// Sets a fallback of the app's own.
    pub fn apologise(&self, text: &str) {
        self.0.set_fallback(view! { <h2>{text}</h2> <a href="#help">"Help"</a> });
    }

    /// Unmounts.
    pub fn unmount(&self) {
        self.0.unmount();
    }
}
