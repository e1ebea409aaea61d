//! [`Attributes`]: attributes and handlers as a value, for `{..spreading}`.

use std::borrow::Cow;
use std::fmt;
use std::rc::Rc;

use crate::event::Event;
use crate::hole::{Filling, Handler, Hole};
use crate::host::{Changes, HoleKind, Host, Severity};
use crate::url::{self, ANIMATION_ATTRIBUTES, URL_ATTRIBUTES};
use crate::value::{IntoAttribute, Value};

/// A set of attributes and event handlers to spread on an element: `<input {..attributes}/>`.
///
/// Write one with `attributes!`, which checks names as `view!` does, or build one from names that
/// are known only at run time. A later entry replaces an earlier one of the same name.
///
/// Two sets are equal if they have the same values in the same order, and clones of the same handlers.
#[derive(Clone, Default, PartialEq)]
#[must_use]
pub struct Attributes {
    entries: Vec<Entry>,
    refused: Vec<String>,
}

#[derive(Clone)]
pub(crate) struct Entry {
    /// As in a template: a character for the kind, then the name.
    token: Cow<'static, str>,
    filling: Filling,
}

impl PartialEq for Entry {
    fn eq(&self, other: &Self) -> bool {
        self.token == other.token
            && match (&self.filling, &other.filling) {
                (Filling::Value(this), Filling::Value(other)) => this == other,
                (Filling::Listener(Some(this)), Filling::Listener(Some(other))) => {
                    Rc::ptr_eq(this, other)
                }
                (Filling::Listener(None), Filling::Listener(None)) => true,
                _ => false,
            }
    }
}

impl Attributes {
    /// An empty set.
    pub fn new() -> Self {
        Self::default()
    }

    /// Sets an attribute.
    ///
    /// A name that could run script (`onclick`, `srcdoc`) or is not a name at all (`a b`) is
    /// refused: it is left out, and the console says so when the set is rendered. A `javascript:`
    /// URL is made inert.
    pub fn set(mut self, name: &str, value: impl IntoAttribute) -> Self {
        if !is_safe_name(name) {
            self.refused.push(name.to_owned());
            return self;
        }
        let mut value = value.into_attribute();
        if URL_ATTRIBUTES.iter().any(|url| url.eq_ignore_ascii_case(name)) {
            value = url::make_inert(value);
        } else if ANIMATION_ATTRIBUTES.contains(&name) {
            value = url::make_list_inert(value);
        }
        self.with(["@", name].concat().into(), Filling::Value(value))
    }

    /// Sets a boolean attribute, such as `disabled`, which is either present or absent.
    pub fn flag(self, name: &str, on: bool) -> Self {
        self.set(name, on.then_some(""))
    }

    /// Handles the event called `name`.
    pub fn on<E: From<Event>>(self, name: &str, handler: impl Fn(E) + 'static) -> Self {
        self.with(["+", name].concat().into(), Hole::listener(handler).0)
    }

    /// Adds everything in `later`, which wins where both have a name.
    pub fn merge(mut self, later: impl Into<Attributes>) -> Self {
        let later = later.into();
        self.refused.extend(later.refused);
        later.entries.into_iter().fold(self, |all, entry| all.with(entry.token, entry.filling))
    }

    #[doc(hidden)]
    pub fn with_hole(self, token: &'static str, hole: Hole) -> Self {
        self.with(token.into(), hole.0)
    }

    /// Adds to the `class` attribute, where [`Attributes::set`] would replace it.
    #[doc(hidden)]
    pub fn with_class(self, names: String) -> Self {
        self.with_class_part(Value::Owned(names))
    }

    pub(crate) fn with_class_part(self, names: Value) -> Self {
        let classes = Hole::class([self.sent("@class"), names]);
        self.with_hole("@class", classes)
    }

    /// Adds a handler that runs after the one that `token` has, where another would replace it.
    #[doc(hidden)]
    pub fn with_last_listener<E: From<Event>>(
        self,
        token: &'static str,
        last: impl Fn(E) + 'static,
    ) -> Self {
        let first = match self.filling(token) {
            Some(Filling::Listener(first)) => first.clone(),
            _ => None,
        };
        let both = move |event: Event| {
            if let Some(first) = &first {
                first(event.clone());
            }
            last(event.into());
        };
        self.with_hole(token, Hole::listener(both))
    }

    /// The text for `token`, if it is present. A number counts as empty.
    #[doc(hidden)]
    pub fn text(&self, token: &str) -> Option<&str> {
        match self.filling(token)? {
            Filling::Value(value) if !value.is_absent() => Some(value.as_str().unwrap_or_default()),
            _ => None,
        }
    }

    fn filling(&self, token: &str) -> Option<&Filling> {
        self.entries.iter().find(|entry| entry.token == token).map(|entry| &entry.filling)
    }

    fn with(mut self, token: Cow<'static, str>, filling: Filling) -> Self {
        match self.entries.iter_mut().find(|entry| entry.token == token) {
            Some(entry) => entry.filling = filling,
            None => self.entries.push(Entry { token, filling }),
        }
        self
    }

    /// `value` controls a field and is a plain attribute elsewhere; only now is the tag known.
    pub(crate) fn resolve(self, tag: &str) -> Self {
        let is_field = matches!(tag, "input" | "textarea" | "select");
        let resolved = Self { entries: Vec::new(), refused: self.refused };
        self.entries.into_iter().fold(resolved, |all, entry| match &*entry.token {
            "$value" if !is_field => all.with("@value".into(), entry.filling),
            _ => all.with(entry.token, entry.filling),
        })
    }
}

impl Attributes {
    /// For a server: each value, with its kind and name.
    #[doc(hidden)]
    pub fn values(&self) -> impl Iterator<Item = (HoleKind, &str, &Value)> {
        self.entries.iter().filter_map(|entry| match &entry.filling {
            Filling::Value(value) => HoleKind::parse(&entry.token).map(|it| (it.0, it.1, value)),
            _ => None,
        })
    }
}

fn is_safe_name(name: &str) -> bool {
    let is_name_part = |part: char| part.is_alphanumeric() || matches!(part, '-' | '_' | '.' | ':');
    let is_handler = name.get(..2).is_some_and(|start| start.eq_ignore_ascii_case("on"));
    name.starts_with(|first: char| first.is_ascii_alphabetic() || first == '_')
        && name.chars().all(is_name_part)
        && !is_handler
        && !name.eq_ignore_ascii_case("srcdoc")
}

impl From<&Attributes> for Attributes {
    fn from(attributes: &Attributes) -> Self {
        attributes.clone()
    }
}

impl From<Option<Attributes>> for Attributes {
    fn from(attributes: Option<Attributes>) -> Self {
        attributes.unwrap_or_default()
    }
}

impl<Name: AsRef<str>, V: IntoAttribute> FromIterator<(Name, V)> for Attributes {
    fn from_iter<I: IntoIterator<Item = (Name, V)>>(pairs: I) -> Self {
        pairs.into_iter().fold(Self::new(), |all, (name, value)| all.set(name.as_ref(), value))
    }
}

impl fmt::Debug for Attributes {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.debug_set().entries(self.entries.iter().map(|entry| &entry.token)).finish()
    }
}

/// The tree reaches a spread through this trait, so that an app with none ships none of its code.
pub(crate) trait Spread {
    fn attributes(&self) -> &Attributes;

    fn handler(&self, entry: u32) -> Option<Handler>;

    /// Records what differs from `old` in the hole `at`.
    fn diff(&self, old: Option<&dyn Spread>, at: [u32; 2], changes: &mut Changes, host: &dyn Host);
}

impl Attributes {
    /// What the host holds for `token`: a value, or for a listener its place among the entries.
    fn sent(&self, token: &str) -> Value {
        let position = self.entries.iter().position(|entry| entry.token == token);
        match position.map(|index| (index, &self.entries[index].filling)) {
            Some((_, Filling::Value(value))) => value.clone(),
            Some((index, Filling::Listener(Some(_)))) => Value::Int(index as i32),
            _ => Value::Absent,
        }
    }
}

impl Spread for Attributes {
    fn attributes(&self) -> &Attributes {
        self
    }

    fn handler(&self, entry: u32) -> Option<Handler> {
        match &self.entries.get(entry as usize)?.filling {
            Filling::Listener(handler) => handler.clone(),
            _ => None,
        }
    }

    fn diff(&self, old: Option<&dyn Spread>, at: [u32; 2], changes: &mut Changes, host: &dyn Host) {
        let empty = Attributes::new();
        let old = old.map_or(&empty, Spread::attributes);
        for name in self.refused.iter().filter(|name| !old.refused.contains(name)) {
            let message = ["Refused the attribute name \"", name, "\": it is invalid or unsafe."];
            host.report(Severity::Error, &message.concat());
        }
        let is_gone = |entry: &&Entry| self.entries.iter().all(|kept| kept.token != entry.token);
        for Entry { token, .. } in old.entries.iter().filter(is_gone).chain(&self.entries) {
            let value = self.sent(token);
            // An absent style property still takes its place among the others, which it may overlap.
            let is_new_style = token.starts_with(':') && old.filling(token).is_none();
            if is_new_style || value != old.sent(token) {
                changes.spread(at, token, &value);
            }
        }
    }
}
