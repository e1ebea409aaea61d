//! The demo APIs that examples call. Each is a module of its own, nested in [`routes`].

mod admin;
mod graphql;
mod weather;
mod wordbot;

use axum::{Router, http::StatusCode};

/// Everything under `/api`.
pub(crate) fn routes() -> Router {
    Router::new()
        .nest("/admin", admin::routes())
        .merge(graphql::routes())
        .merge(weather::routes())
        .merge(wordbot::routes())
        .fallback((StatusCode::NOT_FOUND, "There is no such API.\n"))
}
