//! Floating point in base ten, where 0.1 is exact.
//!
//! It also keeps the code that reads and prints `f64` out of the wasm.

use std::ops::{Add, Div, Mul};

/// Two numbers of this many digits multiply within an `i128`.
const PRECISION: i32 = 18;

/// `digits` × 10<sup>`exponent`</sup>, where `digits` does not end in 0.
#[derive(Clone, Copy)]
pub struct Decimal {
    digits: i64,
    exponent: i32,
}

impl Decimal {
    pub const ZERO: Self = Self { digits: 0, exponent: 0 };
    pub const ONE: Self = Self { digits: 1, exponent: 0 };
    pub const MINUS_ONE: Self = Self { digits: -1, exponent: 0 };

    pub fn new(digits: i128, exponent: i32) -> Self {
        Self::rounded(digits, exponent, PRECISION)
    }

    /// Keeps `precision` digits. Halves round away from zero.
    fn rounded(digits: i128, mut exponent: i32, precision: i32) -> Self {
        if digits == 0 {
            return Self::ZERO;
        }
        let excess = (length(digits) - precision).max(0);
        let unit = power_of_ten(excess);
        let mut digits = ((digits + digits.signum() * unit / 2) / unit) as i64;
        exponent += excess;
        while digits % 10 == 0 {
            digits /= 10;
            exponent += 1;
        }
        Self { digits, exponent }
    }

    pub fn round_to(self, precision: i32) -> Self {
        Self::rounded(self.digits.into(), self.exponent, precision)
    }

    pub fn is_zero(self) -> bool {
        self.digits == 0
    }

    /// The power of ten of the first digit: 2 for 300, -1 for 0.3.
    pub fn magnitude(self) -> i32 {
        self.exponent + length(self.digits.into()) - 1
    }

    /// Multiplies by 10<sup>`places`</sup>.
    pub fn shift(self, places: i32) -> Self {
        Self::new(self.digits.into(), self.exponent + places)
    }

    /// Writes it out, or as `1.5e20` if that would take more than `width` digits, not counting the
    /// zeros at the start of a number such as 0.000333.
    pub fn to_text(self, width: i32) -> String {
        let magnitude = self.magnitude();
        let is_plain = magnitude < width && (magnitude > -5 || -self.exponent < width);
        let exponent = if is_plain { self.exponent } else { self.exponent - magnitude };
        let mut text = String::from(if self.digits < 0 { "-" } else { "" });
        let first_place = if is_plain { magnitude.max(0) } else { 0 };
        for place in (exponent.min(0)..=first_place).rev() {
            if place == -1 {
                text.push('.');
            }
            let digit = match place - exponent {
                ..0 => 0,
                from_right => i128::from(self.digits.abs()) / power_of_ten(from_right) % 10,
            };
            text.push(char::from(b'0' + digit as u8));
        }
        if is_plain { text } else { format!("{text}e{magnitude}") }
    }

    /// The value as a count of 10<sup>`exponent`</sup>, cut towards zero.
    fn in_units_of(self, exponent: i32) -> i128 {
        match self.exponent - exponent {
            places @ 0.. => i128::from(self.digits) * power_of_ten(places),
            places => i128::from(self.digits) / power_of_ten((-places).min(PRECISION)),
        }
    }
}

impl Add for Decimal {
    type Output = Self;

    fn add(self, other: Self) -> Self {
        if self.is_zero() || other.is_zero() {
            return if self.is_zero() { other } else { self };
        }
        let exponent = self.magnitude().max(other.magnitude()) - 2 * PRECISION;
        Self::new(self.in_units_of(exponent) + other.in_units_of(exponent), exponent)
    }
}

impl Mul for Decimal {
    type Output = Self;

    fn mul(self, other: Self) -> Self {
        Self::new(
            i128::from(self.digits) * i128::from(other.digits),
            self.exponent + other.exponent,
        )
    }
}

impl Div for Decimal {
    type Output = Self;

    /// Panics if `divisor` is zero, as integer division does.
    fn div(self, divisor: Self) -> Self {
        let exponent = self.magnitude() - 2 * PRECISION;
        Self::new(
            self.in_units_of(exponent) / i128::from(divisor.digits),
            exponent - divisor.exponent,
        )
    }
}

fn length(digits: i128) -> i32 {
    digits.unsigned_abs().checked_ilog10().unwrap_or(0) as i32 + 1
}

fn power_of_ten(exponent: i32) -> i128 {
    10_i128.pow(exponent.unsigned_abs())
}
