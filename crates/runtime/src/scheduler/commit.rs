//! One pass: render, apply, and run effects in React's order.

use std::rc::Rc;

use super::{Cause, Job, Scheduler};
use crate::scope::{EffectSlot, Instance, Timing};
use crate::usage;

/// What a commit leaves for its passive effects.
pub(super) struct Commit {
    depth: u32,
    pub removed: Vec<Rc<Instance>>,
    due: Vec<Rc<Instance>>,
    jobs: Vec<Job>,
}

impl Scheduler {
    pub(super) fn render_and_commit(&self) {
        let depth = self.queued_depth.take();
        let Some(mut tree) = self.tree.take() else { return };
        let cause = Cause::enter(depth);
        // One sweep is the rule. Another follows if a boundary above was told to render.
        loop {
            tree.absorb_updates();
            self.queued_depth.set(0);
            let has_swept = tree.sweep();
            if !has_swept && !self.transitions().is_some_and(|it| it.finish(&mut tree)) {
                break;
            }
            // Not `has_work`: the sweep has already absorbed what its renders asked for.
            if self.queued_depth.get() > 0 {
                cause.deepen();
            }
        }
        self.queued_depth.set(0);

        let (removed, due) = (std::mem::take(&mut tree.removed), tree.take_due());
        let commit = Commit { depth, removed, due, jobs: self.after_commit.take() };
        each(&commit.removed, Timing::Layout, EffectSlot::clean_up);
        if self.is_server() {
            tree.changes.clear();
        } else if self.finish_hydrating() {
            tree.describe_afresh();
        }
        if !tree.changes.words().is_empty() {
            self.watchdog.note_shown();
            self.host.apply(&tree.changes);
            tree.changes.clear();
        }
        // The host matches the tree again, so handlers may run from here on.
        self.tree.set(Some(tree));
        each(&commit.due, Timing::Layout, EffectSlot::clean_up_if_due);
        each(&commit.due, Timing::Layout, EffectSlot::run);
        if commit.removed.len() + commit.due.len() + commit.jobs.len() > 0 {
            self.unfinished.set(Some(commit));
        }
    }

    pub(super) fn run_passive_effects(&self) {
        let Some(commit) = self.unfinished.take() else { return };
        let _cause = Cause::enter(commit.depth);
        each(&commit.removed, Timing::Passive, EffectSlot::clean_up);
        each(&commit.due, Timing::Passive, EffectSlot::clean_up_if_due);
        each(&commit.due, Timing::Passive, EffectSlot::run);
        for job in commit.jobs {
            job();
        }
        commit.removed.iter().for_each(|instance| instance.release());
    }
}

#[inline(always)]
fn each(instances: &[Rc<Instance>], timing: Timing, action: fn(&EffectSlot)) {
    if usage::effects::is_used() {
        Instance::each_effect(instances, timing, action);
    }
}
