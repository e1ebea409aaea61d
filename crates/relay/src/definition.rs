//! The kinds of definition that `graphql!` declares, as bounds for code that takes any of a kind.
//!
//! Only `graphql!` implements these traits.

use std::fmt::Debug;

use crate::artifact::{CompiledFragment, CompiledOperation, CompiledRefetch, Decode, Encode};

/// The variables of a query, mutation or subscription.
pub trait Operation: CompiledOperation {
    /// What it selects: an `Rc` of its module's `Data`, in an `Option` if `@required` can make it
    /// null, or in a `Result` under `@catch`.
    type Data: Decode + Clone + Debug + PartialEq + 'static;
}

/// An [`Operation`] that is a query.
#[diagnostic::on_unimplemented(message = "`{Self}` is not a GraphQL query")]
pub trait Query: Operation {}

/// An [`Operation`] that is a mutation.
#[diagnostic::on_unimplemented(message = "`{Self}` is not a GraphQL mutation")]
pub trait Mutation: Operation {
    /// The whole answer as a server would send it, with the fields of every fragment.
    type Optimistic: Encode;
}

/// An [`Operation`] that is a subscription.
#[diagnostic::on_unimplemented(message = "`{Self}` is not a GraphQL subscription")]
pub trait Subscription: Operation {}

/// The data of a fragment.
pub trait Fragment: CompiledFragment {
    /// `Rc<Self>`, in an `Option` if `@required` can make it null, or in a `Result` under `@catch`.
    type Data: Decode + Clone + Debug + PartialEq + 'static;
}

/// A fragment without `@relay(plural: true)`.
#[diagnostic::on_unimplemented(message = "`{Self}` is plural: read it with `use_fragments`")]
pub trait Singular: Fragment {}

/// A fragment with `@relay(plural: true)`.
#[diagnostic::on_unimplemented(message = "`{Self}` needs `@relay(plural: true)`")]
pub trait Plural: Fragment {}

/// A fragment with `@refetchable`.
#[diagnostic::on_unimplemented(message = "`{Self}` needs `@refetchable(queryName: \"...\")`")]
pub trait Refetchable: Singular + CompiledRefetch {
    /// The variables to change. Those left absent keep their values.
    type Variables: Encode + Default + 'static;
}

/// A fragment with `@refetchable` and one `@connection`.
#[diagnostic::on_unimplemented(message = "`{Self}` needs `@refetchable` and one `@connection`")]
pub trait Paginated: Refetchable {}
