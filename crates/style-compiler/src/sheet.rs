//! Walks the rules of a macro call, checks each, and writes them without nesting.

use std::ops::Range;

use cssparser::Token;

use crate::animation::{self, Animations, is_keyframes};
use crate::declaration::{ANY_PLACE, Declaration};
use crate::items::{is_custom, items, lacks_semicolon, verbatim};
use crate::nesting::Parent;
use crate::print::{self, Edits};
use crate::tree::{self, Node, descendants, range_of};
use crate::vocabulary::{self, is_among};
use crate::{CLASS, HASH, Kind, Mistake, Place, prefix, prelude, selector};

/// At-rules that hold what the block around them holds.
const GROUPS: &str = "media supports container layer scope starting-style document -moz-document";

#[derive(Default)]
pub struct Sheet {
    pub css: String,
    /// Each run-time value. The one at index `n` is the property `--HASH-n`.
    pub values: Vec<(Range<usize>, Place)>,
    pub mistakes: Vec<Mistake>,
}

/// What a block holds.
#[derive(Clone, Copy)]
enum Content<'p> {
    Rules,
    /// The declarations of these elements, and nested rules.
    Nested(&'p Parent),
    /// The same, where nesting has no flat form. That is mostly inside `@scope`, and a browser that
    /// has `@scope` has nesting.
    Unflattened,
    Frames,
    Frame,
}

impl<'p> Content<'p> {
    fn parent(self) -> Option<&'p Parent> {
        match self {
            Self::Nested(parent) => Some(parent),
            _ => None,
        }
    }
}

/// The output of one block. Declarations stay where they are among the nested rules.
struct Block<'p> {
    content: Content<'p>,
    css: String,
    declarations: Vec<String>,
}

impl Block<'_> {
    fn push_rule(&mut self, rule: &str) {
        if !self.declarations.is_empty() {
            let declarations = std::mem::take(&mut self.declarations).join(";");
            self.css += &match self.content {
                Content::Nested(parent) => format!("{}{{{declarations}}}", parent.css()),
                Content::Unflattened if !rule.is_empty() => declarations + ";",
                _ => declarations,
            };
        }
        self.css += rule;
    }
}

struct Walker<'a> {
    text: &'a str,
    kind: Kind,
    /// Its `css` has only a class's keyframes, until the walk ends.
    sheet: Sheet,
    animations: Animations,
    /// The words in the conditions of the `@supports` rules around the walker.
    vouched_for: Vec<String>,
    /// How many blocks are around the walker, and how many of them are style rules.
    depth: usize,
    style_depth: usize,
}

pub fn read(text: &str, kind: Kind) -> Sheet {
    let mut sheet = Sheet::default();
    // A byte order mark is no part of the first name. Spaces keep the places of the rest.
    let unmarked = text.strip_prefix('\u{feff}').map(|rest| format!("   {rest}"));
    let text = unmarked.as_deref().unwrap_or(text);
    let nodes = tree::parse(text, &mut sheet.mistakes);
    if !sheet.mistakes.is_empty() {
        sheet.mistakes.truncate(1);
        return sheet;
    }
    let class = Parent::only(format!(".{CLASS}"));
    let (content, animations, style_depth) = match kind {
        Kind::Class => (Content::Nested(&class), Animations::of(&nodes), 1),
        Kind::Global => (Content::Rules, Animations::default(), 0),
    };
    let vouched_for = Vec::new();
    let mut walker = Walker { text, kind, sheet, animations, vouched_for, depth: 0, style_depth };
    let rules = walker.block(&nodes, content);
    walker.sheet.css += &rules;
    walker.sheet
}

impl Walker<'_> {
    fn block(&mut self, nodes: &[Node], content: Content) -> String {
        self.depth += 1;
        let mut block = Block { content, css: String::new(), declarations: Vec::new() };
        let items = items(nodes);
        let prefixed: Vec<_> = items
            .iter()
            .filter_map(|item| item[0].word())
            .filter(|it| it.starts_with('-') && !it.starts_with("--"))
            .collect();
        for item in items {
            let rule = match item {
                [prelude @ .., inner]
                    if inner.token == Token::CurlyBracketBlock && !is_custom(item) =>
                {
                    self.rule(prelude, inner, content)
                }
                [name, colon, value @ ..]
                    if name.word().is_some()
                        && colon.token == Token::Colon
                        && matches!(
                            content,
                            Content::Nested(_) | Content::Unflattened | Content::Frame
                        ) =>
                {
                    let declaration = Declaration::new(self.text, name, value);
                    self.declaration(&declaration, &prefixed, &mut block)
                }
                _ => self.statement(item, content),
            };
            match rule {
                Ok(rule) if rule.is_empty() => {}
                Ok(rule) => block.push_rule(&rule),
                Err(mistake) => self.sheet.mistakes.push(mistake),
            }
        }
        self.depth -= 1;
        block.push_rule("");
        block.css
    }

    fn note(&mut self, verdict: Result<(), Mistake>) {
        self.sheet.mistakes.extend(verdict.err());
    }

    fn statement(&mut self, item: &[Node], content: Content) -> Result<String, Mistake> {
        let problem = match item[0].at_rule().as_deref() {
            // The text is Rust's, and is decoded already.
            Some("charset") => return Ok(String::new()),
            Some("import") => "`@import` is not supported; load the sheet with a `<link>`",
            Some("namespace") => {
                "`@namespace` is not supported; write `*|name`, or load the sheet with a `<link>`"
            }
            Some(name) if name != "layer" && (is_among(name, GROUPS) || is_keyframes(name)) => {
                "expected a block in braces after this"
            }
            Some(name) => {
                self.check_at_rule(name, item)?;
                return Ok(print::plain(item) + ";");
            }
            None if matches!(content, Content::Rules | Content::Frames) => {
                "expected a rule: `selector { ... }`"
            }
            None => "expected `property: value`",
        };
        Err(Mistake::new(&range_of(item), problem))
    }

    /// Adds the declaration to `block`, and gives a rule that must follow it.
    /// `prefixed` has the prefixed properties that the author wrote in the block.
    fn declaration(
        &mut self,
        declaration: &Declaration,
        prefixed: &[String],
        block: &mut Block,
    ) -> Result<String, Mistake> {
        let Declaration { name, value, .. } = declaration;
        let mut places = Vec::new();
        if !self.vouched_for.contains(name) {
            places = declaration.check(&mut self.sheet.mistakes);
        }
        let mut edits = Edits::new();
        for (index, hole) in descendants(value).into_iter().filter(|it| it.is_value()).enumerate() {
            if self.kind == Kind::Global {
                let message = "a global style has no element to hold a value; \
                               use `var(--name)`, and set `style:--name` on one";
                return Err(Mistake::new(&hole.range, message));
            }
            let variable = format!("var(--{HASH}-{})", self.sheet.values.len());
            let signed =
                if hole.written == "-" { format!("calc(-1*{variable})") } else { variable };
            edits.insert(hole.range.start, signed);
            self.sheet.values.push((hole.value_range(), *places.get(index).unwrap_or(&ANY_PLACE)));
        }
        self.animations.rename(declaration.property, value, &mut edits);

        let end = if declaration.is_important { "!important" } else { "" };
        for (twin, value) in prefix::twins(name, value, &edits) {
            if !prefixed.contains(&twin) {
                block.declarations.push(format!("{twin}:{value}{end}"));
            }
        }
        let property = print::plain(std::slice::from_ref(declaration.property));
        // Older browsers read an empty custom property only with a space.
        let css = if value.is_empty() { " ".into() } else { print::edited(value, &edits) };
        block.declarations.push(format!("{property}:{css}{end}"));
        Ok(match (block.content, prefix::transition(name, value, &edits)) {
            (Content::Nested(parent), Some((condition, value))) => {
                format!("@supports {condition}{{{}{{{name}:{value}{end}}}}}", parent.css())
            }
            (Content::Unflattened, Some((condition, value))) => {
                format!("@supports {condition}{{&{{{name}:{value}{end}}}}}")
            }
            _ => String::new(),
        })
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
        if lacks_semicolon(prelude) {
            let message = "a declaration needs a `;` before the next rule";
            return Err(Mistake::new(&range_of(prelude), message));
        }
        if let Some(value) = descendants(prelude).into_iter().find(|node| node.is_value()) {
            return Err(Mistake::new(&value.range, "a value can stand only in a declaration"));
        }
        match content {
            Content::Rules | Content::Nested(_) | Content::Unflattened => {}
            Content::Frames => {
                self.note(prelude::check_frame(prelude));
                let body = self.block(&block.children, Content::Frame);
                return Ok(format!("{}{{{body}}}", print::plain(prelude)));
            }
            Content::Frame => {
                let message = "a keyframe holds only declarations, so this rule is left out";
                return Err(Mistake::warning(&range_of(prelude), message));
            }
        }
        match first.at_rule() {
            None => Ok(self.style_rule(prelude, block, content)),
            Some(name) if is_keyframes(&name) => self.keyframes(prelude, block),
            Some(name) if is_among(&name, GROUPS) => Ok(self.group(&name, prelude, block, content)),
            Some(name) => self.definition(&name, prelude, block),
        }
    }

    fn style_rule(&mut self, prelude: &[Node], block: &Node, content: Content) -> String {
        self.note(selector::check(prelude, !matches!(content, Content::Rules), &self.vouched_for));
        self.style_depth += 1;
        let css = if matches!(content, Content::Unflattened) {
            format!("{}{{{}}}", print::plain(prelude), self.block(&block.children, content))
        } else if let Some(parent) = content.parent().filter(|it| !it.can_flatten(prelude)) {
            let body = self.block(&block.children, Content::Unflattened);
            format!("{}{{{}{{{body}}}}}", parent.css(), print::plain(prelude))
        } else {
            let own = Parent::nested(content.parent(), prelude, &mut self.sheet.mistakes);
            self.block(&block.children, Content::Nested(&own))
        };
        self.style_depth -= 1;
        css
    }

    fn group(&mut self, name: &str, prelude: &[Node], block: &Node, content: Content) -> String {
        self.note(prelude::check(name, prelude, &self.vouched_for));
        let outer_words = self.vouched_for.len();
        let head = match (name, prelude, content) {
            ("supports", ..) => {
                let name_of = |node: &Node| node.word().or(node.function()).or(node.at_rule());
                self.vouched_for.extend(descendants(&prelude[1..]).into_iter().filter_map(name_of));
                prefix::condition(prelude)
            }
            ("scope", [_, root, ..], Content::Nested(parent))
                if root.token == Token::ParenthesisBlock =>
            {
                let own = Parent::nested(Some(parent), &root.children, &mut self.sheet.mistakes);
                print::edited(prelude, &[(root.range.start, format!("({})", own.css()))].into())
            }
            _ => print::plain(prelude),
        };
        let body = self
            .block(&block.children, if name == "scope" { Content::Unflattened } else { content });
        self.vouched_for.truncate(outer_words);
        format!("{head}{{{body}}}")
    }

    fn keyframes(&mut self, prelude: &[Node], block: &Node) -> Result<String, Mistake> {
        let body = self.block(&block.children, Content::Frames);
        let own_name = match prelude {
            [_, name] => animation::own_name(name).map(|own| (name.range.start, own)),
            _ => None,
        };
        let problem = match own_name {
            None => "expected one name after `@keyframes`",
            Some(_) if self.style_depth == 0 => {
                return Ok(format!("{}{{{body}}}", print::plain(prelude)));
            }
            Some(edit) if self.kind == Kind::Class && self.depth == 1 => {
                self.sheet.css += &format!("{}{{{body}}}", print::edited(prelude, &[edit].into()));
                return Ok(String::new());
            }
            Some(_) => "write `@keyframes name` outside all other rules",
        };
        Err(Mistake::new(&range_of(prelude), problem))
    }

    /// These hold descriptors, not properties, and only their syntax is checked.
    fn definition(
        &mut self,
        name: &str,
        prelude: &[Node],
        block: &Node,
    ) -> Result<String, Mistake> {
        self.check_at_rule(name, prelude)?;
        if let Some(value) = descendants(&block.children).into_iter().find(|it| it.is_value()) {
            return Err(Mistake::new(
                &value.range,
                format!("`@{name}` cannot have a run-time value"),
            ));
        }
        if name == "property" {
            self.note(prelude::check_property(&prelude[0], block));
        }
        Ok(format!("{}{{{}}}", print::plain(prelude), verbatim(&block.children)))
    }

    /// Checks an at-rule that only the whole page can have.
    fn check_at_rule(&mut self, name: &str, prelude: &[Node]) -> Result<(), Mistake> {
        let at = &prelude[0].range;
        let rule = format!("@{name}");
        let is_vouched_for = self.vouched_for.iter().any(|word| word == name);
        if !vocabulary::has(&rule) && !name.starts_with('-') && !is_vouched_for {
            let (what, condition) = (format!("at-rule `{rule}`"), format!("at-rule({rule})"));
            let mistake = vocabulary::unknown(at, &what, name, vocabulary::after("@"), &condition);
            if mistake.is_error {
                return Err(mistake);
            }
            self.sheet.mistakes.push(mistake);
        }
        if self.style_depth == 0 {
            return Ok(());
        }
        let message = format!("`{rule}` cannot be nested; write it at the top of a `global_css!`");
        Err(Mistake::new(at, message))
    }
}
