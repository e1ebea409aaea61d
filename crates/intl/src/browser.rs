//! The browser's `Intl`, document and `fetch`, through `js/intl.js`.

use std::cell::Cell;
use std::future::poll_fn;
use std::rc::Rc;
use std::task::{Poll, Waker};

use hence_intl_syntax::catalogue::SIZE_LIMIT;
use wasm_bindgen::prelude::*;

use crate::service::{Service, TIMEOUT_MS};

include!(concat!(env!("OUT_DIR"), "/imports.rs"));

imports! {
    #[wasm_bindgen(js_name = format)]
    fn format_in_js(service: u8, locale: &str, options: &str, number: f64, text: &str) -> Option<String>;
    #[wasm_bindgen(js_name = swap)]
    pub fn swap_document_attribute(name: &str, value: &str) -> String;
    #[wasm_bindgen(js_name = download)]
    fn start_download(url: &str, limit: usize, timeout: u32, done: JsValue);
}

pub fn format(
    service: Service,
    locale: &str,
    options: &str,
    number: f64,
    text: &str,
) -> Option<String> {
    format_in_js(service as u8, locale, options, number, text)
}

/// Not through `hence-fetch`, which would double what translations add to an app.
pub async fn download(url: &str) -> Result<Vec<u8>, String> {
    let shared = Rc::new((Cell::new(None), Cell::new(None::<Waker>)));
    let sender = shared.clone();
    let done = Closure::once_into_js(move |body: Vec<u8>, failure: String| {
        sender.0.set(Some(if failure.is_empty() { Ok(body) } else { Err(failure) }));
        if let Some(waker) = sender.1.take() {
            waker.wake();
        }
    });
    start_download(url, SIZE_LIMIT, TIMEOUT_MS, done);
    poll_fn(|context| {
        shared.1.set(Some(context.waker().clone()));
        shared.0.take().map_or(Poll::Pending, Poll::Ready)
    })
    .await
}
