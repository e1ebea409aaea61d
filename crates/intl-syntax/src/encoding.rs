//! Text as editors save it.

use crate::catalogue::{Error, SIZE_LIMIT};

/// Decodes UTF-8 or UTF-16, with or without a byte-order mark.
///
/// # Errors
///
/// For any other encoding, since nothing says which code page is meant, and for too many bytes.
pub fn decode(bytes: &[u8]) -> Result<String, Error> {
    let refuse = |cause| Err(Error { line: 1, cause });
    if bytes.len() > SIZE_LIMIT {
        return refuse("the file is over the limit of 16 MiB");
    }
    // JSON starts with an ASCII character, so its zeros tell the byte order.
    let is_big_endian = match bytes {
        [0, 0, ..] | [_, _, 0, 0, ..] => {
            return refuse("this is UTF-32 or binary; save it as UTF-8");
        }
        [0xFE, 0xFF, ..] | [0, _, ..] => true,
        [0xFF, 0xFE, ..] | [_, 0, ..] => false,
        _ => {
            return str::from_utf8(bytes).map(without_mark).map_err(|error| {
                Error::at(bytes, error.valid_up_to(), "this is not UTF-8; save it as UTF-8")
            });
        }
    };
    let (pairs, odd) = bytes.as_chunks();
    let units = pairs.iter().map(|&pair| match is_big_endian {
        true => u16::from_be_bytes(pair),
        false => u16::from_le_bytes(pair),
    });
    let mut text = String::new();
    let is_whole = char::decode_utf16(units).all(|it| it.map(|letter| text.push(letter)).is_ok());
    if is_whole && odd.is_empty() {
        return Ok(without_mark(&text));
    }
    Err(Error::at(text.as_bytes(), text.len(), "this UTF-16 is damaged"))
}

fn without_mark(mut text: &str) -> String {
    while let Some(rest) = text.strip_prefix("\u{FEFF}") {
        text = rest;
    }
    text.into()
}
