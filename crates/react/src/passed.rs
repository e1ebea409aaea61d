//! The props of a React component, on their way from Rust.

use std::cell::{OnceCell, RefCell};
use std::rc::Rc;

use hence_runtime::scope::Scope;
use hence_runtime::{Callback, Element};
use serde::Serialize;
use wasm_bindgen::JsValue;

use crate::convert::{Problem, encode};

/// One prop of a React component.
#[derive(Clone)]
pub enum Passed {
    /// Left out, so that the component's own default applies.
    Absent,
    /// A value.
    Data(Rc<dyn Fn() -> Result<JsValue, Problem>>),
    /// A function.
    Event(Rc<dyn Fn(JsValue) -> Result<(), Problem>>),
    /// Rust content.
    Node(Element),
}

impl Passed {
    /// A value that crosses as it is.
    pub fn raw(value: Option<JsValue>) -> Self {
        value.map_or(Self::Absent, |value| Self::Data(Rc::new(move || Ok(value.clone()))))
    }

    /// A function whose first argument `decode` reads.
    pub fn event<T: 'static>(
        callback: Option<Callback<T>>,
        decode: fn(JsValue) -> Result<T, Problem>,
    ) -> Self {
        let Some(callback) = callback else { return Self::Absent };
        Self::Event(Rc::new(move |argument| decode(argument).map(|it| callback.call(it))))
    }

    /// Rust content.
    pub fn node(element: Option<Element>) -> Self {
        element.filter(|it| !it.is_none()).map_or(Self::Absent, Self::Node)
    }
}

/// A value that is the same JavaScript object for as long as it is equal, as React's deps expect.
pub fn use_data<T: Serialize + PartialEq + 'static>(value: Option<T>) -> Passed {
    let (last, _) = Scope::current().use_hook(|| RefCell::new(None::<Rc<(T, OnceCell<_>)>>));
    let Some(value) = value else { return Passed::Absent };
    let known = last.take().filter(|known| known.0 == value);
    let known = known.unwrap_or_else(|| Rc::new((value, OnceCell::new())));
    last.replace(Some(known.clone()));
    Passed::Data(Rc::new(move || known.1.get_or_init(|| encode(&known.0)).clone()))
}
