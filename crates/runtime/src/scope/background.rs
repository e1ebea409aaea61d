//! What components, their hooks and the root ask of its transitions, which the `transition` layer runs.

use std::any::Any;
use std::cell::Cell;
use std::rc::Rc;

use super::Scope;
use super::handle::RawHandle;
use super::inbox::Job;
use super::instance::Instance;
use super::render_cell::AnyCell;
use crate::view::Component;
use crate::weak_list::WeakList;

/// Tells a root's transitions apart.
pub(crate) type TransitionId = u32;

/// Stands for the screen, where a transition could be named.
pub(crate) const SCREEN: TransitionId = 0;

/// Puts a change to a state in a transition.
pub(crate) type Defer = fn(&Rc<Instance>, RawHandle, Job);

thread_local! {
    /// Set inside `start_transition`.
    pub(crate) static DEFER: Cell<Option<Defer>> = const { Cell::new(None) };
}

/// When a root's transitions want their next slice.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Next {
    /// There are new changes, and the urgent ones that came with them must be seen first.
    AfterPaint,
    AfterInput,
    Nothing,
}

/// A root's transitions. The *active* one is that which is rendering or changing state just now.
///
/// All their code is behind this trait, so an app that starts none ships none, even without
/// link-time optimisation.
pub(crate) trait Background: Any {
    /// Returns `change` if it is urgent. Earlier changes to `state` then become urgent too.
    fn route_change(&self, owner: &Rc<Instance>, state: RawHandle, change: Job) -> Option<Job>;

    /// `instance` has asked to render. Returns whether the screen needs that render too.
    fn route_render(&self, instance: &Rc<Instance>) -> bool;

    /// Whatever any transition has rendered of `instance` is out of date.
    fn invalidate_drafts(&self, instance: &Rc<Instance>);

    /// Has one transition render `instance`.
    fn render_in(&self, transition: TransitionId, instance: &Rc<Instance>);

    /// Whether the component that is rendering has never been shown, and last rendered for an
    /// update that a newer one has replaced.
    fn is_starting_over(&self) -> bool;

    /// The active transition's value of a cell, if it has one.
    fn version_to_read(&self, owner: &Scope, versions: &WeakList) -> Option<Rc<dyn Any>>;

    /// The same, which is made if need be. It is `None` for a write to the value on screen.
    fn version_to_write(&self, owner: &Scope, cell: Rc<dyn AnyCell>) -> Option<Rc<dyn Any>>;

    /// The values of a cell that the running code does not read. `None` is the one on screen.
    fn other_versions(&self, versions: &WeakList) -> Vec<Option<Rc<dyn Any>>>;

    /// See [`Scope::on_commit`].
    fn on_commit(&self, instance: &Rc<Instance>, work: Job);

    /// See [`Scope::after_commit`].
    fn after_commit(&self, instance: &Rc<Instance>, work: Job);

    /// The props that the active transition gives `instance`, if they are not the screen's.
    fn props(&self, instance: &Rc<Instance>) -> Option<Rc<dyn Component>>;

    /// An urgent render has failed, so every transition commits in this pass, ready or not.
    fn end_all(&self);

    // The rest is for the root. `tree` is its `Tree`, which this layer cannot name.

    fn next(&self) -> Next;

    /// Later changes start a transition of their own, unless they have a state in common with one.
    fn end_batch(&self);

    /// Works on each transition in turn, until the time is up or one is ready to commit.
    fn render_slice(&self, tree: &dyn Any);

    /// Called when a pass has nothing urgent left. Commits one transition into it, if one is due,
    /// and returns whether one was.
    fn commit_next(&self, tree: &mut dyn Any) -> bool;

    /// The root has closed. Changes that wait would keep it alive, through their state.
    fn discard_all(&self);
}

impl Scope {
    /// Whether the running code is part of a transition, so that the screen does not show its
    /// result yet, and may never.
    pub fn is_in_transition(&self) -> bool {
        self.0.as_ref().is_some_and(|instance| instance.inbox.active_background().is_some())
    }

    /// Runs `work` when the render that is under way is sure to be shown: at once in an urgent
    /// render, and in a transition's when that commits.
    ///
    /// Use it to publish something from a render to handlers or to the page. Call it on every
    /// render, since a transition that renders the component again drops the last render's `work`.
    #[inline]
    pub fn on_commit(&self, work: impl FnOnce() + 'static) {
        match self.0.as_ref().and_then(|it| Some((it, it.inbox.active_background()?))) {
            Some((instance, background)) => background.on_commit(instance, Box::new(work)),
            None => work(),
        }
    }

    /// As [`Scope::request_render`], for a component that reads a [`RenderCell`](super::RenderCell)
    /// which has just been written. In a transition, only that transition renders it.
    pub fn request_render_after_write(&self) {
        let Some(instance) = self.instance() else { return };
        match instance.inbox.active_background() {
            Some(background) => background.render_in(instance.inbox.transition.get(), instance),
            None => instance.inbox.request_render(instance),
        }
    }
}
