//! The edges of a connection, in a list that adds, finds and removes one in constant time.

use std::cell::{Cell, RefCell};
use std::rc::Rc;

use super::Records;
use super::connection::{EDGES, End, NODE};
use super::entry::{Entry, Slot};
use super::records::Undo;
use crate::artifact::hash;
use crate::index::{FEW, Index};
use crate::steps;

#[derive(Default)]
pub(crate) struct Edges {
    /// In the order in which they were added, at whichever end.
    items: RefCell<Vec<Item>>,
    /// By the ids of their nodes.
    index: RefCell<Index>,
    /// What `Records::edge_changes` was when the index was last known to be right.
    indexed_at: Cell<u64>,
    unlisted: Cell<usize>,
}

struct Item {
    edge: Slot,
    end: End,
    /// One that is removed keeps its place, so that it can be put back.
    is_listed: bool,
}

/// What was done to a list.
pub(super) enum Edit {
    /// With whether the edge was in a list before, as in the one that this replaces.
    Added(bool),
    Removed(usize),
}

impl Edges {
    /// In the order in which they are shown.
    pub fn to_list(&self) -> Rc<[Slot]> {
        let items = self.items.borrow();
        steps::count(items.len());
        let mut list = Vec::with_capacity(items.len());
        for item in items.iter().rev().filter(|it| it.is_listed && it.end == End::Start) {
            list.push(item.edge.clone());
        }
        for item in items.iter().filter(|it| it.is_listed && it.end == End::Finish) {
            list.push(item.edge.clone());
        }
        list.into()
    }

    pub(super) fn undo(&self, edit: Edit) {
        match edit {
            Edit::Removed(at) => self.set_listed(at, true),
            Edit::Added(was_listed) => {
                let mut items = self.items.borrow_mut();
                if let Some(item) = items.pop() {
                    mark(&item.edge, was_listed);
                    self.index.borrow_mut().swap_remove(items.len());
                }
            }
        }
    }

    fn set_listed(&self, at: usize, is_listed: bool) {
        if let Some(item) = self.items.borrow_mut().get_mut(at) {
            item.is_listed = is_listed;
            mark(&item.edge, is_listed);
            self.unlisted.update(|count| if is_listed { count - 1 } else { count + 1 });
        }
    }
}

/// Gives what the mark was.
fn mark(edge: &Slot, is_listed: bool) -> bool {
    edge.link().is_some_and(|edge| edge.is_listed_edge.replace(is_listed))
}

/// A connection's edges, while they are being changed.
pub(super) struct EdgeList<'a> {
    records: &'a Records,
    pub connection: &'a Rc<Entry>,
    edges: Rc<Edges>,
}

impl<'a> EdgeList<'a> {
    /// Empties the connection.
    pub fn afresh(records: &'a Records, connection: &'a Rc<Entry>) -> Self {
        let edges = Rc::<Edges>::default();
        records.set(connection, EDGES, Slot::Edges(edges.clone()));
        Self { records, connection, edges }
    }

    pub fn of(records: &'a Records, connection: &'a Rc<Entry>) -> Self {
        let stored = connection.body.borrow().get(EDGES).cloned();
        if let Some(Slot::Edges(edges)) = stored
            && edges.unlisted.get() <= FEW.max(edges.items.borrow().len() / 2)
        {
            return Self { records, connection, edges };
        }
        // An updater or an import has set a plain list, or most of this one has been removed.
        let old = connection.get(EDGES).unwrap_or(Slot::NULL);
        let list = Self::afresh(records, connection);
        old.items().iter().for_each(|edge| list.add(edge.clone(), End::Finish));
        list
    }

    pub fn has(&self, node: &Entry) -> bool {
        self.position(&node.id).is_some()
    }

    /// Adds an edge, unless its node is there.
    pub fn add(&self, edge: Slot, end: End) {
        let node = self.node(&edge);
        if node.as_ref().is_some_and(|node| self.has(node)) {
            return;
        }
        let was_listed = mark(&edge, true);
        self.edges.index.borrow_mut().push(node.map_or(0, |node| hash(&node.id)));
        self.edges.items.borrow_mut().push(Item { edge, end, is_listed: true });
        self.note(Edit::Added(was_listed));
    }

    pub fn remove(&self, node_id: &str) {
        while let Some(at) = self.position(node_id) {
            self.edges.set_listed(at, false);
            self.note(Edit::Removed(at));
        }
    }

    fn note(&self, edit: Edit) {
        self.records.field_changed(self.connection, EDGES);
        let undo = Undo::Edges(self.connection.clone(), self.edges.clone(), edit);
        self.records.journal.borrow_mut().push(undo);
    }

    fn node(&self, edge: &Slot) -> Option<Rc<Entry>> {
        let edge = edge.link()?;
        self.records.touch(edge);
        edge.link(NODE)
    }

    fn position(&self, node_id: &str) -> Option<usize> {
        let (items, changes) = (self.edges.items.borrow(), self.records.edge_changes.get());
        if self.edges.indexed_at.replace(changes) != changes {
            let mut index = Index::default();
            for item in items.iter() {
                index.push(self.node(&item.edge).map_or(0, |node| hash(&node.id)));
            }
            self.edges.index.replace(index);
        }
        self.edges.index.borrow().find(hash(node_id), &mut |at| {
            let item = items.get(at).filter(|item| item.is_listed);
            item.and_then(|item| self.node(&item.edge)).is_some_and(|node| *node.id == *node_id)
        })
    }
}
