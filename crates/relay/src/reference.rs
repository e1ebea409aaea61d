//! [`FragmentRef`]: what a spread gives.

use std::fmt;
use std::marker::PhantomData;
use std::rc::Rc;

use crate::Value;
use crate::artifact::{Data, Decode, Reader};
use crate::owner::Owner;
use crate::store::{Entry, Variables};

/// A record, and the variables to read it with. Its owner makes it.
pub struct Pointer {
    pub(crate) entry: Rc<Entry>,
    pub(crate) owner: Rc<Owner>,
    /// The spread's `@arguments`, or null.
    pub(crate) arguments: Value,
}

impl Pointer {
    pub(crate) fn variables<'a>(&'a self, reader: &'static Reader) -> Variables<'a> {
        let is_operation = std::ptr::eq(reader, &self.owner.document.reader);
        Variables {
            operation: &self.owner.variables,
            parameters: if is_operation { &[] } else { reader.parameters },
            arguments: &self.arguments,
        }
    }
}

impl PartialEq for Pointer {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.entry, &other.entry)
            && Rc::ptr_eq(&self.owner, &other.owner)
            && self.arguments == other.arguments
    }
}

/// An object on which the fragment `F` was spread. Pass it to the component that reads `F`.
///
/// It shows none of the fields, stays equal when they change, and is cheap to clone. While it
/// exists, the store keeps the data of the operation that it came from, and the object's own even
/// if the operation's lists drop it.
pub struct FragmentRef<F>(pub(crate) Rc<Pointer>, PhantomData<fn() -> F>);

impl<F> FragmentRef<F> {
    /// The record's id in the store: its `id` if it has one. It makes a good `key`.
    pub fn id(&self) -> &str {
        &self.0.entry.id
    }
}

impl<F> Decode for FragmentRef<F> {
    fn decode(data: &Data) -> Option<Self> {
        if let Data::Ref(pointer) = data { Some(Self(pointer.clone(), PhantomData)) } else { None }
    }
}

impl<F> Clone for FragmentRef<F> {
    fn clone(&self) -> Self {
        Self(self.0.clone(), PhantomData)
    }
}

impl<F> PartialEq for FragmentRef<F> {
    fn eq(&self, other: &Self) -> bool {
        self.0 == other.0
    }
}

impl<F> fmt::Debug for FragmentRef<F> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.debug_tuple("FragmentRef").field(&self.id()).finish()
    }
}
