//! A view of the mounted tree, for a host that writes it out whole.

use std::any::Any;
use std::cell::Cell;
use std::ops::Range;
use std::rc::Rc;

use crate::host::Spread;
use crate::scope::{Scope, SuspenseSink};
use crate::tree::block::own_text;
use crate::tree::{Location, NONE, ROOT, Tree};
use crate::view::element::Node;
use crate::view::hole::Filling;
use crate::view::{Attributes, Hole, Template, Value};

/// A tree between two renders. Its parts are named by numbers, of which 0 is nothing.
#[derive(Clone, Copy)]
pub struct Mounted<'a> {
    pub(crate) tree: &'a Tree,
    /// Where the last search for a suspended component ended.
    pub(crate) last_suspended: &'a Cell<usize>,
}

/// One part of a [`Mounted`] tree.
pub enum Shown<'a> {
    /// Text.
    Text(&'a Value),
    /// What the server has written ahead.
    Written(Range<usize>),
    /// A template, its holes, and by hole the parts in them. Trailing zeros may be missing.
    Block(&'a Template, &'a [Hole], &'a [u32]),
    /// Parts side by side. There are none for what is hidden or in a portal.
    Group(&'a [u32]),
    /// A `Suspense` that is waiting, and its fallback.
    Fallback(Boundary, &'a [u32]),
}

/// What is in a hole.
pub enum Filled<'a> {
    /// A value; for content, the text that the hole shows if it has no part.
    Value(&'a Value),
    /// A spread.
    Spread(&'a Attributes),
}

/// A `Suspense` that was seen waiting.
pub struct Boundary(Rc<SuspenseSink>);

/// What has become of a [`Boundary`].
pub enum Progress {
    /// It still shows its fallback.
    Waiting,
    /// This part shows its content.
    Ready(u32),
    /// It has left the tree.
    Gone,
}

impl Boundary {
    /// How it stands now.
    pub fn progress(&self) -> Progress {
        match self.0.boundary.instance() {
            None => Progress::Gone,
            Some(_) if self.0.is_waiting() => Progress::Waiting,
            Some(instance) => Progress::Ready(instance.fiber.get()),
        }
    }
}

impl Hole {
    /// For hosts: what is in the hole.
    #[inline]
    pub fn filled(&self) -> Filled<'_> {
        match &self.0 {
            Filling::Value(value) => Filled::Value(value),
            Filling::Child(child) => Filled::Value(own_text(child)),
            Filling::Listener(_) => Filled::Value(&Value::Absent),
            Filling::Spread(spread) => match spread.downcast_ref::<Spread>() {
                Some(spread) => Filled::Spread(&spread.attributes),
                None => Filled::Value(&Value::Absent),
            },
        }
    }
}

impl<'a> Mounted<'a> {
    /// The part that is the whole tree.
    pub const ROOT: u32 = ROOT;

    /// What a part shows.
    #[inline]
    pub fn part(self, mut id: u32) -> Shown<'a> {
        while let Node::Component(_) = self.tree[id].element.node {
            id = self.tree[id].child(0);
        }
        let fiber = &self.tree[id];
        let children = fiber.children();
        match &fiber.element.node {
            _ if id == NONE || !fiber.is_in_place() => Shown::Group(&[]),
            Node::Text(Value::Object(html)) => {
                Shown::Written((&**html as &dyn Any).downcast_ref().cloned().unwrap_or_default())
            }
            Node::Text(text) => Shown::Text(text),
            Node::Block(block) => Shown::Block(block.template, &block.holes, children),
            _ => match self.waiting_at(fiber.parent, fiber.child(0)) {
                Some(boundary) => Shown::Fallback(boundary, children),
                None => Shown::Group(children),
            },
        }
    }

    /// The boundary of `owner`, if it has hidden `content` to wait for it.
    fn waiting_at(self, owner: u32, content: u32) -> Option<Boundary> {
        let content = Some(&self.tree[content]).filter(|it| it.location == Location::Detached)?;
        let sink = Scope(self.tree[content.child(0)].instance.clone()).find::<SuspenseSink>()?;
        (sink.is_waiting() && sink.boundary.instance()?.fiber.get() == owner)
            .then_some(Boundary(sink))
    }

    /// The name of a component that is suspended. Without `behind_fallbacks`, one that has no
    /// `Suspense` around it.
    pub fn suspended(self, behind_fallbacks: bool) -> Option<&'static str> {
        // A server asks after each answer that arrives, so the search goes on from where it ended.
        let start = self.last_suspended.get();
        (start..self.tree.fibers.len()).chain(0..start).find_map(|id| {
            let instance = self.tree[id as u32].instance.as_ref().filter(|instance| {
                instance.is_interrupted() && (behind_fallbacks || !instance.is_behind_fallback())
            })?;
            self.last_suspended.set(id);
            Some(instance.props().name())
        })
    }
}
