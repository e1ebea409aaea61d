//! Renders that are prepared in the background, and shown all at once.
//!
//! A transition never touches the tree. It calls components ahead of time, and keeps what they
//! return in [drafts](draft). Its commit is an ordinary pass of the diff, which takes those outputs
//! in place of calling the components. So the screen takes urgent updates as if there were no
//! transition, and an output that has gone out of date is simply rendered again.
//!
//! Take this tree, with a transition that sets the `tab` of `App` from 1 to 2:
//!
//! ```text
//! App ── Title(tab)
//!     ├─ Clock
//!     └─ Suspense ── Page(key=tab)
//! ```
//!
//! 1. The setter's change waits in the state's [`updates`] until the urgent work is painted.
//! 2. The change runs on a clone of the state, the transition's [*version*](versions) of it. `App` gets a draft,
//!    which is *stale*: it has to render.
//! 3. `App` renders, and reads 2. Its output is [matched](outline) against the tree. `Title` has new
//!    props, so its draft is stale. `Clock` has not, and is skipped. `Page` has a new key, so it gets
//!    a new instance, which is *draft-only*: it has hooks and futures, but no fiber.
//! 4. Stale drafts [`render`] from the top down, for 5 ms at a time. `Page` suspends under a
//!    boundary whose content is on screen, so the transition waits.
//! 5. `Clock` ticks. That is an urgent render of the screen, with `tab` still 1, and no draft minds.
//!    Had `App` rendered, its draft would be stale again, but `Page` would keep its request.
//! 6. The answer makes the draft of `Page` stale, and it renders. Nothing is stale or waited for, so
//!    the transition [commits](commit): its versions replace the screen's values, the diff runs over
//!    its outputs, and the instance of `Page` gets its fiber.

mod commit;
mod draft;
mod outline;
mod render;
mod routing;
mod updates;
mod versions;

use std::any::Any;
use std::cell::{Cell, RefCell};
use std::rc::{Rc, Weak};

use draft::Draft;
use updates::StateUpdates;
pub use updates::defer_render;
use versions::Version;

use crate::queue::Queue;
use crate::scope::background::{DEFER, Defer, SCREEN, TransitionId};
use crate::scope::inbox::Inbox;
use crate::scope::instance::Instance;
use crate::usage;

/// Makes the state changes inside `update` a transition.
///
/// They are rendered in the background, once the urgent changes have been painted, and shown all at
/// once. If their render suspends, content that is on screen stays there instead of giving way to a
/// fallback.
pub fn start_transition(update: impl FnOnce()) {
    let _deferring = Deferring(DEFER.replace(Some(updates::defer)));
    update();
}

/// Makes the state changes inside `update` urgent, even within [`start_transition`].
pub fn outside_transition(update: impl FnOnce()) {
    let _deferring = Deferring(DEFER.take());
    update();
}

/// Restores the outer way of making changes, also after a panic that unwinds.
struct Deferring(Option<Defer>);

impl Drop for Deferring {
    fn drop(&mut self) {
        DEFER.set(self.0);
    }
}

/// A root's transitions.
#[derive(Default)]
struct Transitions {
    /// Those that have not ended, in the order of their next turns.
    pending: Queue<Rc<Transition>>,
    last_id: Cell<TransitionId>,
    /// The one that a change joins, until the event or flush that made the first is over.
    batch: RefCell<Weak<Transition>>,
    /// The same for [`defer_render`].
    deferred_batch: RefCell<Weak<Transition>>,
    /// By the slot of a state's handle.
    states: Queue<Weak<StateUpdates>>,
    /// Whether the app has deferred a change since the last slice.
    has_new_changes: Cell<bool>,
    /// How many changes have been deferred since any were last made, for the limit on loops.
    waiting_changes: Cell<usize>,
    slices: Cell<u32>,
    // What is running just now.
    active: RefCell<Option<Rc<Transition>>>,
    changing: RefCell<Option<Rc<StateUpdates>>>,
    rendering: RefCell<Option<Rc<Draft>>>,
}

/// Changes to some states that are shown together, and all that has been rendered for them.
#[derive(Default)]
struct Transition {
    id: TransitionId,
    status: Cell<Status>,
    states: Queue<Rc<StateUpdates>>,
    /// How many of those the app has changed, and has not made urgent since.
    live_states: Cell<usize>,
    /// Those that only its own renders have changed.
    derived: Queue<Rc<StateUpdates>>,
    /// Those with changes that have not been made.
    unapplied: Queue<Rc<StateUpdates>>,
    /// The versions that its renders have written. Those of changes are with their state.
    versions: Queue<Rc<Version>>,
    /// Components that must render and have no draft yet.
    requested: Queue<Rc<Instance>>,
    /// Those among them that exist only in another transition, and count if that commits first.
    unplaced: Queue<Rc<Instance>>,
    /// The draft of the root's instance.
    top: RefCell<Option<Rc<Draft>>>,
    /// Drafts that have suspended. Some may have rendered or gone since.
    suspended: Queue<Weak<Draft>>,
    /// How often a newer update has changed what it is to show.
    restarts: Cell<u32>,
    /// When it last began to render, after a wait or from its start.
    busy_since: Cell<Option<f64>>,
}

#[derive(Clone, Copy, Default, PartialEq)]
enum Status {
    /// It may have something to render.
    #[default]
    Rendering,
    /// All is rendered, and something is suspended.
    Held,
    /// It commits in the next pass, unless that makes a draft stale first.
    Ready,
    /// It commits in the next pass, whatever state it is in.
    Ending,
}

impl Transitions {
    /// The root's, which are made if need be.
    fn of(inbox: &Inbox) -> Option<&Self> {
        usage::transitions::note();
        let background = inbox.background.get_or_init(|| Rc::new(Self::default()));
        (&**background as &dyn Any).downcast_ref()
    }

    fn find(&self, is_wanted: impl Fn(&Transition) -> bool) -> Option<Rc<Transition>> {
        self.pending.lend(|pending| pending.iter().find(|it| is_wanted(it)).cloned())
    }

    fn begin(&self) -> Rc<Transition> {
        self.last_id.set(self.last_id.get().wrapping_add(1).max(SCREEN + 1));
        let transition = Rc::new(Transition { id: self.last_id.get(), ..Transition::default() });
        self.pending.push(transition.clone());
        transition
    }

    fn remove(&self, transition: &Rc<Transition>) {
        self.pending.lend(|pending| pending.retain(|it| !Rc::ptr_eq(it, transition)));
        for batch in [&self.batch, &self.deferred_batch] {
            if batch.borrow().as_ptr() == Rc::as_ptr(transition) {
                batch.take();
            }
        }
    }

    /// Runs `work` as part of `transition`, so that it reads and writes that one's versions.
    fn enter(&self, inbox: &Inbox, transition: &Rc<Transition>, work: &mut dyn FnMut()) {
        inbox.transition.set(transition.id);
        self.active.replace(Some(transition.clone()));
        work();
        self.active.take();
        inbox.transition.set(SCREEN);
    }
}

impl Transition {
    /// Notes that it may have more to render.
    fn wake(&self) {
        if self.status.get() != Status::Ending {
            self.status.set(Status::Rendering);
        }
    }

    /// Has `instance` render in this transition.
    fn request_render(&self, instance: &Rc<Instance>) {
        match Draft::of(instance, self.id) {
            Some(draft) => draft.invalidate(),
            None => {
                self.requested.push(instance.clone());
                self.wake();
            }
        }
    }

    fn discard_drafts(&self) {
        if let Some(top) = self.top.take() {
            top.discard();
        }
        self.versions.take();
    }
}
