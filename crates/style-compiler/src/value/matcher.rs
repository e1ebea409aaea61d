//! Matches a value against a grammar. It ignores ranges, and a run-time value fits as any type.

use std::collections::{BTreeSet, HashMap};

use cssparser::Token;

use super::grammar::{self, Term};
use super::math;
use crate::tree::Node;

pub fn matches(property: &str, value: &[Node]) -> bool {
    grammar::find(property).is_none_or(|term| Matcher::new(value).takes_all(term))
}

/// The indices at which a match can end.
type Ends = BTreeSet<usize>;

struct Matcher<'n, 'a> {
    nodes: &'n [Node<'a>],
    known: HashMap<(&'static str, usize), Ends>,
}

impl<'n, 'a> Matcher<'n, 'a> {
    fn new(nodes: &'n [Node<'a>]) -> Self {
        Self { nodes, known: HashMap::new() }
    }

    fn takes_all(&mut self, term: &Term) -> bool {
        self.ends(term, 0).contains(&self.nodes.len())
    }

    fn ends(&mut self, term: &Term, start: usize) -> Ends {
        let node = self.nodes.get(start);
        let one = |fits: bool| Ends::from_iter(fits.then_some(start + 1));
        match term {
            Term::Literal(",") if !self.is_comma(start) => {
                // A comma is left out beside a part that is.
                let is_spare = start == 0 || node.is_none() || self.is_comma(start - 1);
                Ends::from_iter(is_spare.then_some(start))
            }
            Term::Literal(",") => Ends::from([start, start + 1]),
            Term::Literal(text) => one(node.is_some_and(|node| is_literal(node, text))),
            Term::Block(opening, inside) => one(node.is_some_and(|node| {
                node.written.eq_ignore_ascii_case(opening)
                    && Matcher::new(&node.children).takes_all(inside)
            })),
            Term::Reference("<any-value>" | "<declaration-value>") => {
                (start + 1..=self.nodes.len()).collect()
            }
            Term::Reference(name) => match grammar::find(name) {
                Some(term) => self.reference(name, term, start),
                None => one(node.is_some_and(|node| is_token(node, name))),
            },
            Term::Sequence(terms) => {
                terms.iter().fold(Ends::from([start]), |starts, term| self.after(term, starts))
            }
            Term::OneOf(terms) => terms.iter().flat_map(|term| self.ends(term, start)).collect(),
            Term::SomeOf(terms) => self.in_any_order(terms, start, 1),
            Term::AllOf(terms) => self.in_any_order(terms, start, terms.len()),
            Term::Repeat { term, least, most, has_commas } => {
                let mut ends = Ends::from_iter((*least == 0).then_some(start));
                let mut starts = Ends::from([start]);
                for count in 1..=*most {
                    starts = self.after(term, starts);
                    if count >= *least {
                        starts.retain(|end| ends.insert(*end) || count == 1);
                    }
                    if *has_commas {
                        starts = starts
                            .iter()
                            .filter(|at| self.is_comma(**at))
                            .map(|at| at + 1)
                            .collect();
                    }
                    if starts.is_empty() {
                        break;
                    }
                }
                ends
            }
        }
    }

    fn is_comma(&self, index: usize) -> bool {
        self.nodes.get(index).is_some_and(|node| node.token == Token::Comma)
    }

    fn after(&mut self, term: &Term, starts: Ends) -> Ends {
        starts.into_iter().flat_map(|start| self.ends(term, start)).collect()
    }

    fn reference(&mut self, name: &'static str, term: &Term, start: usize) -> Ends {
        if let Some(ends) = self.known.get(&(name, start)) {
            return ends.clone();
        }
        // A rule that starts with itself finds this, and ends.
        self.known.insert((name, start), Ends::new());
        let ends = self.ends(term, start);
        self.known.insert((name, start), ends.clone());
        ends
    }

    /// Matches at least `least` of the terms, each once.
    fn in_any_order(&mut self, terms: &[Term], start: usize, least: usize) -> Ends {
        let (mut seen, mut pending) = (BTreeSet::new(), vec![(0_u64, start)]);
        while let Some((used, at)) = pending.pop() {
            for (index, term) in
                terms.iter().enumerate().filter(|(index, _)| used >> index & 1 == 0)
            {
                let states = self.ends(term, at).into_iter().map(|end| (used | 1 << index, end));
                pending.extend(states.filter(|state| seen.insert(*state)));
            }
        }
        let complete = seen.into_iter().filter(|(used, _)| used.count_ones() as usize >= least);
        complete.map(|(_, end)| end).collect()
    }
}

fn is_literal(node: &Node, text: &str) -> bool {
    node.is_word(text)
        || node.written.eq_ignore_ascii_case(text)
        || (node.is_value() && text.starts_with(|first: char| first.is_ascii_digit()))
}

/// The types that the specifications define in prose.
fn is_token(node: &Node, kind: &str) -> bool {
    match (kind, &node.token) {
        ("<custom-ident>" | "<ident>", token) => matches!(token, Token::Ident(_)),
        ("<dashed-ident>" | "<custom-property-name>", token) => {
            matches!(token, Token::Ident(name) if name.starts_with("--"))
        }
        ("<any-token>", _) => true,
        _ if node.is_value() => true,
        ("<string>", token) => matches!(token, Token::QuotedString(_)),
        ("<url>", Token::UnquotedUrl(_)) => true,
        ("<url>", _) => node.function().is_some_and(|name| name == "url" || name == "src"),
        ("<hex-color>", Token::Hash(digits) | Token::IDHash(digits)) => {
            matches!(digits.len(), 3 | 4 | 6 | 8) && digits.bytes().all(|it| it.is_ascii_hexdigit())
        }
        ("<hex-color>", _) => false,
        _ => math::is_quantity(node, kind),
    }
}
