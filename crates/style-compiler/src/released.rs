//! Where a mistake may be an error, and a run-time value may be denied a type.
//!
//! A program that compiles with one release must compile with the next. So these limits may only
//! shrink, and outside them a mistake is a warning.

use cssparser::Token;

use crate::Place;
use crate::tree::{Node, descendants, list};
use crate::value::{is_math, is_valid};
use crate::vocabulary::is_among;

/// A line for each property whose values of several parts can be errors. After the name come the
/// keywords that exempt a value from that, or `*` if all are exempt.
const STRICT: &str = include_str!("strict.txt");

const MEDIA_FEATURES: &str = "any-hover any-pointer aspect-ratio color color-gamut color-index \
    device-aspect-ratio device-height device-width display-mode dynamic-range forced-colors grid \
    height hover inverted-colors max-aspect-ratio max-height max-resolution max-width \
    min-aspect-ratio min-height min-resolution min-width monochrome orientation overflow-block \
    overflow-inline pointer prefers-color-scheme prefers-contrast prefers-reduced-data \
    prefers-reduced-motion prefers-reduced-transparency resolution scan scripting update width";

/// A declaration with more values takes any types.
const MOST_TYPED_VALUES: usize = 4;

pub fn can_refuse_slip_of(media_feature: &str) -> bool {
    is_among(media_feature, MEDIA_FEATURES)
}

fn exempt_words(name: &str) -> Option<&'static str> {
    let mut rests = STRICT.lines().filter_map(|line| line.strip_prefix(name));
    rests.find(|rest| rest.is_empty() || rest.starts_with(' '))
}

fn is_strict(name: &str, value: &[Node]) -> bool {
    let Some(exempt) = exempt_words(name) else {
        return matches!(value, [only] if only.function().is_none() && !only.is_signed_value());
    };
    let is_exempt =
        |word: String| is_among(&word, exempt) || is_among(&word, "allow-discrete anchor-center");
    !value.iter().filter_map(Node::word).any(is_exempt)
}

fn is_math_without_units(name: &str, value: &[Node]) -> bool {
    let has_unit =
        |node: &Node| matches!(node.token, Token::Dimension { .. } | Token::Percentage { .. });
    matches!(value, [only] if is_math(only))
        && !descendants(value).into_iter().any(has_unit)
        && is_valid(name, "1")
}

pub fn can_refuse(name: &str, value: &[Node]) -> bool {
    let is_exempt = match name {
        "transform-origin" => value.len() == 3,
        "text-decoration" => value.iter().any(|node| matches!(node.token, Token::Number { .. })),
        _ => exempt_words(name) == Some(" *"),
    };
    is_strict(name, value)
        && !is_exempt
        && !is_math_without_units(name, value)
        && !descendants(value).into_iter().any(Node::is_signed_value)
}

pub fn has_types(name: &str, value: &[Node], holes: &[&Node]) -> bool {
    // One signed value exempts the others.
    let is_mixed = holes.len() > 1 && holes.iter().any(|hole| hole.is_signed_value());
    holes.len() <= MOST_TYPED_VALUES && !is_mixed && is_strict(name, value)
}

/// The types that `hole` takes although they do not suit its place.
pub fn tolerated(name: &str, value: &[Node], hole: &Node) -> Place {
    let is_unitless = is_math_without_units(name, value);
    let color = is_unitless || (name == "background" && list(value).count() > 1);
    let number = name == "text-decoration";
    let text = is_unitless || (exempt_words(name).is_none() && is_valid(name, "normal"));
    [false, color, number, text, false, false, is_unitless || hole.is_signed_value()]
}
