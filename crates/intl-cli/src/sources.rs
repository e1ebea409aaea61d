//! Finds the messages in Rust files.

use std::collections::BTreeMap;
use std::fs;
use std::path::{Path, PathBuf};

use hence_intl_syntax::message;
use hence_intl_syntax::source::Declaration;
use proc_macro2::{Group, TokenStream, TokenTree};
use walkdir::{DirEntry, WalkDir};

use crate::Result;

pub struct Message {
    pub text: String,
    pub description: Option<String>,
    /// Whether `intl_element!` declares it anywhere, so that `{name}` may be an element.
    pub takes_elements: bool,
    /// The file and line of its first use.
    pub place: String,
}

/// By id.
pub type Messages = BTreeMap<String, Message>;

pub fn read(roots: &[PathBuf]) -> Result<Messages> {
    let mut messages = Messages::new();
    for root in roots {
        let walk = WalkDir::new(root).follow_links(true).sort_by_file_name().into_iter();
        for entry in walk.filter_entry(|entry| entry.depth() == 0 || !is_skipped(entry)) {
            let entry = match entry {
                Ok(entry) => entry,
                // Editors leave links to nowhere as their locks.
                Err(error) if error.depth() > 0 && error.path().is_some_and(|it| !it.exists()) => {
                    continue;
                }
                Err(error) => return Err(format!("{error}; name the sources with --source")),
            };
            let is_rust =
                entry.depth() == 0 || entry.path().extension().is_some_and(|it| it == "rs");
            if is_rust && !entry.file_type().is_dir() {
                read_file(entry.path(), &mut messages)?;
            }
        }
    }
    Ok(messages)
}

/// Hidden files, and Cargo's output.
fn is_skipped(entry: &DirEntry) -> bool {
    entry.file_name().as_encoded_bytes().starts_with(b".")
        || entry.path().join("CACHEDIR.TAG").exists()
}

fn read_file(path: &Path, messages: &mut Messages) -> Result {
    let text = fs::read_to_string(path).map_err(|error| format!("{}: {error}", path.display()))?;
    // As the compiler does, or a message of several lines would get another id.
    let tokens = text.trim_start_matches('\u{FEFF}').replace("\r\n", "\n").parse::<TokenStream>();
    let tokens = tokens.map_err(|error| {
        format!("{}:{}: this is not valid Rust", path.display(), error.span().start().line)
    })?;
    // Tokens rather than syntax, since most messages stand inside `view!`.
    let mut open = vec![(tokens.into_iter(), None, None)];
    while let Some((tokens, second_last, last)) = open.last_mut() {
        let Some(token) = tokens.next() else {
            open.pop();
            continue;
        };
        let follows_macro = matches!((&*second_last, &*last), (Some(TokenTree::Ident(name)), Some(TokenTree::Punct(bang)))
            if bang.as_char() == '!' && ["intl", "intl_string", "intl_element"].iter().any(|it| name == it));
        let takes_elements =
            matches!(second_last, Some(TokenTree::Ident(name)) if name == "intl_element");
        *second_last = last.replace(token.clone());
        if let TokenTree::Group(group) = token {
            if follows_macro {
                let place = format!("{}:{}", path.display(), group.span().start().line);
                add(&group, place, takes_elements, messages)?;
            }
            open.push((group.stream().into_iter(), None, None));
        }
    }
    Ok(())
}

fn add(call: &Group, place: String, takes_elements: bool, messages: &mut Messages) -> Result {
    let Declaration { is_draft, message, description, id, .. } =
        syn::parse2(without_dollars(call.stream())).map_err(|error| format!("{place}: {error}"))?;
    let text = message.value();
    if is_draft {
        return Ok(());
    }
    message::parse(&text).map_err(|error| format!("{place}: {}", error.describe(&text)))?;
    match messages.get_mut(&id) {
        None => _ = messages.insert(id, Message { text, description, takes_elements, place }),
        Some(first) if first.text == text => {
            first.description = first.description.take().or(description);
            first.takes_elements |= takes_elements;
        }
        Some(first) => {
            return Err(format!(
                "{place}: the id `{id}` is that of another message, at {}",
                first.place
            ));
        }
    }
    Ok(())
}

/// Lets the values of a message inside `macro_rules!` pass for expressions.
fn without_dollars(tokens: TokenStream) -> TokenStream {
    let clean = |token| match token {
        TokenTree::Punct(mark) if mark.as_char() == '$' => None,
        TokenTree::Group(group) => {
            Some(Group::new(group.delimiter(), without_dollars(group.stream())).into())
        }
        other => Some(other),
    };
    tokens.into_iter().filter_map(clean).collect()
}
