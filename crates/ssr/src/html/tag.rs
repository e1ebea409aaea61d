//! Start tags that take more than writing each attribute in turn: styles, spreads, properties and
//! form fields.

use std::borrow::Cow;

use hence_runtime::host::HoleKind;
use hence_runtime::page::Filled;
use hence_runtime::view::{Hole, Value, spread_values};

use super::{escape, plan};

pub struct Tag {
    pub name: &'static str,
    pub is_html: bool,
    pub parts: Vec<Part>,
}

pub struct Part {
    pub kind: HoleKind,
    pub name: &'static str,
    pub source: Source,
}

pub enum Source {
    Static(&'static str),
    Hole(usize),
}

/// What the options of a `<select>` need to know of it.
#[derive(Clone, Default)]
pub struct Select {
    /// Escaped. It is `None` if the options decide.
    choices: Option<Vec<String>>,
    /// For an option that is known by its text: where its start tag has its `>`.
    undecided: Option<usize>,
}

/// What one element's attributes come to.
#[derive(Default)]
struct Gathered<'a> {
    attributes: Vec<(&'a str, Cow<'a, str>)>,
    style: String,
    text: Option<Cow<'a, str>>,
    markup: Option<&'a str>,
    choices: Option<Cow<'a, str>>,
}

impl Tag {
    pub fn is_plain(&self) -> bool {
        self.parts.iter().all(|part| part.kind == HoleKind::Attribute)
            && !(self.is_html && matches!(self.name, "option" | "select" | "pre" | "textarea"))
    }

    /// Writes all that follows the name.
    pub fn write(&self, out: &mut String, holes: &[Hole], select: &mut Select) {
        let mut all = Gathered::default();
        for &Part { kind, name, ref source } in &self.parts {
            match *source {
                Source::Static(text) => all.set(name, Some(text.into())),
                Source::Hole(hole) => match holes.get(hole).map(Hole::filled) {
                    Some(Filled::Value(value)) => all.add(self.name, kind, name, value),
                    Some(Filled::Spread(spread)) => {
                        spread_values(spread).for_each(|it| all.add(self.name, it.0, it.1, it.2));
                    }
                    None => {}
                },
            }
        }
        all.join_styles();
        let name = if self.is_html { self.name } else { "" };
        let is_undecided = name == "option" && select.choose(&mut all);
        for (name, value) in &all.attributes {
            out.extend([" ", name, "=\""]);
            escape::text(out, value);
            out.push('"');
        }
        if is_undecided {
            select.undecided = Some(out.len());
        }
        out.push('>');
        match name {
            // The parser drops a line feed here, so give it one that is not the content's.
            "pre" | "textarea" => out.push('\n'),
            "select" => *select = Select::new(&all),
            _ => {}
        }
        // Code has no entities, so as text it is written as it is too.
        match all.markup.or(all.text.as_deref().filter(|_| plan::is_code(name))) {
            Some(code) if plan::is_code(name) => escape::code(out, name, code),
            Some(code) if plan::is_code(self.name) => escape::text(out, code),
            Some(markup) => out.push_str(markup),
            None => escape::text(out, all.text.as_deref().unwrap_or_default()),
        }
    }
}

impl<'a> Gathered<'a> {
    fn set(&mut self, name: &'a str, value: Option<Cow<'a, str>>) {
        // The parser keeps the first of two, and the browser's host the last.
        self.attributes.retain(|(other, _)| !other.eq_ignore_ascii_case(name));
        self.attributes.extend(value.map(|value| (name, value)));
    }

    fn get(&self, name: &str) -> Option<&str> {
        self.attributes.iter().find(|(other, _)| *other == name).map(|(_, value)| &**value)
    }

    fn add(&mut self, tag: &str, kind: HoleKind, name: &'a str, value: &'a Value) {
        let text = escape::to_text(value);
        match (kind, name) {
            _ if matches!(value, Value::Absent) => {}
            (HoleKind::Attribute, _) => self.set(name, text),
            (HoleKind::Style, _) => {
                if let Some(text) = text.filter(|it| !it.is_empty() && escape::is_one_css_value(it))
                {
                    self.style.extend([name, ":", &text, ";"]);
                }
            }
            (HoleKind::Controlled, "value") if tag == "select" => self.choices = text,
            (_, "value" | "defaultValue") if tag == "textarea" => self.text = text,
            (_, "value") if tag == "input" => self.set(name, text),
            (_, "checked" | "selected" | "muted") => {
                self.set(name, matches!(value, Value::Bool(true)).then_some("".into()));
            }
            (_, "innerHTML") => self.markup = escape::as_str(value),
            (_, "textContent" | "innerText") => self.text = text,
            // HTML has no way to write other properties. Hydration sets them.
            _ => {}
        }
    }

    fn join_styles(&mut self) {
        if !self.style.is_empty() {
            let own = self.get("style").map(|own| [own.trim_end_matches([';', ' ']), ";"].concat());
            let style = own.unwrap_or_default() + &std::mem::take(&mut self.style);
            self.set("style", Some(style.into()));
        }
    }
}

fn escaped(text: &str) -> String {
    let mut html = String::new();
    escape::text(&mut html, text);
    html
}

impl Select {
    fn new(all: &Gathered<'_>) -> Self {
        let choices = all.choices.as_deref().map(|choices| match all.get("multiple") {
            Some(_) => choices.split_terminator('\0').map(escaped).collect(),
            None => choices.split('\0').map(escaped).collect(),
        });
        Self { choices, undecided: None }
    }

    /// Selects an option by its value. Returns `true` if it has none, so that its text decides.
    fn choose(&self, option: &mut Gathered<'_>) -> bool {
        let Some(choices) = &self.choices else { return false };
        let is_chosen = option.get("value").map(|value| choices.contains(&escaped(value)));
        option.set("selected", (is_chosen == Some(true)).then_some("".into()));
        is_chosen.is_none()
    }

    /// Whether [`Select::end_option`] will read what is being written.
    pub fn needs_text(&self) -> bool {
        self.undecided.is_some()
    }

    /// Selects an option by the text that has just been written.
    pub fn end_option(&mut self, out: &mut String) {
        let (Some(at), Some(choices)) = (self.undecided.take(), &self.choices) else { return };
        let Some(content) = out.get(at..) else { return };
        let pieces = content.split('<').filter_map(|piece| Some(piece.split_once('>')?.1));
        let text = pieces.collect::<String>().replace("&#13;", " ");
        if choices.contains(&text.split_ascii_whitespace().collect::<Vec<_>>().join(" ")) {
            out.insert_str(at, " selected=\"\"");
        }
    }
}
