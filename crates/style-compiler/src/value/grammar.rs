//! Reads the syntax of properties and types, in the notation of the CSS specifications.

use std::collections::{BTreeMap, BTreeSet};
use std::iter::Peekable;
use std::str::Split;
use std::sync::{LazyLock, OnceLock};

use crate::vocabulary;

pub enum Term {
    /// A keyword, a number or a mark.
    Literal(&'static str),
    /// A property or a `<type>`.
    Reference(&'static str),
    /// A function or a bracket, by what opens it.
    Block(&'static str, Box<Term>),
    Sequence(Vec<Term>),
    /// `|`
    OneOf(Vec<Term>),
    /// `||`
    SomeOf(Vec<Term>),
    /// `&&`
    AllOf(Vec<Term>),
    Repeat {
        term: Box<Term>,
        least: usize,
        most: usize,
        has_commas: bool,
    },
}

/// Each syntax is read when it is first needed.
static RULES: LazyLock<BTreeMap<&str, (&str, OnceLock<Term>)>> = LazyLock::new(|| {
    vocabulary::entries().map(|(name, syntax)| (name, (syntax, OnceLock::new()))).collect()
});

pub fn find(name: &str) -> Option<&'static Term> {
    let (syntax, term) = RULES.get(name)?;
    Some(term.get_or_init(|| combination(&mut syntax.split(' ').peekable(), 0)))
}

/// The keywords of a property at any depth, and its functions, each with its `(`.
pub fn words(property: &str) -> BTreeSet<&'static str> {
    let (mut words, mut seen) = (BTreeSet::new(), BTreeSet::new());
    let mut pending = Vec::from_iter(RULES.get(property));
    while let Some((syntax, _)) = pending.pop() {
        for part in syntax.split(' ') {
            if part.starts_with(char::is_alphabetic) {
                words.insert(part);
            } else if part.starts_with('<') && seen.insert(part) {
                pending.extend(RULES.get(referent(part)));
            }
        }
    }
    words
}

fn referent(part: &str) -> &str {
    part.strip_prefix("<'").and_then(|rest| rest.strip_suffix("'>")).unwrap_or(part)
}

type Parts = Peekable<Split<'static, char>>;
type Join = fn(Vec<Term>) -> Term;

/// From the loosest to the tightest.
const COMBINATORS: [(&str, Join); 3] =
    [("|", Term::OneOf), ("||", Term::SomeOf), ("&&", Term::AllOf)];

fn combination(parts: &mut Parts, level: usize) -> Term {
    let joined = |terms: Vec<Term>, join: Join| match <[Term; 1]>::try_from(terms) {
        Ok([only]) => only,
        Err(terms) => join(terms),
    };
    let Some((mark, join)) = COMBINATORS.get(level) else {
        return joined(std::iter::from_fn(|| term(parts)).collect(), Term::Sequence);
    };
    let mut terms = vec![combination(parts, level + 1)];
    while parts.next_if_eq(mark).is_some() {
        terms.push(combination(parts, level + 1));
    }
    joined(terms, *join)
}

fn term(parts: &mut Parts) -> Option<Term> {
    let part = parts.next_if(|part| !["|", "||", "&&", "]", ")", "']'"].contains(part))?;
    let mut term = if part == "[" || part == "'['" || part.ends_with('(') {
        let inside = combination(parts, 0);
        parts.next();
        if part == "[" { inside } else { Term::Block(part.trim_matches('\''), inside.into()) }
    } else if part.starts_with('<') {
        Term::Reference(referent(part))
    } else {
        Term::Literal(part.trim_matches('\''))
    };
    while let Some(count) = parts.next_if(|part| part.ends_with('}') && part.contains(',')) {
        let (least, most) = count.trim_matches(['#', '{', '}']).split_once(',')?;
        let (least, most) = (least.parse().unwrap_or(0), most.parse().unwrap_or(usize::MAX));
        term = Term::Repeat { term: term.into(), least, most, has_commas: count.starts_with('#') };
    }
    Some(term)
}
