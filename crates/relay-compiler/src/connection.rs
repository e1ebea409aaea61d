//! What `@connection` and the directives that edit connections ask of their fields.

use apollo_compiler::ast::{Argument, Directive, Field, FieldDefinition, Selection};
use apollo_compiler::{Name, Node, name};

use crate::fragment::{items, word};
use crate::mistake::{Mistake, Result, fail, suggestion};
use crate::schema::Schema;

/// The directives that edit the store when an answer arrives.
pub const EDITS: [&str; 6] =
    ["appendEdge", "prependEdge", "appendNode", "prependNode", "deleteEdge", "deleteRecord"];

pub fn argument<'a>(field: &'a Field, name: &str) -> Option<&'a Node<Argument>> {
    field.arguments.iter().find(|argument| argument.name == name)
}

/// The arguments that tell one connection from another under the same key.
pub fn filters(field: &Field, directive: &Directive) -> Vec<Node<Argument>> {
    let listed = items(directive, "filters");
    let is_filter = |name: &str| match listed {
        Some(listed) => listed.iter().any(|it| it.as_str() == Some(name)),
        None => !["first", "last", "after", "before"].contains(&name),
    };
    field.arguments.iter().filter(|it| is_filter(&it.name)).cloned().collect()
}

/// Checks the directives of a field, and selects what the store needs to carry them out.
pub fn complete(schema: &Schema, field: &mut Field, definition: &FieldDefinition) -> Result<()> {
    let ty = definition.ty.inner_named_type();
    for directive in &field.directives.clone() {
        let name = &directive.name;
        match name.as_str() {
            "connection" => connection(schema, field, definition, directive)?,
            "appendEdge" | "prependEdge" => {
                if !is_edge(schema, ty) {
                    return fail(
                        name,
                        format!("`@{name}` needs an edge, but `{ty}` has no `node`"),
                    );
                }
                edge(schema, ty, &mut field.selection_set);
            }
            "appendNode" | "prependNode" => {
                if !schema.is_composite(ty) {
                    return fail(name, format!("`@{name}` needs an object, not `{ty}`"));
                }
                if let Some(edge) =
                    word(directive, "edgeTypeName").filter(|it| !is_edge(schema, it))
                {
                    let hint =
                        suggestion(edge, schema.all.types.keys().filter(|it| is_edge(schema, it)));
                    return fail(name, format!("the schema has no edge type `{edge}`{hint}"));
                }
            }
            "deleteEdge" | "deleteRecord" if ty != "ID" => {
                return fail(name, format!("`@{name}` needs a field of type `ID`, not `{ty}`"));
            }
            _ => {}
        }
    }
    Ok(())
}

fn is_edge(schema: &Schema, ty: &str) -> bool {
    schema.field(ty, "node").is_some_and(|node| schema.is_composite(node.ty.inner_named_type()))
}

fn connection(
    schema: &Schema,
    field: &mut Field,
    definition: &FieldDefinition,
    directive: &Directive,
) -> Result<()> {
    let (at, ty) = (&directive.name, definition.ty.inner_named_type());
    let edges =
        schema.field(ty, "edges").filter(|it| it.ty.is_list()).map(|it| it.ty.inner_named_type());
    let edges = edges.filter(|edge| is_edge(schema, edge) && definition.ty.is_named());
    let (Some(edge_type), Some(page_info)) = (edges, schema.field(ty, "pageInfo")) else {
        let ty = &definition.ty;
        return fail(
            at,
            format!("`{ty}` is no connection: that has `edges {{ node }}` and `pageInfo`"),
        );
    };
    for filter in items(directive, "filters").unwrap_or_default() {
        if let Some(name) = filter.as_str().filter(|it| definition.argument_by_name(it).is_none()) {
            let hint = suggestion(name, definition.arguments.iter().map(|it| &it.name));
            let message = format!("`{}` has no argument `{name}`{hint}", field.name);
            return Err(vec![Mistake::new(filter.location(), message)]);
        }
    }
    let mut wanted = Vec::new();
    if argument(field, "first").is_some() {
        wanted.extend([name!("endCursor"), name!("hasNextPage")]);
    }
    if argument(field, "last").is_some() {
        wanted.extend([name!("hasPreviousPage"), name!("startCursor")]);
    }
    if wanted.is_empty() {
        return fail(at, "a `@connection` needs the argument `first` or `last`");
    }
    let page_info_type = page_info.ty.inner_named_type();
    for name in wanted {
        if schema.field(page_info_type, &name).is_none() {
            return fail(
                at,
                format!("a `@connection` needs `{name}`, which `{page_info_type}` lacks"),
            );
        }
        select(select(&mut field.selection_set, name!("pageInfo")), name);
    }
    edge(schema, edge_type, select(&mut field.selection_set, name!("edges")));
    Ok(())
}

fn edge(schema: &Schema, ty: &str, selections: &mut Vec<Selection>) {
    if schema.field(ty, "cursor").is_some() {
        select(selections, name!("cursor"));
    }
    let node = select(selections, name!("node"));
    if node.is_empty() {
        select(node, name!("__typename"));
    }
}

/// The selections of a field, which is added unless it is always selected.
pub fn select(selections: &mut Vec<Selection>, name: Name) -> &mut Vec<Selection> {
    let is_it = |field: &Node<Field>| {
        let is_conditional = field.directives.has("include") || field.directives.has("skip");
        field.name == name && *field.response_name() == name && !is_conditional
    };
    let found = selections.iter().position(|it| it.as_field().is_some_and(is_it));
    let index = found.unwrap_or_else(|| {
        selections.push(Selection::Field(Node::new(plain(name))));
        selections.len() - 1
    });
    match &mut selections[index] {
        Selection::Field(field) => &mut field.make_mut().selection_set,
        _ => unreachable!("a field was found or added"),
    }
}

pub fn plain(name: Name) -> Field {
    let directives = Default::default();
    Field { alias: None, name, arguments: Vec::new(), directives, selection_set: Vec::new() }
}
