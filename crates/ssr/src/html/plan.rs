//! Compiles a template, once, into runs of finished HTML and the steps between them.

use std::cell::RefCell;
use std::collections::BTreeMap;
use std::sync::{Mutex, PoisonError};

use hence_runtime::host::{HoleKind, Template, Token};

use super::escape;
use super::tag::{Part, Source, Tag};

/// What the parser takes an element's children for.
#[derive(Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord)]
pub enum Mode {
    #[default]
    Html,
    Svg,
    MathMl,
    /// Only text: a comment would show.
    Text,
}

/// Writes `html`, then does `then`.
pub struct Step {
    pub html: String,
    pub then: Action,
}

pub enum Action {
    Nothing,
    /// Writes the content of a hole.
    Child(usize, Mode),
    /// Writes a hole's value after this text, which opens an attribute, unless it is absent.
    Attribute(usize, String),
    /// Writes the attributes of an element that needs them all at once, and what they put inside.
    Tag(Box<Tag>),
    EndOption,
    EndSelect,
}

pub type Steps = &'static [Step];

#[derive(Clone, Copy)]
pub struct Plan {
    pub steps: Steps,
    /// Whether its HTML is the same in any mode and in any `<select>`.
    pub stands_alone: bool,
}

const MODES: usize = 4;
const VOID: [&str; 13] = [
    "area", "base", "br", "col", "embed", "hr", "img", "input", "link", "meta", "source", "track",
    "wbr",
];

/// Templates are statics, so their plans are never freed.
static PLANS: Mutex<BTreeMap<usize, Plan>> = Mutex::new(BTreeMap::new());

thread_local! {
    /// Spares the lock.
    static NEAR: RefCell<Vec<Option<Plan>>> = const { RefCell::new(Vec::new()) };
}

#[inline]
pub fn of(template: &Template, mode: Mode) -> Plan {
    let index = template.id() as usize * MODES + mode as usize;
    NEAR.with_borrow_mut(|near| {
        if near.len() <= index {
            near.resize(index + 1, None);
        }
        *near[index].get_or_insert_with(|| {
            let mut plans = PLANS.lock().unwrap_or_else(PoisonError::into_inner);
            *plans.entry(index).or_insert_with(|| compile(template, mode))
        })
    })
}

#[derive(Default)]
struct Compiler {
    steps: Vec<Step>,
    html: String,
    holes: usize,
}

#[cold]
fn compile(template: &Template, outer: Mode) -> Plan {
    let mut compiler = Compiler::default();
    // Each open element's name, whether it is HTML, and the mode inside it.
    let mut open: Vec<(&str, bool, Mode)> = Vec::new();
    let mut tokens = template.tokens().peekable();
    while let Some(token) = tokens.next() {
        let (parent, in_html, mode) = open.last().copied().unwrap_or(("", false, outer));
        match token {
            Token::Open(name) => {
                let mut parts = Vec::new();
                while let Some(part) = tokens.peek().and_then(|&token| compiler.part(token)) {
                    parts.push(part);
                    tokens.next();
                }
                let (is_html, inside) = modes(name, &parts, mode);
                compiler.open(Tag { name, is_html, parts });
                open.push((name, is_html, inside));
            }
            Token::Close => {
                open.pop();
                compiler.close(parent, in_html);
            }
            Token::Text(text) if in_html && mode != Mode::Text && is_code(parent) => {
                escape::code(&mut compiler.html, parent, text);
            }
            Token::Text(text) => escape::text(&mut compiler.html, text),
            Token::Hole(kind, _) => {
                if kind == HoleKind::Child {
                    compiler.then(Action::Child(compiler.holes, mode));
                }
                compiler.holes += 1;
            }
            Token::Attribute(..) => {}
        }
    }
    compiler.then(Action::Nothing);
    let is_bound = |token| matches!(token, Token::Open("option" | "script" | "style"));
    Plan { steps: compiler.steps.leak(), stands_alone: !template.tokens().any(is_bound) }
}

pub fn is_code(tag: &str) -> bool {
    matches!(tag, "script" | "style")
}

/// Whether an element is HTML, and the mode inside it.
fn modes(name: &str, parts: &[Part], outer: Mode) -> (bool, Mode) {
    let holds_html = |part: &Part| {
        let is_html = |text: &str| text.to_ascii_lowercase().contains("html");
        part.name == "encoding" && matches!(part.source, Source::Static(text) if is_html(text))
    };
    match (outer, name) {
        (Mode::Text, _) => (false, Mode::Text),
        (_, "svg") => (false, Mode::Svg),
        (_, "math") => (false, Mode::MathMl),
        (Mode::Html, "textarea" | "title" | "iframe") => (true, Mode::Text),
        (Mode::Html, _) => (true, Mode::Html),
        (_, "foreignObject" | "desc" | "title") => (false, Mode::Html),
        (_, "mi" | "mo" | "mn" | "ms" | "mtext") => (false, Mode::Html),
        (_, "annotation-xml") if parts.iter().any(holds_html) => (false, Mode::Html),
        _ => (false, outer),
    }
}

impl Compiler {
    fn then(&mut self, then: Action) {
        self.steps.push(Step { html: std::mem::take(&mut self.html), then });
    }

    /// The token as a part of a start tag, if it is one.
    fn part(&mut self, token: Token<'static>) -> Option<Part> {
        match token {
            Token::Attribute(name, text) => {
                Some(Part { kind: HoleKind::Attribute, name, source: Source::Static(text) })
            }
            Token::Hole(HoleKind::Child | HoleKind::Ref, _) => None,
            Token::Hole(kind, name) => {
                self.holes += 1;
                Some(Part { kind, name, source: Source::Hole(self.holes - 1) })
            }
            _ => None,
        }
    }

    fn open(&mut self, mut tag: Tag) {
        self.html.push('<');
        self.html.push_str(tag.name);
        tag.parts.retain(|part| !matches!(part.kind, HoleKind::Listener | HoleKind::Capture));
        if !tag.is_plain() {
            return self.then(Action::Tag(Box::new(tag)));
        }
        for Part { name, source, .. } in tag.parts {
            let start = [" ", name, "=\""].concat();
            match source {
                Source::Hole(hole) => self.then(Action::Attribute(hole, start)),
                Source::Static(text) => {
                    self.html.push_str(&start);
                    escape::text(&mut self.html, text);
                    self.html.push('"');
                }
            }
        }
        self.html.push('>');
    }

    fn close(&mut self, name: &str, is_html: bool) {
        match name {
            _ if is_html && VOID.contains(&name) => return,
            "option" if is_html => self.then(Action::EndOption),
            "select" if is_html => self.then(Action::EndSelect),
            _ => {}
        }
        self.html.extend(["</", name, ">"]);
    }
}
