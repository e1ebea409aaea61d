//! `hence-intl check`.

use std::collections::{BTreeMap, BTreeSet};
use std::path::{Path, PathBuf};
use std::process::ExitCode;

use hence_intl_syntax::arguments::{self, Kind};
use hence_intl_syntax::catalogue::Entry;
use hence_intl_syntax::message;

use crate::catalogue::Catalogue;
use crate::sources::{Message, Messages};
use crate::{Result, print};

pub fn run(messages: &Messages, files: &[PathBuf]) -> Result<ExitCode> {
    let catalogues: Vec<_> = files.iter().map(|path| (path, Catalogue::read(path))).collect();
    let mut problems = Vec::new();
    for (path, catalogue) in &catalogues {
        match catalogue {
            Ok(catalogue) => {
                let parents = catalogues.iter().filter(|it| is_parent(it.0, path));
                let inherited = parents.flat_map(|it| &it.1).flat_map(|it| &it.entries);
                let translated =
                    catalogue.entries.iter().chain(inherited).filter(|it| !it.text.is_empty());
                let translated = translated.map(|it| it.id.as_str()).collect();
                check(messages, path, catalogue, &translated, &mut problems);
            }
            Err(error) => problems.push(error.clone()),
        }
    }
    print(&problems.iter().map(|line| format!("{line}\n")).collect::<String>())?;
    eprintln!(
        "messages: {}, catalogues: {}, problems: {}",
        messages.len(),
        files.len(),
        problems.len()
    );
    Ok(if problems.is_empty() { ExitCode::SUCCESS } else { ExitCode::FAILURE })
}

/// Whether `child` falls back on `parent`, as `pt-BR.json` does on the `pt.json` beside it.
fn is_parent(parent: &Path, child: &Path) -> bool {
    let tag =
        |path: &Path| path.file_stem().unwrap_or_default().to_string_lossy().replace('_', "-");
    parent.parent() == child.parent() && tag(child).starts_with(&(tag(parent) + "-"))
}

fn check(
    messages: &Messages,
    path: &Path,
    catalogue: &Catalogue,
    translated: &BTreeSet<&str>,
    problems: &mut Vec<String>,
) {
    let mut lines = BTreeMap::new();
    for (entry, line) in catalogue.lines() {
        let mut report = |kind: &str, detail: String| {
            problems.push(format!("{}:{line}: {kind}: {}: {detail}", path.display(), entry.id));
        };
        if let Some(first) = lines.insert(&entry.id, line) {
            report("duplicate", format!("it is also on line {first}"));
        }
        match messages.get(&entry.id) {
            None => report("unused", "no message in the sources has this id".into()),
            Some(_) if entry.text.is_empty() => {}
            Some(message) => compare(message, entry, &mut report),
        }
    }
    for (id, Message { text, place, .. }) in messages {
        if !translated.contains(id.as_str()) {
            let line = lines.get(id).map(|line| format!(":{line}")).unwrap_or_default();
            problems.push(format!(
                "{place}: missing: {id}: {}{line} has no translation of {text:?}",
                path.display()
            ));
        }
    }
}

fn compare(message: &Message, entry: &Entry, report: &mut dyn FnMut(&str, String)) {
    let Message { text, place, .. } = message;
    if entry.original.as_ref().is_some_and(|original| original != text) {
        report("outdated", format!("its `defaultMessage` is not that of {place}, {text:?}"));
    }
    let (given, used) = match (arguments_of(text), arguments_of(&entry.text)) {
        (Ok(given), Ok(used)) => (given, used),
        (Err(cause), _) => return report("broken", format!("at {place}, {cause}")),
        (_, Err(cause)) => return report("broken", cause),
    };
    for (name, kind) in &used {
        match given.iter().find(|it| it.0 == *name) {
            None => report("mismatched", format!("{place} has no argument `{name}`")),
            Some((_, declared)) if !declared.serves_as(*kind) => {
                let (kind, declared) = (kind.noun(), declared.noun());
                report(
                    "mismatched",
                    format!("`{name}` is used as {kind}, but is {declared} at {place}"),
                );
            }
            Some(_) => {}
        }
    }
    // A language may have no use for a choice, such as a gender, but what was shown must be shown.
    for (name, kind) in given {
        if kind != Kind::Choice && !used.iter().any(|it| it.0 == name) {
            report("mismatched", format!("`{name}` of {place} is left out"));
        }
    }
}

fn arguments_of(text: &str) -> Result<Vec<(&str, Kind)>> {
    arguments::of(&message::parse(text).map_err(|error| error.describe(text))?)
}
