//! CSS tokens as a tree, with their places. It refuses what a browser would silently mend.

use std::ops::Range;

use cssparser::{ParseError, Parser, ParserInput, Token};

use crate::source::Mistake;

pub struct Node<'a> {
    /// A run-time value is one `Delim('$')` that covers its name or parentheses too.
    pub token: Token<'a>,
    pub range: Range<usize>,
    pub children: Vec<Node<'a>>,
}

impl<'a> Node<'a> {
    pub fn is_value(&self) -> bool {
        self.token == Token::Delim('$') && self.range.len() > 1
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

fn read<'a>(parser: &mut Parser<'a, '_>, text: &str, mistakes: &mut Vec<Mistake>) -> Vec<Node<'a>> {
    let mut nodes: Vec<Node> = Vec::new();
    loop {
        let start = parser.position().byte_index();
        let Ok(token) = parser.next_including_whitespace_and_comments().cloned() else {
            return nodes;
        };
        let opening = start..parser.position().byte_index();
        let mut children = Vec::new();
        let mut problem = flaw(&token, &text[opening.clone()]);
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
            (Token::WhiteSpace(_) | Token::Comment(_), _) => {}
            (Token::Ident(_) | Token::ParenthesisBlock, Some(last))
                if last.token == Token::Delim('$') && last.range == (start - 1..start) =>
            {
                last.range.end = range.end;
            }
            _ => nodes.push(Node { token, range, children }),
        }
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
