//! Attributes that a component passes on to an element. The runtime's `props::passed` receives them.

use proc_macro2::{Ident, Span, TokenStream, TokenTree};
use quote::quote;

use super::attribute::Site;
use super::bindings::Binding;
use crate::errors::Errors;
use crate::html::{self, Kind};
use crate::markup::{Name, Value};
use crate::{Private, generated_at};

/// The token of an attribute's hole, and the kind of slot that fills it as an element would.
/// `None` if an element would refuse a run-time value for it.
pub fn attribute_slot(tag: Option<&str>, name: &str) -> Option<(String, TokenStream)> {
    let site = Site {
        tag,
        input_type: None,
        name: &Name { text: name.into(), tokens: TokenStream::new() },
        value: Some(&Value::from_tokens(quote!(value))),
        errors: &mut Errors::default(),
    };
    let Binding::Hole(token, hole) = site.binding()? else { return None };
    // The hole reads `Hole::constructor(value)`.
    let hole: Vec<_> = hole.into_iter().collect();
    let [.., TokenTree::Ident(constructor), _] = &hole[..] else { return None };
    let kind = match constructor.to_string().as_str() {
        "attribute" if html::attribute_kind(tag, name) == Kind::TrueOrFalse => quote!(TrueOrFalse),
        "attribute" => quote!(Text),
        "class_names" => quote!(Class),
        "custom" => quote!(FlagOrText),
        "field" => quote!(Field),
        "flag" => quote!(Flag),
        "property" => quote!(Property),
        "switch" if name == "checked" => quote!(Checked),
        "switch" => quote!(Switch),
        "url" => quote!(Url),
        "url_list" => quote!(UrlList),
        _ => return None,
    };
    let passed = quote!(#Private::props::passed);
    Some((token, quote!(#passed::AttributeSlot<#passed::#kind, Self>)))
}

/// Gives `builder` a name at the user's token, where an error about it then points.
fn step(builder: TokenStream, at: Span, next: impl FnOnce(&Ident) -> TokenStream) -> TokenStream {
    let name = Ident::new("builder", Span::mixed_site().located_at(at));
    let next = next(&name);
    quote!((match #builder { #name => #next }))
}

pub fn spread(builder: TokenStream, value: &Value) -> TokenStream {
    let at = syn::spanned::Spanned::span(value);
    step(builder, at, |builder| quote!(#Private::props::passed::spread(#builder, #value)))
}

/// A name with a colon, which no prop can have.
pub fn prefixed(
    builder: TokenStream,
    name: &Name,
    value: Option<&Value>,
    errors: &mut Errors,
) -> TokenStream {
    let passed = quote!(#Private::props::passed);
    if let Some(class) = name.text.strip_prefix("class:") {
        let on = value.map_or_else(|| quote!(true), |value| quote!(#value));
        let names = quote!(::core::primitive::bool::then_some(#on, #class));
        return step(builder, name.span(), |builder| quote!(#passed::class(#builder, #names)));
    }
    let site = Site { tag: None, input_type: None, name, value, errors };
    match site.binding().map(Binding::into_hole) {
        Some(Binding::Hole(token, hole)) => {
            step(builder, name.span(), |builder| quote!(#passed::hole(#builder, #token, #hole)))
        }
        _ => builder,
    }
}

/// The slot for `setter`. A builder cannot list every `data-*` and `aria-*` name, so those come from
/// a trait, which yields to a prop of that name.
pub fn slot(builder: TokenStream, name: &Name, setter: &Ident) -> TokenStream {
    let is_open = name.text.starts_with("data-") || name.text.starts_with("aria-");
    let Some((token, slot)) = is_open.then(|| attribute_slot(None, &name.text)).flatten() else {
        return quote!(#builder.#setter());
    };
    let passed = quote!(#Private::props::passed);
    let mut fallback = setter.clone();
    fallback.set_span(generated_at(setter.span()));
    step(builder, name.span(), |builder| {
        // The compiler blames a receiver only if it has the context of the method's name.
        let receiver = Ident::new("__builder", setter.span());
        quote!({
            #[allow(dead_code, non_snake_case)]
            trait Attribute: ::core::marker::Sized {
                #[inline(always)]
                fn #fallback(self) -> #slot where Self: #passed::TakesAttributes {
                    #passed::slot(self, #token)
                }
            }
            impl<Builder> Attribute for Builder {}
            let #receiver = #builder;
            #receiver.#setter()
        })
    })
}
