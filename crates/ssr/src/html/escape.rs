//! Writes text so that the HTML parser reads it back as the same text.

use hence_runtime::view::Value;

/// By byte, whether [`text`] replaces it.
const IS_SPECIAL: [bool; 256] = {
    let (mut table, special, mut index) = ([false; 256], b"&<>\"\r\0", 0);
    while index < special.len() {
        table[special[index] as usize] = true;
        index += 1;
    }
    table
};

/// For content and for attributes in double quotes alike. An attribute needs its `<` replaced too:
/// inside `<noscript>` the parser sees no attributes, only an end tag.
#[inline]
pub fn text(out: &mut String, mut text: &str) {
    while let Some(at) = text.bytes().position(|byte| IS_SPECIAL[usize::from(byte)]) {
        out.push_str(&text[..at]);
        out.push_str(match text.as_bytes()[at] {
            b'&' => "&amp;",
            b'<' => "&lt;",
            b'>' => "&gt;",
            b'"' => "&quot;",
            // The parser would make a line feed of it.
            b'\r' => "&#13;",
            // HTML has no way to write NUL. Hydration puts it back.
            _ => "\u{fffd}",
        });
        text = &text[at + 1..];
    }
    out.push_str(text);
}

#[inline]
pub fn value(out: &mut String, value: &Value) {
    match value {
        Value::Int(number) => out.push_str(itoa::Buffer::new().format(*number)),
        _ => text(out, as_str(value).unwrap_or_default()),
    }
}

#[inline]
pub fn as_str(value: &Value) -> Option<&str> {
    match value {
        Value::Static(text) => Some(text),
        Value::Owned(text) => Some(text),
        Value::Shared(text) => Some(text),
        _ => None,
    }
}

/// The text of a value that is text or an integer.
pub fn to_text(value: &Value) -> Option<std::borrow::Cow<'_, str>> {
    match value {
        Value::Int(number) => Some(number.to_string().into()),
        _ => as_str(value).map(Into::into),
    }
}

/// For the content of `<script>` or `<style>`, which has no entities. What would end the element is
/// respelled with an escape of that language, which in a string or a name means the same.
pub fn code(out: &mut String, tag: &str, code: &str) {
    let mut pieces = code.split('<');
    out.push_str(pieces.next().unwrap_or_default());
    for piece in pieces {
        let name = piece.strip_prefix('/').and_then(|rest| rest.get(..tag.len()));
        let ends = name.is_some_and(|name| name.eq_ignore_ascii_case(tag));
        out.push_str(match tag {
            "script" if ends || piece.starts_with("!--") => "\\u003c",
            // Any end tag, since a `<noscript>` around it ends at its own.
            "style" if piece.starts_with('/') => "<\\",
            _ => "<",
        });
        out.push_str(piece);
    }
}

/// Whether `value` stays inside its own declaration. A browser's `setProperty` refuses the others.
pub fn is_one_css_value(value: &str) -> bool {
    let mut open = Vec::new();
    let mut bytes = value.bytes().enumerate();
    while let Some((at, byte)) = bytes.next() {
        let (before, after) = value.as_bytes().split_at(at);
        let is_fine = match (open.last(), byte) {
            // Outside a string an escape could spell `url(`, after which quotes are not quotes.
            (Some(b'"' | b'\'' | b'u'), b'\\') => bytes.next().is_some(),
            (Some(b'"' | b'\''), b'\n' | b'\r' | b'\x0c') => false,
            (Some(&quote @ (b'"' | b'\'')), _) => byte != quote || open.pop().is_some(),
            (Some(b'u'), b')') => open.pop().is_some(),
            (Some(b'u'), _) => !b"\"'([{".contains(&byte) && !after.starts_with(b"/*"),
            (_, b'\\') | (None, b';' | b'!') => false,
            (_, b'/') => !after.starts_with(b"/*"),
            (last, b')' | b']' | b'}') => last == Some(&byte) && open.pop().is_some(),
            (_, b'(' | b'[' | b'{' | b'"' | b'\'') => {
                let is_url =
                    before.last_chunk().is_some_and(|it: &[u8; 3]| it.eq_ignore_ascii_case(b"url"));
                let is_quoted = matches!(after[1..].trim_ascii_start(), [b'"' | b'\'', ..]);
                open.push(match byte {
                    b'(' if is_url && !is_quoted => b'u',
                    b'(' => b')',
                    b'[' => b']',
                    b'{' => b'}',
                    quote => quote,
                });
                true
            }
            _ => true,
        };
        if !is_fine {
            return false;
        }
    }
    open.is_empty()
}
