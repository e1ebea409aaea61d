//! [`Attributes`]: attributes and handlers as a value, for `{..spreading}`.

use std::borrow::Cow;
use std::fmt;
use std::rc::Rc;

use crate::view::event::Event;
use crate::view::hole::{Filling, Hole};
use crate::view::template::HoleKind;
use crate::view::url::{self, ANIMATION_ATTRIBUTES, URL_ATTRIBUTES};
use crate::view::value::{IntoAttribute, Value};

/// A set of attributes and event handlers to spread on an element: `<input {..attributes}/>`.
///
/// Write one with `attributes!`, which checks names as `view!` does, or build one from names that
/// are known only at run time. A later entry replaces an earlier one of the same name.
///
/// Two sets are equal if they have the same values in the same order, and clones of the same handlers.
#[derive(Clone, Default, PartialEq)]
#[must_use]
pub struct Attributes {
    pub(crate) entries: Vec<Entry>,
    pub(crate) refused: Vec<String>,
}

#[derive(Clone)]
pub(crate) struct Entry {
    /// As in a template: a character for the kind, then the name.
    pub token: Cow<'static, str>,
    pub filling: Filling,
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

    /// What `attributes!` expands to.
    #[doc(hidden)]
    pub fn with_hole(self, token: &'static str, hole: Hole) -> Self {
        self.with(token.into(), hole.0)
    }

    /// Adds to the `class` attribute, where [`Attributes::set`] would replace it.
    pub fn add_class(self, names: impl Into<String>) -> Self {
        self.with_class_part(Value::Owned(names.into()))
    }

    /// Sets one style property, as `style:name=value` does.
    pub fn set_style(self, name: &str, value: impl IntoAttribute) -> Self {
        self.with([":", name].concat().into(), Filling::Value(value.into_attribute()))
    }

    pub(crate) fn with_class_part(self, names: Value) -> Self {
        let classes = Hole::class([self.sent("@class"), names]);
        self.with_hole("@class", classes)
    }

    /// Adds a handler for the event called `name`, which runs after the one that is there.
    /// [`Attributes::on`] would replace that one.
    pub fn add_handler<E: From<Event>>(self, name: &str, last: impl Fn(E) + 'static) -> Self {
        let token = ["+", name].concat();
        let first = match self.filling(&token) {
            Some(Filling::Listener(first)) => first.clone(),
            _ => None,
        };
        let both = move |event: Event| {
            if let Some(first) = &first {
                first.handle(event.clone());
            }
            last(event.into());
        };
        self.with(token.into(), Hole::listener(both).0)
    }

    /// The text of the attribute called `name`, if it is present. A number counts as empty.
    pub fn get(&self, name: &str) -> Option<&str> {
        match self.filling(&["@", name].concat())? {
            Filling::Value(value) if !value.is_absent() => Some(value.as_str().unwrap_or_default()),
            _ => None,
        }
    }

    pub(crate) fn filling(&self, token: &str) -> Option<&Filling> {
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

/// Each value of a spread, with its kind and name, for a host that writes HTML.
pub fn spread_values(spread: &Attributes) -> impl Iterator<Item = (HoleKind, &str, &Value)> {
    spread.entries.iter().filter_map(|entry| match &entry.filling {
        Filling::Value(value) => HoleKind::parse(&entry.token).map(|it| (it.0, it.1, value)),
        _ => None,
    })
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

impl Attributes {
    /// What the host holds for `token`: a value, or for a listener its place among the entries.
    pub(crate) fn sent(&self, token: &str) -> Value {
        let position = self.entries.iter().position(|entry| entry.token == token);
        match position.map(|index| (index, &self.entries[index].filling)) {
            Some((_, Filling::Value(value))) => value.clone(),
            Some((index, Filling::Listener(Some(_)))) => Value::Int(index as i32),
            _ => Value::Absent,
        }
    }
}
