//! The calculator's numbers, and their limits.

use crate::decimal::Decimal;

/// How many digits can be typed in a number, and how many of a result are shown.
pub const MAX_DIGITS: i32 = 12;
const MAX_MAGNITUDE: i32 = 99;

/// Why a formula has no result.
#[derive(Clone, Copy)]
pub enum Fault {
    DivisionByZero,
    TooLarge,
    TooSmall,
}

impl Fault {
    pub fn message(self) -> &'static str {
        match self {
            Self::DivisionByZero => "Cannot divide by zero",
            Self::TooLarge => "Result is too large",
            Self::TooSmall => "Result is too small",
        }
    }
}

/// A fraction that is divided out only to be shown, so 1 ÷ 3 × 3 − 1 is exactly 0.
///
/// It is exact until the top or the bottom needs more than 18 digits.
#[derive(Clone, Copy)]
pub struct Number {
    top: Decimal,
    /// Never zero.
    bottom: Decimal,
}

impl Number {
    pub const ZERO: Self = Self { top: Decimal::ZERO, bottom: Decimal::ONE };

    /// Reads digits with at most one dot among them.
    pub fn from_entry(entry: &str) -> Self {
        let digits = entry.bytes().filter(u8::is_ascii_digit);
        let digits = digits.fold(0, |sum, digit| sum * 10 + i128::from(digit - b'0'));
        let decimals = entry.bytes().rev().position(|byte| byte == b'.').unwrap_or(0);
        Self { top: Decimal::new(digits, -(decimals as i32)), bottom: Decimal::ONE }
    }

    /// Scales both parts, so that their exponents do not drift over a long calculation.
    fn fraction(top: Decimal, bottom: Decimal) -> Self {
        let places = -bottom.magnitude();
        Self { top: top.shift(places), bottom: bottom.shift(places) }
    }

    pub fn plus(self, other: Self) -> Self {
        Self::fraction(
            self.top * other.bottom + other.top * self.bottom,
            self.bottom * other.bottom,
        )
    }

    pub fn negated(self) -> Self {
        Self { top: self.top * Decimal::MINUS_ONE, ..self }
    }

    pub fn times(self, other: Self) -> Self {
        Self::fraction(self.top * other.top, self.bottom * other.bottom)
    }

    pub fn divided_by(self, other: Self) -> Result<Self, Fault> {
        if other.top.is_zero() {
            return Err(Fault::DivisionByZero);
        }
        Ok(self.times(Self { top: other.bottom, bottom: other.top }))
    }

    pub fn within_range(self) -> Result<Self, Fault> {
        match self.shown().magnitude() {
            magnitude if magnitude > MAX_MAGNITUDE => Err(Fault::TooLarge),
            magnitude if magnitude < -MAX_MAGNITUDE => Err(Fault::TooSmall),
            _ => Ok(self),
        }
    }

    pub fn to_text(self) -> String {
        self.shown().to_text(MAX_DIGITS)
    }

    fn shown(self) -> Decimal {
        (self.top / self.bottom).round_to(MAX_DIGITS)
    }
}
