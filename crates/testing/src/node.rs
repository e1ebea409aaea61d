//! [`Node`]: an element, and what can be read from it.

use std::fmt;
use std::rc::Rc;

use crate::driver::{Driver, settle};
use crate::index::Index;
use crate::platform::Dom;
use crate::semantics::collapse;
use crate::{accessibility, html};

/// An element of a [`Screen`](crate::Screen). Its queries search within it.
///
/// It is live: readings give the element's present state. Two are equal if they are one element.
#[derive(Clone)]
pub struct Node {
    pub(crate) dom: Dom,
    pub(crate) driver: Rc<Driver>,
}

impl Node {
    /// The tag's name, such as `button`.
    pub fn tag(&self) -> String {
        self.dom.tag()
    }

    /// All the text inside, trimmed, with each run of white space as one space.
    pub fn text(&self) -> String {
        collapse(&self.settled().text_content())
    }

    /// The accessible name: what a screen reader calls it.
    pub fn name(&self) -> String {
        accessibility::name(self.settled(), &Index::around(&self.dom))
    }

    /// The value of an attribute; a boolean one that is present gives `""`.
    pub fn attribute(&self, name: &str) -> Option<String> {
        self.settled().attribute(name)
    }

    /// Whether `class` is among its classes.
    pub fn has_class(&self, class: &str) -> bool {
        self.settled().tokens("class").iter().any(|found| found == class)
    }

    /// A field's value; empty if it is not a field.
    pub fn value(&self) -> String {
        self.settled().value()
    }

    /// The values of a `<select>`'s chosen options.
    pub fn values(&self) -> Vec<String> {
        self.settled().chosen_options().iter().map(Dom::value).collect()
    }

    /// Whether it is a checked checkbox or radio button, or has `aria-checked="true"`.
    pub fn is_checked(&self) -> bool {
        self.settled().is_checked() || self.dom.has_value("aria-checked", "true")
    }

    /// Whether it is a disabled control, by its own attribute or its `<fieldset>`'s.
    pub fn is_disabled(&self) -> bool {
        self.settled().is_disabled()
    }

    /// Whether it has the keyboard focus.
    pub fn is_focused(&self) -> bool {
        settle();
        self.driver.page.focused().as_ref() == Some(&self.dom)
    }

    /// Whether it is on the page, and no attribute or inline style hides it.
    pub fn is_visible(&self) -> bool {
        self.is_connected() && self.dom.is_displayed()
    }

    /// Whether it is on the page: neither removed, nor behind a `Suspense` fallback.
    pub fn is_connected(&self) -> bool {
        self.driver.page.body().contains(self.settled())
    }

    /// The element that it is in.
    pub fn parent(&self) -> Option<Self> {
        let is_body = *self.settled() == self.driver.page.body();
        self.dom.parent().filter(|_| !is_body).map(|dom| self.at(dom))
    }

    /// The elements directly inside it.
    pub fn children(&self) -> Vec<Self> {
        let elements = self.settled().children().into_iter().filter(Dom::is_element);
        elements.map(|dom| self.at(dom)).collect()
    }

    /// The element as indented HTML, with attributes in alphabetical order.
    pub fn html(&self) -> String {
        html::element(self.settled())
    }

    pub(crate) fn at(&self, dom: Dom) -> Self {
        Self { dom, driver: self.driver.clone() }
    }

    pub(crate) fn settled(&self) -> &Dom {
        settle();
        &self.dom
    }

    /// Fails the test, showing this part of the page and anything that the app reported.
    #[track_caller]
    pub(crate) fn fail(&self, reason: &str) -> ! {
        let page = &self.driver.page;
        let tree =
            if self.dom == page.body() { html::page(page) } else { html::element(&self.dom) };
        let tree = if tree.is_empty() { "(nothing is rendered)" } else { &tree };
        let problems = self.driver.log.problems.take();
        let problems: String = problems.iter().map(|it| format!("\n\nReported: {it}")).collect();
        panic!("{reason}\n\n{tree}{problems}\n");
    }
}

impl PartialEq for Node {
    fn eq(&self, other: &Self) -> bool {
        self.dom == other.dom
    }
}

impl fmt::Debug for Node {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(&html::element(&self.dom))
    }
}
