//! The API of the admin example: a login, and made-up clients and servers behind it.
//!
//! | request | answer |
//! |---|---|
//! | `POST /login` with the form fields `username` and `password` | `{"token": ...}`, or 401 |
//! | `POST /logout` | 204, and the token stops working |
//! | `GET /clients` | the clients |
//! | `GET /clients/{id}/servers` | the client and its servers, or 404 |
//!
//! All but the login need `Authorization: Bearer <token>`, or they answer 401.

use std::{
    collections::VecDeque,
    hash::{BuildHasher, RandomState},
    sync::Arc,
};

use axum::{
    Form, Json, Router,
    extract::{FromRequestParts, Path, State},
    http::{StatusCode, header, request::Parts},
    response::{IntoResponse, Response},
    routing::{get, post},
};
use serde::Deserialize;
use serde_json::{Value, json};
use tokio::sync::Mutex;

const USERNAME: &str = "demo";
const PASSWORD: &str = "hence";
/// One more login than this ends the oldest.
const SESSION_LIMIT: usize = 1000;

/// Each client's name and number of servers. Its id is its place, from 1.
const CLIENTS: [(&str, usize); 20] = [
    ("Alder Freight", 6),
    ("Bramble Books", 9),
    ("Café Lumière", 4),
    ("Dune & Delta Surveys", 3),
    ("Ember Ceramics", 1),
    ("Fernhill Clinic", 7),
    ("Gannet Ferries", 12),
    ("Harbour Light Radio", 2),
    ("Inkwell Press", 0),
    ("Juniper Schools", 8),
    ("Kestrel Couriers", 5),
    ("Larch Timber", 2),
    ("Marigold Seeds", 1),
    ("Nettle Brewing", 3),
    ("Otter Bay Kayaks", 2),
    ("Pebble Games", 14),
    ("Quince Bakery", 1),
    ("Rowan Insurance", 10),
    ("Saffron Travel", 5),
    ("Thistle Wool", 3),
];

/// The tokens that work, oldest first. A restart forgets them.
type Sessions = Arc<Mutex<VecDeque<String>>>;

pub(super) fn routes() -> Router {
    Router::new()
        .route("/login", post(log_in))
        .route("/logout", post(log_out))
        .route("/clients", get(clients))
        .route("/clients/{id}/servers", get(servers))
        .with_state(Sessions::default())
}

/// A request's token, which works.
struct Token(String);

impl FromRequestParts<Sessions> for Token {
    type Rejection = Response;

    async fn from_request_parts(parts: &mut Parts, sessions: &Sessions) -> Result<Self, Response> {
        let sent = parts.headers.get(header::AUTHORIZATION).and_then(|it| it.to_str().ok());
        match sent.and_then(|it| it.strip_prefix("Bearer ")).map(String::from) {
            Some(token) if sessions.lock().await.contains(&token) => Ok(Self(token)),
            _ => Err(unauthorized("The token is missing or has ended.")),
        }
    }
}

fn unauthorized(error: &str) -> Response {
    let challenge = [(header::WWW_AUTHENTICATE, "Bearer")];
    (StatusCode::UNAUTHORIZED, challenge, Json(json!({ "error": error }))).into_response()
}

#[derive(Deserialize)]
struct Credentials {
    username: String,
    password: String,
}

async fn log_in(State(sessions): State<Sessions>, Form(sent): Form<Credentials>) -> Response {
    // Phone keyboards add capitals and spaces.
    if !sent.username.trim().eq_ignore_ascii_case(USERNAME) || sent.password != PASSWORD {
        return unauthorized("The username or password is wrong.");
    }
    // Enough for a demo whose password is on its page. A real server needs a secure generator.
    let token = format!("{:016x}", RandomState::new().hash_one(()));
    let mut sessions = sessions.lock().await;
    if sessions.len() == SESSION_LIMIT {
        sessions.pop_front();
    }
    sessions.push_back(token.clone());
    Json(json!({ "token": token })).into_response()
}

async fn log_out(Token(token): Token, State(sessions): State<Sessions>) -> StatusCode {
    sessions.lock().await.retain(|other| *other != token);
    StatusCode::NO_CONTENT
}

async fn clients(_: Token) -> Json<Value> {
    Json((1..).zip(CLIENTS).map(|(id, (name, count))| client(id, name, count)).collect())
}

async fn servers(_: Token, Path(id): Path<usize>) -> Response {
    let Some(&(name, count)) = id.checked_sub(1).and_then(|index| CLIENTS.get(index)) else {
        let error = json!({ "error": "There is no such client." });
        return (StatusCode::NOT_FOUND, Json(error)).into_response();
    };
    let servers: Value = (0..count).map(|index| server(id, index)).collect();
    Json(json!({ "client": client(id, name, count), "servers": servers })).into_response()
}

fn client(id: usize, name: &str, servers: usize) -> Value {
    let plan = match servers {
        0..=2 => "Starter",
        3..=7 => "Team",
        _ => "Business",
    };
    json!({ "id": id, "name": name, "plan": plan, "servers": servers })
}

fn server(client_id: usize, index: usize) -> Value {
    let (role, memory_gb) = [("web", 4), ("db", 32), ("cache", 16), ("jobs", 8)][index % 4];
    let region = ["Dublin", "Oregon", "Osaka", "Sydney", "Oslo"][(client_id + index / 3) % 5];
    let status = match (client_id * 3 + index) % 9 {
        2 => "degraded",
        5 => "stopped",
        _ => "running",
    };
    let name = format!("{role}-{}", index / 4 + 1);
    json!({ "name": name, "region": region, "memory_gb": memory_gb, "status": status })
}
