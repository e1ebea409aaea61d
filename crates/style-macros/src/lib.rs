//! The macros of `hence-style`. Use them through `hence::style`, which the code they write names.

mod expand;
mod source;
mod styled;
#[cfg(test)]
mod tests;

use hence_style_compiler::Kind;
use proc_macro::TokenStream;

/// Compiles the declarations and nested rules of one class.
///
/// It gives a `Class`, which can be a `const`, or a `Style` if it has `$name` or `$(expression)`
/// values. Write the CSS bare, or as one string. In bare CSS a raw string is read as CSS, for what
/// is not made of Rust's tokens: `margin: r"1em"`.
#[proc_macro]
pub fn css(input: TokenStream) -> TokenStream {
    expand::rule(input.into(), Kind::Class).into()
}

/// Compiles a style sheet for the whole page, written as in [`css!`], and gives a `GlobalStyle`.
#[proc_macro]
pub fn global_css(input: TokenStream) -> TokenStream {
    expand::rule(input.into(), Kind::Global).into()
}

/// Declares a component from an element and its CSS: `pub Name(props) = <tag attributes> { css }`.
///
/// The props are written as those of a `#[component]`. The component also takes `children`,
/// `class`, `node_ref` and the element's own attributes and listeners, and passes them on.
#[proc_macro]
pub fn styled(input: TokenStream) -> TokenStream {
    styled::component(input.into()).unwrap_or_else(syn::Error::into_compile_error).into()
}
