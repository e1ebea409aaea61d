//! Relay for Hence: typed GraphQL with colocated fragments, a normalised store and pagination.
//!
//! Applications get this as `hence::relay`, with the `relay` feature. `graphql!` turns each
//! operation and fragment into Rust types when the crate is built. An [`Environment`] sends the
//! operations and keeps every object once, by id, and a component renders again only when a field
//! that it reads has changed.

// The macros' output names `::hence`.
extern crate hence_runtime as hence;

mod artifact;
pub mod definition;
mod environment;
mod error;
mod flight;
mod hooks;
mod index;
mod json;
mod mutation;
mod network;
mod nodes;
mod owner;
mod query;
mod reference;
mod retention;
mod scalar;
mod steps;
mod store;
mod subscription;
mod value;

pub use environment::{Environment, Guard};
pub use error::{FieldErrors, ParseEnumError, RelayError, ServerError};
pub use hence_fetch::{FetchError, JSON_DEPTH_LIMIT};
pub use hence_relay_macros::{graphql, schema};
pub use hooks::*;
pub use mutation::Commit;
pub use network::{
    Answer, Http, MockNetwork, MockOperation, Network, OperationKind, OperationRequest, Sink,
    SocketStatus, WebSocket,
};
pub use nodes::Connection;
pub use query::{FetchPolicy, Pending, Preloaded};
pub use reference::FragmentRef;
pub use scalar::{Maybe, Scalar};
pub use store::{FieldKey, FieldValue, ROOT_ID, Record, RecordStore, connection_id};
pub use subscription::Listener;
pub use value::Value;

/// What a file of components uses: `use hence::relay::prelude::*;`. No name in it is also in
/// `hence::prelude`.
pub mod prelude {
    pub use crate::hooks::*;
    pub use crate::{
        Commit, Connection, Environment, FetchPolicy, FragmentRef, Http, Listener, Maybe,
        Preloaded, RelayError, graphql,
    };
}

/// What generated code and this crate's tests need. It may change in any release.
#[doc(hidden)]
pub mod __private {
    pub use crate::artifact::*;
    pub use crate::error::unknown_enum_value;
    pub use crate::network::{Connector, Socket, SocketEvent, web_socket};
    pub use crate::steps::take_steps;
}

/// Gives a type a `Debug` that prints its name, as closures and handles have no more to show.
macro_rules! opaque_debug {
    ($name:ident $(<$parameter:ident>)?) => {
        impl$(<$parameter>)? std::fmt::Debug for $name$(<$parameter>)? {
            fn fmt(&self, formatter: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
                formatter.write_str(stringify!($name))
            }
        }
    };
}
use opaque_debug;
