//! Ties generated types to their descriptions, which also seals the public traits.

use super::{Document, Encode, Reader, Refetch};

/// The variables of an operation.
pub trait CompiledOperation: Encode + 'static {
    /// It is a `static`, so its address tells it from every other.
    const DOCUMENT: &'static Document;
}

/// The data of a fragment.
pub trait CompiledFragment: 'static {
    /// What it reads.
    const READER: &'static Reader;
}

/// The data of a fragment with `@refetchable`.
pub trait CompiledRefetch {
    /// How to fetch it again.
    const REFETCH: &'static Refetch;
}

/// A selection on a connection.
pub trait Sealed {}
