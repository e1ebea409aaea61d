//! Routes, headers and the listening socket.

use std::{
    io::ErrorKind,
    net::{Ipv4Addr, TcpListener},
    path::{Path, PathBuf},
};

use anyhow::{Context, Result, bail};
use axum::{
    Router,
    http::{HeaderValue, header},
    middleware::map_response,
    response::Response,
    routing::get,
};
use tower_http::services::ServeDir;

use crate::{LiveReload, api, fallback, gallery};

/// Every page has to work under this: no inline script, no `eval`, no HTML from strings.
const POLICY: &str = "script-src 'self' 'wasm-unsafe-eval'; require-trusted-types-for 'script'";

/// What to serve.
#[derive(Default)]
pub struct Site {
    /// Folders of static files. A path is answered from the first one that has it.
    pub folders: Vec<PathBuf>,
    /// Present when pages should reload after a rebuild.
    pub live: Option<LiveReload>,
}

impl Site {
    /// Answers requests until the process ends.
    pub fn serve(self, listener: TcpListener) -> Result<()> {
        listener.set_nonblocking(true)?;
        let runtime = tokio::runtime::Builder::new_current_thread().enable_all().build()?;
        runtime.block_on(async {
            let listener = tokio::net::TcpListener::from_std(listener)?;
            Ok(axum::serve(listener, self.router()).await?)
        })
    }

    fn router(self) -> Router {
        let fallback = fallback::routes(&self.folders);
        let files = self.folders.iter().rfold(fallback, |rest, folder| files(folder, rest));
        let mut pages = ssr_server::routes(files.clone()).merge(files);
        if let Some(live) = self.live {
            pages = live.attach(pages);
        }
        let icon = ([(header::CONTENT_TYPE, "image/svg+xml")], gallery::ICON);
        let bench_style = ([(header::CONTENT_TYPE, "text/css")], gallery::BENCH_STYLE);
        pages
            .nest("/api", api::routes())
            .route("/favicon.ico", get(icon))
            .route(gallery::BENCH_STYLE_PATH, get(bench_style))
            .layer(map_response(add_headers))
    }
}

fn files(folder: &Path, rest: Router) -> Router {
    Router::new().fallback_service(ServeDir::new(folder).fallback(rest))
}

async fn add_headers(mut response: Response) -> Response {
    for (name, value) in [
        (header::CONTENT_SECURITY_POLICY, POLICY),
        (header::X_CONTENT_TYPE_OPTIONS, "nosniff"),
        // `Last-Modified` counts whole seconds, and a rebuild can take less than one.
        (header::CACHE_CONTROL, "no-store"),
    ] {
        let value = HeaderValue::from_static(value);
        response.headers_mut().entry(name).or_insert(value);
    }
    response
}

/// Opens `port` on the loopback interface. Port 0 picks a free one.
pub fn listen(port: u16) -> Result<TcpListener> {
    match TcpListener::bind((Ipv4Addr::LOCALHOST, port)) {
        Err(error) if error.kind() == ErrorKind::AddrInUse => {
            bail!("port {port} is already in use; choose another with --port")
        }
        result => result.with_context(|| format!("cannot listen on port {port}")),
    }
}
