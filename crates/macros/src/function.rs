//! What `#[component]` and `#[hook]` share: reading the function and checking its hooks.

use proc_macro2::{Delimiter, Group, TokenStream};
use quote::{ToTokens, quote};
use syn::parse::{Parse, ParseStream};
use syn::{Attribute, Signature, Visibility};

use crate::errors::Errors;
use crate::hook_rules;

/// A function whose body stays as tokens, so that a half-typed one still expands.
pub struct Function {
    pub attributes: Vec<Attribute>,
    pub visibility: Visibility,
    pub signature: Signature,
    pub body: Group,
}

impl Parse for Function {
    fn parse(input: ParseStream) -> syn::Result<Self> {
        let attributes = input.call(Attribute::parse_outer)?;
        let visibility = input.parse()?;
        let signature = input.parse()?;
        // A `$body:block` from `macro_rules!` arrives in a group without delimiters.
        let body = input.step(|cursor| {
            let (content, span, rest) = cursor
                .group(Delimiter::Brace)
                .ok_or_else(|| cursor.error("expected the function's body"))?;
            let mut body = Group::new(Delimiter::Brace, content.token_stream());
            body.set_span(span.join());
            Ok((body, rest))
        })?;
        Ok(Self { attributes, visibility, signature, body })
    }
}

impl ToTokens for Function {
    fn to_tokens(&self, tokens: &mut TokenStream) {
        let Self { attributes, visibility, signature, body } = self;
        tokens.extend(quote!(#(#attributes)* #visibility #signature #body));
    }
}

pub fn expand(
    kind: &str,
    arguments: TokenStream,
    item: TokenStream,
    rewrite: impl FnOnce(Function, &mut Errors) -> TokenStream,
) -> TokenStream {
    let mut errors = Errors::default();
    if !arguments.is_empty() {
        errors.at(arguments, format!("`#[{kind}]` takes no arguments"));
    }
    let function = match syn::parse2::<Function>(item.clone()) {
        Ok(function) => function,
        Err(error) => {
            let message = format!("`#[{kind}]` goes on a function: {error}");
            errors.push(syn::Error::new(error.span(), message));
            return errors.before_items(item);
        }
    };
    if let Some(keyword) = function.signature.asyncness {
        errors.at(
            keyword,
            format!(
                "a {kind} cannot be `async`, since a render runs to its end at once; \
                 start the future from an effect or a reducer"
            ),
        );
    }
    hook_rules::check_body(&function.body, &mut errors);
    let items = rewrite(function, &mut errors);
    errors.before_items(items)
}
