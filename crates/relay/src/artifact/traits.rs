//! What generated types implement.

use super::{Decode, Document, Encode, Reader, Refetch};

/// The variables of a query, mutation or subscription. `graphql!` implements it.
pub trait Operation: Encode + 'static {
    /// What it selects: an `Rc` of its module's `Data`, in an `Option` if `@required` can make it
    /// null, or in a `Result` under `@catch`.
    type Data: Decode + Clone + 'static;
    #[doc(hidden)]
    const DOCUMENT: &'static Document;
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

/// A fragment. `graphql!` implements it.
pub trait Fragment: 'static {
    /// `Rc<Self>`, in an `Option` if `@required` can make it null, or in a `Result` under `@catch`.
    type Data: Decode + Clone + 'static;
    #[doc(hidden)]
    const READER: &'static Reader;
}

/// A fragment without `@relay(plural: true)`.
#[diagnostic::on_unimplemented(message = "`{Self}` is plural: read it with `use_fragments`")]
pub trait Singular: Fragment {}

/// A fragment with `@relay(plural: true)`.
#[diagnostic::on_unimplemented(message = "`{Self}` needs `@relay(plural: true)`")]
pub trait Plural: Fragment {}

/// A fragment with `@refetchable`.
#[diagnostic::on_unimplemented(message = "`{Self}` needs `@refetchable(queryName: \"...\")`")]
pub trait Refetchable: Singular {
    /// The variables to change. Those left absent keep their values.
    type Variables: Encode + Default + 'static;
    #[doc(hidden)]
    const REFETCH: &'static Refetch;
}

/// A fragment with `@refetchable` and one `@connection`.
#[diagnostic::on_unimplemented(message = "`{Self}` needs `@refetchable` and one `@connection`")]
pub trait Paginated: Refetchable {}

/// A selection with `edges { node }`.
pub trait Connection {
    /// What is selected on `node`.
    type Node;

    /// The nodes in order, without null edges and null nodes.
    fn nodes(&self) -> impl Iterator<Item = &Self::Node>;
}

impl<C: Connection> Connection for Option<C> {
    type Node = C::Node;

    fn nodes(&self) -> impl Iterator<Item = &C::Node> {
        self.iter().flat_map(C::nodes)
    }
}
