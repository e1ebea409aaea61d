//! The names that CSS has, and what is a misspelling of one.
//!
//! A line of `grammar.txt` is a property or a `<type>` with its syntax, or just the name of a
//! `:pseudo-class`, `::pseudo-element`, `@rule` or `(media-feature)`.

use std::collections::BTreeMap;
use std::ops::Range;
use std::sync::LazyLock;

use crate::Mistake;

const TABLE: &str = include_str!("grammar.txt");

static ENTRIES: LazyLock<BTreeMap<&str, &str>> = LazyLock::new(|| {
    TABLE.lines().skip(1).map(|line| line.split_once(' ').unwrap_or((line, ""))).collect()
});

pub fn entries() -> impl Iterator<Item = (&'static str, &'static str)> {
    ENTRIES.iter().map(|(name, syntax)| (*name, *syntax))
}

pub fn has(name: &str) -> bool {
    ENTRIES.contains_key(name)
}

pub fn is_property(name: &str) -> bool {
    name.starts_with(char::is_alphabetic) && has(name)
}

pub fn properties() -> impl Iterator<Item = &'static str> {
    ENTRIES.keys().copied().filter(|name| name.starts_with(char::is_alphabetic))
}

/// The names that follow `mark`, without it.
pub fn after(mark: &str) -> impl Iterator<Item = &'static str> {
    let names = ENTRIES.keys().filter_map(move |name| name.strip_prefix(mark));
    names.filter(|name| name.starts_with(char::is_alphabetic))
}

/// Whether any property has this keyword.
pub fn is_keyword(word: &str) -> bool {
    ENTRIES.values().any(|syntax| syntax.split(' ').any(|part| part == word))
}

/// Whether `word` is among the space-separated `words`.
pub fn is_among(word: &str, words: &str) -> bool {
    words.split_whitespace().any(|known| known == word)
}

pub struct Suggestion<'a> {
    pub word: &'a str,
    /// Whether it is so close that the other is a slip, and no new name.
    pub is_sure: bool,
}

/// Those of `known` that `word` may be a misspelling of, the closest first.
pub fn suggestions<'a>(word: &str, known: impl Iterator<Item = &'a str>) -> Vec<Suggestion<'a>> {
    let plain = |word: &str| word.replace(['-', '_'], "");
    let (own, reach) = (plain(word), (word.len() / 3).max(1));
    let mut close: Vec<_> = known
        .filter(|candidate| *candidate != word && candidate.len().abs_diff(word.len()) <= reach + 3)
        .map(|candidate| (strsim::osa_distance(&own, &plain(candidate)), candidate))
        .filter(|(distance, _)| *distance <= reach)
        .collect();
    close.sort_by_key(|(distance, _)| *distance);
    let slips = if own.len() < 9 { 1 } else { 2 };
    close
        .into_iter()
        .map(|(distance, word)| Suggestion { word, is_sure: distance <= slips })
        .collect()
}

/// An error if `name` is a slip for one of `known`, and otherwise a warning.
pub fn unknown<'a>(
    at: &Range<usize>,
    what: &str,
    name: &str,
    known: impl Iterator<Item = &'a str>,
    condition: &str,
) -> Mistake {
    let closest = suggestions(name, known).into_iter().next();
    let fix = closest.as_ref().map(|it| it.word);
    let message = advice(&format!("unknown {what}"), fix, condition);
    Mistake { is_error: closest.is_some_and(|it| it.is_sure), ..Mistake::new(at, message) }
}

/// Follows `problem` with the likely fix, and the way round the check.
pub fn advice(problem: &str, fix: Option<&str>, condition: &str) -> String {
    let fix = fix.map_or(".".into(), |fix| format!("; did you mean `{fix}`?"));
    format!("{problem}{fix} If it is newer than this check, put it inside `@supports {condition}`")
}
