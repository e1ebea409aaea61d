//! `hence-intl extract`.

use std::collections::BTreeSet;
use std::io::{self, Write};
use std::path::{Path, PathBuf};
use std::{fs, iter};

use hence_intl_syntax::catalogue::{SIZE_LIMIT, Shape, decode};
use hence_intl_syntax::json::quote;

use crate::catalogue::{Catalogue, load};
use crate::sources::{Message, Messages};
use crate::{Result, print};

pub fn run(messages: &Messages, files: &[PathBuf], shape: Shape) -> Result {
    if files.is_empty() {
        let entries = messages.iter().map(|(id, message)| entry(id, message, shape, false, "  "));
        return print(&document(entries.collect(), shape, "  "));
    }
    // Nothing is written unless every file can be merged.
    let merged =
        files.iter().map(|path| merge(messages, path, shape)).collect::<Result<Vec<_>>>()?;
    for (path, Merged { text, added, unused }) in iter::zip(files, merged) {
        if let Some(text) = text {
            replace(path, &text)
                .map_err(|error| format!("cannot write {}: {error}", path.display()))?;
        }
        eprintln!("{}: {added} added, {unused} unused and kept", path.display());
    }
    Ok(())
}

struct Merged {
    /// `None` if the file has nothing to gain, and so stays as it was saved.
    text: Option<String>,
    added: usize,
    unused: usize,
}

fn merge(messages: &Messages, path: &Path, new_shape: Shape) -> Result<Merged> {
    let old = existing(path)?;
    let (is_new, old) = (old.is_none(), old.unwrap_or_default());
    let (shape, indent) = match old.entries.first() {
        Some(first) => {
            let before = &old.text[..first.span.start];
            let indent = &before[before.trim_end_matches([' ', '\t']).len()..];
            (first.shape, if indent.is_empty() { "  " } else { indent })
        }
        None if old.text.trim_start().starts_with('[') => (Shape::Array, "  "),
        None => (new_shape, "  "),
    };
    // Old entries are copied as they were written, so fields that other tools put there survive.
    let mut entries: Vec<_> =
        old.entries.iter().map(|it| (&it.id, old.text[it.span.clone()].to_owned())).collect();
    let known: BTreeSet<_> = old.entries.iter().map(|it| &it.id).collect();
    let unused = known.iter().filter(|id| !messages.contains_key(**id)).count();
    let new = messages.iter().filter(|it| !known.contains(it.0));
    entries.extend(new.map(|(id, message)| (id, entry(id, message, shape, true, indent))));
    let added = entries.len() - old.entries.len();
    entries.sort_by_key(|it| it.0);

    let mut text = document(entries.into_iter().map(|it| it.1).collect(), shape, indent);
    if let Some(ending) = ["\r\n", "\r"].into_iter().find(|it| old.text.contains(it)) {
        text = text.replace(ending, "\n").replace('\n', ending);
    }
    if text.len() > SIZE_LIMIT {
        return Err(format!("{}: it would grow over the limit of 16 MiB", path.display()));
    }
    Ok(Merged { text: (is_new || added > 0).then_some(text), added, unused })
}

/// `None` if there is no file, or a blank one.
fn existing(path: &Path) -> Result<Option<Catalogue>> {
    if matches!(path.try_exists(), Ok(false)) {
        // A shell passes on a pattern that matches nothing.
        let is_pattern = path.to_string_lossy().contains('*');
        return if is_pattern {
            Err(format!("no file is called {}", path.display()))
        } else {
            Ok(None)
        };
    }
    let bytes = load(path)?;
    match Catalogue::parse(&bytes) {
        Ok(catalogue) => Ok(Some(catalogue)),
        Err(_) if decode(&bytes).is_ok_and(|text| text.trim().is_empty()) => Ok(None),
        Err(error) => Err(format!("{}:{}: {}", path.display(), error.line, error.cause)),
    }
}

/// With `is_to_translate`, it has an empty place for the translation.
fn entry(id: &str, message: &Message, shape: Shape, is_to_translate: bool, indent: &str) -> String {
    if shape == Shape::Flat {
        return format!(
            "{}: {}",
            quote(id),
            quote(if is_to_translate { "" } else { &message.text })
        );
    }
    let fields = [
        ("id", (shape == Shape::Array).then_some(id)),
        ("defaultMessage", Some(message.text.as_str())),
        ("description", message.description.as_deref()),
        ("message", is_to_translate.then_some("")),
    ];
    let line = |(name, value): (&str, Option<&str>)| {
        Some(format!("{indent}{indent}\"{name}\": {}", quote(value?)))
    };
    let lines: Vec<_> = fields.into_iter().filter_map(line).collect();
    let key = if shape == Shape::Map { quote(id) + ": " } else { String::new() };
    format!("{key}{{\n{}\n{indent}}}", lines.join(",\n"))
}

fn document(entries: Vec<String>, shape: Shape, indent: &str) -> String {
    let (open, close) = if shape == Shape::Array { ('[', ']') } else { ('{', '}') };
    match entries.is_empty() {
        true => format!("{open}{close}\n"),
        false => format!("{open}\n{indent}{}\n{close}\n", entries.join(&format!(",\n{indent}"))),
    }
}

/// Writes beside the file and then renames, so that a crash or a full disk leaves the old one whole.
fn replace(path: &Path, text: &str) -> io::Result<()> {
    let folder_of = |path: &Path| path.parent().unwrap_or(path).to_owned();
    fs::create_dir_all(folder_of(&std::path::absolute(path)?))?;
    // This fails for a file that may not be written, and gives a new one the usual permissions.
    let permissions =
        fs::File::options().create(true).append(true).open(path)?.metadata()?.permissions();
    // A link stays a link.
    let path = fs::canonicalize(path)?;
    let mut file = tempfile::NamedTempFile::new_in(folder_of(&path))?;
    file.write_all(text.as_bytes())?;
    file.as_file().set_permissions(permissions)?;
    file.as_file().sync_all()?;
    file.persist(&path)?;
    Ok(())
}
