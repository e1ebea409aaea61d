//! [`Message`].

use std::rc::Rc;

use hence_macros::{component, view};
use hence_runtime::Element;

use crate::current;
use crate::value::Value;

/// What `intl!` knows at compile time.
#[derive(Debug, PartialEq)]
pub struct Text {
    /// The key of its translations.
    pub id: &'static str,
    /// The message in the default locale.
    pub source: &'static str,
    /// A draft is not extracted, so nobody is warned that it has no translation.
    pub is_draft: bool,
}

/// A message and its arguments, in no language yet. [`intl!`](crate::intl!) makes one.
///
/// It can be kept in state or returned by a reducer. Put it in a view, or give it to
/// [`Intl::format`](crate::Intl::format).
#[derive(Clone, Debug, PartialEq)]
#[must_use = "a message shows nothing until it is rendered or formatted"]
pub struct Message {
    pub(crate) text: &'static Text,
    arguments: Option<Rc<[(&'static str, Value)]>>,
}

impl Message {
    /// The key of its translations.
    pub fn id(&self) -> &'static str {
        self.text.id
    }

    /// The message as it was written.
    pub fn default_message(&self) -> &'static str {
        self.text.source
    }

    pub(crate) fn argument(&self, name: &str) -> Option<&Value> {
        self.arguments.as_deref()?.iter().find(|it| it.0 == name).map(|it| &it.1)
    }
}

impl From<Message> for Element {
    fn from(message: Message) -> Self {
        view! { <Translated message=message/> }
    }
}

impl From<&Message> for Element {
    fn from(message: &Message) -> Self {
        message.clone().into()
    }
}

/// A component, so that it finds the provider around the place where it is shown.
#[component]
fn Translated(message: Message) -> Element {
    current::intl().translate(&message, true).into_element()
}

/// A message without arguments.
pub const fn constant(text: &'static Text) -> Message {
    Message { text, arguments: None }
}

/// A message with arguments.
pub fn message<const N: usize>(
    text: &'static Text,
    arguments: [(&'static str, Value); N],
) -> Message {
    Message { text, arguments: Some(Rc::new(arguments)) }
}

/// `intl_string!`.
pub fn string(message: Message) -> String {
    current::intl().format(&message)
}
