//! Connections, and the directives that change them.
//!
//! Each page stays as the server sent it. `@connection` gathers the pages in a record of its own,
//! whose edges are copies named after their nodes, so no node can be there twice.

use std::rc::Rc;

use super::entry::{Entry, Slot, client_id};
use super::key::{Key, Text};
use super::{Records, Variables};
use crate::Value;
use crate::artifact::{Field, Handle, Input};

pub(super) const EDGES: &Key = &Key::named("edges");
pub(super) const NODE: &Key = &Key::named("node");
pub(super) const PAGE_INFO: &Key = &Key::named("pageInfo");

/// The fields of `pageInfo` for one end of a connection: whether there is more, and from where.
pub(super) const ENDS: [[&Key; 2]; 2] = [
    [&Key::named("hasPreviousPage"), &Key::named("startCursor")],
    [&Key::named("hasNextPage"), &Key::named("endCursor")],
];

/// Indexes [`ENDS`].
#[derive(Clone, Copy, PartialEq)]
pub(super) enum End {
    Start,
    Finish,
}

/// The id of the `@connection(key:)` on the record `parent`, for `$connections` and for
/// [`RecordStore::get`](crate::RecordStore::get). `filters` are its other arguments, in any order.
pub fn connection_id(parent: &str, key: &str, filters: &[(&str, Value)]) -> String {
    let name = ["__", key, "_connection"].concat();
    client_id(parent, &Key::with_arguments(&name, &Value::object(filters.iter().cloned())).text)
}

impl Records {
    pub(super) fn handle(
        &self,
        parent: &Rc<Entry>,
        field: &Field,
        handle: &Handle,
        variables: Variables<'_>,
    ) {
        let Some(slot) = parent.get(&variables.key(field)) else { return };
        let connections = |input: &Input| {
            let ids = variables.value(input).unwrap_or_default();
            let mut found = Vec::new();
            each_id(&ids, &mut |id| found.extend(self.find(id)));
            found
        };
        let (input, edge_type, end) = match (handle, &slot) {
            (Handle::Connection(name, filters), _) => {
                let arguments = variables.arguments(field.arguments);
                return self.gather(parent, &variables.key_for(name, filters), &slot, &arguments);
            }
            (Handle::DeleteRecord, Slot::Value(ids)) => {
                return each_id(ids, &mut |id| self.delete(id));
            }
            (Handle::DeleteEdge(input), Slot::Value(ids)) => {
                return connections(input).iter().for_each(|it| self.remove_nodes(it, ids));
            }
            (Handle::AppendEdge(input), _) => (input, None, End::Finish),
            (Handle::PrependEdge(input), _) => (input, None, End::Start),
            (Handle::AppendNode(input, name), _) => (input, Some(Text::Static(name)), End::Finish),
            (Handle::PrependNode(input, name), _) => (input, Some(Text::Static(name)), End::Start),
            _ => return,
        };
        let mut sources = Vec::new();
        slot.all_links(&mut |source| {
            sources.push(source.clone());
            true
        });
        for connection in connections(input) {
            self.insert(&connection, &sources, edge_type.as_ref(), end);
        }
    }

    /// Adds edges, or with `edge_type` nodes, one after another, unless their nodes are there.
    pub(super) fn insert(
        &self,
        connection: &Rc<Entry>,
        sources: &[Rc<Entry>],
        edge_type: Option<&Text>,
        end: End,
    ) {
        let (old, stamp) = (connection.get(EDGES).unwrap_or(Slot::NULL), self.new_stamp());
        let (mut kept, mut added) = (Vec::new(), Vec::new());
        keep_edges(old.items(), stamp, &mut kept);
        for source in sources {
            let Some(edge_type) = edge_type else {
                added.extend(self.copy_edge(connection, source, stamp));
                continue;
            };
            if let Some(edge) = self.new_edge(connection, source, edge_type.clone(), stamp) {
                self.set(&edge, NODE, Slot::Link(source.clone()));
                added.push(Slot::Link(edge));
            }
        }
        if end == End::Start {
            added.reverse();
            std::mem::swap(&mut kept, &mut added);
        }
        kept.append(&mut added);
        self.set(connection, EDGES, Slot::List(kept.into()));
    }

    pub(super) fn remove_nodes(&self, connection: &Rc<Entry>, ids: &Value) {
        let Some(Slot::List(edges)) = connection.get(EDGES) else { return };
        let stamp = self.new_stamp();
        each_id(ids, &mut |id| {
            self.table.borrow().get(id).iter().for_each(|it| it.stamp.set(stamp))
        });
        let mut kept = Vec::new();
        keep_edges(&edges, stamp, &mut kept);
        self.set(connection, EDGES, Slot::List(kept.into()));
    }

    fn new_edge(
        &self,
        connection: &Entry,
        node: &Entry,
        edge_type: Text,
        stamp: u64,
    ) -> Option<Rc<Entry>> {
        (node.stamp.replace(stamp) != stamp).then(|| {
            let edge = self.entry(&[&connection.id, ":edges:", &node.id].concat().into());
            self.revive(&edge, edge_type, 2);
            edge
        })
    }

    fn copy_edge(&self, connection: &Entry, source: &Rc<Entry>, stamp: u64) -> Option<Slot> {
        let node = source.link(NODE);
        let node = node.as_ref().unwrap_or(source);
        let edge = self.new_edge(connection, node, source.typename()?, stamp)?;
        self.copy_fields(source, &edge, &[]);
        Some(Slot::Link(edge))
    }

    fn copy_fields(&self, from: &Entry, to: &Rc<Entry>, except: &[&Key]) {
        let fields = from.body.borrow().fields.clone();
        for (key, slot) in fields {
            if except.iter().all(|other| *other.text != *key.text) {
                if to.had_errors.get() && from.get(&key.for_errors()).is_none() {
                    self.replace(to, &key.for_errors(), None);
                }
                self.set(to, &key, slot);
            }
        }
        to.had_errors.set(to.had_errors.get() || from.had_errors.get());
    }

    /// A client record under `key` of `parent`, of the same type as `model`.
    fn twin(&self, parent: &Rc<Entry>, key: &Key, model: &Entry) -> Rc<Entry> {
        let twin = self.entry(&client_id(&parent.id, &key.text).into());
        self.revive(&twin, model.typename().unwrap_or(Text::Static("")), 4);
        self.set(parent, key, Slot::Link(twin.clone()));
        twin
    }

    /// Adds a page to its connection. A page without a cursor starts it afresh, and one whose
    /// cursor is no longer at an end is stale.
    fn gather(&self, parent: &Rc<Entry>, key: &Key, page: &Slot, arguments: &Value) {
        let Some(page) = page.link() else { return self.set(parent, key, Slot::NULL) };
        let connection = self.twin(parent, key, page);
        self.copy_fields(page, &connection, &[EDGES, PAGE_INFO]);
        let (old_edges, old_info) = (connection.get(EDGES), connection.link(PAGE_INFO));

        let cursor = |name, end| Some((arguments.get(name).filter(|it| !it.is_null())?, end));
        let from = cursor("after", End::Finish).or_else(|| cursor("before", End::Start));
        let end = match (from, &old_info) {
            (Some((cursor, end)), Some(info)) if info.value(ENDS[end as usize][1]) == *cursor => {
                Some(end)
            }
            (Some(_), Some(_)) => return,
            _ => None,
        };

        if let Some(Slot::List(page_edges)) = page.get(EDGES) {
            let old_edges = old_edges.as_ref().map_or(&[][..], Slot::items);
            let (mut edges, stamp) = (Vec::new(), self.new_stamp());
            if end == Some(End::Finish) {
                keep_edges(old_edges, stamp, &mut edges);
            }
            for source in page_edges.iter().filter_map(Slot::link) {
                edges.extend(self.copy_edge(&connection, source, stamp));
            }
            if end == Some(End::Start) {
                keep_edges(old_edges, stamp, &mut edges);
            }
            self.set(&connection, EDGES, Slot::List(edges.into()));
        } else if end.is_none() {
            self.set(&connection, EDGES, Slot::NULL);
        }

        let Some(page_info) = page.link(PAGE_INFO) else { return };
        let info = self.twin(&connection, PAGE_INFO, &page_info);
        for (side, [has_more, cursor]) in [End::Start, End::Finish].into_iter().zip(ENDS) {
            if end.is_none_or(|end| end == side) {
                let is_more = page_info.value(has_more) == Value::Boolean(true);
                self.set(&info, has_more, Slot::Value(Value::Boolean(is_more)));
                // An empty page has no cursor, and the old one is still where to go on from.
                let position = page_info.value(cursor);
                if end.is_none() || !position.is_null() {
                    self.set(&info, cursor, Slot::Value(position));
                }
            }
        }
        if end.is_none() {
            self.copy_fields(&page_info, &info, &[]);
        }
    }
}

/// Keeps the edges whose nodes are not stamped yet, and stamps those.
fn keep_edges(edges: &[Slot], stamp: u64, kept: &mut Vec<Slot>) {
    for edge in edges {
        let node = edge.link().and_then(|edge| edge.link(NODE));
        if node.is_none_or(|node| node.stamp.replace(stamp) != stamp) {
            kept.push(edge.clone());
        }
    }
}

fn each_id(ids: &Value, visit: &mut dyn FnMut(&str)) {
    match ids {
        Value::String(id) => visit(id),
        _ => ids.items().iter().for_each(|id| each_id(id, visit)),
    }
}
