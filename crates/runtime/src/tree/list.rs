//! The diff of a list: items are matched by key, or by position if they have none.

use super::marks::Work;
use super::{Id, NONE, Places, Put, Step, Tree};
use crate::host::Place;
use crate::usage;
use crate::view::Element;
use crate::view::component::Comparison;
use crate::view::element::Node;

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
        if cfg!(debug_assertions) {
            self.warn_of_duplicate(new);
        }
        #[cfg(not(target_family = "wasm"))]
        if old.is_none()
            && let Some(extension) = self.extension().cloned()
            && extension.mount_list(self, id, place, new)
        {
            return;
        }
        let old = old.unwrap_or_default();
        let may_skip = !has_marks && !self.will_be_read();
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
            if may_skip && old.get(source).is_some_and(|old| is_interchangeable(old, element)) {
                continue;
            }
            let item = self[id].child(index);
            let is_same = self.compare(item, element) == Comparison::Same;
            if is_same && !self.is_marked(item, Work::Render) {
                drop(self.store(item, element));
                continue;
            }
            let (element, place) = (element.clone(), places.of(self, index));
            self.steps.push(Step::Put(Put { parent: id, index, element, place }));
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
