//! Finds paths in tokens. A syntax tree would not show those in a macro's arguments.

use proc_macro2::{Delimiter, TokenStream, TokenTree};

pub struct Import {
    /// From the crate's root. A glob ends in `*`.
    pub path: Vec<String>,
    /// What a `use` calls it.
    pub name: String,
    pub line: usize,
}

/// Every path that starts with `crate`, `super` or `self`, in code that stands in `module`.
pub fn scan(tokens: TokenStream, module: &[String]) -> Vec<Import> {
    let tokens = Vec::from_iter(tokens);
    let (mut rest, mut found) = (&tokens[..], Vec::new());
    loop {
        rest = match rest {
            [] => return found,
            [TokenTree::Ident(start), after @ ..]
                if ["crate", "super", "self"].iter().any(|it| start == it)
                    && after_colons(after).is_some() =>
            {
                tree(rest, module.to_vec(), &mut found)
            }
            [
                TokenTree::Ident(word),
                TokenTree::Ident(name),
                TokenTree::Group(body),
                after @ ..,
            ] if word == "mod" => {
                found.extend(scan(body.stream(), &[module, &[name.to_string()]].concat()));
                after
            }
            // A visibility imports nothing.
            [TokenTree::Ident(word), TokenTree::Group(_), after @ ..] if word == "pub" => after,
            [TokenTree::Group(group), after @ ..] => {
                found.extend(scan(group.stream(), module));
                after
            }
            [_, after @ ..] => after,
        };
    }
}

/// The paths in what follows `use`, whatever they start with.
pub fn of_use(tokens: TokenStream, module: &[String]) -> Vec<Import> {
    let mut found = Vec::new();
    tree(&Vec::from_iter(tokens), module.to_vec(), &mut found);
    found
}

/// Reads a path that continues `path` and may branch, and returns the tokens after it.
fn tree<'a>(
    tokens: &'a [TokenTree],
    mut path: Vec<String>,
    found: &mut Vec<Import>,
) -> &'a [TokenTree] {
    let [first, rest @ ..] = tokens else { return tokens };
    match first {
        TokenTree::Group(group) if group.delimiter() == Delimiter::Brace => {
            let inside = Vec::from_iter(group.stream());
            for branch in inside.split(|it| is_punct(it, ',')) {
                tree(branch, path.clone(), found);
            }
            return rest;
        }
        TokenTree::Ident(segment) => {
            match segment.to_string().as_str() {
                "crate" => path.clear(),
                "super" => drop(path.pop()),
                "self" => {}
                name => path.push(name.into()),
            }
            if let Some(next) = after_colons(rest) {
                return tree(next, path, found);
            }
        }
        glob if is_punct(glob, '*') => path.push("*".into()),
        // A turbofish, or a macro's variable.
        _ => {}
    }
    let name = match rest {
        [TokenTree::Ident(word), name, ..] if word == "as" => name.to_string(),
        _ => path.last().cloned().unwrap_or_default(),
    };
    found.push(Import { path, name, line: first.span().start().line });
    rest
}

fn after_colons(tokens: &[TokenTree]) -> Option<&[TokenTree]> {
    let (colons, rest) = tokens.split_at_checked(2)?;
    colons.iter().all(|it| is_punct(it, ':')).then_some(rest)
}

fn is_punct(token: &TokenTree, character: char) -> bool {
    matches!(token, TokenTree::Punct(it) if it.as_char() == character)
}
