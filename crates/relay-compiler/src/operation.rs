//! Compiles a query, mutation or subscription.

use apollo_compiler::ast::{OperationDefinition, OperationType};
use apollo_compiler::{Name, Node};

use crate::context::Context;
use crate::lower::Lowering;
use crate::mistake::{Mistake, Result, fail, suggestion};
use crate::stitch::Stitcher;
use crate::text::{self, Text};
use crate::tree::Tree;
use crate::{check, values};

pub struct Operation {
    pub name: Name,
    pub definition: Node<OperationDefinition>,
    pub root: Name,
    pub text: Text,
    pub response: Vec<Tree>,
    pub reader: Vec<Tree>,
}

impl Operation {
    pub fn new(context: &Context, definition: &Node<OperationDefinition>) -> Result<Self> {
        let (schema, kind) = (context.schema, definition.operation_type);
        let Some(name) = definition.name.clone() else {
            let message =
                format!("name it, as in `{kind} Name {{ ... }}`: that names its Rust type");
            return Err(vec![Mistake::new(definition.location(), message)]);
        };
        let Some(root) = schema.all.root_operation(kind).cloned() else {
            return fail(&name, format!("the schema has no {kind} type"));
        };
        values::check_variables(schema, &definition.variables)?;

        let mut stitcher = Stitcher::new(context);
        let mut stitched = definition.clone();
        stitched.make_mut().directives = stitcher.directives(&definition.directives, "")?;
        stitched.make_mut().selection_set = stitcher.selections(&definition.selection_set, &root);
        let declared = || definition.variables.iter().map(|it| &it.name);
        for usage in &stitcher.globals {
            stitcher.mistakes.extend(
                match definition.variables.iter().find(|it| it.name == usage.name) {
                    Some(variable) => usage.check(variable),
                    None => {
                        let hint = suggestion(&usage.name, declared());
                        let message =
                            format!("`{name}` declares no variable `${}`{hint}", usage.name);
                        Some(Mistake::new(usage.name.location(), message))
                    }
                },
            );
        }
        check::stitched(context, &stitcher, stitched.clone(), &name)?;
        if let Some(unused) =
            declared().find(|name| stitcher.globals.iter().all(|it| it.name != **name))
        {
            return fail(unused, format!("the variable `${unused}` is never used"));
        }

        let lower = |lowering: Lowering, it: &OperationDefinition| {
            let trees = lowering.object(&it.selection_set, &root, &it.directives);
            trees.map_err(|mistakes| check::relocate(context, mistakes, &stitcher.reached, &name))
        };
        let reader = lower(Lowering::reader(context), definition)?;
        let response = lower(Lowering::response(context, &stitcher.fragments), &stitched)?;
        let text = text::print(schema, &stitched, &root, &stitcher.fragments);
        if text.text.is_empty() && kind != OperationType::Query {
            let message = format!("this {kind} has no field of the server's, so nothing to send");
            return fail(&name, message + "; `environment.update` makes a local change");
        }
        Ok(Self { name, definition: definition.clone(), root, text, response, reader })
    }
}
