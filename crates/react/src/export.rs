//! What `mount.js` holds: an exported component, and a root that shows one.

use std::cell::Cell;

use hence_dom::Root;
use hence_macros::view;
use hence_runtime::Element;
use js_sys::Array;
use wasm_bindgen::prelude::*;

use crate::props::{Cache, Host, Props};
use crate::stage::{OnStage, Stage};

/// Makes the component's element, or gives `[index of the prop, problem]`.
type View = fn(&mut Props<'_>) -> Result<Element, JsValue>;

/// An exported component.
#[wasm_bindgen(skip_typescript)]
pub struct HenceComponent {
    schema: &'static str,
    view: View,
}

impl HenceComponent {
    /// `schema` lists the props, as JSON.
    pub fn new(schema: &'static str, view: View) -> Self {
        Self { schema, view }
    }
}

#[wasm_bindgen]
impl HenceComponent {
    /// The props, as JSON.
    #[wasm_bindgen(skip_typescript)]
    pub fn schema(&self) -> String {
        self.schema.into()
    }

    /// Opens a root that shows nothing until its first update, unless `target` has one already.
    #[wasm_bindgen(skip_typescript)]
    pub fn mount(&self, target: &JsValue, host: Host, stage: Stage) -> Option<HenceRoot> {
        let root = Root::new(target).ok()?;
        Some(HenceRoot { root, host, stage, view: self.view, cache: Cell::default() })
    }
}

/// One use of an exported component. JavaScript may call it again from inside any of its methods.
#[wasm_bindgen(skip_typescript)]
pub struct HenceRoot {
    root: Root,
    host: Host,
    stage: Stage,
    view: View,
    cache: Cell<Cache>,
}

#[wasm_bindgen]
impl HenceRoot {
    /// Renders with `values`, in the order of the schema. Returns what is wrong with them, if anything.
    #[wasm_bindgen(skip_typescript)]
    pub fn update(&self, values: &Array) -> JsValue {
        let mut cache = self.cache.take();
        let element = (self.view)(&mut Props { values, host: &self.host, cache: &mut cache });
        self.cache.set(cache);
        match element {
            Ok(element) => {
                self.root.render(view! { <OnStage stage=self.stage.clone()>{element}</OnStage> });
                JsValue::UNDEFINED
            }
            Err(problem) => problem,
        }
    }

    /// Removes the tree and runs its clean-ups.
    #[wasm_bindgen(skip_typescript)]
    pub fn unmount(&self) {
        self.root.unmount();
    }
}
