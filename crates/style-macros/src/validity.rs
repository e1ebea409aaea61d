//! Whether a value suits a property. Where that cannot be told, it does.

use cssparser::Token;
use lightningcss::printer::PrinterOptions;
use lightningcss::properties::{Property, PropertyId};
use lightningcss::stylesheet::ParserOptions;
use lightningcss::traits::Parse;
use lightningcss::values::color::CssColor;
use lightningcss::values::{angle::Angle, length::Length, time::Time};

use crate::properties::{self, Known};
use crate::tree::{self, Node, descendants, edited};

const ANYWHERE: [&str; 5] = ["inherit", "initial", "unset", "revert", "revert-layer"];

/// Functions that only a browser can resolve, or whose grammar `lightningcss` lacks in part.
const OPAQUE: &str = "anchor anchor-size attr calc-size color-mix contrast-color cross-fade element \
    env if light-dark linear paint path progress random rect shape sibling-count sibling-index var \
    xywh";

/// Keywords that neither `lightningcss` nor the table of properties has.
const NEWER: [&str; 2] = ["allow-discrete", "anchor-center"];

const MATH: [&str; 8] = ["calc", "min", "max", "clamp", "round", "mod", "rem", "abs"];

pub fn has_grammar(name: &str) -> bool {
    !matches!(PropertyId::from(name), PropertyId::Custom(_))
}

pub fn is_valid(name: &str, value: &str) -> bool {
    let nodes = tree::parse(value, &mut Vec::new());
    let known = properties::find(name);
    let is_keyword = |word: &str| known.is_some_and(|known| known.has_keyword(word));
    if name.starts_with('-') || descendants(&nodes).into_iter().any(is_opaque) {
        return true;
    }
    if let [only] = &nodes[..]
        && only.word().is_some_and(|word| ANYWHERE.contains(&&*word) || is_keyword(&word))
    {
        return true;
    }
    if !has_grammar(name) {
        return match (&nodes[..], known) {
            ([only], Some(known)) => is_whole_value(only, value, known),
            _ => true,
        };
    }
    if parsed(name, value).is_some() {
        return known.is_none_or(|known| known.takes('N')) || !lacks_unit(name, value, &nodes);
    }
    // The grammar lacks the third axis.
    if let ("transform-origin", [_, y, z]) = (name, &nodes[..]) {
        return is_valid(name, &value[..y.range.end])
            && is_valid("outline-offset", &value[z.range.clone()]);
    }
    // A keyword that is newer than the grammar leaves the rest of the value beyond judging.
    let is_newer = |word: String| {
        is_keyword(&word) && word != "none" && word != "auto" && parsed(name, &word).is_none()
    };
    nodes.iter().filter_map(Node::word).any(is_newer) || is_computed_number(&nodes, known)
}

fn is_opaque(node: &Node) -> bool {
    // Relative colours, and the colour space of a gradient.
    let has_clause =
        || node.children.iter().filter_map(Node::word).any(|it| it == "from" || it == "in");
    let is_prefixed = |word: &str| word.starts_with('-') && !word.starts_with("--");
    node.word().is_some_and(|word| is_prefixed(&word) || NEWER.contains(&&*word))
        || node.function().is_some_and(|name| {
            has_clause() || name.starts_with('-') || OPAQUE.split(' ').any(|it| it == name)
        })
}

fn is_math(node: &Node) -> bool {
    node.function().is_some_and(|name| MATH.contains(&&*name))
}

/// `lightningcss` reads no `calc()` where an integer goes.
fn is_computed_number(nodes: &[Node], known: Option<Known>) -> bool {
    let has_unit =
        |node: &Node| matches!(node.token, Token::Dimension { .. } | Token::Percentage { .. });
    matches!(nodes, [only] if is_math(only))
        && known.is_some_and(|known| known.takes('N'))
        && !descendants(nodes).into_iter().any(has_unit)
}

/// The value as `lightningcss` prints it, if it fits the property's grammar.
fn parsed(name: &str, value: &str) -> Option<String> {
    match Property::parse_string(name.into(), value, ParserOptions::default()).ok()? {
        Property::Unparsed(_) => None,
        property => property.value_to_css_string(PrinterOptions::default()).ok(),
    }
}

/// `lightningcss` takes a bare number for pixels, and browsers do not.
fn lacks_unit(name: &str, value: &str, nodes: &[Node]) -> bool {
    nodes.iter().any(|node| match node.token {
        Token::Number { value: number, .. } if number != 0.0 => {
            let marked = edited(value, 0..value.len(), [(node.range.clone(), "7919".into())]);
            parsed(name, &marked).is_some_and(|printed| printed.contains("7919px"))
        }
        _ => !is_math(node) && lacks_unit(name, value, &node.children),
    })
}

fn is_whole_value(node: &Node, text: &str, known: Known) -> bool {
    let is_color = || known.takes('C') && CssColor::parse_string(text).is_ok();
    match node.token {
        Token::Ident(_) => known.takes('W') || is_color(),
        Token::Hash(_) | Token::IDHash(_) => is_color(),
        Token::Number { value, .. } => known.takes('N') || (value == 0.0 && known.takes('L')),
        Token::Percentage { .. } => known.takes('P'),
        Token::Dimension { .. } if Length::parse_string(text).is_ok() => known.takes('L'),
        Token::Dimension { .. } if Time::parse_string(text).is_ok() => known.takes('D'),
        Token::Dimension { .. } if Angle::parse_string(text).is_ok() => known.takes('A'),
        Token::Dimension { .. } => false,
        Token::UnquotedUrl(_) => known.takes('I'),
        // Some properties take only certain strings.
        Token::QuotedString(_) => known.takes('T') || known.has_keyword("normal"),
        _ => true,
    }
}
