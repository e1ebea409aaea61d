//! The macros of `hence::intl`.
//!
//! Depend on `hence`, not on this crate: only what that re-exports is stable.

mod catalogue;
mod message;
#[cfg(test)]
mod tests;

use message::Form;
use proc_macro::TokenStream;

/// Declares a `Message`, to be translated later: `intl!("Hello, {name}", name = user.name)`.
///
/// `name` alone is short for `name = name`. `description: "..."` is a note for translators,
/// `id: "..."` replaces the computed id, and `draft` before the text leaves it out of extraction.
/// A message without arguments is a constant.
#[proc_macro]
pub fn intl(input: TokenStream) -> TokenStream {
    finish(message::expand(input.into(), Form::Message))
}

/// Like [`intl!`], but gives the translated `String` at once. The component that is rendering
/// renders again when the locale changes.
#[proc_macro]
pub fn intl_string(input: TokenStream) -> TokenStream {
    finish(message::expand(input.into(), Form::String))
}

/// Like [`intl!`], but gives an `Element`, and its plain arguments may be elements too.
#[proc_macro]
pub fn intl_element(input: TokenStream) -> TokenStream {
    finish(message::expand(input.into(), Form::Element))
}

/// Compiles a `Catalogue` into the app: `catalogue!("de", "locales/de.json")`. The path starts at
/// the crate's `Cargo.toml`. The result is a constant.
#[proc_macro]
pub fn catalogue(input: TokenStream) -> TokenStream {
    finish(catalogue::expand(input.into()))
}

fn finish(result: syn::Result<proc_macro2::TokenStream>) -> TokenStream {
    let errors = |error: syn::Error| {
        // As a block, several errors are still one expression.
        let errors = error.into_compile_error();
        quote::quote!({ #errors })
    };
    result.unwrap_or_else(errors).into()
}
