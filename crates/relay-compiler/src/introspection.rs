//! Writes the answer to an introspection query as SDL.

use serde::Deserialize;
use serde_json::Value;

/// Where an operation may have a directive. Servers also report places that the parser lacks.
const EXECUTABLE_LOCATIONS: [&str; 8] = [
    "QUERY",
    "MUTATION",
    "SUBSCRIPTION",
    "FIELD",
    "FRAGMENT_DEFINITION",
    "FRAGMENT_SPREAD",
    "INLINE_FRAGMENT",
    "VARIABLE_DEFINITION",
];

#[derive(Deserialize)]
#[serde(rename_all = "camelCase")]
struct Schema {
    query_type: Option<Named>,
    mutation_type: Option<Named>,
    subscription_type: Option<Named>,
    types: Vec<Type>,
    directives: Option<Vec<Directive>>,
}

#[derive(Deserialize)]
struct Named {
    name: String,
}

#[derive(Deserialize)]
#[serde(rename_all = "camelCase")]
struct Type {
    kind: String,
    name: String,
    description: Option<String>,
    fields: Option<Vec<Member>>,
    input_fields: Option<Vec<Member>>,
    enum_values: Option<Vec<Member>>,
    interfaces: Option<Vec<Named>>,
    possible_types: Option<Vec<Named>>,
    is_one_of: Option<bool>,
}

/// A field, an argument, an input field or an enum value.
#[derive(Deserialize)]
#[serde(rename_all = "camelCase")]
struct Member {
    name: String,
    description: Option<String>,
    args: Option<Vec<Member>>,
    r#type: Option<Reference>,
    default_value: Option<String>,
    is_deprecated: Option<bool>,
    deprecation_reason: Option<String>,
}

#[derive(Deserialize)]
#[serde(rename_all = "camelCase")]
struct Reference {
    kind: Option<String>,
    name: Option<String>,
    of_type: Option<Box<Reference>>,
}

#[derive(Deserialize)]
#[serde(rename_all = "camelCase")]
struct Directive {
    name: String,
    args: Option<Vec<Member>>,
    locations: Vec<String>,
    is_repeatable: Option<bool>,
}

pub fn to_sdl(json: &str) -> Result<String, String> {
    let answer: Value = serde_json::from_str(json).map_err(|it| format!("invalid JSON: {it}"))?;
    let bare = answer.get("types").map(|_| &answer);
    let Some(schema) = answer.pointer("/data/__schema").or(answer.get("__schema")).or(bare) else {
        return Err(match answer.pointer("/errors/0/message") {
            Some(message) => format!("it holds the server's error, not a schema: {message}"),
            None => "it has no `__schema`, so it does not answer an introspection query".into(),
        });
    };
    let schema =
        Schema::deserialize(schema).map_err(|it| format!("incomplete `__schema`: {it}"))?;

    let mut sdl = String::from("schema {\n");
    for (operation, root) in [
        ("query", &schema.query_type),
        ("mutation", &schema.mutation_type),
        ("subscription", &schema.subscription_type),
    ] {
        sdl.extend(root.iter().map(|root| format!("  {operation}: {}\n", root.name)));
    }
    sdl += "}\n";
    for ty in schema.types.iter().filter(|ty| !ty.name.starts_with("__")) {
        sdl += &definition(ty)?;
    }
    for directive in schema.directives.iter().flatten() {
        let mut locations = directive.locations.clone();
        locations.retain(|location| EXECUTABLE_LOCATIONS.contains(&location.as_str()));
        if locations.is_empty() {
            continue;
        }
        let arguments = members(&directive.args, "(", ")")?;
        let repeatable = if directive.is_repeatable == Some(true) { " repeatable" } else { "" };
        let locations = locations.join(" | ");
        sdl += &format!("directive @{}{arguments}{repeatable} on {locations}\n", directive.name);
    }
    Ok(sdl)
}

fn definition(ty: &Type) -> Result<String, String> {
    let list = |lead: &str, names: &Option<Vec<Named>>, separator: &str| {
        let names: Vec<_> = names.iter().flatten().map(|named| named.name.as_str()).collect();
        if names.is_empty() { String::new() } else { format!("{lead}{}", names.join(separator)) }
    };
    let body = |list| members(list, " {", "}");
    let with_fields =
        || body(&ty.fields).map(|it| list(" implements ", &ty.interfaces, " & ") + &it);
    let (keyword, rest) = match ty.kind.as_str() {
        "SCALAR" => ("scalar", String::new()),
        "OBJECT" => ("type", with_fields()?),
        "INTERFACE" => ("interface", with_fields()?),
        "UNION" => ("union", list(" = ", &ty.possible_types, " | ")),
        "ENUM" => ("enum", body(&ty.enum_values)?),
        "INPUT_OBJECT" => {
            let one_of = if ty.is_one_of == Some(true) { " @oneOf" } else { "" };
            ("input", one_of.to_owned() + &body(&ty.input_fields)?)
        }
        other => return Err(format!("the type `{}` is of the unknown kind `{other}`", ty.name)),
    };
    Ok(format!("{}{keyword} {}{rest}\n", description(&ty.description), ty.name))
}

fn members(list: &Option<Vec<Member>>, open: &str, close: &str) -> Result<String, String> {
    let mut sdl = String::new();
    for member in list.iter().flatten() {
        sdl += &description(&member.description);
        sdl += &member.name;
        sdl += &members(&member.args, "(", ")")?;
        if let Some(ty) = &member.r#type {
            let cut =
                || format!("the type of `{}` is cut short: query `ofType` deeper", member.name);
            sdl += &format!(": {}", reference(ty).ok_or_else(cut)?);
        }
        sdl.extend(member.default_value.iter().map(|value| format!(" = {value}")));
        if member.is_deprecated == Some(true) {
            sdl += " @deprecated";
            sdl.extend(
                member.deprecation_reason.iter().map(|it| format!("(reason: {})", quoted(it))),
            );
        }
        sdl += "\n";
    }
    Ok(if sdl.is_empty() { sdl } else { format!("{open}\n{sdl}{close}") })
}

fn reference(ty: &Reference) -> Option<String> {
    let inner = || reference(ty.of_type.as_deref()?);
    match ty.kind.as_deref() {
        Some("NON_NULL") => Some(inner()? + "!"),
        Some("LIST") => Some(format!("[{}]", inner()?)),
        _ => ty.name.clone(),
    }
}

fn description(text: &Option<String>) -> String {
    text.as_deref().map(|text| quoted(text) + "\n").unwrap_or_default()
}

/// Every JSON string is a GraphQL string.
fn quoted(text: &str) -> String {
    Value::from(text).to_string()
}
