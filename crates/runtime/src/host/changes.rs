//! Writes an update as flat words, in the format that `operations.rs` describes.

use std::any::Any;
use std::rc::Rc;

use super::Template;
use super::operations::{op, tag};
use crate::view::value::{Object, Value};

/// Where a node goes.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Place {
    /// The block that has the hole.
    pub block: u32,
    /// The hole that the node goes in.
    pub hole: u32,
    /// The block that the node goes before, or 0 for the end of the hole.
    pub before: u32,
}

/// One update: operations as words, with all their text in one string.
#[derive(Default)]
pub struct Changes {
    pub(super) words: Vec<u32>,
    pub(super) text: String,
    pub(super) objects: Vec<Rc<dyn Object>>,
    /// By id, the templates that the host has been sent. This outlives the update.
    pub(super) templates: Vec<Option<&'static Template>>,
}

impl Changes {
    /// The operations.
    pub fn words(&self) -> &[u32] {
        &self.words
    }

    /// The text of every operation, in order.
    pub fn text(&self) -> &str {
        &self.text
    }

    /// The host's own objects that the operations use, in order.
    #[inline]
    pub fn objects(&self) -> impl Iterator<Item = &dyn Any> {
        self.objects.iter().map(|object| &**object as &dyn Any)
    }

    pub(crate) fn clear(&mut self) {
        self.words.clear();
        self.text.clear();
        self.objects.clear();
    }

    /// The caller goes on with [`Changes::value`] for each hole that has one.
    pub(crate) fn create(&mut self, block: u32, place: Place, template: &'static Template) {
        let id = template.id();
        while self.templates.len() <= id as usize {
            self.templates.push(None);
        }
        if self.templates.get_mut(id as usize).is_some_and(|sent| sent.replace(template).is_none())
        {
            self.push(&[op::DEFINE, id]);
            self.string(template.source());
        }
        self.push(&[op::CREATE, block, place.block, place.hole, place.before, id]);
    }

    pub(crate) fn create_text(&mut self, block: u32, place: Place, text: &Value) {
        self.push(&[op::CREATE_TEXT, block, place.block, place.hole, place.before]);
        self.value(text);
    }

    pub(crate) fn set(&mut self, [block, hole]: [u32; 2], value: &Value) {
        self.push(&[op::SET, block, hole]);
        self.value(value);
    }

    pub(crate) fn set_text(&mut self, block: u32, text: &Value) {
        self.push(&[op::SET_TEXT, block]);
        self.value(text);
    }

    pub(crate) fn spread(&mut self, [block, hole]: [u32; 2], token: &str, value: &Value) {
        self.push(&[op::SPREAD, block, hole]);
        self.string(token);
        self.value(value);
    }

    pub(crate) fn relocate(&mut self, block: u32, place: Place) {
        self.push(&[op::MOVE, block, place.block, place.hole, place.before]);
    }

    pub(crate) fn remove(&mut self, siblings: &[u32]) {
        self.push(&[op::REMOVE, siblings.len() as u32]);
        self.push(siblings);
    }

    pub(crate) fn forget(&mut self, block: u32) {
        self.push(&[op::FORGET, block]);
    }

    pub(crate) fn container(&mut self, block: u32, owner: Place, target: &Value) {
        self.push(&[op::CREATE_CONTAINER, block, owner.block, owner.hole, owner.before]);
        self.value(target);
    }

    #[allow(dead_code, reason = "the tree does not hide content in place yet")]
    pub(crate) fn set_hidden(&mut self, block: u32, is_hidden: bool) {
        self.push(&[op::SET_HIDDEN, block, is_hidden.into()]);
    }

    pub(crate) fn value(&mut self, value: &Value) {
        let tag = match value {
            Value::Absent => tag::ABSENT,
            Value::Bool(false) => tag::FALSE,
            Value::Bool(true) => tag::TRUE,
            Value::Int(number) => return self.push(&[tag::INTEGER as u32, *number as u32]),
            Value::Object(object) => {
                self.objects.push(object.clone());
                tag::OBJECT
            }
            _ => return self.string(value.as_str().unwrap_or_default()),
        };
        self.words.push(tag as u32);
    }

    fn string(&mut self, text: &str) {
        self.words.push(text.bytes().map(utf16_units).sum());
        self.text.push_str(text);
    }

    // Every operation calls it, and one copy is smaller.
    #[inline(never)]
    fn push(&mut self, words: &[u32]) {
        self.words.extend_from_slice(words);
    }
}

/// The UTF-16 length of the character that starts with `byte`; 0 if it starts none.
pub(super) fn utf16_units(byte: u8) -> u32 {
    u32::from(byte & 0xc0 != 0x80) + u32::from(byte >= 0xf0)
}
