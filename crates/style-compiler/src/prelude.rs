//! Checks what stands before the block of an at-rule or a keyframe.

use cssparser::Token;

use crate::tree::{Node, descendants, list, range_of};
use crate::vocabulary::{self, is_among};
use crate::{Mistake, released};

/// `prelude` starts with the at-keyword `name`.
pub fn check(name: &str, prelude: &[Node], vouched_for: &[String]) -> Result<(), Mistake> {
    let is_condition = |node: &Node| {
        matches!(
            node.token,
            Token::Ident(_) | Token::Function(_) | Token::ParenthesisBlock | Token::Comma
        )
    };
    let rest = &prelude[1..];
    let problem = match name {
        "media" | "supports" | "container" if !rest.iter().all(is_condition) => {
            "a condition goes in parentheses, as in `(width > 30rem)` or `(display: grid)`"
        }
        "starting-style" if !rest.is_empty() => "expected a block after `@starting-style`",
        "supports" | "container" if rest.is_empty() => "expected a condition",
        "layer" if rest.last().is_some_and(|last| last.token == Token::Comma) => {
            return Err(Mistake::warning(
                &range_of(prelude),
                "a browser drops this layer for the comma after its name",
            ));
        }
        "layer" if !rest.iter().all(|node| node.word().is_some() || node.is('.')) => {
            "expected the name of one layer"
        }
        "scope" if !rest.iter().all(is_condition) => {
            "expected `(selector)` or `(selector) to (selector)`"
        }
        "media" => return check_media(rest, vouched_for),
        _ => return Ok(()),
    };
    Err(Mistake::new(&range_of(prelude), format!("invalid CSS: {problem}")))
}

/// Any query is valid syntax, and one that a browser does not know is false.
fn check_media(queries: &[Node], vouched_for: &[String]) -> Result<(), Mistake> {
    let conditions =
        descendants(queries).into_iter().filter(|it| it.token == Token::ParenthesisBlock);
    for condition in conditions {
        let [feature, rest @ ..] = &condition.children[..] else { continue };
        let Some(name) = feature.word().filter(|it| it != "not" && !it.starts_with('-')) else {
            continue;
        };
        let plain = name.trim_start_matches("min-").trim_start_matches("max-");
        if !vocabulary::has(&format!("({plain})")) && !vouched_for.contains(&name) {
            let known = vocabulary::after("(").map(|it| it.trim_end_matches(')'));
            let Some(fix) = vocabulary::suggestions(&name, known).into_iter().next() else {
                continue;
            };
            let problem = format!("unknown media feature `{name}`");
            let message = vocabulary::advice(&problem, Some(fix.word), &format!("not ({name})"));
            let is_error = fix.is_sure && released::can_refuse_slip_of(fix.word);
            return Err(Mistake { is_error, ..Mistake::new(&feature.range, message) });
        }
        let is_bare =
            |node: &&Node| matches!(node.token, Token::Number { value, .. } if value != 0.0);
        if let Some(number) = rest.iter().find(is_bare).filter(|_| is_among(plain, "width height"))
        {
            let message = format!("a length needs a unit; did you mean `{}px`?", number.written);
            return Err(Mistake::warning(&number.range, message));
        }
        if let Some(value) =
            rest.first().filter(|it| !matches!(it.token, Token::Colon | Token::Delim(_)))
        {
            return Err(Mistake::warning(&value.range, "expected `:` or a comparison before this"));
        }
    }
    Ok(())
}

/// A browser silently drops a frame that it cannot read.
pub fn check_frame(prelude: &[Node]) -> Result<(), Mistake> {
    let is_offset = |offset: &[Node]| match offset {
        [.., Node { token: Token::Percentage { .. }, .. }] => offset.len() <= 2,
        [only] => only.is_word("from") || only.is_word("to"),
        _ => false,
    };
    if list(prelude).all(is_offset) {
        return Ok(());
    }
    Err(Mistake::new(&range_of(prelude), "expected `from`, `to` or a percentage"))
}

/// A browser silently drops a `@property` without these.
pub fn check_property(keyword: &Node, block: &Node) -> Result<(), Mistake> {
    let has = |name: &&str| block.children.iter().any(|node| node.is_word(name));
    match ["syntax", "inherits"].into_iter().find(|name| !has(name)) {
        Some(name) => Err(Mistake::warning(&keyword.range, format!("`@property` needs `{name}`"))),
        None => Ok(()),
    }
}
