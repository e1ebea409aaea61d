//! The changes that transitions make to each state.
//!
//! A state belongs to at most one transition. If a second changes it, the two become one, since the
//! later change builds on the earlier. If an urgent update changes it, the transition's changes to
//! it become urgent: a change is a `FnOnce`, so it cannot be undone and made again on top.

use std::cell::RefCell;
use std::rc::{Rc, Weak};

use super::versions::Version;
use super::{Transition, Transitions};
use crate::queue::Queue;
use crate::scope::handle::RawHandle;
use crate::scope::inbox::{Inbox, Job};
use crate::scope::instance::Instance;
use crate::scope::loop_limit::UpdateDepth;
use crate::scope::watchdog::Reason;
use crate::scope::{Handle, Scope};
use crate::visits;

/// One transition's changes to one state, and what has come of them.
pub(super) struct StateUpdates {
    state: RawHandle,
    /// Whether the changes were made by the transition's own renders.
    is_derived: bool,
    transition: RefCell<Weak<Transition>>,
    /// Those that have not been made yet.
    changes: Queue<Job>,
    // What those that have been made wrote, asked to render, and left for after the commit.
    pub versions: Queue<Rc<Version>>,
    pub renders: Queue<Rc<Instance>>,
    pub effects: Queue<Job>,
}

/// What a setter does inside `start_transition`, or while a transition is active.
pub(super) fn defer(owner: &Rc<Instance>, state: RawHandle, change: Job) {
    if let Some(transitions) = Transitions::of(&owner.inbox) {
        transitions.defer(owner, state, change, &transitions.batch);
    }
}

/// Has the component `scope` render in a transition, which stays apart from those that the app starts.
///
/// Requests for one `state` share their transition. One that `is_new` restarts it, as a change would.
pub fn defer_render<T>(scope: &Scope, state: Handle<T>, is_new: bool) {
    let Some(owner) = scope.instance() else { return };
    let Some(transitions) = Transitions::of(&owner.inbox) else { return };
    let is_pending = transitions.updates_of(state.raw).is_some();
    if is_new || !is_pending {
        // A request that is pending already must not tie its transition to another.
        let alone = RefCell::default();
        let batch = if is_pending { &alone } else { &transitions.deferred_batch };
        let scope = scope.clone();
        transitions.defer(owner, state.raw, Box::new(move || scope.request_render()), batch);
    }
}

type Batch = RefCell<Weak<Transition>>;

impl Transitions {
    fn updates_of(&self, state: RawHandle) -> Option<Rc<StateUpdates>> {
        visits::note();
        let updates = self.states.lend(|states| states.get(state.slot()?)?.upgrade());
        // It may be that of the slot's last tenant.
        updates.filter(|updates| updates.state == state && updates.is_live())
    }

    /// Those that the app has made. Any that a render has derived are undone, as they must not mix
    /// with a change from outside.
    fn own_updates_of(&self, state: RawHandle) -> Option<Rc<StateUpdates>> {
        let updates = self.updates_of(state)?;
        if updates.is_derived {
            let transition = updates.transition.borrow().upgrade();
            transition?.restart();
            return None;
        }
        Some(updates)
    }

    /// Whether a change that is made now follows from a render.
    fn is_deriving(&self) -> bool {
        let changing = self.changing.borrow();
        self.rendering.borrow().is_some() || changing.as_ref().is_some_and(|it| it.is_derived)
    }

    fn set_updates(&self, state: RawHandle, updates: Weak<StateUpdates>) {
        let Some(slot) = state.slot() else { return };
        self.states.lend(|states| {
            while states.len() <= slot {
                states.push(Weak::new());
            }
            states.get_mut(slot).map(|entry| *entry = updates)
        });
    }

    fn defer(&self, owner: &Instance, state: RawHandle, change: Job, batch: &Batch) {
        let inbox = &owner.inbox;
        if inbox.admits_deferred(owner, self.waiting_changes.get()) {
            inbox.watchdog.note_update();
            inbox.watchdog.note_step(owner, Reason::OwnDoing);
            self.waiting_changes.update(|count| count + 1);
            self.add_change(state, change, batch);
            inbox.wake();
        } else if let Some(updates) = self.updates_of(state) {
            // Those that wait already would start the loop again.
            updates.changes.take();
        }
    }

    /// Adds a change to the active transition, or else to that of `batch`.
    fn add_change(&self, state: RawHandle, change: Job, batch: &Batch) {
        let active = self.active.borrow().clone();
        let known =
            if active.is_some() { self.updates_of(state) } else { self.own_updates_of(state) };
        let earlier = known.as_ref().and_then(|updates| updates.transition.borrow().upgrade());
        let transition = if let Some(active) = active {
            self.merge(active, earlier)
        } else {
            let batched = batch.borrow().upgrade();
            let transition = match earlier {
                // The earlier one survives, as it may have requests in flight.
                Some(earlier) => self.merge(earlier, batched),
                None => batched.unwrap_or_else(|| self.begin()),
            };
            batch.replace(Rc::downgrade(&transition));
            self.has_new_changes.set(true);
            transition.restart();
            transition
        };
        let updates = known.unwrap_or_else(|| {
            let updates = Rc::new(StateUpdates::new(state, self.is_deriving()));
            self.set_updates(state, Rc::downgrade(&updates));
            transition.add_state(&updates);
            updates
        });
        if updates.changes.is_empty() {
            transition.unapplied.push(updates.clone());
        }
        updates.changes.push(change);
        transition.wake();
    }

    /// Moves the states of `other` to `survivor`, which renders afresh what they affect.
    fn merge(&self, survivor: Rc<Transition>, other: Option<Rc<Transition>>) -> Rc<Transition> {
        let Some(other) = other.filter(|other| !Rc::ptr_eq(other, &survivor)) else {
            return survivor;
        };
        self.remove(&other);
        other.restart();
        for updates in other.states.take().iter().filter(|updates| updates.is_live()) {
            survivor.add_state(updates);
            survivor.unapplied.push(updates.clone());
            updates.versions.lend(|all| all.iter().for_each(|it| it.transition.set(survivor.id)));
            updates.renders.lend(|all| all.iter().for_each(|it| survivor.request_render(it)));
        }
        other.discard_drafts();
        survivor
    }

    /// An urgent change to `state` is coming, so earlier ones to it can wait no longer.
    pub(super) fn make_urgent(&self, inbox: &Rc<Inbox>, state: RawHandle) {
        let Some(updates) = self.own_updates_of(state) else { return };
        if let Some(transition) = updates.leave() {
            transition.restart();
        }
        let changes = updates.changes.take();
        let own_inbox = inbox.clone();
        inbox.push_change(Box::new(move || {
            updates.commit(&own_inbox);
            updates.renders.take().iter().for_each(|it| own_inbox.request_render(it));
        }));
        changes.into_iter().for_each(|change| inbox.push_change(change));
    }

    /// Makes the changes that wait in the active transition.
    pub(super) fn apply_changes(&self, transition: &Transition) {
        let depth = UpdateDepth::keep();
        while !transition.unapplied.is_empty() {
            self.waiting_changes.set(0);
            depth.deepen();
            for updates in transition.unapplied.take() {
                self.changing.replace(Some(updates.clone()));
                updates.changes.take().into_iter().for_each(|change| change());
                self.changing.take();
            }
        }
    }
}

impl Transition {
    /// Makes its states the screen's.
    pub(super) fn commit_states(&self, inbox: &Inbox) {
        for updates in self.states.take().iter().filter(|updates| updates.is_live()) {
            updates.transition.take();
            updates.commit(inbox);
        }
    }

    fn add_state(self: &Rc<Self>, updates: &Rc<StateUpdates>) {
        updates.transition.replace(Rc::downgrade(self));
        self.states.push(updates.clone());
        if updates.is_derived {
            self.derived.push(updates.clone());
        } else {
            self.live_states.update(|count| count + 1);
        }
    }

    /// What it is to show has changed, so its renders so far may never be shown. This undoes the
    /// state that they set, such as a boundary's error. Their memos and requests stay.
    fn restart(&self) {
        self.restarts.update(|count| count.wrapping_add(1));
        for updates in self.derived.take() {
            updates.transition.take();
            drop((updates.changes.take(), updates.versions.take(), updates.effects.take()));
            updates.renders.take().iter().for_each(|instance| self.request_render(instance));
        }
        self.wake();
    }
}

impl StateUpdates {
    fn new(state: RawHandle, is_derived: bool) -> Self {
        Self {
            state,
            is_derived,
            transition: RefCell::default(),
            changes: Queue::new(),
            versions: Queue::new(),
            renders: Queue::new(),
            effects: Queue::new(),
        }
    }

    /// Takes it out of its transition, which it returns.
    fn leave(&self) -> Option<Rc<Transition>> {
        let transition = self.transition.take().upgrade()?;
        transition.live_states.update(|count| count - 1);
        Some(transition)
    }

    /// Whether it is still part of its transition.
    fn is_live(&self) -> bool {
        self.transition.borrow().strong_count() > 0
    }

    fn commit(&self, inbox: &Inbox) {
        self.versions.take().into_iter().for_each(Version::commit);
        self.effects.take().into_iter().for_each(|effect| inbox.after_commit(effect));
    }
}
