//! Whether a prop is unchanged, by the best means that its type has.
//!
//! `(&&&&Pair(new, old)).same()` finds the first of these traits that applies, since method lookup
//! takes off one `&` at a time.

use std::rc::Rc;

/// A prop's value in this render and in the last.
pub struct Pair<'a, T>(pub &'a T, pub &'a T);

/// An `Rc`, or an `Option` of one.
pub trait Shared {
    /// Whether both lead to one allocation.
    fn same_pointer(&self, other: &Self) -> bool;
}

impl<T: ?Sized> Shared for Rc<T> {
    #[inline]
    fn same_pointer(&self, other: &Self) -> bool {
        Rc::ptr_eq(self, other)
    }
}

impl<T: Shared> Shared for Option<T> {
    #[inline]
    fn same_pointer(&self, other: &Self) -> bool {
        match (self, other) {
            (Some(this), Some(other)) => this.same_pointer(other),
            _ => self.is_none() && other.is_none(),
        }
    }
}

macro_rules! means {
    ($($(#[$doc:meta])* $name:ident for $pair:ty where [$($bounds:tt)*] |$new:pat_param, $old:pat_param| $same:expr;)+) => {$(
        $(#[$doc])*
        pub trait $name {
            /// Whether the prop is unchanged.
            fn same(&self) -> bool;
        }

        impl<T: $($bounds)*> $name for $pair {
            #[inline(always)]
            fn same(&self) -> bool {
                let ($new, $old) = (self.0, self.1);
                $same
            }
        }
    )+};
}

means! {
    /// First: by pointer, and failing that by value.
    ByPointerOrValue for &&&Pair<'_, T> where [Shared + PartialEq] |new, old| new.same_pointer(old) || new == old;
    /// Second: by pointer alone.
    ByPointer for &&Pair<'_, T> where [Shared] |new, old| new.same_pointer(old);
    /// Third: by value.
    ByValue for &Pair<'_, T> where [PartialEq] |new, old| new == old;
    /// Last: there is no telling, so it has changed.
    Incomparable for Pair<'_, T> where [Sized] |_, _| false;
}
