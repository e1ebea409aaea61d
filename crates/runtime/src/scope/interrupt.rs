//! Renders that end without an element: errors and suspension.

use std::any::Any;
use std::cell::Cell;
use std::fmt;
use std::rc::Rc;

use super::{Instance, Outcome, Scope};
use crate::scheduler::Transitions;
use crate::{Element, Error, usage};

/// [Provide](Scope::provide) this to receive the errors of the components inside.
pub struct ErrorSink(Box<dyn Fn(Error)>);

impl ErrorSink {
    /// A sink that passes each error to `receive`.
    pub fn new(receive: impl Fn(Error) + 'static) -> Self {
        Self(Box::new(receive))
    }
}

/// [Provide](Scope::provide) this to learn whether any component inside is suspended.
pub struct SuspenseSink {
    pub(crate) boundary: Scope,
    waiting: Cell<u32>,
    revealed: Cell<bool>,
}

impl SuspenseSink {
    /// A sink that re-renders `boundary` when [`SuspenseSink::is_waiting`] changes.
    pub fn new(boundary: Scope) -> Self {
        Self { boundary, waiting: Cell::new(0), revealed: Cell::new(false) }
    }

    /// Whether a component inside is suspended, so the fallback should show.
    pub fn is_waiting(&self) -> bool {
        self.waiting.get() > 0
    }

    /// Says whether the user can see the content. A transition does not hide such content.
    pub fn set_revealed(&self, revealed: bool) {
        self.revealed.set(revealed);
    }

    fn count(&self, change: i32) {
        let was_waiting = self.is_waiting();
        self.waiting.set(self.waiting.get().saturating_add_signed(change));
        if was_waiting != self.is_waiting() {
            self.boundary.request_render();
        }
    }
}

/// Counts one suspended component in a sink for as long as it exists.
struct Waiter(Rc<SuspenseSink>);

impl Drop for Waiter {
    fn drop(&mut self) {
        self.0.count(-1);
    }
}

impl Instance {
    /// Whether its last render failed or suspended.
    #[inline(always)]
    pub fn is_interrupted(&self) -> bool {
        usage::interruptions::is_used() && self.outcome.get() == Outcome::Interrupted
    }

    pub fn is_behind_fallback(&self) -> bool {
        self.is_suspended_by::<Waiter>()
    }

    pub fn is_suspended_by<Guard: Any>(&self) -> bool {
        let suspension = self.suspension.take();
        let is_guard = suspension.as_deref().is_some_and(<dyn Any>::is::<Guard>);
        self.suspension.set(suspension);
        is_guard
    }
}

/// The error of a hook that is not ready. Pass it on with `?` to show the nearest `Suspense`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Suspended(());

impl fmt::Display for Suspended {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str("waiting for data")
    }
}

impl std::error::Error for Suspended {}

impl Scope {
    /// Says that a hook is not ready. If the component now returns an error, it is suspended
    /// rather than failed, so the error may be converted on its way out.
    ///
    /// The component keeps its state and its futures go on, but its effects wait. The hook must
    /// start its work during the render, and call [`Scope::request_render`] when it is ready.
    pub fn suspend(&self) -> Suspended {
        if let Some(instance) = self.instance() {
            instance.outcome.set(Outcome::Waiting);
        }
        Suspended(())
    }

    /// Sends `error` to the nearest boundary. If there is none, the root reports it and unmounts.
    ///
    /// This still works in the clean-ups of a component that is unmounting.
    pub fn throw(&self, error: Error) {
        let instance = self.0.as_ref().filter(|it| it.is_mounted() || it.has_state());
        let Some(instance) = instance else { return };
        if let Some(sink) = self.find::<ErrorSink>() {
            return (sink.0)(error);
        }
        let cause = ["failed, and no ErrorBoundary is around it: ", &error.to_string()].concat();
        instance.scheduler.fail(instance.props().name(), &cause);
    }

    /// Ends the render of a component that returns a `Result`.
    pub(crate) fn conclude(&self, result: Result<Element, Error>) -> Element {
        let Some(instance) = self.instance() else { return result.unwrap_or_default() };
        let suspension = instance.suspension.take();
        let error = match result {
            Ok(element) => {
                if let Some(suspension) = suspension {
                    Transitions::resume(&*suspension);
                }
                return element;
            }
            Err(error) => error,
        };
        usage::interruptions::note();
        if instance.outcome.replace(Outcome::Interrupted) == Outcome::Waiting {
            let suspension = suspension.filter(|it| !Transitions::is_overtaken(&**it));
            instance.suspension.set(suspension.or_else(|| self.start_waiting()));
        } else {
            self.throw(error);
        }
        Element::none()
    }

    fn start_waiting(&self) -> Option<Rc<dyn Any>> {
        let sink = self.find::<SuspenseSink>();
        if sink.as_ref().is_none_or(|sink| sink.revealed.get())
            && let Some(waiter) = Transitions::waiter(&self.instance()?.scheduler)
        {
            return Some(waiter);
        }
        let sink = sink?;
        sink.count(1);
        Some(Rc::new(Waiter(sink)))
    }
}
