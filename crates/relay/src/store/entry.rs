//! One record.

use std::cell::{Cell, RefCell};
use std::rc::{Rc, Weak};

use super::Layer;
use super::edges::Edges;
use super::key::{Key, Text, is_same};
use super::read::Memo;
use super::watch::Ticket;
use crate::artifact::Field;
use crate::index::{FEW, Index, WeakIndex};
use crate::{Value, steps};

/// What a field holds. Links point straight at records, so reading looks up no ids.
#[derive(Clone)]
pub(crate) enum Slot {
    Value(Value),
    Link(Rc<Entry>),
    /// Of links, nulls or further lists.
    List(Rc<[Slot]>),
    /// A list that is changed in place. [`Entry::get`] gives it as a `List`.
    Edges(Rc<Edges>),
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
            Self::Edges(_) => self.frozen().all_links(test),
        }
    }

    pub fn push_links(&self, links: &mut Vec<Rc<Entry>>) {
        self.all_links(&mut |entry| {
            links.push(entry.clone());
            true
        });
    }

    /// A copy that later changes do not reach.
    #[inline(always)]
    pub fn frozen(&self) -> Self {
        if let Self::Edges(edges) = self { Self::List(edges.to_list()) } else { self.clone() }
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

/// All that a record holds.
#[derive(Default)]
pub(crate) struct Body {
    pub state: State,
    fields: Vec<(Key, Slot)>,
    /// Only for more than a [`FEW`] fields. Few records but the root have so many.
    index: Option<Box<Index>>,
}

impl Body {
    /// With room for this many fields.
    pub fn new(state: State, fields: usize) -> Self {
        Self { state, fields: Vec::with_capacity(fields), index: None }
    }

    pub fn fields(&self) -> &[(Key, Slot)] {
        &self.fields
    }

    fn position(&self, key: &Key) -> Option<usize> {
        let is_it = |(other, _): &(Key, Slot)| {
            steps::count(1);
            other.hash == key.hash && is_same(&other.text, &key.text)
        };
        match &self.index {
            Some(index) => index.find(key.hash, &mut |at| self.fields.get(at).is_some_and(is_it)),
            None => self.fields.iter().position(is_it),
        }
    }

    fn rebuild_index(&mut self) {
        self.index = (self.fields.len() > FEW).then(Box::default);
        if let Some(index) = &mut self.index {
            self.fields.iter().for_each(|field| index.push(field.0.hash));
        }
    }

    pub fn retain(&mut self, test: &mut dyn FnMut(&Slot) -> bool) {
        self.fields.retain(|field| test(&field.1));
        self.rebuild_index();
    }

    pub fn get(&self, key: &Key) -> Option<&Slot> {
        Some(&self.fields.get(self.position(key)?)?.1)
    }

    /// A quick [`Body::get`] for a field without arguments. It may miss one that is there.
    #[inline(always)]
    pub fn glance(&self, field: &Field) -> Option<&Slot> {
        for (key, slot) in self.fields.get(..FEW).unwrap_or(&self.fields) {
            if key.hash == field.hash {
                return is_same(&key.text, field.name).then_some(slot);
            }
        }
        None
    }

    /// Whether a field with this hash is surely new, and needs no index.
    #[inline(always)]
    pub fn may_append(&self, hash: u32) -> bool {
        self.fields.len() < FEW
            && self.index.is_none()
            && self.fields.iter().all(|field| field.0.hash != hash)
    }

    /// Only after [`Body::may_append`].
    #[inline(always)]
    pub fn append(&mut self, key: Key, slot: Slot) {
        self.fields.push((key, slot));
    }

    /// Sets or removes a field. If that changed anything, gives what was there.
    pub fn replace(&mut self, key: &Key, slot: Option<Slot>) -> Option<Option<Slot>> {
        match (self.position(key), slot) {
            (Some(at), Some(slot)) => {
                let old = &mut self.fields.get_mut(at)?.1;
                (*old != slot).then(|| Some(std::mem::replace(old, slot)))
            }
            (Some(at), None) => {
                self.index.iter_mut().for_each(|index| index.swap_remove(at));
                Some(Some(self.fields.swap_remove(at).1))
            }
            (None, Some(slot)) => {
                self.fields.push((key.clone(), slot));
                match &mut self.index {
                    Some(index) => index.push(key.hash),
                    None if self.fields.len() > FEW => self.rebuild_index(),
                    None => {}
                }
                Some(None)
            }
            (None, None) => None,
        }
    }
}

pub(crate) struct Entry {
    pub id: Rc<str>,
    /// No user code runs while this is borrowed.
    pub body: RefCell<Body>,
    /// The watchers to wake when it changes, each by the hash of a field that it read.
    pub readers: RefCell<WeakIndex<Ticket>>,
    /// The last optimistic update that has used it.
    pub layer: RefCell<Weak<Layer>>,
    /// How many [`Record`](super::Record)s there are for it.
    pub holds: Cell<u32>,
    /// Whether some [`Edges`] finds it by its node.
    pub is_listed_edge: Cell<bool>,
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
        let (body, readers, layer, holds, is_listed_edge, stamp, had_errors, memos) =
            Default::default();
        let saved = Cell::new(clock);
        Rc::new(Self {
            id,
            body,
            readers,
            layer,
            holds,
            is_listed_edge,
            saved,
            stamp,
            had_errors,
            memos,
        })
    }

    pub fn get(&self, key: &Key) -> Option<Slot> {
        self.body.borrow().get(key).map(Slot::frozen)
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
        steps::count(1);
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
