//! Percent-encoding, and the escape for segments that no URL can hold.

/// The part of a URL that some text is in.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Part {
    Segment,
    Query,
    Hash,
}

/// Browsers and servers drop an empty segment, and resolve `.` and `..` even as `%2e`. So these
/// get a tilde in front, as does any text that would be mistaken for the result.
fn needs_tilde(segment: &[u8]) -> bool {
    let mut rest = segment;
    while let [b'~', after @ ..] = rest {
        rest = after;
    }
    matches!(rest, [] | [b'.'] | [b'.', b'.'])
}

/// Writes a value so that [`decode`] gives it back.
pub(crate) fn encode(text: &str, part: Part, out: &mut String) {
    if part == Part::Segment && needs_tilde(text.as_bytes()) {
        out.push('~');
    }
    for byte in text.bytes() {
        let is_plain = byte.is_ascii_alphanumeric()
            || matches!(byte, b'-' | b'.' | b'_' | b'~' | b'@' | b',' | b':')
            || byte == b'/' && part != Part::Segment
            // A hash is not split, and those who read one, as in `#page=3`, may not decode it.
            || part == Part::Hash && b"!$&'()*+;=?".contains(&byte);
        write(byte, is_plain, out);
    }
}

/// Writes a part of an `href`, with only the escapes that every browser would add.
pub(crate) fn escape(text: &[u8], part: Part, out: &mut String) {
    let escaped: &[u8] = match part {
        Part::Segment => b"\"<>`{}",
        Part::Query => b"\"<>'",
        Part::Hash => b"\"<>`",
    };
    for byte in text {
        write(*byte, byte.is_ascii_graphic() && !escaped.contains(byte), out);
    }
}

fn write(byte: u8, is_plain: bool, out: &mut String) {
    if is_plain {
        out.push(char::from(byte));
    } else {
        out.push('%');
        for digit in [byte >> 4, byte & 15] {
            out.push(char::from(b"0123456789ABCDEF"[usize::from(digit)]));
        }
    }
}

/// As browsers do, this keeps a `%` that starts no escape, and replaces bytes that are not UTF-8.
pub(crate) fn decode(mut text: &[u8], part: Part) -> String {
    let hex = |digit: &u8| char::from(*digit).to_digit(16);
    let mut bytes = Vec::new();
    while let [byte, rest @ ..] = text {
        text = rest;
        if let (b'%', [high, low, rest @ ..]) = (byte, rest)
            && let (Some(high), Some(low)) = (hex(high), hex(low))
        {
            bytes.push((high * 16 + low) as u8);
            text = rest;
        } else {
            bytes.push(if *byte == b'+' && part == Part::Query { b' ' } else { *byte });
        }
    }
    let bytes = match &bytes[..] {
        [b'~', rest @ ..] if part == Part::Segment && needs_tilde(rest) => rest,
        all => all,
    };
    String::from_utf8_lossy(bytes).into_owned()
}

/// How many dots a segment is, if it is nothing else.
pub(crate) fn dots(mut segment: &[u8]) -> Option<usize> {
    let mut count = 0;
    while let [b'.', rest @ ..] | [b'%', b'2', b'e' | b'E', rest @ ..] = segment {
        (segment, count) = (rest, count + 1);
    }
    segment.is_empty().then_some(count)
}
