//! [`Ref`]: what a spread gives.

use std::marker::PhantomData;
use std::rc::Rc;

use crate::artifact::{Data, Decode};

/// A record, and the variables to read it with.
#[derive(Clone, Debug, PartialEq)]
pub struct Pointer(Rc<str>);

/// An object on which the fragment `F` was spread.
pub struct Ref<F>(Pointer, PhantomData<fn() -> F>);

impl<F> Decode for Ref<F> {
    fn decode(data: &Data) -> Option<Self> {
        if let Data::Ref(pointer) = data { Some(Self(pointer.clone(), PhantomData)) } else { None }
    }
}

impl<F> Clone for Ref<F> {
    fn clone(&self) -> Self {
        Self(self.0.clone(), PhantomData)
    }
}

impl<F> PartialEq for Ref<F> {
    fn eq(&self, other: &Self) -> bool {
        self.0 == other.0
    }
}

impl<F> std::fmt::Debug for Ref<F> {
    fn fmt(&self, formatter: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        self.0.fmt(formatter)
    }
}

/// A record of the store.
pub struct Record;

/// A field whose value is a `T`.
pub struct FieldKey<T>(pub &'static str, PhantomData<fn() -> T>);

impl<T> FieldKey<T> {
    /// The field with this name in the schema.
    pub const fn new(name: &'static str) -> Self {
        Self(name, PhantomData)
    }
}
