//! Explains a value that does not fit its grammar.
//!
//! The grammar may be older than the value. So it is an error only when the slip can be named.

use std::ops::Range;

use cssparser::Token;

use super::{ANYWHERE, grammar, is_valid, math};
use crate::Mistake;
use crate::tree::{Node, descendants, edited, range_of};
use crate::vocabulary::{self, advice, suggestions};

struct Finding {
    at: Range<usize>,
    fix: Option<String>,
    is_sure: bool,
}

struct Value<'n, 'a> {
    text: &'a str,
    property: &'n str,
    nodes: &'n [Node<'a>],
}

pub fn explain(text: &str, property: &str, nodes: &[Node]) -> Mistake {
    let (value, whole) = (Value { text, property, nodes }, range_of(nodes));
    let written = &text[whole.clone()];
    let mut problem = format!("`{written}` is not a value of `{property}`");
    let is_cramped = |node: &&Node| math::is_math(node) && math::lacks_operator(&node.children);
    if let Some(sum) = descendants(nodes).into_iter().find(is_cramped) {
        return Mistake::new(&sum.range, problem + "; `+` and `-` need a space on each side");
    }
    let finding =
        value.bad_color().or_else(|| value.misspelling()).or_else(|| value.missing_unit());
    let Finding { at, fix, is_sure } =
        finding.unwrap_or(Finding { at: whole, fix: None, is_sure: value.is_of_another_type() });
    if !is_sure {
        problem = format!("`{written}` is not a known value of `{property}`");
    }
    let message = advice(&problem, fix.as_deref(), &format!("({property}: {written})"));
    Mistake { at, message, is_error: is_sure }
}

impl Value<'_, '_> {
    /// The value with these edits, if that is valid.
    fn mended(&self, edits: impl IntoIterator<Item = (Range<usize>, String)>) -> Option<String> {
        Some(edited(self.text, range_of(self.nodes), edits))
            .filter(|it| is_valid(self.property, it))
    }

    fn bad_color(&self) -> Option<Finding> {
        let is_hash = |node: &&Node| matches!(node.token, Token::Hash(_) | Token::IDHash(_));
        let mut hashes = descendants(self.nodes).into_iter().filter(is_hash);
        let hash = hashes.find(|hash| !is_valid("color", hash.written))?;
        Some(Finding { at: hash.range.clone(), fix: None, is_sure: true })
    }

    /// A keyword, function or unit that is close to one that makes the value valid.
    fn misspelling(&self) -> Option<Finding> {
        let words = grammar::words(self.property);
        descendants(self.nodes).into_iter().find_map(|node| {
            let (word, known): (_, Vec<_>) = match &node.token {
                Token::Ident(word) => {
                    let keywords = words.iter().copied().filter(|it| !it.ends_with('('));
                    (word, keywords.chain(ANYWHERE.split(' ')).collect())
                }
                Token::Function(name) => {
                    let functions = words.iter().filter_map(|it| it.strip_suffix('('));
                    (name, functions.chain(math::functions()).chain(["url"]).collect())
                }
                Token::Dimension { unit, .. } => (unit, math::units().collect()),
                _ => return None,
            };
            let end = node.range.start + node.written.trim_end_matches('(').len();
            let at = end.checked_sub(word.len())?..end;
            self.text.get(at.clone()).filter(|written| **written == **word)?;
            let word = word.to_ascii_lowercase();
            if known.contains(&word.as_str()) {
                return None;
            }
            let mut close = suggestions(&word, known.into_iter()).into_iter();
            let fix = close.find(|it| self.mended([(at.clone(), it.word.into())]).is_some())?;
            // Properties often gain the keywords and functions of others.
            let is_in_use = match node.token {
                Token::Ident(_) => vocabulary::is_keyword(&word),
                Token::Function(_) => vocabulary::is_keyword(&(word + "(")),
                _ => false,
            };
            Some(Finding { at, fix: Some(fix.word.into()), is_sure: fix.is_sure && !is_in_use })
        })
    }

    /// `10` or `10 px`, for `10px`.
    fn missing_unit(&self) -> Option<Finding> {
        let all = descendants(self.nodes);
        let is_number = |node: &Node| matches!(node.token, Token::Number { .. });
        let is_unit = |node: &Node| node.is('%') || math::units().any(|unit| node.is_word(unit));
        let gaps = all.windows(2).filter(|pair| is_number(pair[0]) && is_unit(pair[1]));
        let gaps = gaps.map(|pair| (pair[0].range.end..pair[1].range.start, String::new()));
        let numbers: Vec<_> =
            all.iter().filter(|node| is_number(node) && node.written != "0").collect();
        let with_unit = |unit: &str| {
            let edit = |node: &&&Node| (node.range.end..node.range.end, unit.to_owned());
            let each = || numbers.iter().take(8).find_map(|number| self.mended([edit(number)]));
            self.mended(numbers.iter().map(edit)).or_else(each)
        };
        let fix =
            self.mended(gaps).or_else(|| ["px", "s", "deg"].into_iter().find_map(with_unit))?;
        Some(Finding { at: range_of(self.nodes), fix: Some(fix), is_sure: true })
    }

    /// `color: 12px`, `width: #fff` or `display: "flex"`.
    fn is_of_another_type(&self) -> bool {
        let [only] = self.nodes else { return false };
        match &only.token {
            Token::Dimension { unit, .. } => math::units().any(|it| it.eq_ignore_ascii_case(unit)),
            Token::QuotedString(_) => !is_valid(self.property, "normal"),
            Token::Percentage { .. } => !is_valid(self.property, "1px"),
            Token::Number { .. } | Token::Hash(_) | Token::IDHash(_) => true,
            _ => false,
        }
    }
}
