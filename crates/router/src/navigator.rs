//! [`Navigator`]: going somewhere from a handler or an effect.

use std::rc::Rc;

use hence_macros::hook;
use hence_runtime::event::MouseEvent;
use hence_runtime::scope::{Handle, Scope};

use crate::Target;
use crate::router::{Routing, report_missing_router};

/// The nearest router's [`Navigator`]. The component does not render when the URL changes.
#[hook]
pub fn use_navigator() -> Navigator {
    let found = Scope::current().find::<Navigator>();
    found.map(|navigator| *navigator).unwrap_or_else(|| {
        report_missing_router();
        Navigator::new(None)
    })
}

/// Changes a router's URL, and never to another site.
///
/// It is `Copy` and the same on every render. After the router has unmounted it does nothing.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Navigator {
    routing: Option<Handle<Routing>>,
    keeps_scroll: bool,
}

impl Navigator {
    pub(crate) fn new(routing: Option<Handle<Routing>>) -> Self {
        Self { routing, keeps_scroll: false }
    }

    /// Goes to `to` as a new entry, and scrolls to its hash or the top.
    pub fn push(self, to: impl Into<Target>) {
        self.visit(&to.into(), false);
    }

    /// Goes to `to` in place of the current entry. If only the query changes, nothing scrolls.
    pub fn replace(self, to: impl Into<Target>) {
        self.visit(&to.into(), true);
    }

    /// A navigator that leaves the page scrolled where it is: `navigator.keep_scroll().push(tab)`.
    #[must_use]
    pub fn keep_scroll(self) -> Self {
        Self { keeps_scroll: true, ..self }
    }

    /// Goes one entry back, as the browser's button does.
    pub fn back(self) {
        self.go(-1);
    }

    /// Goes one entry forward, as the browser's button does.
    pub fn forward(self) {
        self.go(1);
    }

    /// Moves by `steps` entries, back if negative. Zero, or too many, does nothing.
    pub fn go(self, steps: i32) {
        if let Some(routing) = self.routing() {
            routing.history.go(steps);
        }
    }

    /// The `href` for `to`, with the base, for an `<a>` or a `<form>` of your own.
    pub fn href(self, to: impl Into<Target>) -> String {
        let to = to.into();
        self.routing().map(|it| it.history.0.href(it.resolve(&to))).unwrap_or_default()
    }

    /// Handles a click on an `<a>` of your own as [`Link`](crate::Link) does: it goes to `to`,
    /// unless the click was prevented, or has a modifier key or another button.
    pub fn follow(self, click: &MouseEvent, to: impl Into<Target>) {
        if take_click(click) {
            self.push(to);
        }
    }

    pub(crate) fn routing(self) -> Option<Rc<Routing>> {
        self.routing?.upgrade()
    }

    pub(crate) fn visit(self, to: &Target, replaces: bool) {
        if let Some(routing) = self.routing() {
            self.visit_address(&routing.resolve(to), replaces);
        }
    }

    pub(crate) fn visit_address(self, address: &str, replaces: bool) {
        if let Some(routing) = self.routing() {
            routing.history.visit(address, replaces, self.keeps_scroll);
        }
    }
}

/// Takes a plain click away from the browser. Any other asks for a new tab, window or download.
pub(crate) fn take_click(click: &MouseEvent) -> bool {
    let has_modifier = click.ctrl_key() || click.meta_key() || click.shift_key() || click.alt_key();
    let is_plain = click.button() == 0 && !has_modifier && !click.default_prevented();
    if is_plain {
        click.prevent_default();
    }
    is_plain
}
