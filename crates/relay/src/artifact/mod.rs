//! The contract between the code that `graphql!` generates and the runtime.
//!
//! Only the traits that the crate's root exports are covered by the compatibility promise, and
//! those only as bounds.

mod codec;
mod traits;
mod tree;

pub use codec::{Data, Decode, Encode, is_valid, object};
pub use traits::{
    Connection, Fragment, Mutation, Operation, Paginated, Plural, Query, Refetchable, Singular,
    Subscription,
};
pub(crate) use tree::hash;
pub use tree::{
    Argument, CatchTo, Document, Field, Handle, Input, Kind, Paging, Reader, Refetch, Required,
    Resolver, Selection,
};
