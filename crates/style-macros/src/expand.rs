//! Expands `css!` and `global_css!`.

use proc_macro2::{Span, TokenStream};
use quote::{quote, quote_spanned};

use crate::compile::{Compiled, compile};
use crate::declaration::Place;
use crate::sheet::{self, Kind};
use crate::source::Source;

pub struct Analysis {
    pub compiled: Compiled,
    pub values: Vec<(TokenStream, Place, Span)>,
    pub errors: Vec<syn::Error>,
}

pub fn analyse(input: TokenStream, kind: Kind) -> Analysis {
    let source = Source::new(input);
    let mut sheet = sheet::read(&source.text, kind);
    let mut values = Vec::new();
    for (range, place) in sheet.values {
        match source.value(&range) {
            Ok(value) => values.push((value, place, source.span(range.end - 1))),
            Err(mistake) => sheet.mistakes.push(mistake),
        }
    }
    let mut errors: Vec<_> = sheet.mistakes.into_iter().map(|it| source.error(it)).collect();
    let compiled = compile(&sheet.css).unwrap_or_else(|message| {
        if errors.is_empty() {
            errors.push(syn::Error::new(source.span(0), format!("invalid CSS: {message}")));
        }
        Compiled::default()
    });
    Analysis { compiled, values, errors }
}

/// A mistake does not stop the expansion, so that it causes no further errors around it.
pub fn rule(input: TokenStream, kind: Kind) -> TokenStream {
    let Analysis { compiled: Compiled { hash, name, css }, values, errors } = analyse(input, kind);
    let private = quote!(::hence::style::__private);
    let rule = quote!(&#private::Rule { hash: #hash, name: #name, css: #css });
    let pairs = values.iter().enumerate().map(|(index, (value, place, span))| {
        let token = format!(":--{name}-{index}");
        let borrowed = quote_spanned!(Span::call_site().located_at(*span)=> &(#value));
        quote!((#token, #private::value::<#private::Place<#(#place),*>>(#borrowed)))
    });
    let expression = match kind {
        Kind::Global => quote!(#private::global(#rule)),
        Kind::Class if values.is_empty() => quote!(#private::class(#rule)),
        Kind::Class => quote!(#private::style(#rule, [#(#pairs),*])),
    };
    if errors.is_empty() {
        return expression;
    }
    let errors = errors.into_iter().map(syn::Error::into_compile_error);
    quote!({ #(#errors;)* #expression })
}
