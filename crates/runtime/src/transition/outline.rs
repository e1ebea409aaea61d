//! Finds the components in a draft's output, and the instance that each continues.
//!
//! This follows the rules of the diff, but changes nothing. A component continues the one at the
//! same position on screen. Failing that, it continues a draft-only one at the same position in the
//! draft's last output, which may have a request in flight. Failing that, it is new.

use std::rc::Rc;

use super::Transition;
use super::draft::Draft;
use crate::scope::instance::{DRAFT_ONLY, Instance};
use crate::tree::{Id, NONE, Tree, is_too_deep, match_items};
use crate::view::element::Node;
use crate::view::hole::Filling;
use crate::view::{Comparison, Component, Element, Hole};

/// The elements of one output, down to its components. The first is the whole.
#[derive(Default)]
pub(super) struct Outline(Vec<Part>);

struct Part {
    element: Element,
    /// Where the parts inside it start: one for each hole or item. It is 0 if there are none.
    first_inner: usize,
    draft: Option<Rc<Draft>>,
}

/// A part of the new outline, with what stands at its position on screen and in the last outline.
struct Position<'a> {
    part: usize,
    fiber: Id,
    last: Option<&'a Part>,
}

impl Outline {
    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    fn add(&mut self, element: Option<&Element>) {
        let element = element.filter(|it| it.as_text().is_none()).cloned().unwrap_or_default();
        self.0.push(Part { element, first_inner: 0, draft: None });
    }

    fn inner(&self, part: &Part, index: usize) -> Option<&Part> {
        self.0.get(part.first_inner.checked_add(index)?).filter(|_| part.first_inner > 0)
    }
}

impl Transition {
    /// Gives `draft` the children that stand in `output`, and queues those that have work.
    pub(super) fn match_children(
        self: &Rc<Self>,
        tree: &Tree,
        draft: &Rc<Draft>,
        output: &Element,
    ) {
        let (old_children, last_outline) = (draft.children.take(), draft.outline.take());
        old_children.iter().for_each(|child| child.is_wanted.set(false));
        let (mut children, mut outline) = (Vec::new(), Outline::default());
        outline.add(Some(output));
        let shown = if draft.instance.is_draft_only() { NONE } else { draft.instance.fiber.get() };
        let mut stack =
            vec![Position { part: 0, fiber: tree[shown].child(0), last: last_outline.0.first() }];
        while let Some(position) = stack.pop() {
            let first_inner = outline.0.len();
            let Some(part) = outline.0.get_mut(position.part) else { break };
            let element = part.element.clone();
            if let Node::Component(props) = &element.node {
                let child = self.match_component(tree, draft, &position, &element, props);
                part.draft = Some(child.clone());
                children.push(child);
            } else if (0..width(&element)).any(|index| inner(&element, index).is_some()) {
                part.first_inner = first_inner;
                (0..width(&element)).for_each(|index| outline.add(inner(&element, index)));
                let on_screen = Sources::new(Some(&tree[position.fiber].element), &element);
                let in_last = Sources::new(position.last.map(|last| &last.element), &element);
                for index in (0..width(&element)).rev().filter(|&it| inner(&element, it).is_some())
                {
                    stack.push(Position {
                        part: first_inner + index,
                        fiber: tree[position.fiber].child(on_screen.of(index)),
                        last: position
                            .last
                            .and_then(|it| last_outline.inner(it, in_last.of(index))),
                    });
                }
            }
        }

        let with_work = children.iter().rev().filter(|child| child.has_work.get());
        draft.queue.take();
        draft.queue.lend(|queue| queue.extend(with_work.cloned()));
        draft.outline.replace(outline);
        let mut unwanted = old_children;
        unwanted.retain(|child| !child.is_wanted.get());
        for child in unwanted {
            if child.instance.is_draft_only() || !child.instance.is_mounted() {
                child.discard();
            } else {
                children.push(child);
            }
        }
        draft.children.lend(|all| *all = children);
    }

    fn match_component(
        self: &Rc<Self>,
        tree: &Tree,
        parent: &Rc<Draft>,
        position: &Position<'_>,
        element: &Element,
        props: &Rc<dyn Component>,
    ) -> Rc<Draft> {
        let new_draft = |instance| Draft::new(self, Rc::downgrade(parent), instance);
        let fiber = &tree[position.fiber];
        let on_screen = fiber.instance.as_ref().filter(|_| continues(&fiber.element, element));
        let draft = on_screen
            .map(|it| Draft::of(it, self.id).unwrap_or_else(|| new_draft(it.clone())))
            .or_else(|| {
                let last = position.last.filter(|last| continues(&last.element, element))?;
                last.draft.clone().filter(|draft| draft.instance.is_draft_only())
            })
            .unwrap_or_else(|| {
                let (inbox, owner) = (tree.inbox.clone(), Some(&*parent.instance));
                let draft =
                    new_draft(Instance::new(inbox, owner, DRAFT_ONLY, [0, 0], props.clone()));
                draft.is_stale.set(!is_too_deep(&draft.instance));
                draft
            });
        draft.is_wanted.set(true);
        draft.give_props(props);
        draft
    }
}

impl Draft {
    /// Makes it stale, unless it has rendered with equal props, here or else on screen.
    fn give_props(&self, props: &Rc<dyn Component>) {
        let last = self.output.borrow().as_ref().map(|output| output.props.clone());
        let last = last.unwrap_or_else(|| self.instance.props());
        let is_unchanged = Rc::ptr_eq(&last, props)
            || match props.compare(&*last) {
                Comparison::Same => !self.instance.never_skip.get(),
                other => other == Comparison::Interchangeable,
            };
        self.is_stale.set(self.is_stale.get() || !is_unchanged);
        self.has_work.set(self.has_work.get() || self.is_stale.get());
        drop(self.given_props.replace(Some(props.clone())));
        if self.instance.is_draft_only() {
            self.instance.set_props(props.clone());
        }
    }
}

/// Whether the diff would keep the fiber of `old` for `new`.
fn continues(old: &Element, new: &Element) -> bool {
    let type_of = |props: &dyn Component| (props as &dyn std::any::Any).type_id();
    old.key == new.key
        && match (&old.node, &new.node) {
            (Node::Component(old), Node::Component(new)) => type_of(&**old) == type_of(&**new),
            (Node::Block(old), Node::Block(new)) => std::ptr::eq(old.template, new.template),
            (Node::List(_), Node::List(_)) | (Node::Portal(_), Node::Portal(_)) => true,
            _ => false,
        }
}

/// How many positions there are directly inside `element`.
fn width(element: &Element) -> usize {
    match &element.node {
        Node::Block(block) => block.holes.len(),
        Node::List(items) => items.len(),
        Node::Portal(_) => 1,
        Node::Text(_) | Node::Component(_) => 0,
    }
}

/// What is at one of those positions, if it could hold a component.
fn inner(element: &Element, index: usize) -> Option<&Element> {
    let inner = match &element.node {
        Node::Block(block) => match block.holes.get(index)? {
            Hole(Filling::Child(child)) => child,
            _ => return None,
        },
        Node::List(items) => items.get(index)?,
        Node::Portal(portal) => &portal.content,
        Node::Text(_) | Node::Component(_) => return None,
    };
    inner.as_text().is_none().then_some(inner)
}

/// For each position inside a new element, the position that it continues inside an old one.
enum Sources {
    None,
    InOrder,
    Matched(Vec<u32>),
}

impl Sources {
    fn new(old: Option<&Element>, new: &Element) -> Self {
        match (old.filter(|old| continues(old, new)).map(|old| &old.node), &new.node) {
            (None, _) => Self::None,
            (Some(Node::List(old)), Node::List(new)) => Self::Matched(match_items(old, new)),
            (Some(_), _) => Self::InOrder,
        }
    }

    /// It is out of any range if there is none.
    fn of(&self, index: usize) -> usize {
        match self {
            Self::None => usize::MAX,
            Self::InOrder => index,
            Self::Matched(sources) => sources.get(index).map_or(usize::MAX, |&it| it as usize),
        }
    }
}
