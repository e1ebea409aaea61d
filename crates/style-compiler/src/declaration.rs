//! Checks one declaration, and finds which types its run-time values may have.

use cssparser::Token;

use crate::tree::{Node, descendants, edited, range_of};
use crate::{Mistake, Place, released, value, vocabulary};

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

pub struct Declaration<'n, 'a> {
    text: &'a str,
    pub property: &'n Node<'a>,
    /// In lower case.
    pub name: String,
    /// Without `!important`.
    pub value: &'n [Node<'a>],
    pub is_important: bool,
}

impl<'n, 'a> Declaration<'n, 'a> {
    pub fn new(text: &'a str, property: &'n Node<'a>, after_colon: &'n [Node<'a>]) -> Self {
        let (value, is_important) = match after_colon {
            [value @ .., bang, word] if bang.is('!') && word.is_word("important") => (value, true),
            value => (value, false),
        };
        Self { text, property, name: property.word().unwrap_or_default(), value, is_important }
    }

    /// Gives the place of each run-time value, if they have types.
    pub fn check(&self, mistakes: &mut Vec<Mistake>) -> Vec<Place> {
        let places =
            self.check_name().and_then(|()| self.check_syntax()).and_then(|()| self.places());
        places.unwrap_or_else(|mistake| {
            mistakes.push(mistake);
            Vec::new()
        })
    }

    fn check_name(&self) -> Result<(), Mistake> {
        let Self { name, property, .. } = self;
        if name.starts_with('-') || vocabulary::is_property(name) {
            return Ok(());
        }
        let what = format!("property `{}`", property.written);
        let (known, condition) = (vocabulary::properties(), format!("({name}: initial)"));
        Err(vocabulary::unknown(&property.range, &what, name, known, &condition))
    }

    fn check_syntax(&self) -> Result<(), Mistake> {
        let Self { name, value, .. } = self;
        let is_custom = name.starts_with("--");
        for (index, pair) in value.windows(2).enumerate().filter(|it| it.1[1].token == Token::Colon)
        {
            let word = pair[0].word().unwrap_or_default();
            let is_next =
                pair[0].is_spaced && (word.starts_with("--") || vocabulary::is_property(&word));
            // A custom property may hold anything, and `progid:` is how old sheets write a filter.
            if is_custom && is_next && index > 0 {
                return Err(Mistake::warning(&pair[0].range, "is a `;` missing before this?"));
            } else if word == "progid" {
                return Ok(());
            } else if !is_custom {
                return Err(Mistake::new(&pair[0].range, "expected `;` before this"));
            }
        }
        if let Some(bang) = value.iter().position(|node| node.is('!')) {
            return Err(Mistake::new(&range_of(&value[bang..]), "expected `!important`, then `;`"));
        }
        if value.is_empty() && !is_custom {
            return Err(Mistake::new(&self.property.range, format!("`{name}` has no value")));
        }
        descendants(value).into_iter().try_for_each(|node| self.check_node(node))
    }

    fn check_node(&self, node: &Node) -> Result<(), Mistake> {
        let message = "nothing can be joined to a value; write `$(px(size))` or `$(theme.gap)`";
        let is_part = |next: char| next.is_alphanumeric() || matches!(next, '%' | '.');
        let is_prefix =
            |last: char| last.is_alphanumeric() || matches!(last, '#' | '.' | '-' | '_');
        if node.is_value() && self.text[node.range.end..].starts_with(is_part) {
            return Err(Mistake::new(&node.range, message));
        }
        if node.is_value() && self.text[..node.range.start].ends_with(is_prefix) {
            return Err(Mistake::warning(&node.range, message));
        }
        if node.function().is_some_and(|name| name == "var")
            && let Some(name) = node.children.first().and_then(Node::word)
            && !name.starts_with("--")
        {
            return Err(Mistake::warning(&node.range, format!("did you mean `var(--{name})`?")));
        }
        Ok(())
    }

    fn places(&self) -> Result<Vec<Place>, Mistake> {
        let Self { text, name, value, .. } = self;
        let holes: Vec<_> = descendants(value).into_iter().filter(|node| node.is_value()).collect();
        if holes.is_empty()
            || !value::is_checked(name, value)
            || !released::has_types(name, value, &holes)
        {
            return value::check(text, name, value).map(|()| Vec::new());
        }
        let places: Vec<_> = holes.iter().map(|hole| self.place(hole)).collect();
        if places.iter().all(|place| place.contains(&true)) {
            let widen = |(place, hole): (Place, &Node)| {
                let tolerated = released::tolerated(name, value, hole);
                std::array::from_fn(|index| place[index] || tolerated[index])
            };
            return Ok(places.into_iter().zip(holes).map(widen).collect());
        }
        let Some(hole) = holes.iter().find(|hole| value::wants_keyword(text, name, value, hole))
        else {
            return value::check(text, name, value).map(|()| Vec::new());
        };
        let message = format!(
            "no length, colour, number, text, time, angle or image makes this a value of \
             `{name}`; to vary a keyword, choose between classes"
        );
        let is_error = released::can_refuse(name, value)
            && !released::tolerated(name, value, hole).contains(&true);
        Err(Mistake { is_error, ..Mistake::new(&range_of(value), message) })
    }

    /// The other values stay in the text, where each fits as any type.
    fn place(&self, hole: &Node) -> Place {
        let mut place = Place::default();
        for (index, sample) in SAMPLES {
            let edit = (hole.value_range(), format!("{sample} "));
            let filled = edited(self.text, range_of(self.value), [edit]);
            place[index] |= value::is_valid(&self.name, &filled);
        }
        place
    }
}
