//! Renders that end without an element: errors and suspension.

use std::fmt;

use super::Scope;
use super::instance::Outcome;
use crate::view::{Element, Error};

/// [Provide](Scope::provide) this to receive the errors of the components inside.
pub struct ErrorSink(Box<dyn Fn(Error)>);

impl ErrorSink {
    /// A sink that passes each error to `receive`.
    pub fn new(receive: impl Fn(Error) + 'static) -> Self {
        Self(Box::new(receive))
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
        instance.inbox.fail(instance.props().name(), &cause);
    }

    /// Ends the render of a component that returns a `Result`.
    fn finish_render(&self, result: Result<Element, Error>) -> Element {
        let Some(instance) = self.instance() else { return result.unwrap_or_default() };
        // What a transition renders reaches the boundaries on screen only when it commits.
        let is_urgent = !self.is_in_transition();
        let output = result.unwrap_or_else(|error| {
            if instance.outcome.get() == Outcome::Waiting {
                instance.outcome.set(Outcome::Suspended);
            } else {
                instance.outcome.set(Outcome::Failed);
                self.throw(error);
                if is_urgent && let Some(background) = instance.inbox.background() {
                    background.end_all();
                }
            }
            Element::none()
        });
        if is_urgent {
            instance.update_boundary();
        }
        output
    }
}

/// What a component may return.
#[diagnostic::on_unimplemented(
    message = "a component cannot return `{Self}`",
    note = "return `Element`, or `Result<Element, E>` where `E` is an error type"
)]
pub trait Rendered {
    /// The element to show. An error is sent to the nearest boundary on the way.
    fn into_output(self) -> Element;
}

impl Rendered for Element {
    #[inline]
    fn into_output(self) -> Element {
        self
    }
}

impl<E: Into<Error>> Rendered for Result<Element, E> {
    fn into_output(self) -> Element {
        Scope::current().finish_render(self.map_err(Into::into))
    }
}
