//! Shows a transition: one sweep of the diff, fed with what the drafts have rendered.

use std::rc::Rc;

use super::draft::{Draft, Output};
use super::versions::Version;
use super::{Status, Transition, Transitions};
use crate::scope::background::{Background, TransitionId};
use crate::scope::instance::{Instance, Outcome};
use crate::scope::running;
use crate::tree::{Extension, Tree, Work};
use crate::view::{Component, Element};

impl Transitions {
    /// See [`Background::commit_next`].
    pub(super) fn commit_one(&self, tree: &mut Tree) -> bool {
        let is_due = |it: &Transition| matches!(it.status.get(), Status::Ready | Status::Ending);
        let Some(transition) = self.find(is_due).filter(|_| tree.extension.is_none()) else {
            return false;
        };
        let inbox = tree.inbox.clone();
        // One that an error has ended may not have got this far.
        self.enter(&inbox, &transition, &mut || self.apply_changes(&transition));
        transition.retry_unplaced();
        transition.draft_requested(tree);
        self.remove(&transition);

        transition.commit_states(&inbox);
        transition.versions.take().into_iter().for_each(Version::commit);
        // What only another transition has rendered must now see this one's values.
        transition.unplaced.take().iter().for_each(|instance| self.invalidate_drafts(instance));
        transition.mark_tree(tree);
        tree.extension = Some(Rc::new(Drafts(transition.id)));
        tree.absorb_updates();
        tree.sweep();
        tree.extension = None;
        transition.discard_drafts();
        true
    }
}

impl Transition {
    /// Has the diff render each component on screen that this transition affects.
    fn mark_tree(&self, tree: &mut Tree) {
        let mut stack = Vec::from_iter(self.top.borrow().clone());
        while let Some(draft) = stack.pop() {
            let instance = &draft.instance;
            if !instance.is_mounted() || instance.is_draft_only() {
                continue;
            }
            if draft.is_affected() {
                instance.needs_render.set(true);
                tree.mark(instance.fiber.get(), Work::Render);
            }
            draft.children.lend(|children| stack.extend_from_slice(children));
        }
    }
}

/// The drafts of the transition that is committing.
struct Drafts(TransitionId);

impl Extension for Drafts {
    fn render(&self, _: &mut Tree, instance: &Rc<Instance>) -> Element {
        let Some(draft) = Draft::of(instance, self.0) else { return running::render(instance) };
        draft.after_commit.take().into_iter().for_each(|work| instance.inbox.after_commit(work));
        let Some(output) = draft.take_output() else { return running::render(instance) };
        running::begin_render(instance);
        instance.outcome.set(output.outcome);
        instance.update_boundary();
        draft.on_commit.take().into_iter().for_each(|work| work());
        output.element
    }

    /// The diff mounts in document order, which is that of the children.
    fn take_instance(
        &self,
        owner: &Rc<Instance>,
        props: &Rc<dyn Component>,
    ) -> Option<Rc<Instance>> {
        let parent = Draft::of(owner, self.0)?;
        loop {
            let index = parent.mounted_children.get();
            let child = parent.children.lend(|all| Some(all.get(index)?.instance.clone()))?;
            if child.is_draft_only() {
                return Rc::ptr_eq(&child.props(), props).then_some(child);
            }
            parent.mounted_children.set(index + 1);
        }
    }
}

impl Draft {
    /// Its output, if that is what a render would give now. An error must be thrown afresh.
    fn take_output(&self) -> Option<Output> {
        let (output, props) = (self.output.take()?, self.instance.props());
        let is_current = !self.is_stale.get()
            && self.instance.checks.is_empty()
            && output.outcome != Outcome::Failed
            && (Rc::ptr_eq(&output.props, &props) || props.compare(&*output.props).is_unchanged());
        is_current.then_some(output)
    }
}
