//! What each kind of prop takes from its caller.

use std::marker::PhantomData;

use super::convert::{IntoEvent, IntoOption, IntoRender, Literal, OrOption};
use crate::view::closure::{EventProp, Render};
use crate::view::element::{Element, IntoElement};

/// Takes one prop's value and hands it to `Then`, which gives the builder back.
pub struct Slot<Kind, Presence, Then>(Then, PhantomData<(Kind, Presence)>);

/// What a prop is, less any `Option` around it.
pub trait Kind {
    /// How it is stored.
    type Stored;
}

macro_rules! kinds {
    ($($(#[$doc:meta])* $kind:ident => $stored:ty;)+) => {$(
        $(#[$doc])*
        pub struct $kind<T>(PhantomData<T>);

        impl<T> Kind for $kind<T> {
            type Stored = $stored;
        }
    )+};
}

kinds! {
    /// Takes a `T`.
    Plain => T;
    /// Takes a type parameter, which a string literal has to settle.
    Generic => T;
    /// `#[prop(into)]`.
    Converted => T;
    /// An `Element`, which takes all that can be rendered.
    Child => T;
    /// A `Render`.
    Rendering => T;
    /// A `Callback<T>`.
    Event => EventProp<T>;
}

/// Whether a prop is an `Option`.
pub trait Presence {
    /// `T` or `Option<T>`.
    type Of<T>;

    /// Wraps a value that is there.
    fn present<T>(value: T) -> Self::Of<T>;
}

/// The prop is not an `Option`.
pub struct Exact;

/// The prop is an `Option`.
pub struct Optional;

impl Presence for Exact {
    type Of<T> = T;

    #[inline(always)]
    fn present<T>(value: T) -> T {
        value
    }
}

impl Presence for Optional {
    type Of<T> = Option<T>;

    #[inline(always)]
    fn present<T>(value: T) -> Option<T> {
        Some(value)
    }
}

impl<K: Kind, P: Presence, Then: FnOnce(P::Of<K::Stored>) -> Builder, Builder> Slot<K, P, Then> {
    /// A slot that hands its value to `then`.
    #[inline(always)]
    pub fn new(then: Then) -> Self {
        Self(then, PhantomData)
    }

    #[inline(always)]
    fn fill(self, value: K::Stored) -> Builder {
        (self.0)(P::present(value))
    }
}

/// Gives a kind of slot the methods that are the same with and without an `Option`.
macro_rules! slot {
    ([$($parameters:tt)*] $kind:ty => $stored:ty {
        $(fn $method:ident($value:ident: $given:ty) { $convert:expr })+
    }) => {
        impl<$($parameters)*, P: Presence, Then: FnOnce(P::Of<$stored>) -> Builder, Builder> Slot<$kind, P, Then> {$(
            /// Sets the prop.
            #[inline(always)]
            pub fn $method(self, $value: $given) -> Builder {
                self.fill($convert)
            }
        )+}
    };
}

slot!([T] Plain<T> => T {
    fn literal(text: impl Literal<T>) { text.convert() }
    fn closure(closure: T) { closure }
    fn nullary(closure: T) { closure }
});

slot!([T] Generic<T> => T {
    fn literal(text: T) { text }
    fn closure(closure: T) { closure }
    fn nullary(closure: T) { closure }
});

slot!([T] Converted<T> => T {
    fn literal(text: impl Literal<T>) { text.convert() }
    fn closure(closure: impl Into<T>) { closure.into() }
    fn nullary(closure: impl Into<T>) { closure.into() }
});

slot!([T] Child<T> => T {
    fn literal(text: impl Literal<T>) { text.convert() }
    fn closure(closure: T) { closure }
    fn nullary(closure: T) { closure }
});

slot!([T, R] Rendering<Render<T, R>> => Render<T, R> {
    fn literal(text: Render<T, R>) { text }
    fn closure(closure: impl Fn(T) -> R + 'static) { Render::new(closure) }
    fn nullary(closure: impl Fn() -> R + 'static) { Render::new(move |_| closure()) }
});

slot!([T] Event<T> => EventProp<T> {
    fn literal(text: impl IntoEvent<T, Exact>) { text.convert() }
    fn closure(closure: impl Fn(T) + 'static) { EventProp::new(closure) }
    fn nullary(closure: impl Fn() + 'static) { EventProp::new(move |_| closure()) }
});

/// Gives kinds of slot their `value` method.
macro_rules! value {
    ($([$($parameters:tt)*] $kind:ty, $presence:ty => $stored:ty {
        fn value$(<$via:ident>)?($value:ident: $given:ty) { $convert:expr }
    })+) => {$(
        impl<$($parameters)* Then: FnOnce($stored) -> Builder, Builder> Slot<$kind, $presence, Then> {
            /// Sets the prop.
            #[inline(always)]
            pub fn value$(<$via>)?(self, $value: $given) -> Builder {
                (self.0)($convert)
            }

            /// Sets a prop that is written without a value.
            #[inline(always)]
            pub fn bare$(<$via>)?(self, $value: $given) -> Builder {
                self.value($value)
            }
        }
    )+};
}

value! {
    [T,] Plain<T>, Exact => T { fn value(value: T) { value } }
    [T,] Generic<T>, Exact => T { fn value(value: T) { value } }
    [T,] Converted<T>, Exact => T { fn value(value: impl Into<T>) { value.into() } }
    [] Child<Element>, Exact => Element {
        fn value<Via>(value: impl IntoElement<Via>) { value.into_element() }
    }
    [T, R,] Rendering<Render<T, R>>, Exact => Render<T, R> {
        fn value<Via>(value: impl IntoRender<T, R, Via>) { value.convert() }
    }
    [T,] Event<T>, Exact => EventProp<T> {
        fn value<Via>(value: impl IntoEvent<T, Via>) { value.convert() }
    }

    [T,] Plain<T>, Optional => Option<T> { fn value(value: impl OrOption<T>) { value.convert() } }
    [T,] Generic<T>, Optional => Option<T> { fn value(value: impl OrOption<T>) { value.convert() } }
    [T,] Child<T>, Optional => Option<T> { fn value(value: impl OrOption<T>) { value.convert() } }
    [T,] Converted<T>, Optional => Option<T> {
        fn value<Via>(value: impl IntoOption<Converted<T>, Via>) { value.convert() }
    }
    [T, R,] Rendering<Render<T, R>>, Optional => Option<Render<T, R>> {
        fn value<Via>(value: impl IntoOption<Rendering<Render<T, R>>, Via>) { value.convert() }
    }
    [T,] Event<T>, Optional => Option<EventProp<T>> {
        fn value<Via>(value: impl IntoOption<Event<T>, Via>) { value.convert() }
    }
}
