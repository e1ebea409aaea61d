//! Reads JSON.

use std::rc::Rc;

#[cfg(target_family = "wasm")]
use js_sys::parse_float;

use super::integer;
use crate::{JSON_DEPTH_LIMIT, RelayError, Value};

/// How many keys the parser remembers.
const KNOWN_KEYS: usize = 256;

impl Value {
    /// Parses JSON that nests at most [`JSON_DEPTH_LIMIT`] deep. Half a surrogate pair becomes
    /// U+FFFD, and a byte-order mark is skipped.
    pub fn from_json(text: &str) -> Result<Self, RelayError> {
        let mut parser = Parser {
            text: text.strip_prefix('\u{feff}').unwrap_or(text),
            at: 0,
            keys: vec![None; KNOWN_KEYS],
            items: Vec::new(),
            entries: Vec::new(),
            is_too_deep: false,
        };
        match parser.value(0) {
            Some(value) if parser.peek().is_none() => Ok(value),
            _ if parser.is_too_deep => {
                let limit = integer(JSON_DEPTH_LIMIT as i64);
                Err(RelayError::malformed(&["it nests deeper than ", &limit, " levels"]))
            }
            _ => Err(RelayError::malformed(&[
                "it is not JSON, at byte ",
                &integer(parser.at as i64),
            ])),
        }
    }
}

#[cfg(not(target_family = "wasm"))]
fn parse_float(text: &str) -> f64 {
    text.parse().unwrap_or(f64::NAN)
}

struct Parser<'a> {
    text: &'a str,
    at: usize,
    /// Recent keys that have no escapes, by where they stood. The objects of a list share theirs.
    keys: Vec<Option<Rc<str>>>,
    /// The parts of the arrays and objects that are open.
    items: Vec<Value>,
    entries: Vec<(Rc<str>, Value)>,
    is_too_deep: bool,
}

impl<'a> Parser<'a> {
    #[inline(always)]
    fn byte(&self) -> Option<u8> {
        self.text.as_bytes().get(self.at).copied()
    }

    #[inline(always)]
    fn peek(&mut self) -> Option<u8> {
        while let Some(b' ' | b'\n' | b'\r' | b'\t') = self.byte() {
            self.at += 1;
        }
        self.byte()
    }

    #[inline(always)]
    fn eat(&mut self, byte: u8) -> bool {
        let is_next = self.byte() == Some(byte);
        self.at += usize::from(is_next);
        is_next
    }

    #[inline(always)]
    fn token(&mut self, byte: u8) -> bool {
        self.eat(byte) || self.byte() <= Some(b' ') && self.token_after_space(byte)
    }

    #[inline(never)]
    fn token_after_space(&mut self, byte: u8) -> bool {
        self.peek();
        self.eat(byte)
    }

    fn value(&mut self, depth: usize) -> Option<Value> {
        match self.peek()? {
            b'[' | b'{' if depth == JSON_DEPTH_LIMIT => {
                self.is_too_deep = true;
                None
            }
            b'[' => self.list(depth + 1),
            b'{' => self.object(depth + 1),
            b'"' => self.string().map(Value::String),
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
            let key = self.key(depth, self.entries.len() - start)?;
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
        number.is_finite().then(|| number.into())
    }

    /// The text up to the next quote, backslash or control character.
    fn plain(&mut self) -> Option<&'a str> {
        let (start, bytes) = (self.at, self.text.as_bytes());
        let mut end = start;
        while let Some(word) = bytes.get(end..)?.first_chunk() {
            let length = plain_length(u64::from_le_bytes(*word));
            end += length;
            if length < word.len() {
                break;
            }
        }
        while !matches!(bytes.get(end)?, b'"' | b'\\' | ..b' ') {
            end += 1;
        }
        self.at = end;
        self.text.get(start..end)
    }

    /// The key of an object's entry number `index`. It is usually the one that stood there in the
    /// last object at this depth, and then it is compared once and not allocated.
    fn key(&mut self, depth: usize, index: usize) -> Option<Rc<str>> {
        self.peek().filter(|byte| *byte == b'"')?;
        let rest = self.text.as_bytes().get(self.at + 1..)?;
        let place = (depth * 19 + index + usize::from(*rest.first()?) * 37) % KNOWN_KEYS;
        if let Some(known) = self.keys.get(place)?
            && rest.get(known.len()) == Some(&b'"')
            && rest.starts_with(known.as_bytes())
        {
            self.at += known.len() + 2;
            return Some(known.clone());
        }
        let (start, key) = (self.at, self.string()?);
        // An escape is longer than what it stands for.
        if self.at - start == key.len() + 2 {
            *self.keys.get_mut(place)? = Some(key.clone());
        }
        Some(key)
    }

    /// Call it at the opening quote.
    fn string(&mut self) -> Option<Rc<str>> {
        self.at += 1;
        let plain = self.plain()?;
        if self.eat(b'"') {
            return Some(plain.into());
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

/// How many of eight bytes come before the first quote, backslash or control character.
#[inline(always)]
fn plain_length(word: u64) -> usize {
    const ONES: u64 = u64::MAX / 0xff;
    // Subtracting sets the top bit of a byte below `limit`. Its borrow spoils only later bytes.
    let below = |word: u64, limit: u64| word.wrapping_sub(ONES * limit) & !word & (ONES * 0x80);
    let is = |byte: u8| below(word ^ (ONES * u64::from(byte)), 1);
    (is(b'"') | is(b'\\') | below(word, b' '.into())).trailing_zeros() as usize / 8
}
