//! Checks one declaration, and finds which types its run-time values may have.

use std::ops::Range;

use cssparser::Token;

use crate::properties::{self, suggestion};
use crate::source::Mistake;
use crate::tree::{Node, descendants, edited, range_of};
use crate::validity::{has_grammar, is_valid};

/// The arguments of `hence_style`'s `Place`.
pub type Place = [bool; 7];

pub const ANY_PLACE: Place = [true; 7];

/// A value of each type, with the index of that type in a [`Place`].
const SAMPLES: [(usize, &str); 8] = [
    (0, "1px"),
    (0, "1%"),
    (1, "#123"),
    (2, "1"),
    (3, "\"a\""),
    (4, "1s"),
    (5, "1deg"),
    (6, "url(a)"),
];

/// Every combination of samples is tried, so a declaration with more values takes any types.
const MOST_TYPED_VALUES: usize = 4;

const WAY_ROUND: &str =
    "; if it is newer than this check, put it inside an `@supports` that names it";

pub struct Declaration<'n, 'a> {
    pub text: &'a str,
    pub name: &'n Node<'a>,
    /// What follows the colon.
    pub value: &'n [Node<'a>],
}

impl Declaration<'_, '_> {
    /// Gives the place of each run-time value.
    pub fn check(&self) -> Result<Vec<Place>, Mistake> {
        let name = self.name.word().unwrap_or_default();
        let value = match self.value {
            [value @ .., bang, word]
                if bang.token == Token::Delim('!')
                    && word.word().is_some_and(|it| it == "important") =>
            {
                value
            }
            value => value,
        };
        let is_known =
            name.starts_with('-') || properties::find(&name).is_some() || has_grammar(&name);
        if !is_known {
            let fix = suggestion(&name, properties::names()).unwrap_or(WAY_ROUND.into());
            let written = &self.text[self.name.range.clone()];
            return Err(Mistake::new(
                &self.name.range,
                format!("unknown property `{written}`{fix}"),
            ));
        }
        self.check_syntax(&name, value)?;
        let holes: Vec<_> = descendants(value).into_iter().filter(|node| node.is_value()).collect();
        let holes: Vec<_> = holes.iter().map(|hole| hole.range.clone()).collect();
        if holes.len() > MOST_TYPED_VALUES {
            return Ok(vec![ANY_PLACE; holes.len()]);
        }
        self.places(&name, range_of(value), &holes).ok_or_else(|| {
            if holes.is_empty() {
                return self.invalid(&name, value);
            }
            let message = format!(
                "no length, colour, number, text, time, angle or image makes this a value of \
                 `{name}`; to vary a keyword, choose between classes"
            );
            Mistake::new(&range_of(value), message)
        })
    }

    fn check_syntax(&self, name: &str, value: &[Node]) -> Result<(), Mistake> {
        if let Some(pair) = value.windows(2).find(|pair| pair[1].token == Token::Colon) {
            return Err(Mistake::new(&pair[0].range, "expected `;` before this"));
        }
        if let Some(bang) = value.iter().position(|node| node.token == Token::Delim('!')) {
            return Err(Mistake::new(&range_of(&value[bang..]), "expected `!important`, then `;`"));
        }
        let has_suffix = |node: &&Node| {
            let is_suffix = |next: char| next.is_alphanumeric() || matches!(next, '%' | '.');
            node.is_value() && self.text[node.range.end..].starts_with(is_suffix)
        };
        if let Some(hole) = descendants(value).into_iter().find(has_suffix) {
            let message = "nothing can be joined to a value; write `$(px(size))` or `$(theme.gap)`";
            return Err(Mistake::new(&hole.range, message));
        }
        if value.is_empty() && !name.starts_with("--") {
            return Err(Mistake::new(&self.name.range, format!("`{name}` has no value")));
        }
        Ok(())
    }

    /// `None` if no samples in the holes make the value valid.
    fn places(
        &self,
        name: &str,
        value: Range<usize>,
        holes: &[Range<usize>],
    ) -> Option<Vec<Place>> {
        let mut places = None;
        for combination in 0..SAMPLES.len().pow(holes.len() as u32) {
            let sample =
                |hole: usize| SAMPLES[combination / SAMPLES.len().pow(hole as u32) % SAMPLES.len()];
            let edits =
                holes.iter().enumerate().map(|(hole, at)| (at.clone(), sample(hole).1.into()));
            if is_valid(name, &edited(self.text, value.clone(), edits)) {
                let places = places.get_or_insert_with(|| vec![Place::default(); holes.len()]);
                for (hole, place) in places.iter_mut().enumerate() {
                    place[sample(hole).0] = true;
                }
            }
        }
        places
    }

    fn invalid(&self, name: &str, value: &[Node]) -> Mistake {
        let written = &self.text[range_of(value)];
        let keywords = || properties::find(name).into_iter().flat_map(properties::Known::keywords);
        let misspelt = value.iter().find_map(|node| {
            let word = node.word().filter(|word| !keywords().any(|known| known == word))?;
            Some((node.range.clone(), suggestion(&word, keywords())?))
        });
        let (at, fix) = misspelt.unwrap_or_else(|| {
            let numbers = descendants(value)
                .into_iter()
                .filter(|node| matches!(node.token, Token::Number { value, .. } if value != 0.0));
            let edits = numbers.map(|node| (node.range.end..node.range.end, "px".into()));
            let with_units = edited(self.text, range_of(value), edits);
            let fix =
                is_valid(name, &with_units).then(|| format!("; did you mean `{with_units}`?"));
            (range_of(value), fix.unwrap_or_default())
        });
        Mistake::new(&at, format!("`{written}` is not a value of `{name}`{fix}"))
    }
}
