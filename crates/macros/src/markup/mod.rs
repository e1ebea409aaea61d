//! The syntax of `view!`, read into a tree.
//!
//! Names, generics, tag ends and comments are rstml's, so the syntax is what `leptosfmt` formats.
//! Nesting and attribute values are read here, to keep broken input and to say how to mend it.

mod attributes;
mod nodes;
mod value;

use proc_macro2::TokenStream;
use rstml::atoms::TagGenerics;

pub use self::attributes::parse_attributes;
pub use self::nodes::parse_nodes;
pub use self::value::{Literal, Value, ungrouped};

/// A fragment has no node: its children take its place.
pub enum Node {
    Value(Box<Value>),
    Tag(Box<Tag>),
}

pub struct Tag {
    pub name: Name,
    pub generics: TagGenerics,
    pub attributes: Vec<Attribute>,
    pub children: Vec<Node>,
}

impl Tag {
    pub fn is_component(&self) -> bool {
        let name = &self.name.text;
        name.contains("::")
            || (name.starts_with(char::is_uppercase) && !name.contains(['-', ':', '.']))
    }
}

pub struct Name {
    /// As written, without any `r#`.
    pub text: String,
    pub tokens: TokenStream,
}

impl Name {
    fn new(tokens: TokenStream) -> Self {
        let text = tokens.to_string().replace("r#", "").split_whitespace().collect();
        Self { text, tokens }
    }

    /// The span of the first token.
    pub fn span(&self) -> proc_macro2::Span {
        let first = self.tokens.clone().into_iter().next();
        first.map_or_else(proc_macro2::Span::call_site, |token| token.span())
    }
}

pub enum Attribute {
    Named(Name, Option<Value>),
    Spread(Value),
}

impl Attribute {
    pub fn value(&self) -> Option<&Value> {
        match self {
            Self::Named(_, value) => value.as_ref(),
            Self::Spread(value) => Some(value),
        }
    }

    pub fn is(&self, wanted: &str) -> bool {
        matches!(self, Self::Named(name, _) if name.text == wanted)
    }
}

impl quote::ToTokens for Name {
    fn to_tokens(&self, tokens: &mut TokenStream) {
        self.tokens.to_tokens(tokens);
    }
}

impl std::fmt::Display for Name {
    fn fmt(&self, formatter: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        formatter.write_str(&self.text)
    }
}

impl quote::ToTokens for Node {
    /// The tokens to point at in an error about this node.
    fn to_tokens(&self, tokens: &mut TokenStream) {
        match self {
            Self::Value(value) => value.to_tokens(tokens),
            Self::Tag(tag) => tag.name.to_tokens(tokens),
        }
    }
}
