//! The attributes of `hence::react`.
//!
//! Depend on `hence`, not on this crate: only what that re-exports is stable.

mod component;
mod data;
mod import;
mod prop;
mod spelling;
mod store;
#[cfg(test)]
mod tests;
mod typescript;

use proc_macro2::TokenStream;
use quote::{ToTokens, quote};
use syn::{Error, Item};

/// Makes a component, a type or a store available to JavaScript, with its TypeScript types.
///
/// | put it above | JavaScript gets |
/// |---|---|
/// | `#[component]` | a React component from `bridge`, or a custom element from `defineElement` |
/// | a struct or enum | its type, for props and state. Unless it already derives `Serialize` or `Deserialize`, it gets both, in camelCase. |
/// | a `static` `Global` store | something to pass to `useStore` |
///
/// On a prop, `#[js(name = "...")]` sets its name in JavaScript. On a prop or a field,
/// `#[js(type = "...")]` gives the TypeScript of a type that you cannot export, such as `Uuid`.
#[proc_macro_attribute]
pub fn export(
    arguments: proc_macro::TokenStream,
    item: proc_macro::TokenStream,
) -> proc_macro::TokenStream {
    let item = TokenStream::from(item);
    // The item stays, so that one mistake is one error.
    let keeping_item = |error: Error| [error.into_compile_error(), item.clone()];
    let expanded = expand_export(arguments.into(), item.clone());
    expanded.unwrap_or_else(|error| TokenStream::from_iter(keeping_item(error))).into()
}

/// Declares a React component from a JavaScript module, for use in `view!`.
///
/// It goes on a function without a body, whose name is the module's export and whose arguments are
/// the props: `#[import("lucide-react")] fn Star(size: Option<u32>) -> Element;`. To bind another
/// export, write `#[import("module", name = "default")]`, or for a member of one, `name = "Tabs.Root"`.
///
/// Props become camelCase, and `aria_label` becomes `aria-label`. `#[js(name = "...")]` gives any other name.
#[proc_macro_attribute]
pub fn import(
    arguments: proc_macro::TokenStream,
    item: proc_macro::TokenStream,
) -> proc_macro::TokenStream {
    import::expand(arguments.into(), item.into()).unwrap_or_else(Error::into_compile_error).into()
}

fn expand_export(arguments: TokenStream, item: TokenStream) -> syn::Result<TokenStream> {
    if !arguments.is_empty() {
        return Err(Error::new_spanned(arguments, "`#[export]` takes no arguments"));
    }
    // A half-typed body is for `#[component]` to report, and for editors to complete.
    let Ok(parsed) = syn::parse2(item.clone()) else { return Ok(item) };
    match parsed {
        Item::Fn(function) => component::expand(function),
        Item::Struct(_) | Item::Enum(_) => data::expand(syn::parse2(item)?),
        Item::Static(store) => store::expand(&store),
        _ => Err(Error::new_spanned(
            item,
            "`#[export]` goes on a component, a struct, an enum or a `static` store",
        )),
    }
}

/// The path of what generated code uses.
struct Private;

impl ToTokens for Private {
    fn to_tokens(&self, tokens: &mut TokenStream) {
        tokens.extend(quote!(::hence::react::__private));
    }
}

/// `#[wasm_bindgen(options)]`, whether or not the user's crate has it in scope.
fn bindgen(options: TokenStream) -> TokenStream {
    quote!(#[#Private::wasm_bindgen::prelude::wasm_bindgen(#options, wasm_bindgen = #Private::wasm_bindgen)])
}
