//! `#[import]`: a component whose body hands its props to a React component.

use proc_macro2::TokenStream;
use quote::{quote, quote_spanned};
use syn::parse::{Parse, ParseStream};
use syn::spanned::Spanned;
use syn::{Error, ForeignItemFn, Ident, LitStr, Token};

use crate::Private;
use crate::prop::{self, Kind, Prop};
use crate::spelling::{is_called, is_unit};

struct Source {
    module: LitStr,
    name: Option<LitStr>,
}

impl Parse for Source {
    fn parse(input: ParseStream) -> syn::Result<Self> {
        let module = input.parse()?;
        if input.parse::<Option<Token![,]>>()?.is_none() || input.is_empty() {
            return Ok(Self { module, name: None });
        }
        if input.parse::<Ident>()? != "name" {
            return Err(input.error("unknown option"));
        }
        input.parse::<Token![=]>()?;
        Ok(Self { module, name: Some(input.parse()?) })
    }
}

pub fn expand(arguments: TokenStream, item: TokenStream) -> syn::Result<TokenStream> {
    let reworded = |message| move |error: Error| Error::new(error.span(), message);
    let Source { module, name } = syn::parse2(arguments).map_err(reworded(
        "expected `#[import(\"module\")]` or `#[import(\"module\", name = \"export\")]`",
    ))?;
    let ForeignItemFn { attrs, vis, mut sig, .. } = syn::parse2(item).map_err(reworded(
        "`#[import]` goes on a function without a body: `fn Name(prop: Type) -> Element;`",
    ))?;
    let props = prop::read_all(&mut sig)?;
    let entries = props.iter().map(entry).collect::<syn::Result<Vec<_>>>()?;
    let own_name = sig.ident.to_string();
    let path = name.map_or_else(|| own_name.clone(), |name| name.value());
    let export = match path.rsplit_once('.') {
        Some((owners, member)) => {
            let owners = owners.split('.');
            quote!(js_namespace = [#(#owners),*], js_name = #member)
        }
        None => quote!(js_name = #path),
    };
    // A fresh literal: one from `macro_rules!` arrives in a group.
    let module = module.value();
    Ok(quote! {
        #(#attrs)*
        #[::hence::component]
        #vis #sig {
            // For a static, wasm-bindgen takes no longer path to itself than one name.
            use #Private::wasm_bindgen;
            #[wasm_bindgen::prelude::wasm_bindgen(module = #module)]
            extern "C" {
                #[wasm_bindgen(thread_local_v2, #export)]
                static COMPONENT: #Private::wasm_bindgen::JsValue;
            }
            let __props = [#(#entries),*];
            #Private::use_foreign(#own_name, &COMPONENT, __props.into())
        }
    })
}

fn entry(prop: &Prop) -> syn::Result<TokenStream> {
    let Prop { binding, js_name, declared, .. } = prop;
    if prop.is_attributes {
        let message = "React cannot take `Attributes`; declare each one that you use as a prop";
        return Err(Error::new_spanned(declared, message));
    }
    let given = if prop.is_option {
        quote!(#binding)
    } else {
        quote!(::core::option::Option::Some(#binding))
    };
    let value = match &prop.kind {
        Kind::Data => quote_spanned!(declared.span()=> #Private::use_data(#given)),
        Kind::Raw => quote!(#Private::Passed::raw(#given)),
        Kind::Node => quote!(#Private::Passed::node(#given)),
        Kind::Event(argument) => {
            let decode = if is_unit(argument) {
                quote!(#Private::decode_nothing)
            } else if is_called(argument, "JsValue") {
                quote!(::core::result::Result::Ok)
            } else {
                quote_spanned!(argument.span()=> #Private::decode::<#argument>)
            };
            quote!(#Private::Passed::event(#given, #decode))
        }
        Kind::Render(_) => {
            let message =
                "React cannot call a `Render`; pass an `Element`, or a function as a `JsValue`";
            return Err(Error::new_spanned(declared, message));
        }
    };
    Ok(quote!((#js_name, #value)))
}
