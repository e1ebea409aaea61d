//! The ways to look for an element, best first.
//!
//! A string matches the whole of a text, once white space has been trimmed and collapsed. For
//! anything looser, pass [`containing`] or [`matching`].

use std::fmt;
use std::rc::Rc;

use crate::accessibility;
use crate::index::Index;
use crate::platform::Dom;
use crate::semantics::collapse;

/// Elements with this ARIA role, explicit or implicit, that are not hidden from screen readers.
pub fn role(role: &str) -> Query {
    let wanted = role.to_owned();
    Query::new(format!("the role {role:?}"), move |element, _| {
        accessibility::role(element).is_some_and(|role| role == wanted)
            && accessibility::is_exposed(element)
    })
    .listing_roles()
}

/// Elements that a `<label>`, `aria-labelledby` or `aria-label` gives this text.
pub fn label(text: impl Into<Pattern>) -> Query {
    Query::of_texts("the label", text.into(), accessibility::labels)
}

/// Fields with this placeholder.
pub fn placeholder(text: impl Into<Pattern>) -> Query {
    Query::of_texts("the placeholder", text.into(), |element, _| element.attribute("placeholder"))
}

/// Elements whose own text, not counting that of elements inside them, is this.
pub fn text(text: impl Into<Pattern>) -> Query {
    Query::of_texts("the text", text.into(), |element, _| {
        let own: String = if element.is(&["input"]) && element.is_button() {
            element.value()
        } else {
            element.children().iter().map(Dom::data).collect()
        };
        (!own.trim().is_empty() && !element.is(&["script", "style"])).then_some(own)
    })
}

/// Fields that show this value, and selects that have an option with this text chosen.
pub fn display_value(text: impl Into<Pattern>) -> Query {
    Query::of_texts("the display value", text.into(), |element, _| match &*element.tag() {
        "select" => element.chosen_options().iter().map(Dom::text_content).collect(),
        "input" | "textarea" if !element.is_toggle() => vec![element.value()],
        _ => Vec::new(),
    })
}

/// Elements with this `data-testid`.
pub fn test_id(id: impl Into<Pattern>) -> Query {
    Query::of_texts("the test id", id.into(), |element, _| element.attribute("data-testid"))
}

/// Any text that has `part` in it.
pub fn containing(part: &str) -> Pattern {
    let (description, part) = (format!("containing {part:?}"), collapse(part));
    Pattern { description, test: Rc::new(move |text| text.contains(&part)) }
}

/// Any text that passes `test`.
pub fn matching(test: impl Fn(&str) -> bool + 'static) -> Pattern {
    Pattern { description: "that passes the test".into(), test: Rc::new(test) }
}

/// Which texts match: a string, [`containing`] or [`matching`].
#[derive(Clone)]
pub struct Pattern {
    description: String,
    test: Rc<dyn Fn(&str) -> bool>,
}

impl Pattern {
    fn matches(&self, text: &str) -> bool {
        (self.test)(&collapse(text))
    }
}

impl fmt::Debug for Pattern {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(formatter, "Pattern({})", self.description)
    }
}

impl<T: AsRef<str>> From<T> for Pattern {
    fn from(whole: T) -> Self {
        let whole = collapse(whole.as_ref());
        Self { description: format!("{whole:?}"), test: Rc::new(move |text| text == whole) }
    }
}

type Test = dyn Fn(&Dom, &Index) -> bool;

/// A description of elements, for [`Node::get`](crate::Node::get) and its kin.
#[derive(Clone)]
#[must_use = "pass it to `get`, `query` or `find`"]
pub struct Query {
    description: String,
    pub(crate) test: Rc<Test>,
    /// Whether a failure should say which roles there are.
    pub(crate) lists_roles: bool,
}

impl Query {
    /// Only those with this accessible name.
    pub fn named(self, name: impl Into<Pattern>) -> Self {
        self.and(Self::of_texts("the name", name.into(), |it, index| {
            [accessibility::name(it, index)]
        }))
    }

    /// Only those with this attribute value, such as `aria-pressed="true"`.
    pub fn attribute(self, name: &str, value: impl Into<Pattern>) -> Self {
        let attribute = name.to_owned();
        self.and(Self::of_texts(name, value.into(), move |it, _| it.attribute(&attribute)))
    }

    /// Only headings of this level.
    pub fn level(self, level: u32) -> Self {
        let test = move |it: &Dom, _: &Index| accessibility::heading_level(it) == Some(level);
        self.and(Self::new(format!("the level {level}"), test))
    }

    fn new(description: String, test: impl Fn(&Dom, &Index) -> bool + 'static) -> Self {
        Self { description, test: Rc::new(test), lists_roles: false }
    }

    fn listing_roles(self) -> Self {
        Self { lists_roles: true, ..self }
    }

    fn of_texts<T: IntoIterator<Item = String>>(
        what: &str,
        pattern: Pattern,
        texts: impl Fn(&Dom, &Index) -> T + 'static,
    ) -> Self {
        Self::new(format!("{what} {}", pattern.description), move |element, index| {
            texts(element, index).into_iter().any(|text| pattern.matches(&text))
        })
    }

    fn and(self, other: Self) -> Self {
        Self {
            description: format!("{self} and {other}"),
            lists_roles: self.lists_roles,
            test: Rc::new(move |element, index| {
                (self.test)(element, index) && (other.test)(element, index)
            }),
        }
    }
}

impl fmt::Debug for Query {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(formatter, "Query({self})")
    }
}

impl fmt::Display for Query {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(&self.description)
    }
}
