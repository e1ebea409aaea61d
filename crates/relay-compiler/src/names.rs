//! Gives GraphQL names their Rust spelling.

use std::collections::{HashMap, HashSet};

use heck::{ToShoutySnakeCase, ToSnakeCase, ToUpperCamelCase};
use proc_macro2::{Ident, Span};
use sha2::{Digest, Sha256};

const KEYWORDS: [&str; 48] = [
    "abstract", "as", "async", "await", "become", "box", "break", "const", "continue", "do", "dyn",
    "else", "enum", "extern", "false", "final", "fn", "for", "gen", "if", "impl", "in", "let",
    "loop", "macro", "match", "mod", "move", "mut", "override", "priv", "pub", "ref", "return",
    "static", "struct", "trait", "true", "try", "type", "typeof", "unsafe", "unsized", "use",
    "virtual", "where", "while", "yield",
];

pub type Case = fn(&str) -> String;

pub fn snake(name: &str) -> String {
    if name == "__id" { "record_id".into() } else { name.to_snake_case() }
}

pub fn camel(name: &str) -> String {
    name.to_upper_camel_case()
}

pub fn shouty(name: &str) -> String {
    name.to_shouty_snake_case()
}

/// A keyword is raw, or gains an underscore if it cannot be.
pub fn ident(name: &str) -> Ident {
    let name = spellable(name);
    let new = if KEYWORDS.contains(&name.as_str()) { Ident::new_raw } else { Ident::new };
    new(&name, Span::call_site())
}

fn spellable(name: &str) -> String {
    match name {
        "" | "_" => "__".into(),
        "self" | "Self" | "super" | "crate" => format!("{name}_"),
        _ if name.starts_with(|first: char| first.is_ascii_digit()) => format!("_{name}"),
        _ => name.into(),
    }
}

/// The names that are taken in one Rust scope.
#[derive(Default)]
pub struct Scope(HashSet<String>);

impl Scope {
    pub fn with(reserved: &[&str]) -> Self {
        Self(reserved.iter().map(|name| spellable(name)).collect())
    }

    /// Takes a name as it is, and says whether it was free.
    pub fn try_take(&mut self, name: &str) -> bool {
        self.0.insert(name.into())
    }

    /// Takes a name, with as many underscores after it as make it free.
    pub fn take(&mut self, name: &str) -> Ident {
        let mut name = spellable(name);
        while !self.0.insert(name.clone()) {
            name.push('_');
        }
        ident(&name)
    }

    /// Takes these names in a case. Those that the case would make equal keep their own spelling.
    pub fn take_all<'a>(
        &mut self,
        names: impl IntoIterator<Item = &'a str>,
        case: Case,
    ) -> Vec<Ident> {
        let names: Vec<_> = names.into_iter().map(|name| (name, case(name))).collect();
        let mut counts = HashMap::<&str, usize>::new();
        names.iter().for_each(|(_, cased)| *counts.entry(cased).or_default() += 1);
        names
            .iter()
            .map(|(name, cased)| self.take(if counts[&**cased] > 1 { name } else { cased }))
            .collect()
    }
}

/// A name for a text, such as the id of a persisted query: its SHA-256, in hexadecimal.
pub fn digest(text: &str) -> String {
    Sha256::digest(text).iter().map(|byte| format!("{byte:02x}")).collect()
}
