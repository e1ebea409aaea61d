//! The arguments of `schema!`.

use proc_macro2::{Ident, TokenStream};
use syn::parse::{Parse, ParseStream, Parser};
use syn::punctuated::Punctuated;
use syn::{LitBool, LitStr, Token, braced, bracketed, parenthesized, token};

use crate::mistake::suggestion;
use crate::source::Source;

const SETTINGS: [&str; 6] =
    ["server", "client", "scalars", "persisted", "exhaustive_mutations", "only_used"];

/// It holds no tokens, which do not outlive the macro call that they came from.
#[derive(Clone, Default, PartialEq)]
pub struct Config {
    pub server: Vec<Input>,
    pub client: Vec<Input>,
    /// The scalars whose values must parse.
    pub checked_scalars: Vec<String>,
    pub persisted: Option<String>,
    pub exhaustive_mutations: bool,
    pub only_used: bool,
}

/// A part of the schema.
#[derive(Clone, PartialEq)]
pub enum Input {
    File(String),
    Inline(String),
}

pub struct Scalar {
    pub name: Ident,
    pub mapping: Mapping,
}

pub enum Mapping {
    Type(syn::Type),
    Parsed(syn::Type),
    Opaque,
}

impl Config {
    pub fn parse(tokens: TokenStream) -> syn::Result<(Self, Vec<Scalar>)> {
        Self::read.parse2(tokens)
    }

    fn read(input: ParseStream) -> syn::Result<(Self, Vec<Scalar>)> {
        let (mut config, mut scalars, mut seen) = (Self::default(), Vec::new(), Vec::new());
        while !input.is_empty() {
            let is_short = seen.is_empty() && input.peek(LitStr);
            let key = if is_short { Ident::new("server", input.span()) } else { input.parse()? };
            if !is_short {
                input.parse::<Token![=]>()?;
            }
            if seen.contains(&key) {
                return Err(syn::Error::new(key.span(), format!("`{key}` is set twice")));
            }
            match key.to_string().as_str() {
                "server" => config.server = inputs(input)?,
                "client" => config.client = inputs(input)?,
                "scalars" => {
                    let list;
                    braced!(list in input);
                    scalars.extend(Punctuated::<Scalar, Token![,]>::parse_terminated(&list)?);
                }
                "persisted" => config.persisted = Some(input.parse::<LitStr>()?.value()),
                "exhaustive_mutations" => {
                    config.exhaustive_mutations = input.parse::<LitBool>()?.value;
                }
                "only_used" => config.only_used = input.parse::<LitBool>()?.value,
                other => {
                    let (all, hint) = (SETTINGS.join("`, `"), suggestion(other, SETTINGS));
                    let message = format!("`{other}` is none of the settings `{all}`{hint}");
                    return Err(syn::Error::new(key.span(), message));
                }
            }
            seen.push(key);
            if !input.is_empty() {
                input.parse::<Token![,]>()?;
            }
        }
        let checked = scalars.iter().filter(|scalar| !matches!(scalar.mapping, Mapping::Opaque));
        config.checked_scalars = checked.map(Scalar::graphql_name).collect();
        if config.server.is_empty() {
            config.server.push(Input::File("schema.graphql".into()));
        }
        Ok((config, scalars))
    }
}

fn inputs(input: ParseStream) -> syn::Result<Vec<Input>> {
    if !input.peek(token::Bracket) {
        return Ok(vec![input.parse()?]);
    }
    let list;
    bracketed!(list in input);
    Ok(Punctuated::<Input, Token![,]>::parse_terminated(&list)?.into_iter().collect())
}

impl Parse for Input {
    fn parse(input: ParseStream) -> syn::Result<Self> {
        if input.peek(LitStr) {
            return Ok(Self::File(input.parse::<LitStr>()?.value()));
        }
        if !input.peek(token::Brace) {
            return Err(input.error("expected a path in quotes, or SDL in braces"));
        }
        let sdl;
        braced!(sdl in input);
        Ok(Self::Inline(Source::new(sdl.parse()?)?.text))
    }
}

impl Scalar {
    pub fn graphql_name(&self) -> String {
        self.name.to_string().trim_start_matches("r#").to_owned()
    }
}

impl Parse for Scalar {
    fn parse(input: ParseStream) -> syn::Result<Self> {
        syn::custom_keyword!(opaque);
        syn::custom_keyword!(parsed);
        let name = input.parse()?;
        input.parse::<Token![:]>()?;
        let mapping = if input.peek(opaque) && !input.peek2(Token![::]) {
            input.parse::<opaque>()?;
            Mapping::Opaque
        } else if input.peek(parsed) && input.peek2(token::Paren) {
            input.parse::<parsed>()?;
            let inner;
            parenthesized!(inner in input);
            Mapping::Parsed(inner.parse()?)
        } else {
            Mapping::Type(input.parse()?)
        };
        Ok(Self { name, mapping })
    }
}
