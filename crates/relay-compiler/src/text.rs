//! Prints the part of a stitched operation that the server is asked for.

use std::collections::BTreeSet;

use apollo_compiler::ast::{
    Argument, DirectiveList, FragmentDefinition, OperationDefinition, Selection, Value,
};
use apollo_compiler::{Name, Node, name};

use crate::connection::select;
use crate::schema::Schema;
use crate::stitch::Fragments;
use crate::values;

#[derive(Default)]
pub struct Text {
    /// Empty if the operation selects only client fields.
    pub text: String,
    pub variables: Vec<Name>,
}

pub fn print(
    schema: &Schema,
    operation: &OperationDefinition,
    root: &Name,
    fragments: &Fragments,
) -> Text {
    let mut printer =
        Printer { schema, fragments, kept: Fragments::default(), used: BTreeSet::new() };
    let mut operation = operation.clone();
    operation.selection_set = printer.selections(&operation.selection_set, root);
    if operation.selection_set.is_empty() {
        return Text::default();
    }
    printer.directives(&mut operation.directives);
    operation.variables.retain(|it| printer.used.contains(&it.name));
    for variable in &mut operation.variables {
        printer.directives(&mut variable.make_mut().directives);
    }
    printer.kept.retain(|_, it| !it.selection_set.is_empty());
    printer.kept.sort_keys();
    let mut text = operation.serialize().no_indent().to_string();
    text.extend(printer.kept.values().map(|it| format!(" {}", it.serialize().no_indent())));
    Text { text, variables: operation.variables.iter().map(|it| it.name.clone()).collect() }
}

/// The input of each `@include` and `@skip` with the value that selects, or `None` if a constant
/// one never does.
pub fn conditions(directives: &DirectiveList) -> Option<Vec<(Name, bool)>> {
    let mut conditions = Vec::new();
    for (name, wanted) in [("include", true), ("skip", false)] {
        match directives
            .get(name)
            .and_then(|it| it.specified_argument_by_name("if"))
            .map(|it| &**it)
        {
            Some(Value::Variable(variable)) => conditions.push((variable.clone(), wanted)),
            Some(Value::Boolean(constant)) if *constant != wanted => return None,
            _ => {}
        }
    }
    Some(conditions)
}

struct Printer<'a> {
    schema: &'a Schema,
    fragments: &'a Fragments,
    kept: Fragments,
    used: BTreeSet<Name>,
}

impl Printer<'_> {
    fn selections(&mut self, selections: &[Selection], parent: &Name) -> Vec<Selection> {
        let mut kept = Vec::new();
        for selection in selections.iter().filter(|_| !self.schema.is_client_type(parent)) {
            kept.extend(self.selection(selection.clone(), parent).filter(|it| !kept.contains(it)));
        }
        kept
    }

    fn selection(&mut self, mut selection: Selection, parent: &Name) -> Option<Selection> {
        let directives = match &mut selection {
            Selection::Field(field) => {
                let field = field.make_mut();
                conditions(&field.directives)?;
                let definition = self.schema.field(parent, &field.name)?;
                if self.schema.is_client(&definition.name) || field.directives.has("__standIn") {
                    return None;
                }
                if !field.selection_set.is_empty() {
                    field.selection_set =
                        self.selections(&field.selection_set, definition.ty.inner_named_type());
                    if field.selection_set.is_empty() {
                        select(&mut field.selection_set, name!("__typename"));
                    }
                }
                self.note(&field.arguments);
                &mut field.directives
            }
            Selection::InlineFragment(inline) => {
                let inline = inline.make_mut();
                conditions(&inline.directives)?;
                let ty = inline.type_condition.as_ref().unwrap_or(parent);
                inline.selection_set = self.selections(&inline.selection_set, ty);
                inline.selection_set.first()?;
                &mut inline.directives
            }
            Selection::FragmentSpread(spread) => {
                conditions(&spread.directives)?;
                self.fragment(&spread.fragment_name)?.selection_set.first()?;
                &mut spread.make_mut().directives
            }
        };
        self.directives(directives);
        Some(selection)
    }

    fn fragment(&mut self, name: &Name) -> Option<&Node<FragmentDefinition>> {
        if !self.kept.contains_key(name) {
            let mut fragment = (**self.fragments.get(name)?).clone();
            fragment.selection_set =
                self.selections(&fragment.selection_set, &fragment.type_condition);
            if !fragment.selection_set.is_empty() {
                self.directives(&mut fragment.directives);
            }
            self.kept.insert(name.clone(), Node::new(fragment));
        }
        self.kept.get(name)
    }

    fn directives(&mut self, directives: &mut DirectiveList) {
        directives.retain(|it| {
            let is_constant = || it.arguments.iter().all(|it| it.value.as_variable().is_none());
            let is_decided = (it.name == "include" || it.name == "skip") && is_constant();
            !is_decided && !self.schema.is_client_directive(&it.name)
        });
        directives.iter().for_each(|it| self.note(&it.arguments));
    }

    fn note(&mut self, arguments: &[Node<Argument>]) {
        for argument in arguments {
            values::variables(&argument.value, &mut |name| _ = self.used.insert(name.clone()));
        }
    }
}
