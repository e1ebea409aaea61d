//! [`TestEvent`]: one event, described for either host.

/// Events that a browser does not let bubble.
const STAYS: &str = "abort beforetoggle blur cancel canplay close ended error focus invalid load \
    loadeddata loadedmetadata mouseenter mouseleave pause play playing pointerenter pointerleave \
    scroll scrollend timeupdate toggle volumechange";

/// Events that a handler cannot prevent.
const UNSTOPPABLE: &str = "blur change focus focusin focusout input mouseenter mouseleave \
    pointerenter pointerleave scroll toggle";

/// One event for [`Node::fire`](crate::Node::fire), where no user action fits.
///
/// Fields have their DOM names, such as `key`, `clientX` and `shiftKey`.
#[derive(Clone, Debug)]
#[must_use = "pass it to `fire`"]
pub struct TestEvent {
    pub(crate) name: String,
    pub(crate) fields: Vec<(String, Field)>,
}

#[derive(Clone, Debug)]
pub(crate) enum Field {
    Text(String),
    Number(f64),
    Flag(bool),
}

impl TestEvent {
    /// An event that bubbles, and can be prevented, if the browser's event of this name does.
    pub fn new(name: &str) -> Self {
        let is_among = |names: &str| names.split(' ').any(|found| found == name);
        Self { name: name.to_owned(), fields: Vec::new() }
            .flag("bubbles", !is_among(STAYS))
            .flag("cancelable", !is_among(UNSTOPPABLE))
    }

    /// Sets a text field.
    pub fn text(self, field: &str, text: &str) -> Self {
        self.with(field, Field::Text(text.to_owned()))
    }

    /// Sets a numeric field.
    pub fn number(self, field: &str, number: impl Into<f64>) -> Self {
        self.with(field, Field::Number(number.into()))
    }

    /// Sets a boolean field, which may be `bubbles` or `cancelable`.
    pub fn flag(self, field: &str, is_on: bool) -> Self {
        self.with(field, Field::Flag(is_on))
    }

    fn with(mut self, field: &str, value: Field) -> Self {
        self.fields.retain(|(name, _)| name != field);
        self.fields.push((field.to_owned(), value));
        self
    }
}

impl From<&str> for TestEvent {
    fn from(name: &str) -> Self {
        Self::new(name)
    }
}
