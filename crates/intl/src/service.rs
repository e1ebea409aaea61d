//! What is asked of the platform.

/// A formatter of ECMA-402, in the order of `SERVICES` in `js/intl.js`.
#[derive(Clone, Copy)]
pub enum Service {
    /// If there is a text, it has the number's exact digits.
    Number,
    /// The number is in milliseconds since 1970.
    Date,
    /// Gives the number's category.
    Plural,
    /// The text is the unit.
    RelativeTime,
    /// The text has the items, with NUL between them.
    List,
    /// The number as JavaScript prints it, in no locale.
    Digits,
    /// The text as a canonical language tag.
    Locale,
    /// The keys of the catalogues that the text falls back on, as `hence_intl_syntax::locale` lists
    /// them, with spaces between. The locale is the default one, or empty.
    Fallbacks,
    /// `rtl` or `ltr`, for the locale in the text.
    Direction,
}

/// How long a catalogue may take to arrive.
pub const TIMEOUT_MS: u32 = 30_000;
