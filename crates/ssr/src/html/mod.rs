//! Writes a mounted tree as HTML.
//!
//! The HTML has no markers for hydration, which finds its way by the templates. Only a fallback
//! that a stream will replace stands between two comments.

pub mod escape;
mod plan;
mod tag;

use std::ops::Range;

use hence_runtime::page::{Boundary, Filled, Mounted, Shown};
use hence_runtime::view::{Hole, Value};

pub use plan::Mode;
use plan::{Action, Plan, Steps};
use tag::Select;

/// All that the HTML of a part depends on outside it.
#[derive(Clone, Default)]
pub struct Surroundings {
    pub mode: Mode,
    select: Select,
}

/// A fallback that has been written between marks.
pub struct Gap {
    pub name: String,
    pub boundary: Boundary,
    pub surroundings: Surroundings,
}

/// The fallbacks of a stream that are yet to be replaced.
pub struct Gaps {
    pub open: Vec<Gap>,
    prefix: String,
    count: u32,
}

impl Gaps {
    pub fn new(prefix: &str) -> Self {
        Self { open: Vec::new(), prefix: prefix.into(), count: 0 }
    }

    pub fn next_name(&mut self) -> String {
        self.count += 1;
        format!("{}:{}", self.prefix, self.count)
    }
}

/// Where runs of leaves belong in some HTML.
#[derive(Default)]
pub struct Splices(Vec<(usize, Range<usize>)>);

impl Splices {
    pub fn join(self, html: String, leaves: &str) -> String {
        if self.0.is_empty() {
            return html;
        }
        let (mut out, mut done) = (String::with_capacity(html.len() + leaves.len()), 0);
        for (at, range) in self.0 {
            out.extend([html.get(done..at), leaves.get(range)].into_iter().flatten());
            done = at;
        }
        out + html.get(done..).unwrap_or_default()
    }
}

/// What is left to write. A stack of these, unlike recursion, takes a tree of any depth.
enum Work<'a> {
    Parts(&'a [u32], Mode),
    Steps(Steps, &'a [Hole], &'a [u32]),
    EndGap(String),
}

struct Writer<'a, 'out> {
    tree: Mounted<'a>,
    leaves: &'a str,
    splices: Option<&'out mut Splices>,
    out: &'out mut String,
    stack: Vec<Work<'a>>,
    select: Select,
    gaps: Option<&'out mut Gaps>,
}

/// Appends `part` to `out`. With `gaps`, fallbacks are marked and added to it. `leaves` is
/// all that [`write_leaf`] has written for this tree; with `splices`, it is not copied yet.
pub fn write(
    out: &mut String,
    tree: Mounted<'_>,
    leaves: &str,
    part: u32,
    around: &Surroundings,
    gaps: Option<&mut Gaps>,
    splices: Option<&mut Splices>,
) {
    let mut writer = Writer {
        tree,
        leaves,
        splices,
        out,
        stack: Vec::new(),
        select: around.select.clone(),
        gaps,
    };
    writer.part(part, around.mode);
    while let Some(work) = writer.stack.pop() {
        match work {
            Work::Parts([], _) => {}
            Work::Parts([first, rest @ ..], mode) => {
                writer.stack.push(Work::Parts(rest, mode));
                writer.part(*first, mode);
            }
            Work::Steps(steps, holes, parts) => writer.steps(steps, holes, parts),
            Work::EndGap(name) => writer.out.extend(["<!--/hence:", &name, "-->"]),
        }
    }
}

impl<'a> Writer<'a, '_> {
    fn part(&mut self, part: u32, mode: Mode) {
        match self.tree.part(part) {
            Shown::Text(text) => escape::value(self.out, text),
            Shown::Block(template, holes, parts) => {
                self.steps(plan::of(template, mode).steps, holes, parts);
            }
            Shown::Written(range) => match &mut self.splices {
                Some(splices) if !self.select.needs_text() => {
                    splices.0.push((self.out.len(), range))
                }
                _ => self.out.push_str(self.leaves.get(range).unwrap_or_default()),
            },
            Shown::Group(parts) => self.stack.push(Work::Parts(parts, mode)),
            Shown::Fallback(boundary, parts) => {
                if let Some(gaps) = self.gaps.as_deref_mut().filter(|_| mode != Mode::Text) {
                    let name = gaps.next_name();
                    self.out.extend(["<!--hence:", &name, "-->"]);
                    self.stack.push(Work::EndGap(name.clone()));
                    let surroundings = Surroundings { mode, select: self.select.clone() };
                    gaps.open.push(Gap { name, boundary, surroundings });
                }
                self.stack.push(Work::Parts(parts, mode));
            }
        }
    }

    fn steps(&mut self, mut steps: Steps, holes: &'a [Hole], parts: &'a [u32]) {
        if let Some(inner) = run(self.out, &mut steps, holes, parts, &mut self.select) {
            self.stack.extend([Work::Steps(steps, holes, parts), inner]);
        }
    }
}

/// Appends text or a block that has no parts, unless its HTML depends on what is around it.
pub fn write_leaf(out: &mut String, leaf: Shown<'_>) -> bool {
    match leaf {
        Shown::Text(text) => escape::value(out, text),
        Shown::Block(template, holes, _) => {
            let Plan { mut steps, stands_alone: true } = plan::of(template, Mode::Html) else {
                return false;
            };
            run(out, &mut steps, holes, &[], &mut Select::default());
        }
        _ => return false,
    }
    true
}

/// Takes steps until the block ends, or until a hole has a part of its own, which it returns.
#[inline]
fn run<'a>(
    out: &mut String,
    steps: &mut Steps,
    holes: &[Hole],
    parts: &'a [u32],
    select: &mut Select,
) -> Option<Work<'a>> {
    let value = |hole: usize| match holes.get(hole).map(Hole::filled) {
        Some(Filled::Value(value)) => value,
        _ => &Value::Absent,
    };
    while let Some(step) = steps.split_off_first() {
        out.push_str(&step.html);
        match &step.then {
            Action::Nothing => {}
            &Action::Child(hole, mode) => match parts.get(hole..=hole) {
                None | Some([0]) => escape::value(out, value(hole)),
                Some(part) => return Some(Work::Parts(part, mode)),
            },
            Action::Attribute(hole, start) => match value(*hole) {
                Value::Absent | Value::Object(_) => {}
                value => {
                    out.push_str(start);
                    escape::value(out, value);
                    out.push('"');
                }
            },
            Action::Tag(tag) => tag.write(out, holes, select),
            Action::EndOption => select.end_option(out),
            Action::EndSelect => *select = Select::default(),
        }
    }
    None
}
