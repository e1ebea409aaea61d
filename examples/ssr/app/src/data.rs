//! What the pages load. The server reads its own stock, and the browser asks the server's API.

use hence::fetch::FetchError;
use serde::{Deserialize, Serialize};

#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct Tea {
    pub id: String,
    pub name: String,
    pub kind: String,
    pub notes: String,
    pub cents: u32,
    /// The colour of the brew.
    pub rgb: [u8; 3],
}

pub type Loaded<T> = Result<T, FetchError>;

#[cfg(not(target_family = "wasm"))]
pub use crate::stock::{brewing, search, tea};

#[cfg(target_family = "wasm")]
pub use api::{brewing, search, tea};

#[cfg(target_family = "wasm")]
mod api {
    use hence::fetch::get;

    use super::{Loaded, Tea};

    pub async fn search(query: String) -> Loaded<Vec<Tea>> {
        get("/ssr/api/teas").query("q", query).json().await
    }

    pub async fn tea(id: String) -> Loaded<Option<Tea>> {
        get("/ssr/api/teas").segment(id).json().await
    }

    pub async fn brewing(id: String) -> Loaded<Vec<String>> {
        get("/ssr/api/teas").segment(id).segment("brewing").json().await
    }
}
