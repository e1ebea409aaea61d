//! Serves the catalogue by itself. Build the browser's half first: see `../README.md`.

use std::error::Error;

use axum::Router;
use axum::http::StatusCode;
use axum::response::Redirect;
use axum::routing::get;
use tokio::net::TcpListener;
use tower_http::services::ServeDir;

fn main() -> Result<(), Box<dyn Error>> {
    let port = std::env::var("PORT").unwrap_or_else(|_| "3000".into());
    let folder = ServeDir::new(concat!(env!("CARGO_MANIFEST_DIR"), "/.."));
    let app = ssr_server::routes(Router::new().nest_service("/ssr", folder))
        .route("/", get(Redirect::to("/ssr/")))
        .route("/ssr", get(Redirect::to("/ssr/")))
        .route("/favicon.ico", get(StatusCode::NO_CONTENT));
    tokio::runtime::Runtime::new()?.block_on(async {
        let listener = TcpListener::bind(format!("127.0.0.1:{port}")).await;
        let listener =
            listener.map_err(|error| format!("cannot listen on port {port}: {error}"))?;
        println!("http://{}/ssr/", listener.local_addr()?);
        Ok(axum::serve(listener, app).await?)
    })
}
