//! `#[prop(attributes)]`: the prop that receives the attributes which are not props.

use std::collections::BTreeSet;

use proc_macro2::{Span, TokenStream};
use quote::quote;
use syn::ext::IdentExt;
use syn::meta::ParseNestedMeta;
use syn::{LitStr, Token};

use super::prop::Prop;
use super::{Component, field, setter_name};
use crate::errors::{Errors, nearest};
use crate::view::attribute_slot;
use crate::{Private, html};

pub struct Passed {
    /// The element that they are checked against, or `None` for any.
    tag: Option<String>,
}

impl Passed {
    /// Reads what follows the word `attributes`.
    pub fn read(option: &ParseNestedMeta, errors: &mut Errors) -> syn::Result<Self> {
        if !option.input.peek(Token![=]) {
            return Ok(Self { tag: None });
        }
        let literal: LitStr = option.value()?.parse()?;
        let tag = literal.value();
        let is_known = html::elements().any(|known| known == tag);
        if !is_known && !html::is_custom(&tag) {
            let fix = nearest(&tag, html::elements())
                .map(|known| format!("; did you mean `<{known}>`?"))
                .unwrap_or_default();
            errors.at(literal, format!("unknown element `<{tag}>`{fix}"));
        }
        Ok(Self { tag: is_known.then_some(tag) })
    }
}

pub fn check(props: &[Prop], errors: &mut Errors) {
    for extra in props.iter().filter(|prop| prop.passed.is_some()).skip(1) {
        errors.at(&extra.name, "only one prop can receive the attributes; make this a plain prop");
    }
}

/// The builder's method for each attribute, and the body of its `TakesAttributes`.
pub fn methods(component: &Component) -> Option<(TokenStream, TokenStream)> {
    let mut props = component.props.iter().enumerate();
    let (index, passed) = props.find_map(|(index, prop)| Some((index, prop.passed.as_ref()?)))?;
    let tag = passed.tag.as_deref();
    let mut taken: BTreeSet<_> =
        component.props.iter().map(|prop| prop.name.unraw().to_string()).collect();
    let names = html::attributes_of(tag).chain(["dangerous_srcdoc"]);
    let methods = names.filter_map(|name| {
        let method = name.replace('-', "_");
        let setter = setter_name(&method, Span::call_site()).filter(|_| taken.insert(method))?;
        let (token, slot) = attribute_slot(tag, name)?;
        Some(quote! {
            #[doc(hidden)]
            #[allow(non_snake_case)]
            #[inline(always)]
            pub fn #setter(self) -> #slot { #Private::props::passed::slot(self, #token) }
        })
    });
    let field = field(index);
    let given = quote! {
        #[inline(always)]
        fn given(&mut self) -> &mut ::core::option::Option<#Private::Attributes> { &mut self.#field }
    };
    Some((methods.collect(), given))
}
