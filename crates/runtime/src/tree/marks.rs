//! Trails from the root to the fibers that have work, so a pass costs the same in any size of tree.
//!
//! A marked fiber names the one child that leads to work, or says that any may. If row 7 of a list
//! sets its state, the list's mark is row 7's fiber, and a pass goes straight there. If row 9 does
//! too, the mark becomes [`ANY_CHILD`], and the pass looks at each row, or for a long list asks its
//! [summary](super::summary).

use std::ops::Range;
use std::rc::Rc;

use super::summary::{Flag, SHORT};
use super::{Id, NONE, ROOT, Tree};
use crate::scope::instance::Instance;
use crate::usage;

/// The kinds of work.
#[derive(Clone, Copy)]
pub(crate) enum Work {
    Render,
    Effects,
}

/// For each kind of work: [`NONE`], the one child that leads to work, or [`ANY_CHILD`].
pub(super) type Marks = [Id; 2];

const ANY_CHILD: Id = Id::MAX;

impl Tree {
    pub(super) fn is_marked(&self, id: Id, work: Work) -> bool {
        self[id].marks[work as usize] != NONE
    }

    /// Marks `id` and the way to it.
    pub fn mark(&mut self, mut id: Id, work: Work) {
        let mut through = ANY_CHILD;
        while id != NONE {
            let fiber = &mut self[id];
            let mark = &mut fiber.marks[work as usize];
            *mark = if *mark == NONE || *mark == through { through } else { ANY_CHILD };
            (through, id) = (id, fiber.parent);
            if let Some(summary) = self.summary(id) {
                summary.set(self[through].index, Flag::of(work));
            }
        }
    }

    /// Clears a fiber's mark, and gives the positions of the children that may be marked.
    pub(super) fn take_mark(&mut self, id: Id, work: Work) -> Range<usize> {
        match std::mem::take(&mut self[id].marks[work as usize]) {
            NONE => 0..0,
            // A child that has left since it was marked proves nothing about the others.
            child if child != ANY_CHILD && self[child].parent == id => {
                self[child].index..self[child].index + 1
            }
            _ => 0..self[id].children().len(),
        }
    }

    /// Of the positions that [`Tree::take_mark`] gave, takes the last that may be marked.
    #[inline(always)]
    pub(super) fn pop_marked(&self, id: Id, work: Work, left: &mut Range<usize>) -> Option<usize> {
        if usage::lists::is_used()
            && left.len() > SHORT
            && let Some(summary) = self.summarise(id)
        {
            return summary.pop(Flag::of(work));
        }
        left.next_back()
    }

    /// The components whose effects are due, in React's order: children first, then left to right.
    /// Hidden content keeps its marks until it is shown.
    pub fn take_due(&mut self) -> Vec<Rc<Instance>> {
        let mut due = Vec::new();
        if !usage::effects::is_used() {
            return due;
        }
        let mut stack = vec![ROOT];
        while let Some(id) = stack.pop() {
            let is_hidden = usage::boundaries::is_used() && self[id].is_hidden;
            if !self.is_marked(id, Work::Effects) || is_hidden {
                continue;
            }
            if let Some(instance) = self[id].instance.as_ref().filter(|it| it.has_due_effect()) {
                due.push(instance.clone());
            }
            let (mut marked, height) = (self.take_mark(id, Work::Effects), stack.len());
            while let Some(index) = self.pop_marked(id, Work::Effects, &mut marked) {
                stack.push(self[id].child(index));
            }
            stack.get_mut(height..).unwrap_or_default().reverse();
        }
        due.reverse();
        due
    }
}
