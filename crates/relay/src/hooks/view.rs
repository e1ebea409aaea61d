//! What the hooks that read share. None of it is generic, so an app has one copy.

use std::cell::{Cell, RefCell};
use std::rc::Rc;

use hence_runtime::scope::{Scope, Task};

use super::provider::provided;
use crate::artifact::Reader;
use crate::query::Load;
use crate::reference::Pointer;
use crate::store::Watcher;
use crate::{Environment, RelayError};

/// One hook's window on the store.
pub(super) struct View {
    pub scope: Scope,
    pub environment: Result<Environment, RelayError>,
    watchers: RefCell<Vec<Rc<Watcher>>>,
    /// The query that it shows or waits for.
    load: RefCell<Option<Rc<Load>>>,
    task: Cell<Option<Task>>,
    /// Whether to show the store's data although the load would wait, as when hydrating.
    is_trusting: Cell<bool>,
}

pub(super) fn use_view() -> Rc<View> {
    let scope = Scope::current();
    scope.use_hook(|| View::new(&scope)).0
}

impl View {
    pub fn new(scope: &Scope) -> Self {
        let (watchers, load, task, is_trusting) = Default::default();
        Self {
            scope: scope.clone(),
            environment: provided(scope),
            watchers,
            load,
            task,
            is_trusting,
        }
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
        let mut watchers = self.watchers.borrow_mut();
        match watchers.get_mut(index) {
            Some(old) => *old = watcher.clone(),
            None => watchers.push(watcher.clone()),
        }
        Ok(watcher)
    }

    pub fn watcher(&self, index: usize) -> Option<Rc<Watcher>> {
        self.watchers.borrow().get(index).cloned()
    }

    pub fn keep_first(&self, count: usize) {
        self.watchers.borrow_mut().truncate(count);
    }

    pub fn load(&self) -> Option<Rc<Load>> {
        self.load.borrow().clone()
    }

    /// Waits for `load` in place of the last one. The component renders when its request ends, if
    /// it was held up or if `shows_progress`.
    pub fn follow(&self, load: Option<&Rc<Load>>, shows_progress: bool) {
        if self.load.replace(load.cloned()).as_ref().map(Rc::as_ptr) == load.map(Rc::as_ptr) {
            return;
        }
        let is_carried = |load: &Rc<Load>| {
            self.scope.is_hydrating()
                && load.owner.environment().is_ok_and(|it| it.has_data(&load.owner))
        };
        self.is_trusting.set(load.is_some_and(is_carried));
        self.task.set(load.filter(|load| load.is_in_flight()).and_then(|load| {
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
        }));
    }

    /// Has it wait for the load after all.
    pub fn distrust(&self) {
        self.is_trusting.set(false);
    }

    /// Whether the data of the load that it follows can be shown, or else `Pending`.
    pub fn readiness(&self, load: &Load) -> Result<(), RelayError> {
        match load.outcome() {
            _ if !load.is_blocking || self.is_trusting.get() => Ok(()),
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
