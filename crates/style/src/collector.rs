//! [`Collector`]: the rules of one root, for a host that writes HTML.
//!
//! The host provides one to the root's scope before the first render. Nothing is kept outside it,
//! so requests that share a thread share no rule. In the browser `js/sheet.js` makes the `<style>`
//! in the head the page's sheet, and sorts into it those that were streamed.

use std::cell::RefCell;

use crate::rule::{Id, Rule};

/// Gathers the rules that are used under the scope that it is provided to.
///
/// It has each rule once, in an order that depends on the rules alone. The text never holds `</` or
/// `<!--`, so it can stand in a `<style>` as it is.
#[derive(Debug, Default)]
pub struct Collector(RefCell<Vec<Entry>>);

#[derive(Debug)]
struct Entry {
    id: Id,
    rule: &'static Rule,
    is_taken: bool,
}

impl Collector {
    /// A collector with no rules.
    pub fn new() -> Self {
        Self::default()
    }

    /// Every rule so far, one to a line.
    pub fn css(&self) -> String {
        css(&self.all())
    }

    /// Every rule so far, as a `<style>` that the browser adopts. Without rules it is empty text.
    pub fn element(&self, nonce: Option<&str>) -> String {
        element(&self.all(), nonce)
    }

    /// As [`Collector::element`], of the rules that this method has not given yet.
    pub fn take_element(&self, nonce: Option<&str>) -> String {
        element(&self.take(), nonce)
    }

    pub(crate) fn add(&self, id: Id, rule: &'static Rule) {
        let mut entries = self.0.borrow_mut();
        if let Err(index) = entries.binary_search_by_key(&id, |entry| entry.id) {
            entries.insert(index, Entry { id, rule, is_taken: false });
        }
    }

    fn all(&self) -> Vec<(Id, &'static Rule)> {
        self.0.borrow().iter().map(|entry| (entry.id, entry.rule)).collect()
    }

    fn take(&self) -> Vec<(Id, &'static Rule)> {
        let take = |entry: &mut Entry| {
            (!std::mem::replace(&mut entry.is_taken, true)).then_some((entry.id, entry.rule))
        };
        self.0.borrow_mut().iter_mut().filter_map(take).collect()
    }
}

fn css(rules: &[(Id, &Rule)]) -> String {
    let mut css = String::new();
    for (id, rule) in rules {
        rule.write(*id, &mut css);
        css.push('\n');
    }
    css
}

fn element(rules: &[(Id, &Rule)], nonce: Option<&str>) -> String {
    if rules.is_empty() {
        return String::new();
    }
    let mut html = String::from("<style data-hence=\"");
    for (id, _) in rules {
        id.write_name(&mut html);
        html.push(' ');
    }
    html.pop();
    if let Some(nonce) = nonce {
        html.push_str("\" nonce=\"");
        html.push_str(&nonce.replace('&', "&amp;").replace('"', "&quot;").replace('<', "&lt;"));
    }
    html + "\">" + &css(rules) + "</style>"
}
