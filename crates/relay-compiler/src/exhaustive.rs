//! `@exhaustive`.

use apollo_compiler::Name;
use apollo_compiler::ast::Directive;

use crate::context::Context;
use crate::fragment::items;
use crate::mistake::{Mistake, Result, fail, suggestion};
use crate::tree::{Guard, Tree};

/// Fails at `at` unless `trees` select every member of `ty` that `directive` does not excuse.
pub fn check(
    context: &Context,
    trees: &[Tree],
    ty: &Name,
    directive: &Directive,
    at: &Name,
) -> Result<()> {
    let schema = context.schema;
    if !schema.is_abstract(ty) {
        return fail(at, format!("`@exhaustive` needs a union or an interface, not `{ty}`"));
    }
    let (members, ignored) = (schema.possible(ty), items(directive, "ignore").unwrap_or_default());
    for entry in ignored {
        if let Some(name) = entry.as_str().filter(|name| members.iter().all(|it| it != name)) {
            let message =
                format!("`{name}` is not a member of `{ty}`{}", suggestion(name, members));
            return Err(vec![Mistake::new(entry.location(), message)]);
        }
    }
    // A fragment on an interface would also cover members that are added later, unnoticed.
    let covers = |tree: &Tree, member: &Name| match tree {
        Tree::Group(Guard::Types { types, is_variant }, inner) if types.contains(member) => {
            *is_variant || spreads_on(context, inner, member)
        }
        _ => false,
    };
    let missing: Vec<_> = members
        .iter()
        .filter(|member| !ignored.iter().any(|it| it.as_str() == Some(member)))
        .filter(|member| !trees.iter().any(|tree| covers(tree, member)))
        .map(Name::as_str)
        .collect();
    let is_disabled = directive.specified_argument_by_name("disabled").and_then(|it| it.to_bool());
    match missing.first().filter(|_| is_disabled != Some(true)) {
        None => Ok(()),
        Some(first) => fail(
            at,
            format!(
                "not every member of `{ty}` is selected: `{}`; add `... on {first} {{ ... }}` or `@exhaustive(ignore: [\"{first}\"])`",
                missing.join("`, `"),
            ),
        ),
    }
}

fn spreads_on(context: &Context, trees: &[Tree], ty: &Name) -> bool {
    trees.iter().any(|tree| match tree {
        Tree::Spread(name, _) => context.fragment(name).is_ok_and(|it| it.on() == ty),
        Tree::Group(_, inner) => spreads_on(context, inner, ty),
        Tree::Field(_) => false,
    })
}
