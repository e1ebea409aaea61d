//! Reads what stands between a tag's name and its end.

use proc_macro2::{Delimiter, Group, Ident, TokenStream, TokenTree};
use quote::ToTokens;
use rstml::node::NodeName;
use syn::ext::IdentExt;
use syn::parse::discouraged::Speculative;
use syn::parse::{ParseStream, Parser};
use syn::{Expr, Token, token};

use super::{Attribute, Name, Value};
use crate::errors::Errors;

pub fn parse_attributes(tokens: TokenStream, errors: &mut Errors) -> Vec<Attribute> {
    let mut attributes = Vec::new();
    let all = |input: ParseStream| {
        while !input.is_empty() {
            attributes.extend(attribute(input, errors)?);
        }
        Ok(())
    };
    if let Err(error) = all.parse2(tokens) {
        errors.push(error);
    }
    attributes
}

fn attribute(input: ParseStream, errors: &mut Errors) -> syn::Result<Option<Attribute>> {
    if input.peek(token::Brace) {
        let group: Group = input.parse()?;
        let attribute = spread(&group).or_else(|| shorthand(&group));
        if attribute.is_none() {
            errors.at(group, "expected `name={value}`, `{name}` or `{..attributes}`");
        }
        return Ok(attribute);
    }
    if !input.peek(Ident::peek_any) {
        let message = if input.peek(Token![,]) {
            "attributes are separated by spaces; remove the comma"
        } else {
            "expected the name of an attribute"
        };
        errors.at(input.parse::<TokenTree>()?, message);
        return Ok(None);
    }
    let name = Name::new(input.parse::<NodeName>()?.into_token_stream());
    if input.parse::<Option<Token![=]>>()?.is_none() {
        return Ok(Some(Attribute::Named(name, None)));
    }
    if input.is_empty() {
        errors.at(&name, format!("`{name}=` needs a value: a literal or an expression"));
        return Ok(None);
    }
    Ok(Some(Attribute::Named(name, Some(value(input)?))))
}

fn spread(group: &Group) -> Option<Attribute> {
    let after_dots = |input: ParseStream| {
        input.parse::<Token![..]>()?;
        input.parse::<TokenStream>()
    };
    let tokens = after_dots.parse2(group.stream()).ok()?;
    Some(Attribute::Spread(Value::from_tokens(tokens)))
}

fn shorthand(group: &Group) -> Option<Attribute> {
    let name: Ident = syn::parse2(group.stream()).ok()?;
    let value = Value::from_tokens(name.to_token_stream());
    Some(Attribute::Named(Name::new(name.into_token_stream()), Some(value)))
}

fn value(input: ParseStream) -> syn::Result<Value> {
    if input.peek(token::Brace) {
        return Ok(Value::from_token(input.parse()?));
    }
    // In `id=name {..rest}` the braces are the next attribute; in `at=Point { x, y }` they are not.
    let short = input.fork();
    if let Ok(expression) = Expr::parse_without_eager_brace(&short)
        && !starts_fields(&expression, &short)
    {
        input.advance_to(&short);
        return Ok(Value::new(expression));
    }
    let long = input.fork();
    if let Ok(expression) = long.parse() {
        input.advance_to(&long);
        return Ok(Value::new(expression));
    }
    Ok(Value::from_tokens(input.parse()?))
}

/// Whether what follows `expression` is the fields of a struct literal.
fn starts_fields(expression: &Expr, rest: ParseStream) -> bool {
    let Some((TokenTree::Group(group), _)) = rest.cursor().token_tree() else {
        return false;
    };
    let ends_in_type = matches!(
        expression.to_token_stream().into_iter().last(),
        Some(TokenTree::Ident(last))
            if last != "None" && last.to_string().starts_with(char::is_uppercase)
    );
    group.delimiter() == Delimiter::Brace
        && spread(&group).is_none()
        && (ends_in_type || shorthand(&group).is_none())
}
