//! Changing the text of a field. The caret is always at the end.

use crate::platform::Dom;
use crate::{Node, TestEvent};

/// The field that the user has typed in since it last sent `change`.
pub(crate) struct Editing {
    field: Dom,
    /// Its value before the first edit.
    original: String,
    /// What the user sees. A number or date field has no value until this is complete.
    draft: String,
    /// The value that the draft gave. Any other has been written by the app.
    draft_value: String,
}

impl Node {
    /// Clicks the field unless it has the focus, and types `text` after what it holds, one key at
    /// a time. `\n` is Enter. A disabled or read-only field stays as it is.
    #[track_caller]
    pub fn type_text(&self, text: &str) {
        if self.enter_field("type in") {
            for character in text.chars() {
                self.press_key(&if character == '\n' {
                    "Enter".into()
                } else {
                    character.to_string()
                });
            }
        }
    }

    /// Selects the field's text and deletes it.
    #[track_caller]
    pub fn clear(&self) {
        if self.enter_field("clear") {
            self.edit("deleteContentBackward", "", String::clear);
        }
    }

    /// Replaces a field's value in one edit, as pasting does, or as picking a date, a colour or a
    /// place on a slider does.
    #[track_caller]
    pub fn fill(&self, value: &str) {
        if matches!(&*self.dom.kind(), "color" | "range") {
            self.focus();
            if !self.dom.is_disabled() {
                self.dom.set_value(value);
                self.fire("input");
                self.fire("change");
            }
        } else if self.enter_field("fill") {
            self.edit("insertFromPaste", value, String::clear);
        }
    }

    #[track_caller]
    fn enter_field(&self, verb: &str) -> bool {
        if !self.settled().is_text_field() {
            self.fail(&format!("Cannot {verb} an element that is not a text field."));
        }
        if !self.is_focused() {
            self.click();
        }
        self.is_focused()
    }

    /// Applies `delete` to the field's text, then adds as much of `inserted` as fits.
    pub(super) fn edit(&self, input_type: &str, inserted: &str, delete: fn(&mut String)) {
        let field = &self.dom;
        let event =
            |name| TestEvent::new(name).text("inputType", input_type).text("data", inserted);
        if !field.is_text_field() || field.has("readonly") || !self.fire(event("beforeinput")) {
            return;
        }
        let value = field.value();
        let editing = self.driver.editing.take().filter(|editing| editing.field == *field);
        let original = editing.as_ref().map_or(&value, |editing| &editing.original).clone();
        let before = editing.filter(|it| it.draft_value == value).map_or(value, |it| it.draft);

        let mut draft = before.clone();
        delete(&mut draft);
        let is_number = field.kind() == "number";
        let limit = field.number("maxlength").filter(|_| !is_number).unwrap_or(f64::INFINITY);
        for character in inserted.chars().filter(|&it| !is_number || "0123456789.eE+-".contains(it))
        {
            if (draft.encode_utf16().count() + character.len_utf16()) as f64 > limit {
                break;
            }
            draft.push(character);
        }
        let has_changed = draft != before || (input_type == "insertFromPaste" && !draft.is_empty());
        if has_changed {
            // A browser reads "1." as 1 when it is typed, but refuses it from a script.
            field.set_value(draft.strip_suffix('.').filter(|_| is_number).unwrap_or(&draft));
        }
        let editing = Editing { field: field.clone(), original, draft, draft_value: field.value() };
        self.driver.editing.replace(Some(editing));
        if has_changed {
            self.fire(event("input"));
        }
    }

    /// Sends `change` if the field that was being edited is different for it.
    pub(super) fn commit_edit(&self) {
        let editing = self.driver.editing.take();
        if let Some(editing) = editing.filter(|it| it.field.value() != it.original) {
            self.at(editing.field).fire("change");
        }
    }
}
