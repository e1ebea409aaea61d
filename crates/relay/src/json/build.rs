//! Builds a [`Value`] from the parser's tokens.

use std::rc::Rc;

use hence_json::{Reader, Token, parse_float};

use super::integer;
use crate::{JSON_DEPTH_LIMIT, RelayError, Value};

/// How many keys the builder remembers.
const KNOWN_KEYS: usize = 256;

impl Value {
    /// Parses JSON that nests at most [`JSON_DEPTH_LIMIT`] deep. Half a surrogate pair becomes
    /// U+FFFD, and a byte-order mark is skipped.
    pub fn from_json(text: &str) -> Result<Self, RelayError> {
        let mut builder = Builder {
            reader: Reader::new(text.strip_prefix('\u{feff}').unwrap_or(text)),
            keys: vec![None; KNOWN_KEYS],
            items: Vec::new(),
            entries: Vec::new(),
        };
        match builder.value(0) {
            Some(value) if builder.reader.is_finished() => Ok(value),
            _ if builder.reader.is_too_deep() => {
                let limit = integer(JSON_DEPTH_LIMIT as i64);
                Err(RelayError::malformed(&["it nests deeper than ", &limit, " levels"]))
            }
            _ => Err(RelayError::malformed(&[
                "it is not JSON, at byte ",
                &integer(builder.reader.offset() as i64),
            ])),
        }
    }
}

struct Builder<'a> {
    reader: Reader<'a>,
    /// Recent keys that need no escapes, by where they stood. The objects of a list share theirs.
    keys: Vec<Option<Rc<str>>>,
    /// The parts of the arrays and objects that are open.
    items: Vec<Value>,
    entries: Vec<(Rc<str>, Value)>,
}

impl Builder<'_> {
    fn value(&mut self, depth: usize) -> Option<Value> {
        match self.reader.value()? {
            Token::Null => Some(Value::Null),
            Token::Boolean(flag) => Some(Value::Boolean(flag)),
            Token::Number(text) => number(text),
            Token::String(text) => Some(text.into()),
            Token::List => self.list(depth + 1),
            Token::Object => self.object(depth + 1),
        }
    }

    fn list(&mut self, depth: usize) -> Option<Value> {
        let start = self.items.len();
        while self.reader.has_item(self.items.len() == start)? {
            let item = self.value(depth)?;
            self.items.push(item);
        }
        Some(Value::List(self.items.drain(start..).collect()))
    }

    fn object(&mut self, depth: usize) -> Option<Value> {
        let start = self.entries.len();
        while self.reader.has_entry(self.entries.len() == start)? {
            let key = self.key(depth, self.entries.len() - start)?;
            let value = self.value(depth)?;
            self.entries.push((key, value));
        }
        Some(Value::Object(self.entries.drain(start..).collect()))
    }

    /// The key of an object's entry number `index`. It is usually the one that stood there in the
    /// last object at this depth, and then it is compared once and not allocated.
    fn key(&mut self, depth: usize, index: usize) -> Option<Rc<str>> {
        let place = (depth * 19 + index + usize::from(self.reader.key_start()?) * 37) % KNOWN_KEYS;
        let place = self.keys.get_mut(place)?;
        if let Some(known) = place
            && self.reader.skip_key(known)?
        {
            return Some(known.clone());
        }
        let key: Rc<str> = self.reader.key()?;
        if !key.bytes().any(|byte| matches!(byte, b'"' | b'\\' | ..b' ')) {
            *place = Some(key.clone());
        }
        Some(key)
    }
}

fn number(text: &str) -> Option<Value> {
    let (sign, digits) = match text.as_bytes() {
        [b'-', digits @ ..] => (-1, digits),
        digits => (1, digits),
    };
    let whole = digits.iter().try_fold(0_i64, |sum, digit| {
        sum.checked_mul(10)?.checked_add(sign * i64::from(char::from(*digit).to_digit(10)?))
    });
    whole.map(Value::Int).or_else(|| {
        let number = parse_float(text);
        number.is_finite().then(|| number.into())
    })
}
