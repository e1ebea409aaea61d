//! Where in React's tree the React parts of a Rust tree go, and so which context they see.

use std::rc::Rc;

use hence_macros::component;
use hence_runtime::Element;
use hence_runtime::scope::Scope;
use wasm_bindgen::prelude::*;

#[wasm_bindgen]
extern "C" {
    /// A `Stage` of `stage.js`.
    #[derive(Clone, PartialEq)]
    pub type Stage;

    #[wasm_bindgen(method)]
    pub fn hide(this: &Stage, slot: &JsValue);
}

impl Stage {
    /// The one around the component that is rendering.
    pub(crate) fn nearest() -> Option<Self> {
        Scope::current().find::<Self>().map(Rc::unwrap_or_clone)
    }
}

/// Makes `stage`, which never changes, the nearest for `children`.
#[component]
pub fn OnStage(stage: Stage, children: Element) -> Element {
    let scope = Scope::current();
    let _provided_once = scope.use_hook(|| scope.provide(Rc::new(stage)));
    children
}
