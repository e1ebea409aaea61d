//! Nodes in memory.

use std::cell::{Cell, RefCell};
use std::collections::BTreeMap;
use std::rc::{Rc, Weak};

use super::apply::Block;
use super::fields::FieldState;
use crate::semantics::declarations;

/// An element, or a text node.
#[derive(Clone)]
pub(crate) struct Dom(Rc<Data>);

#[derive(Default)]
struct Data {
    /// Empty for text.
    tag: &'static str,
    text: RefCell<String>,
    attributes: RefCell<BTreeMap<String, String>>,
    parent: RefCell<Weak<Self>>,
    children: RefCell<Vec<Dom>>,
    field: RefCell<FieldState>,
    is_hidden: Cell<bool>,
    /// The block that this is the top of.
    block: RefCell<Weak<Block>>,
}

impl PartialEq for Dom {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.0, &other.0)
    }
}

impl Dom {
    pub(super) fn element(tag: &'static str) -> Self {
        Self(Rc::new(Data { tag, ..Data::default() }))
    }

    pub(super) fn text(text: String) -> Self {
        Self(Rc::new(Data { text: RefCell::new(text), ..Data::default() }))
    }

    /// Empty for text.
    pub fn tag(&self) -> String {
        self.0.tag.to_owned()
    }

    /// A text node's text; empty for an element.
    pub fn data(&self) -> String {
        self.0.text.borrow().clone()
    }

    pub fn real_parent(&self) -> Option<Self> {
        self.0.parent.borrow().upgrade().map(Self)
    }

    pub fn real_children(&self) -> Vec<Self> {
        self.0.children.borrow().clone()
    }

    pub fn is_hidden_by_runtime(&self) -> bool {
        self.0.is_hidden.get()
    }

    /// Itself, then the elements around it, hidden or not.
    pub(super) fn real_ancestry(&self) -> impl Iterator<Item = Self> + use<> {
        std::iter::successors(Some(self.clone()), Self::real_parent)
    }

    pub fn attribute(&self, name: &str) -> Option<String> {
        self.0.attributes.borrow().get(name).cloned()
    }

    pub fn attributes(&self) -> Vec<(String, String)> {
        self.0.attributes.borrow().clone().into_iter().collect()
    }

    pub(super) fn field(&self) -> &RefCell<FieldState> {
        &self.0.field
    }

    pub(super) fn block(&self) -> &RefCell<Weak<Block>> {
        &self.0.block
    }

    /// Returns whether it was hidden.
    pub(super) fn replace_hidden(&self, is_hidden: bool) -> bool {
        self.0.is_hidden.replace(is_hidden)
    }

    pub(super) fn set_data(&self, text: String) {
        self.0.text.replace(text);
    }

    pub(super) fn set_text_content(&self, text: String) {
        self.real_children().iter().for_each(Self::remove);
        if !text.is_empty() {
            self.insert(&Self::text(text), None);
        }
    }

    pub(super) fn set_attribute(&self, name: &str, value: Option<&str>) {
        let mut attributes = self.0.attributes.borrow_mut();
        match value {
            Some(style) if name == "style" => {
                attributes.insert(name.into(), css(&declarations(style)))
            }
            Some(value) => attributes.insert(name.into(), value.into()),
            None => attributes.remove(name),
        };
    }

    /// An empty `value` removes the property.
    pub(super) fn set_style(&self, name: &str, value: String) {
        let mut style = declarations(&self.attribute("style").unwrap_or_default());
        match style.iter_mut().find(|(found, _)| found == name) {
            Some(declaration) => declaration.1 = value,
            None if value.is_empty() => return,
            None => style.push((name.into(), value)),
        }
        self.set_attribute("style", Some(&css(&style)));
    }

    pub(super) fn insert(&self, child: &Self, before: Option<&Self>) {
        child.remove();
        let mut children = self.0.children.borrow_mut();
        let index =
            before.map_or(Some(children.len()), |it| children.iter().rposition(|c| c == it));
        children
            .insert(index.expect("Hence put a node before one in another parent"), child.clone());
        child.0.parent.replace(Rc::downgrade(&self.0));
    }

    pub(super) fn remove(&self) {
        if let Some(parent) = self.0.parent.take().upgrade() {
            parent.children.borrow_mut().retain(|child| child != self);
        }
    }
}

fn css(declarations: &[(String, String)]) -> String {
    let filled = declarations.iter().filter(|(_, value)| !value.is_empty());
    filled.map(|(name, value)| format!("{name}: {value};")).collect::<Vec<_>>().join(" ")
}
