//! Typed GraphQL with colocated fragments, a normalised store and pagination.

#[doc(hidden)]
pub mod artifact;
mod error;
mod reference;
mod value;

pub use artifact::{
    Connection, Fragment, Mutation, Operation, Paginated, Query, Refetchable, Subscription,
};
pub use error::{FieldErrors, ServerError};
pub use reference::{FieldKey, Record, Ref};
pub use value::{Maybe, Scalar, Value};
