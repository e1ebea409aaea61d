//! The state of form fields, and controlled ones as `crates/dom/js/fields.js` has them.

use super::{Document, Dom};
use crate::semantics::collapse;

#[derive(Default)]
pub(super) struct FieldState {
    /// `None` while the field follows its attribute.
    value: Option<String>,
    /// Whether it is checked, or for an option selected; `None` while it follows its attribute.
    is_on: Option<bool>,
    rendered_value: Option<String>,
    rendered_checked: Option<bool>,
}

/// What the user is doing.
#[derive(Default)]
pub(super) struct Editing {
    /// The field in which an input method is composing text.
    composing: Option<Dom>,
    /// The field whose `change` is still to come.
    drafting: Option<Dom>,
    /// The field that has just been edited. A new value for it is the app's answer to that edit.
    edited: Option<Dom>,
}

impl Dom {
    pub fn value(&self) -> String {
        let own = self.field().borrow().value.clone();
        match &*self.tag() {
            "select" => self.chosen_options().first().map(Self::value).unwrap_or_default(),
            "option" => self.attribute("value").unwrap_or_else(|| collapse(&self.text_content())),
            "output" => self.text_content(),
            "textarea" => own.unwrap_or_else(|| self.text_content()).replace("\r\n", "\n"),
            "input" if self.is_toggle() => own.or(self.attribute("value")).unwrap_or("on".into()),
            "input" | "button" => {
                self.sanitize(&own.or(self.attribute("value")).unwrap_or_default())
            }
            _ => String::new(),
        }
    }

    pub fn set_value(&self, value: &str) {
        if self.is(&["select"]) {
            self.options().iter().for_each(|option| option.set_selected(option.value() == value));
        } else if self.is_toggle() || self.is_button() {
            self.set_attribute("value", Some(value));
        } else {
            self.field().borrow_mut().value = Some(value.to_owned());
        }
    }

    fn is_on(&self, attribute: &str) -> bool {
        self.field().borrow().is_on.unwrap_or_else(|| self.has(attribute))
    }

    pub fn is_checked(&self) -> bool {
        self.is(&["input"]) && self.is_on("checked")
    }

    pub(super) fn set_checked(&self, is_checked: bool) {
        if is_checked && self.kind() == "radio" {
            self.radio_group().iter().for_each(|radio| radio.set_checked(false));
        }
        self.field().borrow_mut().is_on = Some(is_checked);
    }

    /// The `<select>` around this option, if it allows only one choice.
    fn single_select(&self) -> Option<Self> {
        self.closest(&["select"]).filter(|select| !select.has("multiple"))
    }

    pub fn is_selected(&self) -> bool {
        let Some(select) = self.single_select() else { return self.is_on("selected") };
        select.single_choice().as_ref() == Some(self)
    }

    pub fn chosen_options(&self) -> Vec<Self> {
        match self.single_select() {
            Some(select) => {
                Vec::from_iter(select.single_choice().filter(|it| it != self && self.contains(it)))
            }
            None => self.options().into_iter().filter(Self::is_selected).collect(),
        }
    }

    /// The option that this `<select>` shows, if it allows only one choice.
    fn single_choice(&self) -> Option<Self> {
        let options = self.options();
        let is_drop_down = self.number("size").is_none_or(|size| size <= 1.0);
        let first = || options.iter().find(|option| is_drop_down && !option.is_disabled());
        options.iter().rfind(|option| option.is_on("selected")).or_else(first).cloned()
    }

    pub fn set_selected(&self, is_selected: bool) {
        if is_selected && let Some(select) = self.single_select() {
            select.options().iter().for_each(|option| option.set_selected(false));
        }
        self.field().borrow_mut().is_on = Some(is_selected);
    }

    /// Has a field follow its attributes again.
    fn reset(&self) {
        self.options().iter().for_each(Self::reset);
        let mut field = self.field().borrow_mut();
        (field.value, field.is_on) = (None, None);
    }
}

impl Document {
    pub(super) fn control_value(&self, field: &Dom, value: Option<String>) {
        let is_own_reason = !self.is_answer_to_edit(field);
        if is_own_reason && value != Some(field.value()) {
            self.editing.borrow_mut().composing.take_if(|it| it == field);
        }
        let is_released = value.is_none();
        field.field().borrow_mut().rendered_value = value;
        if is_released {
            // An edit that gives `None`, such as half a number, stays.
            if is_own_reason {
                self.show_value(field, "");
            }
            field.set_attribute("value", None);
        }
    }

    pub(super) fn control_checked(&self, field: &Dom, checked: Option<bool>) {
        field.field().borrow_mut().rendered_checked = checked;
        if checked.is_none() {
            if !self.is_answer_to_edit(field) {
                field.set_checked(false);
            }
            field.set_attribute("checked", None);
        }
    }

    fn is_answer_to_edit(&self, field: &Dom) -> bool {
        self.editing.borrow().edited.as_ref() == Some(field)
    }

    fn is_focused(&self, field: &Dom) -> bool {
        self.focused.borrow().as_ref() == Some(field)
    }

    fn is_users(&self, field: &Dom) -> bool {
        let editing = self.editing.borrow();
        editing.composing.as_ref() == Some(field)
            || (editing.drafting.as_ref() == Some(field) && self.is_focused(field))
    }

    /// Has a controlled field show what was rendered.
    pub(super) fn restore(&self, field: &Dom) {
        let (value, checked) = {
            let state = field.field().borrow();
            (state.rendered_value.clone(), state.rendered_checked)
        };
        if let Some(checked) = checked {
            if !self.is_users(field) {
                field.set_checked(checked);
            }
            field.set_attribute("checked", checked.then_some(""));
        }
        if let Some(text) = value {
            self.show_value(field, &text);
        }
    }

    fn show_value(&self, field: &Dom, text: &str) {
        if self.is_users(field) {
            return;
        }
        if field.is(&["select"]) {
            let mut choices: Vec<_> = text.split('\0').collect();
            choices.pop_if(|last| last.is_empty() && field.has("multiple"));
            for option in field.options() {
                let is_chosen = choices.contains(&&*option.value());
                option.set_selected(is_chosen);
                option.set_attribute("selected", is_chosen.then_some(""));
            }
            return;
        }
        // "1.0" is on its way to "1.05", so it must not become "1".
        let number = |text: &str| text.parse::<f64>().ok().filter(|_| field.kind() == "number");
        let is_equal = number(text).is_some() && number(text) == number(&field.value());
        if !is_equal && text != field.value() {
            field.set_value(text);
        }
        if field.is(&["input"]) && field.kind() != "password" && !self.is_focused(field) {
            field.set_attribute("value", Some(text));
        }
    }

    /// A controlled field goes on showing what was rendered.
    pub(super) fn reset(&self, form: &Dom) {
        let fields = form.controls();
        for field in &fields {
            field.reset();
            let editing = &mut *self.editing.borrow_mut();
            editing.drafting.take_if(|it| it == field);
            editing.composing.take_if(|it| it == field);
        }
        fields.iter().for_each(|field| self.restore(field));
    }

    /// Notes what the user is doing, before the handlers' updates are rendered. `awaits_change` is
    /// whether the nearest handler of the field's edits is for `change`.
    pub(super) fn before_render(&self, event: &str, target: &Dom, awaits_change: bool) {
        let mut editing = self.editing.borrow_mut();
        let is_edit = matches!(event, "input" | "change") || event.starts_with("composition");
        editing.edited = is_edit.then(|| target.clone());
        if is_edit {
            self.later(|page| page.editing.borrow_mut().edited = None);
        }
        match event {
            "compositionstart" => editing.composing = Some(target.clone()),
            "input" => {
                let waits = awaits_change || target.is_toggle() || target.is(&["select"]);
                editing.drafting = waits.then(|| target.clone());
            }
            "change" => editing.drafting = None,
            _ => {}
        }
    }

    /// Undoes an edit that the handlers did not accept.
    pub(super) fn after_field_event(&self, event: &str, target: &Dom, awaits_change: bool) {
        let field = target.clone();
        let is_draft = self.editing.borrow().drafting.as_ref() == Some(target);
        match event {
            "compositionend" => {
                self.editing.borrow_mut().composing = None;
                if !awaits_change {
                    self.later(move |page| page.restore(&field));
                }
            }
            // A prevented click is undone after its handlers.
            "click" if field.is_toggle() => self.later(move |page| page.restore_group(&field)),
            "change" => self.restore_group(&field),
            "input" if !is_draft => self.restore(&field),
            "focusout" if is_draft => {
                self.editing.borrow_mut().drafting = None;
                self.restore(&field);
            }
            _ => {}
        }
    }

    fn restore_group(&self, field: &Dom) {
        let group = if field.kind() == "radio" { field.radio_group() } else { vec![field.clone()] };
        group.iter().for_each(|it| self.restore(it));
    }
}
