//! Writes tokens as they were written, on one line that cannot end the `<style>` around it.

use std::collections::BTreeMap;

use cssparser::{ToCss, Token};

use crate::tree::Node;

/// What to write in place of some nodes, by where each starts.
pub type Edits = BTreeMap<usize, String>;

pub fn plain(nodes: &[Node]) -> String {
    edited(nodes, &Edits::new())
}

pub fn edited(nodes: &[Node], edits: &Edits) -> String {
    let mut css = String::new();
    write(nodes, edits, |_| false, &mut css);
    css
}

/// Also leaves out the spaces around those of `nodes` that are `is_tight`.
pub fn tight(nodes: &[Node], edits: &Edits, is_tight: fn(&Node) -> bool) -> String {
    let mut css = String::new();
    write(nodes, edits, is_tight, &mut css);
    css
}

fn write(nodes: &[Node], edits: &Edits, is_tight: fn(&Node) -> bool, css: &mut String) {
    for (index, node) in nodes.iter().enumerate() {
        if let Some(last) = nodes[..index].last() {
            let is_needed = !is_tight(last) && !is_tight(node);
            let is_comment = last.range.end < node.range.start;
            let could_be_markup =
                css.ends_with('<') && (is_comment || node.is('/') || node.is('!'));
            if (node.is_spaced && is_needed) || could_be_markup {
                css.push(' ');
            } else if is_comment && is_needed {
                css.push_str("/**/");
            }
        }
        match edits.get(&node.range.start) {
            Some(replacement) => css.push_str(replacement),
            None => write_node(node, edits, css),
        }
    }
}

fn write_node(node: &Node, edits: &Edits, css: &mut String) {
    css.push_str(&token(node));
    let close = match node.token {
        Token::Function(_) | Token::ParenthesisBlock => ')',
        Token::SquareBracketBlock => ']',
        Token::CurlyBracketBlock => '}',
        _ => return,
    };
    // The spacing of a custom property's value shows in `getPropertyValue` and to style queries.
    if node.children.first().is_some_and(|first| first.is_spaced) {
        css.push(' ');
    }
    write(&node.children, edits, |_| false, css);
    if node.ends_spaced {
        css.push(' ');
    }
    css.push(close);
}

fn token(node: &Node) -> String {
    let written = node.written;
    let mut css = if node.is('\\') {
        // Only a line break follows a lone backslash, and anything else would be escaped by it.
        String::from("\\\\")
    } else if written.contains(['\n', '\r', '\x0c', '\0']) || written.ends_with('\\') {
        node.token.to_css_string()
    } else {
        written.into()
    };
    if ends_in_open_escape(&css) {
        css.push(' ');
    }
    css.replace("</", "<\\/").replace("<!--", "<\\!--")
}

/// `\31` swallows one space after it, so it must bring its own.
fn ends_in_open_escape(css: &str) -> bool {
    let before_digits = css.trim_end_matches(|letter: char| letter.is_ascii_hexdigit());
    let backslashes = before_digits.len() - before_digits.trim_end_matches('\\').len();
    (1..=6).contains(&(css.len() - before_digits.len())) && backslashes % 2 == 1
}
