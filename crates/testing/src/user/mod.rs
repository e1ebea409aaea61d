//! What a user does, as the events that a browser sends for it.
//!
//! Each host answers a `click` and a change of focus itself. A browser ignores keys that a script
//! sends, so what they do is written here, once.

mod editing;
mod keyboard;

pub(crate) use editing::Editing;

use crate::driver::{in_app, settle};
use crate::platform::Dom;
use crate::{Node, TestEvent};

impl Node {
    /// Presses and releases the mouse on it. That moves the focus, and does what a click does:
    /// toggles a checkbox, activates a label's control, submits a form. A disabled control gets
    /// no click.
    #[track_caller]
    pub fn click(&self) {
        self.require_reachable("click");
        self.press_mouse(1);
    }

    /// Clicks twice, and sends `dblclick`.
    #[track_caller]
    pub fn double_click(&self) {
        self.click();
        self.press_mouse(2);
        if !self.is_in_disabled_control() {
            self.fire(TestEvent::new("dblclick").number("detail", 2));
        }
    }

    /// Moves the mouse onto it from its parent.
    #[track_caller]
    pub fn hover(&self) {
        self.require_reachable("hover over");
        let names = "pointerover pointerenter mouseover mouseenter pointermove mousemove";
        names.split(' ').for_each(|name| _ = self.fire(name));
    }

    /// Moves the mouse off it to its parent.
    #[track_caller]
    pub fn unhover(&self) {
        "pointerout pointerleave mouseout mouseleave".split(' ').for_each(|it| _ = self.fire(it));
    }

    /// Gives it the keyboard focus, if it can have it.
    #[track_caller]
    pub fn focus(&self) {
        self.require_reachable("focus");
        if self.dom.is_focusable() {
            self.move_focus(Some(&self.dom));
        }
    }

    /// Takes the keyboard focus away from it. A field that was edited sends `change`.
    #[track_caller]
    pub fn blur(&self) {
        if self.is_focused() {
            self.move_focus(None);
        }
    }

    /// Submits this form, or the form that it is in, unless a field is invalid.
    #[track_caller]
    pub fn submit(&self) {
        let Some(form) = self.settled().form() else {
            self.fail("Cannot submit: it is in no form.")
        };
        in_app(|| self.driver.page.submit(&form));
        settle();
    }

    /// Chooses the option of a `<select>` that has this value or text, and no other.
    #[track_caller]
    pub fn select(&self, choice: &str) {
        self.select_all(&[choice]);
    }

    /// Chooses the options of a `<select multiple>` that have these values or texts, and no others.
    #[track_caller]
    pub fn select_all(&self, choices: &[&str]) {
        self.require_reachable("choose in");
        if !self.dom.is(&["select"]) || (choices.len() != 1 && !self.dom.has("multiple")) {
            self.fail(
                "Cannot choose: this needs a <select>, with `multiple` unless for one choice.",
            );
        }
        let options = self.dom.options();
        let mut chosen = Vec::new();
        for &choice in choices {
            let by_value = options.iter().find(|option| option.value() == choice);
            let by_text = || options.iter().find(|option| option.text_content().trim() == choice);
            let Some(option) = by_value.or_else(by_text) else {
                self.fail(&format!("No option has the value or text {choice:?}."));
            };
            chosen.push(option);
        }
        if self.dom.is_disabled() || chosen.iter().any(|option| option.is_disabled()) {
            return;
        }
        self.focus();
        let before = self.dom.chosen_options();
        for option in &options {
            option.set_selected(chosen.contains(&option));
        }
        if self.dom.chosen_options() != before {
            self.fire("input");
            self.fire("change");
        }
    }

    /// Sends one event, with nothing before or after it. Returns `false` if it was prevented.
    #[track_caller]
    pub fn fire(&self, event: impl Into<TestEvent>) -> bool {
        settle();
        let is_allowed = in_app(|| self.driver.page.dispatch(&self.dom, &event.into()));
        settle();
        is_allowed
    }

    fn press_mouse(&self, count: u32) {
        let mouse = |name| TestEvent::new(name).number("detail", count);
        let pointer =
            |name| TestEvent::new(name).text("pointerType", "mouse").number("pointerId", 1);
        let sends_mouse = self.fire(pointer("pointerdown").number("buttons", 1))
            && !self.is_in_disabled_control();
        if !sends_mouse || self.fire(mouse("mousedown").number("buttons", 1)) {
            self.move_focus(self.dom.ancestry().find(Dom::is_focusable).as_ref());
        }
        self.fire(pointer("pointerup"));
        if sends_mouse {
            self.fire(mouse("mouseup"));
        }
        if !self.is_in_disabled_control() {
            self.fire(mouse("click"));
        }
    }

    fn is_in_disabled_control(&self) -> bool {
        self.dom.ancestry().any(|node| node.is_disabled() && !node.is(&["fieldset"]))
    }

    fn move_focus(&self, to: Option<&Dom>) {
        let page = &self.driver.page;
        if page.focused().as_ref() != to {
            self.commit_edit();
            in_app(|| page.focus(to));
            settle();
        }
    }

    #[track_caller]
    fn require_reachable(&self, verb: &str) {
        if !self.is_connected() {
            self.fail(&format!("Cannot {verb} an element that is no longer on the page."));
        }
        if !self.dom.is_displayed() || self.dom.is_inert() {
            self.fail(&format!("Cannot {verb} an element that is hidden or inert."));
        }
    }
}
