//! Reads one argument of a component as a prop.

use proc_macro2::{Ident, Span, TokenStream, TokenTree};
use quote::{ToTokens, quote};
use syn::ext::IdentExt;
use syn::visit::Visit;
use syn::{Attribute, FnArg, GenericArgument, Generics, Pat, PatType, PathArguments, Token, Type};

use super::passed::Passed;
use crate::Private;
use crate::errors::Errors;
use crate::markup::Value;

pub struct Prop {
    /// The name that callers use.
    pub name: Ident,
    /// The argument, without the attributes that only a prop may have.
    pub argument: PatType,
    pub docs: Vec<Attribute>,
    pub kind: Kind,
    /// Whether the type is an `Option` of what `kind` describes.
    pub is_option: bool,
    pub fallback: Option<Fallback>,
    /// Set if it receives the attributes that are not props.
    pub passed: Option<Passed>,
    /// The type, less that `Option`.
    inner: Type,
}

/// What a caller may pass. It is told from how the type is written.
pub enum Kind {
    Plain,
    /// One of the component's type parameters.
    Generic,
    Into,
    Element,
    Render,
    /// A `Callback`, with the type of its argument.
    Event(TokenStream),
}

pub enum Fallback {
    Default,
    Value(Box<Value>),
}

impl Prop {
    pub fn read(argument: &FnArg, generics: &Generics, errors: &mut Errors) -> Option<Self> {
        let FnArg::Typed(argument) = argument else {
            errors.at(
                argument,
                "a component is a free function and has no `self`; pass the value as a prop",
            );
            return None;
        };
        let name = name(&argument.pat, errors)?;
        let mut argument = argument.clone();
        let (mut docs, mut into, mut fallback) = (Vec::new(), false, None);
        let mut passed = None;
        for attribute in std::mem::take(&mut argument.attrs) {
            if attribute.path().is_ident("doc") {
                docs.push(attribute);
            } else if attribute.path().is_ident("prop") {
                let read = options(&attribute, &mut into, &mut fallback, &mut passed, errors);
                if let Err(error) = read {
                    errors.push(error);
                }
            } else if attribute.path().is_ident("cfg") {
                errors.at(attribute, "a prop cannot be under `#[cfg]`; make it an `Option`");
            } else {
                argument.attrs.push(attribute);
            }
        }
        let mut check = TypeCheck { errors, passed: true };
        check.visit_type(&argument.ty);
        if !check.passed {
            return None;
        }

        let option =
            arguments_of(&argument.ty, "Option").and_then(|arguments| arguments.first().copied());
        let inner = option.unwrap_or(&argument.ty).clone();
        let is_option = option.is_some();
        let kind = kind(&inner, into, generics);
        if passed.is_some() && (is_option || matches!(fallback, Some(Fallback::Value(_)))) {
            errors.at(
                &argument.ty,
                "this prop is an `Attributes`, which starts empty; write defaults on the element, before the spread",
            );
            passed = None;
        }
        if name == "children" && matches!(kind, Kind::Element) || is_option || passed.is_some() {
            fallback.get_or_insert(Fallback::Default);
        }
        Some(Self { name, argument, docs, kind, is_option, fallback, passed, inner })
    }

    /// The type of the prop's field.
    pub fn stored(&self) -> TokenStream {
        match &self.kind {
            Kind::Event(argument) if self.is_option => {
                quote!(::core::option::Option<#Private::EventProp<#argument>>)
            }
            Kind::Event(argument) => quote!(#Private::EventProp<#argument>),
            _ => self.argument.ty.to_token_stream(),
        }
    }

    /// The slot that takes the caller's value and hands it, as stored, to a closure of type `then`.
    pub fn slot(&self, then: TokenStream) -> TokenStream {
        let inner = &self.inner;
        let kind = match &self.kind {
            Kind::Plain => quote!(Plain<#inner>),
            Kind::Generic => quote!(Generic<#inner>),
            Kind::Into => quote!(Converted<#inner>),
            Kind::Element => quote!(Child<#inner>),
            Kind::Render => quote!(Rendering<#inner>),
            Kind::Event(argument) => quote!(Event<#argument>),
        };
        let presence = if self.is_option { quote!(Optional) } else { quote!(Exact) };
        quote!(#Private::props::Slot<#Private::props::#kind, #Private::props::#presence, #then>)
    }

    /// The stored value when the caller gives none.
    pub fn fallback(&self) -> Option<TokenStream> {
        Some(match (self.fallback.as_ref()?, &self.kind) {
            (Fallback::Value(value), _) => {
                let (slot, pass) = (self.slot(quote!(_)), crate::view::pass(value));
                quote!(<#slot>::new(::core::convert::identity) #pass)
            }
            _ if self.is_option => quote!(::core::option::Option::None),
            (_, Kind::Event(_)) => quote!(#Private::EventProp::new(::core::mem::drop)),
            (_, Kind::Element) => quote!(#Private::Element::none()),
            _ => {
                let declared = &self.argument.ty;
                quote!(#Private::props::default::<#declared>())
            }
        })
    }
}

/// The builder's method for a prop. A keyword becomes a raw identifier.
pub fn setter_name(name: &str, span: Span) -> Option<Ident> {
    let mut setter: Ident = syn::parse_str(name)
        .or_else(|_| {
            // These may not be raw.
            let is_reserved = matches!(name, "self" | "Self" | "super" | "crate" | "_");
            syn::parse_str(&if is_reserved { String::new() } else { format!("r#{name}") })
        })
        .ok()?;
    setter.set_span(span);
    Some(setter)
}

fn name(pattern: &Pat, errors: &mut Errors) -> Option<Ident> {
    let Pat::Ident(pattern) = pattern else {
        errors.at(
            pattern,
            "a prop needs a name for callers to use; write `name: Type`, or `name @ pattern: Type`",
        );
        return None;
    };
    // A leading underscore says that the body ignores the prop, which is no business of callers.
    let text = pattern.ident.unraw().to_string();
    let name = setter_name(text.trim_start_matches('_'), pattern.ident.span())
        .unwrap_or_else(|| pattern.ident.clone());
    if name == "key" {
        errors.at(
            &name,
            "`key` tells the items of a list apart and never reaches a component; rename this prop",
        );
        return None;
    }
    Some(name)
}

fn options(
    attribute: &Attribute,
    into: &mut bool,
    fallback: &mut Option<Fallback>,
    passed: &mut Option<Passed>,
    errors: &mut Errors,
) -> syn::Result<()> {
    attribute.parse_nested_meta(|option| {
        if option.path.is_ident("into") {
            *into = true;
        } else if option.path.is_ident("attributes") {
            *passed = Some(Passed::read(&option, errors)?);
        } else if !option.path.is_ident("default") {
            return Err(option.error("expected `default`, `default = value`, `into` or `attributes`; an `Option` prop is optional as it is"));
        } else if option.input.peek(Token![=]) {
            *fallback = Some(Fallback::Value(Value::new(option.value()?.parse()?).into()));
        } else {
            *fallback = Some(Fallback::Default);
        }
        Ok(())
    })
}

fn kind(inner: &Type, into: bool, generics: &Generics) -> Kind {
    let mut tokens = ungrouped(inner).to_token_stream().into_iter();
    let is_parameter = match (tokens.next(), tokens.next()) {
        (Some(TokenTree::Ident(name)), None) => {
            generics.type_params().any(|parameter| parameter.ident == name)
        }
        _ => false,
    };
    if let Some(arguments) = arguments_of(inner, "Callback").filter(|_| !is_parameter) {
        Kind::Event(arguments.first().map_or_else(|| quote!(()), ToTokens::to_token_stream))
    } else if into {
        Kind::Into
    } else if is_parameter {
        Kind::Generic
    } else if arguments_of(inner, "Render").is_some() {
        Kind::Render
    } else if is_element(inner) {
        Kind::Element
    } else {
        Kind::Plain
    }
}

/// `web_sys::Element` is a likely prop too, so a longer path has to start at Hence.
fn is_element(declared: &Type) -> bool {
    let Type::Path(path) = ungrouped(declared) else {
        return false;
    };
    let segments = &path.path.segments;
    arguments_of(declared, "Element").is_some()
        && (segments.len() == 1 || segments[0].ident.to_string().starts_with("hence"))
}

/// The type arguments of `declared`, if it is called `name`.
fn arguments_of<'a>(declared: &'a Type, name: &str) -> Option<Vec<&'a Type>> {
    let Type::Path(path) = ungrouped(declared) else {
        return None;
    };
    let last = path.path.segments.last().filter(|last| last.ident == name)?;
    let PathArguments::AngleBracketed(arguments) = &last.arguments else {
        return Some(Vec::new());
    };
    let types = arguments.args.iter().filter_map(|argument| match argument {
        GenericArgument::Type(argument) => Some(argument),
        _ => None,
    });
    Some(types.collect())
}

fn ungrouped(declared: &Type) -> &Type {
    match declared {
        Type::Group(group) => ungrouped(&group.elem),
        Type::Paren(group) => ungrouped(&group.elem),
        _ => declared,
    }
}

/// Finds types that a struct cannot hold.
struct TypeCheck<'a> {
    errors: &'a mut Errors,
    passed: bool,
}

impl Visit<'_> for TypeCheck<'_> {
    fn visit_type(&mut self, declared: &Type) {
        let message = match declared {
            Type::ImplTrait(_) => {
                "a prop cannot be `impl Trait`; use `Callback<T>` for an event, `Render<T>` for a \
                 closure called during render, or a type parameter"
            }
            Type::Reference(reference)
                if reference
                    .lifetime
                    .as_ref()
                    .is_none_or(|lifetime| lifetime.ident != "static") =>
            {
                "a prop outlives the render that passed it, so it cannot borrow; use an owned type \
                 such as `String` or `Rc<T>`, or `&'static`"
            }
            // The arguments of a function may borrow.
            Type::FnPtr(_) | Type::TraitObject(_) => return,
            _ => return syn::visit::visit_type(self, declared),
        };
        self.errors.at(declared, message);
        self.passed = false;
    }
}
