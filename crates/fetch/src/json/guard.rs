//! Rewrites JSON text so that `JSON.parse` loses nothing, and `serde_json` agrees with it.
//!
//! - A number that a double may misrepresent becomes a string: NUL, then its text.
//! - A string that starts with a digit or an escape gains NUL and `s` in front. So no string is
//!   taken for such a number, and JavaScript does not move keys like `"7"` to the front.
//! - Half a surrogate pair becomes U+FFFD.

use super::number::needs_text;
use super::{JSON_DEPTH_LIMIT, Json};
use crate::FetchError;

pub fn rewrite(text: &str) -> Result<String, FetchError> {
    let mut out = Vec::with_capacity(text.len() + text.len() / 8);
    let (mut rest, mut depth) = (text.as_bytes(), 0_usize);
    while let Some(&byte) = rest.first() {
        rest = match byte {
            b'"' => string(&rest[1..], &mut out),
            b'-' | b'0'..=b'9' => number(rest, &mut out),
            _ => {
                match byte {
                    b'[' | b'{' => depth += 1,
                    b']' | b'}' => depth = depth.saturating_sub(1),
                    _ => {}
                }
                if depth > JSON_DEPTH_LIMIT {
                    return Err(FetchError::undecodable(&["the JSON nests over 100 levels deep"]));
                }
                out.push(byte);
                &rest[1..]
            }
        };
    }
    // Only ASCII was added or removed. An empty text would fail to parse.
    Ok(String::from_utf8(out).unwrap_or_default())
}

/// Undoes [`rewrite`] for one parsed string.
pub fn restore(mut text: String) -> Json {
    match text.as_bytes() {
        [0, b's', ..] => Json::Text(text.split_off(2)),
        [0, ..] => Json::Number(text.split_off(1)),
        _ => Json::Text(text),
    }
}

fn number<'a>(text: &'a [u8], out: &mut Vec<u8>) -> &'a [u8] {
    let is_part = |byte: &&u8| byte.is_ascii_digit() || b"+-.eE".contains(byte);
    let (number, rest) = text.split_at(text.iter().take_while(is_part).count());
    // Quotes would make a valid key of it.
    if needs_text(number) && !rest.trim_ascii_start().starts_with(b":") {
        out.extend_from_slice(br#""\u0000"#);
        out.extend_from_slice(number);
        out.push(b'"');
    } else {
        out.extend_from_slice(number);
    }
    rest
}

/// Copies a string, from just after its opening quote.
fn string<'a>(mut rest: &'a [u8], out: &mut Vec<u8>) -> &'a [u8] {
    out.push(b'"');
    if let [b'0'..=b'9' | b'\\', ..] = rest {
        out.extend_from_slice(br"\u0000s");
    }
    loop {
        let length = match rest {
            [] => return rest,
            [b'"', after @ ..] => {
                out.push(b'"');
                return after;
            }
            [b'\\', _, ..] => match (code_unit(rest), rest.get(6..).and_then(code_unit)) {
                (Some(0xd800..0xdc00), Some(0xdc00..0xe000)) => 12,
                (Some(0xd800..0xe000), _) => {
                    out.extend_from_slice(br"\ufffd");
                    rest = &rest[6..];
                    continue;
                }
                _ => 2,
            },
            [_, after @ ..] => {
                1 + after.iter().take_while(|it| !matches!(it, b'"' | b'\\')).count()
            }
        };
        let (copied, after) = rest.split_at(length);
        out.extend_from_slice(copied);
        rest = after;
    }
}

/// The value of the `\uXXXX` that `text` starts with.
fn code_unit(text: &[u8]) -> Option<u32> {
    let digits = text.strip_prefix(br"\u")?.get(..4)?;
    digits.iter().try_fold(0, |unit, &digit| Some(unit * 16 + char::from(digit).to_digit(16)?))
}
