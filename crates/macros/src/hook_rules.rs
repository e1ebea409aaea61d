//! Hooks find their state by the order of their calls, so every render must make the same calls.

use proc_macro2::{Delimiter, Group, Ident, TokenStream, TokenTree};
use syn::parse::{ParseStream, Parser};
use syn::punctuated::Punctuated;
use syn::visit::{self, Visit};
use syn::{Attribute, BinOp, Block, Expr, Item, LocalInit, Macro, Token};

use crate::errors::Errors;
use crate::markup::{self, Node};

/// Methods whose last argument is a function. Elsewhere `use_cache` may be a plain variable.
const HIGHER_ORDER: &str = "and_then filter_map flat_map for_each get_or_insert_with map map_or \
    map_or_else or_else then unwrap_or_else";

pub fn check_name(name: &Ident, errors: &mut Errors) {
    if !is_hook(name) {
        errors.at(
            name,
            format!(
                "a hook's name starts with `use_`, which is how its calls are checked; \
                 rename it to `use_{name}`"
            ),
        );
    }
}

/// A body that does not parse is left to the compiler, which has the better message.
pub fn check_body(body: &Group, errors: &mut Errors) {
    let statements = |input: ParseStream| {
        input.call(Attribute::parse_inner)?;
        Block::parse_within(input)
    };
    let mut checker = Checker { errors, inside: None, after: None };
    for statement in &statements.parse2(body.stream()).unwrap_or_default() {
        checker.visit_stmt(statement);
    }
}

fn is_hook(name: &Ident) -> bool {
    name.to_string().starts_with("use_")
}

/// Why the code being read may not run exactly once in each render.
#[derive(Clone, Copy, PartialEq)]
enum Hazard {
    Condition,
    ShortCircuit,
    Loop,
    Closure,
    Async,
    PlainFunction,
    Return,
    Try,
    Break,
}

impl Hazard {
    fn place_and_fix(self) -> (&'static str, &'static str) {
        match self {
            Self::Condition => (
                "under a condition",
                "call it before the condition, or move this branch into its own component",
            ),
            Self::ShortCircuit => {
                ("on the right of `&&` or `||`", "call it first and keep its result in a variable")
            }
            Self::Loop => {
                ("in a loop", "move the loop's body into a component, and render one for each item")
            }
            Self::Closure => (
                "in a closure",
                "call it before the closure, or move the closure's body into its own component",
            ),
            Self::Async => {
                ("in an `async` block", "call it before the block and move its result in")
            }
            Self::PlainFunction => (
                "in a plain function",
                "mark the function `#[hook]` and name it `use_...`, or mark it `#[component]`",
            ),
            Self::Return => (
                "after an early return",
                "call it before the return, or move the rest into its own component",
            ),
            Self::Try => (
                "after a `?`, which may return early",
                "call it before the `?`, or move the rest into its own component",
            ),
            Self::Break => ("after a `break`", "call it before the `break`"),
        }
    }
}

struct Checker<'a> {
    errors: &'a mut Errors,
    inside: Option<Hazard>,
    after: Option<Hazard>,
}

impl Checker<'_> {
    fn call(&mut self, name: &Ident) {
        if let Some(hazard) = self.inside.or(self.after).filter(|_| is_hook(name)) {
            let (place, fix) = hazard.place_and_fix();
            self.errors.at(
                name,
                format!(
                    "the hook `{name}` is called {place}, but every render must call the same \
                     hooks in the same order\nhelp: {fix}"
                ),
            );
        }
    }

    fn call_path(&mut self, function: &Expr) {
        if let Expr::Path(function) = markup::ungrouped(function)
            && let Some(last) = function.path.segments.last()
        {
            self.call(&last.ident);
        }
    }

    fn within(&mut self, hazard: Hazard, read: impl FnOnce(&mut Self)) {
        let (inside, after) = (self.inside.replace(hazard), self.after);
        read(self);
        self.inside = inside;
        // These have exits of their own, which do not leave the component.
        if matches!(hazard, Hazard::Closure | Hazard::Async | Hazard::PlainFunction) {
            self.after = after;
        }
    }

    fn exit(&mut self, hazard: Hazard) {
        if matches!(self.after, None | Some(Hazard::Break)) {
            self.after = Some(hazard);
        }
    }

    fn value(&mut self, value: &markup::Value) {
        if let Some(expression) = &value.expression {
            self.visit_expr(expression);
        }
    }

    fn attributes(&mut self, attributes: &[markup::Attribute]) {
        for value in attributes.iter().filter_map(markup::Attribute::value) {
            self.value(value);
        }
    }

    fn nodes(&mut self, nodes: &[Node]) {
        for node in nodes {
            match node {
                Node::Value(value) => self.value(value),
                Node::Tag(tag) => {
                    self.attributes(&tag.attributes);
                    self.nodes(&tag.children);
                }
            }
        }
    }

    /// Finds calls in the input of a macro whose syntax is its own.
    fn tokens(&mut self, tokens: TokenStream) {
        let mut previous = None;
        for token in tokens {
            if let TokenTree::Group(group) = &token {
                self.tokens(group.stream());
                if let (Some(TokenTree::Ident(name)), Delimiter::Parenthesis) =
                    (&previous, group.delimiter())
                {
                    self.call(name);
                }
            }
            let is_member =
                matches!(&previous, Some(TokenTree::Punct(dot)) if dot.as_char() == '.');
            previous = (!is_member).then_some(token);
        }
    }
}

impl Visit<'_> for Checker<'_> {
    fn visit_expr(&mut self, expression: &Expr) {
        let parts = |this: &mut Self| visit::visit_expr(this, expression);
        let after = self.after;
        match expression {
            Expr::Call(call) => {
                parts(self);
                self.call_path(&call.func);
            }
            Expr::MethodCall(call) => {
                parts(self);
                if HIGHER_ORDER.split(' ').any(|name| call.method == name)
                    && let Some(function) = call.args.last()
                {
                    self.within(Hazard::Closure, |this| this.call_path(function));
                }
            }
            Expr::If(branch) => {
                self.visit_expr(&branch.cond);
                self.within(Hazard::Condition, |this| {
                    this.visit_block(&branch.then_branch);
                    if let Some((_, otherwise)) = &branch.else_branch {
                        this.visit_expr(otherwise);
                    }
                });
            }
            Expr::Match(choice) => {
                self.visit_expr(&choice.expr);
                self.within(Hazard::Condition, |this| {
                    choice.arms.iter().for_each(|arm| this.visit_arm(arm));
                });
            }
            Expr::Binary(binary) if matches!(binary.op, BinOp::And(_) | BinOp::Or(_)) => {
                self.visit_expr(&binary.left);
                self.within(Hazard::ShortCircuit, |this| this.visit_expr(&binary.right));
            }
            Expr::ForLoop(each) => {
                self.visit_expr(&each.expr);
                self.within(Hazard::Loop, |this| this.visit_block(&each.body));
            }
            Expr::While(_) | Expr::Loop(_) => self.within(Hazard::Loop, parts),
            Expr::Closure(_) => self.within(Hazard::Closure, parts),
            Expr::Async(_) => self.within(Hazard::Async, parts),
            _ => parts(self),
        }
        match expression {
            Expr::Return(_) => self.exit(Hazard::Return),
            Expr::Try(_) => self.exit(Hazard::Try),
            Expr::Break(jump) if jump.label.is_some() => self.exit(Hazard::Break),
            // Any `break` that this block holds has landed by its end. One out of a loop is taken
            // to land at the end of the outermost loop.
            Expr::Block(syn::ExprBlock { label: Some(_), .. })
            | Expr::ForLoop(syn::ExprForLoop { label: Some(_), .. })
            | Expr::While(syn::ExprWhile { label: Some(_), .. })
            | Expr::Loop(syn::ExprLoop { label: Some(_), .. })
                if self.after == Some(Hazard::Break) =>
            {
                self.after = after;
            }
            _ => {}
        }
    }

    fn visit_local_init(&mut self, init: &LocalInit) {
        self.visit_expr(&init.expr);
        if let Some((_, otherwise)) = &init.diverge {
            self.within(Hazard::Condition, |this| this.visit_expr(otherwise));
        }
    }

    fn visit_item(&mut self, item: &Item) {
        let is_checked = |attribute: &Attribute| {
            let name = attribute.path().segments.last();
            name.is_some_and(|name| name.ident == "hook" || name.ident == "component")
        };
        if let Item::Fn(function) = item
            && !function.attrs.iter().any(is_checked)
        {
            self.within(Hazard::PlainFunction, |this| this.visit_block(&function.block));
        }
    }

    fn visit_macro(&mut self, call: &Macro) {
        let name = call.path.segments.last().map(|last| last.ident.to_string());
        let tokens = call.tokens.clone();
        // Mistakes in markup are reported when its own macro expands.
        let ignored = &mut Errors::default();
        match name.as_deref() {
            Some("view") => self.nodes(&markup::parse_nodes(tokens, ignored)),
            Some("attributes") => self.attributes(&markup::parse_attributes(tokens, ignored)),
            _ => match call.parse_body_with(Punctuated::<Expr, Token![,]>::parse_terminated) {
                Ok(arguments) => arguments.iter().for_each(|argument| self.visit_expr(argument)),
                Err(_) => self.tokens(tokens),
            },
        }
        // The error crates' well-known spellings of `return Err(..)`.
        if matches!(name.as_deref(), Some("bail" | "ensure")) {
            self.exit(Hazard::Return);
        }
    }
}
