//! The properties that CSS has. `lightningcss` knows the grammar of only some.
//!
//! A line of `properties.txt` is a name, a letter for each kind of token that is a whole value of
//! it, and its keywords. The kinds are `L`ength, `P`ercentage, `C`olour, `N`umber, `T`ext,
//! `D`uration, `A`ngle, `I`mage and any `W`ord.

const TABLE: &str = include_str!("properties.txt");

#[derive(Clone, Copy)]
pub struct Known {
    kinds: &'static str,
    keywords: &'static str,
}

impl Known {
    pub fn takes(self, kind: char) -> bool {
        self.kinds.contains(kind)
    }

    pub fn keywords(self) -> impl Iterator<Item = &'static str> {
        self.keywords.split_whitespace()
    }

    pub fn has_keyword(self, word: &str) -> bool {
        self.keywords().any(|keyword| keyword == word)
    }
}

pub fn find(name: &str) -> Option<Known> {
    let rest = TABLE.lines().find_map(|line| line.strip_prefix(name)?.strip_prefix(' '))?;
    let (kinds, keywords) = rest.split_once(' ').unwrap_or((rest, ""));
    Some(Known { kinds, keywords })
}

pub fn names() -> impl Iterator<Item = &'static str> {
    TABLE.lines().skip(1).filter_map(|line| line.split(' ').next())
}

/// "; did you mean ...?", if `word` is likely a misspelling of one of `known`.
pub fn suggestion<'a>(word: &str, known: impl Iterator<Item = &'a str>) -> Option<String> {
    let plain = |word: &str| word.replace(['-', '_'], "");
    known
        .map(|candidate| (strsim::osa_distance(&plain(word), &plain(candidate)), candidate))
        .filter(|(distance, candidate)| *distance <= (word.len() / 3).max(1) && *candidate != word)
        .min_by_key(|(distance, _)| *distance)
        .map(|(_, candidate)| format!("; did you mean `{candidate}`?"))
}
