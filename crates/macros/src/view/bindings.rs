//! An element's attributes as a whole: their order, their clashes and their classes.

use proc_macro2::TokenStream;
use quote::quote;

use super::attribute::Site;
use crate::Private;
use crate::errors::Errors;
use crate::markup::{Attribute, Name, Value};

/// What one attribute compiles to.
pub enum Binding {
    /// A name and a value.
    Static(String, String),
    /// The name of a flag that is literally `false`.
    Absent(String),
    /// A token of template source, and the expression that makes its `Hole`.
    Hole(String, TokenStream),
    Spread(TokenStream),
}

/// Compiles all but `key` and `node_ref`. Without a `tag`, the element may be any.
pub fn of(tag: Option<&str>, attributes: &[Attribute], errors: &mut Errors) -> Vec<Binding> {
    check_clashes(attributes, errors);
    let mut toggled = named(attributes)
        .any(|(name, _)| name.text.starts_with("class:"))
        .then(|| classes(attributes));
    let has_toggles = toggled.is_some();

    let mut ordered: Vec<_> = attributes.iter().collect();
    if is_range(attributes) {
        // A slider finds its middle, and clamps its value, by the bounds that it has at that moment.
        ordered.sort_by_key(|it| (it.is("value") || it.is("default_value"), it.is("type")));
    }
    let input_type = input_type(attributes);
    let mut bindings = Vec::new();
    for attribute in ordered {
        match attribute {
            Attribute::Spread(value) => bindings.push(Binding::Spread(quote!(#value))),
            _ if attribute.is("key") || attribute.is("node_ref") => {}
            Attribute::Named(name, _) if has_toggles && is_class(name) => {
                bindings.extend(toggled.take())
            }
            Attribute::Named(name, value) => {
                let site = Site {
                    tag,
                    input_type: input_type.as_deref(),
                    name,
                    value: value.as_ref(),
                    errors,
                };
                bindings.extend(site.binding());
            }
        }
    }
    let has_holes = bindings.iter().any(|binding| matches!(binding, Binding::Hole(..)));
    // These depend on other attributes, and holes are filled after all that is static.
    let dependent: &[&str] = match tag {
        _ if !has_holes => &[],
        _ if is_range(attributes) => &["type", "value"],
        Some("img") if bindings.iter().any(changes_request) => &["src", "srcset"],
        _ => &[],
    };
    let wait_for_holes = |binding| match &binding {
        Binding::Static(name, _) if dependent.contains(&name.as_str()) => binding.into_hole(),
        _ => binding,
    };
    bindings.into_iter().map(wait_for_holes).collect()
}

/// Whether it is a hole that decides what an image fetches, how, or when.
fn changes_request(binding: &Binding) -> bool {
    const TOKENS: [&str; 6] =
        ["@crossorigin", "@fetchpriority", "@loading", "@referrerpolicy", "@sizes", "@srcset"];
    matches!(binding, Binding::Hole(token, _) if TOKENS.contains(&token.as_str()))
}

/// Folds bindings into an `Attributes` value, in which the later of two wins.
pub fn collect(bindings: Vec<Binding>) -> TokenStream {
    let steps = bindings.into_iter().map(|binding| match binding.into_hole() {
        Binding::Hole(token, hole) => quote!(.with_hole(#token, #hole)),
        Binding::Spread(attributes) => quote!(.merge(#attributes)),
        Binding::Static(..) | Binding::Absent(_) => TokenStream::new(),
    });
    quote!(#Private::Attributes::new() #(#steps)*)
}

impl Binding {
    pub fn into_hole(self) -> Self {
        match self {
            Self::Static(name, value) => {
                Self::Hole(format!("@{name}"), quote!(#Private::Hole::attribute(#value)))
            }
            Self::Absent(name) => {
                Self::Hole(format!("@{name}"), quote!(#Private::Hole::flag(false)))
            }
            _ => self,
        }
    }
}

fn named(attributes: &[Attribute]) -> impl Iterator<Item = (&Name, Option<&Value>)> {
    attributes.iter().filter_map(|attribute| match attribute {
        Attribute::Named(name, value) => Some((name, value.as_ref())),
        Attribute::Spread(_) => None,
    })
}

fn is_class(name: &Name) -> bool {
    name.text == "class" || name.text.starts_with("class:")
}

fn input_type(attributes: &[Attribute]) -> Option<String> {
    named(attributes).find(|(name, _)| name.text == "type")?.1?.text()
}

fn is_range(attributes: &[Attribute]) -> bool {
    input_type(attributes).is_some_and(|kind| kind == "range")
        && !attributes.iter().any(|attribute| matches!(attribute, Attribute::Spread(_)))
}

fn classes(attributes: &[Attribute]) -> Binding {
    let parts = named(attributes).filter(|(name, _)| is_class(name)).filter_map(|(name, value)| {
        Some(match (name.text.strip_prefix("class:"), value) {
            (Some(class), Some(condition)) => quote!(#Private::class_if(#class, #condition)),
            (Some(class), None) => quote!(#Private::class_if(#class, true)),
            (None, Some(value)) if value.text().is_some() => {
                quote!(#Private::class_if(#value, true))
            }
            (None, Some(value)) => quote!(#Private::class_part(#value)),
            (None, None) => return None,
        })
    });
    Binding::Hole("@class".into(), quote!(#Private::Hole::class([#(#parts),*])))
}

fn check_clashes(attributes: &[Attribute], errors: &mut Errors) {
    let has = |wanted: &str| attributes.iter().any(|attribute| attribute.is(wanted));
    for (index, (name, value)) in named(attributes).enumerate() {
        if named(attributes).take(index).any(|(earlier, _)| earlier.text == name.text) {
            errors.at(name, format!("`{name}` is given twice; remove one"));
        } else if let Some(controlled @ ("value" | "checked")) = name.text.strip_prefix("default_")
            && has(controlled)
        {
            errors.at(name, format!("`{name}` has no effect beside `{controlled}`; remove one"));
        } else if name.text == "style"
            && value.is_some_and(|value| value.literal().is_none())
            && named(attributes).any(|(other, _)| other.text.starts_with("style:"))
        {
            errors.at(
                name,
                "a `style` that changes would wipe out the `style:` properties beside it; \
                 write every property as `style:name=value`",
            );
        }
    }
}
