//! Markup that means something to the HTML parser, and that a mounted view cannot do alike.

use crate::html;
use crate::markup::{Attribute, Name, Node, Tag};

const CHANGING_IS: &str = "a browser reads `is` only as it makes the element, so it must be a \
    literal; for each kind of element, write a view of its own";

const SHADOW_ROOT: &str = "only a server's HTML can attach a shadow root, and nothing in it is \
    updated; attach one in a `node_ref`, and fill it with a `Portal`";

const ELEMENT_IN_TEXT: &str = "`<textarea>` holds only text, so a server's HTML would show this \
    tag as it is written; write the text alone";

/// Each problem, with the name to point at.
pub fn check(tag: &Tag) -> Vec<(&Name, &'static str)> {
    if tag.is_component() || html::is_custom(&tag.name.text) {
        return Vec::new();
    }
    let in_attributes = tag.attributes.iter().filter_map(|attribute| {
        let Attribute::Named(name, Some(value)) = attribute else { return None };
        match name.text.as_str() {
            "is" if value.literal().is_none() => Some((name, CHANGING_IS)),
            "shadowrootmode" => Some((name, SHADOW_ROOT)),
            _ => None,
        }
    });
    let in_children = tag.children.iter().filter_map(|child| match child {
        Node::Tag(child) if tag.name.text == "textarea" && !child.is_component() => {
            Some((&child.name, ELEMENT_IN_TEXT))
        }
        _ => None,
    });
    in_attributes.chain(in_children).collect()
}
