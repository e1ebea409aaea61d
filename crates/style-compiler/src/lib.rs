//! The compiler behind `css!`. It is internal to Hence, and has no stable API.
//!
//! It writes the author's tokens in the author's order. It only flattens nesting, adds prefixed
//! twins and removes comments and spacing, so it need not understand a value to keep its meaning.
//! The checks are separate from the output, and refuse only what is surely a mistake.

mod animation;
mod declaration;
mod items;
mod nesting;
mod prefix;
mod prelude;
mod print;
mod released;
mod selector;
mod sheet;
mod tree;
mod value;
mod vocabulary;

use std::ops::Range;

/// Stands for the name of the class, which is not known until the sheet is compiled.
const CLASS: &str = "hence0own0class";

/// Stands for the name in keyframes and custom properties, which a composed copy shares.
const HASH: &str = "hence0own0hash";

/// What a text is.
#[derive(Clone, Copy, PartialEq)]
pub enum Kind {
    /// The declarations and nested rules of one class.
    Class,
    /// A whole style sheet.
    Global,
}

/// Whether a run-time value may be a length, colour, number, text, time, angle or image.
pub type Place = [bool; 7];

/// Something that is wrong in the text, or may be.
pub struct Mistake {
    /// The bytes of the text.
    pub at: Range<usize>,
    /// The cause and the fix.
    pub message: String,
    /// Whether it is an error. Any other is a warning, and its CSS is kept.
    pub is_error: bool,
}

impl Mistake {
    /// An error.
    pub fn new(at: &Range<usize>, message: impl Into<String>) -> Self {
        Self { at: at.clone(), message: message.into(), is_error: true }
    }

    fn warning(at: &Range<usize>, message: impl Into<String>) -> Self {
        Self { is_error: false, ..Self::new(at, message) }
    }
}

/// The result of [`compile`].
pub struct Compiled {
    /// Fifty bits made from the content.
    pub hash: u64,
    /// The name of the class.
    pub name: String,
    /// One line, with NUL wherever the name of the class goes.
    pub css: String,
    /// Each `$name` or `$(...)`. The one at index `n` is the custom property `--name-n`.
    pub values: Vec<(Range<usize>, Place)>,
    /// Errors and warnings.
    pub mistakes: Vec<Mistake>,
}

/// Checks, flattens, prefixes and names a sheet.
pub fn compile(text: &str, kind: Kind) -> Compiled {
    let sheet::Sheet { css, values, mistakes } = sheet::read(text, kind);
    // FNV-1a is the same on every machine and in every version of Rust.
    let step = |hash: u64, byte: u8| (hash ^ u64::from(byte)).wrapping_mul(0x100_0000_01b3);
    let wide = css.bytes().fold(0xcbf2_9ce4_8422_2325, step);
    let hash = (wide ^ (wide >> 50)) & ((1 << 50) - 1);
    let digits =
        (0..10).rev().filter_map(|place| char::from_digit((hash >> (place * 5)) as u32 & 31, 32));
    let name: String = "h1".chars().chain(digits).collect();
    Compiled { hash, css: css.replace(CLASS, "\0").replace(HASH, &name), name, values, mistakes }
}
