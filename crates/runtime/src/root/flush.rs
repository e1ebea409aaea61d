//! The loop that drains a root's inbox, and the handlers that it waits for.

use std::cell::Cell;
use std::mem::ManuallyDrop;
use std::rc::Rc;

use super::Delivery;
use super::commit::Commit;
use crate::scope::RENDER_LOOP_LIMIT;
use crate::scope::background::{Background, Next};
use crate::scope::blame::blaming;
use crate::scope::inbox::Inbox;
use crate::scope::running::Entered;
use crate::tree::Tree;
use crate::usage;
use crate::view::event::Event;

/// Decides when a root renders, commits and runs effects.
///
/// Closing empties its cells, so their destructors would only be a second copy of that code.
pub(super) struct Scheduler {
    pub inbox: Rc<Inbox>,
    /// `None` while a pass has it, and after closing.
    pub tree: ManuallyDrop<Cell<Option<Box<Tree>>>>,
    /// The last commit, until its passive effects have run.
    pub unfinished: ManuallyDrop<Cell<Option<Commit>>>,
    awaits_paint: Cell<bool>,
    /// See [`Scheduler::may_hide_loop`].
    uncounted_depth: Cell<u32>,
}

/// Why the host asks for a flush.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Reason {
    /// Something is queued. Passive effects wait for the paint.
    Woken,
    /// The user has acted, and the next event must see the result, effects and all.
    Event,
    /// The paint that effects and transitions waited for has happened.
    Painted,
    /// Input has had its turn, so a transition can go on.
    Resumed,
}

impl Scheduler {
    pub fn new(inbox: Inbox) -> Self {
        let inbox = Rc::new(inbox);
        Self {
            tree: ManuallyDrop::new(Cell::new(Some(Box::new(Tree::new(inbox.clone()))))),
            inbox,
            unfinished: ManuallyDrop::new(Cell::new(None)),
            awaits_paint: Cell::new(false),
            uncounted_depth: Cell::new(0),
        }
    }

    /// Lends the tree, unless a pass has it or the root has closed.
    #[inline(always)]
    pub fn with_tree<R>(&self, access: impl FnOnce(&mut Tree) -> R) -> Option<R> {
        let mut tree = self.tree.take()?;
        let result = access(&mut tree);
        self.tree.set(Some(tree));
        Some(result)
    }

    pub fn call_handler(&self, at: [u32; 2], entry: u32, event: Event) -> Delivery {
        let Some(root) = self.inbox.root.get() else { return Delivery::Done };
        let found = self.with_tree(|tree| {
            let owner = cfg!(debug_assertions).then(|| tree.component_around(at[0])).flatten();
            (tree.handler(at, entry), owner)
        });
        let Some((handler, owner)) = found else { return Delivery::Later };
        if let Some(handler) = handler {
            let _entered = Entered::outside_render(Some(root));
            let was_busy = self.inbox.is_busy.replace(true);
            blaming(|| owner, || handler.handle(event));
            self.inbox.is_busy.set(was_busy);
        }
        Delivery::Done
    }

    pub fn flush(&self, reason: Reason) {
        let inbox = &*self.inbox;
        if inbox.is_busy.replace(true) {
            return;
        }
        // Another root's component may be rendering further up the stack.
        let _entered = Entered::outside_render(inbox.root.get());
        let _watched = inbox.watchdog.start_flush();
        inbox.is_woken.set(false);
        if let Some(executor) = inbox.executor() {
            executor.poll(inbox);
        }
        if reason == Reason::Painted {
            self.awaits_paint.set(false);
            self.run_passive_effects();
        }
        self.settle(reason == Reason::Event);
        if let Some(transitions) = inbox.background() {
            self.advance(transitions, reason);
        }
        if inbox.is_closing.get() {
            self.close();
        }
        inbox.is_busy.set(false);
    }

    /// Renders and commits until nothing urgent is left.
    fn settle(&self, mut runs_effects: bool) {
        let queued_depth = &self.inbox.queued_depth;
        let mut is_suspect = false;
        while queued_depth.get() > 0 {
            // As in React, one commit's effects all run before the next render starts. They did
            // not cause it, so a quick stream of updates from outside does not count as a loop.
            let depth = queued_depth.take();
            self.run_passive_effects();
            let effects_depth = queued_depth.replace(depth);
            is_suspect |= usage::effects::is_used() && self.may_hide_loop(effects_depth);
            self.render_and_commit();
            if std::mem::take(&mut runs_effects) || is_suspect {
                self.run_passive_effects();
            }
        }
        let unfinished = self.unfinished.take();
        if unfinished.is_some() {
            self.request_paint();
        }
        self.unfinished.set(unfinished);
    }

    /// An effect's update that joins one from outside starts a new count, so a steady stream from
    /// outside could hide a loop. This adds up the depths that were lost that way. When they pass
    /// the limit it returns `true`, and effects run without waiting for the paint until they rest
    /// or are stopped.
    fn may_hide_loop(&self, depth: u32) -> bool {
        let total = self.uncounted_depth.get() + depth;
        let is_suspect = total > RENDER_LOOP_LIMIT;
        self.uncounted_depth.set(if is_suspect { 0 } else { total });
        is_suspect
    }

    /// Renders one slice of the transitions if it is their turn, and asks for the next turn.
    fn advance(&self, transitions: &dyn Background, reason: Reason) {
        transitions.end_batch();
        let has_turn = match reason {
            Reason::Painted => true,
            Reason::Resumed => !self.awaits_paint.get() && transitions.next() != Next::AfterPaint,
            Reason::Woken | Reason::Event => false,
        };
        if has_turn && transitions.next() != Next::Nothing {
            self.run_passive_effects();
            self.settle(false);
            self.with_tree(|tree| transitions.render_slice(tree));
            self.settle(false);
            transitions.end_batch();
        }
        match transitions.next() {
            Next::AfterPaint => self.request_paint(),
            // If a paint is awaited, that is the next turn.
            Next::AfterInput if !self.awaits_paint.get() => self.inbox.host.after_input(),
            Next::AfterInput | Next::Nothing => {}
        }
    }

    fn request_paint(&self) {
        if !self.inbox.is_closing.get() && !self.awaits_paint.replace(true) {
            self.inbox.host.after_paint();
        }
    }

    fn close(&self) {
        self.run_passive_effects();
        if let Some(root) = self.inbox.root.take() {
            root.unmount();
            root.release();
            self.tree.take();
            if let Some(transitions) = self.inbox.background() {
                transitions.discard_all();
            }
            if let Some(executor) = self.inbox.executor() {
                executor.close();
            }
            self.inbox.host.close();
        }
    }
}
