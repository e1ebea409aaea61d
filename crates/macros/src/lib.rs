//! The macros of Hence. Use them through the `hence` crate, which the code they write names.
//!
//! A mistake never stops an expansion. Each macro reports all that it finds and still writes out
//! the user's expressions, so that editors can complete half-typed code.

mod component;
mod errors;
mod function;
mod hook_rules;
mod html;
mod markup;
#[cfg(test)]
mod tests;
mod view;
mod warnings;

use proc_macro::TokenStream;
use quote::{ToTokens, quote};

use crate::errors::Errors;
use crate::warnings::Warnings;

/// Describes a piece of user interface as markup, and gives an `Element`.
///
/// Text is quoted, Rust expressions go in braces, and a capitalised tag is a component.
///
/// | attribute | meaning |
/// |---|---|
/// | `title="text"`, `title=expr`, `{title}` | an attribute or prop; `None` leaves an attribute out |
/// | `on:click=handler`, `on:click:capture=handler` | a listener |
/// | `on:custom:my-event=handler` | a listener for an event that HTML does not define |
/// | `class:name=condition` | a class that comes and goes |
/// | `style:color=expr` | one style property |
/// | `prop:scrollTop=expr` | a DOM property |
/// | `attr:name=expr` | an attribute that HTML does not define |
/// | `key=expr` | the identity of an item in a list |
/// | `node_ref=expr` | a handle on the DOM node |
/// | `{..attributes}` | all of an [`attributes!`] value |
/// | `dangerous_inner_html=expr` | raw HTML as the content |
#[proc_macro]
pub fn view(input: TokenStream) -> TokenStream {
    let mut errors = Errors::default();
    let mut nodes = markup::parse_nodes(input.into(), &mut errors);
    let warnings = Warnings::of_nodes(&nodes);
    let early = view::EarlyReads::of_nodes(&mut nodes);
    let element = view::element(&nodes, &mut errors);
    errors.before_expression(warnings.before(early.before(element))).into()
}

/// Collects attributes and listeners, written as in [`view!`], in an `Attributes` value.
///
/// `{..value}` spreads it on an element. Of two entries with one name, the later wins.
#[proc_macro]
pub fn attributes(input: TokenStream) -> TokenStream {
    let mut errors = Errors::default();
    let mut attributes = markup::parse_attributes(input.into(), &mut errors);
    let warnings = Warnings::of_attributes(&attributes);
    let early = view::EarlyReads::of_attributes(&mut attributes);
    let value = view::attributes(&attributes, &mut errors);
    errors.before_expression(warnings.before(early.before(value))).into()
}

/// Makes a function a component, to be used as a tag in [`view!`]. Its arguments are its props.
///
/// | argument | the caller passes |
/// |---|---|
/// | `name: T` | a `T`; a string literal converts |
/// | `name: Option<T>` | a `T`, an `Option<T>` or nothing |
/// | `#[prop(default)] name: T` | a `T`, or nothing for `T::default()` |
/// | `#[prop(default = expr)] name: T` | a `T`, or nothing for `expr` |
/// | `#[prop(into)] name: T` | anything that is `Into<T>` |
/// | `#[prop(attributes = "tag")] name: Attributes` | attributes, listeners and spreads, as on that element |
/// | `name: Callback<T>` | a closure, function or `Callback`, to be called on an event |
/// | `name: Render<T>` | a closure, function or `Render`, to be called during render |
/// | `children: Element` | the content between the tags, or nothing |
///
/// The function returns `Element` or `Result<Element, E>`. Props are `Clone` and `'static`. When
/// all of them equal those of the last render, the function is not run again.
#[proc_macro_attribute]
pub fn component(arguments: TokenStream, item: TokenStream) -> TokenStream {
    function::expand("component", arguments.into(), item.into(), component::expand).into()
}

/// Marks a function named `use_*` as a hook, and checks that it calls the same hooks in the same
/// order on every run.
#[proc_macro_attribute]
pub fn hook(arguments: TokenStream, item: TokenStream) -> TokenStream {
    function::expand("hook", arguments.into(), item.into(), |function, errors| {
        hook_rules::check_name(&function.signature.ident, errors);
        function.into_token_stream()
    })
    .into()
}

/// The one module that generated code names.
struct Private;

impl ToTokens for Private {
    fn to_tokens(&self, tokens: &mut proc_macro2::TokenStream) {
        tokens.extend(quote!(::hence::__private));
    }
}

/// A span that errors show at `user`, but that lints know to be generated code.
fn generated_at(user: proc_macro2::Span) -> proc_macro2::Span {
    proc_macro2::Span::call_site().located_at(user)
}
