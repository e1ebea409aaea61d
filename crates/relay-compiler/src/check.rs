//! Validates a stitched definition, and moves every mistake into the text that is being compiled.

use apollo_compiler::ast::{
    Definition, DirectiveList, Document, FragmentSpread, OperationDefinition, OperationType,
    Selection,
};
use apollo_compiler::diagnostic::Diagnostic;
use apollo_compiler::parser::SourceSpan;
use apollo_compiler::validation::DiagnosticData;
use apollo_compiler::{Name, Node};

use crate::context::Context;
use crate::fragment::{Fragment, Resolver};
use crate::mistake::{Mistake, Result, fail};
use crate::stitch::Stitcher;
use crate::values::Usage;

/// Checks a fragment alone, and gives its uses of operation variables.
pub fn fragment(context: &Context, fragment: &Fragment) -> Result<Vec<Usage>> {
    let mut stitcher = Stitcher::new(context);
    stitcher.root_fragment(fragment);
    // Only fragments that an operation reaches are validated.
    let fragment_name = Name::new_unchecked(fragment.name());
    let spread = FragmentSpread { fragment_name, directives: DirectiveList::new() };
    let operation = OperationDefinition {
        operation_type: OperationType::Query,
        name: None,
        variables: Vec::new(),
        directives: DirectiveList::new(),
        selection_set: vec![Selection::FragmentSpread(Node::new(spread))],
    };
    stitched(context, &stitcher, Node::new(operation), fragment.name())?;
    if let Some(it) = &fragment.resolver {
        resolver(context, fragment, it)?;
    }
    Ok(stitcher.globals)
}

fn resolver(context: &Context, fragment: &Fragment, resolver: &Resolver) -> Result<()> {
    let (schema, at, on, field) = (context.schema, fragment.name(), fragment.on(), &resolver.field);
    let has_it = |ty: &&Name| schema.field(ty, field).is_some();
    if let Some(ty) = [on].into_iter().chain(schema.possible(on)).find(has_it) {
        return fail(at, format!("`{ty}` already has a field `{field}`"));
    }
    let mut rivals = schema.possible(on).iter().flat_map(|ty| context.resolvers(ty));
    if let Some((rival, _)) = rivals.find(|(it, other)| other.field == *field && it.name() != at) {
        return fail(at, format!("`{}` resolves `{on}.{field}` too", rival.name()));
    }
    for ty in fragment.parameters.iter().map(|it| &it.ty).chain([&resolver.ty]) {
        let name = ty.inner_named_type();
        let message = match schema.all.types.get(name) {
            Some(it) if it.is_leaf() => continue,
            Some(_) => {
                format!("a resolver takes and gives scalars, enums and lists of them, not `{name}`")
            }
            None => schema.no_type(name),
        };
        return Err(vec![Mistake::new(ty.location(), message)]);
    }
    if fragment.is_plural() || fragment.definition.directives.has("catch") {
        return fail(at, "a resolver's fragment takes neither `@relay(plural:)` nor `@catch`");
    }
    Ok(())
}

/// Reports the stitcher's mistakes or, without any, those under the specification's other rules.
pub fn stitched(
    context: &Context,
    stitcher: &Stitcher,
    operation: Node<OperationDefinition>,
    name: &Name,
) -> Result<()> {
    let mut mistakes = stitcher.mistakes.clone();
    if mistakes.is_empty() {
        let fragments = stitcher.fragments.values().cloned().map(Definition::FragmentDefinition);
        let mut document = Document::new();
        document.definitions = fragments.chain([operation.into()]).collect();
        let errors = document.to_executable_validate(&context.schema.all).err().map(|it| it.errors);
        // The stitcher has checked these, and knows of fragment arguments.
        let checked = ["UndefinedVariable", "UnusedVariable", "InvalidFragmentSpread"];
        let is_new = |it: &Diagnostic<DiagnosticData>| {
            it.error.unstable_error_name().is_none_or(|name| !checked.contains(&name))
        };
        mistakes.extend(errors.iter().flat_map(|it| it.iter()).filter(is_new).map(Mistake::from));
    }
    if mistakes.is_empty() {
        Ok(())
    } else {
        Err(relocate(context, mistakes, &stitcher.reached, name))
    }
}

/// Moves a mistake in another file's fragment to the spread that leads there, or else to `name`.
pub fn relocate(
    context: &Context,
    mistakes: Vec<Mistake>,
    reached: &[(&Fragment, Name)],
    name: &Name,
) -> Vec<Mistake> {
    let is_here = |at: &SourceSpan| context.document.sources.contains_key(&at.file_id());
    let holds = |outer: SourceSpan, at: SourceSpan| {
        outer.file_id() == at.file_id()
            && (outer.offset()..outer.end_offset()).contains(&at.offset())
    };
    let relocate = |Mistake { at, message }| {
        if at.as_ref().is_some_and(is_here) {
            return Mistake { at, message };
        }
        let is_owner = |it: &Fragment| {
            it.definition.location().zip(at).is_some_and(|(outer, at)| holds(outer, at))
        };
        let Some((owner, via)) = reached.iter().find(|(it, _)| is_owner(it)) else {
            return Mistake::new(name.location(), message);
        };
        let file = context.file_of(owner.name()).map(|it| format!(" ({})", it.display()));
        let message =
            format!("in the fragment `{}`{}: {message}", owner.name(), file.unwrap_or_default());
        Mistake::new(via.location().filter(is_here).or(name.location()), message)
    };
    mistakes.into_iter().map(relocate).collect()
}
