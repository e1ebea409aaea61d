//! The two Rust types of a GraphQL enum.
//!
//! A scalar such as `name` may be a tuple struct beside them, which no variable can shadow. So the
//! variables here start with `__`, as no type of a schema does.

use apollo_compiler::schema::EnumType;
use proc_macro2::TokenStream;
use quote::quote;

use super::types::{Types, allow, artifact, doc, relay};
use crate::names::{self, Scope};

/// The items for the schema's module, and those for its module `exact`.
pub fn items(types: &Types, it: &EnumType) -> (TokenStream, TokenStream) {
    let (relay, allow, name) = (relay(), allow(), types.ident(&it.name));
    let texts: Vec<_> = it.values.keys().map(|value| value.as_str()).collect();
    let idents = Scope::with(&["FutureAddedValue", "ALL", "from_name"])
        .take_all(texts.iter().copied(), names::camel);
    let docs: Vec<_> =
        it.values.values().map(|it| doc(&it.value, it.description.as_deref())).collect();
    let (about, count) = (doc(&it.name, it.description.as_deref()), texts.len());
    let (text, option, result) = (
        quote!(::core::primitive::str),
        quote!(::core::option::Option),
        quote!(::core::result::Result),
    );
    let (string, a, enum_name) = (quote!(::std::string::String), artifact(), it.name.as_str());

    let shared = |parse: TokenStream| {
        quote! {
            impl ::core::fmt::Display for #name {
                fn fmt(&self, __formatter: &mut ::core::fmt::Formatter<'_>) -> ::core::fmt::Result {
                    __formatter.pad(self.as_str())
                }
            }
            impl #relay::Scalar for #name {
                fn parse(__value: &#relay::Value) -> #option<Self> { __value.as_str().#parse }
                fn serialize(&self) -> #relay::Value { self.as_str().into() }
            }
        }
    };
    let exact_traits = shared(quote!(and_then(Self::from_name)));
    let exact = quote! {
        #about
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
        pub enum #name { #(#docs #idents,)* }
        impl #name {
            /// Every value, in the schema's order.
            pub const ALL: [Self; #count] = [#(Self::#idents),*];
            /// Its name in the schema.
            pub const fn as_str(self) -> &'static #text { match self { #(Self::#idents => #texts,)* } }
            /// The value with this name in the schema.
            pub fn from_name(__name: &#text) -> #option<Self> {
                match __name { #(#texts => #option::Some(Self::#idents),)* _ => #option::None }
            }
        }
        impl ::core::str::FromStr for #name {
            type Err = #relay::ParseEnumError;
            fn from_str(__name: &#text) -> #result<Self, #relay::ParseEnumError> {
                Self::from_name(__name).ok_or_else(|| #a::unknown_enum_value(#enum_name, __name))
            }
        }
        #exact_traits
    };
    if types.schema.is_client(&it.name) {
        return (quote!(#allow pub use self::exact::#name;), exact);
    }
    let open_traits = shared(quote!(map(::core::convert::From::from)));
    let open = quote! {
        #about
        #allow
        #[derive(Clone, Debug, PartialEq, Eq, Hash)]
        pub enum #name {
            #(#docs #idents,)*
            /// A value that the schema lacked when this was compiled.
            FutureAddedValue(#string),
        }
        #allow
        impl #name {
            /// Its name on the server.
            pub fn as_str(&self) -> &#text {
                match self { #(Self::#idents => #texts,)* Self::FutureAddedValue(__name) => __name }
            }
            /// The value for a variable or input, unless it was added later.
            pub fn exact(&self) -> #option<self::exact::#name> { self::exact::#name::from_name(self.as_str()) }
        }
        impl ::core::convert::From<self::exact::#name> for #name {
            fn from(__value: self::exact::#name) -> Self {
                match __value { #(self::exact::#name::#idents => Self::#idents,)* }
            }
        }
        impl ::core::convert::From<&#text> for #name {
            fn from(__name: &#text) -> Self {
                self::exact::#name::from_name(__name).map_or_else(|| Self::FutureAddedValue(__name.into()), ::core::convert::From::from)
            }
        }
        #open_traits
    };
    (open, exact)
}
