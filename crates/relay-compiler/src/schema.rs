//! Loads the server's schema with the client's extensions, and answers questions about it.

use std::collections::{HashMap, HashSet};
use std::path::{Path, PathBuf};

use apollo_compiler::ast::{Definition, Document, FieldDefinition, InputValueDefinition, Type};
use apollo_compiler::parser::{FileId, SourceMap, SourceSpan};
use apollo_compiler::schema::{Component, ExtendedType};
use apollo_compiler::validation::{DiagnosticList, Valid};
use apollo_compiler::{Name, Node};

use crate::config::{Config, Input};
use crate::files::{self, Stamp};
use crate::introspection;
use crate::mistake::{Mistake, suggestion};

pub struct Schema {
    /// Taken as valid: servers run schemas that break the specification's finer rules.
    pub all: Valid<apollo_compiler::Schema>,
    pub files: Vec<(PathBuf, Stamp)>,
    client_files: HashSet<FileId>,
    /// The object types of each union and interface, sorted.
    members: HashMap<Name, Vec<Name>>,
}

impl Schema {
    pub fn load(package: &Path, config: &Config) -> Result<Self, String> {
        let mut builder = apollo_compiler::Schema::builder().ignore_builtin_redefinitions();
        let (mut files, mut client_files) = (Vec::new(), HashSet::new());
        let mut documents = Vec::new();
        for (inputs, is_client) in [(&config.server, false), (&config.client, true)] {
            for input in inputs {
                let document = parse(package, input, &mut files)?;
                client_files.extend(document.sources.keys().filter(|_| is_client));
                documents.push(document);
            }
        }
        let ours = Document::parse(include_str!("client.graphql"), "hence-relay");
        let ours = ours.map_err(|invalid| describe(&invalid.errors))?;
        client_files.extend(ours.sources.keys());
        for mut document in documents {
            // Schemas that are kept for Relay often declare its directives too.
            document.definitions.retain(|it| {
                let is_ours = || ours.definitions.iter().any(|our| our.name() == it.name());
                !(matches!(it, Definition::DirectiveDefinition(_)) && is_ours())
            });
            builder = builder.add_ast(&document);
        }
        let all = builder.add_ast(&ours).build().map_err(|invalid| describe(&invalid.errors))?;

        let implementers = all.implementers_map().into_iter();
        let mut members: HashMap<_, Vec<_>> =
            implementers.map(|(name, it)| (name, it.objects.into_iter().collect())).collect();
        for union in all.types.values().filter_map(ExtendedType::as_union) {
            members.insert(
                union.name.clone(),
                union.members.iter().map(|it| it.name.clone()).collect(),
            );
        }
        members.values_mut().for_each(|list| list.sort());
        let schema = Self { all: Valid::assume_valid(all), files, client_files, members };
        schema.check()?;
        Ok(schema)
    }

    /// Checks what the generated code depends on.
    fn check(&self) -> Result<(), String> {
        if self.all.schema_definition.query.is_none() {
            return Err("the schema has no `Query` type".into());
        }
        let check = |name: &Name, kind: &str, fits: fn(&ExtendedType) -> bool| {
            let problem = match self.all.types.get(name) {
                Some(ty) if fits(ty) => return Ok(()),
                Some(_) => format!("`{name}` is not {kind}"),
                None => self.no_type(name),
            };
            Err(place(name.location(), &self.all.sources) + &problem)
        };
        let input = |it: &InputValueDefinition| {
            check(it.ty.inner_named_type(), "an input type", ExtendedType::is_input_type)
        };
        for (_, root) in self.all.schema_definition.iter_root_operations() {
            check(root, "an object type", ExtendedType::is_object)?;
        }
        for (name, ty) in &self.all.types {
            for field in self.fields(name) {
                check(field.ty.inner_named_type(), "an output type", ExtendedType::is_output_type)?;
                field.arguments.iter().try_for_each(|it| input(it))?;
            }
            for field in ty.as_input_object().iter().flat_map(|it| it.fields.values()) {
                input(field)?;
            }
            for member in ty.as_union().iter().flat_map(|it| &it.members) {
                check(member, "an object type", ExtendedType::is_object)?;
            }
        }
        Ok(())
    }

    pub fn is_fresh(&self) -> bool {
        self.files.iter().all(|(path, stamp)| files::stamp(path) == *stamp)
    }

    pub fn no_type(&self, name: &str) -> String {
        format!("the schema has no type `{name}`{}", suggestion(name, self.all.types.keys()))
    }

    pub fn field(&self, ty: &str, name: &str) -> Option<&Node<FieldDefinition>> {
        self.all.type_field(ty, name).ok().map(|field| &field.node)
    }

    pub fn fields(&self, ty: &str) -> impl Iterator<Item = &Component<FieldDefinition>> {
        let fields = match self.all.types.get(ty) {
            Some(ExtendedType::Object(it)) => Some(&it.fields),
            Some(ExtendedType::Interface(it)) => Some(&it.fields),
            _ => None,
        };
        fields.into_iter().flat_map(|fields| fields.values())
    }

    /// The type of the server's `id` field, if it is an `ID`.
    pub fn id_type(&self, ty: &str) -> Option<&Type> {
        let id = self
            .field(ty, "id")
            .filter(|id| !self.is_client(&id.name) || self.is_client_type(ty))?;
        let is_plain = id.ty.is_named() && !id.arguments.iter().any(|it| it.is_required());
        (is_plain && id.ty.inner_named_type() == "ID").then_some(&id.ty)
    }

    pub fn is_abstract(&self, ty: &str) -> bool {
        self.all.types.get(ty).is_some_and(|ty| ty.is_union() || ty.is_interface())
    }

    pub fn is_composite(&self, ty: &str) -> bool {
        self.is_abstract(ty) || self.all.get_object(ty).is_some()
    }

    /// The object types that a value of this type may have.
    pub fn possible<'a>(&'a self, ty: &'a Name) -> &'a [Name] {
        match self.members.get(ty) {
            Some(members) => members,
            None if self.is_abstract(ty) => &[],
            None => std::slice::from_ref(ty),
        }
    }

    /// Whether every `ty` is a `condition`, also after the server has gained types.
    pub fn is_always(&self, ty: &str, condition: &str) -> bool {
        ty == condition || self.all.is_subtype(condition, ty)
    }

    /// Whether the client declared this name, which must be taken from its declaration.
    pub fn is_client(&self, declared: &Name) -> bool {
        declared.location().is_some_and(|at| self.client_files.contains(&at.file_id()))
    }

    pub fn is_client_type(&self, ty: &str) -> bool {
        self.all.types.get(ty).is_some_and(|ty| self.is_client(ty.name()))
    }

    pub fn is_client_directive(&self, name: &str) -> bool {
        self.all.directive_definitions.get(name).is_some_and(|it| self.is_client(&it.name))
    }
}

fn parse(
    package: &Path,
    input: &Input,
    read: &mut Vec<(PathBuf, Stamp)>,
) -> Result<Document, String> {
    let (mut text, mut name) = match input {
        Input::Inline(text) => (text.clone(), "schema!".to_owned()),
        Input::File(name) => {
            let path = package.join(name);
            read.push((path.clone(), files::stamp(&path)));
            (files::read(&path)?, name.clone())
        }
    };
    // No SDL starts with a brace.
    if text.trim_start().starts_with(['{', '[']) {
        text = introspection::to_sdl(&text).map_err(|cause| format!("{name}: {cause}"))?;
        name += " (as SDL)";
    }
    Document::parse(text, name).map_err(|invalid| describe(&invalid.errors))
}

/// The first error.
fn describe(errors: &DiagnosticList) -> String {
    let first = errors.iter().next().map(|it| (it.sources, Mistake::from(it)));
    first.map(|(sources, it)| place(it.at, sources) + &it.message).unwrap_or_default()
}

fn place(at: Option<SourceSpan>, sources: &SourceMap) -> String {
    let place = at.and_then(|at| Some((sources.get(&at.file_id())?, at.line_column(sources)?)));
    match place {
        Some((file, at)) if file.path() != Path::new("schema!") => {
            format!("{}:{}:{}: ", file.path().display(), at.line, at.column)
        }
        _ => String::new(),
    }
}
