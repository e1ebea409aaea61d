//! The elements whose children cannot be copied with them from one template.

use crate::markup::{Attribute, Node, Tag};

/// If all the children of `tag` must go in one hole, that hole's token.
pub fn own_hole(tag: &Tag) -> Option<&'static str> {
    let is_text = |node: &Node| matches!(node, Node::Value(value) if value.text().is_some());
    match tag.name.text.as_str() {
        _ if tag.children.is_empty() => None,
        // The parser makes no live elements inside these. A named hole stays out of the document.
        "template" => Some("{inert"),
        "noscript" | "iframe" if !tag.children.iter().all(is_text) => Some("{inert"),
        // A select chooses the first option that it is given, by the attributes that both have at
        // that moment. So they must arrive finished and in order, as they do from the parser.
        "select" | "optgroup" if changes_choice(tag) || !tag.children.iter().all(is_fixed) => {
            Some("{")
        }
        _ => None,
    }
}

fn changes_choice(tag: &Tag) -> bool {
    let decides = |attribute: &&Attribute| {
        matches!(attribute, Attribute::Spread(_))
            || ["multiple", "size", "attr:multiple", "attr:size"].iter().any(|it| attribute.is(it))
    };
    !tag.attributes.iter().filter(decides).all(is_literal)
}

fn is_fixed(node: &Node) -> bool {
    match node {
        Node::Value(value) => value.text().is_some(),
        Node::Tag(tag) => {
            !tag.is_component()
                && tag.attributes.iter().all(|it| is_literal(it) && !it.is("key"))
                && tag.children.iter().all(is_fixed)
        }
    }
}

fn is_literal(attribute: &Attribute) -> bool {
    attribute.value().is_none_or(|value| value.literal().is_some())
}
