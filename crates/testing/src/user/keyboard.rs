//! Keys, and what a browser does for each.

use crate::platform::Dom;
use crate::{Node, TestEvent};

const MODIFIERS: [(&str, &str); 4] =
    [("Alt+", "altKey"), ("Control+", "ctrlKey"), ("Meta+", "metaKey"), ("Shift+", "shiftKey")];

const NAMED_KEYS: &str = "Alt ArrowDown ArrowLeft ArrowRight ArrowUp Backspace CapsLock ContextMenu \
    Control Delete End Enter Escape F1 F2 F3 F4 F5 F6 F7 F8 F9 F10 F11 F12 Home Insert Meta PageDown \
    PageUp Shift Tab";

struct Chord<'a> {
    key: &'a str,
    /// The event fields of the modifiers that are held.
    held: Vec<&'static str>,
}

impl<'a> Chord<'a> {
    fn parse(mut key: &'a str) -> Option<Self> {
        let mut held = Vec::new();
        while let Some((prefix, field)) = MODIFIERS.iter().find(|(it, _)| key.starts_with(it)) {
            key = &key[prefix.len()..];
            held.push(*field);
        }
        let chord = Self { key: if key == "Space" { " " } else { key }, held };
        (chord.is_character() || NAMED_KEYS.split(' ').any(|it| it == key)).then_some(chord)
    }

    fn is_character(&self) -> bool {
        self.key.chars().count() == 1
    }

    /// Where the key is on a US keyboard, for letters, digits and named keys.
    fn code(&self) -> String {
        match self.key.as_bytes() {
            [b' '] => "Space".into(),
            [b'0'..=b'9'] => format!("Digit{}", self.key),
            [letter] if letter.is_ascii_alphabetic() => format!("Key{}", self.key.to_uppercase()),
            _ if self.is_character() => String::new(),
            _ => self.key.into(),
        }
    }

    fn event(&self, name: &str) -> TestEvent {
        let event = TestEvent::new(name).text("key", self.key).text("code", &self.code());
        self.held.iter().fold(event, |event, field| event.flag(field, true))
    }
}

impl Node {
    /// Focuses the element, and presses and releases a key: `"a"`, `"Enter"`, `"Space"`,
    /// `"Shift+Tab"`, `"Control+k"`. On a screen, the key goes to whatever has the focus.
    ///
    /// Unless a handler prevents it, characters and Backspace edit a field, Enter and Space
    /// activate, Tab moves the focus and arrows move among radio buttons.
    #[track_caller]
    pub fn press(&self, key: &str) {
        if self.dom != self.driver.page.body() {
            self.focus();
            if self.dom.is_disabled() {
                return;
            }
            if !self.dom.is_focusable() {
                self.fail("Cannot press a key on an element that cannot have the focus.");
            }
        }
        self.press_key(key);
    }

    #[track_caller]
    pub(super) fn press_key(&self, key: &str) {
        let Some(chord) = Chord::parse(key) else {
            self.fail(&format!(
                "{key:?} is not a key. Use one character, Space, or: {NAMED_KEYS}."
            ));
        };
        let is_allowed = self.key_target().fire(chord.event("keydown"));
        let is_shortcut = chord.held.iter().any(|&field| field != "shiftKey");
        if is_allowed && !is_shortcut {
            self.key_target().answer(&chord);
        }
        let target = self.key_target();
        let is_pressable =
            target.dom.is_button() || target.dom.is_toggle() || target.dom.is(&["summary"]);
        if target.fire(chord.event("keyup")) && is_allowed && chord.key == " " && is_pressable {
            target.fire("click");
        }
    }

    fn key_target(&self) -> Self {
        self.settled();
        let page = &self.driver.page;
        self.at(page.focused().unwrap_or_else(|| page.body()))
    }

    fn answer(&self, chord: &Chord<'_>) {
        if (chord.is_character() || chord.key == "Enter") && !self.fire(chord.event("keypress")) {
            return;
        }
        match chord.key {
            key if chord.is_character() => self.edit("insertText", key, |_| {}),
            "Backspace" => self.edit("deleteContentBackward", "", |text| _ = text.pop()),
            "Enter" => self.enter(),
            "Tab" => self.tab(chord.held.contains(&"shiftKey")),
            "ArrowDown" | "ArrowRight" => self.step_in_radio_group(false),
            "ArrowUp" | "ArrowLeft" => self.step_in_radio_group(true),
            _ => {}
        }
    }

    fn enter(&self) {
        if self.dom.is(&["textarea"]) {
            self.edit("insertLineBreak", "\n", |_| {});
        } else if self.dom.is_button() || self.dom.is_link() || self.dom.is(&["summary"]) {
            self.fire("click");
        } else if self.dom.is(&["input"]) {
            self.commit_edit();
            self.submit_implicitly();
        }
    }

    /// A form is submitted through its first submit button; with none, only if it has one field.
    fn submit_implicitly(&self) {
        let Some(controls) = self.dom.form().map(|form| form.controls()) else { return };
        let fields = controls.iter().filter(|it| it.is(&["input"]) && it.is_text_field());
        match controls.iter().find(|control| control.is_submitter()) {
            Some(button) if !button.is_disabled() => _ = self.at(button.clone()).fire("click"),
            None if fields.count() == 1 => self.submit(),
            _ => {}
        }
    }

    fn tab(&self, is_backwards: bool) {
        let order = |element: &Dom| element.number("tabindex").unwrap_or(0.0) as i32;
        let is_passed_over = |radio: &Dom| {
            let group = radio.radio_group();
            group.contains(&self.dom) || (!radio.is_checked() && group.iter().any(Dom::is_checked))
        };
        let mut stops = self.driver.page.body().descendants();
        stops.retain(|it| {
            let is_stop = it.is_focusable() && order(it) >= 0;
            *it == self.dom || (is_stop && !(it.kind() == "radio" && is_passed_over(it)))
        });
        stops.sort_by_key(|stop| if order(stop) > 0 { order(stop) } else { i32::MAX });
        if is_backwards {
            stops.reverse();
        }
        let next = stops.iter().position(|stop| *stop == self.dom).map_or(0, |index| index + 1);
        self.move_focus(stops.get(next));
    }

    fn step_in_radio_group(&self, is_backwards: bool) {
        let mut group =
            if self.dom.kind() == "radio" { self.dom.radio_group() } else { Vec::new() };
        group.retain(Dom::is_focusable);
        if is_backwards {
            group.reverse();
        }
        let Some(index) = group.iter().position(|radio| *radio == self.dom) else { return };
        let next = self.at(group[(index + 1) % group.len()].clone());
        if next != *self {
            next.focus();
            next.fire("click");
        }
    }
}
