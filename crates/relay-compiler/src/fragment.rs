//! A fragment, with what `@argumentDefinitions` and `@resolver` declare.

use apollo_compiler::ast::{
    Argument, Directive, DirectiveList, FragmentDefinition, Type, Value, VariableDefinition,
};
use apollo_compiler::{Name, Node};

use crate::mistake::{Mistake, Result, fail, suggestion};

pub struct Fragment {
    pub definition: Node<FragmentDefinition>,
    pub parameters: Vec<Node<VariableDefinition>>,
    pub resolver: Option<Resolver>,
}

pub struct Resolver {
    pub field: Name,
    pub ty: Node<Type>,
    pub function: Option<Node<Value>>,
}

impl Fragment {
    pub fn new(definition: &Node<FragmentDefinition>) -> Result<Self> {
        let mut parameters = Vec::<Node<VariableDefinition>>::new();
        for argument in
            definition.directives.get_all("argumentDefinitions").flat_map(|it| &it.arguments)
        {
            if parameters.iter().any(|other| other.name == argument.name) {
                return fail(&argument.name, format!("`{}` is defined twice", argument.name));
            }
            parameters.push(argument.same_location(parameter(argument)?));
        }
        let resolver = definition.directives.get("resolver").map(|it| resolver(it)).transpose()?;
        Ok(Self { definition: definition.clone(), parameters, resolver })
    }

    pub fn name(&self) -> &Name {
        &self.definition.name
    }

    pub fn on(&self) -> &Name {
        &self.definition.type_condition
    }

    pub fn is_plural(&self) -> bool {
        flag(&self.definition.directives, "relay", "plural") == Some(true)
    }
}

/// A Boolean argument of a directive.
pub fn flag(directives: &DirectiveList, directive: &str, argument: &str) -> Option<bool> {
    directives.get(directive)?.specified_argument_by_name(argument)?.to_bool()
}

/// A string or enum argument of a directive.
pub fn word<'a>(directive: &'a Directive, argument: &str) -> Option<&'a str> {
    let value = directive.specified_argument_by_name(argument)?;
    value.as_str().or(value.as_enum().map(Name::as_str))
}

/// The items of a list argument, of which one value is a short form.
pub fn items<'a>(directive: &'a Directive, argument: &str) -> Option<&'a [Node<Value>]> {
    let value = directive.specified_argument_by_name(argument).filter(|it| !it.is_null())?;
    Some(value.as_list().unwrap_or(std::slice::from_ref(value)))
}

fn parameter(argument: &Argument) -> Result<VariableDefinition> {
    const KEYS: [&str; 2] = ["type", "defaultValue"];
    let entries = argument.value.as_object().unwrap_or_default();
    if let Some((key, _)) = entries.iter().find(|(key, _)| !KEYS.contains(&key.as_str())) {
        return fail(key, format!("expected `type` or `defaultValue`{}", suggestion(key, KEYS)));
    }
    let get = |name: &str| entries.iter().find(|(key, _)| key == name).map(|(_, value)| value);
    let name = argument.name.clone();
    let Some(ty) = get("type") else {
        return fail(
            &name,
            format!("write `{name}: {{type: \"Int\", defaultValue: 1}}`; the default is optional"),
        );
    };
    let (ty, default_value) = (parse_type(ty)?, get("defaultValue").cloned());
    Ok(VariableDefinition { name, ty, default_value, directives: DirectiveList::new() })
}

fn resolver(directive: &Directive) -> Result<Resolver> {
    let get = |name| directive.specified_argument_by_name(name);
    let (Some(field), Some(ty)) = (get("field"), get("type")) else {
        return fail(&directive.name, "write `@resolver(field: \"name\", type: \"String!\")`");
    };
    Ok(Resolver {
        field: parse_name(field)?,
        ty: parse_type(ty)?,
        function: get("function").cloned(),
    })
}

/// The name in a string.
pub fn parse_name(value: &Node<Value>) -> Result<Name> {
    let name = value.as_str().and_then(|text| Name::new(text).ok());
    name.ok_or_else(|| vec![Mistake::new(value.location(), "expected a GraphQL name in quotes")])
}

fn parse_type(value: &Node<Value>) -> Result<Node<Type>> {
    let message = "expected a type in quotes, such as \"[String!]\"";
    let ty = value.as_str().and_then(read_type).map(|ty| value.same_location(ty));
    ty.ok_or_else(|| vec![Mistake::new(value.location(), message)])
}

/// `Type::parse` panics on some malformed types, such as `!Int`.
fn read_type(text: &str) -> Option<Type> {
    let text = text.trim();
    if let Some(inner) = text.strip_suffix('!') {
        return read_type(inner).filter(|ty| !ty.is_non_null()).map(Type::non_null);
    }
    match text.strip_prefix('[') {
        Some(rest) => read_type(rest.strip_suffix(']')?).map(Type::list),
        None => Name::new(text).ok().map(Type::Named),
    }
}
