//! The types that are sent: variables and input objects.

use apollo_compiler::ast::{InputValueDefinition, VariableDefinition};
use apollo_compiler::schema::InputObjectType;
use apollo_compiler::{Name, Node};
use proc_macro2::{Ident, TokenStream};
use quote::{ToTokens, format_ident, quote};
use syn::ext::IdentExt;

use super::types::{Rust, Types, Use, allow, artifact, doc, relay};
use crate::names::{self, Scope};

/// An entry of a JSON object.
pub struct Slot {
    pub name: Name,
    pub doc: TokenStream,
    /// Without the `Maybe` that it is in unless it is required.
    pub ty: TokenStream,
    pub is_required: bool,
}

impl Slot {
    pub fn variable(types: &Types, it: &VariableDefinition) -> Self {
        Self {
            name: it.name.clone(),
            doc: doc(&format!("${}: {}", it.name, it.ty), None),
            ty: types.of(&it.ty, Use::Input).required().into_token_stream(),
            is_required: it.ty.is_non_null() && it.default_value.is_none(),
        }
    }
}

fn idents(slots: &[Slot]) -> Vec<Ident> {
    Scope::default().take_all(slots.iter().map(|slot| slot.name.as_str()), names::snake)
}

/// A struct that encodes as an object. With `may_be_unit`, one without slots has no braces.
pub fn structure(
    types: &Types,
    name: &Ident,
    about: &str,
    slots: &[Slot],
    may_be_unit: bool,
) -> TokenStream {
    let (relay, a, allow, idents) = (relay(), artifact(), allow(), idents(slots));
    let (mut fields, mut parameters, mut values) = (Vec::new(), Vec::new(), Vec::new());
    for (at, (Slot { doc, ty, is_required, .. }, ident)) in slots.iter().zip(&idents).enumerate() {
        if *is_required {
            fields.push(quote!(#doc pub #ident: #ty));
            // A parameter cannot have the name of a tuple or unit struct, as of a scalar `uuid`.
            let word = ident.unraw().to_string();
            let is_free =
                word == names::snake(&word) && !types.schema.all.types.contains_key(&*word);
            let parameter = if is_free { ident.clone() } else { format_ident!("__{word}_{at}") };
            parameters.push(quote!(#parameter: #ty));
            values.push(quote!(#ident: #parameter));
        } else {
            fields.push(quote!(#doc pub #ident: #relay::Maybe<#ty>));
            values.push(quote!(#ident: #relay::Maybe::Absent));
        }
    }
    let body = if slots.is_empty() && may_be_unit { quote!(;) } else { quote!({ #(#fields,)* }) };
    let default = parameters.is_empty().then(|| quote!(Default));
    let keys = slots.iter().map(|slot| slot.name.as_str());
    quote! {
        #[doc = #about]
        #allow
        #[derive(Clone, Debug, PartialEq, #default)]
        pub struct #name #body
        #allow
        impl #name {
            /// Takes the required fields, and leaves the others absent.
            pub fn new(#(#parameters),*) -> Self { Self { #(#values,)* } }
        }
        impl #a::Encode for #name {
            fn encode(&self) -> #relay::Value { #a::object(&[#((#keys, &self.#idents)),*]) }
        }
    }
}

pub fn input_object(types: &Types, input: &InputObjectType) -> TokenStream {
    let (relay, a, name) = (relay(), artifact(), types.ident(&input.name));
    let mut is_recursive = false;
    let mut slot = |field: &InputValueDefinition| {
        let mut ty = types.of(&field.ty, Use::Input).required();
        if holds(types, field, &input.name, &mut Vec::new()) {
            ty = Rust::plain(quote!(::std::boxed::Box<#ty>));
            is_recursive = true;
        }
        Slot {
            name: field.name.clone(),
            doc: doc(&format!("{}: {}", field.name, field.ty), field.description.as_deref()),
            ty: ty.into_token_stream(),
            is_required: field.is_required(),
        }
    };
    let slots: Vec<_> = input.fields.values().map(|field| slot(field)).collect();
    let about = format!("The input `{}`.", input.name);
    let item = match input.directives.has("oneOf") {
        true => one_of(&name, &about, &slots),
        false => structure(types, &name, &about, &slots, false),
    };
    let boxed = is_recursive.then(|| {
        quote! {
            impl #a::Encode for ::std::boxed::Box<#name> {
                fn encode(&self) -> #relay::Value { <#name as #a::Encode>::encode(self) }
            }
        }
    });
    quote!(#item #boxed)
}

/// Whether the field holds a `target` outside any list, and so needs a box.
fn holds<'a>(
    types: &Types<'a>,
    field: &InputValueDefinition,
    target: &Name,
    seen: &mut Vec<&'a Name>,
) -> bool {
    let input = types.schema.all.get_input_object(field.ty.inner_named_type());
    let Some(input) = input.filter(|it| field.ty.is_named() && !seen.contains(&&it.name)) else {
        return false;
    };
    seen.push(&input.name);
    input.name == *target || input.fields.values().any(|field| holds(types, field, target, seen))
}

fn one_of(name: &Ident, about: &str, slots: &[Slot]) -> TokenStream {
    let (relay, a, allow) = (relay(), artifact(), allow());
    let keys: Vec<_> = slots.iter().map(|slot| slot.name.as_str()).collect();
    let idents = Scope::default().take_all(keys.iter().copied(), names::camel);
    let variants =
        slots.iter().zip(&idents).map(|(Slot { doc, ty, .. }, ident)| quote!(#doc #ident(#ty)));
    quote! {
        #[doc = #about]
        #allow
        #[derive(Clone, Debug, PartialEq)]
        pub enum #name { #(#variants,)* }
        impl #a::Encode for #name {
            fn encode(&self) -> #relay::Value {
                match *self { #(Self::#idents(ref __value) => #a::object(&[(#keys, __value)]),)* }
            }
        }
    }
}

/// What a resolver's function is given.
pub fn arguments(
    types: &Types,
    name: &Ident,
    parameters: &[Node<VariableDefinition>],
) -> Option<TokenStream> {
    let (a, slots) = (artifact(), 0..parameters.len());
    let idents =
        Scope::default().take_all(parameters.iter().map(|it| it.name.as_str()), names::snake);
    let field_types = parameters.iter().map(|it| types.of(&it.ty, Use::Input));
    (!parameters.is_empty()).then(|| {
        quote! {
            /// The arguments of the resolver's field.
            #[derive(Clone, Debug, PartialEq)]
            pub struct #name { #(pub #idents: #field_types,)* }
            impl #a::Decode for #name {
                fn decode(data: &#a::Data) -> ::core::option::Option<Self> {
                    ::core::option::Option::Some(Self { #(#idents: data.get(#slots)?,)* })
                }
            }
        }
    })
}
