//! CSS tokens as a tree, with their places. It refuses what a browser would silently mend.

use std::ops::Range;

use cssparser::{ParseError, Parser, ParserInput, Token};

use crate::Mistake;

pub struct Node<'a> {
    /// A run-time value is one `Delim('$')` that covers its sign, and its name or parentheses.
    pub token: Token<'a>,
    pub range: Range<usize>,
    /// The token as it was written. Of a function or a block, it is what opens it.
    pub written: &'a str,
    /// Whether white space stands before it.
    pub is_spaced: bool,
    /// Whether white space or a comment stands before the bracket that closes it.
    pub ends_spaced: bool,
    pub children: Vec<Node<'a>>,
}

impl<'a> Node<'a> {
    pub fn is_value(&self) -> bool {
        self.token == Token::Delim('$') && self.range.len() > 1
    }

    pub fn is_signed_value(&self) -> bool {
        self.is_value() && self.written != "$"
    }

    /// The `$name` or `$(...)` of a run-time value, without its sign.
    pub fn value_range(&self) -> Range<usize> {
        self.range.start + usize::from(self.is_signed_value())..self.range.end
    }

    pub fn is(&self, mark: char) -> bool {
        self.token == Token::Delim(mark)
    }

    pub fn is_word(&self, word: &str) -> bool {
        matches!(&self.token, Token::Ident(own) if own.eq_ignore_ascii_case(word))
    }

    /// The name of an at-rule, in lower case.
    pub fn at_rule(&self) -> Option<String> {
        match &self.token {
            Token::AtKeyword(name) => Some(name.to_ascii_lowercase()),
            _ => None,
        }
    }

    /// The name of an identifier, in lower case.
    pub fn word(&self) -> Option<String> {
        match &self.token {
            Token::Ident(word) => Some(word.to_ascii_lowercase()),
            _ => None,
        }
    }

    /// The name of a function, in lower case.
    pub fn function(&self) -> Option<String> {
        match &self.token {
            Token::Function(name) => Some(name.to_ascii_lowercase()),
            _ => None,
        }
    }
}

/// The nodes and all inside them, in the order of the text.
pub fn descendants<'n, 'a>(nodes: &'n [Node<'a>]) -> Vec<&'n Node<'a>> {
    nodes.iter().flat_map(|node| [node].into_iter().chain(descendants(&node.children))).collect()
}

/// The parts between commas.
pub fn list<'n, 'a>(nodes: &'n [Node<'a>]) -> impl Iterator<Item = &'n [Node<'a>]> {
    nodes.split(|node| node.token == Token::Comma)
}

pub fn range_of(nodes: &[Node]) -> Range<usize> {
    nodes.first().zip(nodes.last()).map_or(0..0, |(first, last)| first.range.start..last.range.end)
}

/// A part of `text`, with some ranges inside it replaced. They are given in order.
pub fn edited(
    text: &str,
    part: Range<usize>,
    edits: impl IntoIterator<Item = (Range<usize>, String)>,
) -> String {
    let (mut result, mut from) = (String::new(), part.start);
    for (range, replacement) in edits {
        result.push_str(&text[from..range.start]);
        result.push_str(&replacement);
        from = range.end;
    }
    result + &text[from..part.end]
}

/// Leaves out white space and comments.
pub fn parse<'a>(text: &'a str, mistakes: &mut Vec<Mistake>) -> Vec<Node<'a>> {
    read(&mut Parser::new(&mut ParserInput::new(text)), text, mistakes)
}

fn read<'a>(
    parser: &mut Parser<'a, '_>,
    text: &'a str,
    mistakes: &mut Vec<Mistake>,
) -> Vec<Node<'a>> {
    let mut nodes: Vec<Node> = Vec::new();
    let mut is_spaced = false;
    loop {
        let start = parser.position().byte_index();
        let Ok(token) = parser.next_including_whitespace_and_comments().cloned() else {
            return nodes;
        };
        let opening = start..parser.position().byte_index();
        let mut children = Vec::new();
        let written = &text[opening.clone()];
        let mut problem = flaw(&token, written);
        if matches!(
            token,
            Token::Function(_)
                | Token::ParenthesisBlock
                | Token::SquareBracketBlock
                | Token::CurlyBracketBlock
        ) {
            let inner_end = parser.parse_nested_block(|inner| {
                children = read(inner, text, mistakes);
                Ok::<_, ParseError<()>>(inner.position())
            });
            if inner_end.is_ok_and(|end| end == parser.position()) {
                problem = Some("this bracket is never closed");
            }
        }
        mistakes.extend(problem.map(|message| Mistake::new(&opening, message)));
        let range = start..parser.position().byte_index();
        match (&token, nodes.last_mut()) {
            (Token::WhiteSpace(_), _) => is_spaced = true,
            (Token::Comment(_), _) => {}
            (Token::Ident(_) | Token::ParenthesisBlock, Some(last))
                if last.token == Token::Delim('$') && last.range == (start - 1..start) =>
            {
                last.range.end = range.end;
                take_sign(&mut nodes);
            }
            _ => {
                let is_spaced = std::mem::take(&mut is_spaced);
                let ends_spaced =
                    children.last().map_or(opening.end, |it: &Node| it.range.end) + 1 < range.end;
                nodes.push(Node { token, range, written, is_spaced, ends_spaced, children });
            }
        }
    }
}

/// Makes one node of `-$gap`.
fn take_sign(nodes: &mut Vec<Node>) {
    if let [.., sign, value] = &mut nodes[..]
        && (sign.is('-') || sign.is('+'))
        && sign.range.end == value.range.start
    {
        (sign.token, sign.range.end) = (Token::Delim('$'), value.range.end);
        nodes.pop();
    }
}

fn flaw(token: &Token, written: &str) -> Option<&'static str> {
    Some(match token {
        Token::BadString(_) => "this string is not closed on its line",
        Token::QuotedString(_) if written.len() < 2 || !written.ends_with(&written[..1]) => {
            "this string is never closed"
        }
        Token::Comment(_) if !written.ends_with("*/") => "this comment is never closed",
        Token::UnquotedUrl(address) | Token::BadUrl(address) if address.starts_with('$') => {
            "a value cannot stand inside `url()`; write `$(url(address))`"
        }
        Token::BadUrl(_) => "this address needs quotes: `url(\"...\")`",
        Token::UnquotedUrl(_) if !written.ends_with(')') => "this bracket is never closed",
        Token::CloseParenthesis | Token::CloseSquareBracket | Token::CloseCurlyBracket => {
            "this bracket closes nothing"
        }
        _ => return None,
    })
}
