//! `hence-intl check`.

use std::collections::{BTreeMap, BTreeSet};
use std::path::{Path, PathBuf};
use std::process::ExitCode;

use hence_intl_syntax::arguments::{self, Kind};
use hence_intl_syntax::catalogue::Entry;
use hence_intl_syntax::message;

use self::Fault::{Broken, Duplicate, Mismatched, Missing, Outdated, Unused};
use crate::catalogue::{Catalogue, load};
use crate::locales::{falls_back_on, is_in_language_of};
use crate::sources::{Message, Messages};
use crate::{Result, print};

/// A kind of problem with one message or entry.
#[derive(Clone, Copy, PartialEq)]
pub enum Fault {
    Missing,
    Unused,
    Duplicate,
    Outdated,
    Broken,
    Mismatched,
}

impl Fault {
    pub const ALL: [Self; 6] = [Missing, Unused, Duplicate, Outdated, Broken, Mismatched];

    pub fn name(self) -> &'static str {
        match self {
            Missing => "missing",
            Unused => "unused",
            Duplicate => "duplicate",
            Outdated => "outdated",
            Broken => "broken",
            Mismatched => "mismatched",
        }
    }
}

pub fn run(
    messages: &Messages,
    files: &[PathBuf],
    allowed: &[Fault],
    default_locale: Option<&str>,
) -> Result<ExitCode> {
    let catalogues = files.iter().map(|path| Ok((path, Catalogue::parse(&load(path)?))));
    let catalogues = catalogues.collect::<Result<Vec<_>>>()?;
    let mut problems = Vec::new();
    for (path, catalogue) in &catalogues {
        match catalogue {
            Ok(catalogue) => {
                let parents = catalogues.iter().filter(|it| falls_back_on(path, it.0));
                let chain = parents.flat_map(|it| &it.1).chain([catalogue]);
                let mut translated: BTreeSet<_> = chain.flat_map(Catalogue::translated).collect();
                if default_locale.is_some_and(|default| is_in_language_of(path, default)) {
                    translated.extend(messages.keys().map(String::as_str));
                }
                check(messages, path, catalogue, &translated, &mut |place, fault, id, detail| {
                    if !allowed.contains(&fault) {
                        problems.push(format!("{place}: {}: {id}: {detail}\n", fault.name()));
                    }
                });
            }
            Err(error) => {
                problems.push(format!(
                    "{}:{}: invalid: {}\n",
                    path.display(),
                    error.line,
                    error.cause
                ));
            }
        }
    }
    print(&problems.concat())?;
    eprintln!(
        "messages: {}, catalogues: {}, problems: {}",
        messages.len(),
        files.len(),
        problems.len()
    );
    Ok(if problems.is_empty() { ExitCode::SUCCESS } else { ExitCode::FAILURE })
}

/// `report` takes a problem's place, its kind, the id and the details.
fn check(
    messages: &Messages,
    path: &Path,
    catalogue: &Catalogue,
    translated: &BTreeSet<&str>,
    report: &mut dyn FnMut(&str, Fault, &str, String),
) {
    let mut lines = BTreeMap::new();
    for (entry, line) in catalogue.lines() {
        let place = format!("{}:{line}", path.display());
        let mut report = |fault, detail| report(&place, fault, &entry.id, detail);
        if let Some(first) = lines.insert(&entry.id, line) {
            report(Duplicate, format!("it is also on line {first}"));
        }
        match messages.get(&entry.id) {
            None => report(Unused, "no message in the sources has this id".into()),
            Some(message) => compare(message, entry, &mut report),
        }
    }
    for (id, Message { text, place, .. }) in messages {
        if !translated.contains(id.as_str()) {
            let line = lines.get(id).map(|line| format!(":{line}")).unwrap_or_default();
            report(
                place,
                Missing,
                id,
                format!("{}{line} has no translation of {text:?}", path.display()),
            );
        }
    }
}

fn compare(message: &Message, entry: &Entry, report: &mut dyn FnMut(Fault, String)) {
    let Message { text, place, .. } = message;
    if entry.original.as_ref().is_some_and(|original| original != text) {
        report(Outdated, format!("its `defaultMessage` is not that of {place}, {text:?}"));
    }
    if entry.text.is_empty() {
        return;
    }
    let (given, used) = match (arguments_of(text), arguments_of(&entry.text)) {
        (Ok(given), Ok(used)) => (given, used),
        (Err(cause), _) => return report(Broken, format!("at {place}, {cause}")),
        (_, Err(cause)) => return report(Broken, cause),
    };
    for (name, kind) in &used {
        match given.iter().find(|it| it.0 == *name) {
            None => report(Mismatched, format!("{place} has no argument `{name}`")),
            Some((_, Kind::Shown)) if *kind == Kind::Choice && !message.takes_elements => {}
            Some((_, declared)) if !declared.serves_as(*kind) => {
                let (kind, declared) = (kind.noun(), declared.noun());
                report(
                    Mismatched,
                    format!("`{name}` is used as {kind}, but is {declared} at {place}"),
                );
            }
            Some(_) => {}
        }
    }
    // A language may have no use for a gender or a plural, but what was shown must be shown.
    let parts = message::parse(text).unwrap_or_default();
    for (name, _) in given {
        if arguments::is_shown(&parts, name) && !used.iter().any(|it| it.0 == name) {
            report(Mismatched, format!("`{name}` of {place} is left out"));
        }
    }
}

fn arguments_of(text: &str) -> Result<Vec<(&str, Kind)>> {
    arguments::of(&message::parse(text).map_err(|error| error.describe(text))?)
}
