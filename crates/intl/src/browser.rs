//! The browser's `Intl`, document and `fetch`, through `js/intl.js`.

use std::cell::Cell;
use std::task::Poll;

use hence_intl_syntax::catalogue::SIZE_LIMIT;
use hence_runtime::scope::Scope;
use wasm_bindgen::prelude::*;

use crate::service::{Service, TIMEOUT_MS};
use crate::{Catalogue, CatalogueError};

#[wasm_bindgen(module = "/bundle/intl.js")]
extern "C" {
    #[wasm_bindgen(js_name = format)]
    fn format_in_js(
        service: u8,
        locale: &str,
        options: &str,
        number: f64,
        text: &str,
    ) -> Option<String>;
    #[wasm_bindgen(js_name = setLanguage)]
    pub fn set_language(provider: usize, lang: &str);
    pub fn translation(url: &str, id: &str) -> Option<String>;
    pub fn keep(url: &str, json: &str);
    fn poll(
        url: &str,
        retries: bool,
        limit: usize,
        timeout: u32,
        table: JsValue,
        wake: usize,
    ) -> Option<String>;
}

#[wasm_bindgen]
extern "C" {
    #[wasm_bindgen(js_namespace = Date)]
    pub fn now() -> f64;
}

#[inline(never)]
pub fn format(
    service: Service,
    locale: &str,
    options: &str,
    number: f64,
    text: &str,
) -> Option<String> {
    format_in_js(service as u8, locale, options, number, text)
}

thread_local! {
    static WAITING: Cell<Vec<Scope>> = const { Cell::new(Vec::new()) };
}

/// JavaScript finds this in the function table: a `Closure` and a future would add 3 KB.
extern "C" fn wake() {
    WAITING.try_with(Cell::take).unwrap_or_default().iter().for_each(Scope::request_render);
}

/// The files themselves stay in JavaScript, for the whole page.
#[derive(Default)]
pub struct Loader(());

impl Loader {
    /// If it is pending, `scope` renders when a download ends.
    pub fn poll(
        &self,
        scope: &Scope,
        _: &mut Catalogue,
        url: &str,
        retries: bool,
    ) -> Poll<Result<(), CatalogueError>> {
        let table = wasm_bindgen::function_table();
        match poll(url, retries, SIZE_LIMIT, TIMEOUT_MS, table, wake as *const () as usize) {
            Some(failure) if failure.is_empty() => Poll::Ready(Ok(())),
            Some(failure) => Poll::Ready(Err(CatalogueError(failure))),
            None => {
                _ = WAITING.try_with(|waiting| {
                    let mut scopes = waiting.take();
                    scopes.push(scope.clone());
                    waiting.set(scopes);
                });
                Poll::Pending
            }
        }
    }
}
