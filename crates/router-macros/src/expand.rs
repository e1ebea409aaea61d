//! Writes the `Routable` implementation.

use proc_macro2::{Span, TokenStream};
use quote::{format_ident, quote, quote_spanned};
use syn::spanned::Spanned;
use syn::{DeriveInput, Ident};

use crate::pattern::Segment;
use crate::route::{Count, Field, Route};

/// One field's part in each direction.
struct Step {
    /// An `Option` of the field's value.
    read: TokenStream,
    /// The URL so far, with the field added.
    write: TokenStream,
}

pub fn routable(input: &DeriveInput, routes: &[Route]) -> TokenStream {
    let (url, segments) = (local("url", 0), local("segments", 0));
    let (attempts, arms): (Vec<_>, Vec<_>) = routes.iter().map(both_ways).unzip();
    let from_url = quote! {
        let #segments = #url.segments();
        #(#attempts)*
        ::core::option::Option::None
    };
    implement(input, from_url, quote!(match *self { #(#arms)* }))
}

/// The errors, with an implementation so that no use of the enum adds more.
pub fn failure(input: &DeriveInput, error: syn::Error) -> TokenStream {
    let never = quote!(::core::unreachable!());
    let (errors, implementation) =
        (error.into_compile_error(), implement(input, never.clone(), never));
    quote!(#errors #implementation)
}

fn implement(input: &DeriveInput, from_url: TokenStream, to_url: TokenStream) -> TokenStream {
    let (name, url) = (&input.ident, local("url", 0));
    let (parameters, arguments, bounds) = input.generics.split_for_impl();
    quote! {
        #[automatically_derived]
        #[allow(irrefutable_let_patterns)]
        impl #parameters ::hence::router::Routable for #name #arguments #bounds {
            fn from_url(#url: &::hence::router::Url) -> ::core::option::Option<Self> { #from_url }
            fn to_url(&self) -> ::hence::router::Url { #to_url }
        }

        // A blanket implementation would overlap the one for routes themselves.
        #[automatically_derived]
        impl #parameters ::core::convert::From<&#name #arguments> for ::hence::router::Target #bounds {
            fn from(#url: &#name #arguments) -> Self {
                ::core::convert::From::from(::hence::router::Routable::to_url(#url))
            }
        }
    }
}

/// The route's attempt in `from_url`, and its arm in `to_url`.
fn both_ways(route: &Route) -> (TokenStream, TokenStream) {
    let (url, segments) = (local("url", 0), local("segments", 0));
    let values: Vec<_> = (0..route.fields.len()).map(|index| local("value", index)).collect();
    let mut fields = route.fields.iter().zip(&values);
    let (mut shape, mut reads, mut writes) = (Vec::new(), Vec::new(), Vec::new());

    for (position, segment) in route.pattern.path.iter().enumerate() {
        if let Segment::Fixed(text) = segment {
            shape.push(quote!(#text));
            writes.push(quote!(::hence::router::__private::write_segment(#url, #text)));
        } else if let Some((field, value)) = fields.next() {
            let is_rest = matches!(segment, Segment::Rest(_));
            shape.push(if is_rest { quote!(..) } else { quote!(#value) });
            let step = path_step(field, value, is_rest.then_some(position));
            reads.push(step.read);
            writes.push(step.write);
        }
    }
    for ((key, _), (field, value)) in route.pattern.query.iter().zip(fields) {
        let step = query_step(field, value, key);
        reads.push(step.read);
        writes.push(step.write);
    }

    let variant = route.variant;
    let members: Vec<_> = route.fields.iter().map(|field| &field.member).collect();
    let found =
        quote!(return ::core::option::Option::Some(Self::#variant { #(#members: #values),* }););
    let read_all = values.iter().zip(reads).rfold(found, |inner, (value, read)| {
        quote!(if let ::core::option::Option::Some(#value) = #read { #inner })
    });
    let attempt = quote!(if let [#(#shape),*] = *#segments.as_slice() { #read_all });
    let arm = quote! {
        Self::#variant { #(#members: ref #values),* } => {
            let #url = <::hence::router::Url as ::core::default::Default>::default();
            #(let #url = #writes;)*
            #url
        }
    };
    (attempt, arm)
}

fn path_step(field: &Field, value: &Ident, rest_from: Option<usize>) -> Step {
    let (url, ty) = (local("url", 0), field.ty);
    let fields = quote!(::hence::router::__private);
    match rest_from {
        Some(start) => Step {
            read: quote!(#fields::read_rest::<#ty>(#url, #start)),
            write: quote!(#fields::write_rest::<#ty>(#url, #value)),
        },
        None => Step {
            read: quote!(<#ty as #fields::Param>::read(#value)),
            write: quote!(#fields::write_segment(#url, &<#ty as #fields::Param>::write(#value))),
        },
    }
}

fn query_step(field: &Field, value: &Ident, key: &str) -> Step {
    let (url, ty) = (local("url", 0), field.ty);
    // With the type's span, a missing trait is reported at the field.
    let fields = quote_spanned!(ty.span()=> ::hence::router::__private);
    let call = |function: &str, arguments: TokenStream| {
        let function = Ident::new(function, ty.span());
        quote_spanned!(ty.span()=> #fields::#function(#url, #key, #arguments))
    };
    let (read, write) = match &field.count {
        Count::Required => {
            (call("read_required", quote!()), call("write_required", quote!(#value)))
        }
        Count::Optional => (call("read_optional", quote!()), call("write_each", quote!(#value))),
        Count::Repeated => (call("read_repeated", quote!()), call("write_each", quote!(#value))),
        Count::Defaulted(default) => (
            call("read_defaulted", quote!(#default)),
            call("write_defaulted", quote!(#value, #default)),
        ),
    };
    Step { read, write }
}

/// A name that the user's fields and default values cannot collide with.
fn local(name: &str, number: usize) -> Ident {
    format_ident!("_{name}{number}", span = Span::mixed_site())
}
