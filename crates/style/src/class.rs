//! What `css!` gives, and how it gets onto an element.

use std::ops::Add;

use hence_runtime::view::Value;
use hence_runtime::{Attributes, IntoText};

use crate::rule::{Id, Rule};

/// A class, from a `css!` without run-time values: `<p class=NOTE>`.
///
/// `base + other` is a [`Style`] with both, in which `other` wins.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[must_use = "put it on an element: `class=...`"]
pub struct Class(&'static Rule);

/// What `css!` expands to.
pub const fn class(rule: &'static Rule) -> Class {
    Class(rule)
}

impl Class {
    /// The name of the class. Asking for it adds the rule to the sheet.
    pub fn name(self) -> &'static str {
        self.0.register(Id::START.then(self.0));
        self.0.name
    }
}

impl IntoText for Class {
    fn into_text(self) -> Value {
        Value::Static(self.name())
    }
}

/// Classes and their run-time values, to spread on an element: `<p {..style}>`.
///
/// `+` adds a [`Class`], another style, class names of your own as text, or an `Option` of one.
/// Where two compiled classes set a property with equal specificity, the one on the right wins.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[must_use = "spread it on an element: `{..style}`"]
pub struct Style {
    rules: Vec<&'static Rule>,
    /// Each custom property, with its value.
    values: Vec<(&'static str, String)>,
    /// The app's own class names, each followed by a space.
    names: String,
}

/// What `css!` expands to if it has values.
pub fn style<const N: usize>(rule: &'static Rule, values: [(&'static str, String); N]) -> Style {
    Style { rules: vec![rule], values: values.into(), names: String::new() }
}

/// Adds `style` to `attributes`, keeping the classes that they have.
pub fn spread(attributes: Attributes, style: Style) -> Attributes {
    let (mut names, mut id) = (style.names, Id::START);
    for rule in style.rules {
        id = id.then(rule);
        rule.register(id);
        id.write_name(&mut names);
        names.push(' ');
    }
    names.pop();
    style
        .values
        .into_iter()
        .fold(attributes.add_class(names), |all, (name, value)| all.set_style(name, value))
}

impl From<Class> for Style {
    fn from(class: Class) -> Self {
        style(class.0, [])
    }
}

impl From<&str> for Style {
    fn from(names: &str) -> Self {
        let names = if names.is_empty() { String::new() } else { String::from(names) + " " };
        Self { names, ..Self::default() }
    }
}

impl From<&String> for Style {
    fn from(names: &String) -> Self {
        names.as_str().into()
    }
}

impl From<String> for Style {
    fn from(names: String) -> Self {
        names.as_str().into()
    }
}

impl<T: Into<Style>> From<Option<T>> for Style {
    fn from(style: Option<T>) -> Self {
        style.map(T::into).unwrap_or_default()
    }
}

impl<T: Into<Style>> Add<T> for Style {
    type Output = Self;

    fn add(mut self, later: T) -> Self {
        let later = later.into();
        self.rules.extend(later.rules);
        self.values.extend(later.values);
        self.names.push_str(&later.names);
        self
    }
}

impl<T: Into<Style>> Add<T> for Class {
    type Output = Style;

    fn add(self, later: T) -> Style {
        Style::from(self) + later
    }
}

impl From<Style> for Attributes {
    fn from(style: Style) -> Self {
        spread(Self::new(), style)
    }
}

impl From<Class> for Attributes {
    fn from(class: Class) -> Self {
        Style::from(class).into()
    }
}
