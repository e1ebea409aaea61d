//! The catalogue's pages and API. The gallery serves these routes too.

use std::fmt::Display;

use axum::body::Body;
use axum::extract::{Path, Query};
use axum::http::{StatusCode, Uri, header};
use axum::response::{Html, IntoResponse, Response};
use axum::routing::{get, get_service};
use axum::{Json, Router};
use hence::ssr::{Renderer, STREAM_SCRIPT};
use hence::view;
use serde::Deserialize;
use ssr_app::{App, data};

/// Everything under `/ssr/`. Requests for scripts and styles go on to `files`.
pub fn routes(files: Router) -> Router {
    let files = get_service(files);
    let script = ([(header::CONTENT_TYPE, "text/javascript")], STREAM_SCRIPT);
    let search = async |Query(Search { q })| data::search(q).await.map(Json).map_err(fail);
    let tea = async |Path(id)| data::tea(id).await.map(Json).map_err(fail);
    let brewing = async |Path(id)| data::brewing(id).await.map(Json).map_err(fail);
    Router::new()
        .route("/ssr/", get(page))
        .route("/ssr/{*route}", get(page))
        .route("/ssr/api/teas", get(search))
        .route("/ssr/api/teas/{id}", get(tea))
        .route("/ssr/api/teas/{id}/brewing", get(brewing))
        .route("/ssr/stream.js", get(script))
        .route("/ssr/main.js", files.clone())
        .route("/ssr/style.css", files.clone())
        .route("/ssr/pkg/{*file}", files)
}

#[derive(Deserialize)]
struct Search {
    #[serde(default)]
    q: String,
}

async fn page(uri: Uri) -> Result<Response, StatusCode> {
    let renderer = Renderer::new(|| view! { <App/> })
        .url(&uri)
        .document(include_str!("../../index.html"))
        // As a file, it suits a content security policy that allows no inline script.
        .stream_script("/ssr/stream.js");
    let (status, redirect, body) = if uri.query() == Some("whole") {
        let page = renderer.render().await.map_err(fail)?;
        (page.status, page.redirect, Body::from(page.html))
    } else {
        let page = renderer.stream().await.map_err(fail)?;
        (page.status, page.redirect, Body::from_stream(page.chunks))
    };
    let status = StatusCode::from_u16(status).map_err(fail)?;
    Ok((status, redirect.map(|to| [(header::LOCATION, to)]), Html(body)).into_response())
}

fn fail(error: impl Display) -> StatusCode {
    eprintln!("error: {error}");
    StatusCode::INTERNAL_SERVER_ERROR
}
