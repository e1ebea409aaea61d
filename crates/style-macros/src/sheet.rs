//! Walks the rules of a macro call, checks each, and writes the sheet that `lightningcss` compiles.

use std::ops::Range;

use cssparser::Token;

use crate::compile::{self, CLASS, HASH};
use crate::declaration::{ANY_PLACE, Declaration, Place};
use crate::prelude;
use crate::properties::suggestion;
use crate::source::Mistake;
use crate::tree::{self, Node, descendants, edited, range_of};

/// At-rules that hold what the block around them holds.
const GROUPS: [&str; 6] = ["media", "supports", "container", "layer", "scope", "starting-style"];

/// At-rules that define something for the whole page.
const DEFINITIONS: [&str; 8] = [
    "font-face",
    "font-feature-values",
    "font-palette-values",
    "counter-style",
    "page",
    "position-try",
    "property",
    "view-transition",
];

#[derive(Clone, Copy, PartialEq)]
pub enum Kind {
    Class,
    Global,
}

/// What a block holds.
#[derive(Clone, Copy, PartialEq)]
enum Content {
    Rules,
    /// With nested rules.
    Declarations,
    Frames,
}

pub struct Sheet {
    pub css: String,
    /// Each run-time value. The one at index `n` is the property `--HASH-n`.
    pub values: Vec<(Range<usize>, Place)>,
    pub mistakes: Vec<Mistake>,
}

struct Walker<'a> {
    text: &'a str,
    kind: Kind,
    /// Its `css` has only the keyframes, until the walk ends.
    sheet: Sheet,
    /// The names of a class's own keyframes.
    animations: Vec<&'a str>,
    /// The words in the conditions of the `@supports` rules around the walker.
    vouched_for: Vec<String>,
    depth: usize,
}

pub fn read(text: &str, kind: Kind) -> Sheet {
    let mut sheet = Sheet { css: String::new(), values: Vec::new(), mistakes: Vec::new() };
    let nodes = tree::parse(text, &mut sheet.mistakes);
    if !sheet.mistakes.is_empty() {
        sheet.mistakes.truncate(1);
        return sheet;
    }
    let animations = nodes
        .windows(2)
        .filter(|pair| kind == Kind::Class && at_rule(&pair[0]).is_some_and(|it| it == "keyframes"))
        .map(|pair| &text[pair[1].range.clone()])
        .collect();
    let mut walker = Walker { text, kind, sheet, animations, vouched_for: Vec::new(), depth: 0 };
    let rules = match kind {
        Kind::Class => format!(".{CLASS}{{{}}}", walker.block(&nodes, Content::Declarations)),
        Kind::Global => walker.block(&nodes, Content::Rules),
    };
    walker.sheet.css += &rules;
    walker.sheet
}

fn at_rule(node: &Node) -> Option<String> {
    match &node.token {
        Token::AtKeyword(name) => Some(name.to_ascii_lowercase()),
        _ => None,
    }
}

impl Walker<'_> {
    fn block(&mut self, nodes: &[Node], content: Content) -> String {
        self.depth += 1;
        let ends = |node: &Node| matches!(node.token, Token::Semicolon | Token::CurlyBracketBlock);
        let mut css = String::new();
        for item in nodes.split_inclusive(ends) {
            let written = match item {
                [] | [Node { token: Token::Semicolon, .. }] => continue,
                [prelude @ .., block @ Node { token: Token::CurlyBracketBlock, .. }] => {
                    self.rule(prelude, block, content)
                }
                [item @ .., Node { token: Token::Semicolon, .. }] | item => {
                    self.statement(item, content)
                }
            };
            match written {
                Ok(written) => css += &written,
                Err(mistake) => self.sheet.mistakes.push(mistake),
            }
        }
        self.depth -= 1;
        css
    }

    fn statement(&mut self, item: &[Node], content: Content) -> Result<String, Mistake> {
        let range = range_of(item);
        let problem = match (item.first().and_then(at_rule).as_deref(), item) {
            (Some("layer"), _) if content == Content::Rules => {
                return Ok(format!("{};", &self.text[range]));
            }
            (Some("import"), _) => "`@import` is not supported; load the sheet with a `<link>`",
            (Some("charset" | "namespace"), _) => "this at-rule is not supported",
            (Some(_), _) => "expected a block in braces after this",
            _ if content != Content::Declarations => "expected a rule: `selector { ... }`",
            (_, [name, colon, value @ ..])
                if name.word().is_some() && colon.token == Token::Colon =>
            {
                return self.declaration(&Declaration { text: self.text, name, value });
            }
            _ => "expected `property: value`",
        };
        Err(Mistake::new(&range, problem))
    }

    fn declaration(&mut self, declaration: &Declaration) -> Result<String, Mistake> {
        let name = declaration.name.word().unwrap_or_default();
        let checked =
            if self.vouched_for.contains(&name) { Ok(Vec::new()) } else { declaration.check() };
        let mut places = checked.as_deref().unwrap_or_default().iter();
        let is_animation = name.ends_with("animation") || name.ends_with("animation-name");
        let mut edits = Vec::new();
        for node in descendants(declaration.value) {
            let (range, written) = (node.range.clone(), &self.text[node.range.clone()]);
            if node.is_value() && self.kind == Kind::Global {
                let message = "a global style has no element to hold a value; \
                               use `var(--name)`, and set `style:--name` on one";
                return Err(Mistake::new(&range, message));
            } else if node.is_value() {
                edits.push((range.clone(), format!("var(--{HASH}-{})", self.sheet.values.len())));
                self.sheet.values.push((range, *places.next().unwrap_or(&ANY_PLACE)));
            } else if is_animation && node.word().is_some() && self.animations.contains(&written) {
                edits.push((range, format!("{written}-{HASH}")));
            }
        }
        checked?;
        let value = edited(self.text, range_of(declaration.value), edits);
        Ok(format!("{}: {value};", &self.text[declaration.name.range.clone()]))
    }

    fn rule(
        &mut self,
        prelude: &[Node],
        block: &Node,
        content: Content,
    ) -> Result<String, Mistake> {
        let Some(first) = prelude.first() else {
            return Err(Mistake::new(&block.range, "expected a selector before this block"));
        };
        let range = range_of(prelude);
        let written = &self.text[range.clone()];
        let is_declaration = |pair: &[Node]| {
            first.word().is_some()
                && pair[0].token == Token::Colon
                && pair[0].range.end < pair[1].range.start
        };
        if prelude.get(1..3).is_some_and(is_declaration) {
            return Err(Mistake::new(&range, "a declaration needs a `;` before the next rule"));
        }
        if let Some(value) = descendants(prelude).into_iter().find(|node| node.is_value()) {
            return Err(Mistake::new(&value.range, "a value can stand only in a declaration"));
        }
        let name = at_rule(first);
        let outer_words = self.vouched_for.len();
        let inner = match name.as_deref() {
            None => Content::Declarations,
            Some("keyframes") => Content::Frames,
            Some(name) if GROUPS.contains(&name) => content,
            Some(name) => return self.definition(name, first, block, content),
        };
        let verdict = if content == Content::Frames {
            prelude::check_frame(prelude)
        } else {
            let is_nested = content == Content::Declarations && inner != Content::Frames;
            prelude::check(self.text, prelude, is_nested, &self.vouched_for)
        };
        self.sheet.mistakes.extend(verdict.err());
        if name.is_some_and(|name| name == "supports") {
            let words =
                descendants(prelude).into_iter().filter_map(|it| it.word().or(it.function()));
            self.vouched_for.extend(words);
        }
        let body = self.block(&block.children, inner);
        self.vouched_for.truncate(outer_words);
        match (inner, content, prelude) {
            (Content::Frames, Content::Declarations, [_, name])
                if self.kind == Kind::Class && self.depth == 1 && name.word().is_some() =>
            {
                self.sheet.css += &format!("{written}-{HASH}{{{body}}}");
                Ok(String::new())
            }
            (Content::Frames, Content::Declarations, _) => {
                Err(Mistake::new(&range, "write `@keyframes name` outside all other rules"))
            }
            _ => Ok(format!("{written}{{{body}}}")),
        }
    }

    /// These hold descriptors, not properties, and only their syntax is checked.
    fn definition(
        &self,
        name: &str,
        keyword: &Node,
        block: &Node,
        content: Content,
    ) -> Result<String, Mistake> {
        let whole = &self.text[keyword.range.start..block.range.end];
        let verdict = if !DEFINITIONS.contains(&name) {
            let known = GROUPS.into_iter().chain(DEFINITIONS).chain(["keyframes"]);
            Err(format!("unknown at-rule `@{name}`{}", suggestion(name, known).unwrap_or_default()))
        } else if content != Content::Rules {
            Err(format!("`@{name}` is for the whole page; write it at the top of a `global_css!`"))
        } else if descendants(&block.children).into_iter().any(Node::is_value) {
            Err(format!("`@{name}` cannot have a run-time value"))
        } else {
            compile::check(whole, &[name.into()])
        };
        verdict.map(|()| whole.into()).map_err(|message| Mistake::new(&keyword.range, message))
    }
}
