//! Checks values against their types, and replaces fragment arguments in them.

use std::collections::BTreeMap;

use apollo_compiler::ast::{Argument, Type, Value, VariableDefinition};
use apollo_compiler::schema::ExtendedType;
use apollo_compiler::{Name, Node};

use crate::mistake::{Mistake, Result, fail, suggestion};
use crate::schema::Schema;

/// A variable in a place.
#[derive(Clone)]
pub struct Usage {
    pub name: Name,
    /// Unknown inside a custom scalar.
    pub expected: Option<Type>,
}

impl Usage {
    pub fn check(&self, variable: &VariableDefinition) -> Option<Mistake> {
        let (expected, ty) = (self.expected.as_ref()?, &*variable.ty);
        let has_default = variable.default_value.as_ref().is_some_and(|it| !it.is_null());
        let given = if has_default { ty.clone().non_null() } else { ty.clone() };
        let message = || format!("`${}` is `{ty}`, but `{expected}` is expected here", self.name);
        (!given.is_assignable_to(expected)).then(|| Mistake::new(self.name.location(), message()))
    }
}

/// The type that a variable must have for an argument or input field, which a default makes optional.
pub fn expected(ty: &Type, default: &Option<Node<Value>>, value: &Value) -> Type {
    let is_optional = default.is_some() && value.as_variable().is_some();
    if is_optional { ty.clone().nullable() } else { ty.clone() }
}

/// Checks the literal parts of `value`, and adds its variables to `usages`.
pub fn check(
    schema: &Schema,
    value: &Node<Value>,
    ty: &Type,
    usages: &mut Vec<Usage>,
) -> Result<()> {
    let refuse = |at, message: String| Err(vec![Mistake::new(at, message)]);
    let name = ty.inner_named_type();
    let fits = match (&**value, schema.all.types.get(name)) {
        (Value::Variable(name), _) => {
            usages.push(Usage { name: name.clone(), expected: Some(ty.clone()) });
            true
        }
        (Value::Null, _) => !ty.is_non_null(),
        (Value::List(items), _) if ty.is_list() => {
            return items.iter().try_for_each(|item| check(schema, item, ty.item_type(), usages));
        }
        _ if ty.is_list() => return check(schema, value, ty.item_type(), usages),
        (Value::Enum(given), Some(ExtendedType::Enum(it))) if !it.values.contains_key(given) => {
            let hint = suggestion(given, it.values.keys());
            return refuse(value.location(), format!("`{name}` has no value `{given}`{hint}"));
        }
        (Value::Enum(_), Some(ExtendedType::Enum(_))) => true,
        (Value::Object(entries), Some(ExtendedType::InputObject(it))) => {
            for (key, entry) in entries {
                let Some(field) = it.fields.get(key) else {
                    let hint = suggestion(key, it.fields.keys());
                    return refuse(key.location(), format!("`{name}` has no field `{key}`{hint}"));
                };
                check(schema, entry, &expected(&field.ty, &field.default_value, entry), usages)?;
            }
            let mut required = it.fields.values().filter(|field| field.is_required());
            if let Some(field) = required.find(|it| entries.iter().all(|(key, _)| *key != it.name))
            {
                return refuse(
                    value.location(),
                    format!("`{name}` needs the field `{}`", field.name),
                );
            }
            true
        }
        (literal, Some(ExtendedType::Scalar(_))) => match (name.as_str(), literal) {
            ("Int", Value::Int(number)) => number.try_to_i32().is_ok(),
            ("Float", _) => literal.to_f64().is_some(),
            ("ID", Value::Int(_)) | ("ID" | "String", Value::String(_)) => true,
            ("Boolean", Value::Boolean(_)) => true,
            ("Int" | "ID" | "String" | "Boolean", _) => false,
            _ => {
                variables(value, &mut |name| {
                    usages.push(Usage { name: name.clone(), expected: None })
                });
                true
            }
        },
        _ => false,
    };
    let found = || value.serialize().no_indent();
    if fits {
        Ok(())
    } else {
        refuse(value.location(), format!("expected `{ty}`, found `{}`", found()))
    }
}

pub fn variables(value: &Value, visit: &mut dyn FnMut(&Name)) {
    match value {
        Value::Variable(name) => visit(name),
        Value::List(items) => items.iter().for_each(|item| variables(item, visit)),
        Value::Object(entries) => entries.iter().for_each(|(_, entry)| variables(entry, visit)),
        _ => {}
    }
}

/// The values of a fragment's arguments. `None` is one that was not passed and has no default.
#[derive(Default)]
pub struct Bindings(pub BTreeMap<Name, Option<Node<Value>>>);

impl Bindings {
    pub fn arguments(&self, arguments: &[Node<Argument>]) -> Vec<Node<Argument>> {
        let bind = |it: &Node<Argument>| {
            Some(
                it.same_location(Argument { name: it.name.clone(), value: self.value(&it.value)? }),
            )
        };
        arguments.iter().filter_map(bind).collect()
    }

    pub fn value(&self, value: &Node<Value>) -> Option<Node<Value>> {
        Some(value.same_location(match &**value {
            Value::Variable(name) => {
                return self.0.get(name).cloned().unwrap_or(Some(value.clone()));
            }
            Value::List(items) => {
                let bind = |item| self.value(item).unwrap_or_else(|| Node::new(Value::Null));
                Value::List(items.iter().map(bind).collect())
            }
            Value::Object(entries) => {
                let bind = |(key, entry): &(Name, _)| Some((key.clone(), self.value(entry)?));
                Value::Object(entries.iter().filter_map(bind).collect())
            }
            _ => return Some(value.clone()),
        }))
    }
}

/// Checks the types and defaults of variables or `@argumentDefinitions`.
pub fn check_variables(schema: &Schema, variables: &[Node<VariableDefinition>]) -> Result<()> {
    for variable in variables {
        let ty = variable.ty.inner_named_type();
        let refuse = |message| Err(vec![Mistake::new(variable.ty.location(), message)]);
        match schema.all.types.get(ty) {
            None => return refuse(schema.no_type(ty)),
            Some(it) if !it.is_input_type() => {
                return refuse(format!("`{ty}` is not an input type"));
            }
            Some(_) => {}
        }
        let mut usages = Vec::new();
        if let Some(default) = &variable.default_value {
            check(schema, default, &variable.ty, &mut usages)?;
        }
        if let Some(usage) = usages.first() {
            return fail(&usage.name, "a default cannot hold a variable");
        }
    }
    Ok(())
}
