//! The contract between the code that `graphql!` generates and the runtime.

mod codec;
mod traits;
mod tree;

pub use codec::{Data, Decode, Encode, is_valid, object};
pub use traits::{CompiledFragment, CompiledOperation, CompiledRefetch, Sealed};
pub(crate) use tree::hash;
pub use tree::{
    Argument, CatchTo, Document, Field, Handle, Input, Kind, Paging, Reader, Refetch, Required,
    Resolver, Selection,
};
