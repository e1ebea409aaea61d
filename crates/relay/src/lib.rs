//! Relay for Hence: typed GraphQL with colocated fragments, a normalised store and pagination.
//!
//! Applications get this as `hence::relay`, with the `relay` feature. `graphql!` turns each
//! operation and fragment into Rust types when the crate is built. An [`Environment`] sends the
//! operations and keeps every object once, by id, and a component renders again only when a field
//! that it reads has changed.

// The macros' output names `::hence`.
extern crate hence_runtime as hence;

#[doc(hidden)]
pub mod artifact;
mod environment;
mod error;
mod flight;
mod hooks;
mod json;
mod mutation;
mod network;
mod owner;
mod query;
mod reference;
mod store;
mod subscription;
mod value;

pub use artifact::{
    Connection, Fragment, Mutation, Operation, Paginated, Query, Refetchable, Subscription,
};
pub use environment::{Environment, Guard};
pub use error::{Error, FieldErrors, ServerError};
pub use hence_fetch::FetchError;
pub use hence_relay_macros::{graphql, schema};
pub use hooks::*;
pub use json::NESTING_LIMIT;
pub use mutation::Commit;
pub use network::{Answer, Http, MockNetwork, MockOperation, Network, Request, Sink, WebSocket};
#[doc(hidden)]
pub use network::{Connector, Socket, SocketEvent};
pub use query::{FetchPolicy, Pending, Preloaded};
pub use reference::Ref;
pub use store::{FieldKey, FieldValue, ROOT_ID, Record, Store, connection_id};
pub use subscription::Listener;
pub use value::{Maybe, Scalar, Value};

/// What a file of components uses: `use hence::relay::prelude::*;`. No name in it is also in
/// `hence::prelude`.
pub mod prelude {
    pub use crate::hooks::*;
    pub use crate::{
        Commit, Connection, Environment, FetchPolicy, Http, Listener, Maybe, Preloaded, Ref,
        graphql,
    };
}
