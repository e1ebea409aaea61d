//! Live reload. The server knows each example's latest build and each page knows the build it came
//! from, so a page that was loading, hidden or disconnected during a rebuild still catches up.

use std::{collections::BTreeMap, convert::Infallible};

use axum::{
    Router,
    body::Body,
    extract::{Path, Request, State},
    http::{Method, StatusCode, header},
    middleware::{Next, from_fn_with_state},
    response::{IntoResponse, Response, Sse, sse::Event},
    routing::get,
};
use futures_util::{StreamExt, stream};
use serde::Deserialize;
use serde_json::json;
use tokio::sync::watch;

use crate::gallery;

/// The state of one example.
#[derive(Clone, Debug, Default, Deserialize, PartialEq)]
pub struct Build {
    /// The example's name, which is the first segment of its URL.
    pub name: String,
    /// Changes whenever the example's files do.
    pub version: u64,
    /// The compiler's output, while the example does not build.
    pub error: Option<String>,
}

/// Tells open pages about builds.
#[derive(Clone)]
pub struct LiveReload {
    builds: watch::Sender<BTreeMap<String, Build>>,
    on_view: fn(&str),
}

impl LiveReload {
    /// `on_view` is given an example's name whenever one of its pages comes into view.
    pub fn new(on_view: fn(&str)) -> Self {
        let builds = watch::Sender::default();
        Self { builds, on_view }
    }

    /// Makes the example's pages reload if the version is new, and show the error if there is one.
    pub fn publish(&self, build: Build) {
        self.builds.send_modify(|builds| {
            builds.insert(build.name.clone(), build);
        });
    }

    pub(crate) fn attach(self, pages: Router) -> Router {
        let script =
            ([(header::CONTENT_TYPE, "text/javascript")], include_str!("../assets/live.js"));
        pages
            .layer(from_fn_with_state(self.clone(), add_script))
            .route("/__live/client.js", get(script))
            .route("/__live/events/{name}", get(events).with_state(self))
    }
}

async fn events(State(live): State<LiveReload>, Path(name): Path<String>) -> Response {
    let mut builds = live.builds.subscribe();
    if !builds.borrow().contains_key(&name) {
        return StatusCode::NOT_FOUND.into_response();
    }
    (live.on_view)(&name);
    builds.mark_changed();
    let updates = stream::unfold((builds, name), |(mut builds, name)| async {
        builds.changed().await.ok()?;
        let Build { version, error, .. } = builds.borrow_and_update().get(&name)?.clone();
        let data = json!({ "version": version, "error": error }).to_string();
        let event = Event::default().data(data);
        Some((Ok::<_, Infallible>(event), (builds, name)))
    });
    Sse::new(updates).into_response()
}

async fn add_script(State(live): State<LiveReload>, request: Request, next: Next) -> Response {
    let name = gallery::example_at(request.uri().path());
    // Read before the page is: a rebuild in between then costs a reload, not a stale page.
    let script = live.builds.borrow().get(name).map(script_tag);
    let script = script.filter(|_| request.method() == Method::GET);
    let response = next.run(request).await;
    let is_page = response.status() == StatusCode::OK
        && (response.headers().get(header::CONTENT_TYPE))
            .is_some_and(|kind| kind.as_bytes().starts_with(b"text/html"));
    let Some(script) = script.filter(|_| is_page) else {
        return response;
    };
    let (mut head, body) = response.into_parts();
    head.headers.remove(header::CONTENT_LENGTH);
    // The HTML parser moves whatever follows `</html>` into the body.
    let page = body.into_data_stream().chain(stream::iter([Ok(script.into())]));
    Response::from_parts(head, Body::from_stream(page))
}

fn script_tag(Build { name, version, .. }: &Build) -> String {
    let name: String = name.bytes().map(|byte| format!("%{byte:02x}")).collect();
    format!(
        r#"<script type="module" async src="/__live/client.js?name={name}&amp;version={version}"></script>"#
    )
}
