//! Answers the layers above: sends what components ask for to the screen or to a transition.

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

    fn route_render(&self, instance: &Rc<Instance>) -> bool {
        let changing = self.changing.borrow().clone();
        if instance.is_draft_only() {
            if instance.inbox.admits_render(instance) {
                self.invalidate_drafts(instance);
            }
        } else if let Some(updates) = changing {
            if !updates.renders.lend(|all| all.last().is_some_and(|it| Rc::ptr_eq(it, instance))) {
                updates.renders.push(instance.clone());
            }
            self.render_in(instance.inbox.transition.get(), instance);
        } else if let Some(draft) = self.asking_draft(instance) {
            if instance.inbox.admits_render(instance) {
                draft.invalidate();
            }
        } else {
            self.invalidate_drafts(instance);
            return true;
        }
        false
    }

    fn invalidate_drafts(&self, instance: &Rc<Instance>) {
        for draft in instance.drafts.iter::<Draft>().filter(|draft| draft.has_rendered.get()) {
            draft.invalidate();
        }
    }

    fn render_in(&self, transition: TransitionId, instance: &Rc<Instance>) {
        if let Some(transition) = self.find(|it| it.id == transition)
            && instance.inbox.admits_render(instance)
        {
            transition.request_render(instance);
        }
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
        if self.find(|transition| transition.status.get() != Status::Waiting).is_none() {
            Next::Nothing
        } else if self.has_new_changes.get() {
            Next::AfterPaint
        } else {
            Next::AfterInput
        }
    }

    fn end_batch(&self) {
        self.batch.take();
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

impl Transitions {
    /// The draft of `instance`, if that alone is asking to render: it is rendering just now, or it
    /// waits for the future that is running.
    fn asking_draft(&self, instance: &Rc<Instance>) -> Option<Rc<Draft>> {
        let rendering = self.rendering.borrow().clone();
        if rendering.is_some() {
            return rendering.filter(|draft| Rc::ptr_eq(&draft.instance, instance));
        }
        let draft = Draft::of(instance, instance.inbox.task_transition.get())?;
        let is_own_future = running::instance().is_some_and(|it| Rc::ptr_eq(&it, instance));
        // If the screen is suspended too, it may have taken the same future over.
        (is_own_future && draft.is_suspended() && !instance.is_interrupted()).then_some(draft)
    }
}
