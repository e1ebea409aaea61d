//! Writes a Rust type in TypeScript, as it is spelled. `tsify` declares the structs and enums.

use proc_macro2::TokenStream;
use quote::quote_spanned;
use syn::spanned::Spanned;
use syn::{Attribute, Error, Expr, ExprLit, Lit, Meta, Type};

use crate::Private;
use crate::spelling::{split, ungrouped};

#[derive(Clone, Copy, PartialEq)]
pub enum Direction {
    ToRust,
    FromRust,
}

/// Remembers the user's types that it has named.
#[derive(Default)]
pub struct Writer {
    named: Vec<Type>,
}

impl Writer {
    pub fn write(&mut self, declared: &Type, direction: Direction) -> syn::Result<String> {
        let read_only = if direction == Direction::ToRust { "ReadonlyArray" } else { "Array" };
        let refusal = || {
            let message = "this type cannot cross to JavaScript; use an owned one such as `String`";
            Error::new_spanned(declared, message)
        };
        let (name, arguments) = match ungrouped(declared) {
            Type::Tuple(tuple) if tuple.elems.is_empty() => return Ok("null".into()),
            Type::Tuple(tuple) => {
                return Ok(format!("[{}]", self.write_all(&tuple.elems, direction)?.join(", ")));
            }
            Type::Array(array) => ("Vec".into(), vec![&*array.elem]),
            Type::Slice(slice) => ("Vec".into(), vec![&*slice.elem]),
            Type::Reference(it) if direction == Direction::FromRust => {
                return self.write(&it.elem, direction);
            }
            other => split(other).ok_or_else(refusal)?,
        };
        let arguments = self.write_all(arguments, direction)?;
        Ok(match (name.as_str(), &arguments[..]) {
            ("bool", []) => "boolean".into(),
            ("String" | "str" | "char", []) => "string".into(),
            ("u64" | "i64", []) if direction == Direction::ToRust => "number | bigint".into(),
            ("u8" | "u16" | "u32" | "u64" | "usize" | "f32", []) => "number".into(),
            ("i8" | "i16" | "i32" | "i64" | "isize" | "f64", []) => "number".into(),
            ("u128" | "i128", []) => "bigint".into(),
            ("Self", []) => {
                let message = "TypeScript has no `Self`; write the type's name";
                return Err(Error::new_spanned(declared, message));
            }
            ("JsValue", []) => "unknown".into(),
            ("Option", [inner]) => format!("{inner} | null"),
            ("Box" | "Rc" | "Arc" | "Cow", [inner]) => inner.clone(),
            ("Vec" | "VecDeque" | "HashSet" | "BTreeSet", [item]) => format!("{read_only}<{item}>"),
            ("HashMap" | "BTreeMap", [key, _]) if key.starts_with("number") => {
                let message = "a map crosses as an object, whose keys are strings; use `String` keys or a list of pairs";
                return Err(Error::new_spanned(declared, message));
            }
            ("HashMap" | "BTreeMap", [key, value]) if key == "string" => {
                format!("Record<string, {value}>")
            }
            ("HashMap" | "BTreeMap", [key, value]) => format!("Partial<Record<{key}, {value}>>"),
            ("Result", [ok, error]) => format!("{{ Ok: {ok} }} | {{ Err: {error} }}"),
            _ => {
                self.named.push(declared.clone());
                if arguments.is_empty() {
                    name
                } else {
                    format!("{name}<{}>", arguments.join(", "))
                }
            }
        })
    }

    fn write_all<'a>(
        &mut self,
        types: impl IntoIterator<Item = &'a Type>,
        direction: Direction,
    ) -> syn::Result<Vec<String>> {
        types.into_iter().map(|it| self.write(it, direction)).collect()
    }

    /// Fails to compile if a named type has no declaration, which `tsc` would take for `any`.
    pub fn checks(&self) -> TokenStream {
        let check =
            |it: &Type| quote_spanned!(it.span()=> const _: () = #Private::is_exported::<#it>(););
        self.named.iter().map(check).collect()
    }
}

/// The doc comments among `attributes`, as a JSDoc line.
pub fn comment(attributes: &[Attribute], indent: &str) -> String {
    let mut text = String::new();
    for attribute in attributes.iter().filter(|it| it.path().is_ident("doc")) {
        if let Meta::NameValue(doc) = &attribute.meta
            && let Expr::Lit(ExprLit { lit: Lit::Str(line), .. }) = &doc.value
        {
            text += &format!("{indent} *{}\n", line.value().replace("*/", "*\\/"));
        }
    }
    if text.is_empty() { text } else { format!("{indent}/**\n{text}{indent} */\n") }
}
