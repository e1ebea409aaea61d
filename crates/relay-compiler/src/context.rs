//! What one `graphql!` can see: the schema, its own fragments and those of its crate.

use std::path::Path;
use std::sync::Arc;

use apollo_compiler::ast::{Definition, Document};
use apollo_compiler::{Name, Node};

use crate::fragment::{Fragment, Resolver};
use crate::mistake::{Mistake, Result, fail, suggestion};
use crate::project::{Declared, Project};
use crate::schema::Schema;

/// One `graphql!` in its project. Its own fragments hide the copies that were read from disk.
pub struct Context<'a> {
    pub project: &'a Project,
    pub schema: &'a Schema,
    pub document: Document,
    /// Whether its operations are in the file of persisted queries.
    pub is_persisted: bool,
    own: Vec<Arc<Fragment>>,
}

impl<'a> Context<'a> {
    pub fn new(project: &'a Project, text: &str) -> Result<Self> {
        let schema = project.schema.as_ref().map_err(|cause| vec![Mistake::new(None, cause)])?;
        // What follows the first syntax error is noise.
        let document = Document::parse(text, "graphql!")
            .map_err(|invalid| Vec::from_iter(invalid.errors.iter().next().map(Mistake::from)))?;
        let mut own = Vec::<Arc<Fragment>>::new();
        for definition in &document.definitions {
            match definition {
                Definition::OperationDefinition(_) => {}
                Definition::FragmentDefinition(it) => {
                    if own.iter().any(|other| other.name() == &it.name) {
                        return fail(
                            &it.name,
                            format!("the fragment `{}` is defined twice", it.name),
                        );
                    }
                    own.push(Arc::new(Fragment::new(it)?));
                }
                other => {
                    let at = other.name().map_or(other.location(), Name::location);
                    let message = "types belong in the `client` setting of `schema!`";
                    return Err(vec![Mistake::new(at, message)]);
                }
            }
        }
        let is_persisted = project.config.persisted.is_some() && project.has_call(text);
        Ok(Self { project, schema, document, is_persisted, own })
    }

    pub fn fragment(&self, name: &Name) -> Result<&Fragment> {
        let declared = self.project.fragments.get(name).map_or(&[][..], Vec::as_slice);
        if let [first, second, ..] = declared {
            let (first, second) = (first.file.display(), second.file.display());
            let message =
                format!("the fragment `{name}` is defined twice: in {first} and in {second}");
            return fail(name, message);
        }
        if let Some(own) = self.own.iter().find(|own| own.name() == name) {
            return Ok(own);
        }
        match declared.first() {
            Some(Declared { fragment: Some(fragment), .. }) => Ok(fragment),
            Some(Declared { file, .. }) => {
                fail(name, format!("the fragment `{name}` has an error in {}", file.display()))
            }
            None => {
                let known =
                    self.project.fragments.keys().chain(self.own.iter().map(|it| it.name()));
                fail(
                    name,
                    format!("this crate has no fragment `{name}`{}", suggestion(name, known)),
                )
            }
        }
    }

    pub fn file_of(&self, fragment: &Name) -> Option<&Path> {
        Some(&self.project.fragments.get(fragment)?.first()?.file)
    }

    /// The resolvers whose fields the type has.
    pub fn resolvers(&self, ty: &Name) -> impl Iterator<Item = (&Fragment, &Resolver)> {
        let is_hidden = |it: &Fragment| self.own.iter().any(|own| own.name() == it.name());
        let others = self.project.resolvers.iter().filter(move |it| !is_hidden(it));
        let all =
            self.own.iter().chain(others).filter_map(|it| Some((&**it, it.resolver.as_ref()?)));
        all.filter(move |(fragment, _)| self.schema.is_always(ty, fragment.on()))
    }

    /// The resolver behind a field that the schema lacks.
    pub fn resolver(
        &self,
        ty: &Name,
        field: &Node<apollo_compiler::ast::Field>,
    ) -> Option<(&Fragment, &Resolver)> {
        let is_free = self.schema.field(ty, &field.name).is_none();
        is_free.then(|| self.resolvers(ty).find(|(_, it)| it.field == field.name))?
    }
}
