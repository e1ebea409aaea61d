//! [`use_fragment`] and [`use_fragments`].

use super::view::use_view;
use crate::definition::{Plural, Singular};
use crate::{FragmentRef, RelayError};

/// A fragment's data. The component renders again when one of its own fields changes.
///
/// It fails for `@required(action: THROW)`, or if the store lacks a field that cannot be null.
pub fn use_fragment<F: Singular>(reference: &FragmentRef<F>) -> Result<F::Data, RelayError> {
    use_view().watch(0, &reference.0, F::READER)?.get()
}

/// Like [`use_fragment`], for a fragment with `@relay(plural: true)`.
pub fn use_fragments<F: Plural>(references: &[FragmentRef<F>]) -> Result<Vec<F::Data>, RelayError> {
    let view = use_view();
    view.keep_first(references.len());
    let read = |(index, reference): (_, &FragmentRef<F>)| {
        view.watch(index, &reference.0, F::READER)?.get()
    };
    references.iter().enumerate().map(read).collect()
}
