//! Splits a JavaScript module as finely as it takes to tell code from text and comments.

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Kind {
    /// A name, or any word after a dot.
    Name,
    /// A word such as `return`, which a value may follow.
    Keyword,
    Number,
    Regex,
    /// A string, or a template up to its last backtick.
    Text,
    /// Punctuation, or a template up to a `${`. Only `++`, `--` and `...` are kept together.
    Mark,
    /// The `)` that ends the head of an `if` or a loop.
    EndOfHead,
}

/// What the blanks and comments before a token amount to.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Gap {
    None,
    Space,
    Line,
}

#[derive(Clone, Copy, Debug)]
pub struct Token<'a> {
    pub kind: Kind,
    pub text: &'a str,
    pub gap: Gap,
    /// Whether it is outside all brackets.
    pub is_top_level: bool,
}

const KEYWORDS: &str = "await break case continue debugger default delete do else export extends \
                        for if import in instanceof new of return throw typeof void while yield";

const LINE_ENDS: [char; 4] = ['\n', '\r', '\u{2028}', '\u{2029}'];

#[derive(PartialEq)]
enum Bracket {
    Plain,
    Head,
    Placeholder,
}

struct Reader<'a> {
    rest: &'a str,
    tokens: Vec<Token<'a>>,
    open: Vec<Bracket>,
}

pub fn read(source: &str) -> Result<Vec<Token<'_>>, String> {
    let mut reader = Reader { rest: source, tokens: Vec::new(), open: Vec::new() };
    reader.read_all().map_err(|problem| {
        let line = source[..source.len() - reader.rest.len()].matches('\n').count() + 1;
        format!("line {line}: {problem}")
    })?;
    Ok(reader.tokens)
}

pub fn is_in_words(c: char) -> bool {
    c.is_ascii_alphanumeric() || "_$#\\".contains(c) || !(c.is_ascii() || is_blank(c))
}

fn is_blank(c: char) -> bool {
    c.is_whitespace() || c == '\u{feff}'
}

impl Reader<'_> {
    fn read_all(&mut self) -> Result<(), &'static str> {
        loop {
            let gap = self.skip_gap()?;
            let Some(first) = self.rest.chars().next() else {
                return if self.open.is_empty() { Ok(()) } else { Err("a bracket is not closed") };
            };
            let is_top_level = self.open.is_empty();
            let (kind, length) = self.measure(first)?;
            let (text, rest) = self.rest.split_at(length);
            self.tokens.push(Token { kind, text, gap, is_top_level });
            self.rest = rest;
        }
    }

    fn skip_gap(&mut self) -> Result<Gap, &'static str> {
        let mut gap = Gap::None;
        loop {
            let length = if self.rest.starts_with("//") {
                run(self.rest, |c| !LINE_ENDS.contains(&c))
            } else if let Some(comment) = self.rest.strip_prefix("/*") {
                comment.find("*/").ok_or("a comment is not closed")? + "/**/".len()
            } else {
                run(self.rest, is_blank)
            };
            if length == 0 {
                return Ok(gap);
            }
            let (skipped, rest) = self.rest.split_at(length);
            gap = gap.max(if skipped.contains(LINE_ENDS) { Gap::Line } else { Gap::Space });
            self.rest = rest;
        }
    }

    /// The next token's kind, and its length in bytes.
    fn measure(&mut self, first: char) -> Result<(Kind, usize), &'static str> {
        let rest = self.rest;
        let is_number =
            rest.strip_prefix('.').unwrap_or(rest).starts_with(|c: char| c.is_ascii_digit());
        Ok(match first {
            _ if is_number => (Kind::Number, run(rest, |c| c == '.' || is_in_words(c))),
            _ if is_in_words(first) => self.word(),
            '"' | '\'' => {
                let end = unescaped(rest).find(|&(_, c)| c == first || c == '\n');
                let end = end.filter(|&(_, c)| c == first).ok_or("a string is not closed")?;
                (Kind::Text, end.0 + 1)
            }
            '`' => self.template()?,
            '/' if self.expects_value()? => (Kind::Regex, regex_length(rest)?),
            '(' | '[' | '{' => {
                let is_head = first == '(' && self.expects_head();
                self.open.push(if is_head { Bracket::Head } else { Bracket::Plain });
                (Kind::Mark, 1)
            }
            ')' | ']' | '}' => match self.open.pop().ok_or("a bracket was never opened")? {
                Bracket::Plain => (Kind::Mark, 1),
                Bracket::Head => (Kind::EndOfHead, 1),
                Bracket::Placeholder => self.template()?,
            },
            _ => {
                let long = ["++", "--", "..."].into_iter().find(|mark| rest.starts_with(mark));
                (Kind::Mark, long.map_or(1, str::len))
            }
        })
    }

    fn word(&self) -> (Kind, usize) {
        let word = &self.rest[..run(self.rest, is_in_words)];
        let is_property = self.tokens.last().is_some_and(|last| last.text == ".");
        let is_keyword = !is_property && KEYWORDS.split(' ').any(|keyword| keyword == word);
        (if is_keyword { Kind::Keyword } else { Kind::Name }, word.len())
    }

    /// From a backtick or a placeholder's end, to the next placeholder or the last backtick.
    fn template(&mut self) -> Result<(Kind, usize), &'static str> {
        let rest = self.rest;
        let end = unescaped(rest).find(|&(at, c)| c == '`' || rest[at..].starts_with("${"));
        let (at, c) = end.ok_or("a template is not closed")?;
        if c == '`' {
            return Ok((Kind::Text, at + 1));
        }
        self.open.push(Bracket::Placeholder);
        Ok((Kind::Mark, at + 2))
    }

    fn expects_head(&self) -> bool {
        let mut before = self.tokens.iter().rev().skip_while(|token| token.text == "await");
        before.next().is_some_and(|token| {
            token.kind == Kind::Keyword && matches!(token.text, "if" | "for" | "while")
        })
    }

    /// Whether a `/` here starts a regular expression. Where only a parser could tell, it refuses.
    fn expects_value(&self) -> Result<bool, &'static str> {
        let Some(last) = self.tokens.last() else { return Ok(true) };
        match (last.kind, last.text) {
            (Kind::Mark, "}" | "++" | "--") | (Kind::Keyword, "of") => {
                Err("this `/` could divide or start a regular expression: add parentheses")
            }
            (Kind::Mark, ")" | "]") => Ok(false),
            (kind, _) => Ok(matches!(kind, Kind::Mark | Kind::Keyword | Kind::EndOfHead)),
        }
    }
}

fn regex_length(text: &str) -> Result<usize, &'static str> {
    let mut is_in_class = false;
    for (at, c) in unescaped(text).take_while(|(_, c)| !LINE_ENDS.contains(c)) {
        match c {
            '[' | ']' => is_in_class = c == '[',
            '/' if !is_in_class => return Ok(at + 1 + run(&text[at + 1..], is_in_words)),
            _ => {}
        }
    }
    Err("a regular expression is not closed")
}

/// The length of the start of `text` whose characters all pass.
fn run(text: &str, passes: impl Fn(char) -> bool) -> usize {
    text.find(|c| !passes(c)).unwrap_or(text.len())
}

/// The characters after the first, without backslashes and what they escape.
fn unescaped(text: &str) -> impl Iterator<Item = (usize, char)> {
    let mut is_escaped = false;
    text.char_indices().skip(1).filter(move |&(at, c)| {
        let is_plain = !is_escaped && c != '\\';
        is_escaped = if is_escaped { text[at..].starts_with("\r\n") } else { c == '\\' };
        is_plain
    })
}
