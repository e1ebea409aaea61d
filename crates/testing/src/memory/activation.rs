//! What a browser itself does about a click, a submission and a change of focus.

use super::{Document, Dom};
use crate::TestEvent;
use crate::index::Index;

impl Document {
    fn send(&self, target: &Dom, name: &str) -> bool {
        self.dispatch(target, &TestEvent::new(name))
    }

    pub(super) fn focus(&self, element: Option<&Dom>) {
        let has_focus = |element: Option<&Dom>| self.focused.borrow().as_ref() == element;
        if has_focus(element)
            || element.is_some_and(|it| !it.is_focusable() || !self.body.contains(it))
        {
            return;
        }
        if let Some(old) = self.focused.take() {
            self.send(&old, "blur");
            self.send(&old, "focusout");
        }
        // A handler may have moved the focus itself, or removed the element.
        if let Some(new) = element.filter(|new| has_focus(None) && self.body.contains(new)) {
            self.focused.replace(Some(new.clone()));
            self.send(new, "focus");
            if has_focus(element) {
                self.send(new, "focusin");
            }
        }
    }

    /// Returns `false` if the click was prevented.
    pub(super) fn click(&self, target: &Dom, event: &TestEvent) -> bool {
        if target.is_disabled() && !target.is(&["fieldset"]) {
            return true;
        }
        if target.is_toggle() {
            return self.click_toggle(target, event);
        }
        let is_active =
            |it: &Dom| it.is_link() || it.is_labelable() || it.is(&["label", "summary"]);
        let active = target.ancestry().find(is_active);
        let is_allowed = self.dispatch(target, event);
        if is_allowed && let Some(active) = active.filter(|active| !active.is_disabled()) {
            self.activate(&active, event);
        }
        is_allowed
    }

    /// Handlers see the new state, and preventing the click puts back the old.
    fn click_toggle(&self, input: &Dom, event: &TestEvent) -> bool {
        let is_radio = input.kind() == "radio";
        let was_checked = input.is_checked();
        let rival =
            is_radio.then(|| input.radio_group().into_iter().find(Dom::is_checked)).flatten();
        input.set_checked(is_radio || !was_checked);
        let is_allowed = self.dispatch(input, event);
        if !is_allowed {
            input.set_checked(was_checked);
            rival.inspect(|rival| rival.set_checked(true));
        } else if input.is_checked() != was_checked {
            self.send(input, "input");
            self.send(input, "change");
        }
        is_allowed
    }

    fn activate(&self, element: &Dom, click: &TestEvent) {
        let form = element.form().filter(|form| self.body.contains(form));
        if element.is_link() {
            self.log.navigations.borrow_mut().push(element.destination());
        } else if element.is(&["label"]) {
            if let Some(control) = Index::around(element).control(element) {
                self.focus(Some(&control));
                self.click(&control, click);
            }
        } else if element.is(&["summary"]) {
            if let Some(details) = element.parent().filter(|parent| parent.is(&["details"])) {
                self.toggle(details);
            }
        } else if let Some(form) = form {
            if element.is_submitter() {
                self.submit(&form, Some(element));
            } else if element.kind() == "reset" && self.send(&form, "reset") {
                self.reset(&form);
            }
        }
    }

    fn toggle(&self, details: Dom) {
        let was_open = details.has("open");
        details.set_attribute("open", (!was_open).then_some(""));
        let state = |is_open| if is_open { "open" } else { "closed" };
        let event = TestEvent::new("toggle").text("oldState", state(was_open));
        let event = event.text("newState", state(!was_open));
        self.later(move |page| _ = page.dispatch(&details, &event));
    }

    pub(super) fn submit(&self, form: &Dom, submitter: Option<&Dom>) {
        if !form.has("novalidate") && !submitter.is_some_and(|it| it.has("formnovalidate")) {
            let mut invalid = form.controls();
            invalid.retain(Dom::is_invalid);
            if !invalid.is_empty() {
                invalid.retain(|control| self.send(control, "invalid"));
                invalid.first().inspect(|first| self.focus(Some(first)));
                return;
            }
        }
        if self.send(form, "submit") {
            self.log.navigations.borrow_mut().push(form.destination());
        }
    }
}
