//! A Rust expression inside markup.

use proc_macro2::{Delimiter, Group, TokenStream, TokenTree};
use quote::ToTokens;
use syn::{Expr, Lit, Stmt, UnOp};

pub struct Value {
    tokens: TokenStream,
    /// `None` while it is half typed. The compiler then reports on the tokens.
    pub expression: Option<Expr>,
}

pub enum Literal {
    Text(String),
    /// A number or a character, as the text it stands for.
    Other(String),
    Bool(bool),
}

impl Value {
    /// Drops the parentheses or braces that only markup needed, which lints would call unused and
    /// which would end the life of temporaries.
    pub fn new(expression: Expr) -> Self {
        match expression {
            Expr::Paren(inner) => Self::new(*inner.expr),
            Expr::Group(inner) => Self::new(*inner.expr),
            Expr::Block(block) if block.label.is_none() && block.attrs.is_empty() => {
                match &block.block.stmts[..] {
                    [Stmt::Expr(only, None)] => Self::new(only.clone()),
                    _ => Self::whole(Expr::Block(block)),
                }
            }
            _ => Self::whole(expression),
        }
    }

    fn whole(expression: Expr) -> Self {
        Self { tokens: expression.to_token_stream(), expression: Some(expression) }
    }

    pub fn from_token(token: TokenTree) -> Self {
        let tokens = token.to_token_stream();
        let content = match token {
            TokenTree::Group(group) => group.stream(),
            _ => tokens.clone(),
        };
        match syn::parse2(content).or_else(|_| syn::parse2(tokens.clone())) {
            Ok(expression) => Self::new(expression),
            Err(_) => Self { tokens, expression: None },
        }
    }

    pub fn from_tokens(tokens: TokenStream) -> Self {
        Self::from_token(Group::new(Delimiter::Brace, tokens).into())
    }

    pub fn literal(&self) -> Option<Literal> {
        let (sign, literal) = match self.expression.as_ref()? {
            Expr::Lit(literal) => ("", &literal.lit),
            Expr::Unary(unary) => match (&unary.op, &*unary.expr) {
                (UnOp::Neg(_), Expr::Lit(literal)) => ("-", &literal.lit),
                _ => return None,
            },
            _ => return None,
        };
        Some(match (sign, literal) {
            (_, Lit::Int(number)) => Literal::Other(format!("{sign}{}", number.base10_digits())),
            (_, Lit::Float(number)) => Literal::Other(format!("{sign}{}", number.base10_digits())),
            ("", Lit::Str(text)) => Literal::Text(text.value()),
            ("", Lit::Char(letter)) => Literal::Other(letter.value().into()),
            ("", Lit::Bool(flag)) => Literal::Bool(flag.value),
            _ => return None,
        })
    }

    pub fn text(&self) -> Option<String> {
        match self.literal()? {
            Literal::Text(text) => Some(text),
            _ => None,
        }
    }

    /// How many arguments it takes, if it is a closure or a block that ends in one.
    pub fn closure_arity(&self) -> Option<usize> {
        let mut expression = self.expression.as_ref()?;
        loop {
            match ungrouped(expression) {
                Expr::Closure(closure) => return Some(closure.inputs.len()),
                Expr::Block(block) => match block.block.stmts.last()? {
                    Stmt::Expr(tail, None) => expression = tail,
                    _ => return None,
                },
                _ => return None,
            }
        }
    }
}

impl ToTokens for Value {
    fn to_tokens(&self, tokens: &mut TokenStream) {
        self.tokens.to_tokens(tokens);
    }
}

/// Looks through the invisible group around a `macro_rules!` argument.
pub fn ungrouped(expression: &Expr) -> &Expr {
    match expression {
        Expr::Group(group) => ungrouped(&group.expr),
        _ => expression,
    }
}
