//! The state of form fields, and controlled ones as `crates/dom/js/fields.js` has them.

use super::{Document, Dom};
use crate::semantics::collapse;

#[derive(Default)]
pub(super) struct FieldState {
    /// `None` while the field follows its attribute.
    value: Option<String>,
    /// Whether it is checked, or for an option selected; `None` while it follows its attribute.
    is_on: Option<bool>,
    pub rendered_value: Option<String>,
    pub rendered_checked: Option<bool>,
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
        let options = select.options();
        let is_drop_down = select.number("size").is_none_or(|size| size <= 1.0);
        let first = || options.iter().find(|option| is_drop_down && !option.is_disabled());
        options.iter().rfind(|option| option.is_on("selected")).or_else(first) == Some(self)
    }

    pub fn set_selected(&self, is_selected: bool) {
        if is_selected && let Some(select) = self.single_select() {
            select.options().iter().for_each(|option| option.set_selected(false));
        }
        self.field().borrow_mut().is_on = Some(is_selected);
    }

    /// Has a field follow its attributes again.
    pub(super) fn reset(&self) {
        self.options().iter().for_each(Self::reset);
        let mut field = self.field().borrow_mut();
        (field.value, field.is_on) = (None, None);
    }
}

impl Document {
    /// Has a controlled field show what was rendered.
    pub(super) fn restore(&self, field: &Dom) {
        let (value, checked) = {
            let state = field.field().borrow();
            (state.rendered_value.clone(), state.rendered_checked)
        };
        if let Some(checked) = checked {
            field.set_checked(checked);
        }
        let is_composing = self.composing.borrow().as_ref() == Some(field);
        let Some(text) = value.filter(|_| !is_composing) else { return };
        if field.is(&["select"]) {
            let mut choices: Vec<_> = text.split('\0').collect();
            choices.pop_if(|last| last.is_empty() && field.has("multiple"));
            for option in field.options() {
                option.set_selected(choices.contains(&&*option.value()));
            }
            return;
        }
        // "1.0" is on its way to "1.05", so it must not become "1".
        let number = |text: &str| text.parse::<f64>().ok().filter(|_| field.kind() == "number");
        if number(&text).is_none() || number(&text) != number(&field.value()) {
            field.set_value(&text);
        }
    }

    /// Undoes an edit that the handlers did not accept. `awaits_change` is whether the nearest
    /// handler of the field's edits is for `change`.
    pub(super) fn after_edit(&self, event: &str, target: &Dom, awaits_change: bool) {
        let field = target.clone();
        match event {
            "compositionstart" => _ = self.composing.replace(Some(field)),
            "compositionend" => {
                self.composing.take();
                if !awaits_change {
                    self.later(move |page| page.restore(&field));
                }
            }
            "reset" => {
                self.later(move |page| field.controls().iter().for_each(|it| page.restore(it)))
            }
            "change" if field.kind() == "radio" => {
                field.radio_group().iter().for_each(|radio| self.restore(radio));
            }
            "change" => self.restore(&field),
            "input" if !awaits_change && !field.is_toggle() && !field.is(&["select"]) => {
                self.restore(&field);
            }
            _ => {}
        }
    }
}
