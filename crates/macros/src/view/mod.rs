//! Turns markup into an expression that builds an `Element`.

mod attribute;
mod bindings;
mod call;
mod content;
mod early;
mod passed;
mod template;

use proc_macro2::TokenStream;
use quote::quote;

pub use self::call::pass;
pub use self::early::EarlyReads;
pub use self::passed::attribute_slot;
use crate::Private;
use crate::errors::Errors;
use crate::markup::{Attribute, Node, Tag};

pub fn element(nodes: &[Node], errors: &mut Errors) -> TokenStream {
    let mut elements = Vec::new();
    for piece in pieces(nodes) {
        elements.push(piece.element(errors));
    }
    group(elements)
}

/// The value of `attributes!`.
pub fn attributes(attributes: &[Attribute], errors: &mut Errors) -> TokenStream {
    for attribute in attributes {
        if let Attribute::Named(name, _) = attribute
            && (attribute.is("key") || attribute.is("node_ref"))
        {
            errors.at(name, format!("`{name}` cannot be spread; write it on the element itself"));
        }
    }
    bindings::collect(bindings::of(None, attributes, errors))
}

/// A child, once neighbouring string literals are joined.
enum Piece<'a> {
    Text(String),
    Node(&'a Node),
}

fn pieces(nodes: &[Node]) -> Vec<Piece<'_>> {
    let mut pieces = Vec::new();
    for node in nodes {
        let text = match node {
            Node::Value(value) => value.text(),
            Node::Tag(_) => None,
        };
        match (text, pieces.last_mut()) {
            (Some(text), Some(Piece::Text(earlier))) => earlier.push_str(&text),
            (Some(text), _) if text.is_empty() => {}
            (Some(text), _) => pieces.push(Piece::Text(text)),
            (None, _) => pieces.push(Piece::Node(node)),
        }
    }
    pieces
}

impl Piece<'_> {
    fn element(&self, errors: &mut Errors) -> TokenStream {
        match self {
            Self::Text(text) => quote!(#Private::literal(#text)),
            Self::Node(Node::Value(value)) => quote!(#Private::child(#value)),
            Self::Node(Node::Tag(tag)) => tag_element(tag, errors),
        }
    }
}

fn tag_element(tag: &Tag, errors: &mut Errors) -> TokenStream {
    let element = if tag.is_component() {
        call::element(tag, errors)
    } else {
        template::element(tag, errors)
    };
    match tag.attributes.iter().find(|attribute| attribute.is("key")) {
        // The key is hashed first, so that a prop may then take what it was read from.
        Some(Attribute::Named(_, Some(key))) => {
            quote!(#Private::props::keyed(#Private::Key::new(&(#key)), #element))
        }
        Some(Attribute::Named(name, None)) => {
            errors.at(name, "`key` needs a value, as in `key=item.id`");
            element
        }
        _ => element,
    }
}

fn group(mut elements: Vec<TokenStream>) -> TokenStream {
    match elements.len() {
        0 => quote!(#Private::Element::none()),
        1 => elements.remove(0),
        _ => quote!(#Private::fragment([#(#elements),*])),
    }
}
