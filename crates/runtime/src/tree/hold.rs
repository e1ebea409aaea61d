//! Keeps old content on screen while a transition prepares what replaces it.
//!
//! During a transition, a position whose content would be replaced gets a [`Node::Held`] fiber
//! instead. Its first child is the old content, alive and interactive; its second is a hidden
//! portal with the new. When nothing in the transition is suspended, the new takes the position.
//!
//! A transition that waits goes on in the middle of urgent sweeps: on the hidden side of a hold, and
//! in the output of a component that it waited for. The rest of such a sweep stays urgent.

mod outgoing;

use super::marks::Lane;
use super::{Id, NONE, Places, PortalTarget, Put, ROOT, Step, Tree};
use crate::component::Comparison;
use crate::element::{Element, Node};
use crate::host::Place;
use crate::scheduler::Transitions;
use crate::usage;

const OLD: usize = 0;
const NEW: usize = 1;

#[derive(Default)]
pub(crate) struct Holds {
    phase: Phase,
    /// May also list fibers that have gone since.
    fibers: Vec<Id>,
    /// In an urgent sweep, the height of the stack from which steps belong to the transition.
    resumed_at: Option<usize>,
    /// The height from which steps are in old content.
    outgoing_at: Option<usize>,
    /// Components in old content that the transition would have rendered. Some may have gone since.
    postponed: Vec<Id>,
}

#[derive(Default, PartialEq)]
enum Phase {
    #[default]
    Urgent,
    Holding,
    Releasing,
}

impl Holds {
    fn is_holding(&self) -> bool {
        self.phase == Phase::Holding || self.resumed_at.is_some()
    }

    /// Whether a replaced list item may be held, or may be one that is held and is wanted again.
    pub(super) fn is_active(&self) -> bool {
        usage::transitions::is_used() && (self.is_holding() || !self.fibers.is_empty())
    }
}

impl Tree {
    /// Says whether the sweeps that follow belong to a transition.
    pub fn set_holding(&mut self, is_holding: bool) {
        self.intercept = Some(Self::intercept_step);
        self.holds.phase = if is_holding { Phase::Holding } else { Phase::Urgent };
        (self.holds.resumed_at, self.holds.outgoing_at) = (None, None);
    }

    /// Replaces all held content with what was prepared for it. Returns whether that, or a render
    /// that was postponed, may have left more to do.
    pub fn release_holds(&mut self) -> bool {
        let has_work = !self.holds.fibers.is_empty() || !self.holds.postponed.is_empty();
        self.holds.phase = Phase::Releasing;
        while !self.holds.fibers.is_empty() {
            let mut fibers = std::mem::take(&mut self.holds.fibers);
            fibers.retain(|&id| self.is_held(id));
            fibers.iter().for_each(|&id| self.mark(id, Lane::Render));
            self.holds.fibers = fibers;
            self.sweep();
        }
        self.holds.phase = Phase::Urgent;
        self.catch_up(ROOT);
        self.holds.postponed.clear();
        has_work
    }

    fn is_held(&self, id: Id) -> bool {
        matches!(self[id].element.node, Node::Held)
    }

    fn intercept_step(&mut self, step: Step) -> Step {
        let scheduler = self.scheduler.clone();
        let Some(transitions) = Transitions::started(&scheduler) else { return step };
        for start in [&mut self.holds.resumed_at, &mut self.holds.outgoing_at] {
            start.take_if(|height| self.steps.len() < *height);
        }
        if transitions.take_resumed() {
            // This step is the output of the component that rendered last.
            self.catch_up(self.position(&step).0);
            self.resume();
        }
        let step = match step {
            Step::Visit(id, place) if self.holds.phase == Phase::Releasing && self.is_held(id) => {
                Step::Visit(self.release(id, place), place)
            }
            Step::Put(put) => Step::Put(self.divert(put)),
            visit => visit,
        };
        let (parent, index) = self.position(&step);
        if index == NEW && self.is_held(parent) {
            self.resume();
        } else if self.shows_old_content(parent) {
            if self.holds.is_holding() {
                self.postpone(self[parent].child(OLD));
            }
            self.holds.outgoing_at = self.holds.outgoing_at.or_else(|| Some(self.start_region()));
        }
        let is_outgoing = self.holds.outgoing_at.is_some();
        if is_outgoing && matches!(step, Step::Put(_)) && self[parent].instance.is_some() {
            // It has just rendered, perhaps with the context from before the transition.
            self.holds.postponed.push(parent);
        }
        transitions.set_rendering(self.holds.is_holding(), is_outgoing);
        step
    }

    /// The parent and the index that a step is about.
    fn position(&self, step: &Step) -> (Id, usize) {
        match step {
            Step::Put(put) => (put.parent, put.index),
            Step::Visit(NONE, _) => (NONE, 0),
            &Step::Visit(id, _) => (self[id].parent, self[id].index),
        }
    }

    /// Makes the step that was popped last, and all that it pushes, part of the transition.
    fn resume(&mut self) {
        if !self.holds.is_holding() {
            self.holds.resumed_at = Some(self.start_region());
        }
    }

    /// The height of the stack, which it keeps until the last step and all that it pushes are done.
    fn start_region(&mut self) -> usize {
        // A step that does nothing, so that the stack is always seen to fall below the height.
        self.steps.push(Step::Visit(NONE, Place { block: NONE, hole: 0, before: NONE }));
        self.steps.len()
    }

    /// Sends an element that would replace visible content to the hidden side of a hold.
    fn divert(&mut self, put: Put) -> Put {
        let mut id = self[put.parent].child(put.index);
        if self.is_held(id) {
            let prepared = self[self[id].child(NEW)].child(0);
            let is_overtaken = !self.holds.is_holding() && !self.continues(prepared, &put.element);
            if is_overtaken || self.continues(self[id].child(OLD), &put.element) {
                // An urgent update wants something else here, or the user went back.
                self.remove(&[self[id].child(NEW)]);
                self.catch_up(id);
                self.replace_hold(id, self[id].child(OLD));
                return put;
            }
        } else if self.holds.is_holding()
            && !put.is_new
            && !self.continues(id, &put.element)
            && !self.is_hidden(put.parent)
        {
            let old = std::mem::replace(&mut id, self.allocate());
            self[id].element = Element::new(Node::Held);
            self.attach(put.parent, put.index, id);
            self.adopt(id, OLD, old);
            self.holds.fibers.push(id);
        } else {
            return put;
        }
        self.take_mark(id, Lane::Render);
        let place = Places::new(id, put.place).of(self, OLD);
        self.steps.push(Step::Visit(self[id].child(OLD), place));
        let element = PortalTarget::HIDDEN.show(put.element);
        Put { parent: id, index: NEW, element, place, is_new: true }
    }

    fn continues(&self, id: Id, element: &Element) -> bool {
        self.compare(id, element) != Comparison::OtherComponent || id == NONE && element.is_none()
    }

    /// Returns the new content, now in the hold's position.
    fn release(&mut self, hold: Id, place: Place) -> Id {
        let portal = self[hold].child(NEW);
        let new = self[portal].child(0);
        self[portal].set_child(0, NONE);
        self.move_nodes(new, place);
        self.remove(&[self[hold].child(OLD), portal]);
        self.replace_hold(hold, new);
        self.visibility_changed(new);
        new
    }

    fn replace_hold(&mut self, hold: Id, content: Id) {
        let fiber = std::mem::take(&mut self[hold]);
        self.free.push(hold);
        self.adopt(fiber.parent, fiber.index, content);
    }

    /// Attaches a fiber that may have marks, which must stay reachable.
    fn adopt(&mut self, parent: Id, index: usize, child: Id) {
        self.attach(parent, index, child);
        for lane in [Lane::Render, Lane::Effects] {
            if self.is_marked(child, lane) {
                self.mark(child, lane);
            }
        }
    }
}
