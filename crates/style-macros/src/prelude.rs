//! Checks what stands before a block: a selector, a condition or the offset of a keyframe.

use cssparser::Token;

use crate::compile;
use crate::properties::suggestion;
use crate::source::Mistake;
use crate::tree::{Node, descendants, range_of};

const MEDIA_FEATURES: &str = "any-hover any-pointer aspect-ratio color color-gamut color-index \
    device-aspect-ratio device-height device-width display-mode dynamic-range forced-colors grid \
    height hover inverted-colors max-aspect-ratio max-height max-resolution max-width \
    min-aspect-ratio min-height min-resolution min-width monochrome orientation overflow-block \
    overflow-inline pointer prefers-color-scheme prefers-contrast prefers-reduced-data \
    prefers-reduced-motion prefers-reduced-transparency resolution scan scripting update width";

pub fn check(
    text: &str,
    prelude: &[Node],
    is_nested: bool,
    vouched_for: &[String],
) -> Result<(), Mistake> {
    let range = range_of(prelude);
    let rule = format!("{}{{}}", &text[range.clone()]);
    let sample = if is_nested { format!("a{{{rule}}}") } else { rule };
    compile::check(&sample, vouched_for).map_err(|message| Mistake::new(&range, message))?;
    match prelude.first().map(|first| &first.token) {
        Some(Token::AtKeyword(name)) if name.eq_ignore_ascii_case("media") => check_media(prelude),
        _ => Ok(()),
    }
}

/// Any feature is valid syntax, so only a near miss of a known one is a mistake.
fn check_media(prelude: &[Node]) -> Result<(), Mistake> {
    let features = || MEDIA_FEATURES.split(' ');
    let misspelt = descendants(prelude).into_iter().find_map(|condition| {
        let feature = condition.children.first()?;
        let name = feature.word()?;
        let plain = name.trim_start_matches("min-").trim_start_matches("max-");
        let fix =
            suggestion(&name, features()).filter(|_| features().all(|known| known != plain))?;
        Some(Mistake::new(&feature.range, format!("unknown media feature `{name}`{fix}")))
    });
    misspelt.map_or(Ok(()), Err)
}

/// `lightningcss` would silently drop a frame that it cannot read.
pub fn check_frame(prelude: &[Node]) -> Result<(), Mistake> {
    let is_offset = |offset: &[Node]| match offset {
        [.., Node { token: Token::Percentage { .. }, .. }] => offset.len() <= 2,
        [only] => only.word().is_some_and(|word| word == "from" || word == "to"),
        _ => false,
    };
    if prelude.split(|node| node.token == Token::Comma).all(is_offset) {
        return Ok(());
    }
    Err(Mistake::new(&range_of(prelude), "expected `from`, `to` or a percentage"))
}
