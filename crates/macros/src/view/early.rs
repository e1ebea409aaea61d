//! Reads `&name` before a closure that stands earlier in the markup can take `name`.
//!
//! A form's `on:submit` comes before the field that shows its text, and Rust evaluates in order, so
//! without this the author would have to clone the text outside the view.

use std::collections::BTreeSet;

use proc_macro2::{Span, TokenStream, TokenTree};
use quote::{ToTokens, format_ident, quote};
use syn::Expr;
use syn::spanned::Spanned;

use crate::Private;
use crate::markup::{Attribute, Node, Value, ungrouped};

#[derive(Default)]
pub struct EarlyReads {
    /// Every word of the closures so far. One too many only reads a value sooner.
    taken: BTreeSet<String>,
    statements: Vec<TokenStream>,
}

impl EarlyReads {
    /// Puts a variable in the place of each such borrow.
    pub fn of_nodes(nodes: &mut [Node]) -> Self {
        let mut reads = Self::default();
        reads.nodes(nodes);
        reads
    }

    pub fn of_attributes(attributes: &mut [Attribute]) -> Self {
        let mut reads = Self::default();
        reads.attributes(attributes, true);
        reads
    }

    /// Defines the variables for `expression`.
    pub fn before(self, expression: TokenStream) -> TokenStream {
        let statements = self.statements;
        if statements.is_empty() { expression } else { quote!({ #(#statements)* #expression }) }
    }

    fn nodes(&mut self, nodes: &mut [Node]) {
        for node in nodes {
            match node {
                Node::Value(value) => self.value(value, Some(quote!(#Private::child))),
                Node::Tag(tag) => {
                    let is_element = !tag.is_component();
                    self.attributes(&mut tag.attributes, is_element);
                    self.nodes(&mut tag.children);
                }
            }
        }
    }

    /// An element clones a borrowed value in any case. A prop may want the reference itself.
    fn attributes(&mut self, attributes: &mut [Attribute], is_element: bool) {
        for attribute in attributes {
            if let Attribute::Named(name, Some(value)) = attribute {
                let is_shown = is_element && name.text != "key" && !name.text.starts_with("on:");
                self.value(value, is_shown.then(|| quote!(::core::clone::Clone::clone)));
            }
        }
    }

    /// `read` is the function that makes an owned value of a reference, if that may be done.
    fn value(&mut self, value: &mut Value, read: Option<TokenStream>) {
        if value.closure_arity().is_some() {
            self.take(value.to_token_stream());
        } else if let Some(read) = read
            && let Some(Expr::Reference(borrow)) = &value.expression
            && variable(&borrow.expr).is_some_and(|name| self.taken.contains(&name))
        {
            let span = Span::mixed_site().located_at(value.span());
            let early = format_ident!("early_{}", self.statements.len(), span = span);
            self.statements.push(quote!(let #early = #read(#value);));
            *value = Value::from_tokens(quote!(#early));
        }
    }

    fn take(&mut self, tokens: TokenStream) {
        for token in tokens {
            match token {
                TokenTree::Ident(name) => _ = self.taken.insert(name.to_string()),
                TokenTree::Group(group) => self.take(group.stream()),
                // A format string captures the names in it.
                TokenTree::Literal(text) => {
                    let text = text.to_string();
                    let names =
                        text.split('{').skip(1).filter_map(|it| it.split(['}', ':']).next());
                    self.taken.extend(names.map(String::from));
                }
                TokenTree::Punct(_) => {}
            }
        }
    }
}

/// The `name` of `name` or `name.field`, which are read without running any of the author's code.
fn variable(place: &Expr) -> Option<String> {
    match ungrouped(place) {
        Expr::Path(path) => path.path.get_ident().map(ToString::to_string),
        Expr::Field(field) => variable(&field.base),
        _ => None,
    }
}
