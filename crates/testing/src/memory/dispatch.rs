//! Delivers events to handlers, as `crates/dom/js/events.js` does.

use std::cell::Cell;
use std::rc::Rc;

use hence_runtime::event::Event;
use hence_runtime::host::{EventSource, HoleKind};
use hence_runtime::root::Delivery;

use super::{Block, Document, Dom};
use crate::TestEvent;
use crate::event::Field;

/// An event on its way.
struct Travelling {
    event: TestEvent,
    target: Dom,
    is_prevented: Cell<bool>,
    is_stopped: Cell<bool>,
}

struct Handler {
    block: Rc<Block>,
    hole: u32,
    entry: u32,
}

impl Document {
    /// Returns `false` if the event was prevented.
    pub(super) fn dispatch(&self, target: &Dom, event: &TestEvent) -> bool {
        if !self.body.contains(target) {
            return true;
        }
        let event = Rc::new(Travelling {
            event: event.clone(),
            target: target.clone(),
            is_prevented: Cell::new(false),
            is_stopped: Cell::new(false),
        });
        let name = &event.event.name;
        let mut captures = find_handlers(target, HoleKind::Capture, name);
        captures.reverse();
        if event.number("bubbles") == 0.0 {
            let listeners = find_handlers(target, HoleKind::Listener, name).into_iter();
            captures.extend(listeners.filter(|it| it.block.element(it.hole) == *target));
            self.deliver(captures, event.clone(), true);
        } else {
            self.deliver(captures, event.clone(), false);
            if !event.is_stopped.get() {
                self.deliver(find_handlers(target, HoleKind::Listener, name), event.clone(), true);
            }
        }
        !event.is_prevented.get()
    }

    fn deliver(&self, handlers: Vec<Handler>, event: Rc<Travelling>, is_last_phase: bool) {
        let Some(root) = self.root.borrow().clone() else { return };
        for Handler { block, hole, entry } in &handlers {
            if !self.find_block(block.id).is_some_and(|found| Rc::ptr_eq(&found, block)) {
                continue;
            }
            if root.call_handler(block.id, *hole, *entry, Event::new(event.clone()))
                == Delivery::Later
            {
                return self.later(move |page| page.deliver(handlers, event, is_last_phase));
            }
            if event.is_stopped.get() {
                break;
            }
        }
        let (name, target) = (&event.event.name, &event.target);
        let [change, input] = ["change", "input"].map(|name| {
            let handlers = find_handlers(target, HoleKind::Listener, name);
            handlers.first().map(|nearest| nearest.block.element(nearest.hole))
        });
        let awaits_change =
            change.is_some_and(|it| !input.is_some_and(|input| it.contains(&input)));
        self.before_render(name, target, awaits_change);
        if !handlers.is_empty() {
            root.finish_event();
        }
        if is_last_phase || event.is_stopped.get() {
            self.after_field_event(name, target, awaits_change);
        }
    }
}

/// The handlers of one kind on `target` and around it in the component tree, innermost first.
fn find_handlers(target: &Dom, kind: HoleKind, name: &str) -> Vec<Handler> {
    let mut names = vec![name.to_owned()];
    // In the name of any other event, `:passive` is only a part.
    if name.starts_with("wheel") || name.starts_with("touch") {
        names.push(format!("{name}:passive"));
    }
    let innermost = target.ancestry().find_map(|node| node.block().borrow().upgrade());
    let start = innermost.map(|block| (block, target.clone()));
    let mut found = Vec::new();
    for (block, inner) in std::iter::successors(start, |(block, _)| block.parent.borrow().clone()) {
        let holes = block.holes.iter().enumerate().rev();
        for ((index, hole), name) in holes.flat_map(|it| names.iter().map(move |name| (it, name))) {
            let key = || (kind == HoleKind::Capture, name.clone());
            let own = (hole.kind == kind && hole.name == name).then_some(0);
            if let Some(entry) = own.or_else(|| hole.entries.borrow().get(&key()).copied())
                && block.element(index as u32).contains(&inner)
            {
                found.push(Handler { block: block.clone(), hole: index as u32, entry });
            }
        }
    }
    found
}

impl Travelling {
    fn field(&self, name: &str) -> Option<Field> {
        let target = &self.target;
        Some(match name {
            "type" => Field::Text(self.event.name.clone()),
            "defaultPrevented" => Field::Flag(self.is_prevented.get()),
            "target.value" => Field::Text(target.value()),
            "target.checked" => Field::Flag(target.is_checked()),
            "target.selectedOptions" => {
                Field::Text(target.chosen_options().iter().map(|it| it.value() + "\0").collect())
            }
            _ => self.event.fields.iter().find(|(found, _)| found == name)?.1.clone(),
        })
    }
}

impl EventSource for Travelling {
    fn text(&self, field: &str) -> Vec<u8> {
        let text = match self.field(field) {
            Some(Field::Text(text)) => text,
            Some(Field::Number(number)) => number.to_string(),
            Some(Field::Flag(flag)) => flag.to_string(),
            None => String::new(),
        };
        text.into_bytes()
    }

    fn number(&self, field: &str) -> f64 {
        match self.field(field) {
            Some(Field::Text(text)) => text.parse().unwrap_or(0.0),
            Some(Field::Number(number)) => number,
            Some(Field::Flag(flag)) => f64::from(flag),
            None => 0.0,
        }
    }

    fn call(&self, method: &str) {
        match method {
            "preventDefault" => self.is_prevented.set(self.number("cancelable") != 0.0),
            "stopPropagation" => self.is_stopped.set(true),
            _ => {}
        }
    }
}
