//! Writes JSON.

use std::rc::Rc;

use crate::Value;

impl Value {
    /// Compact JSON. A number that is not finite is written as `null`.
    pub fn to_json(&self) -> String {
        let mut text = String::new();
        self.write_json(&mut text, false);
        text
    }

    /// With `is_sorted`, equal objects give equal text whatever the order of their entries.
    pub(crate) fn write_json(&self, text: &mut String, is_sorted: bool) {
        match self {
            Self::Boolean(flag) => text.push_str(if *flag { "true" } else { "false" }),
            Self::Int(number) => push_integer(text, *number),
            Self::Float(number) if number.is_finite() => text.push_str(&print_float(*number)),
            Self::Null | Self::Float(_) => text.push_str("null"),
            Self::String(string) => push_string(text, string),
            Self::List(items) => {
                text.push('[');
                for (index, item) in items.iter().enumerate() {
                    text.push_str(if index == 0 { "" } else { "," });
                    item.write_json(text, is_sorted);
                }
                text.push(']');
            }
            Self::Object(entries) => {
                let mut ordered: Vec<&(Rc<str>, Self)> = Vec::new();
                for entry in entries.iter() {
                    let at = ordered.partition_point(|other| !is_sorted || other.0 <= entry.0);
                    ordered.insert(at, entry);
                }
                text.push('{');
                for (index, (key, value)) in ordered.into_iter().enumerate() {
                    text.push_str(if index == 0 { "" } else { "," });
                    push_string(text, key);
                    text.push(':');
                    value.write_json(text, is_sorted);
                }
                text.push('}');
            }
        }
    }
}

pub(crate) fn push_integer(text: &mut String, number: i64) {
    hence_runtime::view::append_integer(text, number < 0, number.unsigned_abs());
}

pub(crate) fn integer(number: i64) -> String {
    let mut text = String::new();
    push_integer(&mut text, number);
    text
}

fn push_string(text: &mut String, string: &str) {
    text.push('"');
    for character in string.chars() {
        match character {
            '"' | '\\' => text.extend(['\\', character]),
            '\n' => text.push_str("\\n"),
            '\0'..' ' => {
                text.push_str(if character < '\x10' { "\\u000" } else { "\\u001" });
                text.extend(char::from_digit(character as u32 % 16, 16));
            }
            _ => text.push(character),
        }
    }
    text.push('"');
}

#[cfg(target_family = "wasm")]
fn print_float(number: f64) -> String {
    js_sys::JSON::stringify(&number.into()).ok().and_then(|it| it.as_string()).unwrap_or_default()
}

/// As JavaScript prints it, because store keys travel from a server to a browser.
#[cfg(not(target_family = "wasm"))]
fn print_float(number: f64) -> String {
    match number.abs() {
        1e21.. => format!("{number:e}").replace('e', "e+"),
        1e-6.. | 0.0 => number.to_string(),
        _ => format!("{number:e}"),
    }
}
