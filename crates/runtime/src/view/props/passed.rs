//! How attributes reach a `#[prop(attributes)]`.
//!
//! Its builder has a method for each attribute of the element that is not also a prop, which gives
//! an [`AttributeSlot`]. So a call reads the same for both, and the compiler finds a misspelling.

use std::marker::PhantomData;

use crate::view::attributes::Attributes;
use crate::view::hole::convert::{IntoClass, IntoCustom, IntoField, IntoFlag, IntoProperty};
use crate::view::hole::{Hole, class_part};
use crate::view::value::IntoAttribute;

/// The builder of a component that has a `#[prop(attributes)]`.
#[diagnostic::on_unimplemented(
    message = "this component takes only its props, not an element's attributes or listeners",
    label = "not a prop",
    note = "pass a prop, such as a `Callback` named `on_click`, or give the component the argument `#[prop(attributes)] rest: Attributes`"
)]
pub trait TakesAttributes: Sized {
    /// Those that have been given so far.
    fn given(&mut self) -> &mut Option<Attributes>;
}

#[inline(always)]
fn change<B: TakesAttributes>(mut builder: B, how: impl FnOnce(Attributes) -> Attributes) -> B {
    let given = builder.given();
    *given = Some(how(given.take().unwrap_or_default()));
    builder
}

/// Passes on one attribute or listener.
#[inline(always)]
pub fn hole<B: TakesAttributes>(builder: B, token: &'static str, hole: Hole) -> B {
    change(builder, |given| given.with_hole(token, hole))
}

/// Passes on a spread.
#[inline(always)]
pub fn spread<B: TakesAttributes>(builder: B, later: impl Into<Attributes>) -> B {
    change(builder, |given| given.merge(later))
}

/// Passes on class names, beside those that are there.
#[inline(always)]
pub fn class<B: TakesAttributes>(builder: B, names: impl IntoClass) -> B {
    change(builder, |given| given.with_class_part(class_part(names)))
}

/// Takes one attribute's value, with the methods of a prop's slot, and gives the builder back.
pub struct AttributeSlot<Kind, Builder>(Builder, &'static str, PhantomData<Kind>);

/// The slot for the hole `token`.
#[inline(always)]
pub fn slot<Kind, B>(builder: B, token: &'static str) -> AttributeSlot<Kind, B> {
    AttributeSlot(builder, token, PhantomData)
}

macro_rules! kinds {
    ($($(#[$doc:meta])* $kind:ident$(<$via:ident>)?($given:ty) => $make:ident $(, bare $bare:expr)?;)+) => {$(
        $(#[$doc])*
        pub struct $kind;

        impl<B: TakesAttributes> AttributeSlot<$kind, B> {
            /// Sets the attribute.
            #[inline(always)]
            pub fn value$(<$via>)?(self, value: $given) -> B {
                hole(self.0, self.1, Hole::$make(value))
            }

            /// Sets the attribute.
            #[inline(always)]
            pub fn literal$(<$via>)?(self, text: $given) -> B {
                self.value(text)
            }

            $(
                /// Sets an attribute that is written without a value.
                #[inline(always)]
                pub fn bare(self, _: bool) -> B {
                    self.value($bare)
                }
            )?
        }
    )+};
}

kinds! {
    /// Text.
    Text(impl IntoAttribute) => attribute, bare "";
    /// Text that is "true" when it is written bare.
    TrueOrFalse(impl IntoAttribute) => attribute, bare true;
    /// A URL.
    Url(impl IntoAttribute) => url, bare "";
    /// The `values` of an SVG animation.
    UrlList(impl IntoAttribute) => url_list, bare "";
    /// Present or absent.
    Flag(impl IntoFlag) => flag, bare true;
    /// Present, absent or text.
    FlagOrText<Via>(impl IntoCustom<Via>) => custom, bare true;
    /// A boolean property.
    Switch(impl IntoFlag) => switch, bare true;
    /// `checked`, which a value controls.
    Checked(impl IntoFlag) => switch;
    /// The value of a field.
    Field<Via>(impl IntoField<Via>) => field;
    /// A DOM property.
    Property<Via>(impl IntoProperty<Via>) => property;
}

impl<B: TakesAttributes> AttributeSlot<Checked, B> {
    /// As on an element, a bare `checked` is only how the field starts.
    #[inline(always)]
    pub fn bare(self, on: bool) -> B {
        hole(self.0, "@checked", Hole::flag(on))
    }
}

/// `class`, which joins the `class:` toggles on either side of it.
pub struct Class;

impl<B: TakesAttributes> AttributeSlot<Class, B> {
    /// Adds the names.
    #[inline(always)]
    pub fn value(self, names: impl IntoClass) -> B {
        class(self.0, names)
    }

    /// Adds the names.
    #[inline(always)]
    pub fn literal(self, names: &'static str) -> B {
        class(self.0, names)
    }
}
