//! Updates that wait for the urgent ones to paint.

mod deferred;

use std::any::Any;
use std::cell::{Cell, RefCell};
use std::rc::Rc;

use deferred::Deferred;

use super::watchdog::Reason;
use super::{Job, Scheduler, run_all};
use crate::queue::Queue;
use crate::scope::{Instance, RawHandle, Scope};
use crate::tree::Tree;
use crate::usage;

type Defer = fn(&Instance, RawHandle, Job);

thread_local! {
    /// Set inside [`start_transition`].
    pub(super) static DEFER: Cell<Option<Defer>> = const { Cell::new(None) };
}

/// Makes the state changes inside `update` a transition.
///
/// They wait until the urgent changes have been painted. If their render then suspends, content
/// that is on screen stays there instead of giving way to a fallback.
pub fn start_transition(update: impl FnOnce()) {
    struct Restore(Option<Defer>);

    impl Drop for Restore {
        fn drop(&mut self) {
            DEFER.set(self.0);
        }
    }

    let _restore = Restore(DEFER.replace(Some(defer)));
    update();
}

fn defer(instance: &Instance, state: RawHandle, change: Job) {
    let scheduler = &instance.scheduler;
    let Some(transitions) = Transitions::of(scheduler) else { return };
    let waiting = transitions.deferred.borrow().len();
    if !scheduler.admits_deferred(instance, waiting) {
        // Those that wait already would start the loop again.
        let mut dropped = Vec::new();
        transitions.deferred.borrow_mut().take_for(state, |change| dropped.push(change));
    } else {
        scheduler.watchdog.note_update();
        scheduler.watchdog.note_step(instance, Reason::OwnDoing);
        transitions.deferred.borrow_mut().push(state, change);
        scheduler.request_paint();
    }
}

impl Scope {
    /// Runs `work` when no transition in this root is waiting for anything. State that it sets is
    /// shown in the same commit as the transition's new content.
    #[doc(hidden)]
    pub fn after_transition(&self, work: Box<dyn FnOnce()>) {
        let Some(instance) = self.instance() else { return };
        // Not `Transitions::of`, which would ship transitions in an app that starts none.
        let Some(transitions) = Transitions::started(&instance.scheduler) else {
            return instance.scheduler.push_change(work);
        };
        transitions.when_done.push(work);
        instance.scheduler.note_work();
    }

    /// The number of the transition that this render belongs to.
    #[doc(hidden)]
    pub fn in_transition(&self) -> Option<u32> {
        let transitions = Transitions::started(&self.instance()?.scheduler)?;
        transitions.is_rendering.get().then(|| transitions.number.get())
    }

    /// The number of the transition that keeps this component on screen until it is replaced.
    #[doc(hidden)]
    pub fn behind_transition(&self) -> Option<u32> {
        let transitions = Transitions::started(&self.instance()?.scheduler)?;
        transitions.is_outgoing.get().then(|| transitions.number.get())
    }
}

pub(super) trait Deferrer: Any {
    /// An urgent change to `state` is coming, so earlier ones to it can wait no longer.
    fn promote(&self, scheduler: &Scheduler, state: RawHandle);

    /// Queues the deferred changes for the pass that follows.
    fn start(&self, scheduler: &Scheduler);

    /// Ends a pass. Returns whether that may have left more to render.
    fn finish(&self, tree: &mut Tree) -> bool;

    /// The root has closed. Changes that never started would keep it alive, through their state.
    fn abandon(&self);
}

#[derive(Default)]
pub(crate) struct Transitions {
    deferred: RefCell<Deferred>,
    is_rendering: Cell<bool>,
    is_outgoing: Cell<bool>,
    /// The same for as long as anything is waited for, and never again after that.
    number: Cell<u32>,
    /// Each component that the transition waits for holds a clone.
    waiters: Rc<Waiters>,
    when_done: Queue<Job>,
}

#[derive(Default)]
struct Waiters {
    /// One of them has just rendered in full.
    has_resumed: Cell<bool>,
    /// This pass has an urgent change to a state that the transition changed.
    is_overtaken: Cell<bool>,
}

impl Transitions {
    fn of(scheduler: &Scheduler) -> Option<Rc<Self>> {
        usage::transitions::note();
        let transitions = scheduler.transitions.get_or_init(|| Rc::new(Self::default())).clone();
        (transitions as Rc<dyn Any>).downcast().ok()
    }

    /// `None` until the root has had a transition.
    pub fn started(scheduler: &Scheduler) -> Option<&Self> {
        (scheduler.transitions()? as &dyn Any).downcast_ref()
    }

    /// If the render under way belongs to a transition, a token that keeps that from finishing.
    pub fn waiter(scheduler: &Scheduler) -> Option<Rc<dyn Any>> {
        let transitions = Self::started(scheduler).filter(|it| it.is_rendering.get())?;
        Some(transitions.waiters.clone())
    }

    /// Whether `instance` is suspended in a transition, with its old output on screen.
    pub fn waits_for(instance: &Instance) -> bool {
        instance.is_suspended_by::<Waiters>()
    }

    /// Stops waiting for `instance`, which is on its way out, yet leaves it suspended.
    pub fn abandon(instance: &Instance) {
        instance.suspension.set(Some(Rc::new(Waiters::default())));
    }

    /// If `suspension` is from [`Self::waiter`], the component's output continues the transition.
    pub fn resume(suspension: &dyn Any) {
        if let Some(waiters) = suspension.downcast_ref::<Waiters>() {
            waiters.has_resumed.set(true);
        }
    }

    /// Whether a component that suspends again must give up `suspension`, and show a fallback.
    pub fn is_overtaken(suspension: &dyn Any) -> bool {
        suspension.downcast_ref::<Waiters>().is_some_and(|waiters| waiters.is_overtaken.get())
    }

    pub fn take_resumed(&self) -> bool {
        self.waiters.has_resumed.take()
    }

    /// Says where the next render is: in a transition, or in old content that one keeps on screen.
    pub fn set_rendering(&self, is_rendering: bool, is_outgoing: bool) {
        self.is_rendering.set(is_rendering);
        self.is_outgoing.set(is_outgoing);
    }

    fn is_waiting(&self) -> bool {
        Rc::strong_count(&self.waiters) > 1
    }
}

impl Deferrer for Transitions {
    fn promote(&self, scheduler: &Scheduler, state: RawHandle) {
        let mut deferred = self.deferred.borrow_mut();
        if deferred.has_changed(state, self.number.get()) {
            self.waiters.is_overtaken.set(true);
        }
        deferred.take_for(state, |change| scheduler.push_change(change));
    }

    fn start(&self, scheduler: &Scheduler) {
        if !self.deferred.borrow_mut().has_any() {
            return;
        }
        // Effects that run first may queue urgent work, which must not join the transition.
        scheduler.run_passive_effects();
        scheduler.settle(false);
        let Some(mut tree) = scheduler.tree.take() else { return };
        tree.set_holding(true);
        scheduler.tree.set(Some(tree));
        scheduler.note_work();
        self.deferred.borrow_mut().take_all(self.number.get(), |it| scheduler.push_change(it));
    }

    fn finish(&self, tree: &mut Tree) -> bool {
        tree.set_holding(false);
        let has_released = !self.is_waiting() && tree.release_holds();
        self.set_rendering(false, false);
        self.waiters.is_overtaken.set(false);
        if self.is_waiting() {
            return has_released;
        }
        self.number.set(self.number.get().wrapping_add(1));
        let has_work = !self.when_done.is_empty();
        run_all(&self.when_done);
        has_released || has_work
    }

    fn abandon(&self) {
        self.deferred.take();
    }
}
