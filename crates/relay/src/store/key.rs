//! Variables, and the keys that fields are stored under.

use std::ops::Deref;
use std::rc::Rc;

use crate::Value;
use crate::artifact::{Argument, Field, Input, hash};

/// A string that is seldom allocated.
#[derive(Clone)]
pub(crate) enum Text {
    Static(&'static str),
    Shared(Rc<str>),
}

impl Deref for Text {
    type Target = str;

    #[inline(always)]
    fn deref(&self) -> &str {
        match self {
            Self::Static(text) => text,
            Self::Shared(text) => text,
        }
    }
}

/// Saves comparing the bytes of what is nearly always one static string.
#[inline(always)]
pub(crate) fn is_same(one: &str, other: &str) -> bool {
    std::ptr::eq(one, other) || one == other
}

/// A field's name with its arguments, such as `stories(first:3)`.
#[derive(Clone)]
pub(crate) struct Key {
    pub hash: u32,
    pub text: Text,
}

impl Key {
    pub const fn named(name: &'static str) -> Self {
        Self { hash: hash(name), text: Text::Static(name) }
    }

    pub fn new(text: &str) -> Self {
        Self { hash: hash(text), text: Text::Shared(text.into()) }
    }

    /// `arguments` is an object. As in Relay, a null argument counts as none.
    pub fn with_arguments(name: &str, arguments: &Value) -> Self {
        let mut sorted: Vec<&(Rc<str>, Value)> = Vec::new();
        for argument in arguments.entries().iter().filter(|argument| !argument.1.is_null()) {
            sorted.insert(sorted.partition_point(|other| other.0 < argument.0), argument);
        }
        let mut text = String::from(name);
        for (index, (name, value)) in sorted.iter().enumerate() {
            text.extend([if index == 0 { "(" } else { "," }, name, ":"]);
            value.write_json(&mut text, true);
        }
        text.push_str(if sorted.is_empty() { "" } else { ")" });
        Self::new(&text)
    }

    /// Where the server's errors for this field are kept.
    pub fn for_errors(&self) -> Self {
        Self::new(&["!", &self.text].concat())
    }
}

/// What `$name` means in one definition.
#[derive(Clone, Copy)]
pub(crate) struct Variables<'a> {
    pub operation: &'a Value,
    /// The fragment's own, which hide the operation's.
    pub parameters: &'static [Argument],
    pub arguments: &'a Value,
}

impl<'a> Variables<'a> {
    pub fn of(operation: &'a Value) -> Self {
        Self { operation, parameters: &[], arguments: operation }
    }

    pub fn get(&self, name: &str) -> Option<Value> {
        match self.parameters.iter().find(|parameter| parameter.0 == name) {
            Some(_) if self.is_withheld(name) => None,
            Some((_, default)) => self
                .arguments
                .get(name)
                .cloned()
                .or_else(|| Self::of(self.operation).value(default)),
            None => self.operation.get(name).cloned(),
        }
    }

    /// Whether a parameter was passed a variable that is absent. Its default does not apply then,
    /// as it does not in the text that is sent.
    fn is_withheld(&self, name: &str) -> bool {
        self.arguments.entries().iter().any(|it| it.0.is_empty() && it.1.as_str() == Some(name))
    }

    /// The arguments of a spread or resolver. The names of the absent ones go under an empty key.
    pub fn passed(&self, arguments: &'static [Argument]) -> Value {
        if arguments.is_empty() {
            return Value::Null;
        }
        let entry = |(name, input): &Argument| match self.value(input) {
            Some(value) => (*name, value),
            None => ("", (*name).into()),
        };
        Value::object(arguments.iter().map(entry))
    }

    /// Gives `None` for what is absent.
    pub fn value(&self, input: &Input) -> Option<Value> {
        Some(match *input {
            Input::Absent => return None,
            Input::Variable(name) => return self.get(name),
            Input::Null => Value::Null,
            Input::Boolean(flag) => Value::Boolean(flag),
            Input::Int(number) => Value::Int(number),
            Input::Float(number) => number.into(),
            Input::String(text) => text.into(),
            Input::List(items) => {
                Value::List(items.iter().map(|item| self.value(item).unwrap_or_default()).collect())
            }
            Input::Object(entries) => Value::Object(self.entries(entries).into()),
        })
    }

    fn entries(&self, arguments: &[Argument]) -> Vec<(Rc<str>, Value)> {
        let mut entries = Vec::new();
        for (name, input) in arguments {
            if let Some(value) = self.value(input) {
                entries.push((Rc::from(*name), value));
            }
        }
        entries
    }

    /// An object, or null if there are no arguments.
    pub fn arguments(&self, arguments: &'static [Argument]) -> Value {
        if arguments.is_empty() {
            Value::Null
        } else {
            Value::Object(self.entries(arguments).into())
        }
    }

    pub fn holds(&self, input: &Input, expected: bool) -> bool {
        (self.value(input) == Some(Value::Boolean(true))) == expected
    }

    #[inline(always)]
    pub fn key(&self, field: &Field) -> Key {
        if field.arguments.is_empty() {
            return Key { hash: field.hash, text: Text::Static(field.name) };
        }
        self.key_for(field.name, field.arguments)
    }

    pub fn key_for(&self, name: &str, arguments: &'static [Argument]) -> Key {
        Key::with_arguments(name, &self.arguments(arguments))
    }
}
