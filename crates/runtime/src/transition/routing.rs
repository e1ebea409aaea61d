//! Sends what components ask for to the screen or to a transition.

use std::any::Any;
use std::rc::Rc;

use super::draft::Draft;
use super::updates::defer;
use super::{Status, Transitions};
use crate::scope::background::{Background, Next, TransitionId};
use crate::scope::handle::RawHandle;
use crate::scope::inbox::Job;
use crate::scope::instance::Instance;
use crate::scope::render_cell::AnyCell;
use crate::scope::{Scope, running};
use crate::view::Component;
use crate::weak_list::WeakList;

impl Background for Transitions {
    fn route_change(&self, owner: &Rc<Instance>, state: RawHandle, change: Job) -> Option<Job> {
        if self.active.borrow().is_some() {
            defer(owner, state, change);
            return None;
        }
        self.make_urgent(&owner.inbox, state);
        Some(change)
    }

    /// | who asks | what renders |
    /// |---|---|
    /// | one of a transition's changes | that transition |
    /// | the component, while its draft renders | that draft |
    /// | a future that its draft spawned and waits for | each draft that is suspended |
    /// | anyone else | each draft that has rendered, and the screen if it is there |
    fn route_render(&self, instance: &Rc<Instance>) -> bool {
        let rendering = self.rendering.borrow().clone();
        let is_rendering = rendering.is_some_and(|draft| Rc::ptr_eq(&draft.instance, instance));
        let is_changing = self.changing.borrow().is_some();
        if is_rendering || is_changing {
            self.render_in(instance.inbox.transition.get(), instance);
        } else if is_answer_to_draft(instance) {
            let drafts = instance.drafts.iter::<Draft>();
            drafts.filter(|draft| draft.is_suspended()).for_each(|draft| draft.invalidate());
        } else if !instance.is_draft_only() || instance.inbox.admits_render(instance) {
            self.invalidate_drafts(instance);
            return !instance.is_draft_only();
        }
        false
    }

    fn invalidate_drafts(&self, instance: &Rc<Instance>) {
        for draft in instance.drafts.iter::<Draft>() {
            if draft.has_rendered.get() {
                draft.invalidate();
                continue;
            }
            // Its render on screen may free the drafts below it, or hide or remove one that holds
            // the transition.
            if !draft.queue.is_empty() {
                draft.enqueue();
            }
            draft.wake_transition();
        }
    }

    fn render_in(&self, transition: TransitionId, instance: &Rc<Instance>) {
        let Some(transition) = self.find(|it| it.id == transition) else { return };
        if !instance.inbox.admits_render(instance) {
            return;
        }
        // It must be asked again if the change moves to the screen or to another transition.
        if let Some(updates) = &*self.changing.borrow()
            && !updates.renders.lend(|all| all.last().is_some_and(|it| Rc::ptr_eq(it, instance)))
        {
            updates.renders.push(instance.clone());
        }
        transition.request_render(instance);
    }

    fn is_starting_over(&self) -> bool {
        let (draft, active) = (self.rendering.borrow(), self.active.borrow());
        draft.as_ref().zip(active.as_ref()).is_some_and(|(draft, active)| {
            draft.instance.is_draft_only() && draft.restarts.get() != active.restarts.get()
        })
    }

    fn version_to_read(&self, owner: &Scope, versions: &WeakList) -> Option<Rc<dyn Any>> {
        self.read_version(owner, versions)
    }

    fn version_to_write(&self, owner: &Scope, cell: Rc<dyn AnyCell>) -> Option<Rc<dyn Any>> {
        self.write_version(owner, cell)
    }

    fn other_versions(&self, versions: &WeakList) -> Vec<Option<Rc<dyn Any>>> {
        self.inactive_versions(versions)
    }

    fn on_commit(&self, instance: &Rc<Instance>, work: Job) {
        let rendering = self.rendering.borrow().clone();
        match rendering {
            Some(draft) => draft.on_commit.push(work),
            None => self.after_commit(instance, work),
        }
    }

    fn after_commit(&self, instance: &Rc<Instance>, work: Job) {
        match (&*self.changing.borrow(), &*self.rendering.borrow()) {
            (Some(updates), _) => updates.effects.push(work),
            (None, Some(draft)) => draft.after_commit.push(work),
            (None, None) => instance.inbox.after_commit(work),
        }
    }

    fn props(&self, instance: &Rc<Instance>) -> Option<Rc<dyn Component>> {
        Some(Draft::of(instance, instance.inbox.transition.get())?.props())
    }

    fn end_all(&self) {
        self.pending.lend(|all| all.iter().for_each(|it| it.status.set(Status::Ending)));
    }

    fn next(&self) -> Next {
        if self.find(|transition| transition.status.get() != Status::Held).is_none() {
            Next::Nothing
        } else if self.has_new_changes.get() {
            Next::AfterPaint
        } else {
            Next::AfterInput
        }
    }

    fn end_batch(&self) {
        self.batch.take();
        self.deferred_batch.take();
    }

    fn render_slice(&self, tree: &dyn Any) {
        if let Some(tree) = tree.downcast_ref() {
            self.take_turns(tree);
        }
    }

    fn commit_next(&self, tree: &mut dyn Any) -> bool {
        tree.downcast_mut().is_some_and(|tree| self.commit_one(tree))
    }

    fn discard_all(&self) {
        self.pending.take().iter().for_each(|transition| transition.discard_drafts());
    }
}

/// Whether the future that is running is one of `instance` that only a transition waits for.
fn is_answer_to_draft(instance: &Rc<Instance>) -> bool {
    let draft = Draft::of(instance, instance.inbox.task_transition.get());
    // If the screen is suspended too, it may have taken the same future over.
    draft.is_some_and(|draft| draft.is_suspended())
        && !instance.is_interrupted()
        && running::instance().is_some_and(|it| Rc::ptr_eq(&it, instance))
}
