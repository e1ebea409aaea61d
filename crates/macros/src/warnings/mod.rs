//! Markup that compiles, but that a browser would ignore.
//!
//! On stable Rust a macro cannot warn, so each warning is the use of a deprecated field whose note
//! is the message. `tests/browser/markup-names.test.js` keeps the tables in this folder current.

mod aria;
mod element;
mod style;

use proc_macro2::{Delimiter, Group, Ident, Span, TokenStream};
use quote::{ToTokens, quote};
use syn::{Expr, Stmt};

use crate::markup::{Attribute, Literal, Name, Node, Value, ungrouped};

#[derive(Default)]
pub struct Warnings(Vec<TokenStream>);

impl Warnings {
    pub fn of_nodes(nodes: &[Node]) -> Self {
        let mut warnings = Self::default();
        warnings.nodes(nodes);
        warnings
    }

    pub fn of_attributes(attributes: &[Attribute]) -> Self {
        let mut warnings = Self::default();
        warnings.attributes(attributes, true);
        warnings
    }

    pub fn before(self, expression: TokenStream) -> TokenStream {
        let warnings = self.0;
        if warnings.is_empty() { expression } else { quote!({ #(#warnings)* #expression }) }
    }

    fn nodes(&mut self, nodes: &[Node]) {
        for node in nodes {
            if let Node::Tag(tag) = node {
                self.attributes(&tag.attributes, !tag.is_component());
                for (name, problem) in element::check(tag) {
                    self.at(name, Some(problem.into()));
                }
                self.nodes(&tag.children);
            }
        }
    }

    fn attributes(&mut self, attributes: &[Attribute], is_element: bool) {
        for attribute in attributes {
            if let Attribute::Named(name, value) = attribute {
                self.attribute(name, value.as_ref(), is_element);
            }
        }
    }

    fn attribute(&mut self, name: &Name, value: Option<&Value>, is_element: bool) {
        let (problem, check_value): (_, fn(&str, &str) -> _) = match name.text.as_str() {
            text if text.starts_with("style:") => (style::check_name(text), style::check_value),
            text if text.starts_with("aria-") => (aria::check_name(text), aria::check_value),
            // A component's `role` may be a prop of its own, such as a user's.
            "role" if is_element => (None, |_, roles| aria::check_roles(roles)),
            _ => return,
        };
        self.at(name, problem);
        let Some(value) = value else { return self.at(name, check_value(&name.text, "true")) };
        for outcome in value.expression.iter().flat_map(outcomes) {
            let problem = match Value::new(outcome.clone()).literal() {
                Some(Literal::Text(text) | Literal::Other(text)) => check_value(&name.text, &text),
                Some(Literal::Bool(flag)) => check_value(&name.text, &flag.to_string()),
                None => style::check_expression(&name.text, outcome),
            };
            self.at(outcome, problem);
        }
    }

    fn at(&mut self, tokens: impl ToTokens, message: Option<String>) {
        let Some(message) = message else { return };
        let spans: Vec<_> = tokens.into_token_stream().into_iter().map(|it| it.span()).collect();
        let span = |span: Option<&Span>| span.copied().unwrap_or_else(Span::call_site);
        // The compiler underlines from the field's name to its value, which joins the two spans.
        let field = Ident::new("attribute", span(spans.first()));
        let mut unit = Group::new(Delimiter::Parenthesis, TokenStream::new());
        unit.set_span(span(spans.last()));
        self.0.push(quote!({
            struct Markup {
                #[deprecated = #message]
                attribute: (),
            }
            let _ = Markup { #field: #unit };
        }));
    }
}

/// What may be the value: the branches of a condition, and the content of `Some`.
fn outcomes(expression: &Expr) -> Vec<&Expr> {
    fn of_block(block: &syn::Block) -> Vec<&Expr> {
        match block.stmts.last() {
            Some(Stmt::Expr(tail, None)) => outcomes(tail),
            _ => Vec::new(),
        }
    }

    match ungrouped(expression) {
        Expr::Paren(inner) => outcomes(&inner.expr),
        Expr::Block(block) => of_block(&block.block),
        Expr::If(choice) => {
            let otherwise = choice.else_branch.iter().flat_map(|(_, branch)| outcomes(branch));
            of_block(&choice.then_branch).into_iter().chain(otherwise).collect()
        }
        Expr::Match(choice) => choice.arms.iter().flat_map(|arm| outcomes(&arm.body)).collect(),
        Expr::Call(call) if matches!(&*call.func, Expr::Path(it) if it.path.is_ident("Some")) => {
            call.args.iter().flat_map(outcomes).collect()
        }
        Expr::MethodCall(call) if call.method == "then_some" => {
            call.args.iter().flat_map(outcomes).collect()
        }
        other => vec![other],
    }
}

/// Each line of a table has a name, and after a space what is known of it.
fn rows(table: &'static str) -> impl Iterator<Item = (&'static str, &'static str)> {
    table.lines().map(|line| line.split_once(' ').unwrap_or((line, "")))
}

fn names(table: &'static str) -> impl Iterator<Item = &'static str> {
    rows(table).map(|(name, _)| name)
}

/// Browsers read all these names in any case.
fn look_up(table: &'static str, name: &str) -> Option<&'static str> {
    rows(table).find(|(known, _)| known.eq_ignore_ascii_case(name)).map(|(_, facts)| facts)
}
