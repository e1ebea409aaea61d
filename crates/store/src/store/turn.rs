//! When writes are made and when listeners hear of them.
//!
//! No value changes while a derived value or another write is being worked out: such writes wait
//! their turn. Listeners are told last, when every value is either current or marked as stale.

use std::cell::{Cell, RefCell};
use std::rc::{Rc, Weak};

use hence_runtime::RENDER_LOOP_LIMIT;
use hence_runtime::scope::Scope;

use super::graph::console_warn;
use super::node::Node;
use crate::globals::Home;

/// Stops a loop that doubles each round long before it has had its hundred rounds.
const WAITING_LIMIT: usize = 100_000;

thread_local! {
    static TURN: Rc<Turn> = Rc::default();
}

/// Makes the writes inside `writes` one change, as subscribers see it.
///
/// Each write can be read back at once, and subscribers are told at the end. Components need no
/// batch: all the writes of one event already lead to one render.
pub fn batch<T>(writes: impl FnOnce() -> T) -> T {
    let turn = Turn::current();
    let result = {
        let _batching = Restore::after(&turn.is_batching, true);
        writes()
    };
    turn.settle();
    result
}

/// One thing that a derived value read.
pub(super) struct Read {
    pub node: Weak<Node>,
    /// The version that was read, and a hold on the node. A read that closed a cycle has neither,
    /// so it always counts as changed and the cycle can be freed.
    pub seen: Option<(u64, Rc<Node>)>,
}

#[derive(Default)]
pub(super) struct Turn {
    /// `Some` while writes must wait.
    reads: Cell<Option<Vec<Read>>>,
    writes: RefCell<Vec<Box<dyn FnOnce()>>>,
    /// Derived values that the graph has just woken.
    pub outdated: RefCell<Vec<Weak<Node>>>,
    touched: RefCell<Vec<Weak<Node>>>,
    is_batching: Cell<bool>,
    /// How many writes and notices in a row led to the code that is running.
    round: Cell<u32>,
    has_refused: Cell<bool>,
}

impl Turn {
    /// A thread that is ending gets a new one each time, so the `Drop` of a value can still write.
    pub fn current() -> Rc<Self> {
        TURN.try_with(Rc::clone).unwrap_or_default()
    }

    /// Runs `work` while no value can change, and returns what it read. Call `settle` afterwards.
    pub fn frozen<T>(&self, work: impl FnOnce() -> T) -> (T, Vec<Read>) {
        let _outer = Restore::after(&self.reads, Some(Vec::new()));
        (work(), self.reads.take().unwrap_or_default())
    }

    pub fn read(&self, node: &Rc<Node>) {
        let is_current = node.refresh();
        if !is_current {
            report("A derived value depends on itself, so it was given its own last value.");
        }
        let mut reads = self.reads.take();
        if let Some(reads) = &mut reads
            && reads.last().is_none_or(|last| last.node.as_ptr() != Rc::as_ptr(node))
        {
            let seen = is_current.then(|| (node.version.get(), node.clone()));
            reads.push(Read { node: Rc::downgrade(node), seen });
        }
        self.reads.set(reads);
    }

    pub fn write(&self, write: Box<dyn FnOnce()>) {
        // One refusal ends the whole loop, or it would fill the queue again in every round.
        let last_round = if self.has_refused.get() { 0 } else { RENDER_LOOP_LIMIT };
        if self.round.get() > last_round || self.writes.borrow().len() >= WAITING_LIMIT {
            if !self.has_refused.replace(true) {
                report(
                    "A store was stopped in a loop: a subscriber, reducer or derived value \
                     writes every time it runs.",
                );
            }
            return;
        }
        let home = Home::current();
        self.writes.borrow_mut().push(Box::new(move || home.enter(write)));
        self.settle();
    }

    /// Records that a store has a new value, and marks everything that was derived from it.
    pub fn changed(&self, store: &Rc<Node>) {
        store.version.set(store.version.get() + 1);
        self.touch(store);
        while let Some(next) = self.next_outdated() {
            if let Some(node) = next.upgrade() {
                self.touch(&node);
            }
        }
    }

    fn next_outdated(&self) -> Option<Weak<Node>> {
        self.outdated.borrow_mut().pop()
    }

    fn touch(&self, node: &Rc<Node>) {
        if let Some(formula) = node.formula.get() {
            formula.mark_stale();
        }
        if !node.is_touched.replace(true) {
            self.touched.borrow_mut().push(Rc::downgrade(node));
        }
        if let Some(dependents) = node.dependents.get() {
            dependents.wake();
        }
    }

    /// Makes the writes that waited and tells listeners, unless it is too early for either.
    pub fn settle(&self) {
        let reads = self.reads.take();
        if reads.is_some() {
            return self.reads.set(reads);
        }
        let _round = Restore::after(&self.round, self.round.get());
        if self.round.get() == 0 {
            self.has_refused.set(false);
        }
        while let Some(writes) = self.next_round(&self.writes) {
            for write in writes {
                self.frozen(write);
            }
        }
        if self.is_batching.get() {
            return;
        }
        let _batching = Restore::after(&self.is_batching, true);
        while let Some(touched) = self.next_round(&self.touched) {
            let nodes: Vec<_> = touched.iter().filter_map(Weak::upgrade).collect();
            // All at once, so that a listener that panics leaves none of them marked for ever.
            nodes.iter().for_each(|node| node.is_touched.set(false));
            nodes.iter().for_each(|node| node.tell_listeners());
        }
    }

    fn next_round<T>(&self, queue: &RefCell<Vec<T>>) -> Option<Vec<T>> {
        let work = Some(queue.take()).filter(|work| !work.is_empty())?;
        self.round.set(self.round.get() + 1);
        Some(work)
    }
}

/// Puts a cell's old value back when it is dropped, also by a panic that unwinds.
pub(super) struct Restore<'a, T: Default>(&'a Cell<T>, T);

impl<'a, T: Default> Restore<'a, T> {
    pub fn after(cell: &'a Cell<T>, value: T) -> Self {
        Self(cell, cell.replace(value))
    }
}

impl<T: Default> Drop for Restore<'_, T> {
    fn drop(&mut self) {
        self.0.set(std::mem::take(&mut self.1));
    }
}

/// Tells the developer, through the root that is at work if there is one.
pub(super) fn report(problem: &str) {
    if !Scope::current_root().report_error(problem) {
        console_warn(problem);
    }
}
