//! Percent-encoding, so that any text stays one part of a URL or a form.

pub fn encode(text: &str, into: &mut String) {
    for byte in text.bytes() {
        if byte.is_ascii_alphanumeric() || b"-._~".contains(&byte) {
            into.push(byte.into());
        } else {
            let hex = |digit: u8| char::from(b"0123456789ABCDEF"[usize::from(digit & 15)]);
            into.extend(['%', hex(byte >> 4), hex(byte)]);
        }
    }
}

pub fn encode_pair(name: &str, value: &str, into: &mut String) {
    if !into.is_empty() {
        into.push('&');
    }
    encode(name, into);
    into.push('=');
    encode(value, into);
}

/// Decodes a name or a value of a query, where `+` is a space.
pub fn decode(text: &str) -> String {
    let hex = |byte: &u8| char::from(*byte).to_digit(16);
    let (mut rest, mut bytes) = (text.as_bytes(), Vec::new());
    while let Some((&byte, after)) = rest.split_first() {
        rest = after;
        if let (b'%', [high, low, after @ ..]) = (byte, rest)
            && let (Some(high), Some(low)) = (hex(high), hex(low))
        {
            bytes.push((high * 16 + low) as u8);
            rest = after;
        } else {
            bytes.push(if byte == b'+' { b' ' } else { byte });
        }
    }
    String::from_utf8_lossy(&bytes).into_owned()
}
