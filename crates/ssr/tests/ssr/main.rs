//! Server rendering, natively. `tests/browser/hydration.test.js` has what needs a parser.

#![cfg(not(target_family = "wasm"))]

mod data;
mod html;
mod isolation;
mod limits;
mod page;

use std::time::Duration;

use hence::fetch::{FetchError, use_suspending_resource};
use hence::prelude::*;
use hence_ssr::{Chunks, Page, Renderer};

fn block_on<T>(future: impl Future<Output = T>) -> T {
    let mut builder = tokio::runtime::Builder::new_multi_thread();
    builder.worker_threads(4).enable_all().build().unwrap().block_on(future)
}

fn page(renderer: Renderer) -> Page {
    block_on(renderer.render()).unwrap()
}

async fn collect(mut chunks: Chunks) -> Vec<String> {
    let mut all = Vec::new();
    while let Some(chunk) = chunks.next().await {
        all.push(chunk);
    }
    all
}

/// Loads `text` after a delay, and shows it before its children.
#[component]
fn Late(#[prop(into)] text: String, delay: u64, children: Element) -> hence::Result<Element> {
    let (text, _) = use_suspending_resource(text, move |text| async move {
        tokio::time::sleep(Duration::from_millis(delay)).await;
        Ok::<_, FetchError>(text)
    })?;
    Ok(view! { <b>{text.as_str()}</b> {children} })
}
