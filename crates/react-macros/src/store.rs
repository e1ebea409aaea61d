//! `#[export]` on a `static` store.

use heck::ToLowerCamelCase;
use proc_macro2::TokenStream;
use quote::{format_ident, quote};
use syn::{Error, ItemStatic};

use crate::spelling::{arguments_of, split};
use crate::typescript::{Direction, Writer};
use crate::{Private, bindgen};

pub fn expand(store: &ItemStatic) -> syn::Result<TokenStream> {
    let name = &store.ident;
    let inner = arguments_of(&store.ty, "Global").and_then(|it| split(it.first()?));
    let (kind, arguments) = inner.unwrap_or_default();
    let (state, write) = match (kind.as_str(), &arguments[..]) {
        ("Store", &[state]) => (state, Some((state, quote!(replace)))),
        ("ReducerStore", &[state, action]) => (state, Some((action, quote!(send)))),
        ("Derived", &[state]) => (state, None),
        _ => {
            let message =
                "expected a `Global` of a `Store<T>`, a `ReducerStore<T, A>` or a `Derived<T>`";
            return Err(Error::new_spanned(&store.ty, message));
        }
    };
    let mut writer = Writer::default();
    let (action, send) = match write {
        Some((action, method)) => (
            writer.write(action, Direction::ToRust)?,
            quote!(|action| #Private::decode::<#action>(action).map(|action| #name.#method(action))),
        ),
        None => ("never".into(), quote!(#Private::refuse_action)),
    };
    let state = writer.write(state, Direction::FromRust)?;
    let output = format!("{{ state: {state}; action: {action} }}");
    let (export, checks) = (bindgen(quote!(unchecked_return_type = #output)), writer.checks());
    let exported = format_ident!("hence_store_{}", name.to_string().to_lower_camel_case());
    Ok(quote! {
        #store
        #checks
        #[allow(missing_docs, non_snake_case)]
        const _: () = {
            #export
            pub fn #exported() -> #Private::HenceStore {
                #Private::HenceStore::new(
                    || #name.with(#Private::encode),
                    #send,
                    |changed| #name.subscribe(move |_| changed()).forget(),
                )
            }
        };
    })
}
