//! Compiles the use of a component to calls on its builder.

use proc_macro2::{Ident, Span, TokenStream};
use quote::quote;
use syn::spanned::Spanned;

use super::passed;
use crate::component::setter_name;
use crate::errors::Errors;
use crate::generated_at;
use crate::markup::{Attribute, Name, Node, Tag, Value};

pub fn element(tag: &Tag, errors: &mut Errors) -> TokenStream {
    let (name, generics) = (&tag.name, &tag.generics);
    let generics = generics.lt_token.map(|_| quote!(::#generics));
    let mut builder = quote!(#name #generics());
    let (mut given, mut prefixed) = (Vec::new(), Vec::new());
    for attribute in &tag.attributes {
        let (name, value) = match attribute {
            Attribute::Named(name, value) => (name, value),
            Attribute::Spread(value) => {
                builder = passed::spread(builder, value);
                continue;
            }
        };
        if name.text.contains(':') {
            if prefixed.contains(&&name.text) {
                errors.at(name, format!("`{name}` is given twice; remove one"));
            }
            prefixed.push(&name.text);
            builder = passed::prefixed(builder, name, value.as_ref(), errors);
            continue;
        }
        let Some(setter) = setter(name, errors) else {
            continue;
        };
        if given.contains(&setter) || (setter == "children" && !tag.children.is_empty()) {
            errors.at(name, format!("`{name}` is given twice; remove one"));
            continue;
        }
        if setter != "key" {
            let pass = value.as_ref().map_or_else(|| bare(name), pass);
            builder = passed::slot(builder, name, &setter);
            builder.extend(pass);
        }
        given.push(setter);
    }
    if let Some(first) = tag.children.first() {
        let pass = match &tag.children[..] {
            [Node::Value(only)] if only.closure_arity().is_some() || only.text().is_some() => {
                pass(only)
            }
            children => {
                let children = super::element(children, errors);
                quote!(.value(#children))
            }
        };
        let setter = Ident::new("children", generated_at(first.span()));
        builder.extend(quote!(.#setter() #pass));
    }
    let build = Ident::new("__build", generated_at(name.span()));
    quote!(#builder.#build())
}

/// Hands `value` to a prop's slot, by the method that suits how it is written.
pub fn pass(value: &Value) -> TokenStream {
    let method = match value.closure_arity() {
        Some(0) => "nullary",
        Some(_) => "closure",
        None if value.text().is_some() => "literal",
        None => "value",
    };
    let method = Ident::new(method, generated_at(value.span()));
    quote!(.#method(#value))
}

fn bare(name: &Name) -> TokenStream {
    let value = Ident::new("true", generated_at(name.span()));
    let method = Ident::new("bare", generated_at(name.span()));
    quote!(.#method(#value))
}

fn setter(name: &Name, errors: &mut Errors) -> Option<Ident> {
    let text = name.text.replace('-', "_");
    // The span keeps the user's context, so that the compiler suggests names and editors complete them.
    let span: Span = name.span();
    let setter = setter_name(&text, span);
    if setter.is_none() {
        let fix = "pass a prop, and let the component put it on an element";
        errors.at(name, format!("`{name}` cannot be a prop of a component; {fix}"));
    }
    setter
}
