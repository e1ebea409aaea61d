//! [`Number`].

use hence_runtime::view::append_integer;

/// The integers of up to 64 bits, `f32` and `f64`. Only Hence implements it.
///
/// An integer above 2⁵³ keeps its digits too, unless it is scaled, offset or a relative time.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a number",
    label = "the message counts or formats this as a number"
)]
pub trait Number: Sealed {}

pub trait Sealed {
    fn numeric(&self) -> Numeric;
}

#[derive(Clone, Debug, PartialEq)]
pub struct Numeric {
    pub(crate) value: f64,
    /// The digits, if `value` only comes near them. Otherwise it is empty.
    pub(crate) exact: String,
}

impl Numeric {
    fn new(value: f64) -> Self {
        Self { value, exact: String::new() }
    }

    fn wide(is_negative: bool, magnitude: u64) -> Self {
        let mut number =
            Self::new(if is_negative { -(magnitude as f64) } else { magnitude as f64 });
        if magnitude > 1 << f64::MANTISSA_DIGITS {
            append_integer(&mut number.exact, is_negative, magnitude);
        }
        number
    }
}

macro_rules! numbers {
    ($($($kind:ty),+ => |$it:ident| $convert:expr;)+) => {$($(
        impl Number for $kind {}

        impl Sealed for $kind {
            fn numeric(&self) -> Numeric {
                let $it = *self;
                $convert
            }
        }
    )+)+};
}

numbers! {
    i8, i16, i32, u8, u16, u32 => |number| Numeric::new(number.into());
    f64 => |number| Numeric::new(number);
    // Widening alone would turn 0.1 into 0.10000000149011612.
    f32 => |number| Numeric::new(number.to_string().parse().unwrap_or(f64::NAN));
    u64 => |number| Numeric::wide(false, number);
    i64 => |number| Numeric::wide(number < 0, number.unsigned_abs());
    usize => |number| (number as u64).numeric();
    isize => |number| (number as i64).numeric();
}

impl<T: Number + ?Sized> Number for &T {}

impl<T: Sealed + ?Sized> Sealed for &T {
    fn numeric(&self) -> Numeric {
        T::numeric(self)
    }
}
