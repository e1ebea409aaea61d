//! The file of persisted queries: a JSON object from each id to its text.

use std::collections::BTreeMap;
use std::fs::File;
use std::io::{Read, Seek, Write};

use apollo_compiler::ast::Definition;

use crate::check;
use crate::context::Context;
use crate::names::digest;
use crate::operation::Operation;
use crate::project::Project;
use crate::refetch::Refetch;

/// Adds the crate's operations to the file. Old entries stay, for pages that are still open.
pub fn write(project: &Project) -> Result<(), String> {
    let Some(name) = &project.config.persisted else { return Ok(()) };
    // A definition with a mistake is left out: its own macro call reports it.
    let contexts = project.found.calls.iter().flat_map(|(_, text)| Context::new(project, text));
    let mut texts = Vec::new();
    for context in contexts {
        texts.extend(context.document.definitions.iter().filter_map(|it| text(&context, it)));
    }
    let update = || -> std::io::Result<()> {
        let path = project.site.package.join(name);
        let old = crate::files::read(&path).ok();
        // A package from a registry is read-only, and its file is complete.
        if old.is_some_and(|old| {
            old.starts_with('{') && texts.iter().all(|it| old.contains(&digest(it)))
        }) {
            return Ok(());
        }
        let mut file =
            File::options().read(true).write(true).create(true).truncate(false).open(path)?;
        // Cargo may compile the library and its tests at once.
        file.lock()?;
        let mut old = String::new();
        file.read_to_string(&mut old)?;
        let old = old.trim_start_matches('\u{FEFF}').trim();
        let mut all: BTreeMap<String, String> =
            if old.is_empty() { BTreeMap::new() } else { serde_json::from_str(old)? };
        all.extend(texts.iter().map(|text| (digest(text), text.clone())));
        let new = serde_json::to_string_pretty(&all)? + "\n";
        file.rewind()?;
        file.write_all(new.as_bytes())?;
        file.set_len(new.len() as u64)
    };
    update().map_err(|cause| format!("cannot add the persisted queries to {name}: {cause}"))
}

fn text(context: &Context, definition: &Definition) -> Option<String> {
    let operation = match definition {
        Definition::OperationDefinition(it) => Operation::new(context, it).ok()?,
        Definition::FragmentDefinition(it) if it.directives.has("refetchable") => {
            let fragment = context.fragment(&it.name).ok()?;
            Refetch::new(context, fragment, &check::fragment(context, fragment).ok()?).ok()??.query
        }
        _ => return None,
    };
    Some(operation.text.text).filter(|text| !text.is_empty())
}
