//! Parts a block into its declarations and rules.

use cssparser::Token;

use crate::tree::Node;
use crate::{print, vocabulary};

/// The declarations and rules of a block, without their semicolons.
pub fn items<'n, 'a>(mut nodes: &'n [Node<'a>]) -> Vec<&'n [Node<'a>]> {
    let mut items = Vec::new();
    while let [first, rest @ ..] = nodes {
        if matches!(first.token, Token::Semicolon | Token::CDO | Token::CDC) {
            nodes = rest;
            continue;
        }
        let is_custom = is_custom(nodes);
        let end = nodes.iter().enumerate().find_map(|(index, node)| match node.token {
            Token::Semicolon => Some(index),
            Token::CurlyBracketBlock if !is_custom => Some(index + 1),
            _ => None,
        });
        let (item, rest) = nodes.split_at(end.unwrap_or(nodes.len()));
        items.push(item);
        nodes = rest;
    }
    items
}

/// The value of a custom property may hold braces.
pub fn is_custom(item: &[Node]) -> bool {
    matches!(item, [name, colon, ..]
        if colon.token == Token::Colon && name.word().is_some_and(|name| name.starts_with("--")))
}

/// Whether a selector is rather a declaration that runs into the rule after it.
pub fn lacks_semicolon(prelude: &[Node]) -> bool {
    let [name, colon, value, ..] = prelude else { return false };
    let is_pseudo = value.token == Token::Colon
        || value.word().or(value.function()).is_some_and(|word| {
            let is_known = |end| vocabulary::has(&format!(":{word}{end}"));
            word.starts_with('-') || is_known("") || is_known("()")
        });
    let is_value = |name: String| prelude.len() > 3 && vocabulary::is_property(&name) && !is_pseudo;
    colon.token == Token::Colon && name.word().is_some_and(|name| value.is_spaced || is_value(name))
}

/// The block of an at-rule that holds descriptors, or whatever else is not checked.
pub fn verbatim(nodes: &[Node]) -> String {
    let mut css = String::new();
    for item in items(nodes) {
        css += &match item {
            [head @ .., block] if block.token == Token::CurlyBracketBlock && !is_custom(item) => {
                format!("{}{{{}}}", print::plain(head), verbatim(&block.children))
            }
            [name, colon, value @ ..] if colon.token == Token::Colon && !value.is_empty() => {
                format!("{}:{};", print::plain(std::slice::from_ref(name)), print::plain(value))
            }
            _ => print::plain(item) + ";",
        };
    }
    css
}
