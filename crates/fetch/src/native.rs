//! Outside a browser: `reqwest`, on a thread of its own.
//!
//! The caller may be under any executor, or one that ends before the pooled connections do, so
//! the caller's tokio runtime is never used.

use std::error::Error;
use std::future::pending;
use std::sync::OnceLock;
use std::thread;

use data_url::DataUrl;
use reqwest::header::{CONTENT_ENCODING, CONTENT_LENGTH, COOKIE, SET_COOKIE};
use reqwest::{Method, RequestBuilder, Url, redirect};
use tokio::runtime::{self, Handle};
use tokio::task::AbortHandle;

use crate::{Client, Credentials, FetchError, Outgoing, Response};

/// As in the Fetch standard.
const REDIRECT_LIMIT: usize = 20;

pub async fn send(client: &Client, outgoing: Outgoing) -> Result<Response, FetchError> {
    let base = client.base_url.as_deref();
    let base =
        base.map(|base| Url::parse(base).map_err(|_| FetchError::bad_url(base))).transpose()?;
    let url = resolve(&outgoing.url, base.as_ref())?;
    if url.scheme() == "data" {
        return read_data_url(&url, &outgoing);
    }
    let is_own = base.is_some_and(|base| base.origin() == url.origin());
    let cookies = client.cookies.as_deref().map(String::from);
    let cookies = cookies.filter(|_| is_own && outgoing.credentials != Credentials::Omit);

    let task = network_thread()?.spawn(async move {
        let timeout = outgoing.timeout;
        let answer = tokio::time::timeout(timeout, exchange(url, cookies, outgoing));
        answer.await.unwrap_or(Err(FetchError::Timeout))
    });
    let _abort = AbortOnDrop(task.abort_handle());
    task.await.map_err(network_error)?
}

struct AbortOnDrop(AbortHandle);

impl Drop for AbortOnDrop {
    fn drop(&mut self) {
        self.0.abort();
    }
}

fn resolve(text: &str, base: Option<&Url>) -> Result<Url, FetchError> {
    let url = Url::options().base_url(base).parse(text).map_err(|_| {
        let is_relative = Url::parse("http://localhost/").is_ok_and(|any| any.join(text).is_ok());
        if base.is_none() && is_relative {
            FetchError::invalid(&["`", text, "` is relative, and the client has no base URL"])
        } else {
            FetchError::bad_url(text)
        }
    })?;
    if !url.username().is_empty() || url.password().is_some() {
        return Err(FetchError::password_in_url());
    }
    let can_fetch = matches!(url.scheme(), "http" | "https" | "data");
    if can_fetch { Ok(url) } else { Err(FetchError::bad_url(text)) }
}

fn read_data_url(url: &Url, outgoing: &Outgoing) -> Result<Response, FetchError> {
    let data = DataUrl::process(url.as_str()).map_err(network_error)?;
    let (body, _) = data.decode_to_vec().map_err(network_error)?;
    let mut response =
        Response::new(200, if outgoing.method == "HEAD" { Vec::new() } else { body });
    response.url = url.to_string();
    Ok(response.with_header("content-type", &data.mime_type().to_string()))
}

async fn exchange(
    url: Url,
    cookies: Option<String>,
    mut outgoing: Outgoing,
) -> Result<Response, FetchError> {
    let mut answer = build(url, cookies, &mut outgoing)?.send().await.map_err(reqwest_error)?;
    let mut response = Response::new(answer.status().as_u16(), []);
    // A redirect may have brought a fragment, which a browser leaves out.
    response.url = answer.url().as_str().split('#').take(1).collect();
    for (name, value) in answer.headers().iter().filter(|(name, _)| *name != SET_COOKIE) {
        // A browser reads each byte of a header as one character.
        let value: String = value.as_bytes().iter().copied().map(char::from).collect();
        response = response.with_header(name.as_str(), &value);
    }
    let length = response.header(CONTENT_LENGTH.as_str()).and_then(|length| length.parse().ok());
    outgoing.check_length(response.status, length)?;
    while response.body.len() <= outgoing.limit
        && let Some(chunk) = answer.chunk().await.map_err(reqwest_error)?
    {
        response.body.extend_from_slice(&chunk);
    }
    // `reqwest` removes this header when it decompresses.
    match response.header(CONTENT_ENCODING.as_str()) {
        Some(codings) if is_compressed(codings) && !response.body.is_empty() => {
            Err(FetchError::Network(format!("the answer is in {codings}, which was not asked for")))
        }
        _ => Ok(response),
    }
}

/// Whether a browser would have decompressed the body. It passes over a coding that it does not know.
fn is_compressed(codings: &str) -> bool {
    let is_known =
        |coding: &str| matches!(coding.trim(), "br" | "deflate" | "gzip" | "x-gzip" | "zstd");
    codings.to_ascii_lowercase().split(',').any(is_known)
}

fn build(
    url: Url,
    cookies: Option<String>,
    outgoing: &mut Outgoing,
) -> Result<RequestBuilder, FetchError> {
    let method = Method::from_bytes(outgoing.method.as_bytes()).map_err(network_error)?;
    let needs_length = matches!(method, Method::POST | Method::PUT);
    let mut request = pool(&url)?.request(method, url);
    for (name, value) in &outgoing.headers {
        request = request.header(name, value);
    }
    if let Some(cookies) = cookies {
        request = request.header(COOKIE, cookies);
    }
    Ok(match outgoing.body.take().filter(|body| !body.is_empty()) {
        Some(body) => request.body(body),
        // Browsers send this, and some servers answer 411 without it.
        None if needs_length => request.header(CONTENT_LENGTH, 0),
        None => request,
    })
}

/// The connections for `url`. As in a browser, loopback never goes through a proxy.
fn pool(url: &Url) -> Result<reqwest::Client, FetchError> {
    static POOLS: [OnceLock<reqwest::Client>; 2] = [OnceLock::new(), OnceLock::new()];
    let is_loopback = matches!(url.host_str(), Some("localhost" | "127.0.0.1" | "[::1]"));
    let pool = &POOLS[usize::from(is_loopback)];
    if let Some(pool) = pool.get() {
        return Ok(pool.clone());
    }
    let builder = reqwest::Client::builder()
        .user_agent(concat!("hence/", env!("CARGO_PKG_VERSION")))
        .redirect(redirect::Policy::limited(REDIRECT_LIMIT))
        .referer(false);
    let built = if is_loopback { builder.no_proxy() } else { builder }.build();
    built.map(|built| pool.get_or_init(|| built).clone()).map_err(reqwest_error)
}

fn network_thread() -> Result<&'static Handle, FetchError> {
    static THREAD: OnceLock<Handle> = OnceLock::new();
    if let Some(handle) = THREAD.get() {
        return Ok(handle);
    }
    // The runtime is made and dropped on its own thread: tokio panics if that is inside another.
    let (sender, receiver) = std::sync::mpsc::channel();
    let run = move || match runtime::Builder::new_current_thread().enable_all().build() {
        Ok(runtime) => {
            let is_first = THREAD.set(runtime.handle().clone()).is_ok();
            sender.send(Ok(THREAD.wait())).ok();
            if is_first {
                runtime.block_on(pending::<()>());
            }
        }
        Err(error) => drop(sender.send(Err(error))),
    };
    thread::Builder::new().name("hence-fetch".into()).spawn(run).map_err(network_error)?;
    receiver.recv().map_err(network_error)?.map_err(network_error)
}

/// It leaves the URL out, since a query may hold a secret and errors get shown.
fn reqwest_error(error: reqwest::Error) -> FetchError {
    network_error(error.without_url())
}

fn network_error(error: impl Error) -> FetchError {
    let causes = std::iter::successors(Some(&error as &dyn Error), |&error| error.source());
    FetchError::Network(causes.map(ToString::to_string).collect::<Vec<_>>().join(": "))
}

/// A label that the Encoding standard has no decoder for counts as UTF-8.
pub fn decode_text(encoding: &str, bytes: &[u8]) -> Option<String> {
    let encoding = encoding_rs::Encoding::for_label_no_replacement(encoding.as_bytes());
    let (text, has_errors) = encoding.unwrap_or(encoding_rs::UTF_8).decode_with_bom_removal(bytes);
    (!has_errors).then(|| text.into())
}
