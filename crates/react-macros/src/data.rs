//! `#[export]` on a struct or enum.

use proc_macro2::TokenStream;
use quote::quote;
use syn::{Attribute, Data, DeriveInput, Error, Field, parse_quote};

use crate::Private;
use crate::prop::Options;
use crate::spelling::{is_called, mentions};
use crate::typescript::{Direction, Writer};

pub fn expand(mut item: DeriveInput) -> syn::Result<TokenStream> {
    // A type that derives them has a format that something else may depend on.
    if !item.attrs.iter().any(|it| mentions(it, "derive", &["Serialize", "Deserialize"])) {
        derive_serde(&mut item);
    }
    // `tsify` reads a copy, so that neither its attributes nor its crate need be the user's.
    let mut copy = item.clone();
    copy.attrs.retain(is_for_tsify);
    let mut writer = Writer::default();
    for (field, copied) in fields(&mut item).into_iter().zip(fields(&mut copy)) {
        let options = Options::take(&mut field.attrs)?;
        if options.name.is_some() {
            return Err(Error::new_spanned(
                field,
                "rename a field with `#[serde(rename = \"...\")]`",
            ));
        }
        copied.attrs.retain(is_for_tsify);
        let has = |words| field.attrs.iter().any(|it| mentions(it, "serde", words));
        if let Some(written) = options.js_type {
            copied.attrs.push(parse_quote!(#[tsify(type = #written)]));
        } else if !has(&["skip"]) {
            writer.write(&field.ty, Direction::FromRust)?;
        }
        if field.ident.is_some() && is_called(&field.ty, "Option") && !has(&["default"]) {
            copied.attrs.push(parse_quote!(#[serde(default)]));
        }
    }
    if let Data::Enum(data) = &mut copy.data {
        data.variants.iter_mut().for_each(|variant| variant.attrs.retain(is_for_tsify));
    }
    let checks = item.generics.params.is_empty().then(|| writer.checks());
    let (name, (parameters, arguments, bounds)) = (&item.ident, item.generics.split_for_impl());
    Ok(quote! {
        #item
        #checks
        impl #parameters #Private::Exported for #name #arguments #bounds {}

        #[allow(dead_code, missing_docs, unused_imports)]
        const _: () = {
            use #Private::{tsify, wasm_bindgen};

            #[derive(tsify::Tsify)]
            #[tsify(missing_as_null, hashmap_as_object)]
            #copy
        };
    })
}

fn derive_serde(item: &mut DeriveInput) {
    let has = |word| item.attrs.iter().any(|it| mentions(it, "serde", &[word]));
    let mut options = vec![quote!(crate = "::hence::react::__private::serde")];
    if !has("rename_all") {
        options.push(quote!(rename_all = "camelCase"));
    }
    if matches!(item.data, Data::Enum(_)) && !has("rename_all_fields") {
        options.push(quote!(rename_all_fields = "camelCase"));
    }
    let derive = parse_quote!(#[derive(#Private::serde::Serialize, #Private::serde::Deserialize)]);
    item.attrs.insert(0, derive);
    item.attrs.push(parse_quote!(#[serde(#(#options),*)]));
}

fn is_for_tsify(attribute: &Attribute) -> bool {
    ["doc", "serde", "cfg"].iter().any(|name| attribute.path().is_ident(name))
}

fn fields(item: &mut DeriveInput) -> Vec<&mut Field> {
    match &mut item.data {
        Data::Struct(data) => data.fields.iter_mut().collect(),
        Data::Enum(data) => data.variants.iter_mut().flat_map(|it| &mut it.fields).collect(),
        Data::Union(_) => Vec::new(),
    }
}
