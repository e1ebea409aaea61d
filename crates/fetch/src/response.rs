//! [`Response`].

use std::borrow::Cow;
use std::fmt;

use serde::de::DeserializeOwned;

use crate::outgoing::find_header;
use crate::{FetchError, json, platform};

/// A whole answer.
#[derive(Clone, PartialEq, Eq)]
pub struct Response {
    pub(crate) status: u16,
    pub(crate) url: String,
    pub(crate) headers: Vec<(String, String)>,
    pub(crate) body: Vec<u8>,
}

impl Response {
    /// An answer for a [transport](crate::Client::transport) to give.
    pub fn new(status: u16, body: impl Into<Vec<u8>>) -> Self {
        Self { status, url: String::new(), headers: Vec::new(), body: body.into() }
    }

    /// Adds a header. The values of a repeated one are joined with commas.
    #[must_use]
    pub fn with_header(mut self, name: &str, value: &str) -> Self {
        match self.headers.iter_mut().find(|header| header.0.eq_ignore_ascii_case(name)) {
            Some((_, known)) => known.extend([", ", value]),
            None => self.headers.push((name.to_ascii_lowercase(), value.into())),
        }
        self
    }

    /// Such as 200.
    pub fn status(&self) -> u16 {
        self.status
    }

    /// Where the answer came from, after redirects. It is empty if that was not the network.
    pub fn url(&self) -> &str {
        &self.url
    }

    /// The header of this name, in any case. `Set-Cookie` is never there.
    pub fn header(&self, name: &str) -> Option<&str> {
        find_header(&self.headers, name)
    }

    /// Every header's name, in lower case, and value. Their order is not fixed.
    pub fn headers(&self) -> impl Iterator<Item = (&str, &str)> {
        self.headers.iter().map(|(name, value)| (name.as_str(), value.as_str()))
    }

    /// The body, decompressed.
    pub fn bytes(&self) -> &[u8] {
        &self.body
    }

    /// The body, decompressed.
    pub fn into_bytes(self) -> Vec<u8> {
        self.body
    }

    /// The body as text: in the encoding of its byte-order mark, or else of its `charset`, or else
    /// UTF-8, which also stands in for an unknown `charset`. Bytes that are not valid in that
    /// encoding are an error.
    pub fn text(&self) -> Result<String, FetchError> {
        self.decode().map(Cow::into_owned)
    }

    /// The body as any serde type. An empty body counts as `null`, which suits `()` and `Option`.
    pub fn json<T: DeserializeOwned>(&self) -> Result<T, FetchError> {
        json::decode(&self.json_text()?)
    }

    /// JSON is UTF-8 whatever its label says, so the label is only a last resort.
    fn json_text(&self) -> Result<Cow<'_, str>, FetchError> {
        match str::from_utf8(&self.body) {
            // UTF-16 may be valid UTF-8 too, but JSON starts with ASCII and has no NUL.
            Ok(text) if !matches!(*self.body, [0, ..] | [_, 0, ..]) => {
                Ok(text.strip_prefix('\u{feff}').unwrap_or(text).into())
            }
            _ => self.decode(),
        }
    }

    fn decode(&self) -> Result<Cow<'_, str>, FetchError> {
        let (encoding, bytes) = match &*self.body {
            [0xef, 0xbb, 0xbf, rest @ ..] => ("utf-8", rest),
            // The platform's decoder takes the mark off.
            all @ [0xff, 0xfe, ..] => ("utf-16le", all),
            all @ [0xfe, 0xff, ..] => ("utf-16be", all),
            all => (self.header("content-type").and_then(charset).unwrap_or("utf-8"), all),
        };
        // A `data:` URL with no type is labelled as ASCII, whatever it holds.
        let is_utf8 = encoding.eq_ignore_ascii_case("utf-8")
            || encoding.eq_ignore_ascii_case("us-ascii") && str::from_utf8(bytes).is_ok();
        let text = if is_utf8 {
            str::from_utf8(bytes).ok().map(Cow::Borrowed)
        } else {
            platform::decode_text(encoding, bytes).map(Cow::Owned)
        };
        text.ok_or_else(|| FetchError::undecodable(&["the body is not text in `", encoding, "`"]))
    }

    /// Makes errors of a failing status and a long body. The status says more, so it comes first.
    pub(crate) fn accept(mut self, limit: usize) -> Result<Self, FetchError> {
        if !(200..300).contains(&self.status) {
            self.body.truncate(limit);
            return Err(self.into());
        }
        if self.body.len() > limit { Err(FetchError::TooLarge { limit }) } else { Ok(self) }
    }
}

/// A type's first `charset` counts. If the header was repeated, the last type with one does.
fn charset(content_type: &str) -> Option<&str> {
    let of_each = split_outside_quotes(content_type.as_bytes(), b',').filter_map(|one| {
        split_outside_quotes(one, b';').find_map(|parameter| {
            let (name, value) = parameter.trim_ascii().split_at_checked("charset=".len())?;
            let value = if let [b'"', quoted @ .., b'"'] = value { quoted } else { value };
            (name.eq_ignore_ascii_case(b"charset=") && !value.is_empty()).then_some(value)
        })
    });
    str::from_utf8(of_each.last()?).ok()
}

fn split_outside_quotes(text: &[u8], separator: u8) -> impl Iterator<Item = &[u8]> {
    let (mut is_quoted, mut is_escaped) = (false, false);
    text.split(move |&byte| {
        is_quoted ^= byte == b'"' && !is_escaped;
        is_escaped = is_quoted && byte == b'\\' && !is_escaped;
        byte == separator && !is_quoted
    })
}

/// Errors get logged, so it leaves out the URL and the headers, and shows only the body's start.
impl fmt::Debug for Response {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        const EXCERPT: usize = 200;
        let start = String::from_utf8_lossy(self.body.get(..EXCERPT).unwrap_or(&self.body));
        let mut fields = formatter.debug_struct("Response");
        fields.field("status", &self.status).field("body", &start).finish_non_exhaustive()
    }
}
