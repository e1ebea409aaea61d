//! Checks a selector list.

use cssparser::{Parser, ParserInput, Token, parse_nth};

use crate::tree::{Node, list, range_of};
use crate::{Mistake, print, vocabulary};

pub fn is_combinator(node: &Node) -> bool {
    node.is('>') || node.is('+') || node.is('~')
}

/// The names that are `vouched_for` may be unknown.
pub fn check(nodes: &[Node], is_nested: bool, vouched_for: &[String]) -> Result<(), Mistake> {
    let at = range_of(nodes);
    if let Some(problem) = list(nodes).find_map(|selector| flaw(selector, is_nested)) {
        return Err(Mistake::new(&at, format!("invalid CSS: {problem}")));
    }
    let mut unknown = Vec::new();
    check_names(nodes, vouched_for, &mut unknown);
    let worst = unknown.into_iter().min_by_key(|mistake| !mistake.is_error);
    worst.map_or(Ok(()), |mistake| Err(Mistake { at, ..mistake }))
}

fn flaw(selector: &[Node], is_nested: bool) -> Option<&'static str> {
    let Some(first) = selector.first() else {
        return Some("expected a selector on each side of a comma");
    };
    if is_combinator(first) && !is_nested {
        return Some("only a nested selector can start with a combinator");
    }
    selector.iter().enumerate().find_map(|(index, node)| {
        let next = selector.get(index + 1);
        let joined = next.filter(|next| !next.is_spaced).map(|next| &next.token);
        let follows_colon = selector[..index].last().is_some_and(|it| it.token == Token::Colon);
        let ends_compound = !node.is_spaced
            && selector[..index].last().is_some_and(|last| {
                matches!(last.token, Token::SquareBracketBlock | Token::Function(_))
            });
        match (&node.token, joined) {
            (Token::Delim('.'), Some(Token::Ident(_))) => None,
            (Token::Delim('.'), _) => Some("expected the name of a class after `.`"),
            (Token::Colon, Some(Token::Ident(_) | Token::Function(_) | Token::Colon)) => None,
            (Token::Colon, _) => Some("expected a name after `:`"),
            _ if is_combinator(node) => {
                next.is_none_or(is_combinator).then_some("expected a selector after a combinator")
            }
            (Token::SquareBracketBlock, _) => attribute_flaw(&node.children),
            (Token::Function(name), _) if follows_colon => {
                let is_nth = name.starts_with("nth-") && vocabulary::has(&format!(":{name}()"));
                (is_nth && !is_formula(&node.children))
                    .then_some("expected a formula such as `2n + 1`")
            }
            (Token::Ident(_) | Token::Delim('*'), _) if ends_compound => {
                Some("the name of an element goes first; is a space or a `.` missing?")
            }
            (Token::Ident(_) | Token::IDHash(_) | Token::Delim('*' | '&' | '|'), _) => None,
            _ => Some("this is no selector; a name that starts with a digit needs an escape"),
        }
    })
}

fn attribute_flaw(nodes: &[Node]) -> Option<&'static str> {
    let value =
        nodes.iter().position(|node| node.written.ends_with('=') && node.written.len() <= 2);
    let Some(operator) = value else {
        return nodes.is_empty().then_some("expected the name of an attribute");
    };
    let is_text = |node: &Node| matches!(node.token, Token::Ident(_) | Token::QuotedString(_));
    let is_fine = nodes[operator].word().is_some() || nodes[operator + 1..].iter().all(is_text);
    (!is_fine).then_some("put the value of the attribute in quotes")
}

fn is_formula(nodes: &[Node]) -> bool {
    let css = print::plain(nodes);
    parse_nth(&mut Parser::new(&mut ParserInput::new(&css))).is_ok()
}

fn check_names(nodes: &[Node], vouched_for: &[String], unknown: &mut Vec<Mistake>) {
    for (index, node) in nodes.iter().enumerate() {
        let colons = nodes[..index].iter().rev().take_while(|it| it.token == Token::Colon).count();
        let Some(word) = node.word().or(node.function()).filter(|_| colons > 0) else { continue };
        if word.starts_with('-') || vouched_for.contains(&word) {
            continue;
        }
        let (what, mark, other) =
            if colons == 1 { ("pseudo-class", ":", "::") } else { ("pseudo-element", "::", ":") };
        let name = if node.function().is_some() { word + "()" } else { word };
        let (what, condition) =
            (format!("{what} `{mark}{name}`"), format!("selector({mark}{name})"));
        if vocabulary::has(&format!("{mark}{name}")) {
            check_names(&node.children, vouched_for, unknown);
        } else if vocabulary::has(&format!("{other}{name}")) {
            let fix = format!("{other}{name}");
            let message = vocabulary::advice(&format!("unknown {what}"), Some(&fix), &condition);
            unknown.push(Mistake::new(&node.range, message));
        } else {
            let known = vocabulary::after(mark);
            unknown.push(vocabulary::unknown(&node.range, &what, &name, known, &condition));
        }
    }
}
