//! Replaces `&` by the selectors that it stands for.

use cssparser::Token;

use crate::Mistake;
use crate::print::{self, Edits};
use crate::selector::is_combinator;
use crate::tree::{self, Node, descendants, list};
use crate::vocabulary::is_among;

/// Pseudo-classes and pseudo-elements that no browser drops a rule for.
const EVERYWHERE: &str = "active after before checked disabled empty enabled first-child \
    first-of-type focus focus-visible focus-within hover invalid is last-child last-of-type link \
    marker not nth-child placeholder root scope selection target valid visited where";

/// What `&` stands for in a block.
pub struct Parent {
    selectors: Vec<Selector>,
    /// A browser drops a rule, with all that is nested in it, for one selector that it does not
    /// know, but `:is()` forgives that selector. So each doubtful one of the rules around this
    /// joins the list, in a form that matches nothing.
    guards: Vec<String>,
}

struct Selector {
    css: String,
    is_compound: bool,
    starts_with_type: bool,
    is_pseudo_element: bool,
    is_known_everywhere: bool,
}

impl Selector {
    fn new(css: String) -> Self {
        let nodes = tree::parse(&css, &mut Vec::new());
        let is_compound = !nodes.iter().any(|node| node.is_spaced || is_combinator(node));
        let starts_with_type =
            nodes.first().is_some_and(|it| it.word().is_some() || it.is('*') || it.is('|'));
        let is_pseudo_element = nodes.windows(2).any(|pair| {
            let is_old = |word: String| is_among(&word, "before after first-line first-letter");
            pair[0].token == Token::Colon
                && (pair[1].token == Token::Colon || pair[1].word().is_some_and(is_old))
        });
        let is_known_everywhere = descendants(&nodes).windows(2).all(|pair| {
            let name = pair[1].word().or(pair[1].function());
            pair[0].token != Token::Colon || name.is_none_or(|name| is_among(&name, EVERYWHERE))
        });
        drop(nodes);
        Self { css, is_compound, starts_with_type, is_pseudo_element, is_known_everywhere }
    }
}

impl Parent {
    pub fn only(selector: String) -> Self {
        Self { selectors: vec![Selector::new(selector)], guards: Vec::new() }
    }

    /// The selector list `nodes`, as it reads outside `outer`.
    pub fn nested(outer: Option<&Self>, nodes: &[Node], mistakes: &mut Vec<Mistake>) -> Self {
        let top = Self::only(":where(:scope)".into());
        let parent = outer.unwrap_or(&top);
        let mut resolve = |selector: &[Node]| {
            let has_combinator = selector.first().is_some_and(is_combinator);
            let is_relative = outer.is_some()
                && (has_combinator || !descendants(selector).iter().any(|node| node.is('&')));
            let mut edits = Edits::new();
            parent.replace(selector, !is_relative, &mut edits, mistakes);
            let own = print::tight(selector, &edits, is_combinator);
            match (is_relative, has_combinator) {
                (false, _) => own,
                (true, false) => parent.at_start() + " " + &own,
                (true, true) => parent.at_start() + &own,
            }
        };
        let selectors: Vec<_> = list(nodes).map(|it| Selector::new(resolve(it))).collect();
        let is_repeated = |it: &Selector| selectors.iter().any(|own| own.css.starts_with(&it.css));
        let doubtful =
            parent.selectors.iter().filter(|it| !it.is_known_everywhere && !is_repeated(it));
        let guards = doubtful.map(|it| format!(":not(*) {}", it.css));
        let guards = parent.guards.iter().cloned().chain(guards).collect();
        Self { selectors, guards }
    }

    /// `:has()` cannot be written inside `:has()`, though `&` can bring it there.
    pub fn can_flatten(&self, nodes: &[Node]) -> bool {
        let holds_parent = |node: &Node| {
            node.function().is_some_and(|name| name == "has")
                && descendants(&node.children).iter().any(|it| it.is('&'))
        };
        !descendants(nodes).into_iter().any(holds_parent)
            || !self.css().to_ascii_lowercase().contains(":has(")
    }

    pub fn css(&self) -> String {
        let all = self.selectors.iter().map(|it| &it.css).chain(&self.guards);
        all.map(String::as_str).collect::<Vec<_>>().join(",")
    }

    fn replace(
        &self,
        nodes: &[Node],
        is_start: bool,
        edits: &mut Edits,
        mistakes: &mut Vec<Mistake>,
    ) {
        for (index, node) in nodes.iter().enumerate() {
            self.replace(&node.children, false, edits, mistakes);
            if !node.is('&') {
                continue;
            }
            let starts_compound = node.is_spaced
                || nodes[..index]
                    .last()
                    .is_none_or(|it| is_combinator(it) || it.token == Token::Comma);
            let name = nodes.get(index + 1).filter(|next| !next.is_spaced && next.word().is_some());
            let css = match (&self.selectors[..], name) {
                (_, Some(name)) => {
                    let message = "`&` cannot be joined to a name; for an element, write `div&`, \
                                   and for a variant, `&.name`";
                    mistakes.push(Mistake::warning(&name.range, message));
                    edits.insert(name.range.start, String::new());
                    print::plain(std::slice::from_ref(name)) + &self.anywhere()
                }
                ([only], _) if is_start && index == 0 => only.css.clone(),
                ([only], _)
                    if only.is_compound
                        && !only.is_pseudo_element
                        && (starts_compound || !only.starts_with_type) =>
                {
                    only.css.clone()
                }
                (all, _) => {
                    if all.iter().all(|it| it.is_pseudo_element) {
                        let message = "`&` cannot stand for a pseudo-element here; move this rule \
                                       out, and end its selector with the pseudo-element";
                        mistakes.push(Mistake::warning(&node.range, message));
                    }
                    self.anywhere()
                }
            };
            edits.insert(node.range.start, css);
        }
    }

    fn at_start(&self) -> String {
        match &self.selectors[..] {
            [only] => only.css.clone(),
            _ => self.anywhere(),
        }
    }

    /// One simple selector that matches as `&` does, with its specificity.
    fn anywhere(&self) -> String {
        let all: Vec<_> = self.selectors.iter().map(|it| it.css.as_str()).collect();
        format!(":is({})", all.join(","))
    }
}
