//! Run-time values. Each is written as one CSS token, so none can leave its declaration.

use std::borrow::Cow;
use std::rc::Rc;
use std::time::Duration;

use hence_runtime::view::append_integer;

use crate::Color;

/// No value. Unlike a custom property that is left out, it hides that of an outer element.
const UNSET: &str = "initial";

/// A length or a percentage, from [`px`], [`rem`] and their like.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Length(f64, &'static str);

macro_rules! lengths {
    ($($name:ident $unit:literal),+) => {$(
        #[doc = concat!("A length in `", $unit, "`.")]
        pub fn $name(amount: impl Into<f64>) -> Length {
            Length(amount.into(), $unit)
        }
    )+};
}

lengths!(px "px", em "em", rem "rem", percent "%", vw "vw", vh "vh");

/// An angle, from [`deg`].
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Angle(f64);

/// An angle in degrees.
pub fn deg(amount: impl Into<f64>) -> Angle {
    Angle(amount.into())
}

/// A picture, from [`url`].
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Image(String);

/// The picture at `address`.
pub fn url(address: impl Into<String>) -> Image {
    Image(address.into())
}

/// A place in a declaration, by whether it takes a length, colour, number, text, time, angle or image.
pub struct Place<
    const L: bool,
    const C: bool,
    const N: bool,
    const T: bool,
    const D: bool,
    const A: bool,
    const I: bool,
>;

/// A value that is valid in the place `P`.
#[diagnostic::on_unimplemented(
    message = "`{Self}` does not fit this place in the declaration",
    note = "a length is `px(8)` or `rem(1.5)`, a colour is a `Color`, and text becomes a quoted string"
)]
pub trait Fits<P> {
    /// The value as CSS.
    fn css(&self) -> String;
}

/// A value as CSS, if it is valid in the place `P`.
pub fn value<P>(value: &impl Fits<P>) -> String {
    value.css()
}

macro_rules! fits {
    ($($free:tt $place:ty: $($kind:ty),+ => |$value:ident| $css:expr;)+) => {
        $($(fits!(@one $free $place, $kind, $value, $css);)+)+
    };
    (@one [$($free:ident)+] $place:ty, $kind:ty, $value:ident, $css:expr) => {
        #[diagnostic::do_not_recommend]
        impl<$(const $free: bool),+> Fits<$place> for $kind {
            fn css(&self) -> String {
                let $value = self;
                $css
            }
        }
    };
}

fits! {
    [C N T D A I] Place<true, C, N, T, D, A, I>: Length => |length| number(length.0, length.1);
    [L N T D A I] Place<L, true, N, T, D, A, I>: Color => |color| color.hexadecimal();
    [L C T D A I] Place<L, C, true, T, D, A, I>: f64 => |amount| number(*amount, "");
    [L C T D A I] Place<L, C, true, T, D, A, I>: f32, i8, i16, i32, i64, isize, u8, u16, u32, u64, usize
        => |amount| number(*amount as f64, "");
    [L C N D A I] Place<L, C, N, true, D, A, I>: str, String, Rc<str>, Cow<'_, str>
        => |text| quoted(text);
    [L C N T A I] Place<L, C, N, T, true, A, I>: Duration => |time| number(time.as_secs_f64(), "s");
    [L C N T D I] Place<L, C, N, T, D, true, I>: Angle => |angle| number(angle.0, "deg");
    [L C N T D A] Place<L, C, N, T, D, A, true>: Image
        => |image| String::from("url(") + &quoted(&image.0) + ")";
}

#[diagnostic::do_not_recommend]
impl<P, V: Fits<P> + ?Sized> Fits<P> for &V {
    fn css(&self) -> String {
        V::css(self)
    }
}

#[diagnostic::do_not_recommend]
impl<P, V: Fits<P>> Fits<P> for Option<V> {
    fn css(&self) -> String {
        self.as_ref().map_or_else(|| UNSET.into(), V::css)
    }
}

/// Rounds to six decimals, since the standard library's float printing is large.
fn number(amount: f64, unit: &str) -> String {
    if amount.is_nan() {
        return UNSET.into();
    }
    // The fraction is rounded apart, so that a large integer stays one.
    let size = amount.abs().min(1e18);
    let millionths = ((size - size as u64 as f64) * 1e6 + 0.5) as u64;
    let (whole, mut rest) = (size as u64 + millionths / 1_000_000, millionths % 1_000_000);
    let mut css = String::new();
    append_integer(&mut css, amount < 0.0 && whole + rest > 0, whole);
    if rest > 0 {
        css.push('.');
    }
    while rest > 0 {
        append_integer(&mut css, false, rest / 100_000);
        rest = rest % 100_000 * 10;
    }
    css + unit
}

/// Escapes all of ASCII's punctuation that means anything to CSS or to the HTML around it.
fn quoted(text: &str) -> String {
    let mut css = String::from("\"");
    for letter in text.chars() {
        if letter.is_ascii()
            && !letter.is_ascii_alphanumeric()
            && !b" .,-_".contains(&(letter as u8))
        {
            css.push('\\');
            css.extend(
                [letter as u32 >> 4, letter as u32 & 15]
                    .iter()
                    .filter_map(|it| char::from_digit(*it, 16)),
            );
            css.push(' ');
        } else {
            css.push(letter);
        }
    }
    css + "\""
}
