//! The Rust types of GraphQL types, and the paths that generated code uses.

use apollo_compiler::Name;
use apollo_compiler::ast::Type;
use apollo_compiler::schema::ExtendedType;
use proc_macro2::{Ident, Literal, TokenStream};
use quote::{ToTokens, format_ident, quote};

use crate::names;
use crate::project::Project;
use crate::schema::Schema;
use crate::tree::Catch;

pub fn relay() -> TokenStream {
    quote!(::hence::relay)
}

pub fn definition() -> TokenStream {
    quote!(::hence::relay::definition)
}

pub fn artifact() -> TokenStream {
    quote!(::hence::relay::__private)
}

pub fn allow() -> TokenStream {
    quote! {
        #[allow(
            unused, unreachable_pub, nonstandard_style, non_local_definitions, missing_docs,
            clippy::all, clippy::pedantic, rustdoc::all
        )]
    }
}

/// A description as one line, in which rustdoc finds no code to run.
pub fn doc(subject: &str, description: Option<&str>) -> TokenStream {
    let words = description.unwrap_or_default().split_whitespace();
    let line = words.fold(format!("`{subject}`"), |line, word| line + " " + word);
    quote!(#[doc = #line])
}

/// The registry's constant for a resolver.
pub fn resolver(fragment: &Name) -> Ident {
    format_ident!("resolver_{}", fragment.as_str())
}

/// Which of an enum's two types is meant.
#[derive(Clone, Copy, PartialEq)]
pub enum Use {
    Input,
    Output,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Layer {
    Option,
    Vec,
    Result,
}

#[derive(Clone)]
pub struct Rust {
    /// Innermost first.
    pub layers: Vec<Layer>,
    pub inner: TokenStream,
}

impl Rust {
    pub fn plain(inner: TokenStream) -> Self {
        Self { layers: Vec::new(), inner }
    }

    /// Puts it in the lists and options of `ty`.
    pub fn shaped(self, ty: &Type) -> Self {
        let mut shaped = if ty.is_list() { self.shaped(ty.item_type()) } else { self };
        shaped.layers.extend(ty.is_list().then_some(Layer::Vec));
        if ty.is_non_null() { shaped } else { shaped.optional() }
    }

    pub fn is_optional(&self) -> bool {
        self.layers.last() == Some(&Layer::Option)
    }

    pub fn optional(mut self) -> Self {
        self.layers.extend((!self.is_optional()).then_some(Layer::Option));
        self
    }

    pub fn required(mut self) -> Self {
        self.layers.pop_if(|layer| *layer == Layer::Option);
        self
    }

    pub fn caught(mut self, catch: Option<Catch>) -> Self {
        self.layers.extend((catch == Some(Catch::Result)).then_some(Layer::Result));
        if catch == Some(Catch::Null) { self.optional() } else { self }
    }
}

impl ToTokens for Rust {
    fn to_tokens(&self, tokens: &mut TokenStream) {
        tokens.extend(self.layers.iter().fold(self.inner.clone(), |inner, layer| match layer {
            Layer::Option => quote!(::core::option::Option<#inner>),
            Layer::Vec => quote!(::std::vec::Vec<#inner>),
            Layer::Result => quote!(::core::result::Result<#inner, ::hence::relay::FieldErrors>),
        }));
    }
}

pub struct Types<'a> {
    pub project: &'a Project,
    pub schema: &'a Schema,
    /// The path of the module that `schema!` is in.
    module: TokenStream,
}

impl<'a> Types<'a> {
    pub fn new(project: &'a Project, schema: &'a Schema) -> Self {
        let modules = project.module.iter().map(|it| names::ident(it.trim_start_matches("r#")));
        Self { project, schema, module: quote!(crate #(::#modules)*) }
    }

    /// The name of a scalar, enum or input in the schema's module.
    pub fn ident(&self, name: &str) -> Ident {
        let mut spelled = name.to_owned();
        let is_reserved = |it: &str| ["exact", "self", "Self", "super", "crate", "_"].contains(&it);
        while is_reserved(&spelled)
            || (spelled != name && self.schema.all.types.contains_key(&*spelled))
        {
            spelled.push('_');
        }
        names::ident(&spelled)
    }

    /// The type of a scalar, enum or input.
    pub fn named(&self, name: &str, usage: Use) -> TokenStream {
        match name {
            "String" | "ID" => return quote!(::std::string::String),
            "Int" => return quote!(::core::primitive::i32),
            "Float" => return quote!(::core::primitive::f64),
            "Boolean" => return quote!(::core::primitive::bool),
            _ => {}
        }
        let (module, ident) = (&self.module, self.ident(name));
        match self.schema.all.types.get(name) {
            Some(ExtendedType::Enum(_)) if usage == Use::Input => quote!(#module::exact::#ident),
            _ => quote!(#module::#ident),
        }
    }

    pub fn of(&self, ty: &Type, usage: Use) -> Rust {
        Rust::plain(self.named(ty.inner_named_type(), usage)).shaped(ty)
    }

    /// The type, and the trait of it, by which any module reaches a fragment without an import.
    pub fn registry(&self, fragment: &Name) -> (TokenStream, TokenStream) {
        let digest = names::digest(fragment);
        let key =
            Literal::u64_unsuffixed(u64::from_str_radix(&digest[..16], 16).unwrap_or_default());
        let module = &self.module;
        (quote!(#module::__Fragments), quote!(#module::__Named<#key>))
    }
}
