//! `intl!` and its two other forms.

use hence_intl_syntax::arguments::{self, Kind};
use hence_intl_syntax::message;
use hence_intl_syntax::source::Declaration;
use proc_macro2::TokenStream;
use quote::{quote, quote_spanned};
use syn::spanned::Spanned;
use syn::{Error, Expr, LitStr, Result};

#[derive(Clone, Copy, PartialEq)]
pub enum Form {
    Message,
    String,
    Element,
}

pub fn expand(input: TokenStream, form: Form) -> Result<TokenStream> {
    let Declaration { is_draft, message, id, arguments: given, .. } = syn::parse2(input)?;
    let text = message.value();
    let refuse = |cause: String| Error::new(message.span(), cause);
    let parts = message::parse(&text).map_err(|error| refuse(error.describe(&text)))?;
    let wanted = arguments::of(&parts).map_err(refuse)?;

    let mut errors = Vec::new();
    let mut values = Vec::new();
    for (index, (name, value)) in given.iter().enumerate() {
        let word = name.value();
        match wanted.iter().find(|it| it.0 == word) {
            _ if given[..index].iter().any(|it| it.0.value() == word) => {
                errors.push(Error::new(name.span(), format!("`{word}` is given twice")));
            }
            Some(&(_, kind)) => values.push(convert(name, value, kind, form)),
            None => errors.push(Error::new(name.span(), unknown(&word, &wanted))),
        }
    }
    for &(name, kind) in &wanted {
        if kind == Kind::Tag && form == Form::String {
            errors.push(refuse(format!(
                "a `String` cannot hold the tag <{name}>: use `intl_element!`, or quote it as '<{name}>'"
            )));
        } else if !given.iter().any(|it| it.0.value() == name) {
            errors.push(refuse(missing(name, kind)));
        }
    }
    let mut errors = errors.into_iter();
    if let Some(mut first) = errors.next() {
        first.extend(errors);
        return Err(first);
    }

    let private = quote!(::hence::intl::__private);
    let text = quote!(&#private::Text { id: #id, source: #message, is_draft: #is_draft });
    let message = match values.is_empty() {
        true => quote!(#private::constant(#text)),
        false => quote!(#private::message(#text, [#(#values),*])),
    };
    Ok(match form {
        Form::Message => message,
        Form::String => quote!(#private::string(#message)),
        Form::Element => quote!(::hence::Element::from(#message)),
    })
}

/// A call whose bound rejects a value of the wrong type, at that value.
fn convert(name: &LitStr, value: &Expr, kind: Kind, form: Form) -> TokenStream {
    let span = value.span();
    let converted = match kind {
        Kind::Shown if form == Form::Element => quote_spanned!(span=> content(&(#value))),
        Kind::Shown | Kind::Choice => quote_spanned!(span=> text(&(#value))),
        Kind::Number => quote_spanned!(span=> number(&(#value))),
        Kind::Date => quote_spanned!(span=> date(#value)),
        Kind::Tag => quote_spanned!(span=> tag(#value)),
    };
    quote_spanned!(span=> (#name, ::hence::intl::__private::#converted))
}

fn unknown(name: &str, wanted: &[(&str, Kind)]) -> String {
    let names: Vec<_> = wanted.iter().map(|it| format!("`{}`", it.0)).collect();
    let advice = match name {
        "id" | "description" => format!("for the message's own {name}, write `{name}: \"...\"`"),
        _ if names.is_empty() => "it takes none".into(),
        _ => format!("it takes {}", names.join(", ")),
    };
    format!("the message has no argument `{name}`; {advice}")
}

fn missing(name: &str, kind: Kind) -> String {
    let is_word = !name.starts_with(|it: char| it.is_ascii_digit()) && !name.contains(['-', '.']);
    let key = if is_word { name.into() } else { format!("{name:?}") };
    let value = if kind == Kind::Tag { "|content| view! { ... }" } else { "..." };
    format!("the argument `{name}` is missing: add `{key} = {value}`")
}
