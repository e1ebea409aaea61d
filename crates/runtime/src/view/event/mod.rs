//! Typed events. Each kind dereferences to [`Event`], and is the same in a browser and in tests.

mod kinds;

use std::any::Any;
use std::fmt;
use std::rc::Rc;

pub use kinds::*;

/// A host's own event. Fields and methods have their DOM names.
pub trait EventSource: Any {
    /// A text field, such as `key` or `target.value`; empty if there is none. It is UTF-8 bytes so
    /// that only an app that reads text ships the check.
    ///
    /// `target.selectedOptions` is the value of each chosen option, each followed by NUL.
    fn text(&self, field: &str) -> Vec<u8>;

    /// A numeric field, or a boolean one as 0 or 1; 0 if there is none.
    fn number(&self, field: &str) -> f64;

    /// Calls `preventDefault` or `stopPropagation`.
    fn call(&self, method: &str);
}

/// Any event.
#[derive(Clone)]
pub struct Event(Rc<dyn EventSource>);

impl Event {
    /// Wraps a host's own event.
    pub fn new(source: Rc<dyn EventSource>) -> Self {
        Self(source)
    }

    /// The host's own event, which [`Any`] can turn back into its type.
    pub fn source(&self) -> &dyn EventSource {
        &*self.0
    }

    /// The event's name, such as `click`.
    pub fn name(&self) -> String {
        self.text("type")
    }

    /// The value of the field where the event happened; empty if it is not a field.
    pub fn value(&self) -> String {
        self.text("target.value")
    }

    /// The values chosen in the `<select multiple>` where the event happened.
    pub fn values(&self) -> Vec<String> {
        self.text("target.selectedOptions").split_terminator('\0').map(String::from).collect()
    }

    /// Whether the checkbox or radio button where the event happened is checked.
    pub fn checked(&self) -> bool {
        self.flag("target.checked")
    }

    /// Stops the browser's own response, such as submitting a form or following a link.
    pub fn prevent_default(&self) {
        self.0.call("preventDefault");
    }

    /// Whether a handler has called [`Event::prevent_default`].
    pub fn default_prevented(&self) -> bool {
        self.flag("defaultPrevented")
    }

    /// Keeps the event from the handlers that come after this element's.
    pub fn stop_propagation(&self) {
        self.0.call("stopPropagation");
    }

    fn text(&self, field: &str) -> String {
        String::from_utf8(self.0.text(field)).unwrap_or_default()
    }

    fn number(&self, field: &str) -> f64 {
        self.0.number(field)
    }

    fn integer(&self, field: &str) -> i32 {
        self.0.number(field) as i32
    }

    fn flag(&self, field: &str) -> bool {
        self.0.number(field) != 0.0
    }
}

impl fmt::Debug for Event {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.debug_tuple("Event").field(&self.name()).finish()
    }
}
