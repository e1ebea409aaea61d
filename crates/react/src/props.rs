//! Turns the values that JavaScript passed into a component's props.

use std::any::Any;

use hence_dom::Raw;
use hence_hooks::{use_layout_effect, use_node_ref};
use hence_macros::{component, view};
use hence_runtime::{Element, Render};
use js_sys::Array;
use serde::de::DeserializeOwned;
use wasm_bindgen::prelude::*;

use crate::convert::{Problem, decode};
use crate::stage::Stage;

#[wasm_bindgen]
extern "C" {
    /// The React component or custom element around a root. Its methods never throw.
    #[derive(Clone, PartialEq)]
    pub type Host;

    #[wasm_bindgen(method)]
    fn emit(this: &Host, index: u32, argument: &JsValue);
    #[wasm_bindgen(method)]
    fn refuse(this: &Host, index: u32, problem: &JsValue);
    #[wasm_bindgen(method)]
    fn fill(this: &Host, stage: &Stage, slot: &JsValue, index: u32, argument: &JsValue);
}

/// By index, the last value of a prop and what was made of it.
pub type Cache = Vec<Option<(JsValue, Box<dyn Any>)>>;

type Encode<T> = fn(&T) -> Result<JsValue, Problem>;

/// The props of one update. For a function or a React node, the value only says that it is there.
pub struct Props<'a> {
    pub(crate) values: &'a Array,
    pub(crate) host: &'a Host,
    pub(crate) cache: &'a mut Cache,
}

impl Props<'_> {
    pub fn has(&self, index: u32) -> bool {
        !self.raw(index).is_undefined()
    }

    pub fn raw(&self, index: u32) -> JsValue {
        self.values.get(index)
    }

    pub fn raw_option(&self, index: u32) -> Option<JsValue> {
        Some(self.raw(index)).filter(|value| !value.is_null())
    }

    pub fn data<T: DeserializeOwned + Clone + 'static>(
        &mut self,
        index: u32,
    ) -> Result<T, JsValue> {
        let value = self.raw(index);
        if let Some(known) = self.recall(index, &value).and_then(<dyn Any>::downcast_ref::<T>) {
            return Ok(known.clone());
        }
        let decoded: T = decode(value.clone()).map_err(|it| Array::of2(&index.into(), &it))?;
        self.remember(index, value, Box::new(decoded.clone()));
        Ok(decoded)
    }

    pub fn event<T: 'static>(&self, index: u32, encode: Encode<T>) -> impl Fn(T) + use<T> {
        let host = self.host.clone();
        move |argument| match encode(&argument) {
            Ok(argument) => host.emit(index, &argument),
            Err(problem) => host.refuse(index, &problem),
        }
    }

    pub fn node(&mut self, index: u32) -> Element {
        if !self.has(index) {
            return Element::none();
        }
        self.constant(index, |host| slot(host, index, JsValue::UNDEFINED))
    }

    pub fn render<T: 'static>(&mut self, index: u32, encode: Encode<T>) -> Render<T> {
        self.constant(index, |host| {
            Render::new(move |argument| match encode(&argument) {
                Ok(argument) => slot(host.clone(), index, argument),
                Err(problem) => {
                    host.refuse(index, &problem);
                    Element::none()
                }
            })
        })
    }

    /// The same value at every update, so that React's part can change without a render in Rust.
    fn constant<T: Clone + 'static>(&mut self, index: u32, make: impl FnOnce(Host) -> T) -> T {
        if let Some(known) =
            self.recall(index, &JsValue::TRUE).and_then(<dyn Any>::downcast_ref::<T>)
        {
            return known.clone();
        }
        let made = make(self.host.clone());
        self.remember(index, JsValue::TRUE, Box::new(made.clone()));
        made
    }

    fn recall(&self, index: u32, value: &JsValue) -> Option<&dyn Any> {
        let (source, made) = self.cache.get(index as usize)?.as_ref()?;
        js_sys::Object::is(source, value).then_some(&**made)
    }

    fn remember(&mut self, index: u32, value: JsValue, made: Box<dyn Any>) {
        let index = index as usize;
        if self.cache.len() <= index {
            self.cache.resize_with(index + 1, || None);
        }
        self.cache[index] = Some((value, made));
    }
}

fn slot(host: Host, index: u32, argument: JsValue) -> Element {
    view! { <Slot {host} {index} {argument}/> }
}

/// An element whose content is the host's business.
#[component]
fn Slot(host: Host, index: u32, argument: JsValue) -> Element {
    let (node, stage) = (use_node_ref(), Stage::nearest());
    let place = move || Some((stage.clone()?, node.get()?.raw::<JsValue>()?));
    let to_empty = place.clone();
    use_layout_effect((), move |()| to_empty().map(|(stage, slot)| move || stage.hide(&slot)));
    use_layout_effect((host, index, argument), move |(host, index, argument)| {
        if let Some((stage, slot)) = place() {
            host.fill(&stage, &slot, *index, argument);
        }
    });
    view! { <hence-slot node_ref=node/> }
}
