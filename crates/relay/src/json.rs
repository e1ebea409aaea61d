//! JSON text, to and from [`Value`].
//!
//! An answer goes from its bytes to the store without crossing to JavaScript and back.

use std::rc::Rc;

use crate::artifact::hash;
use crate::{Error, Scalar, Value};

/// How deep JSON may nest. An answer that goes deeper is malformed.
pub const NESTING_LIMIT: usize = 128;

impl Value {
    /// Parses JSON. Half a surrogate pair becomes U+FFFD, and a byte-order mark is skipped.
    pub fn from_json(text: &str) -> Result<Self, Error> {
        let mut parser = Parser {
            text: text.strip_prefix('\u{feff}').unwrap_or(text),
            at: 0,
            keys: vec![None; 256],
            items: Vec::new(),
            entries: Vec::new(),
            problem: "it is not JSON",
        };
        match parser.value(0) {
            Some(value) if parser.peek().is_none() => Ok(value),
            _ => Err(Error::malformed(&[parser.problem, ", at byte ", &integer(parser.at as i64)])),
        }
    }

    /// Compact JSON. A number that is not finite is written as `null`.
    pub fn to_json(&self) -> String {
        let mut text = String::new();
        self.write_json(&mut text, false);
        text
    }

    /// With `is_sorted`, equal objects give equal text whatever the order of their entries.
    pub(crate) fn write_json(&self, text: &mut String, is_sorted: bool) {
        match self {
            Self::Boolean(flag) => text.push_str(if *flag { "true" } else { "false" }),
            Self::Int(number) => push_integer(text, *number),
            Self::Float(number) if number.is_finite() => text.push_str(&print_float(*number)),
            Self::Null | Self::Float(_) => text.push_str("null"),
            Self::String(string) => push_string(text, string),
            Self::List(items) => {
                text.push('[');
                for (index, item) in items.iter().enumerate() {
                    text.push_str(if index == 0 { "" } else { "," });
                    item.write_json(text, is_sorted);
                }
                text.push(']');
            }
            Self::Object(entries) => {
                let mut ordered: Vec<&(Rc<str>, Self)> = Vec::new();
                for entry in entries.iter() {
                    let at = ordered.partition_point(|other| !is_sorted || other.0 <= entry.0);
                    ordered.insert(at, entry);
                }
                text.push('{');
                for (index, (key, value)) in ordered.into_iter().enumerate() {
                    text.push_str(if index == 0 { "" } else { "," });
                    push_string(text, key);
                    text.push(':');
                    value.write_json(text, is_sorted);
                }
                text.push('}');
            }
        }
    }
}

pub(crate) fn push_integer(text: &mut String, number: i64) {
    hence_runtime::__private::append_integer(text, number < 0, number.unsigned_abs());
}

pub(crate) fn integer(number: i64) -> String {
    let mut text = String::new();
    push_integer(&mut text, number);
    text
}

fn push_string(text: &mut String, string: &str) {
    text.push('"');
    for character in string.chars() {
        match character {
            '"' | '\\' => text.extend(['\\', character]),
            '\n' => text.push_str("\\n"),
            '\0'..' ' => {
                text.push_str(if character < '\x10' { "\\u000" } else { "\\u001" });
                text.extend(char::from_digit(character as u32 % 16, 16));
            }
            _ => text.push(character),
        }
    }
    text.push('"');
}

// Rust's own float parsing and printing would add tens of kilobytes to a module.
#[cfg(target_family = "wasm")]
use js_sys::parse_float;

#[cfg(target_family = "wasm")]
fn print_float(number: f64) -> String {
    js_sys::JSON::stringify(&number.into()).ok().and_then(|it| it.as_string()).unwrap_or_default()
}

#[cfg(not(target_family = "wasm"))]
fn parse_float(text: &str) -> f64 {
    text.parse().unwrap_or(f64::NAN)
}

/// As JavaScript prints it, because store keys travel from a server to a browser.
#[cfg(not(target_family = "wasm"))]
fn print_float(number: f64) -> String {
    match number.abs() {
        1e21.. => format!("{number:e}").replace('e', "e+"),
        1e-6.. | 0.0 => number.to_string(),
        _ => format!("{number:e}"),
    }
}

struct Parser<'a> {
    text: &'a str,
    at: usize,
    /// Recent keys by hash, so that the objects of a list share theirs.
    keys: Vec<Option<Rc<str>>>,
    /// The parts of the arrays and objects that are open.
    items: Vec<Value>,
    entries: Vec<(Rc<str>, Value)>,
    problem: &'static str,
}

impl<'a> Parser<'a> {
    fn byte(&self) -> Option<u8> {
        self.text.as_bytes().get(self.at).copied()
    }

    fn peek(&mut self) -> Option<u8> {
        while let Some(b' ' | b'\n' | b'\r' | b'\t') = self.byte() {
            self.at += 1;
        }
        self.byte()
    }

    fn eat(&mut self, byte: u8) -> bool {
        let is_next = self.byte() == Some(byte);
        self.at += usize::from(is_next);
        is_next
    }

    fn token(&mut self, byte: u8) -> bool {
        self.peek();
        self.eat(byte)
    }

    fn value(&mut self, depth: usize) -> Option<Value> {
        match self.peek()? {
            b'[' | b'{' if depth == NESTING_LIMIT => {
                self.problem = "it nests deeper than 128 levels";
                None
            }
            b'[' => self.list(depth + 1),
            b'{' => self.object(depth + 1),
            b'"' => self.string(false).map(Value::String),
            b't' => self.word("true", Value::Boolean(true)),
            b'f' => self.word("false", Value::Boolean(false)),
            b'n' => self.word("null", Value::Null),
            _ => self.number(),
        }
    }

    fn word(&mut self, word: &str, value: Value) -> Option<Value> {
        self.text.get(self.at..)?.strip_prefix(word)?;
        self.at += word.len();
        Some(value)
    }

    fn list(&mut self, depth: usize) -> Option<Value> {
        self.at += 1;
        let start = self.items.len();
        while !self.token(b']') {
            (self.items.len() == start || self.token(b',')).then_some(())?;
            let item = self.value(depth)?;
            self.items.push(item);
        }
        Some(Value::List(self.items.drain(start..).collect()))
    }

    fn object(&mut self, depth: usize) -> Option<Value> {
        self.at += 1;
        let start = self.entries.len();
        while !self.token(b'}') {
            (self.entries.len() == start || self.token(b',')).then_some(())?;
            let key = self.string(true)?;
            self.token(b':').then_some(())?;
            let value = self.value(depth)?;
            self.entries.push((key, value));
        }
        Some(Value::Object(self.entries.drain(start..).collect()))
    }

    fn digits(&mut self) -> Option<&'a str> {
        let start = self.at;
        while let Some(b'0'..=b'9') = self.byte() {
            self.at += 1;
        }
        self.text.get(start..self.at).filter(|digits| !digits.is_empty())
    }

    fn number(&mut self) -> Option<Value> {
        let start = self.at;
        let sign = if self.eat(b'-') { -1 } else { 1 };
        let digits = self.digits().filter(|it| it.len() == 1 || !it.starts_with('0'))?;
        let mut whole = digits.bytes().try_fold(0_i64, |sum, digit| {
            sum.checked_mul(10)?.checked_add(sign * i64::from(digit - b'0'))
        });
        if self.eat(b'.') {
            whole = self.digits().map(|_| None)?;
        }
        if self.eat(b'e') || self.eat(b'E') {
            let _has_sign = self.eat(b'+') || self.eat(b'-');
            whole = self.digits().map(|_| None)?;
        }
        if let Some(whole) = whole {
            return Some(Value::Int(whole));
        }
        let number = parse_float(self.text.get(start..self.at)?);
        number.is_finite().then(|| number.serialize())
    }

    /// The text up to the next quote, backslash or control character.
    fn plain(&mut self) -> Option<&'a str> {
        let rest = self.text.get(self.at..)?;
        let length = rest.bytes().position(|byte| matches!(byte, b'"' | b'\\' | ..b' '))?;
        self.at += length;
        rest.get(..length)
    }

    fn string(&mut self, is_key: bool) -> Option<Rc<str>> {
        self.token(b'"').then_some(())?;
        let plain = self.plain()?;
        if self.eat(b'"') {
            if !is_key {
                return Some(plain.into());
            }
            let known = self.keys.get_mut(hash(plain) as usize % 256)?;
            if known.as_deref() != Some(plain) {
                *known = Some(plain.into());
            }
            return known.clone();
        }
        let mut string = String::from(plain);
        while !self.eat(b'"') {
            string.push(self.escape()?);
            string.push_str(self.plain()?);
        }
        Some(string.into())
    }

    fn escape(&mut self) -> Option<char> {
        if let Some(unit) = self.code_unit() {
            self.at += 6;
            let low = self.code_unit().filter(|low| unit >> 10 == 0x36 && low >> 10 == 0x37);
            self.at += if low.is_some() { 6 } else { 0 };
            let point = low.map_or(unit, |low| 0x10000 + ((unit & 0x3ff) << 10 | low & 0x3ff));
            return Some(char::from_u32(point).unwrap_or(char::REPLACEMENT_CHARACTER));
        }
        self.eat(b'\\').then_some(())?;
        let character = match self.byte()? {
            byte @ (b'"' | b'\\' | b'/') => byte.into(),
            b'b' => '\x08',
            b'f' => '\x0c',
            b'n' => '\n',
            b'r' => '\r',
            b't' => '\t',
            _ => return None,
        };
        self.at += 1;
        Some(character)
    }

    fn code_unit(&self) -> Option<u32> {
        let digits = self.text.get(self.at..self.at + 6)?.strip_prefix("\\u")?;
        digits.chars().try_fold(0, |unit, digit| Some(unit * 16 + digit.to_digit(16)?))
    }
}
