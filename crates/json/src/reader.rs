//! [`Reader`].

use crate::JSON_DEPTH_LIMIT;

/// Reads one JSON text, a token at a time.
///
/// A method gives `None` where the text is refused. Stop then, and ask [`Reader::is_too_deep`] and
/// [`Reader::offset`] why and where.
pub struct Reader<'a> {
    text: &'a str,
    at: usize,
    depth: usize,
    /// The last string that had escapes, without them.
    unescaped: String,
}

/// A value, or the start of one.
pub enum Token<'a> {
    /// `null`.
    Null,
    /// `true` or `false`.
    Boolean(bool),
    /// A number, as it is written.
    Number(&'a str),
    /// A string. Half a surrogate pair has become U+FFFD.
    String(&'a str),
    /// An array. Read a value for as long as it [has an item](Reader::has_item).
    List,
    /// An object. Read a key and a value for as long as it [has an entry](Reader::has_entry).
    Object,
}

impl<'a> Reader<'a> {
    /// Starts at the beginning of `text`.
    pub fn new(text: &'a str) -> Self {
        Self { text, at: 0, depth: 0, unescaped: String::new() }
    }

    /// Reads a value, or the bracket that opens it.
    pub fn value(&mut self) -> Option<Token<'_>> {
        let (word, token) = match self.peek()? {
            bracket @ (b'[' | b'{') => {
                self.depth += 1;
                self.at += 1;
                let token = if bracket == b'[' { Token::List } else { Token::Object };
                return (!self.is_too_deep()).then_some(token);
            }
            b'"' => return self.string().map(Token::String),
            b't' => ("true", Token::Boolean(true)),
            b'f' => ("false", Token::Boolean(false)),
            b'n' => ("null", Token::Null),
            _ => return self.number().map(Token::Number),
        };
        self.rest().strip_prefix(word.as_bytes())?;
        self.at += word.len();
        Some(token)
    }

    /// Whether the open array goes on. If not, this closes it.
    pub fn has_item(&mut self, is_first: bool) -> Option<bool> {
        self.goes_on(b']', is_first)
    }

    /// Whether the open object goes on. If not, this closes it.
    pub fn has_entry(&mut self, is_first: bool) -> Option<bool> {
        self.goes_on(b'}', is_first)
    }

    /// Reads a key and its colon.
    pub fn key<T: for<'k> From<&'k str>>(&mut self) -> Option<T> {
        self.peek().filter(|byte| *byte == b'"')?;
        let key = self.string()?.into();
        self.token(b':').then_some(key)
    }

    /// The first byte of the next key, as it is written: a hint of which key to [expect](Self::skip_key).
    #[inline(always)]
    pub fn key_start(&mut self) -> Option<u8> {
        self.peek().filter(|byte| *byte == b'"')?;
        self.rest().get(1).copied()
    }

    /// After [`Reader::key_start`]: whether the key is `expected`, which must need no escapes. If so,
    /// this reads it and its colon, in less time than [`Reader::key`] takes.
    #[inline(always)]
    pub fn skip_key(&mut self, expected: &str) -> Option<bool> {
        let rest = self.rest().get(1..)?;
        if rest.get(expected.len()) != Some(&b'"') || !rest.starts_with(expected.as_bytes()) {
            return Some(false);
        }
        self.at += expected.len() + 2;
        self.token(b':').then_some(true)
    }

    /// Whether only white space is left, as it must be after the outermost value.
    pub fn is_finished(&mut self) -> bool {
        self.peek().is_none()
    }

    /// Whether the text was refused for nesting deeper than [`JSON_DEPTH_LIMIT`].
    pub fn is_too_deep(&self) -> bool {
        self.depth > JSON_DEPTH_LIMIT
    }

    /// How many bytes have been read.
    pub fn offset(&self) -> usize {
        self.at
    }

    #[inline(always)]
    fn byte(&self) -> Option<u8> {
        self.text.as_bytes().get(self.at).copied()
    }

    #[inline(always)]
    fn rest(&self) -> &'a [u8] {
        self.text.as_bytes().get(self.at..).unwrap_or_default()
    }

    fn since(&self, start: usize) -> Option<&'a str> {
        self.text.get(start..self.at)
    }

    fn peek(&mut self) -> Option<u8> {
        loop {
            match self.byte()? {
                b' ' | b'\n' | b'\r' | b'\t' => self.at += 1,
                byte => return Some(byte),
            }
        }
    }

    fn eat(&mut self, byte: u8) -> bool {
        let is_next = self.byte() == Some(byte);
        self.at += usize::from(is_next);
        is_next
    }

    fn token(&mut self, byte: u8) -> bool {
        let is_next = self.peek() == Some(byte);
        self.at += usize::from(is_next);
        is_next
    }

    fn goes_on(&mut self, closer: u8, is_first: bool) -> Option<bool> {
        match self.peek()? {
            byte if byte == closer => {
                self.at += 1;
                self.depth -= 1;
                Some(false)
            }
            _ => (is_first || self.eat(b',')).then_some(true),
        }
    }

    /// Reads one or more digits, and counts them.
    fn digits(&mut self) -> Option<usize> {
        let start = self.at;
        while let Some(b'0'..=b'9') = self.byte() {
            self.at += 1;
        }
        Some(self.at - start).filter(|count| *count > 0)
    }

    fn number(&mut self) -> Option<&'a str> {
        let start = self.at;
        self.eat(b'-');
        let first = self.byte()?;
        self.digits().filter(|count| *count == 1 || first != b'0')?;
        if self.eat(b'.') {
            self.digits()?;
        }
        if let Some(b'e' | b'E') = self.byte() {
            self.at += 1;
            self.at += usize::from(matches!(self.byte()?, b'+' | b'-'));
            self.digits()?;
        }
        self.since(start)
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
        self.since(start)
    }

    /// Call it at the opening quote.
    fn string(&mut self) -> Option<&str> {
        self.at += 1;
        self.unescaped.clear();
        loop {
            let plain = self.plain()?;
            let has_ended = self.eat(b'"');
            if has_ended && self.unescaped.is_empty() {
                return Some(plain);
            }
            self.unescaped.push_str(plain);
            if has_ended {
                return Some(&self.unescaped);
            }
            let character = self.escape()?;
            self.unescaped.push(character);
        }
    }

    fn escape(&mut self) -> Option<char> {
        if let Some(mut point) = self.code_unit() {
            self.at += 6;
            if let (0xd800..0xdc00, Some(low @ 0xdc00..0xe000)) = (point, self.code_unit()) {
                self.at += 6;
                point = 0x10000 + ((point & 0x3ff) << 10 | low & 0x3ff);
            }
            return Some(char::from_u32(point).unwrap_or(char::REPLACEMENT_CHARACTER));
        }
        self.eat(b'\\').then_some(())?;
        let byte = self.byte()?;
        let index = br#""\/bfnrt"#.iter().position(|letter| *letter == byte)?;
        self.at += 1;
        b"\"\\/\x08\x0c\n\r\t".get(index).map(|byte| char::from(*byte))
    }

    /// The value of the `\uXXXX` that comes next.
    fn code_unit(&self) -> Option<u32> {
        let [b'\\', b'u', digits @ ..] = self.rest().first_chunk::<6>()? else { return None };
        digits.iter().try_fold(0, |unit, digit| Some(unit * 16 + char::from(*digit).to_digit(16)?))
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
