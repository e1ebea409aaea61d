//! What the hooks that read share. None of it is generic, so an app has one copy.

use std::mem::replace;
use std::rc::Rc;

use hence_runtime::scope::{RenderCell, Scope, Task};

use super::provider::provided;
use crate::artifact::Reader;
use crate::query::Load;
use crate::reference::Pointer;
use crate::store::Watcher;
use crate::{Environment, FetchPolicy, RelayError, Value};

/// One hook's window on the store.
pub(super) struct View {
    pub scope: Scope,
    pub environment: Result<Environment, RelayError>,
    /// A transition that waits for other data has a version of its own, while the screen goes on
    /// following what it shows.
    reading: Rc<RenderCell<Reading>>,
}

#[derive(Clone, Default)]
struct Reading {
    watchers: Vec<Rc<Watcher>>,
    /// The query that it shows or waits for.
    load: Option<Rc<Load>>,
    /// What was asked for when `load` was started, if the hook started it.
    wanted: Option<Wanted>,
    task: Option<Rc<Task>>,
    /// Whether to show the store's data although the load would wait, as when hydrating.
    is_trusting: bool,
}

/// The variables, the policy and the number of reloads.
pub(super) type Wanted = (Value, FetchPolicy, u32);

pub(super) fn use_view() -> Rc<View> {
    let scope = Scope::current();
    scope.use_hook(|| View::new(&scope)).0
}

impl View {
    pub fn new(scope: &Scope) -> Self {
        let reading = Rc::new(RenderCell::new(scope, Reading::default()));
        Self { scope: scope.clone(), environment: provided(scope), reading }
    }

    /// Has the component render when what `reader` finds at `pointer` changes. A plural fragment
    /// counts `index` up from 0.
    pub fn watch(
        &self,
        index: usize,
        pointer: &Rc<Pointer>,
        reader: &'static Reader,
    ) -> Result<Rc<Watcher>, RelayError> {
        if let Some(known) = self.watcher(index).filter(|known| known.pointer == *pointer) {
            return Ok(known);
        }
        let scope = self.scope.clone();
        let listener = Rc::new(move |_: &Watcher| scope.request_render());
        let watcher =
            pointer.owner.environment()?.0.records.watch(pointer.clone(), reader, listener);
        self.reading.update(|Reading { watchers, .. }| match watchers.get_mut(index) {
            Some(old) => *old = watcher.clone(),
            None => watchers.push(watcher.clone()),
        });
        Ok(watcher)
    }

    pub fn watcher(&self, index: usize) -> Option<Rc<Watcher>> {
        self.reading.with(|reading| reading.watchers.get(index).cloned())
    }

    pub fn keep_first(&self, count: usize) {
        self.reading.update(|reading| reading.watchers.truncate(count));
    }

    pub fn load(&self) -> Option<Rc<Load>> {
        self.reading.with(|reading| reading.load.clone())
    }

    /// Notes what the hook asks for now, and returns what it asked for last.
    pub fn want(&self, wanted: &Wanted) -> Option<Wanted> {
        // A transition that goes back takes what the screen shows, and the other way round.
        self.reading
            .reuse(|reading| reading.wanted.clone().filter(|it| it == wanted))
            .or_else(|| self.reading.update(|reading| reading.wanted.replace(wanted.clone())))
    }

    /// Waits for `load` in place of the last one. The component renders when its request ends, if
    /// it was held up or if `shows_progress`.
    pub fn follow(&self, load: Option<&Rc<Load>>, shows_progress: bool) {
        if self.load().as_ref().map(Rc::as_ptr) == load.map(Rc::as_ptr) {
            return;
        }
        let is_carried = |load: &Rc<Load>| {
            self.scope.is_hydrating()
                && load.owner.environment().is_ok_and(|it| it.has_data(&load.owner))
        };
        let is_trusting = load.is_some_and(is_carried);
        let task = load.filter(|load| load.is_in_flight()).and_then(|load| {
            let (wait, load, scope) =
                (load.flight.as_ref()?.wait(), load.clone(), self.scope.clone());
            Some(self.scope.spawn(async move {
                let is_reported = wait.await.is_err() && load.is_blocking;
                if shows_progress || load.is_blocking {
                    scope.request_render();
                }
                if !shows_progress
                    && !is_reported
                    && let (Some(error), Ok(environment)) = (load.error(), load.owner.environment())
                {
                    environment.0.records.log(&error);
                }
            }))
        });
        let new = (load.cloned(), task.map(Rc::new));
        // The old ones are dropped after the borrow.
        let _old = self.reading.update(|reading| {
            reading.is_trusting = is_trusting;
            (replace(&mut reading.load, new.0), replace(&mut reading.task, new.1))
        });
    }

    /// Has it wait for the load after all.
    pub fn distrust(&self) {
        self.reading.update(|reading| reading.is_trusting = false);
    }

    /// Whether the data of the load that it follows can be shown, or else `Pending`.
    pub fn readiness(&self, load: &Load) -> Result<(), RelayError> {
        match load.outcome() {
            _ if !load.is_blocking || self.reading.with(|it| it.is_trusting) => Ok(()),
            Some(outcome) => outcome.clone().map(drop),
            None => Err(RelayError::Pending),
        }
    }

    /// Follows `load`, and suspends until it can be shown.
    pub fn wait_for(&self, load: &Rc<Load>) -> Result<(), RelayError> {
        self.follow(Some(load), false);
        let readiness = self.readiness(load);
        if let Err(RelayError::Pending) = readiness {
            self.scope.suspend();
        }
        readiness
    }

    pub fn watch_query(&self, load: &Load) -> Result<Rc<Watcher>, RelayError> {
        self.watch(0, &load.owner.pointer(), &load.owner.document.reader)
    }
}
