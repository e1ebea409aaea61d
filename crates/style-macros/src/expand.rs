//! Expands `css!` and `global_css!`.

use hence_style_compiler::{Compiled, Kind, Place, compile};
use proc_macro2::{Span, TokenStream};
use quote::{quote, quote_spanned};

use crate::source::Source;

pub struct Analysis {
    pub compiled: Compiled,
    pub values: Vec<(TokenStream, Place, Span)>,
    pub errors: Vec<syn::Error>,
    pub warnings: Vec<syn::Error>,
}

pub fn analyse(input: TokenStream, kind: Kind) -> Analysis {
    let source = Source::new(input);
    let mut compiled = compile(&source.text, kind);
    let mut mistakes = std::mem::take(&mut compiled.mistakes);
    let mut values = Vec::new();
    for (range, place) in &compiled.values {
        match source.value(range) {
            Ok(value) => values.push((value, *place, source.span(range.end - 1))),
            Err(mistake) => mistakes.push(mistake),
        }
    }
    let (mut errors, mut warnings) = (Vec::new(), Vec::new());
    for mistake in mistakes {
        let list = if mistake.is_error { &mut errors } else { &mut warnings };
        list.push(source.error(mistake));
    }
    Analysis { compiled, values, errors, warnings }
}

/// On stable Rust, a macro can warn only by using something that is deprecated.
fn warning(warning: syn::Error) -> TokenStream {
    let note = warning.to_string();
    let name = quote_spanned!(warning.span()=> DoubtfulCss);
    quote!({
        #[deprecated(note = #note)]
        struct #name;
        let _ = #name;
    })
}

/// A mistake does not stop the expansion, so that it causes no further errors around it.
pub fn rule(input: TokenStream, kind: Kind) -> TokenStream {
    let Analysis { compiled: Compiled { hash, name, css, .. }, values, errors, warnings } =
        analyse(input, kind);
    let private = quote!(::hence::style::__private);
    let rule = quote!(&#private::Rule { hash: #hash, name: #name, css: #css });
    let pairs = values.iter().enumerate().map(|(index, (value, place, span))| {
        let property = format!("--{name}-{index}");
        let borrowed = quote_spanned!(Span::call_site().located_at(*span)=> &(#value));
        quote!((#property, #private::value::<#private::Place<#(#place),*>>(#borrowed)))
    });
    let expression = match kind {
        Kind::Global => quote!(#private::global(#rule)),
        Kind::Class if values.is_empty() => quote!(#private::class(#rule)),
        Kind::Class => quote!(#private::style(#rule, [#(#pairs),*])),
    };
    if errors.is_empty() && warnings.is_empty() {
        return expression;
    }
    let errors = errors.into_iter().map(syn::Error::into_compile_error);
    let warnings = warnings.into_iter().map(warning);
    quote!({ #(#errors;)* #(#warnings)* #expression })
}
