//! Which arguments a message needs, and of what kind.

use crate::message::{Part, Usage};

/// What an argument must be.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kind {
    /// Anything that can be shown.
    Shown,
    /// Text, a number or a `bool`, for `select`.
    Choice,
    /// A number.
    Number,
    /// A moment.
    Date,
    /// A function that wraps a tag's content.
    Tag,
}

impl Kind {
    /// Whether every value of this kind will do where `wanted` is.
    pub fn serves_as(self, wanted: Self) -> bool {
        use Kind::{Choice, Number, Shown};
        self == wanted || matches!((self, wanted), (Number, Choice | Shown) | (Choice, Shown))
    }

    /// As in "it is used as ...".
    pub fn noun(self) -> &'static str {
        match self {
            Self::Shown => "text",
            Self::Choice => "a choice",
            Self::Number => "a number",
            Self::Date => "a date",
            Self::Tag => "a tag",
        }
    }
}

/// Each argument once, in the order of first use.
///
/// # Errors
///
/// If no value could serve all uses of one argument.
pub fn of<'a>(parts: &[Part<'a>]) -> Result<Vec<(&'a str, Kind)>, String> {
    let mut found = Vec::new();
    collect(parts, &mut found)?;
    Ok(found)
}

/// Whether the message shows the argument, and does not just choose a branch by it.
pub fn is_shown(parts: &[Part<'_>], wanted: &str) -> bool {
    parts.iter().any(|part| match part {
        Part::Argument(name, Usage::Plural { branches, .. }) => branches.iter().any(|branch| {
            (*name == wanted && has_count(&branch.parts)) || is_shown(&branch.parts, wanted)
        }),
        Part::Argument(_, Usage::Select(branches)) => {
            branches.iter().any(|branch| is_shown(&branch.parts, wanted))
        }
        Part::Argument(name, Usage::Tag(content)) => *name == wanted || is_shown(content, wanted),
        Part::Argument(name, _) => *name == wanted,
        Part::Text(_) | Part::Count => false,
    })
}

fn has_count(parts: &[Part<'_>]) -> bool {
    parts.iter().any(|part| match part {
        Part::Argument(_, Usage::Tag(content)) => has_count(content),
        _ => *part == Part::Count,
    })
}

fn collect<'a>(parts: &[Part<'a>], found: &mut Vec<(&'a str, Kind)>) -> Result<(), String> {
    for part in parts {
        let Part::Argument(name, usage) = part else { continue };
        let kind = match usage {
            Usage::Plain => Kind::Shown,
            Usage::Select(_) => Kind::Choice,
            Usage::Number(..) | Usage::Plural { .. } => Kind::Number,
            Usage::Date(_) => Kind::Date,
            Usage::Tag(_) => Kind::Tag,
        };
        match found.iter_mut().find(|it| it.0 == *name) {
            None => found.push((name, kind)),
            Some((_, known)) if kind.serves_as(*known) => *known = kind,
            Some((_, known)) if known.serves_as(kind) => {}
            Some((_, known)) => {
                return Err(format!("`{name}` is used as {} and as {}", known.noun(), kind.noun()));
            }
        }
        match usage {
            Usage::Select(branches) | Usage::Plural { branches, .. } => {
                branches.iter().try_for_each(|branch| collect(&branch.parts, found))?;
            }
            Usage::Tag(content) => collect(content, found)?,
            _ => {}
        }
    }
    Ok(())
}
