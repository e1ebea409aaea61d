//! Splits source text into coloured tokens.
//!
//! It goes by the look of each token and knows no grammar, so it takes any text, loses none of it,
//! and colours the markup inside `view!` too.

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Kind {
    Comment,
    Text,
    Number,
    Keyword,
    Type,
    Call,
    Tag,
    Attribute,
}

impl Kind {
    pub fn class(self) -> &'static str {
        match self {
            Self::Comment => "comment",
            Self::Text => "text",
            Self::Number => "number",
            Self::Keyword => "keyword",
            Self::Type => "type",
            Self::Call => "call",
            Self::Tag => "tag",
            Self::Attribute => "attribute",
        }
    }
}

#[derive(Clone, Copy, PartialEq)]
pub enum Language {
    Rust,
    /// JavaScript, TypeScript and JSON.
    Script,
    Css,
    Html,
    Toml,
    GraphQl,
}

impl Language {
    /// `None` for a file that is not source code.
    pub fn of(path: &str) -> Option<Self> {
        Some(match path.rsplit_once('.')?.1 {
            "rs" => Self::Rust,
            "js" | "mjs" | "jsx" | "ts" | "tsx" | "json" => Self::Script,
            "css" => Self::Css,
            "html" => Self::Html,
            "toml" => Self::Toml,
            "graphql" => Self::GraphQl,
            _ => return None,
        })
    }

    fn keywords(self) -> &'static str {
        match self {
            Self::Rust => {
                "as async await break const continue crate dyn else enum extern false fn for if \
                 impl in let loop match mod move mut pub ref return self static struct super trait \
                 true type unsafe use where while"
            }
            Self::Script => {
                "as async await break case catch class const continue default else export extends \
                 false finally for from function if import in instanceof interface let new null of \
                 return static switch this throw true try type typeof undefined void while"
            }
            Self::GraphQl => {
                "directive enum extend fragment implements input interface mutation on query \
                 scalar schema subscription type union"
            }
            Self::Toml => "false true",
            Self::Css | Self::Html => "",
        }
    }

    /// What opens and closes the tokens that may hold anything, longest opening first.
    fn delimited(self) -> &'static [(&'static str, &'static str, Kind)] {
        use Kind::{Attribute, Comment, Text};
        const LINE: (&str, &str, Kind) = ("//", "\n", Comment);
        const BLOCK: (&str, &str, Kind) = ("/*", "*/", Comment);
        match self {
            Self::Rust => &[
                ("r##\"", "\"##", Text),
                ("r#\"", "\"#", Text),
                ("#[", "]", Attribute),
                LINE,
                BLOCK,
            ],
            Self::Script => &[LINE, BLOCK],
            Self::Css => &[BLOCK],
            Self::Html => &[("<!--", "-->", Comment)],
            Self::Toml | Self::GraphQl => &[("\"\"\"", "\"\"\"", Text), ("#", "\n", Comment)],
        }
    }
}

/// Pieces that add up to `text`. Those without a kind are plain.
pub fn tokens(language: Language, text: &str) -> Vec<(Option<Kind>, &str)> {
    let mut tokens = Vec::new();
    let (mut plain_from, mut at) = (0, 0);
    while let Some(first) = text[at..].chars().next() {
        let (before, rest) = text.split_at(at);
        let (kind, length) = token(language, before, rest).unwrap_or((None, first.len_utf8()));
        if kind.is_some() {
            tokens.extend([(None, &text[plain_from..at]), (kind, &rest[..length])]);
            plain_from = at + length;
        }
        at += length;
    }
    tokens.push((None, &text[plain_from..]));
    tokens.retain(|(_, text)| !text.is_empty());
    tokens
}

/// The kind and the length of the token that `rest` starts with. `None` is for blanks and punctuation.
fn token(language: Language, before: &str, rest: &str) -> Option<(Option<Kind>, usize)> {
    if rest.starts_with([' ', '\n']) {
        return None;
    }
    for &(open, close, kind) in language.delimited() {
        if let Some(inside) = rest.strip_prefix(open) {
            let end = inside.find(close).map_or(inside.len(), |at| at + close.len());
            return Some((Some(kind), open.len() + end));
        }
    }
    if let Some(length) = quoted(language, before, rest) {
        return Some((Some(Kind::Text), length));
    }
    if language == Language::Toml && rest.starts_with('[') && starts_line(before) {
        return Some((Some(Kind::Type), rest.find('\n').unwrap_or(rest.len())));
    }
    let word = word(language, before, rest)?;
    Some((kind_of_word(language, before, word, &rest[word.len()..]), word.len()))
}

/// The length of the string or character literal that `rest` starts with.
fn quoted(language: Language, before: &str, rest: &str) -> Option<usize> {
    let quote = rest.chars().next().filter(|first| matches!(first, '"' | '\'' | '`'))?;
    let is_apostrophe = quote == '\'' && before.ends_with(char::is_alphabetic);
    let is_lifetime = (language, quote) == (Language::Rust, '\'')
        && !rest.starts_with("'\\")
        && rest.chars().nth(2) != Some('\'');
    let is_prose = language == Language::Html && !before.ends_with('=');
    if is_lifetime || is_prose || (is_apostrophe && language != Language::Rust) {
        return None;
    }
    let spans_lines = matches!((language, quote), (Language::Rust, '"') | (Language::Script, '`'));
    let mut inside = rest.char_indices().skip(1);
    loop {
        match inside.next()? {
            (_, '\\') => _ = inside.next(),
            (_, '\n') if !spans_lines => return None,
            (at, found) if found == quote => return Some(at + 1),
            _ => {}
        }
    }
}

/// The name or number that `rest` starts with.
fn word<'a>(language: Language, before: &str, rest: &'a str) -> Option<&'a str> {
    let has_dashes = matches!(language, Language::Css | Language::Html | Language::Toml);
    let run = |also: &str| {
        let end = rest.find(|c| !is_in_word(c) && !also.contains(c));
        &rest[..end.unwrap_or(rest.len())]
    };
    // An attribute such as `on:click=` or `aria-label=` is one name.
    let attribute = run("-:");
    let is_attribute = before.ends_with(' ') && is_assigned(&rest[attribute.len()..]);
    let word = if is_attribute { attribute } else { run(if has_dashes { "-" } else { "" }) };
    Some(word).filter(|word| !word.is_empty())
}

fn kind_of_word(language: Language, before: &str, word: &str, after: &str) -> Option<Kind> {
    let is_capitalised = word.starts_with(char::is_uppercase);
    // In `Vec<u8>` and `parse::<u8>`, the bracket opens no tag.
    let opens_tag = (before.strip_suffix('<')).is_some_and(|it| {
        language == Language::Html || !it.ends_with(|c| is_in_word(c) || c == ':')
    });
    Some(match language {
        _ if (opens_tag || before.ends_with("</")) && !is_capitalised => Kind::Tag,
        _ if before.ends_with(' ') && is_assigned(after) => Kind::Attribute,
        Language::Html => return None,
        _ if word.starts_with(|c: char| c.is_ascii_digit()) => Kind::Number,
        Language::Css if before.ends_with('#') => Kind::Number,
        Language::Css if before.ends_with('@') => Kind::Keyword,
        Language::Css if after.starts_with(": ") => Kind::Attribute,
        Language::Css if before.ends_with('.') => Kind::Type,
        Language::Toml if after.starts_with(" =") => Kind::Attribute,
        _ if language.keywords().split(' ').any(|keyword| keyword == word) => Kind::Keyword,
        _ if is_capitalised => Kind::Type,
        _ if after.starts_with('(') || (after.starts_with('!') && !after.starts_with("!=")) => {
            Kind::Call
        }
        _ => return None,
    })
}

fn is_in_word(c: char) -> bool {
    c.is_alphanumeric() || c == '_'
}

/// Formatted code has a space before `=`, and markup has none.
fn is_assigned(after: &str) -> bool {
    after.starts_with('=') && !after.starts_with("==") && !after.starts_with("=>")
}

fn starts_line(before: &str) -> bool {
    before.is_empty() || before.ends_with('\n')
}

#[cfg(test)]
mod tests {
    use super::{Language::*, *};

    /// `text`, with each token written as `⟦class token⟧`.
    #[track_caller]
    fn check(language: Language, marked: &str) {
        let mut pieces = marked.split('⟦');
        let head = pieces.next().unwrap().to_owned();
        let text = pieces.fold(head, |text, piece| text + piece.split_once(' ').unwrap().1);
        let text = text.replace('⟧', "");
        let mark = |(kind, text): (Option<Kind>, &str)| match kind {
            Some(kind) => format!("⟦{} {text}⟧", kind.class()),
            None => text.to_owned(),
        };
        assert_eq!(tokens(language, &text).into_iter().map(mark).collect::<String>(), marked);
    }

    #[test]
    fn rust_and_its_markup() {
        check(
            Rust,
            "⟦attribute #[hook]⟧ ⟦keyword fn⟧ ⟦call f⟧(x: ⟦type Vec⟧<u8>) ⟦comment // it's \"⟧",
        );
        check(
            Rust,
            "⟦call view⟧! { <⟦tag a⟧ ⟦attribute on:click⟧=go>⟦text \"//\\\"\"⟧</⟦tag a⟧> }",
        );
        check(
            Rust,
            "&'a str, &'a [⟦text '\"'⟧, ⟦text '\\''⟧, ⟦text 'é'⟧], ⟦text r#\"\"\\\"#⟧ < ⟦number 1_0⟧",
        );
    }

    #[test]
    fn the_other_languages() {
        check(Script, "<⟦tag p⟧>it's {⟦text 'a'⟧}</⟦tag p⟧> /\"/\n⟦keyword return⟧ ⟦text `\n`⟧");
        check(
            Css,
            ".⟦type a-b⟧:hover { ⟦attribute --gap⟧: ⟦call calc⟧(⟦number 2px⟧) ⟦comment /* } */⟧ }",
        );
        check(
            Html,
            "<⟦tag a⟧ ⟦attribute href⟧=⟦text \"//x\"⟧>\"For\" 2</⟦tag a⟧>⟦comment <!-- <b> -->⟧",
        );
        check(Toml, "⟦type [lib]⟧\n⟦attribute crate-type⟧ = [⟦text \"#\"⟧] ⟦comment # why⟧");
        check(GraphQl, "⟦text \"\"\"A \"b\".\"\"\"⟧ ⟦keyword type⟧ ⟦type Story⟧");
    }

    #[test]
    fn no_text_is_lost() {
        let parts: Vec<_> =
            "\"|'|`|\\|/|*|#|r|[|]|<|>|=|-|:| |\n|é|😀|fn|A|1|!--".split('|').collect();
        let mut random = fastrand::Rng::with_seed(1);
        for language in [Rust, Script, Css, Html, Toml, GraphQl].repeat(300) {
            let text: String =
                (0..random.usize(..16)).flat_map(|_| random.choice(&parts)).copied().collect();
            let joined: String =
                tokens(language, &text).into_iter().map(|(_, text)| text).collect();
            assert_eq!(joined, text);
        }
    }
}
