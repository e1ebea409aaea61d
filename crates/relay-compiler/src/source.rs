//! Turns a macro's tokens into GraphQL text, and places in that text back into spans.

use std::ops::Range;

use apollo_compiler::parser::SourceSpan;
use proc_macro2::{Delimiter, Span, TokenStream, TokenTree};
use quote::quote_spanned;
use syn::LitStr;

use crate::mistake::Mistake;

#[derive(Default)]
pub struct Source {
    pub text: String,
    /// The part of the text that each token gave.
    pieces: Vec<(Range<usize>, Span)>,
    /// Whether the whole text came from one string literal.
    is_string: bool,
}

impl Source {
    pub fn new(tokens: TokenStream) -> syn::Result<Self> {
        let mut source = Self::default();
        match syn::parse2::<LitStr>(tokens.clone()) {
            Ok(whole) => {
                source.is_string = true;
                source.push(&whole.value().replace("\r\n", "\n"), whole.span());
            }
            Err(_) => source.read(tokens)?,
        }
        Ok(source)
    }

    fn read(&mut self, tokens: TokenStream) -> syn::Result<()> {
        let tokens = Vec::from_iter(tokens);
        let is_empty_string = |token: &TokenTree| token.to_string() == "\"\"";
        let mut rest = &tokens[..];
        while let [token, tail @ ..] = rest {
            rest = tail;
            match (token, tail) {
                (TokenTree::Group(group), _) => {
                    let (open, close) = match group.delimiter() {
                        Delimiter::Parenthesis => ("(", ")"),
                        Delimiter::Brace => ("{", "}"),
                        Delimiter::Bracket => ("[", "]"),
                        Delimiter::None => ("", ""),
                    };
                    self.push(open, group.span_open());
                    self.read(group.stream())?;
                    self.push(close, group.span_close());
                }
                (TokenTree::Punct(mark), _) if mark.as_char() == '#' => match tail {
                    // A `///` comment arrives as an attribute.
                    [TokenTree::Group(it), tail @ ..] if it.delimiter() == Delimiter::Bracket => {
                        rest = tail;
                    }
                    _ => {
                        let message =
                            "write comments with `//` here, or put the GraphQL in a string";
                        return Err(syn::Error::new(mark.span(), message));
                    }
                },
                // Rust reads a block string as three strings.
                (TokenTree::Literal(_), [TokenTree::Literal(block), end, tail @ ..])
                    if is_empty_string(token) && is_empty_string(end) =>
                {
                    self.push(&format!("\"\"{block}\"\"").replace("\r\n", "\n"), block.span());
                    rest = tail;
                }
                (TokenTree::Literal(literal), _) => match syn::Lit::new(literal.clone()) {
                    syn::Lit::Str(text) => {
                        self.push(&serde_json::Value::from(text.value()).to_string(), text.span());
                    }
                    _ => self.push(&literal.to_string(), literal.span()),
                },
                _ => self.push(token.to_string().trim_start_matches("r#"), token.span()),
            }
        }
        Ok(())
    }

    fn push(&mut self, text: &str, span: Span) {
        if !self.text.is_empty() && !self.text.ends_with(['.', '$', '@', '-']) {
            self.text.push(' ');
        }
        let start = self.text.len();
        self.text.push_str(text);
        self.pieces.push((start..self.text.len(), span));
    }

    fn span_at(&self, offset: usize) -> Span {
        let index = self.pieces.partition_point(|(range, _)| range.end <= offset);
        self.pieces.get(index).or(self.pieces.last()).map_or_else(Span::call_site, |piece| piece.1)
    }

    pub fn span(&self, at: Option<SourceSpan>) -> Span {
        at.map_or_else(Span::call_site, |at| self.span_at(at.offset()))
    }

    pub fn error(&self, mistakes: Vec<Mistake>) -> syn::Error {
        let unique = mistakes.iter().enumerate().filter(|(at, it)| !mistakes[..*at].contains(it));
        let errors = unique.map(|(_, mistake)| self.one_error(mistake));
        let all = errors.reduce(|mut all, next| {
            all.combine(next);
            all
        });
        all.unwrap_or_else(|| syn::Error::new(Span::call_site(), "invalid GraphQL"))
    }

    fn one_error(&self, Mistake { at, message }: &Mistake) -> syn::Error {
        let Some(at) = at else { return syn::Error::new(Span::call_site(), message) };
        let mut message = message.clone();
        // Stable Rust cannot point inside a string, so the message does.
        if self.is_string
            && let Some((before, after)) = self.text.split_at_checked(at.offset())
        {
            let lead = before.rsplit('\n').next().unwrap_or_default().trim_start();
            let rest = after.lines().next().unwrap_or_default();
            let marked = rest.char_indices().take_while(|(index, _)| *index < at.node_len());
            let (indent, marks) = (lead.chars().count(), "^".repeat(marked.count().max(1)));
            message += &format!("\n| {lead}{rest}\n| {:indent$}{marks}", "");
        }
        let first = self.span_at(at.offset());
        let last = self.span_at(at.end_offset().saturating_sub(1).max(at.offset()));
        let ends = [quote_spanned!(first=> _), quote_spanned!(last=> _)];
        syn::Error::new_spanned(TokenStream::from_iter(ends), message)
    }
}
