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
use crate::visits;

/// One transition's changes to one state, and what has come of them.
pub(super) struct StateUpdates {
    state: RawHandle,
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
    let inbox = &owner.inbox;
    let Some(transitions) = Transitions::of(inbox) else { return };
    if inbox.admits_deferred(owner, transitions.waiting_changes.get()) {
        inbox.watchdog.note_update();
        inbox.watchdog.note_step(owner, Reason::OwnDoing);
        if transitions.active.borrow().is_none() {
            transitions.has_new_changes.set(true);
        }
        transitions.waiting_changes.update(|count| count + 1);
        transitions.add_change(state, change);
        inbox.wake();
    } else if let Some(updates) = transitions.updates_of(state) {
        // Those that wait already would start the loop again.
        updates.changes.take();
    }
}

impl Transitions {
    fn updates_of(&self, state: RawHandle) -> Option<Rc<StateUpdates>> {
        visits::note();
        let updates = self.states.lend(|states| states.get(state.slot()?)?.upgrade());
        // It may be that of the slot's last tenant.
        updates.filter(|updates| updates.state == state && updates.is_live())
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

    /// Adds a change to the active transition, or else to this batch's.
    fn add_change(&self, state: RawHandle, change: Job) {
        let known = self.updates_of(state);
        let earlier = known.as_ref().and_then(|updates| updates.transition.borrow().upgrade());
        let (active, batch) = (self.active.borrow().clone(), self.batch.borrow().upgrade());
        let transition = match (&active, earlier, batch) {
            (Some(active), earlier, _) => self.merge(active.clone(), earlier),
            // The earlier one survives, as it may have requests in flight.
            (None, Some(earlier), batch) => self.merge(earlier, batch),
            (None, None, batch) => batch.unwrap_or_else(|| self.begin()),
        };
        if active.is_none() {
            self.batch.replace(Rc::downgrade(&transition));
        }
        let updates = known.unwrap_or_else(|| {
            let (owner, changes, versions, renders, effects) = Default::default();
            let updates =
                StateUpdates { state, transition: owner, changes, versions, renders, effects };
            let updates = Rc::new(updates);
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
        let Some(updates) = self.updates_of(state) else { return };
        if let Some(transition) = updates.transition.take().upgrade() {
            transition.live_states.update(|count| count - 1);
            transition.wake();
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
        self.live_states.update(|count| count + 1);
    }
}

impl StateUpdates {
    /// Whether it is still part of its transition.
    fn is_live(&self) -> bool {
        self.transition.borrow().strong_count() > 0
    }

    fn commit(&self, inbox: &Inbox) {
        self.versions.take().into_iter().for_each(Version::commit);
        self.effects.take().into_iter().for_each(|effect| inbox.after_commit(effect));
    }
}
