//! Walks response trees over the store: to learn whether an operation's data is there, and to
//! collect what no operation reaches.

use std::rc::Rc;

use super::entry::Entry;
use super::key::Key;
use super::{Records, Variables};
use crate::Value;
use crate::artifact::{Document, Field, Handle, Kind, Selection};

/// Where an operation's data starts.
pub(crate) type Root<'a> = (&'a Rc<Entry>, &'static Document, &'a Value);

struct Walk<'a> {
    variables: Variables<'a>,
    /// To stamp all that is reached. Without one, the walk ends at the first thing missing.
    stamp: Option<u64>,
}

impl Walk<'_> {
    fn record(&self, entry: &Entry, selections: &[Selection]) -> bool {
        if let Some(stamp) = self.stamp {
            entry.stamp.set(stamp);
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
            Handle::Connection(name, filters) => {
                follow(&self.variables.key_for(name, filters), self.stamp.is_some())
            }
            _ => true,
        };
        follow(&self.variables.key(field), true) && field.handles.iter().all(is_gathered)
    }
}

impl Records {
    pub fn has(&self, (entry, document, variables): Root<'_>) -> bool {
        Walk { variables: Variables::of(variables), stamp: None }.record(entry, document.response)
    }

    /// Drops what no root reaches. Call it only when the store [is settled](Records::is_settled).
    pub fn collect(&self, roots: &[Root<'_>]) {
        let stamp = self.new_stamp();
        self.root.stamp.set(stamp);
        for (entry, document, variables) in roots {
            let walk = Walk { variables: Variables::of(variables), stamp: Some(stamp) };
            walk.record(entry, document.response);
        }
        let mut is_kept = |entry: &Rc<Entry>| entry.stamp.get() == stamp;
        let mut table = self.table.borrow_mut();
        for entry in table.iter() {
            if is_kept(entry) {
                entry.body.borrow_mut().fields.retain(|field| field.1.all_links(&mut is_kept));
            } else {
                entry.clear();
            }
        }
        // One that is still pointed at stays, empty, so that its id keeps meaning one entry.
        table.sweep();
    }
}
