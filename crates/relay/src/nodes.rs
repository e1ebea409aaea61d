//! [`Connection`]: the nodes of a paginated field.

use crate::artifact::Sealed;

/// A selection with `edges { node }`, or an `Option` of one. Only `graphql!` implements it.
pub trait Connection: Sealed {
    /// What is selected on `node`.
    type Node;

    /// The nodes in order, without null edges and null nodes.
    fn nodes(&self) -> impl Iterator<Item = &Self::Node>;
}

impl<C: Connection> Sealed for Option<C> {}

impl<C: Connection> Connection for Option<C> {
    type Node = C::Node;

    fn nodes(&self) -> impl Iterator<Item = &C::Node> {
        self.iter().flat_map(C::nodes)
    }
}
