//! Finds the tags in a document's head, however an editor or a minifier has spelt them.

use std::ops::Range;

/// Elements in which a `<title>`, a `<meta>` or a `</head>` does not count.
const OPAQUE: [&str; 5] = ["noscript", "script", "style", "template", "title"];

/// A tag. Its texts are as they were written, with their entities.
pub struct HeadElement<'a> {
    /// An end tag's starts with its slash.
    name: &'a str,
    attributes: Vec<(&'a str, &'a str)>,
    /// The content of an [opaque](OPAQUE) element.
    pub text: &'a str,
    pub range: Range<usize>,
}

impl<'a> HeadElement<'a> {
    pub fn is(&self, name: &str) -> bool {
        self.name.eq_ignore_ascii_case(name)
    }

    pub fn attribute(&self, name: &str) -> Option<&'a str> {
        self.attributes.iter().find(|it| it.0.eq_ignore_ascii_case(name)).map(|it| it.1)
    }
}

/// The tags of `html` in order, up to the first that is never closed.
pub fn head_elements(html: &str) -> impl Iterator<Item = HeadElement<'_>> {
    let mut rest = html;
    std::iter::from_fn(move || {
        rest = &rest[rest.find('<')?..];
        while rest.starts_with("<!--") {
            (_, rest) = rest[2..].split_once("-->")?;
            rest = &rest[rest.find('<')?..];
        }
        let start = html.len() - rest.len();
        rest = &rest[1..];
        let name = take_until(&mut rest, |letter| is_blank(letter) || letter == '/');
        let attributes = take_attributes(&mut rest)?;
        let mut text = "";
        if OPAQUE.iter().any(|opaque| opaque.eq_ignore_ascii_case(name)) {
            let ends = |at: &usize| {
                rest.get(at + 2..at + 2 + name.len())
                    .is_some_and(|it| it.eq_ignore_ascii_case(name))
            };
            (text, rest) = rest.split_at(rest.match_indices("</").map(|it| it.0).find(ends)?);
            (_, rest) = rest.split_once('>')?;
        }
        Some(HeadElement { name, attributes, text, range: start..html.len() - rest.len() })
    })
}

/// Takes all up to the end of the tag.
fn take_attributes<'a>(rest: &mut &'a str) -> Option<Vec<(&'a str, &'a str)>> {
    let mut attributes = Vec::new();
    loop {
        *rest = rest.trim_start_matches(|letter| is_blank(letter) || letter == '/');
        if rest.chars().next()? == '>' {
            *rest = &rest[1..];
            return Some(attributes);
        }
        let name = take_until(rest, |letter| is_blank(letter) || matches!(letter, '/' | '='));
        let mut value = "";
        if let Some(after) = rest.trim_ascii_start().strip_prefix('=') {
            *rest = after.trim_ascii_start();
            match rest.chars().next()? {
                quote @ ('"' | '\'') => (value, *rest) = rest[1..].split_once(quote)?,
                '>' => {}
                _ => value = take_until(rest, is_blank),
            }
        }
        attributes.push((name, value));
    }
}

/// Takes one character, and those after it up to a `>` or one that `ends`.
fn take_until<'a>(rest: &mut &'a str, ends: impl Fn(char) -> bool) -> &'a str {
    let end = rest.char_indices().skip(1).find(|&(_, letter)| letter == '>' || ends(letter));
    let taken;
    (taken, *rest) = rest.split_at(end.map_or(rest.len(), |(at, _)| at));
    taken
}

fn is_blank(letter: char) -> bool {
    letter.is_ascii_whitespace()
}
