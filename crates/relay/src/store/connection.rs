//! Connections, and the directives that change them.
//!
//! Each page stays as the server sent it. `@connection` gathers the pages in a record of its own,
//! whose edges are copies named after their nodes, so no node can be there twice.

use std::rc::Rc;

use super::edges::EdgeList;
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
        slot.push_links(&mut sources);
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
        let list = EdgeList::of(self, connection);
        for source in sources {
            let Some(edge_type) = edge_type else {
                self.copy_edge(&list, source, end);
                continue;
            };
            if let Some(edge) = self.new_edge(&list, source, edge_type.clone()) {
                self.set(&edge, NODE, Slot::Link(source.clone()));
                list.add(Slot::Link(edge), end);
            }
        }
    }

    pub(super) fn remove_nodes(&self, connection: &Rc<Entry>, ids: &Value) {
        if matches!(connection.body.borrow().get(EDGES), Some(Slot::List(_) | Slot::Edges(_))) {
            let list = EdgeList::of(self, connection);
            each_id(ids, &mut |id| list.remove(id));
        }
    }

    /// The record for a node's edge, unless the node is in the list.
    fn new_edge(&self, list: &EdgeList<'_>, node: &Entry, edge_type: Text) -> Option<Rc<Entry>> {
        (!list.has(node)).then(|| {
            let edge = self.entry(&[&list.connection.id, ":edges:", &node.id].concat().into());
            self.revive(&edge, edge_type, 2);
            edge
        })
    }

    fn copy_edge(&self, list: &EdgeList<'_>, source: &Rc<Entry>, end: End) -> Option<()> {
        self.touch(source);
        let node = source.link(NODE);
        let edge = self.new_edge(list, node.as_ref().unwrap_or(source), source.typename()?)?;
        self.copy_fields(source, &edge, &[]);
        list.add(Slot::Link(edge), end);
        Some(())
    }

    fn copy_fields(&self, from: &Entry, to: &Rc<Entry>, except: &[&Key]) {
        let fields = from.body.borrow().fields().to_vec();
        for (key, slot) in fields {
            if except.iter().all(|other| *other.text != *key.text) {
                if to.had_errors.get() && from.get(&key.for_errors()).is_none() {
                    self.replace(to, &key.for_errors(), None);
                }
                self.set(to, &key, slot.frozen());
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
        let old_info = connection.link(PAGE_INFO).inspect(|info| self.touch(info));

        let end = match (cursor_in(arguments), &old_info) {
            (Some((cursor, end)), Some(info)) if info.value(ENDS[end as usize][1]) == *cursor => {
                Some(end)
            }
            (Some(_), Some(_)) => return,
            _ => None,
        };

        if let Some(Slot::List(page_edges)) = page.get(EDGES) {
            let list = match end {
                Some(_) => EdgeList::of(self, &connection),
                None => EdgeList::afresh(self, &connection),
            };
            let sources = page_edges.iter().filter_map(Slot::link);
            if end == Some(End::Start) {
                // Of two edges with one node the earlier stays, and these are the earliest.
                for source in sources.rev() {
                    self.touch(source);
                    source.link(NODE).inspect(|node| list.remove(&node.id));
                    self.copy_edge(&list, source, End::Start);
                }
            } else {
                sources.for_each(|source| _ = self.copy_edge(&list, source, End::Finish));
            }
        } else if end.is_none() {
            self.set(&connection, EDGES, Slot::NULL);
        }

        let Some(page_info) = page.link(PAGE_INFO) else { return };
        self.touch(&page_info);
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

/// Where a page with these arguments goes on from, and at which end. A first page has no cursor.
pub(super) fn cursor_in(arguments: &Value) -> Option<(&Value, End)> {
    let cursor = |name, end| Some((arguments.get(name).filter(|it| !it.is_null())?, end));
    cursor("after", End::Finish).or_else(|| cursor("before", End::Start))
}

fn each_id(ids: &Value, visit: &mut dyn FnMut(&str)) {
    match ids {
        Value::String(id) => visit(id),
        _ => ids.items().iter().for_each(|id| each_id(id, visit)),
    }
}
