//! Turns a macro's tokens into CSS text, and places in that text back into spans.

use std::collections::BTreeMap;
use std::ops::Range;

use hence_style_compiler::Mistake;
use proc_macro2::{Delimiter, LineColumn, Span, TokenStream, TokenTree};
use quote::quote_spanned;
use syn::LitStr;

#[derive(Default)]
pub struct Source {
    pub text: String,
    pieces: Vec<Piece>,
    /// The values that were written as tokens, by the offset of their `$`.
    values: BTreeMap<usize, TokenStream>,
    /// Where the last token ended in the Rust file.
    end: Option<LineColumn>,
}

/// The part of the text that one token gave.
struct Piece {
    range: Range<usize>,
    span: Span,
    is_string: bool,
}

impl Source {
    pub fn new(tokens: TokenStream) -> Self {
        let mut source = Self::default();
        match syn::parse2::<LitStr>(tokens.clone()) {
            Ok(whole) => source.push(&whole.value(), whole.span(), true),
            Err(_) => source.read(tokens),
        }
        source
    }

    fn read(&mut self, tokens: TokenStream) {
        let mut tokens = tokens.into_iter().peekable();
        while let Some(token) = tokens.next() {
            if matches!(&token, TokenTree::Punct(mark) if mark.as_char() == '$')
                && let Some(value) = tokens.next_if(is_value)
            {
                self.push("$", token.span(), false);
                self.values.insert(self.text.len() - 1, expression(&value));
                self.push("()", value.span(), false);
                continue;
            }
            // Rust turns the comments `/** ... */` and `/*! ... */` into attributes.
            if matches!(&token, TokenTree::Punct(mark) if mark.as_char() == '#') {
                tokens.next_if(|next| matches!(next, TokenTree::Punct(it) if it.as_char() == '!'));
                if tokens.next_if(is_documentation).is_some() {
                    continue;
                }
            }
            if let TokenTree::Group(group) = &token {
                let (open, close) = match group.delimiter() {
                    Delimiter::Parenthesis => ("(", ")"),
                    Delimiter::Brace => ("{", "}"),
                    Delimiter::Bracket => ("[", "]"),
                    Delimiter::None => ("", ""),
                };
                if open.is_empty() {
                    // An argument of a `macro_rules!` stands where the invisible group does.
                    self.push(&Self::new(group.stream()).text, group.span(), false);
                    continue;
                }
                self.push(open, group.span_open(), false);
                self.read(group.stream());
                self.push(close, group.span_close(), false);
                continue;
            }
            let text = token.to_string();
            match syn::parse_str::<LitStr>(&text) {
                Ok(raw) if text.starts_with('r') => self.push(&raw.value(), token.span(), true),
                _ => self.push(&text, token.span(), false),
            }
        }
    }

    /// White space matters in CSS, and only the spans remember it.
    fn push(&mut self, text: &str, span: Span, is_string: bool) {
        let is_apart = if span.start() == span.end() {
            // Some editors give no positions. A guess keeps most of their errors true.
            self.text.ends_with(|last: char| last.is_alphanumeric() || ")%\"".contains(last))
                && text.starts_with(|first: char| first.is_alphanumeric() || "#$\"".contains(first))
        } else {
            self.end.is_some_and(|end| end != span.start())
        };
        if is_apart {
            self.text.push(' ');
        }
        let start = self.text.len();
        self.text.push_str(text);
        self.pieces.push(Piece { range: start..self.text.len(), span, is_string });
        self.end = Some(span.end());
    }

    fn piece(&self, offset: usize) -> Option<&Piece> {
        self.pieces.iter().find(|piece| offset < piece.range.end).or(self.pieces.last())
    }

    pub fn span(&self, offset: usize) -> Span {
        self.piece(offset).map_or_else(Span::call_site, |piece| piece.span)
    }

    /// The Rust expression of the `$name` or `$(...)` at `range`.
    pub fn value(&self, range: &Range<usize>) -> Result<TokenStream, Mistake> {
        let written = &self.text[range.start + 1..range.end];
        let tokens = self.values.get(&range.start).cloned().or_else(|| {
            let inner = written.strip_prefix('(').and_then(|rest| rest.strip_suffix(')'));
            let is_subtraction = inner.is_none() && written.contains('-');
            let literal = LitStr::new(inner.unwrap_or(written), self.span(range.start));
            literal.parse().ok().filter(|_| !is_subtraction)
        });
        tokens.filter(|tokens| !tokens.is_empty()).ok_or_else(|| {
            Mistake::new(range, "expected a Rust name after `$`, or an expression in `$(...)`")
        })
    }

    pub fn error(&self, Mistake { at, mut message, .. }: Mistake) -> syn::Error {
        // Stable Rust cannot point inside a string, so the message does.
        if let Some(piece) = self.piece(at.start).filter(|piece| piece.is_string) {
            let start = at.start.clamp(piece.range.start, piece.range.end);
            let before = &self.text[piece.range.start..start];
            let number = (piece.span.start().line + before.matches('\n').count()).to_string();
            let lead = before.rsplit('\n').next().unwrap_or_default().trim_start();
            let rest = self.text[start..piece.range.end].lines().next().unwrap_or_default();
            let marked = rest.char_indices().take_while(|(index, _)| *index < at.len()).count();
            let (gutter, indent) = (" ".repeat(number.len()), " ".repeat(lead.chars().count()));
            let marks = "^".repeat(marked.max(1));
            message += &format!("\n{number} | {lead}{rest}\n{gutter} | {indent}{marks}");
        }
        let (first, last) =
            (self.span(at.start), self.span(at.end.saturating_sub(1).max(at.start)));
        let ends = [quote_spanned!(first=> _), quote_spanned!(last=> _)];
        syn::Error::new_spanned(TokenStream::from_iter(ends), message)
    }
}

fn is_value(token: &TokenTree) -> bool {
    match token {
        TokenTree::Group(group) => group.delimiter() == Delimiter::Parenthesis,
        other => matches!(other, TokenTree::Ident(_)),
    }
}

fn is_documentation(token: &TokenTree) -> bool {
    matches!(token, TokenTree::Group(group) if group.delimiter() == Delimiter::Bracket
        && group.stream().into_iter().next().is_some_and(|first| first.to_string() == "doc"))
}

fn expression(value: &TokenTree) -> TokenStream {
    match value {
        TokenTree::Group(group) => group.stream(),
        name => name.clone().into(),
    }
}
