//! Expands `#[component] fn Name` to:
//!
//! - `fn Name()`, which starts a builder. Being a function, it is imported by one `use` and does
//!   not clash with a type called `Name`.
//! - The builder, `PropsOfName`. The runtime's `props` module describes how it is called.
//! - Out of sight, the user's function and the struct of props that implements `Component`.

mod builder;
mod passed;
mod prop;
mod render;

use proc_macro2::{Ident, Span, TokenStream};
use quote::{ToTokens, format_ident, quote};
use syn::{Attribute, GenericParam, Generics, ReturnType, parse_quote};

use self::prop::Prop;
pub use self::prop::setter_name;
use crate::errors::Errors;
use crate::function::Function;

struct Component {
    function: Function,
    props: Vec<Prop>,
    /// The function's, with `'static` added.
    generics: Generics,
}

pub fn expand(function: Function, errors: &mut Errors) -> TokenStream {
    check_signature(&function, errors);
    let signature = &function.signature;
    let mut generics = signature.generics.clone();
    let props: Vec<_> = signature
        .inputs
        .iter()
        .filter_map(|argument| Prop::read(argument, &generics, errors))
        .collect();
    passed::check(&props, errors);
    if props.len() < signature.inputs.len()
        || generics.lifetimes().next().is_some()
        || signature.asyncness.is_some()
    {
        return plain(function);
    }
    for parameter in signature.generics.type_params() {
        let name = hidden_from_lints(&parameter.ident);
        generics.make_where_clause().predicates.push(parse_quote!(#name: 'static));
    }
    let component = Component { function, props, generics };
    let (entry, methods) = (builder::entry(&component), builder::methods(&component));
    let render = render::items(&component);
    quote! {
        #entry
        #[allow(clippy::multiple_bound_locations)]
        const _: () = {
            #methods
            #render
        };
    }
}

/// Keeps a function that cannot be a component, so that its body is still checked and completed.
fn plain(mut function: Function) -> TokenStream {
    let inputs = std::mem::take(&mut function.signature.inputs).into_iter();
    function.signature.inputs = inputs
        .filter_map(|argument| match argument {
            syn::FnArg::Typed(argument) => {
                Some(syn::FnArg::Typed(syn::PatType { attrs: Vec::new(), ..argument }))
            }
            syn::FnArg::Receiver(_) => None,
        })
        .collect();
    quote!(#[allow(non_snake_case)] #function)
}

fn check_signature(function: &Function, errors: &mut Errors) {
    let signature = &function.signature;
    let name = signature.ident.to_string();
    if !name.starts_with(char::is_uppercase) {
        let capitalised = |word: &str| {
            let mut letters = word.chars();
            letters
                .next()
                .into_iter()
                .flat_map(char::to_uppercase)
                .chain(letters)
                .collect::<String>()
        };
        let fixed: String = name.trim_start_matches("r#").split('_').map(capitalised).collect();
        errors.at(
            &signature.ident,
            format!("a component's name starts with a capital, which tells it from an element; rename it to `{fixed}`"),
        );
    }
    if matches!(signature.output, ReturnType::Default) {
        errors.at(&signature.ident, "a component returns what it renders; add `-> Element`");
    }
    for lifetime in signature.generics.lifetimes() {
        errors.at(lifetime, "props outlive the render that passed them, so a component takes no lifetime; use owned types");
    }
}

fn hidden_from_lints(name: &Ident) -> Ident {
    let mut name = name.clone();
    name.set_span(crate::generated_at(name.span()));
    name
}

impl Component {
    fn name(&self) -> &Ident {
        &self.function.signature.ident
    }

    fn named(&self, prefix: &str) -> Ident {
        format_ident!("{prefix}{}", self.name(), span = Span::call_site())
    }

    /// The generic parameters as arguments, each followed by a comma.
    fn arguments(&self) -> TokenStream {
        let names = self.generics.params.iter().map(|parameter| match parameter {
            GenericParam::Type(parameter) => parameter.ident.to_token_stream(),
            GenericParam::Const(parameter) => parameter.ident.to_token_stream(),
            GenericParam::Lifetime(parameter) => parameter.lifetime.to_token_stream(),
        });
        quote!(#(#names,)*)
    }

    /// The generic parameters with their bounds, each followed by a comma.
    fn parameters(&self) -> TokenStream {
        let parameters = self.generics.params.iter();
        quote!(#(#parameters,)*)
    }

    /// A field that uses every type parameter.
    fn phantom(&self) -> TokenStream {
        let names = self.generics.type_params().map(|parameter| &parameter.ident);
        quote!(::core::marker::PhantomData<(#(*const #names,)*)>)
    }

    fn attributes(&self, wanted: impl Fn(&Attribute) -> bool) -> impl Iterator<Item = &Attribute> {
        self.function.attributes.iter().filter(move |attribute| wanted(attribute))
    }
}

/// Whether an attribute is about the name that callers see, and not about the body.
fn is_for_callers(attribute: &Attribute) -> bool {
    let is = |name| attribute.path().is_ident(name);
    let mentions = |lint| attribute.meta.to_token_stream().to_string().contains(lint);
    is("doc")
        || is("deprecated")
        || is("must_use")
        || (is("expect") && (mentions("dead_code") || mentions("missing_docs")))
}

/// The name of a prop's field, in the builder and in the struct of props.
fn field(index: usize) -> Ident {
    format_ident!("prop{index}")
}
