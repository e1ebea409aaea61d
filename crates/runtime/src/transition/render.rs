//! Renders stale drafts, a slice of time at once.

use std::rc::{Rc, Weak};

use super::draft::{Draft, Output};
use super::{Status, Transition, Transitions};
use crate::scope::instance::Instance;
use crate::scope::loop_limit::UpdateDepth;
use crate::scope::running;
use crate::tree::Tree;

/// For how many milliseconds transitions render before they let the browser have a turn.
const SLICE: f64 = 5.0;

/// After this many milliseconds of rendering a transition stops yielding, as in React. Otherwise
/// updates that keep making it stale could hold it off for ever.
const PATIENCE: f64 = 5000.0;

impl Transitions {
    /// See `Background::render_slice`.
    pub(super) fn take_turns(&self, tree: &Tree) {
        let inbox = &*tree.inbox;
        self.has_new_changes.set(false);
        self.slices.set(self.slices.get().wrapping_add(1));
        let deadline = inbox.host.now() + SLICE;
        while let Some(transition) = self.find(|it| it.status.get() != Status::Held) {
            self.remove(&transition);
            if transition.live_states.get() == 0 {
                // Urgent updates have taken all its changes, so the screen is what it would show.
                transition.discard_drafts();
                continue;
            }
            self.pending.push(transition.clone());
            if transition.status.get() == Status::Rendering {
                self.enter(inbox, &transition, &mut || {
                    self.render_until(deadline, tree, &transition)
                });
            }
            match transition.status.get() {
                Status::Held => transition.busy_since.set(None),
                Status::Rendering => return,
                Status::Ready | Status::Ending => return inbox.note_work(),
            }
        }
    }

    fn render_until(&self, deadline: f64, tree: &Tree, transition: &Rc<Transition>) {
        let inbox = &*tree.inbox;
        let now = inbox.host.now();
        let busy_since = transition.busy_since.get().unwrap_or(now);
        transition.busy_since.set(Some(busy_since));
        let may_yield = now - busy_since < PATIENCE;
        let must_yield = || may_yield && (inbox.host.now() >= deadline || inbox.host.has_input());

        self.apply_changes(transition);
        transition.retry_unplaced();
        // The drafts from the top down to the one that rendered last.
        let mut path = Vec::new();
        loop {
            transition.draft_requested(tree);
            let Some(draft) = transition.next_stale(&mut path) else { break };
            self.render_draft(tree, transition, &draft);
            if inbox.is_closing.get() || must_yield() {
                // The next slice starts from the top, as an update may have changed anything.
                return path.iter().for_each(Draft::enqueue);
            }
        }
        transition.status.set(if transition.is_held(tree) { Status::Held } else { Status::Ready });
    }

    fn render_draft(&self, tree: &Tree, transition: &Rc<Transition>, draft: &Rc<Draft>) {
        let (instance, props) = (&draft.instance, draft.props());
        let was_suspended = draft.is_suspended();
        draft.has_rendered.set(true);
        let mut element = Default::default();
        // A component that sets its own state renders again before its children see anything.
        while draft.is_stale.take() {
            let _depth = UpdateDepth::enter(draft.count_render(self.slices.get()));
            drop((draft.on_commit.take(), draft.after_commit.take()));
            if instance.is_draft_only() {
                instance.checks.clear();
            }
            let on_screen = instance.outcome.get();
            self.rendering.replace(Some(draft.clone()));
            element = running::call(instance, &*props);
            self.rendering.take();
            draft.restarts.set(transition.restarts.get());
            let outcome = instance.outcome.get();
            if !instance.is_draft_only() {
                instance.outcome.set(on_screen);
            }
            let output = Output { props: props.clone(), element: element.clone(), outcome };
            drop(draft.output.replace(Some(output)));
            self.apply_changes(transition);
        }
        // A boundary that is new in this transition shows its fallback as part of it.
        if instance.is_draft_only()
            && (draft.is_suspended() || instance.is_behind_fallback())
            && let Some(sink) = instance.nearest_sink()
            && sink.boundary.instance().is_some_and(|boundary| boundary.is_draft_only())
        {
            instance.update_boundary();
        }
        if draft.is_suspended() && !was_suspended {
            transition.suspended.push(Rc::downgrade(draft));
        }
        if !draft.blocks_children() {
            transition.match_children(tree, draft, &element);
        }
    }
}

impl Transition {
    /// Another transition may have put some of them on screen by now.
    pub(super) fn retry_unplaced(&self) {
        self.requested.lend(|requested| requested.append(&mut self.unplaced.take()));
    }

    /// Gives each component that was asked to render a stale draft.
    pub(super) fn draft_requested(self: &Rc<Self>, tree: &Tree) {
        for instance in self.requested.take().into_iter().rev() {
            if instance.is_draft_only() {
                self.unplaced.push(instance);
            } else if instance.is_mounted() {
                self.draft_for(tree, &instance).invalidate();
            }
        }
    }

    /// The draft of a component that is on screen. Any that are missing on the way to it are made.
    fn draft_for(self: &Rc<Self>, tree: &Tree, instance: &Rc<Instance>) -> Rc<Draft> {
        let (mut outermost, mut missing) = (instance, Vec::new());
        let mut draft = loop {
            if let Some(draft) = Draft::of(outermost, self.id) {
                break draft;
            }
            let Some(owner) = tree.owner_of(outermost.fiber.get()) else {
                let top = Draft::new(self, Weak::new(), outermost.clone());
                self.top.replace(Some(top.clone()));
                break top;
            };
            missing.push(std::mem::replace(&mut outermost, owner));
        };
        for instance in missing.into_iter().rev() {
            let child = Draft::new(self, Rc::downgrade(&draft), instance.clone());
            // A parent that has rendered has drafts for all the children that it wants.
            child.is_wanted.set(draft.outline.borrow().is_empty());
            draft.add_child(child.clone());
            draft = child;
        }
        draft
    }

    /// Follows the queues on from the end of `path`, and leaves it at the draft that it returns.
    fn next_stale(&self, path: &mut Vec<Rc<Draft>>) -> Option<Rc<Draft>> {
        loop {
            let next = match path.last() {
                None => Some(self.top.borrow().clone().filter(|top| top.has_work.get())?),
                Some(last) if last.blocks_children() => None,
                Some(last) => last.queue.lend(Vec::pop),
            };
            match next {
                None => drop(path.pop()),
                // One that is not wanted keeps its work, and its parent queues it when it is.
                Some(draft) if !draft.is_present() && !path.is_empty() => {}
                Some(draft) => {
                    draft.has_work.set(false);
                    path.push(draft.clone());
                    if draft.is_stale.get() {
                        return Some(draft);
                    }
                }
            }
        }
    }

    /// Whether committing now would put a fallback, or nothing, in place of content on screen.
    fn is_held(&self, tree: &Tree) -> bool {
        let mut suspended = self.suspended.take();
        let mut unheeded = Vec::new();
        // From the end, so that the one that holds it is the first to be asked next time.
        while let Some(last) = suspended.last() {
            match last.upgrade().filter(|draft| draft.is_suspended()) {
                Some(draft) if draft.is_reachable() && must_wait_for(tree, &draft.instance) => {
                    break;
                }
                Some(_) => unheeded.extend(suspended.pop()),
                None => drop(suspended.pop()),
            }
        }
        let is_held = !suspended.is_empty();
        if !unheeded.is_empty() {
            unheeded.append(&mut suspended);
            suspended = unheeded;
        }
        self.suspended.lend(|all| *all = suspended);
        is_held
    }
}

impl Draft {
    /// Whether it is part of what the transition would show.
    fn is_reachable(&self) -> bool {
        let mut ancestors = std::iter::successors(self.parent.upgrade(), |it| it.parent.upgrade());
        self.is_present() && ancestors.all(|draft| draft.is_present() && !draft.blocks_children())
    }
}

/// A transition waits for a suspended component unless its boundary is new, already shows its
/// fallback, or cannot be seen.
fn must_wait_for(tree: &Tree, instance: &Rc<Instance>) -> bool {
    let sinks = std::iter::successors(instance.nearest_sink(), |sink| sink.boundary.find());
    let mut is_held = None;
    for sink in sinks {
        match &sink.is_hiding {
            Some(is_hiding) if is_hiding.get() => return false,
            None if is_held.is_none() => {
                let is_seen = |it: &Rc<Instance>| tree.hiding_around(it.fiber.get()).is_none();
                let is_shown = sink.has_been_shown() && !sink.is_waiting();
                is_held = Some(is_shown && sink.boundary.instance().is_some_and(is_seen));
            }
            _ => {}
        }
    }
    is_held.unwrap_or(true)
}
