//! One pass: render, apply, and run effects in React's order.

use std::rc::Rc;

use super::Scheduler;
use crate::scope::Timing;
use crate::scope::effect::EffectSlot;
use crate::scope::inbox::Job;
use crate::scope::instance::Instance;
use crate::scope::loop_limit::UpdateDepth;
use crate::tree::{Effects, Tree};
use crate::usage;

/// What a commit leaves for its passive effects.
pub(super) struct Commit {
    depth: u32,
    pub to_clean_up: Vec<Rc<Instance>>,
    due: Vec<Rc<Instance>>,
    jobs: Vec<Job>,
}

impl Scheduler {
    pub(super) fn render_and_commit(&self) {
        let depth = self.inbox.queued_depth.take();
        let Some(mut tree) = self.tree.take() else { return };
        let entered = UpdateDepth::enter(depth);
        self.render(&mut tree, &entered);
        tree.check_invariants();

        let (to_clean_up, jobs) =
            (std::mem::take(&mut tree.to_clean_up), self.inbox.after_commit.take());
        let mut commit = Commit { depth, to_clean_up, due: Vec::new(), jobs };
        each(&commit.to_clean_up, Timing::Layout, EffectSlot::clean_up);
        match tree.finish_pass() {
            Effects::Run => commit.due = tree.take_due(),
            Effects::Skip => commit.jobs.clear(),
        }
        if !tree.changes.words().is_empty() {
            self.inbox.watchdog.note_shown();
            self.inbox.host.apply(&tree.changes);
            tree.changes.clear();
        }
        // The host matches the tree again, so handlers may run from here on.
        self.tree.set(Some(tree));
        each(&commit.due, Timing::Layout, EffectSlot::clean_up_if_due);
        each(&commit.due, Timing::Layout, EffectSlot::run);
        if commit.to_clean_up.len() + commit.due.len() + commit.jobs.len() > 0 {
            self.unfinished.set(Some(commit));
        }
    }

    /// One sweep is the rule. Another follows if a boundary above was told to render, or if a
    /// transition is ready to join this commit.
    #[inline(always)]
    fn render(&self, tree: &mut Tree, depth: &UpdateDepth) {
        let queued_depth = &self.inbox.queued_depth;
        loop {
            tree.absorb_updates();
            queued_depth.set(0);
            if !tree.sweep() && !self.inbox.background().is_some_and(|it| it.commit_next(tree)) {
                break;
            }
            // Not `has_work`: the sweep has already absorbed what its renders asked for.
            if queued_depth.get() > 0 {
                depth.deepen();
            }
        }
        queued_depth.set(0);
    }

    pub(super) fn run_passive_effects(&self) {
        let Some(commit) = self.unfinished.take() else { return };
        let _depth = UpdateDepth::enter(commit.depth);
        each(&commit.to_clean_up, Timing::Passive, EffectSlot::clean_up);
        each(&commit.due, Timing::Passive, EffectSlot::clean_up_if_due);
        each(&commit.due, Timing::Passive, EffectSlot::run);
        for job in commit.jobs {
            job();
        }
        // Those that are only inactive keep their state.
        let is_gone =
            |instance: &&Rc<Instance>| !(usage::boundaries::is_used() && instance.is_mounted());
        commit.to_clean_up.iter().filter(is_gone).for_each(|instance| instance.release());
    }
}

#[inline(always)]
fn each(instances: &[Rc<Instance>], timing: Timing, action: fn(&EffectSlot)) {
    if usage::effects::is_used() {
        Instance::each_effect(instances, timing, action);
    }
}
