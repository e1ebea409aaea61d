//! URLs to match on, typed routes, links and history.
//!
//! Applications get this as `hence::router`, with the cargo feature `router`.
//!
//! ```
//! use hence::prelude::*;
//! use hence::router::{Link, NotFound, Routable, Router, use_route};
//!
//! #[derive(Routable)]
//! enum Route {
//!     #[route("/")]
//!     Home,
//!     #[route("/posts/:id")]
//!     Post { id: u32 },
//! }
//!
//! #[component]
//! fn Pages() -> Element {
//!     match use_route() {
//!         Some(Route::Home) => view! { <Link to=Route::Post { id: 1 }>"First post"</Link> },
//!         Some(Route::Post { id }) => view! { <h1>"Post " {id}</h1> },
//!         None => view! { <NotFound>"No such page"</NotFound> },
//!     }
//! }
//!
//! let app = view! { <Router><Pages/></Router> };
//! ```

// The macros' output names `::hence`.
extern crate hence_runtime as hence;

mod address;
mod encoding;
#[allow(missing_docs, reason = "only generated code names these")]
mod fields;
mod history;
mod link;
mod navigator;
mod routable;
mod router;
mod status;
mod target;
mod url;

pub use hence_router_macros::Routable;
pub use history::{History, Watch};
pub use link::Link;
pub use navigator::{Navigator, use_navigator};
pub use routable::Routable;
pub use router::{Router, use_route, use_url};
pub use status::{NotFound, Redirect};
pub use target::Target;
pub use url::Url;

/// What `#[derive(Routable)]` expands to. Not covered by the compatibility promise.
#[doc(hidden)]
pub mod __private {
    pub use crate::fields::*;
}
