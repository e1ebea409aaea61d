//! What `schema!` expands to: scalars, enums, inputs and field keys.

use apollo_compiler::Name;
use apollo_compiler::schema::{ExtendedType, ScalarType};
use proc_macro2::{Ident, Span, TokenStream};
use quote::{quote, quote_spanned};
use syn::spanned::Spanned;

use super::types::{Rust, Types, Use, allow, doc, relay};
use super::usage::Usage;
use super::{enums, inputs};
use crate::config::{Mapping, Scalar};
use crate::mistake::suggestion;
use crate::names::{self, Scope};
use crate::project::Project;

pub fn schema(project: &Project, scalars: &[Scalar]) -> syn::Result<TokenStream> {
    let schema =
        project.schema.as_ref().map_err(|cause| syn::Error::new(Span::call_site(), cause))?;
    let (types, usage) = (Types::new(project, schema), Usage::new(project, schema));
    let own =
        || schema.all.types.values().filter(|ty| !ty.is_built_in() && !ty.name().starts_with("__"));
    for (index, scalar) in scalars.iter().enumerate() {
        let (name, custom) =
            (scalar.graphql_name(), || own().filter(|ty| ty.is_scalar()).map(ExtendedType::name));
        let message = if custom().all(|it| *it != *name) {
            format!("the schema has no custom scalar `{name}`{}", suggestion(&name, custom()))
        } else if scalars[..index].iter().any(|it| it.name == scalar.name) {
            format!("`{name}` is mapped twice")
        } else {
            continue;
        };
        return Err(syn::Error::new(scalar.name.span(), message));
    }

    let (mut items, mut exact) = (TokenStream::new(), TokenStream::new());
    let (mut scope, mut keyed) = (Scope::with(&["exact"]), Vec::new());
    // Introspection's two enums can be selected too.
    let introspection =
        ["__TypeKind", "__DirectiveLocation"].map(|name| schema.all.types.get(name));
    for ty in own().chain(introspection.into_iter().flatten()) {
        match ty {
            ExtendedType::Enum(_) | ExtendedType::InputObject(_) if !usage.has_type(ty.name()) => {}
            ExtendedType::Scalar(it) => {
                let mapping = scalars.iter().find(|scalar| it.name == *scalar.graphql_name());
                items.extend(scalar(&types, it, mapping.map(|it| &it.mapping)));
            }
            ExtendedType::Enum(it) => {
                let (outer, inner) = enums::items(&types, it);
                items.extend(outer);
                exact.extend(inner);
            }
            ExtendedType::InputObject(it) => items.extend(inputs::input_object(&types, it)),
            ExtendedType::Object(_) | ExtendedType::Interface(_) => {
                keyed.push(ty.name());
                continue;
            }
            ExtendedType::Union(_) => continue,
        }
        scope.take(types.ident(ty.name()).to_string().trim_start_matches("r#"));
    }
    let modules = scope.take_all(keyed.iter().map(|name| name.as_str()), names::snake);
    let used = keyed.iter().zip(&modules).filter(|(_, it)| usage.has_word(&it.to_string()));
    items.extend(used.map(|(ty, module)| keys(&types, &usage, ty, module)));

    let persisted = project.config.persisted.iter().map(|name| project.site.package.join(name));
    let files = schema.files.iter().map(|(path, _)| path.clone()).chain(persisted);
    let (files, allow) = (files.map(|path| path.to_string_lossy().into_owned()), allow());
    Ok(quote! {
        // Cargo rebuilds the crate when an included file changes.
        #(const _: &[::core::primitive::u8] = ::core::include_bytes!(#files);)*
        #[doc(hidden)]
        #allow
        pub struct __Fragments;
        #[doc(hidden)]
        #allow
        #[diagnostic::on_unimplemented(message = "a fragment that is spread here has an error, or is not compiled in this build")]
        pub trait __Named<const HASH: ::core::primitive::u64> { type Fragment; }
        /// Each enum with exactly the schema's values, as variables and inputs take it.
        #allow
        pub mod exact { #exact }
        #items
    })
}

fn scalar(types: &Types, it: &ScalarType, mapping: Option<&Mapping>) -> TokenStream {
    let (relay, allow, name) = (relay(), allow(), types.ident(&it.name));
    let doc = doc(&it.name, it.description.as_deref());
    let newtype = |field: TokenStream, parse: TokenStream, serialize: TokenStream| {
        quote! {
            #doc
            #allow
            #[derive(Clone, Debug, PartialEq)]
            pub struct #name(#field);
            impl #relay::Scalar for #name {
                fn parse(__value: &#relay::Value) -> ::core::option::Option<Self> { #parse.map(Self) }
                fn serialize(&self) -> #relay::Value { #serialize }
            }
        }
    };
    match mapping {
        None => quote!(#doc #allow pub type #name = #relay::Value;),
        Some(Mapping::Opaque) => newtype(
            quote!(#relay::Value),
            quote!(::core::option::Option::Some(__value.clone())),
            quote!(self.0.clone()),
        ),
        Some(Mapping::Type(ty)) => {
            let check = quote_spanned!(ty.span()=> is_scalar::<#ty>);
            quote! {
                #doc #allow pub type #name = #ty;
                const _: () = {
                    const fn is_scalar<T: #relay::Scalar + ::core::clone::Clone + ::core::fmt::Debug + ::core::cmp::PartialEq>() {}
                    #check();
                };
            }
        }
        Some(Mapping::Parsed(ty)) => {
            let parse = quote!(<#ty as ::core::str::FromStr>::from_str(__value.as_str()?).ok());
            let serialize =
                quote!(<#ty as ::std::string::ToString>::to_string(&self.0).as_str().into());
            let item = newtype(quote!(pub #ty), parse, serialize);
            quote! {
                #item
                impl ::core::ops::Deref for #name {
                    type Target = #ty;
                    fn deref(&self) -> &#ty { &self.0 }
                }
            }
        }
    }
}

/// The typed keys of the record API.
fn keys(types: &Types, usage: &Usage, ty: &Name, module: &Ident) -> TokenStream {
    let (relay, allow, schema) = (relay(), allow(), types.schema);
    let idents =
        Scope::default().take_all(schema.fields(ty).map(|it| it.name.as_str()), names::shouty);
    let used = schema.fields(ty).zip(idents).filter(|(_, it)| usage.has_word(&it.to_string()));
    let keys = used.map(|(field, ident)| {
        let value = if schema.is_composite(field.ty.inner_named_type()) {
            let record = quote!(#relay::Record);
            Rust::plain(if field.ty.is_list() { quote!(::std::vec::Vec<#record>) } else { record })
        } else {
            types.of(&field.ty, Use::Output).required()
        };
        let name = field.name.as_str();
        quote!(pub const #ident: #relay::FieldKey<#value> = #relay::FieldKey::new(#name);)
    });
    let about = format!("The keys of the fields of `{ty}`.");
    quote!(#[doc = #about] #allow pub mod #module { #(#keys)* })
}
