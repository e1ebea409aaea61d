//! The diff of a list: items are matched by key, or by position if they have none.

use super::marks::Lane;
use super::{Id, NONE, Places, Put, Step, Tree};
use crate::component::Comparison;
use crate::element::Node;
use crate::host::Place;
use crate::{Element, usage};

impl Tree {
    /// Afterwards the items that are kept stand in their new order, the others are removed, and a
    /// step is waiting for each item that is new or changed.
    pub(super) fn update_list(
        &mut self,
        id: Id,
        place: Place,
        old: Option<&[Element]>,
        new: &[Element],
        has_marks: bool,
    ) {
        let (is_new, old) = (old.is_none(), old.unwrap_or_default());
        if cfg!(debug_assertions) {
            self.warn_of_duplicate(new);
        }
        #[cfg(not(target_family = "wasm"))]
        if is_new && self.scheduler.is_server() {
            return self.mount_on_server(id, place, new);
        }
        let has_marks = has_marks || self.scheduler.is_server();
        let is_reordered =
            usage::keys::is_used() && old.iter().zip(new).any(|(old, new)| old.key != new.key);
        let sources = if is_reordered { self.reorder(id, place, old, new) } else { Vec::new() };
        let mut items = self[id].replace_items(Vec::new());
        self.remove(items.get(new.len()..).unwrap_or_default());
        items.resize(new.len(), NONE);
        self[id].replace_items(items);

        let mut places = Places::new(id, place);
        for (index, element) in new.iter().enumerate().rev() {
            // Most rows of most updates end here, without a look at their fibers.
            let source = sources.get(index).map_or(index, |&source| source as usize);
            if !has_marks && old.get(source).is_some_and(|old| is_interchangeable(old, element)) {
                continue;
            }
            let item = self[id].child(index);
            let is_same = self.compare(item, element) == Comparison::Same;
            if is_same && !self.is_marked(item, Lane::Render) {
                drop(self.store(item, element));
                continue;
            }
            let (element, place) = (element.clone(), places.of(self, index));
            let is_new = is_new || source >= old.len();
            self.steps.push(Step::Put(Put { parent: id, index, element, place, is_new }));
        }
    }
}

fn is_interchangeable(old: &Element, new: &Element) -> bool {
    match (&old.node, &new.node) {
        (Node::Component(old_props), Node::Component(new_props)) if old.key == new.key => {
            new_props.compare(&**old_props) == Comparison::Interchangeable
        }
        _ => false,
    }
}
