//! The window's history, through `js/history.js`.

use std::any::Any;

use wasm_bindgen::prelude::*;

use super::Backend;

#[wasm_bindgen(module = "/bundle/history.js")]
extern "C" {
    fn address(in_hash: bool) -> String;
    fn navigate(in_hash: bool, to: &str, replaces: bool, scrolls: bool);
    fn go(steps: i32);
    fn listen(listener: &Closure<dyn Fn()>, is_on: bool);
    #[wasm_bindgen(js_name = manageScroll)]
    fn manage_scroll(is_on: bool);
    fn settle(in_hash: bool);
    fn href(in_hash: bool, to: &str) -> String;
}

pub(super) struct Window {
    pub in_hash: bool,
}

struct Listener(Closure<dyn Fn()>);

impl Drop for Listener {
    fn drop(&mut self) {
        listen(&self.0, false);
    }
}

impl Backend for Window {
    fn address(&self) -> String {
        address(self.in_hash)
    }

    fn navigate(&self, address: &str, replaces: bool, scrolls: bool) {
        navigate(self.in_hash, address, replaces, scrolls);
    }

    fn go(&self, steps: i32) {
        go(steps);
    }

    fn listen(&self, listener: Box<dyn Fn()>) -> Box<dyn Any> {
        let listener = Listener(Closure::wrap(listener));
        listen(&listener.0, true);
        Box::new(listener)
    }

    fn href(&self, address: String) -> String {
        href(self.in_hash, &address)
    }

    fn manage_scroll(&self, is_on: bool) {
        manage_scroll(is_on);
    }

    fn settle(&self) {
        settle(self.in_hash);
    }
}
