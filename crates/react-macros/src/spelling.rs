//! Reads types and attributes as they are written, since a macro cannot resolve names.

use proc_macro2::TokenTree;
use syn::{Attribute, GenericArgument, Meta, PathArguments, Type};

/// Whether `attribute` is `#[name(...)]` with one of `words` directly inside, and not in a value.
pub fn mentions(attribute: &Attribute, name: &str, words: &[&str]) -> bool {
    let Meta::List(list) = &attribute.meta else { return false };
    let mut is_value = false;
    let is_word = |token| match token {
        TokenTree::Ident(it) => !is_value && words.iter().any(|word| it == word),
        TokenTree::Punct(mark) if matches!(mark.as_char(), '=' | ',') => {
            is_value = mark.as_char() == '=';
            false
        }
        _ => false,
    };
    list.path.is_ident(name) && list.tokens.clone().into_iter().any(is_word)
}

pub fn is_called(declared: &Type, name: &str) -> bool {
    arguments_of(declared, name).is_some()
}

pub fn is_unit(declared: &Type) -> bool {
    matches!(ungrouped(declared), Type::Tuple(tuple) if tuple.elems.is_empty())
}

/// The type arguments of `declared`, if it is called `name`.
pub fn arguments_of<'a>(declared: &'a Type, name: &str) -> Option<Vec<&'a Type>> {
    split(declared).filter(|(found, _)| found == name).map(|(_, arguments)| arguments)
}

/// The last name in a type's path, and its type arguments.
pub fn split(declared: &Type) -> Option<(String, Vec<&Type>)> {
    let Type::Path(path) = ungrouped(declared) else { return None };
    let last = path.path.segments.last()?;
    let mut types = Vec::new();
    if let PathArguments::AngleBracketed(list) = &last.arguments {
        for argument in &list.args {
            if let GenericArgument::Type(argument) = argument {
                types.push(argument);
            }
        }
    }
    Some((last.ident.to_string(), types))
}

/// `macro_rules!` passes a type in a group without delimiters.
pub fn ungrouped(declared: &Type) -> &Type {
    match declared {
        Type::Group(group) => ungrouped(&group.elem),
        Type::Paren(group) => ungrouped(&group.elem),
        _ => declared,
    }
}
