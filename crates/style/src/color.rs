//! [`Color`].

use std::fmt;
use std::str::FromStr;

/// An sRGB colour. `"#0ef".parse()` reads the hexadecimal forms, as `<input type="color">` gives.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Color(u32);

impl Color {
    /// No colour at all.
    pub const TRANSPARENT: Self = Self(0);

    /// An opaque colour, from its channels.
    pub const fn rgb(red: u8, green: u8, blue: u8) -> Self {
        Self(u32::from_be_bytes([red, green, blue, 255]))
    }

    /// An opaque colour, written `0xRRGGBB`. Higher bits are ignored.
    pub const fn hex(rgb: u32) -> Self {
        Self((rgb << 8) | 255)
    }

    /// The same colour with an opacity from 0 to 1.
    pub const fn alpha(self, opacity: f64) -> Self {
        Self((self.0 & !255) | (opacity * 255.0 + 0.5) as u8 as u32)
    }

    pub(crate) fn hexadecimal(self) -> String {
        let digit = |place: u32| char::from_digit((self.0 >> (place * 4)) & 15, 16);
        let mut css = String::from("#");
        css.extend((0..8).rev().filter_map(digit));
        css
    }
}

impl FromStr for Color {
    type Err = ParseColorError;

    fn from_str(text: &str) -> Result<Self, ParseColorError> {
        let text = text.trim_ascii();
        let digits = text.strip_prefix('#').unwrap_or(text);
        let (bits, repeat) = match digits.len() {
            3 | 4 => (8, 0x11),
            6 | 8 => (4, 1),
            _ => return Err(ParseColorError),
        };
        let add = |all: u32, digit: char| Some((all << bits) | (digit.to_digit(16)? * repeat));
        let value = digits.chars().try_fold(0, add).ok_or(ParseColorError)?;
        Ok(if digits.len().is_multiple_of(3) { Self::hex(value) } else { Self(value) })
    }
}

/// The text is not a hexadecimal colour.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct ParseColorError;

impl fmt::Display for ParseColorError {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str("expected a colour of 3, 4, 6 or 8 hexadecimal digits, such as #0ef")
    }
}

impl std::error::Error for ParseColorError {}
