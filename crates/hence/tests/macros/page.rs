//! A host that writes down each change as a line of text.

use std::cell::RefCell;
use std::rc::Rc;
use std::task::Waker;

use hence::Element;
use hence::event::Event;
use hence::host::{
    Change, Changes, Datum, EventSource, HoleKind, Host, Root, Severity, Template, Token,
};

pub struct Page {
    root: Root,
    recorder: Rc<Recorder>,
}

impl Page {
    pub fn new() -> Self {
        let recorder = Rc::new(Recorder::default());
        Self { root: Root::new(recorder.clone(), 0), recorder }
    }

    /// Renders, and gives the changes that it took.
    pub fn render(&self, element: Element) -> Vec<String> {
        self.root.render(element);
        self.recorder.lines.take()
    }

    /// Calls every listener for the event `name`, and gives the changes that followed.
    pub fn fire(&self, name: &str) -> Vec<String> {
        let listeners = self.recorder.listeners.borrow().clone();
        for (_, [block, hole, entry]) in listeners.into_iter().filter(|(event, _)| event == name) {
            self.root.call_handler(block, hole, entry, Event::new(Rc::new(Fields)));
        }
        self.root.finish_event();
        self.recorder.lines.take()
    }
}

impl Drop for Page {
    fn drop(&mut self) {
        self.root.unmount();
    }
}

/// The blocks that a first render makes. A hole is its token in the template, then its value.
pub fn blocks(element: Element) -> Vec<String> {
    Page::new().render(element)
}

/// An event whose every text field holds its own name.
struct Fields;

impl EventSource for Fields {
    fn text(&self, field: &str) -> Vec<u8> {
        field.into()
    }

    fn number(&self, _: &str) -> f64 {
        7.0
    }

    fn call(&self, _: &str) {}
}

#[derive(Default)]
struct Recorder {
    lines: RefCell<Vec<String>>,
    listeners: RefCell<Vec<(String, [u32; 3])>>,
}

fn shown(value: Datum) -> String {
    match value {
        Datum::Absent => "()".into(),
        Datum::Bool(flag) => format!("({flag})"),
        Datum::Int(number) => format!("({number})"),
        Datum::Text(text) => format!("('{text}')"),
        Datum::Object(_) => "(object)".into(),
    }
}

fn sign(kind: HoleKind) -> char {
    match kind {
        HoleKind::Child => '#',
        HoleKind::Attribute => '@',
        HoleKind::Style => ':',
        HoleKind::Property => '.',
        HoleKind::Controlled => '$',
        HoleKind::Ref => '&',
        HoleKind::Listener => '+',
        HoleKind::Capture => '^',
        HoleKind::Spread => '*',
    }
}

impl Recorder {
    fn listen(&self, kind: HoleKind, event: &str, at: [u32; 3]) {
        if matches!(kind, HoleKind::Listener | HoleKind::Capture) {
            self.listeners.borrow_mut().push((event.into(), at));
        }
    }

    fn created(&self, block: u32, template: &Template, values: Vec<Datum>) -> String {
        let mut values = values.into_iter();
        let mut holes = 0..;
        let words = template.tokens().map(|token| match token {
            Token::Open(tag) => format!("<{tag}"),
            Token::Close => ">".into(),
            Token::Attribute(name, value) => format!("{name}='{value}'"),
            Token::Text(text) => format!("'{text}'"),
            Token::Hole(kind, name) => {
                self.listen(kind, name, [block, holes.next().unwrap(), 0]);
                let value = kind.has_value().then(|| shown(values.next().unwrap()));
                format!("{}{name}{}", sign(kind), value.unwrap_or_default())
            }
        });
        words.collect::<Vec<_>>().join(" ")
    }
}

impl Host for Recorder {
    fn apply(&self, changes: &Changes) {
        let lines = changes.decode().filter_map(|change| {
            Some(match change {
                Change::Create { block, template, values, .. } => {
                    self.created(block, template, values)
                }
                Change::CreateText { text, .. } => format!("text{}", shown(text)),
                Change::Set { value, .. } | Change::SetText { text: value, .. } => {
                    format!("set{}", shown(value))
                }
                Change::Spread {
                    block,
                    hole,
                    kind: kind @ HoleKind::Listener,
                    name,
                    value: Datum::Int(entry),
                } => {
                    self.listen(kind, name, [block, hole, entry as u32]);
                    format!("+{name}")
                }
                Change::Spread { kind, name, value, .. } => {
                    format!("{}{name}{}", sign(kind), shown(value))
                }
                Change::Move { .. } => "move".into(),
                Change::Remove { .. } => "remove".into(),
                _ => return None,
            })
        });
        self.lines.borrow_mut().extend(lines);
    }

    fn report(&self, _: Severity, message: &str) {
        self.lines.borrow_mut().push(format!("report: {message}"));
    }

    fn waker(&self) -> Waker {
        Waker::noop().clone()
    }

    fn now(&self) -> f64 {
        0.0
    }

    fn invoke(&self, _: u32, _: u32, _: &str) {}
    fn after_paint(&self) {}
    fn wake_at(&self, _: Option<f64>) {}
    fn close(&self) {}
}

thread_local! {
    static NOTES: RefCell<Vec<String>> = const { RefCell::new(Vec::new()) };
}

/// Leaves a trace of a handler or a render, for [`notes`].
pub fn note(text: impl ToString) {
    NOTES.with_borrow_mut(|notes| notes.push(text.to_string()));
}

pub fn notes() -> Vec<String> {
    NOTES.take()
}
