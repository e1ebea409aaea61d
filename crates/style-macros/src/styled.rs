//! Expands `styled!` to a `#[component]` around one `view!`, which do their own checks.

use hence_style_compiler::Kind;
use proc_macro2::{Delimiter, Ident, Span, TokenStream, TokenTree};
use quote::{ToTokens, quote};
use syn::parse::{Parse, ParseStream};
use syn::punctuated::Punctuated;
use syn::{Attribute, FnArg, LitStr, Token, Visibility};

use crate::expand;

const VOID: [&str; 13] = [
    "area", "base", "br", "col", "embed", "hr", "img", "input", "link", "meta", "source", "track",
    "wbr",
];

const CONTROLS: [&str; 4] = ["button", "input", "select", "textarea"];

struct Styled {
    attributes: Vec<Attribute>,
    visibility: Visibility,
    name: Ident,
    props: Vec<FnArg>,
    /// What stands between `<` and `>`.
    element: Vec<TokenTree>,
    css: TokenStream,
}

fn is_mark(token: &TokenTree, wanted: char) -> bool {
    matches!(token, TokenTree::Punct(mark) if mark.as_char() == wanted)
}

impl Parse for Styled {
    fn parse(input: ParseStream) -> syn::Result<Self> {
        let (attributes, visibility) = (input.call(Attribute::parse_outer)?, input.parse()?);
        let name: Ident = input.parse()?;
        let mut props = Vec::new();
        if input.peek(syn::token::Paren) {
            let inside;
            syn::parenthesized!(inside in input);
            props.extend(Punctuated::<FnArg, Token![,]>::parse_terminated(&inside)?);
        }
        let rest: Vec<_> = input.parse::<TokenStream>()?.into_iter().collect();
        if let [equals, open, element @ .., close, css] = &rest[..]
            && (is_mark(equals, '=') && is_mark(open, '<') && is_mark(close, '>'))
            && matches!(element, [TokenTree::Ident(_), ..])
        {
            let css = match css {
                TokenTree::Group(group) if group.delimiter() == Delimiter::Brace => group.stream(),
                string => string.to_token_stream(),
            };
            let is_closed = element.last().is_some_and(|last| is_mark(last, '/'));
            let element = element[..element.len() - usize::from(is_closed)].to_vec();
            return Ok(Self { attributes, visibility, name, props, element, css });
        }
        let message = format!("expected an element and its CSS: `{name} = <div> {{ color: red }}`");
        Err(syn::Error::new(rest.get(1).map_or(name.span(), TokenTree::span), message))
    }
}

/// The element's `class` would be replaced by ours, and its `node_ref` is the caller's.
fn check_attributes(attributes: &[TokenTree]) -> syn::Result<()> {
    for (index, token) in attributes.iter().enumerate() {
        let is_name = (index == 0 || !matches!(attributes[index - 1], TokenTree::Punct(_)))
            && attributes
                .get(index + 1)
                .is_some_and(|next| is_mark(next, '=') || is_mark(next, ':'));
        let message = match token.to_string().as_str() {
            "class" if is_name => {
                "`class` is the caller's to pass; for a variant, set `data-name=value` and \
                 style `&[data-name=\"...\"]`"
            }
            "node_ref" if is_name => "`node_ref` is the caller's to pass",
            _ => continue,
        };
        return Err(syn::Error::new(token.span(), message));
    }
    Ok(())
}

pub fn component(input: TokenStream) -> syn::Result<TokenStream> {
    let Styled { attributes, visibility, name, props, element, css } = syn::parse2(input)?;
    let dashes = element[1..].chunks_exact(2).take_while(|pair| is_mark(&pair[0], '-')).count();
    let (tag, own_attributes) = element.split_at(1 + 2 * dashes);
    check_attributes(own_attributes)?;
    let is_void = matches!(tag, [only] if VOID.contains(&only.to_string().as_str()));
    let (children, end) = if is_void {
        (quote!(), quote!(/>))
    } else {
        (quote!(children: ::hence::Element), quote!(> {children} </#(#tag)*>))
    };
    let css = expand::rule(css, Kind::Class);
    let passed_on = Ident::new("passed_on", Span::mixed_site());
    let wants_focus = Ident::new("wants_focus", Span::mixed_site());
    let tag_name: String = tag.iter().map(ToString::to_string).collect();
    // A spread `autofocus` is only an attribute, which a browser acts on once for a page.
    let has_autofocus = own_attributes.iter().any(|token| token.to_string() == "autofocus");
    let autofocus = (CONTROLS.contains(&tag_name.as_str()) && !has_autofocus)
        .then(|| quote!(autofocus={#wants_focus}));
    let read_autofocus = autofocus
        .is_some()
        .then(|| quote!(let #wants_focus = #passed_on.get("autofocus").is_some();));
    let tag_name = LitStr::new(&tag_name, tag[0].span());
    Ok(quote! {
        #[::hence::component]
        #(#attributes)*
        #visibility fn #name(
            #(#props,)*
            /// More classes, which win over the component's own.
            #[prop(into, default)] class: ::hence::style::Style,
            /// The element's attributes and listeners.
            #[prop(attributes = #tag_name)] attributes: ::hence::Attributes,
            /// A handle on the element.
            node_ref: ::core::option::Option<::hence::NodeRef>,
            #children
        ) -> ::hence::Element {
            let #passed_on = ::hence::style::__private::spread(attributes, #css + class);
            #read_autofocus
            ::hence::view! { <#(#element)* #autofocus node_ref=node_ref {..#passed_on} #end }
        }
    })
}
