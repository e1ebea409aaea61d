//! Which parts of a schema a crate may use, for the setting `only_used`.
//!
//! It goes by the words in the crate's files, and so errs towards keeping too much.

use std::collections::HashSet;

use apollo_compiler::Name;

use crate::project::Project;
use crate::schema::Schema;
use crate::{files, names};

/// `None` keeps everything.
pub struct Usage(Option<Found>);

struct Found {
    words: HashSet<String>,
    types: HashSet<Name>,
}

impl Usage {
    pub fn new(project: &Project, schema: &Schema) -> Self {
        if !project.config.only_used || project.found.files.is_empty() {
            return Self(None);
        }
        let mut words = HashSet::new();
        for text in project.found.files.iter().flat_map(|(path, _)| files::read(path)) {
            let split = text.split(|it: char| !it.is_ascii_alphanumeric() && it != '_');
            words.extend(split.map(stem).map(str::to_owned));
        }
        let has = |name: &str| words.contains(stem(name));

        let mut wanted: Vec<&Name> = schema.all.types.keys().filter(|name| has(name)).collect();
        let fields = schema.all.types.keys().flat_map(|name| schema.fields(name));
        for field in fields.filter(|it| has(&it.name) || has(&names::shouty(&it.name))) {
            wanted.push(field.ty.inner_named_type());
            wanted.extend(
                field
                    .arguments
                    .iter()
                    .filter(|it| has(&it.name))
                    .map(|it| it.ty.inner_named_type()),
            );
        }
        let directives = schema.all.directive_definitions.values().filter(|it| has(&it.name));
        wanted.extend(directives.flat_map(|it| &it.arguments).map(|it| it.ty.inner_named_type()));

        let mut types = HashSet::new();
        while let Some(name) = wanted.pop() {
            if types.insert(name.clone()) {
                let fields =
                    schema.all.get_input_object(name).into_iter().flat_map(|it| it.fields.values());
                wanted.extend(fields.map(|it| it.ty.inner_named_type()));
            }
        }
        Self(Some(Found { words, types }))
    }

    pub fn has_type(&self, name: &Name) -> bool {
        self.0.as_ref().is_none_or(|found| found.types.contains(name))
    }

    pub fn has_word(&self, word: &str) -> bool {
        self.0.as_ref().is_none_or(|found| found.words.contains(stem(word)))
    }
}

/// Without what a Rust name may have gained over its GraphQL name.
fn stem(word: &str) -> &str {
    word.trim_start_matches("r#").trim_matches('_')
}
