//! ICU MessageFormat, in the dialect of FormatJS: with tags, and with apostrophes that quote only
//! before syntax.

use crate::style;

/// The most bytes in one message.
pub const LENGTH_LIMIT: usize = 64 * 1024;

/// How deeply branches and tags may nest.
pub const DEPTH_LIMIT: u32 = 32;

/// A piece of a message.
#[derive(Debug, PartialEq)]
pub enum Part<'a> {
    /// Text, with its quoting removed.
    Text(&'a str),
    /// `#` in a plural's branch.
    Count,
    /// The use of an argument, by its name.
    Argument(&'a str, Usage<'a>),
}

/// What a message does with an argument.
#[derive(Debug, PartialEq)]
pub enum Usage<'a> {
    /// `{name}`.
    Plain,
    /// `{name, number}`: its [options](style), and what to multiply by first.
    Number(String, f64),
    /// `{name, date}` or `{name, time}`, with its [options](style).
    Date(String),
    /// `{name, select, ...}`.
    Select(Vec<Branch<'a>>),
    /// `{name, plural, ...}` or `{name, selectordinal, ...}`.
    Plural {
        /// Whether it is `selectordinal`.
        is_ordinal: bool,
        /// What to subtract for the category and for `#`.
        offset: f64,
        /// One of them is `other`.
        branches: Vec<Branch<'a>>,
    },
    /// `<name>...</name>`.
    Tag(Vec<Part<'a>>),
}

/// One case of a `select` or a plural.
#[derive(Debug, PartialEq)]
pub struct Branch<'a> {
    /// A word, or `=` and a number.
    pub selector: &'a str,
    /// The number after `=`.
    pub exact: Option<f64>,
    /// Its message.
    pub parts: Vec<Part<'a>>,
}

/// Why and where a message cannot be read.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Error {
    /// What is wrong.
    pub fault: Fault,
    /// How many bytes come before it.
    pub offset: usize,
}

macro_rules! faults {
    ($($name:ident = $text:literal,)+) => {
        /// What can be wrong with a message. Release builds of an app never need the wording.
        #[derive(Clone, Copy, Debug, PartialEq, Eq)]
        pub enum Fault {
            $(#[doc = concat!("`` ", $text, " ``")] $name,)+
        }

        impl Fault {
            fn text(self) -> &'static str {
                match self {
                    $(Self::$name => $text,)+
                }
            }
        }
    };
}

faults! {
    TooLong = "the message is over the limit of 64 KiB",
    TooDeep = "the message nests deeper than the limit of 32 levels",
    Name = "expected an argument's name; for the character itself write '{'",
    Unclosed = "expected `}`",
    Comma = "expected `,`",
    Type = "expected `number`, `date`, `time`, `plural`, `selectordinal` or `select`",
    NumberStyle = "expected `integer`, `percent` or a known skeleton, such as `::currency/EUR`",
    DateStyle = "expected `short`, `medium`, `long`, `full` or a known skeleton, such as `::yMMMd`",
    Integer = "expected a whole number",
    Category = "expected `zero`, `one`, `two`, `few`, `many`, `other` or `=` and a number",
    Repeated = "this case appears twice",
    Branch = "expected `{` and the text of this case",
    NoOther = "expected a case `other`",
    Tag = "expected `>`: a tag has no attributes, and for the character itself write '<'",
    UnclosedTag = "expected the closing tag of the last one that was opened",
    UnopenedTag = "this closing tag has no opening one",
}

impl Error {
    /// The fault and its place in `message`, in words.
    pub fn describe(self, message: &str) -> String {
        let rest: String = message.get(self.offset..).unwrap_or("").chars().take(24).collect();
        match rest.as_str() {
            "" => format!("at the end: {}", self.fault.text()),
            _ => format!("at {rest:?}: {}", self.fault.text()),
        }
    }
}

/// Reads a whole message.
pub fn parse(message: &str) -> Result<Vec<Part<'_>>, Error> {
    if message.len() > LENGTH_LIMIT {
        return Err(Error { fault: Fault::TooLong, offset: 0 });
    }
    let mut parser = Parser { text: message, at: 0 };
    match parser.parts(0, false) {
        Ok(parts) if parser.peek(0).is_none() => Ok(parts),
        Ok(_) => Err(Fault::UnopenedTag),
        Err(fault) => Err(fault),
    }
    .map_err(|fault| Error { fault, offset: parser.at })
}

struct Parser<'a> {
    text: &'a str,
    at: usize,
}

impl<'a> Parser<'a> {
    /// Reads up to the end, a closing tag or the `}` of a branch.
    fn parts(&mut self, depth: u32, in_plural: bool) -> Result<Vec<Part<'a>>, Fault> {
        if depth > DEPTH_LIMIT {
            return Err(Fault::TooDeep);
        }
        let mut parts = Vec::new();
        let mut is_quoted = false;
        while let Some(byte) = self.peek(0) {
            let (start, next) = (self.at, self.peek(1).unwrap_or(0));
            let opens_quote = b"{}<>".contains(&next) || (in_plural && next == b'#');
            if !is_quoted && ((byte == b'}' && depth > 0) || (byte == b'<' && next == b'/')) {
                break;
            }
            self.at += 1;
            parts.push(match byte {
                b'\'' if next == b'\'' => {
                    self.at += 1;
                    Part::Text("'")
                }
                b'\'' if is_quoted || opens_quote => {
                    is_quoted = !is_quoted;
                    continue;
                }
                b'{' if !is_quoted => self.argument(depth)?,
                b'#' if !is_quoted && in_plural => Part::Count,
                b'<' if !is_quoted && next.is_ascii_alphabetic() => self.tag(depth, in_plural)?,
                _ => {
                    self.take(|byte| !b"'{}#<".contains(&byte));
                    Part::Text(self.since(start))
                }
            });
        }
        Ok(parts)
    }

    fn tag(&mut self, depth: u32, in_plural: bool) -> Result<Part<'a>, Fault> {
        let is_name = |byte: u8| is_word(byte) || byte == b'-' || byte == b'.';
        let start = self.at - 1;
        let name = self.take(is_name);
        if self.eat("/>") {
            return Ok(Part::Text(self.since(start)));
        }
        self.expect(">", Fault::Tag)?;
        let content = self.parts(depth + 1, in_plural)?;
        let end = self.at;
        if self.eat("</") && self.take(is_name) == name && self.eat(">") {
            return Ok(Part::Argument(name, Usage::Tag(content)));
        }
        self.at = end;
        Err(Fault::UnclosedTag)
    }

    fn argument(&mut self, depth: u32) -> Result<Part<'a>, Fault> {
        let name = self.word();
        if name.is_empty() {
            return Err(Fault::Name);
        }
        let usage = if self.eat(",") { self.usage(depth)? } else { Usage::Plain };
        self.expect("}", Fault::Unclosed)?;
        Ok(Part::Argument(name, usage))
    }

    fn usage(&mut self, depth: u32) -> Result<Usage<'a>, Fault> {
        let kind = self.word();
        match kind {
            "number" | "date" | "time" => {
                let has_style = self.eat(",");
                let written = if has_style { self.take(|byte| byte != b'}') } else { "" };
                let style = written.trim_ascii();
                let usage = if kind == "number" {
                    let found = style::number(style).ok_or(Fault::NumberStyle);
                    found.map(|(options, scale)| Usage::Number(options, scale))
                } else {
                    style::date(style, kind == "time").map(Usage::Date).ok_or(Fault::DateStyle)
                };
                usage.inspect_err(|_| self.at -= written.trim_ascii_start().len())
            }
            "select" | "plural" | "selectordinal" => {
                self.expect(",", Fault::Comma)?;
                let is_plural = kind != "select";
                let offset = if is_plural && self.eat("offset:") { self.integer()? } else { 0.0 };
                let branches = self.branches(depth, is_plural)?;
                Ok(match is_plural {
                    true => Usage::Plural { is_ordinal: kind != "plural", offset, branches },
                    false => Usage::Select(branches),
                })
            }
            _ => self.blame(kind, Fault::Type),
        }
    }

    fn branches(&mut self, depth: u32, is_plural: bool) -> Result<Vec<Branch<'a>>, Fault> {
        let mut branches = Vec::<Branch<'a>>::new();
        loop {
            self.skip_space();
            let start = self.at;
            let exact = if is_plural && self.eat("=") { Some(self.integer()?) } else { None };
            let selector = if exact.is_some() { self.since(start) } else { self.word() };
            let has = |selector: &str| branches.iter().any(|it| it.selector == selector);
            if selector.is_empty() {
                return if has("other") { Ok(branches) } else { Err(Fault::NoOther) };
            }
            let categories = ["zero", "one", "two", "few", "many", "other"];
            if is_plural && exact.is_none() && !categories.contains(&selector) {
                return self.blame(selector, Fault::Category);
            }
            if has(selector) {
                return self.blame(selector, Fault::Repeated);
            }
            self.expect("{", Fault::Branch)?;
            let parts = self.parts(depth + 1, is_plural)?;
            self.expect("}", Fault::Unclosed)?;
            branches.push(Branch { selector, exact, parts });
        }
    }

    fn integer(&mut self) -> Result<f64, Fault> {
        self.skip_space();
        style::decimal(self.take(|byte| byte.is_ascii_digit() || byte == b'-'))
            .ok_or(Fault::Integer)
    }

    /// Fails at the start of `word`, which was read last.
    fn blame<T>(&mut self, word: &str, fault: Fault) -> Result<T, Fault> {
        self.at -= word.len();
        Err(fault)
    }

    fn word(&mut self) -> &'a str {
        self.skip_space();
        let start = self.at;
        while self.space() == 0 && self.peek(0).is_some_and(is_word) {
            self.at += 1;
        }
        self.since(start)
    }

    fn skip_space(&mut self) {
        while let length @ 1.. = self.space() {
            self.at += length;
        }
    }

    /// The length of the white space ahead. That includes the direction marks that editors put
    /// into right-to-left text, and the no-break space that they put into French.
    fn space(&self) -> usize {
        match self.rest() {
            [b' ' | b'\t'..=b'\r', ..] => 1,
            [0xC2, 0x85 | 0xA0, ..] => 2,
            [0xE2, 0x80, 0x8E | 0x8F | 0xA8 | 0xA9, ..] => 3,
            _ => 0,
        }
    }

    fn expect(&mut self, token: &str, fault: Fault) -> Result<(), Fault> {
        if self.eat(token) { Ok(()) } else { Err(fault) }
    }

    fn eat(&mut self, token: &str) -> bool {
        self.skip_space();
        let is_next = self.rest().starts_with(token.as_bytes());
        self.at += if is_next { token.len() } else { 0 };
        is_next
    }

    fn take(&mut self, is_wanted: fn(u8) -> bool) -> &'a str {
        let start = self.at;
        while self.peek(0).is_some_and(is_wanted) {
            self.at += 1;
        }
        self.since(start)
    }

    fn since(&self, start: usize) -> &'a str {
        self.text.get(start..self.at).unwrap_or("")
    }

    fn peek(&self, ahead: usize) -> Option<u8> {
        self.rest().get(ahead).copied()
    }

    fn rest(&self) -> &'a [u8] {
        self.text.as_bytes().get(self.at..).unwrap_or(&[])
    }
}

fn is_word(byte: u8) -> bool {
    byte.is_ascii_alphanumeric() || byte == b'_' || !byte.is_ascii()
}
