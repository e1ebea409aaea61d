//! The user's function, and the struct of props through which the runtime calls it.

use proc_macro2::TokenStream;
use quote::{quote, quote_spanned};
use syn::ReturnType;
use syn::spanned::Spanned;

use super::prop::Kind;
use super::{Component, field, is_for_callers};
use crate::{Private, generated_at};

pub fn items(component: &Component) -> TokenStream {
    let (props, function) = (component.named("__Props"), component.named("__Render"));
    let (parameters, arguments, phantom) =
        (component.parameters(), component.arguments(), component.phantom());
    let bounds = &component.generics.where_clause;

    let (mut fields, mut passed, mut tests, mut events) =
        (Vec::new(), Vec::new(), Vec::new(), Vec::new());
    for (index, prop) in component.props.iter().enumerate() {
        let (field, stored, declared) = (field(index), prop.stored(), &prop.argument.ty);
        fields.push(quote!(#field: #stored));
        let Kind::Event(argument) = &prop.kind else {
            passed.push(quote!(#Private::props::clone::<#declared>(&self.#field)));
            tests.push(
                quote!((&&&&#Private::props::compare::Pair(&self.#field, &previous.#field)).same()),
            );
            continue;
        };
        let number = events.len() as u32;
        let handle = quote!(#Private::callback_prop::<#argument>(#number));
        if prop.is_option {
            passed.push(quote!(self.#field.as_ref().map(|_| #handle)));
            tests.push(quote!(self.#field.is_some() == previous.#field.is_some()));
            events.push(quote!(#number => ::core::option::Option::Some(self.#field.as_ref()?)));
        } else {
            passed.push(handle);
            events.push(quote!(#number => ::core::option::Option::Some(&self.#field)));
        }
    }
    let unchanged = if events.is_empty() { quote!(Interchangeable) } else { quote!(Same) };
    let event_prop = (!events.is_empty()).then(|| {
        quote! {
            fn event_prop(&self, index: ::core::primitive::u32) -> ::core::option::Option<&dyn ::core::any::Any> {
                match index { #(#events,)* _ => ::core::option::Option::None }
            }
        }
    });

    let attributes = component.attributes(|attribute| !is_for_callers(attribute));
    let inputs = component.props.iter().map(|prop| &prop.argument);
    let output = match &component.function.signature.output {
        ReturnType::Default => quote!(#Private::Element),
        ReturnType::Type(_, output) => quote!(#output),
    };
    let result =
        quote_spanned!(generated_at(output.span())=> #function::<#arguments>(#(#passed),*));
    let (name, body) = (component.name().to_string(), &component.function.body);
    quote! {
        #(#attributes)*
        #[allow(clippy::too_many_arguments, clippy::needless_pass_by_value)]
        fn #function<#parameters>(#(#inputs),*) -> #output #bounds #body

        struct #props<#parameters> #bounds { #(#fields,)* parameters: #phantom }

        impl<#parameters> #Private::Component for #props<#arguments> #bounds {
            fn name(&self) -> &'static ::core::primitive::str { #name }

            fn render(&self) -> #Private::Element {
                #Private::Rendered::into_output(#result)
            }

            fn compare(&self, previous: &dyn ::core::any::Any) -> #Private::Comparison {
                use #Private::props::compare::*;
                match previous.downcast_ref::<Self>() {
                    ::core::option::Option::Some(previous) if true #(&& #tests)* => #Private::Comparison::#unchanged,
                    ::core::option::Option::Some(_) => #Private::Comparison::Changed,
                    ::core::option::Option::None => #Private::Comparison::OtherComponent,
                }
            }

            #event_prop
        }
    }
}
