//! The server's requests and answers.

use hence::fetch::{self, FetchError, Request};
use serde::Deserialize;

#[derive(Deserialize)]
pub struct Client {
    pub id: u32,
    pub name: String,
    pub plan: String,
    pub servers: u32,
}

#[derive(Deserialize)]
pub struct Fleet {
    pub client: Client,
    pub servers: Vec<Server>,
}

#[derive(Deserialize)]
pub struct Server {
    pub name: String,
    pub region: String,
    pub memory_gb: u32,
    pub status: Status,
}

#[derive(Clone, Copy, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Status {
    Running,
    Degraded,
    Stopped,
}

/// Gives a token.
pub async fn log_in(username: &str, password: &str) -> Result<String, FetchError> {
    #[derive(Deserialize)]
    struct Granted {
        token: String,
    }
    let form = [("username", username), ("password", password)];
    Ok(fetch::post("/api/admin/login").form_body(form).json::<Granted>().await?.token)
}

pub fn log_out() -> Request {
    fetch::post("/api/admin/logout")
}

/// Is answered with a list of [`Client`].
pub fn clients() -> Request {
    fetch::get("/api/admin/clients")
}

/// Is answered with a [`Fleet`].
pub fn servers(client_id: u32) -> Request {
    clients().segment(client_id).segment("servers")
}
