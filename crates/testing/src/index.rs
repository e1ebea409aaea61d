//! [`Index`]: follows the references between a page's elements without searching for each one.

use std::cell::OnceCell;
use std::collections::HashMap;

use crate::platform::Dom;

/// A page's ids and labels, read on first use. It is good only while the page does not change.
pub(crate) struct Index {
    inside: Dom,
    ids: OnceCell<HashMap<String, Dom>>,
    /// By the id of their control, for the controls that an id leads to.
    labels: OnceCell<HashMap<String, Vec<Dom>>>,
}

impl Index {
    pub fn around(element: &Dom) -> Self {
        Self { inside: element.clone(), ids: OnceCell::new(), labels: OnceCell::new() }
    }

    /// The first element with this id.
    pub fn element(&self, id: &str) -> Option<Dom> {
        let ids = self.ids.get_or_init(|| {
            let last_first = self.inside.page_elements().into_iter().rev();
            last_first.filter_map(|it| Some((it.attribute("id")?, it))).collect()
        });
        ids.get(id).cloned()
    }

    /// The control that a `<label>` is for.
    pub fn control(&self, label: &Dom) -> Option<Dom> {
        match label.attribute("for") {
            Some(id) => self.element(&id).filter(Dom::is_labelable),
            None => label.descendants().into_iter().find(Dom::is_labelable),
        }
    }

    /// The `<label>`s of a control, in document order.
    pub fn labels(&self, control: &Dom) -> Vec<Dom> {
        if !control.is_labelable() {
            return Vec::new();
        }
        if let Some(id) = self.id_of(control) {
            let labels = self.labels.get_or_init(|| self.read_labels());
            return labels.get(&id).cloned().unwrap_or_default();
        }
        // No `for` can name it, which leaves the labels around it.
        let around = control.ancestry().filter(|it| it.is(&["label"]));
        let mut labels: Vec<_> =
            around.filter(|label| self.control(label).as_ref() == Some(control)).collect();
        labels.reverse();
        labels
    }

    /// The form that a control belongs to.
    pub fn form(&self, control: &Dom) -> Option<Dom> {
        match control.attribute("form") {
            Some(id) => self.element(&id).filter(|form| form.is(&["form"])),
            None => control.closest(&["form"]),
        }
    }

    /// Its id, unless an earlier element has the same.
    fn id_of(&self, element: &Dom) -> Option<String> {
        element.attribute("id").filter(|id| self.element(id).as_ref() == Some(element))
    }

    fn read_labels(&self) -> HashMap<String, Vec<Dom>> {
        let mut labels: HashMap<_, Vec<_>> = HashMap::new();
        for label in self.inside.page_elements().into_iter().filter(|it| it.is(&["label"])) {
            if let Some(id) = self.control(&label).and_then(|control| self.id_of(&control)) {
                labels.entry(id).or_default().push(label);
            }
        }
        labels
    }
}
