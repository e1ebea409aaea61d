//! The static part of a view.

use std::sync::atomic::{AtomicU32, Ordering::Relaxed};

const SEPARATOR: char = '\x1f';

/// One element and everything static inside it, as `view!` compiles it.
///
/// The source is tokens joined by U+001F, each starting with a character that gives its kind. A
/// string is smaller in a module than a tree of structs, and crosses to JavaScript as it is.
#[derive(Debug)]
pub struct Template {
    source: &'static str,
    /// 0 until it is first rendered.
    id: AtomicU32,
}

/// One step through a template.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Token<'a> {
    /// `<tag`: an element starts.
    Open(&'a str),
    /// `>`: the innermost open element ends.
    Close,
    /// `=name`, then the value as a token of its own.
    Attribute(&'a str, &'a str),
    /// `"text`.
    Text(&'a str),
    /// The next hole, which belongs to the innermost open element, and its name if it has one.
    Hole(HoleKind, &'a str),
}

/// What a hole stands for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum HoleKind {
    /// `{`: content. Its value is text that the hole shows itself, while it holds no block.
    /// With a name, as in `<template>`, the content stays out of the document.
    Child,
    /// `@name`: an attribute.
    Attribute,
    /// `:name`: one style property.
    Style,
    /// `.name`: a DOM property.
    Property,
    /// `$value` or `$checked`: a property that a field returns to after each edit.
    Controlled,
    /// `&`: a ref. Its value is always absent. Unlike an element's other holes it comes last, just
    /// before the `>`, so that refs attach from the inside out.
    Ref,
    /// `+name`: a handler.
    Listener,
    /// `^name`: a handler for the capture phase.
    Capture,
    /// `*`: attributes and handlers that arrive as `Change::Spread`.
    Spread,
}

impl HoleKind {
    /// Whether `Change::Create` carries a value for this kind of hole.
    pub fn has_value(self) -> bool {
        !matches!(self, Self::Listener | Self::Capture | Self::Spread)
    }

    /// Splits a hole's token into its kind and name.
    pub(crate) fn parse(token: &str) -> Option<(Self, &str)> {
        let (kind, name) = token.split_at_checked(1)?;
        let kind = match kind {
            "{" => Self::Child,
            "@" => Self::Attribute,
            ":" => Self::Style,
            "." => Self::Property,
            "$" => Self::Controlled,
            "&" => Self::Ref,
            "+" => Self::Listener,
            "^" => Self::Capture,
            "*" => Self::Spread,
            _ => return None,
        };
        Some((kind, name))
    }
}

impl Template {
    /// A template for a `static`.
    pub const fn new(source: &'static str) -> Self {
        Self { source, id: AtomicU32::new(0) }
    }

    /// The tokens, in document order.
    pub fn tokens(&self) -> impl Iterator<Item = Token<'static>> + use<> {
        let mut parts = self.source.split(SEPARATOR);
        std::iter::from_fn(move || {
            let token = parts.next()?;
            Some(match token.split_at_checked(1)? {
                ("<", tag) => Token::Open(tag),
                (">", _) => Token::Close,
                ("=", name) => Token::Attribute(name, parts.next()?),
                ("\"", text) => Token::Text(text),
                _ => HoleKind::parse(token).map(|(kind, name)| Token::Hole(kind, name))?,
            })
        })
    }

    pub(crate) fn root_tag(&self) -> &'static str {
        match self.tokens().next() {
            Some(Token::Open(tag)) => tag,
            _ => "",
        }
    }

    pub(crate) fn source(&self) -> &'static str {
        self.source
    }

    /// A small number that is this template's alone.
    pub fn id(&self) -> u32 {
        static LAST: AtomicU32 = AtomicU32::new(0);
        if self.id.load(Relaxed) == 0 {
            // If another thread gets there first, its number stands.
            let _ = self.id.compare_exchange(0, LAST.fetch_add(1, Relaxed) + 1, Relaxed, Relaxed);
        }
        self.id.load(Relaxed)
    }
}
