//! Gives a class's own keyframes names that no other class has.

use cssparser::{Token, serialize_identifier};

use crate::HASH;
use crate::print::Edits;
use crate::tree::{Node, descendants, list};
use crate::vocabulary::is_among;

/// In the shorthand, these name keyframes only if nothing else does.
const KEYWORDS: &str = "alternate alternate-reverse auto backwards both ease ease-in ease-in-out \
    ease-out forwards infinite linear none normal paused reverse running step-end step-start";

#[derive(Default)]
pub struct Animations {
    names: Vec<String>,
    /// The custom properties that an animation reads, directly or through others.
    variables: Vec<String>,
}

pub fn is_keyframes(at_rule: &str) -> bool {
    at_rule == "keyframes" || (at_rule.starts_with('-') && at_rule.ends_with("-keyframes"))
}

fn is_animation(property: &str) -> bool {
    let property = property.to_ascii_lowercase();
    property.ends_with("animation") || property.ends_with("animation-name")
}

fn name_of<'n>(node: &'n Node) -> Option<&'n str> {
    match &node.token {
        Token::Ident(name) | Token::QuotedString(name) => Some(name),
        _ => None,
    }
}

/// The name that the keyframes called `node` have in the page.
pub fn own_name(node: &Node) -> Option<String> {
    let mut css = String::new();
    serialize_identifier(&format!("{}-{HASH}", name_of(node)?), &mut css).ok()?;
    Some(css)
}

impl Animations {
    /// Those of the class whose content is `nodes`.
    pub fn of(nodes: &[Node]) -> Self {
        let names = nodes
            .windows(2)
            .filter(|pair| pair[0].at_rule().is_some_and(|name| is_keyframes(&name)))
            .filter_map(|pair| name_of(&pair[1]).map(String::from));
        let mut animations = Self { names: names.collect(), variables: Vec::new() };
        while !animations.names.is_empty() && animations.find_variables(nodes) {}
        animations
    }

    /// Whether it found more.
    fn find_variables(&mut self, block: &[Node]) -> bool {
        let before = self.variables.len();
        let ends = |node: &Node| matches!(node.token, Token::Semicolon | Token::CurlyBracketBlock);
        for item in block.split_inclusive(ends) {
            if let Some(inner) = item.last().filter(|it| it.token == Token::CurlyBracketBlock) {
                self.find_variables(&inner.children);
            } else if item.first().and_then(name_of).is_some_and(|name| self.can_name(name)) {
                for name in descendants(&item[1..]).into_iter().filter_map(name_of) {
                    if name.starts_with("--") && !self.variables.iter().any(|known| known == name) {
                        self.variables.push(name.into());
                    }
                }
            }
        }
        self.variables.len() > before
    }

    fn can_name(&self, property: &str) -> bool {
        is_animation(property) || self.variables.iter().any(|variable| variable == property)
    }

    /// Renames the keyframes that the declaration refers to.
    pub fn rename(&self, property: &Node, value: &[Node], edits: &mut Edits) {
        if name_of(property).is_some_and(|name| self.can_name(name)) {
            self.rename_layers(value, edits);
        }
    }

    fn rename_layers(&self, value: &[Node], edits: &mut Edits) {
        let is_own =
            |node: &&Node| name_of(node).is_some_and(|it| self.names.iter().any(|own| own == it));
        let is_keyword = |node: &Node| node.word().is_some_and(|word| is_among(&word, KEYWORDS));
        for layer in list(value) {
            let name = layer.iter().find(|node| name_of(node).is_some() && !is_keyword(node));
            let name = name.or_else(|| layer.iter().rfind(is_own)).filter(is_own);
            edits.extend(name.and_then(|node| Some((node.range.start, own_name(node)?))));
            for node in layer {
                match (node.function().as_deref(), &node.children[..]) {
                    (Some("var" | "env"), [_, _, fallback @ ..]) => {
                        self.rename_layers(fallback, edits)
                    }
                    (Some("if"), branches) => {
                        let is_mark =
                            |it: &Node| matches!(it.token, Token::Colon | Token::Semicolon);
                        branches.split(is_mark).for_each(|it| self.rename_layers(it, edits));
                    }
                    _ => {}
                }
            }
        }
    }
}
