//! [`Outgoing`]: a request as a transport gets it, and the rules that it must meet.

use std::time::Duration;

use crate::{FetchError, percent};

/// How long a request may take, unless it [says otherwise](crate::Request::timeout).
pub const REQUEST_TIMEOUT: Duration = Duration::from_secs(30);

/// How many bytes an answer may have, unless its request [says otherwise](crate::Request::limit).
pub const BODY_LIMIT: usize = 16 << 20;

/// Headers that a browser drops without a word, as it does those that start `proxy-` or `sec-`.
const RESERVED_HEADERS: &str = "accept-charset accept-encoding access-control-request-headers \
    access-control-request-method connection content-length cookie cookie2 date dnt expect host \
    keep-alive origin referer set-cookie te trailer transfer-encoding upgrade via";

/// Whether a request carries the user's cookies.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Credentials {
    /// Never.
    Omit,
    /// To the page's own origin.
    #[default]
    SameOrigin,
    /// In a browser, to other origins too.
    Include,
}

/// A finished request, as a [transport](crate::Client::transport) gets it.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Outgoing {
    /// In upper case.
    pub method: String,
    /// As it was given, so perhaps relative, with its segments and query added.
    pub url: String,
    /// Names are in lower case, and each is there once.
    pub headers: Vec<(String, String)>,
    /// The encoded body.
    pub body: Option<Vec<u8>>,
    /// Whether to send cookies.
    pub credentials: Credentials,
    /// The time for the whole exchange.
    pub timeout: Duration,
    /// The most bytes that the answer may have.
    pub limit: usize,
}

impl Outgoing {
    /// The URL without its query.
    pub fn path(&self) -> &str {
        self.url.split_once('?').map_or(&self.url, |(path, _)| path)
    }

    /// The first query parameter of this name, decoded.
    pub fn query(&self, name: &str) -> Option<String> {
        let pairs = self.url.split_once('?')?.1.split('&');
        let mut pairs = pairs.map(|pair| pair.split_once('=').unwrap_or((pair, "")));
        pairs.find(|pair| percent::decode(pair.0) == name).map(|pair| percent::decode(pair.1))
    }

    /// The header of this name, in any case.
    pub fn header(&self, name: &str) -> Option<&str> {
        find_header(&self.headers, name)
    }

    /// Refuses what one platform would refuse or alter, so that both do the same.
    pub(crate) fn check(&self) -> Result<(), FetchError> {
        let method = self.method.as_str();
        if !is_token(method) || matches!(method, "CONNECT" | "TRACE" | "TRACK") {
            return Err(FetchError::invalid(&["`", method, "` is not an allowed method"]));
        }
        if self.body.is_some() && matches!(method, "GET" | "HEAD") {
            return Err(FetchError::invalid(&["a ", method, " request cannot have a body"]));
        }
        for (name, value) in &self.headers {
            let fault = if !is_token(name) {
                "` is not a header name"
            } else if is_reserved(name) {
                "` is a header that only the browser may set"
            } else if !value.bytes().all(|byte| matches!(byte, b' '..=b'~' | b'\t')) {
                "` has a value that is not printable ASCII"
            } else {
                continue;
            };
            return Err(FetchError::invalid(&["`", name, fault]));
        }
        Ok(())
    }

    /// Whether an answer's headers already show that it is too long.
    pub(crate) fn check_length(&self, status: u16, length: Option<u64>) -> Result<(), FetchError> {
        let has_body = matches!(status, 200..=203 | 206..=299) && self.method != "HEAD";
        if has_body && length > Some(self.limit as u64) {
            return Err(FetchError::TooLarge { limit: self.limit });
        }
        Ok(())
    }
}

pub fn find_header<'a>(headers: &'a [(String, String)], name: &str) -> Option<&'a str> {
    headers.iter().find(|header| header.0.eq_ignore_ascii_case(name)).map(|header| &*header.1)
}

fn is_token(text: &str) -> bool {
    let fits = |byte: u8| byte.is_ascii_alphanumeric() || b"!#$%&'*+-.^_`|~".contains(&byte);
    !text.is_empty() && text.bytes().all(fits)
}

fn is_reserved(name: &str) -> bool {
    let mut reserved = RESERVED_HEADERS.as_bytes().split(|byte| *byte == b' ');
    name.starts_with("proxy-")
        || name.starts_with("sec-")
        || reserved.any(|it| it == name.as_bytes())
}
