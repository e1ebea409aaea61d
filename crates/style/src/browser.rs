//! The page's sheets, through `js/sheet.js`.

use std::cell::RefCell;
use std::rc::Rc;

use hence_runtime::scope::Scope;
use wasm_bindgen::prelude::*;

use crate::rule::{Id, Rule};

#[wasm_bindgen(module = "/bundle/sheet.js")]
extern "C" {
    fn insert(container: &JsValue, name: &str, text: &str, is_global: bool);
}

/// The rules that a root has sent to the page, sorted. Using one again stays inside wasm.
#[derive(Default)]
struct Sent(RefCell<Vec<Id>>);

pub(crate) fn add(id: Id, rule: &Rule) {
    let root = Scope::current_root();
    let sent = root.find().unwrap_or_else(|| {
        let sent = Rc::new(Sent::default());
        root.provide(sent.clone());
        sent
    });
    let Err(index) = sent.0.borrow().binary_search(&id) else { return };
    sent.0.borrow_mut().insert(index, id);
    let (mut name, mut text) = (String::new(), String::new());
    id.write_name(&mut name);
    rule.write(id, &mut text);
    insert(&hence_dom::container_of(&root), &name, &text, id.depth() == 0);
}
