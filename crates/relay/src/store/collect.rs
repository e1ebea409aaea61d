//! Walks response trees over the store: to learn whether an operation's data is there, and to
//! collect what nothing reaches.

use std::cell::Cell;
use std::rc::Rc;

use super::connection::cursor_in;
use super::entry::Entry;
use super::key::Key;
use super::{Records, Variables};
use crate::Value;
use crate::artifact::{Document, Field, Handle, Kind, Selection};

/// An operation whose data is kept.
pub(crate) struct Root<'a> {
    pub entry: &'a Rc<Entry>,
    pub document: &'static Document,
    pub variables: &'a Value,
    /// The records of its references, which its own lists may have dropped since.
    pub referenced: Vec<Rc<Entry>>,
}

struct Walk<'a> {
    records: &'a Records,
    variables: Variables<'a>,
    /// To stamp all that is reached. Without one, the walk ends at the first thing missing.
    stamp: Option<u64>,
    /// Whether a page after the first leads to all of its connection.
    follows_pages: bool,
    steps: Cell<usize>,
}

impl<'a> Walk<'a> {
    fn new(records: &'a Records, variables: &'a Value, stamp: Option<u64>) -> Self {
        Self {
            records,
            variables: Variables::of(variables),
            stamp,
            follows_pages: true,
            steps: Cell::new(0),
        }
    }

    fn record(&self, entry: &Rc<Entry>, selections: &[Selection]) -> bool {
        self.steps.set(self.steps.get() + 1);
        match self.stamp {
            Some(stamp) => entry.stamp.set(stamp),
            None => self.records.touch(entry),
        }
        if entry.is_live() {
            return self.selections(entry, selections);
        }
        entry.is_deleted() || self.stamp.is_some()
    }

    fn selections(&self, entry: &Entry, selections: &[Selection]) -> bool {
        selections.iter().all(|selection| match selection {
            Selection::Field(field) => self.field(entry, field),
            Selection::OnType(types, inner) if entry.is_one_of(types) => {
                self.selections(entry, inner)
            }
            Selection::If(input, flag, inner) if self.variables.holds(input, *flag) => {
                self.selections(entry, inner)
            }
            Selection::Client(inner) if self.stamp.is_some() => self.selections(entry, inner),
            _ => true,
        })
    }

    fn field(&self, entry: &Entry, field: &Field) -> bool {
        let follow = |key: &Key, is_deep: bool| match (entry.get(key), &field.kind) {
            (Some(slot), Kind::Object(_, inner)) if is_deep => {
                slot.all_links(&mut |target| self.record(target, inner))
            }
            (slot, _) => slot.is_some() || self.stamp.is_some() || field.name == "__typename",
        };
        // An edge that was added locally has no cursor, and that is no reason to fetch again.
        let is_gathered = |handle: &Handle| match handle {
            Handle::Connection(..) if !self.follows_pages && self.is_later_page(field) => true,
            Handle::Connection(name, filters) => {
                follow(&self.variables.key_for(name, filters), self.stamp.is_some())
            }
            _ => true,
        };
        follow(&self.variables.key(field), true) && field.handles.iter().all(is_gathered)
    }

    fn is_later_page(&self, field: &Field) -> bool {
        cursor_in(&self.variables.arguments(field.arguments)).is_some()
    }

    /// A reference does not know where in the operation it came from, so this follows what the
    /// operation selects on the record's type anywhere.
    fn referenced(&self, entry: &Rc<Entry>, selections: &[Selection]) {
        for selection in selections {
            match selection {
                Selection::Field(Field { kind: Kind::Object(name, inner), .. }) => {
                    if name.is_empty() || entry.is_one_of(&[name]) {
                        self.record(entry, inner);
                    }
                    self.referenced(entry, inner);
                }
                Selection::OnType(_, inner)
                | Selection::If(_, _, inner)
                | Selection::Client(inner) => self.referenced(entry, inner),
                _ => {}
            }
        }
    }
}

impl Records {
    pub fn has(&self, entry: &Rc<Entry>, document: &Document, variables: &Value) -> bool {
        Walk::new(self, variables, None).record(entry, document.response)
    }

    /// How many records a query may leave as garbage. A connection counts for its first page.
    pub fn weigh(&self, document: &Document, variables: &Value) -> usize {
        let walk =
            Walk { follows_pages: false, ..Walk::new(self, variables, Some(self.new_stamp())) };
        walk.record(&self.root, document.response);
        walk.steps.get()
    }

    /// Stamps what an operation keeps, and gives how many records that met.
    fn reach(&self, root: &Root<'_>) -> usize {
        // Many references may be to one record.
        let stamp = self.new_stamp();
        root.entry.stamp.set(stamp);
        let mut distinct = root.referenced.clone();
        distinct.retain(|entry| entry.stamp.replace(stamp) != stamp);

        let walk = Walk::new(self, root.variables, Some(stamp));
        walk.record(root.entry, root.document.response);
        distinct.iter().for_each(|entry| walk.referenced(entry, root.document.response));
        walk.steps.get()
    }

    /// Stamps the records that a [`Record`](super::Record) is kept for, and all that they lead
    /// to. The root leads to everything, so it keeps nothing.
    fn reach_held(&self) {
        let stamp = self.new_stamp();
        self.root.stamp.set(stamp);
        let table = self.table.borrow();
        let mut pending: Vec<_> = table.iter().filter(|it| it.holds.get() > 0).cloned().collect();
        while let Some(entry) = pending.pop() {
            if entry.stamp.replace(stamp) != stamp {
                entry.body.borrow().fields().iter().for_each(|it| it.1.push_links(&mut pending));
            }
        }
    }

    /// Drops what nothing reaches, and gives how many steps that took. Call it only when the store
    /// [is settled](Records::is_settled).
    pub fn collect(&self, roots: &[Root<'_>]) -> usize {
        let start = self.new_stamp();
        self.reach_held();
        let steps = roots.iter().map(|root| self.reach(root)).sum();
        let mut is_kept = |entry: &Rc<Entry>| entry.stamp.get() > start;
        let mut table = self.table.borrow_mut();
        for entry in table.iter() {
            if is_kept(entry) {
                entry.body.borrow_mut().retain(&mut |slot| slot.all_links(&mut is_kept));
            } else {
                entry.clear();
            }
        }
        // One that is still pointed at stays, empty, so that its id keeps meaning one entry.
        table.sweep();
        steps
    }
}
