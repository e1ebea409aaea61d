//! The demo APIs that examples call. Each is a module of its own, nested in [`routes`].

use axum::{Router, http::StatusCode};

/// Everything under `/api`.
pub(crate) fn routes() -> Router {
    Router::new().fallback((StatusCode::NOT_FOUND, "There is no such API.\n"))
}
