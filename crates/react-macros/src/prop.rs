//! Reads an argument as a prop that crosses, in either direction.

use heck::{ToKebabCase, ToLowerCamelCase};
use proc_macro2::Ident;
use syn::ext::IdentExt;
use syn::{Attribute, Error, FnArg, LitStr, Pat, Signature, Type, parse_quote};

use crate::spelling::{arguments_of, is_called, mentions};

pub struct Prop {
    /// The argument's own name.
    pub binding: Ident,
    /// The name that `view!` uses.
    pub name: Ident,
    pub js_name: String,
    pub js_type: Option<String>,
    pub docs: Vec<Attribute>,
    pub declared: Type,
    pub kind: Kind,
    pub is_option: bool,
    pub is_required: bool,
    /// Whether it is `#[prop(attributes)]`, which JavaScript has no way to give or take.
    pub is_attributes: bool,
}

/// What a prop is, less any `Option`. As in `#[component]`, it is told from how it is written.
pub enum Kind {
    Data,
    /// A `JsValue`, which crosses as it is.
    Raw,
    Node,
    Event(Type),
    Render(Type),
}

/// What `#[js(...)]` says.
#[derive(Default)]
pub struct Options {
    pub name: Option<String>,
    pub js_type: Option<String>,
}

impl Options {
    /// Reads the attribute and removes it.
    pub fn take(attributes: &mut Vec<Attribute>) -> syn::Result<Self> {
        let mut options = Self::default();
        for attribute in attributes.extract_if(.., |it| it.path().is_ident("js")) {
            attribute.parse_nested_meta(|option| {
                let slot = match option.path.get_ident().map(Ident::to_string).as_deref() {
                    Some("name") => &mut options.name,
                    Some("type") => &mut options.js_type,
                    _ => return Err(option.error("expected `name = \"...\"` or `type = \"...\"`")),
                };
                *slot = Some(option.value()?.parse::<LitStr>()?.value());
                Ok(())
            })?;
        }
        Ok(options)
    }
}

pub fn read_all(signature: &mut Signature) -> syn::Result<Vec<Prop>> {
    if !signature.generics.params.is_empty() {
        let message = "JavaScript cannot choose a type parameter; write a component without one";
        return Err(Error::new_spanned(&signature.generics, message));
    }
    let mut props = Vec::<Prop>::new();
    for argument in &mut signature.inputs {
        let prop = read(argument)?;
        if props.iter().any(|other| other.js_name == prop.js_name) {
            let message = format!("two props are called `{}` in JavaScript", prop.js_name);
            return Err(Error::new_spanned(argument, message));
        }
        props.push(prop);
    }
    Ok(props)
}

fn read(argument: &mut FnArg) -> syn::Result<Prop> {
    let FnArg::Typed(argument) = argument else {
        return Err(Error::new_spanned(argument, "a component has no `self`"));
    };
    let Pat::Ident(pattern) = &*argument.pat else {
        return Err(Error::new_spanned(&argument.pat, "a prop needs a name"));
    };
    let binding = pattern.ident.clone();
    let text = binding.unraw().to_string();
    let text = text.trim_start_matches('_');
    let name = syn::parse_str(text).or_else(|_| syn::parse_str(&format!("r#{text}")))?;
    let options = Options::take(&mut argument.attrs)?;
    let declared = (*argument.ty).clone();
    let option = arguments_of(&declared, "Option").and_then(|inner| inner.first().copied());
    let (is_option, kind) = (option.is_some(), kind(option.unwrap_or(&declared))?);
    let has = |word| argument.attrs.iter().any(|it| mentions(it, "prop", &[word]));
    let is_children = text == "children" && matches!(kind, Kind::Node);
    let usual =
        if text.starts_with("aria_") { str::to_kebab_case } else { str::to_lower_camel_case };
    Ok(Prop {
        binding,
        name,
        js_name: options.name.unwrap_or_else(|| usual(text)),
        js_type: options.js_type,
        docs: argument.attrs.clone(),
        is_required: !(is_option || has("default") || is_children),
        is_attributes: has("attributes"),
        declared,
        kind,
        is_option,
    })
}

fn kind(inner: &Type) -> syn::Result<Kind> {
    let first = |arguments: &[&Type]| arguments.first().map_or(parse_quote!(()), |&it| it.clone());
    Ok(if let Some(arguments) = arguments_of(inner, "Callback") {
        Kind::Event(first(&arguments))
    } else if let Some(arguments) = arguments_of(inner, "Render") {
        if let Some(output) = arguments.get(1).filter(|it| !is_called(it, "Element")) {
            return Err(Error::new_spanned(
                output,
                "a `Render` that crosses must give an `Element`",
            ));
        }
        Kind::Render(first(&arguments))
    } else if is_called(inner, "Element") {
        Kind::Node
    } else if is_called(inner, "JsValue") {
        Kind::Raw
    } else {
        Kind::Data
    })
}
