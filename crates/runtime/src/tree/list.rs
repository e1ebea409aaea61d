//! The diff of a list: items are matched by key, or by position if they have none.

use super::marks::Lane;
use super::{Id, NONE, Places, Put, Step, Tree};
use crate::component::Comparison;
use crate::host::Place;
use crate::{Element, usage};

impl Tree {
    /// Afterwards the items that are kept stand in their new order, the others are removed, and a
    /// step is waiting for each item that is new or changed.
    pub(super) fn update_list(
        &mut self,
        id: Id,
        place: Place,
        old: &[Element],
        new: &[Element],
        is_new: bool,
    ) {
        if cfg!(debug_assertions) {
            self.warn_of_duplicate(new);
        }
        let is_reordered =
            usage::keys::is_used() && old.iter().zip(new).any(|(old, new)| old.key != new.key);
        if is_reordered {
            self.reorder(id, place, old, new);
        }
        let mut items = self[id].replace_items(Vec::new());
        self.remove(items.get(new.len()..).unwrap_or_default());
        items.resize(new.len(), NONE);
        self[id].replace_items(items);

        let mut places = Places::new(id, place);
        for (index, element) in new.iter().enumerate().rev() {
            let item = self[id].child(index);
            self[item].index = index;
            let is_same = self.compare(item, element) == Comparison::Same;
            if is_same && !self.is_marked(item, Lane::Render) {
                drop(self.store(item, element));
                continue;
            }
            let (element, place) = (element.clone(), places.of(self, index));
            let is_new = is_new || item == NONE && (is_reordered || index >= old.len());
            self.steps.push(Step::Put(Put { parent: id, index, element, place, is_new }));
        }
    }
}
