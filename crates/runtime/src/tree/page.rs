//! The tree's part in server rendering and hydration.

use std::cell::Cell;
use std::rc::Rc;

use super::block::own_text;
use super::fiber::{Fiber, Location};
use super::{Id, NONE, ROOT, Tree};
use crate::element::{Element, Node};
use crate::hole::{Filling, Hole};
use crate::host::{Changes, Place};
use crate::scope::{self, Instance};
use crate::value::Value;

thread_local! {
    /// The fibers of the tree whose component is rendering, so that only a component that asks for
    /// its [`position`] pays for it.
    static LENT: Cell<Vec<Fiber>> = const { Cell::new(Vec::new()) };
}

/// Has the fibers in [`LENT`] until it is dropped, also by a panic that unwinds.
struct Loan<'a>(&'a mut Vec<Fiber>);

impl Loan<'_> {
    fn swap(&mut self) {
        _ = LENT.try_with(|lent| lent.swap(Cell::from_mut(self.0)));
    }
}

impl Drop for Loan<'_> {
    fn drop(&mut self) {
        self.swap();
    }
}

/// A digest of the way from the root to one hook of the component that is rendering. It leaves out
/// the providers at the top, of which a server and a browser each have their own.
pub(crate) fn position(mut id: Id, hook: usize) -> Option<u64> {
    let mix = |state: u64, word: u32| {
        (state.rotate_left(23) ^ u64::from(word)).wrapping_mul(0x9e37_79b9_7f4a_7c15)
    };
    let fibers = LENT.try_with(Cell::take).ok()?;
    let (mut state, mut digest) = (mix(1, hook as u32), None);
    while let Some(fiber) = fibers.get(id as usize).filter(|_| id > ROOT) {
        let name = match &fiber.element.node {
            Node::Component(component) => component.name(),
            _ => "",
        };
        let place = [fiber.index as u32, fiber.element.key.portable_digest()];
        state = name.bytes().map(u32::from).chain(place).fold(state, mix);
        let is_provider = fiber.instance.as_ref().is_some_and(|it| it.is_provider.get());
        if !is_provider || digest.is_none() {
            digest = Some(state);
        }
        id = fiber.parent;
    }
    LENT.set(fibers);
    digest
}

impl Tree {
    /// Calls the component's function.
    #[inline(always)]
    pub(super) fn call(&mut self, instance: &Rc<Instance>) -> Element {
        let _loan = self.scheduler.is_on_page().then(|| {
            let mut loan = Loan(&mut self.fibers);
            loan.swap();
            loan
        });
        scope::render(instance)
    }

    /// Replaces the changes with those that create the tree as it stands, in document order.
    pub fn describe_afresh(&mut self) {
        let mut changes = Changes::default();
        let mut stack = vec![(ROOT, Place { block: NONE, hole: 0, before: NONE })];
        while let Some((id, place)) = stack.pop() {
            let fiber = &self[id];
            match &fiber.element.node {
                Node::Text(text) => changes.create_text(id, place, text),
                Node::Block(block) => {
                    changes.create(id, place, block.template);
                    for (index, Hole(filling)) in block.holes.iter().enumerate() {
                        match filling {
                            Filling::Value(value) => changes.value(value),
                            Filling::Child(child) if fiber.child(index) == NONE => {
                                changes.value(own_text(child));
                            }
                            Filling::Child(_) => changes.value(&Value::Absent),
                            Filling::Listener(_) | Filling::Spread(_) => {}
                        }
                    }
                    for (index, Hole(filling)) in block.holes.iter().enumerate() {
                        if let Filling::Spread(spread) = filling {
                            let host = &*self.scheduler.host;
                            spread.diff(None, [id, index as u32], &mut changes, host);
                        }
                    }
                }
                Node::Portal(portal) if fiber.location == Location::Outside => {
                    changes.container(id, place, portal.target());
                }
                _ if fiber.location == Location::Hidden => {
                    changes.container(id, place, &Value::Absent);
                }
                _ => {}
            }
            let holds_children = fiber.is_node() || !fiber.is_in_place();
            for (index, &child) in fiber.children().iter().enumerate().rev() {
                let inside = Place { block: id, hole: index as u32, before: NONE };
                if child != NONE {
                    stack.push((child, if holds_children { inside } else { place }));
                }
            }
        }
        self.changes = changes;
    }
}

/// A server drops its tree whole, perhaps half way through a render. The state of hooks is kept by
/// the thread, and has to be released.
#[cfg(not(target_family = "wasm"))]
impl Drop for Tree {
    fn drop(&mut self) {
        if !self.scheduler.is_server() {
            return;
        }
        for instance in self.fibers.iter().filter_map(|fiber| fiber.instance.as_ref()) {
            instance.fiber.set(NONE);
            instance.suspension.take();
            instance.release();
        }
        self.removed.iter().for_each(|instance| instance.release());
    }
}
