//! The builder that `view!` calls. It has a type parameter for each required prop, which turns from
//! `Missing` to `Given` when the prop is set.

use proc_macro2::{Ident, TokenStream};
use quote::{ToTokens, format_ident, quote, quote_spanned};
use syn::ext::IdentExt;

use super::prop::{Fallback, Prop};
use super::{Component, field, is_for_callers, passed};
use crate::Private;

fn state(index: usize) -> Ident {
    format_ident!("__State{index}")
}

fn required(component: &Component) -> impl Iterator<Item = (usize, &Prop)> {
    component.props.iter().enumerate().filter(|(_, prop)| prop.fallback.is_none())
}

fn states(component: &Component) -> Vec<Ident> {
    required(component).map(|(index, _)| state(index)).collect()
}

/// The builder's type, and the function that starts one.
pub fn entry(component: &Component) -> TokenStream {
    let (name, builder) = (component.name(), component.named("PropsOf"));
    let (parameters, arguments, phantom) =
        (component.parameters(), component.arguments(), component.phantom());
    let (visibility, bounds) = (&component.function.visibility, &component.generics.where_clause);
    let states = states(component);
    let missing = states.iter().map(|_| quote!(#Private::props::Missing));
    let (mut fields, mut empty) = (Vec::new(), Vec::new());
    for (index, prop) in component.props.iter().enumerate() {
        let (field, state, stored) = (field(index), state(index), prop.stored());
        if prop.fallback.is_some() {
            fields.push(quote!(#field: ::core::option::Option<#stored>));
            empty.push(quote!(#field: ::core::option::Option::None));
        } else {
            fields.push(quote!(#field: #state));
            empty.push(quote!(#field: #Private::props::Missing));
        }
    }
    let attributes = component
        .attributes(|attribute| is_for_callers(attribute) || attribute.path().is_ident("allow"));
    let docs = prop_docs(component);
    let start = quote!(#builder { #(#empty,)* parameters: ::core::marker::PhantomData });
    // With the user's span, a component that nothing uses is reported as dead code.
    let function = quote_spanned! {name.span()=>
        #visibility fn #name<#parameters>() -> #builder<#arguments #(#missing),*> #bounds { #start }
    };
    quote! {
        #[doc(hidden)]
        #[must_use = "a component is used as a tag in `view!`"]
        #[allow(dead_code, non_camel_case_types, clippy::multiple_bound_locations, clippy::type_complexity)]
        #visibility struct #builder<#parameters #(#states),*> #bounds {
            #(#fields,)*
            parameters: #phantom,
        }

        #(#attributes)*
        #docs
        #[allow(non_snake_case, clippy::inline_always, clippy::multiple_bound_locations, clippy::type_complexity)]
        #[inline(always)]
        #function
    }
}

/// Lists the props under the component's own documentation. Without that, `missing_docs` applies.
fn prop_docs(component: &Component) -> TokenStream {
    let is_documented =
        component.attributes(|attribute| attribute.path().is_ident("doc")).next().is_some();
    if !is_documented || component.props.is_empty() {
        return TokenStream::new();
    }
    let entries = component.props.iter().map(|prop| {
        let note = match &prop.fallback {
            None => String::new(),
            Some(Fallback::Default) => " (optional)".into(),
            Some(Fallback::Value(value)) => format!(" (default `{}`)", one_line(value)),
        };
        let heading = format!(" ## `{}: {}`{note}", prop.name.unraw(), one_line(&prop.argument.ty));
        let docs = &prop.docs;
        quote!(#[doc = ""] #[doc = #heading] #[doc = ""] #(#docs)*)
    });
    quote!(#[doc = ""] #[doc = " # Props"] #(#entries)*)
}

fn one_line(code: &impl ToTokens) -> String {
    let text = code.to_token_stream().to_string().replace('\n', " ");
    let tight = [(" <", "<"), ("< ", "<"), (" >", ">"), (" :: ", "::"), (" ,", ","), ("& ", "&")];
    tight.into_iter().fold(text, |text, (loose, tight)| text.replace(loose, tight))
}

/// A method for each prop, and `__build`.
pub fn methods(component: &Component) -> TokenStream {
    let builder = component.named("PropsOf");
    let (parameters, arguments) = (component.parameters(), component.arguments());
    let (bounds, states) = (&component.generics.where_clause, states(component));
    let setters = (0..component.props.len()).map(|index| setter(component, index));

    // A trait for each required prop, so that the error for a missing one is in our words.
    let (mut traits, mut demands) = (Vec::new(), Vec::new());
    for (index, prop) in required(component) {
        let name = prop.name.unraw();
        let demand = format_ident!("Needs_{name}", span = proc_macro2::Span::call_site());
        let message = format!("`<{}>` needs the prop `{name}`", component.name());
        let label = format!("add `{name}=...`");
        let label = if name == "children" { "put children between its tags" } else { &label };
        traits.push(quote! {
            #[diagnostic::on_unimplemented(message = #message, label = #label)]
            pub trait #demand { type Value; fn take(self) -> Self::Value; }
            #[diagnostic::do_not_recommend]
            impl<__Value> #demand for #Private::props::Given<__Value> {
                type Value = __Value;
                #[inline(always)]
                fn take(self) -> __Value { self.0 }
            }
        });
        let (state, stored) = (state(index), prop.stored());
        demands.push(quote!(#state: #demand<Value = #stored>));
    }

    let values = component.props.iter().enumerate().map(|(index, prop)| {
        let field = field(index);
        match prop.fallback() {
            None => quote!(#field: self.#field.take()),
            Some(fallback) => quote! {
                #field: match self.#field {
                    ::core::option::Option::Some(given) => given,
                    ::core::option::Option::None => #fallback,
                }
            },
        }
    });
    let props = component.named("__Props");
    let (attribute_setters, given) = passed::methods(component).unzip();
    let takes_attributes = given.map(|given| {
        quote! {
            #[diagnostic::do_not_recommend]
            impl<#parameters #(#states),*> #Private::props::passed::TakesAttributes
                for #builder<#arguments #(#states),*> #bounds { #given }
        }
    });
    quote! {
        #(#traits)*
        #takes_attributes

        #[allow(dead_code, private_interfaces, private_bounds, clippy::wrong_self_convention, clippy::should_implement_trait)]
        impl<#parameters #(#states),*> #builder<#arguments #(#states),*> #bounds {
            #(#setters)*
            #attribute_setters

            #[doc(hidden)]
            #[inline(always)]
            pub fn __build(self) -> #Private::Element where #(#demands),* {
                #Private::component(#props::<#arguments> { #(#values,)* parameters: self.parameters })
            }
        }
    }
}

fn setter(component: &Component, index: usize) -> TokenStream {
    let (builder, arguments) = (component.named("PropsOf"), component.arguments());
    let prop = &component.props[index];
    let (name, docs, stored, own) = (&prop.name, &prop.docs, prop.stored(), field(index));
    let states = required(component).map(|(other, _)| {
        if other == index {
            quote!(#Private::props::Given<#stored>)
        } else {
            state(other).into_token_stream()
        }
    });
    let slot =
        prop.slot(quote!(impl ::core::ops::FnOnce(#stored) -> #builder<#arguments #(#states),*>));
    let next = if prop.passed.is_some() {
        quote!(#Private::props::passed::spread(self, value))
    } else if prop.fallback.is_some() {
        quote!(#builder { #own: ::core::option::Option::Some(value), ..self })
    } else {
        let others = (0..component.props.len()).filter(|other| *other != index).map(field);
        quote!(#builder { #own: #Private::props::Given(value), #(#others: self.#others,)* parameters: self.parameters })
    };
    let name = super::hidden_from_lints(name);
    quote! {
        #(#docs)*
        #[inline(always)]
        pub fn #name(self) -> #slot {
            #Private::props::Slot::new(#[inline(always)] move |value| #next)
        }
    }
}
