//! Stops a reducer whose effects and futures lead to ever more of them.
//!
//! A chain of actions may go on for ever, as a poll does. If each step leads to two, the work
//! doubles until the page dies. The scheduler's count of updates cannot see that, since a future or
//! an update from outside starts it afresh.

use std::cell::{Cell, OnceCell};
use std::rc::Rc;

use hence_runtime::scope::{Scope, report_loop};

/// A burst of any size may take this many steps.
const FREE_STEPS: u32 = 3;

/// How many longer chains one reducer may have under way.
const CHAIN_LIMIT: usize = 20_000;

thread_local! {
    static STEPS: Cell<u32> = const { Cell::new(0) };
}

/// How many effects and futures led to the code that is running.
pub(crate) fn steps() -> u32 {
    STEPS.get()
}

/// Runs `work` as what this many led to.
pub(crate) fn after(steps: u32, work: impl FnOnce()) {
    struct Restore(u32);

    impl Drop for Restore {
        fn drop(&mut self) {
            STEPS.set(self.0);
        }
    }

    let _restore = Restore(STEPS.replace(steps));
    work();
}

/// One reducer's long chains. The step that each is at holds a clone of the flag.
#[derive(Default)]
pub(crate) struct Chains(OnceCell<Rc<IsStopped>>);

/// A loop was found. Long chains end, until the last has and an action starts a new one.
type IsStopped = Cell<bool>;

/// An effect or a future that has yet to send its actions.
pub(crate) struct Step {
    number: u32,
    is_stopped: Option<Rc<IsStopped>>,
}

impl Chains {
    /// The step that follows the action being reduced, unless that is part of a loop.
    pub fn next_step(&self, scope: &Scope) -> Option<Step> {
        let (number, is_stopped) = (steps().saturating_add(1), self.0.get_or_init(Rc::default));
        let under_way = Rc::strong_count(is_stopped) - 1;
        if number <= FREE_STEPS {
            is_stopped.set(is_stopped.get() && under_way > 0);
            return Some(Step { number, is_stopped: None });
        }
        if under_way >= CHAIN_LIMIT && !is_stopped.replace(true) {
            report_loop(scope);
        }
        (!is_stopped.get()).then(|| Step { number, is_stopped: Some(is_stopped.clone()) })
    }
}

impl Step {
    pub fn is_stopped(&self) -> bool {
        self.is_stopped.as_deref().is_some_and(Cell::get)
    }

    pub fn take(self, send: impl FnOnce()) {
        after(self.number, send);
    }
}
