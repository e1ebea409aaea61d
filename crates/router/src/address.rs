//! Addresses: a path, a query and a fragment, as they are spelled in the address bar.
//!
//! A [`Url`](crate::Url) is what an address means to the app. The spelling matters too, to a server
//! or a PDF viewer, and to the next relative link: `intro` is `/intro` from `/docs`, and
//! `/docs/intro` from `/docs/`. So links are resolved here, as the URL standard does it.

use crate::encoding::{Part, dots, encode, escape};

/// An address or an `href`, split but not decoded.
pub(crate) struct Parts<'a> {
    pub path: &'a [u8],
    pub query: Option<&'a [u8]>,
    pub fragment: Option<&'a [u8]>,
}

impl<'a> Parts<'a> {
    pub fn of(text: &'a [u8]) -> Self {
        let (rest, fragment) = split(text, b'#');
        let (path, query) = split(rest, b'?');
        Self { path, query, fragment }
    }
}

/// Any text as an address: printable ASCII that starts with exactly one slash.
pub(crate) fn normalize(text: &str) -> String {
    resolve(text, "/", &[])
}

/// Where `href` leads from the address `current`, which is under `base`.
///
/// Unlike a browser, it never leaves `base`: that takes the place of the root, and of any
/// `scheme://host`.
pub(crate) fn resolve(href: &str, current: &str, base: &[String]) -> String {
    let href = without_blanks(href);
    let (to, from) = (Parts::of(&href), Parts::of(current.as_bytes()));
    let mut out = String::new();
    let query = if to.path.is_empty() {
        escape(from.path, Part::Segment, &mut out);
        to.query.or(from.query)
    } else {
        for segment in base {
            out.push('/');
            encode(segment, Part::Segment, &mut out);
        }
        for segment in resolve_path(to.path, from.path, base.len()) {
            out.push('/');
            escape(segment, Part::Segment, &mut out);
        }
        to.query
    };
    for (mark, text, part) in [('?', query, Part::Query), ('#', to.fragment, Part::Hash)] {
        if let Some(text) = text {
            out.push(mark);
            escape(text, part, &mut out);
        }
    }
    out
}

/// The segments after the base, of which there is at least one. A folder's last is empty.
fn resolve_path<'a>(path: &'a [u8], current: &'a [u8], mut base_length: usize) -> Vec<&'a [u8]> {
    let has_origin = matches!(after_scheme(path), Some([b'/', b'/', ..]));
    let mut segments = Vec::new();
    if !has_origin && !path.first().is_some_and(is_slash) {
        for segment in current.split(is_slash) {
            if base_length == 0 {
                segments.push(segment);
            } else if !segment.is_empty() {
                base_length -= 1;
            }
        }
        segments.pop();
    }
    let mut needs_end = true;
    for segment in path.split(is_slash).skip(if has_origin { 3 } else { 0 }) {
        let dots = dots(segment);
        needs_end = matches!(dots, Some(1 | 2));
        if dots == Some(2) {
            segments.pop();
        } else if !needs_end {
            segments.push(segment);
        }
    }
    if needs_end {
        segments.push(b"");
    }
    // A path that starts with two slashes would be read as a host.
    let first = segments.iter().position(|segment| !segment.is_empty());
    segments.split_off(first.unwrap_or(segments.len().saturating_sub(1)))
}

/// Browsers pass over spaces and control characters at the ends, and tabs and line breaks anywhere.
fn without_blanks(href: &str) -> Vec<u8> {
    let mut bytes = Vec::new();
    for byte in href.bytes() {
        if !matches!(byte, b'\t' | b'\n' | b'\r') && (byte > b' ' || !bytes.is_empty()) {
            bytes.push(byte);
        }
    }
    while bytes.pop_if(|last| *last <= b' ').is_some() {}
    bytes
}

pub(crate) fn split(text: &[u8], at: u8) -> (&[u8], Option<&[u8]>) {
    let mut parts = text.splitn(2, |byte| *byte == at);
    (parts.next().unwrap_or_default(), parts.next())
}

/// Browsers read a backslash in a path as a slash.
pub(crate) fn is_slash(byte: &u8) -> bool {
    matches!(byte, b'/' | b'\\')
}

/// What follows `scheme:`, if the text starts with one.
pub(crate) fn after_scheme(text: &[u8]) -> Option<&[u8]> {
    let (scheme, rest) = split(text, b':');
    let is_scheme = scheme.first().is_some_and(u8::is_ascii_alphabetic)
        && scheme.iter().all(|it| it.is_ascii_alphanumeric() || matches!(it, b'+' | b'-' | b'.'));
    rest.filter(|_| is_scheme)
}
