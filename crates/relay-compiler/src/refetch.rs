//! Derives the query of a `@refetchable` fragment.

use apollo_compiler::ast::{
    self, Directive, DirectiveList, FragmentSpread, OperationDefinition, OperationType, Selection,
    Type, Value, VariableDefinition,
};
use apollo_compiler::{Name, Node, name};

use crate::connection::plain;
use crate::context::Context;
use crate::fragment::{Fragment, parse_name};
use crate::mistake::{Result, fail};
use crate::operation::Operation;
use crate::schema::Schema;
use crate::tree::{Field, Tree};
use crate::values::Usage;

pub struct Refetch {
    pub query: Operation,
    pub id_variable: Option<Name>,
}

/// The variables of the count and the cursor, forward and then backward.
pub type Paging = [Option<(Name, Name)>; 2];

impl Refetch {
    /// `globals` are the fragment's uses of operation variables.
    pub fn new(context: &Context, fragment: &Fragment, globals: &[Usage]) -> Result<Option<Self>> {
        let Some(directive) = fragment.definition.directives.get("refetchable") else {
            return Ok(None);
        };
        let at = &directive.name;
        if fragment.is_plural() {
            return fail(at, "a plural fragment cannot be `@refetchable`");
        }
        let mut variables = variables(fragment, globals, at)?;
        let mut directives = DirectiveList::new();
        let arguments = fragment.parameters.iter().map(|it| pass(&it.name, &it.name)).collect();
        directives.push(Directive { name: name!("arguments"), arguments });
        let spread = FragmentSpread { fragment_name: fragment.name().clone(), directives };
        let mut selection = Selection::FragmentSpread(Node::new(spread));

        let mut id_variable = None;
        if let Some(entry) = entry(context.schema, fragment.on(), at)? {
            let mut field = ast::Field {
                selection_set: vec![selection],
                ..plain(Name::new_unchecked(&entry.name))
            };
            if let Some(id) = entry.arguments.first().filter(|_| entry.name == "node") {
                let mut name = "id".to_owned();
                while variables.iter().any(|it| it.name == *name) {
                    name.push('_');
                }
                let name = Name::new_unchecked(&name);
                field.arguments.push(pass(&id.name, &name));
                variables.push(variable(&name, (*id.ty).clone().non_null()));
                id_variable = Some(name);
            }
            selection = Selection::Field(Node::new(field));
        }
        let definition = Node::new(OperationDefinition {
            operation_type: OperationType::Query,
            name: directive.specified_argument_by_name("queryName").map(parse_name).transpose()?,
            variables,
            directives: DirectiveList::new(),
            selection_set: vec![selection],
        });
        let mut query = Operation::new(context, &definition)?;
        // The runtime expects the spread in the first slot, with no test of the type.
        if let [Tree::Field(field)] = &mut query.reader[..]
            && let [Tree::Group(_, spread)] = &field.children[..]
        {
            field.children = spread.clone();
        }
        Ok(Some(Self { query, id_variable }))
    }
}

fn pass(argument: &Name, variable: &Name) -> Node<ast::Argument> {
    (argument.clone(), Value::Variable(variable.clone())).into()
}

fn variable(name: &Name, ty: Type) -> Node<VariableDefinition> {
    let (name, ty, directives) = (name.clone(), Node::new(ty), DirectiveList::new());
    Node::new(VariableDefinition { name, ty, default_value: None, directives })
}

/// The fragment's arguments, then its operation variables, each with the strictest type it is used as.
fn variables(
    fragment: &Fragment,
    globals: &[Usage],
    at: &Name,
) -> Result<Vec<Node<VariableDefinition>>> {
    let mut variables = fragment.parameters.clone();
    for Usage { name, .. } in globals {
        if fragment.parameters.iter().any(|it| it.name == *name) {
            let message = format!(
                "`${name}` is both an argument of this fragment and an operation variable in one that it spreads: rename one"
            );
            return fail(at, message);
        }
        if variables.iter().all(|it| it.name != *name) {
            let types = || {
                globals.iter().filter(|it| it.name == *name).filter_map(|it| it.expected.as_ref())
            };
            let Some(ty) = types().find(|ty| types().all(|other| ty.is_assignable_to(other)))
            else {
                return fail(
                    at,
                    format!(
                        "no one type fits every use of `${name}`: declare it in `@argumentDefinitions`"
                    ),
                );
            };
            variables.push(variable(name, ty.clone()));
        }
    }
    Ok(variables)
}

/// The field of the query type that leads to a `ty`, or `None` for the query type itself.
fn entry<'a>(schema: &'a Schema, ty: &Name, at: &Name) -> Result<Option<&'a ast::FieldDefinition>> {
    let root = schema.all.root_operation(OperationType::Query).filter(|root| *root != ty);
    let Some(root) = root else { return Ok(None) };
    let node = schema.field(root, "node").filter(|node| {
        let returned = node.ty.inner_named_type();
        !node.arguments.is_empty()
            && schema.possible(ty).iter().all(|it| schema.is_always(it, returned))
    });
    let viewer = schema.field(root, "viewer").filter(|it| it.ty.inner_named_type() == ty);
    // A type that has an id may be another object than the viewer.
    match node.or(viewer.filter(|_| ty == "Viewer" || schema.id_type(ty).is_none())) {
        Some(field) => Ok(Some(field)),
        None => fail(
            at,
            format!(
                "`{ty}` cannot be fetched again: `@refetchable` needs `{root}`, the type of `viewer`, or a type that `node(id:)` returns"
            ),
        ),
    }
}

/// Marks the connection that a refetchable fragment pages through, if it has exactly one.
pub fn paginate(reader: &mut [Tree]) -> Result<Paging> {
    let mut found = Vec::new();
    connections(reader, &mut found);
    let [field] = &mut found[..] else { return Ok([None, None]) };
    let direction = |count: &str, cursor: &str| {
        let get = |name: &str| field.arguments.iter().find(|it| it.name == name);
        let Some(from) = get(cursor).and_then(|it| it.value.as_variable()) else { return Ok(None) };
        match get(count).and_then(|it| it.value.as_variable()) {
            Some(size) => Ok(Some((size.clone(), from.clone()))),
            None => {
                fail(from, format!("to page with `{cursor}`, `{count}` must be a variable too"))
            }
        }
    };
    let paging = [direction("first", "after")?, direction("last", "before")?];
    field.reading.is_paged = paging.iter().any(Option::is_some);
    Ok(paging)
}

/// The connections that are neither in a list nor in another connection.
fn connections<'a>(trees: &'a mut [Tree], found: &mut Vec<&'a mut Field>) {
    for tree in trees {
        match tree {
            Tree::Field(field) => match (field.connections.is_empty(), field.ty.is_list()) {
                (false, _) => found.push(field),
                (true, false) => connections(&mut field.children, found),
                (true, true) => {}
            },
            Tree::Group(_, inner) => connections(inner, found),
            Tree::Spread(..) => {}
        }
    }
}
