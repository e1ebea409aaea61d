//! One record.

use std::cell::{Cell, RefCell};
use std::rc::Rc;

use super::key::{Key, Text, is_same};
use super::read::Memo;
use crate::Value;
use crate::artifact::Field;

/// What a field holds. Links point straight at records, so reading looks up no ids.
#[derive(Clone)]
pub(crate) enum Slot {
    Value(Value),
    Link(Rc<Entry>),
    /// Of links, nulls or further lists.
    List(Rc<[Slot]>),
}

impl Slot {
    pub const NULL: Self = Self::Value(Value::Null);

    pub fn link(&self) -> Option<&Rc<Entry>> {
        if let Self::Link(entry) = self { Some(entry) } else { None }
    }

    pub fn items(&self) -> &[Self] {
        if let Self::List(items) = self { items } else { &[] }
    }

    /// Whether `test` holds for every record that it links to.
    pub fn all_links(&self, test: &mut dyn FnMut(&Rc<Entry>) -> bool) -> bool {
        match self {
            Self::Value(_) => true,
            Self::Link(entry) => test(entry),
            Self::List(items) => items.iter().all(|item| item.all_links(test)),
        }
    }
}

impl PartialEq for Slot {
    fn eq(&self, other: &Self) -> bool {
        match (self, other) {
            (Self::Value(one), Self::Value(other)) => one == other,
            (Self::Link(one), Self::Link(other)) => Rc::ptr_eq(one, other),
            (Self::List(one), Self::List(other)) => one == other,
            _ => false,
        }
    }
}

#[derive(Clone, Default)]
pub(crate) enum State {
    /// Never written, rolled back or collected, yet something still points at it.
    #[default]
    Unknown,
    Deleted,
    /// With the name of its type.
    Live(Text),
}

/// How many fields a record searches one by one. Few records but the root have more.
const UNSORTED_FIELDS: usize = 16;

/// All that a record holds.
#[derive(Default)]
pub(crate) struct Body {
    pub state: State,
    /// Those after the first [`UNSORTED_FIELDS`] are in the order of their keys' hashes.
    pub fields: Vec<(Key, Slot)>,
}

impl Body {
    fn position(&self, key: &Key) -> Result<usize, usize> {
        let mut at = 0;
        while let Some((other, _)) = self.fields.get(at) {
            if other.hash == key.hash && is_same(&other.text, &key.text) {
                return Ok(at);
            }
            if at >= UNSORTED_FIELDS && other.hash > key.hash {
                break;
            }
            at += 1;
            if at == UNSORTED_FIELDS {
                let sorted = self.fields.get(at..).unwrap_or_default();
                at += sorted.partition_point(|field| field.0.hash < key.hash);
            }
        }
        Err(at)
    }

    pub fn get(&self, key: &Key) -> Option<&Slot> {
        Some(&self.fields.get(self.position(key).ok()?)?.1)
    }

    /// A quick [`Body::get`] for a field without arguments. It may miss one that is there.
    #[inline(always)]
    pub fn glance(&self, field: &Field) -> Option<&Slot> {
        for (key, slot) in self.fields.get(..UNSORTED_FIELDS).unwrap_or(&self.fields) {
            if key.hash == field.hash {
                return is_same(&key.text, field.name).then_some(slot);
            }
        }
        None
    }

    /// Whether a field with this hash is surely new, and belongs last.
    #[inline(always)]
    pub fn may_append(&self, hash: u32) -> bool {
        self.fields.len() < UNSORTED_FIELDS && self.fields.iter().all(|field| field.0.hash != hash)
    }

    /// Sets or removes a field. If that changed anything, gives what was there.
    pub fn replace(&mut self, key: &Key, slot: Option<Slot>) -> Option<Option<Slot>> {
        match (self.position(key), slot) {
            (Ok(at), Some(slot)) => {
                let old = &mut self.fields.get_mut(at)?.1;
                (*old != slot).then(|| Some(std::mem::replace(old, slot)))
            }
            (Ok(at), None) => Some(Some(self.fields.remove(at).1)),
            (Err(at), Some(slot)) => {
                self.fields.insert(at, (key.clone(), slot));
                Some(None)
            }
            (Err(_), None) => None,
        }
    }
}

pub(crate) struct Entry {
    pub id: Rc<str>,
    /// No user code runs while this is borrowed.
    pub body: RefCell<Body>,
    /// The store's clock when it last changed.
    pub changed: Cell<u64>,
    /// The store's clock when it was made, or when its whole body was last put in the journal.
    /// Until the clock moves on, its changes need no notes of their own.
    pub saved: Cell<u64>,
    /// For whoever is walking the store: see `Records::new_stamp`.
    pub stamp: Cell<u64>,
    /// Whether any of its fields ever had errors.
    pub had_errors: Cell<bool>,
    pub memos: Cell<Vec<Memo>>,
}

impl Entry {
    pub fn new(id: Rc<str>, clock: u64) -> Rc<Self> {
        let (body, changed, stamp, had_errors, memos) = Default::default();
        Rc::new(Self { id, body, changed, saved: Cell::new(clock), stamp, had_errors, memos })
    }

    pub fn get(&self, key: &Key) -> Option<Slot> {
        self.body.borrow().get(key).cloned()
    }

    /// A scalar, or null.
    pub fn value(&self, key: &Key) -> Value {
        if let Some(Slot::Value(value)) = self.get(key) { value } else { Value::Null }
    }

    pub fn link(&self, key: &Key) -> Option<Rc<Self>> {
        self.body.borrow().get(key)?.link().cloned()
    }

    /// Gives `None` unless it is live.
    pub fn typename(&self) -> Option<Text> {
        if let State::Live(name) = &self.body.borrow().state { Some(name.clone()) } else { None }
    }

    #[inline(always)]
    pub fn is_live(&self) -> bool {
        matches!(self.body.borrow().state, State::Live(_))
    }

    pub fn is_deleted(&self) -> bool {
        matches!(self.body.borrow().state, State::Deleted)
    }

    pub fn is_one_of(&self, types: &[&str]) -> bool {
        matches!(&self.body.borrow().state, State::Live(name) if types.contains(&&**name))
    }

    /// Lets go of all that it links to, since links make cycles.
    pub fn clear(&self) {
        self.body.take();
        self.memos.take();
    }
}

/// The id of an object that has none, from where it hangs.
pub(crate) fn client_id(parent: &str, key: &str) -> String {
    let prefix = if parent.starts_with("client:") { "" } else { "client:" };
    [prefix, parent, ":", key].concat()
}
