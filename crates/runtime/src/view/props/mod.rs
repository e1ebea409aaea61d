//! Plumbing for the builders that `#[component]` generates.
//!
//! `<Card title="Hi" width=3 on_close=|| close()/>` becomes
//!
//! ```text
//! Card().title().literal("Hi").width().value(3).on_close().nullary(|| close()).__build()
//! ```
//!
//! The builder has a method for each prop, which gives a [`Slot`]. Every slot has the same five
//! methods, and `view!` picks one by how the value is written:
//!
//! | method | for |
//! |---|---|
//! | `literal` | a string literal |
//! | `closure` | a closure with arguments, or a block that ends in one |
//! | `nullary` | the same without arguments |
//! | `bare` | a name alone, which is given `true` |
//! | `value` | anything else |
//!
//! The component thus says what a prop is and the caller how it is written, and each method can ask
//! for the exact type that lets the compiler infer a closure's argument or a `collect()`. A macro
//! that generates or uses components should write `#[component]` and `view!`, not these calls.

pub mod compare;
pub(crate) mod convert;
pub mod passed;
mod slot;

pub use self::slot::{Child, Converted, Event, Exact, Generic, Optional, Plain, Rendering, Slot};
use crate::view::element::Element;
use crate::view::key::Key;

/// The state of a required prop that has not been set.
pub struct Missing;

/// The state of a required prop that has been set.
pub struct Given<T>(pub T);

/// What every prop has to be.
#[diagnostic::on_unimplemented(
    message = "a prop has to be `Clone`, and `{Self}` is not",
    label = "each render gets its own copy",
    note = "add `#[derive(Clone)]` or a `Clone` bound, or pass it in an `Rc`"
)]
pub trait Prop {
    /// Clones.
    fn copy(&self) -> Self;
}

#[diagnostic::do_not_recommend]
impl<T: Clone> Prop for T {
    #[inline(always)]
    fn copy(&self) -> T {
        self.clone()
    }
}

/// One render's copy of a prop.
#[inline(always)]
pub fn clone<T: Prop>(prop: &T) -> T {
    prop.copy()
}

/// What a `#[prop(default)]` has to be.
#[diagnostic::on_unimplemented(
    message = "`#[prop(default)]` needs `{Self}` to implement `Default`",
    note = "name the value instead: `#[prop(default = ...)]`"
)]
pub trait DefaultProp {
    /// The default.
    fn make() -> Self;
}

#[diagnostic::do_not_recommend]
impl<T: Default> DefaultProp for T {
    #[inline(always)]
    fn make() -> T {
        T::default()
    }
}

/// The value of a `#[prop(default)]` that was left out.
#[inline(always)]
pub fn default<T: DefaultProp>() -> T {
    T::make()
}

/// Takes the key first, so that it is computed before the element's props are moved.
#[inline(always)]
pub fn keyed(key: Key, element: Element) -> Element {
    element.identified(key)
}

/// A handler that was written without an argument.
#[inline(always)]
pub fn ignoring_argument<T>(closure: impl Fn() + 'static) -> impl Fn(T) + 'static {
    move |_| closure()
}
