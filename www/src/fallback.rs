//! Paths that name no file.

use std::{path::PathBuf, sync::Arc};

use axum::{
    Router,
    extract::State,
    http::{HeaderMap, StatusCode, Uri, header},
    response::Html,
    routing::get,
};

/// The examples with routes of their own, which get their `index.html` for each.
const ROUTED: [&str; 1] = ["admin"];

type NotFound = (StatusCode, Html<&'static str>);

const NOT_FOUND: NotFound = (StatusCode::NOT_FOUND, Html(include_str!("../assets/not-found.html")));

pub(crate) fn routes(folders: &[PathBuf]) -> Router {
    let router = ROUTED.iter().fold(Router::new(), |router, name| {
        let pages = folders.iter().map(|folder| folder.join(name).join("index.html"));
        router.route(&format!("/{name}/{{*route}}"), get(app_page).with_state(pages.collect()))
    });
    router.fallback(NOT_FOUND)
}

async fn app_page(
    State(pages): State<Arc<[PathBuf]>>,
    uri: Uri,
    headers: HeaderMap,
) -> Result<Html<Vec<u8>>, NotFound> {
    // A missing script has to fail as a 404, not as a page that does not parse.
    let has_extension = uri.path().rsplit('/').next().is_some_and(|name| name.contains('.'));
    let accepted = headers.get(header::ACCEPT).and_then(|it| it.to_str().ok());
    if has_extension && !accepted.is_some_and(|it| it.contains("text/html")) {
        return Err(NOT_FOUND);
    }
    pages.iter().find_map(|page| std::fs::read(page).ok()).map(Html).ok_or(NOT_FOUND)
}
