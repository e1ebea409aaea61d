//! In a browser or a worker: `fetch`.

use js_sys::{Array, Function, Promise, Uint8Array};
use wasm_bindgen::prelude::*;
use wasm_bindgen_futures::JsFuture;
use web_sys::{
    AbortController, Headers, ReadableStreamDefaultReader, ReadableStreamReadResult,
    RequestCredentials, RequestInit, TextDecoder, TextDecoderOptions, Url,
};

use crate::{Client, Credentials, FetchError, Outgoing, Response};

// Globals rather than methods of `Window`, so that they work in a worker too.
#[wasm_bindgen]
extern "C" {
    #[wasm_bindgen(catch)]
    fn fetch(url: &str, init: &RequestInit) -> Result<Promise, JsValue>;
    #[wasm_bindgen(js_name = setTimeout)]
    fn set_timeout(callback: &Function, milliseconds: i32) -> JsValue;
    #[wasm_bindgen(js_name = clearTimeout)]
    fn clear_timeout(timer: &JsValue);
    #[wasm_bindgen(js_name = String)]
    fn describe(error: &JsValue) -> String;
    #[wasm_bindgen(js_namespace = Array, js_name = from)]
    fn entries(headers: &Headers) -> Array;

    type Abortable;
    #[wasm_bindgen(method, getter)]
    fn abort(this: &Abortable) -> Function;
}

/// Aborts a request when its time is up, and when it is dropped.
struct Guard {
    controller: AbortController,
    timer: JsValue,
}

impl Drop for Guard {
    fn drop(&mut self) {
        clear_timeout(&self.timer);
        self.controller.abort();
    }
}

pub async fn send(client: &Client, outgoing: Outgoing) -> Result<Response, FetchError> {
    let url = resolve(&outgoing.url, client.base_url.as_deref())?;
    let controller = AbortController::new().map_err(network_error)?;
    let abort = controller.unchecked_ref::<Abortable>().abort().bind0(&controller);
    // A longer delay would overflow, and fire at once.
    let milliseconds = i32::try_from(outgoing.timeout.as_millis()).unwrap_or(i32::MAX);
    let guard = Guard { timer: set_timeout(&abort, milliseconds), controller };

    let answer = exchange(&url, &outgoing, &guard.controller).await;
    answer.map_err(|error| match error {
        _ if guard.controller.signal().aborted() => FetchError::Timeout,
        FetchError::Network(_) if !has_usual_scheme(&url) => FetchError::bad_url(&outgoing.url),
        other => other,
    })
}

/// Only the browser knows which schemes it can fetch, since an app's shell or an extension may add
/// its own. So any is tried, and this tells whether a failure is likely to be the URL's fault.
fn has_usual_scheme(url: &str) -> bool {
    let scheme = |url: &str| url.bytes().take_while(|byte| *byte != b':').collect::<Vec<_>>();
    let own = scheme(url);
    matches!(&own[..], b"http" | b"https" | b"data" | b"blob")
        || page_base().is_some_and(|page| scheme(&page) == own)
}

/// An empty request's URL is the base of the page or worker.
fn page_base() -> Option<String> {
    Some(web_sys::Request::new_with_str("").ok()?.url())
}

fn resolve(text: &str, base: Option<&str>) -> Result<String, FetchError> {
    let base = match base {
        Some(base) => Some(Url::new(base).map_err(|_| FetchError::bad_url(base))?.href()),
        None => page_base(),
    };
    let url = base.map_or_else(|| Url::new(text), |base| Url::new_with_base(text, &base));
    let url = url.map_err(|_| FetchError::bad_url(text))?;
    if !url.username().is_empty() || !url.password().is_empty() {
        return Err(FetchError::password_in_url());
    }
    Ok(url.href())
}

async fn exchange(
    url: &str,
    outgoing: &Outgoing,
    controller: &AbortController,
) -> Result<Response, FetchError> {
    let started = start(url, outgoing, controller).map_err(network_error)?;
    let answer: web_sys::Response = settled(started).await?.unchecked_into();
    let mut response = Response::new(answer.status(), []);
    response.url = answer.url();
    for header in entries(&answer.headers()).iter() {
        let part = |index| header.unchecked_ref::<Array>().get(index).as_string();
        response.headers.extend(part(0).zip(part(1)));
    }
    // A compressed length says nothing certain about the real one.
    let length = response.header("content-length");
    let length = length.filter(|_| response.header("content-encoding").is_none());
    outgoing.check_length(response.status, length.and_then(|length| length.parse().ok()))?;

    let Some(stream) = answer.body() else { return Ok(response) };
    let reader: ReadableStreamDefaultReader = stream.get_reader().unchecked_into();
    while response.body.len() <= outgoing.limit {
        let read: ReadableStreamReadResult = settled(reader.read()).await?.unchecked_into();
        let chunk = read.get_value();
        if chunk.is_undefined() {
            break;
        }
        response.body.append(&mut chunk.unchecked_into::<Uint8Array>().to_vec());
    }
    Ok(response)
}

fn start(url: &str, outgoing: &Outgoing, controller: &AbortController) -> Result<Promise, JsValue> {
    let headers = Headers::new()?;
    for (name, value) in &outgoing.headers {
        headers.set(name, value)?;
    }
    let init = RequestInit::new();
    init.set_method(&outgoing.method);
    init.set_headers(&headers);
    init.set_signal(Some(&controller.signal()));
    init.set_credentials(match outgoing.credentials {
        Credentials::Omit => RequestCredentials::Omit,
        Credentials::SameOrigin => RequestCredentials::SameOrigin,
        Credentials::Include => RequestCredentials::Include,
    });
    if let Some(body) = &outgoing.body {
        init.set_body(&Uint8Array::from(&body[..]));
    }
    fetch(url, &init)
}

async fn settled(promise: Promise) -> Result<JsValue, FetchError> {
    JsFuture::from(promise).await.map_err(network_error)
}

fn network_error(error: JsValue) -> FetchError {
    let text = describe(&error);
    if text.starts_with("AbortError") { FetchError::Aborted } else { FetchError::Network(text) }
}

/// A label that the Encoding standard has no decoder for counts as UTF-8.
pub fn decode_text(encoding: &str, bytes: &[u8]) -> Option<String> {
    let options = TextDecoderOptions::new();
    options.set_fatal(true);
    match TextDecoder::new_with_label_and_options(encoding, &options) {
        Ok(decoder) => decoder.decode_with_u8_array(bytes).ok(),
        Err(_) => str::from_utf8(bytes).ok().map(String::from),
    }
}
