//! As much JSON as catalogues need: strings are decoded, and the rest is checked and passed over.
//!
//! It takes nothing that `JSON.parse` refuses, since a browser reads a fetched catalogue with that.

/// How deeply arrays and objects may nest.
pub const DEPTH_LIMIT: u32 = 32;

pub(crate) type Result<T = ()> = std::result::Result<T, &'static str>;

pub(crate) struct Reader<'a> {
    pub text: &'a str,
    pub at: usize,
}

impl Reader<'_> {
    /// The next byte that is not white space.
    pub fn peek(&mut self) -> Option<u8> {
        while b" \t\n\r".contains(&self.byte()?) {
            self.at += 1;
        }
        self.byte()
    }

    /// Reads the object or array ahead. `visit` gets each item's key, which is empty in an array,
    /// and where the item starts, and must read its value.
    pub fn items(&mut self, visit: &mut dyn FnMut(&mut Self, String, usize) -> Result) -> Result {
        let close = if self.peek() == Some(b'{') { b'}' } else { b']' };
        self.at += 1;
        if self.eat(close) {
            return Ok(());
        }
        loop {
            if self.peek() == Some(close) {
                return Err("JSON allows no comma after the last item");
            }
            let (start, mut key) = (self.at, String::new());
            if close == b'}' {
                key = self.string()?;
                if !self.eat(b':') {
                    return self.refuse("expected a colon");
                }
            }
            visit(self, key, start)?;
            if self.eat(close) {
                return Ok(());
            }
            if !self.eat(b',') {
                return self.refuse("expected a comma; a quote inside a text is written \\\"");
            }
        }
    }

    /// A string, or the empty one for `null`.
    pub fn text(&mut self) -> Result<String> {
        if self.peek() == Some(b'n') {
            return self.skip(0).map(|()| String::new());
        }
        self.string()
    }

    pub fn skip(&mut self, depth: u32) -> Result {
        match self.peek() {
            Some(b'{' | b'[') if depth >= DEPTH_LIMIT => {
                Err("this nests over the limit of 32 levels")
            }
            Some(b'{' | b'[') => self.items(&mut |reader, _, _| reader.skip(depth + 1)),
            Some(b'"') => self.string().map(drop),
            _ => match self.take(|byte| byte.is_ascii_alphanumeric() || b"+-.".contains(&byte)) {
                "true" | "false" | "null" => Ok(()),
                word if is_number(word) => Ok(()),
                _ => self.refuse("expected a text, a finite number, `true`, `false` or `null`"),
            },
        }
    }

    fn string(&mut self) -> Result<String> {
        if !self.eat(b'"') {
            return self.refuse("expected text in straight double quotes");
        }
        let mut text = String::new();
        loop {
            text.push_str(self.take(|byte| byte >= b' ' && byte != b'"' && byte != b'\\'));
            match self.byte() {
                Some(b'"') => {
                    self.at += 1;
                    return Ok(text);
                }
                Some(b'\\') => text.push(self.escape().ok_or("a backslash is written \\\\")?),
                Some(b'\t') => return Err("a tab inside a text is written \\t"),
                Some(b'\n' | b'\r') => {
                    return Err("a text has no closing quote; a line break is written \\n");
                }
                _ => return self.refuse("a text has a control character; remove it"),
            }
        }
    }

    fn escape(&mut self) -> Option<char> {
        self.at += 1;
        let letter = self.byte()?;
        self.at += 1;
        Some(match letter {
            b'"' | b'\\' | b'/' => letter.into(),
            b'b' => '\x08',
            b'f' => '\x0C',
            b'n' => '\n',
            b'r' => '\r',
            b't' => '\t',
            b'u' => {
                let mut code = self.hexadecimal()?;
                if (0xD800..0xDC00).contains(&code) && self.text.get(self.at..)?.starts_with("\\u")
                {
                    self.at += 2;
                    match self.hexadecimal()? {
                        low @ 0xDC00..0xE000 => {
                            code = 0x10000 + ((code - 0xD800) << 10) + (low - 0xDC00);
                        }
                        _ => self.at -= "\\u0000".len(),
                    }
                }
                char::from_u32(code).unwrap_or(char::REPLACEMENT_CHARACTER)
            }
            _ => return None,
        })
    }

    fn hexadecimal(&mut self) -> Option<u32> {
        (0..4).try_fold(0, |code, _| {
            let digit = char::from(self.byte()?).to_digit(16)?;
            self.at += 1;
            Some(code * 16 + digit)
        })
    }

    /// Fails with `cause`, unless what is ahead tells more.
    pub fn refuse<T>(&self, cause: &'static str) -> Result<T> {
        Err(match self.byte() {
            None => "the file ends too early",
            Some(b'/' | b'#') => "JSON allows no comments",
            Some(b'`') => "this is Markdown; remove the lines with ```",
            Some(b'<') => "this is HTML, XML or a merge conflict, not JSON",
            _ => cause,
        })
    }

    fn eat(&mut self, byte: u8) -> bool {
        let is_next = self.peek() == Some(byte);
        self.at += usize::from(is_next);
        is_next
    }

    fn take(&mut self, is_wanted: fn(u8) -> bool) -> &str {
        let start = self.at;
        while self.byte().is_some_and(is_wanted) {
            self.at += 1;
        }
        self.text.get(start..self.at).unwrap_or("")
    }

    fn byte(&self) -> Option<u8> {
        self.text.as_bytes().get(self.at).copied()
    }
}

fn is_number(word: &str) -> bool {
    let is_digits = |text: &str| !text.is_empty() && text.bytes().all(|it| it.is_ascii_digit());
    let word = word.strip_prefix('-').unwrap_or(word);
    let (mantissa, exponent) = word.split_once(['e', 'E']).unwrap_or((word, "0"));
    let (whole, fraction) = mantissa.split_once('.').unwrap_or((mantissa, "0"));
    let exponent = exponent.strip_prefix(['+', '-']).unwrap_or(exponent);
    [whole, fraction, exponent].into_iter().all(is_digits)
        && (whole == "0" || !whole.starts_with('0'))
}

/// `text` as a JSON string.
pub fn quote(text: &str) -> String {
    let mut out = String::from('"');
    for letter in text.chars() {
        match letter {
            '"' | '\\' => out.extend(['\\', letter]),
            '\n' => out.push_str("\\n"),
            '\t' => out.push_str("\\t"),
            ..' ' => out.push_str(&format!("\\u{:04x}", u32::from(letter))),
            _ => out.push(letter),
        }
    }
    out + "\""
}
