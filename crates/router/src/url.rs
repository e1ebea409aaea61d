//! [`Url`]: a place in the app.

use std::convert::Infallible;
use std::fmt;
use std::str::FromStr;

use crate::address::{Parts, is_slash, normalize, split};
use crate::encoding::{Part, decode, encode};

/// A place in the app: path segments, a query and a hash, all decoded.
///
/// It has no origin, and as text it always starts with exactly one slash. So whatever it was
/// parsed from, going to it stays on the site. The default is `/`.
///
/// ```
/// use hence::router::Url;
///
/// let url = Url::parse("/files/a%2Fb?q=fish+%26+chips#top");
/// assert_eq!(url.segments(), ["files", "a/b"]);
/// assert_eq!(url.query("q"), Some("fish & chips"));
/// assert_eq!(url.hash(), "top");
/// ```
#[derive(Clone, Default, PartialEq, Eq, Hash)]
pub struct Url {
    pub(crate) path: Vec<String>,
    pub(crate) query: Vec<(String, String)>,
    hash: String,
}

impl Url {
    /// Reads any text. A leading `scheme://host` is dropped, `.` and `..` are resolved, and
    /// doubled and trailing slashes mean nothing, nor do blanks around the whole.
    pub fn parse(text: &str) -> Self {
        let address = normalize(text);
        let Parts { path, query, fragment } = Parts::of(address.as_bytes());
        let hash = decode(fragment.unwrap_or_default(), Part::Hash);
        let mut url = Self { hash, ..Self::default() };
        for segment in path.split(is_slash) {
            if !segment.is_empty() {
                url.path.push(decode(segment, Part::Segment));
            }
        }
        for pair in query.unwrap_or_default().split(|byte| *byte == b'&') {
            if !pair.is_empty() {
                let (name, value) = split(pair, b'=');
                let value = decode(value.unwrap_or_default(), Part::Query);
                url.query.push((decode(name, Part::Query), value));
            }
        }
        url
    }

    /// The path, to `match` on: `match url.segments()[..] { ["posts", id] => ... }`.
    pub fn segments(&self) -> Vec<&str> {
        self.path.iter().map(String::as_str).collect()
    }

    /// The first value of a query parameter. One with no `=` has the empty value.
    pub fn query(&self, name: &str) -> Option<&str> {
        self.query_pairs().find(|pair| pair.0 == name).map(|pair| pair.1)
    }

    /// Every name and value in the query, in order.
    pub fn query_pairs(&self) -> impl Iterator<Item = (&str, &str)> {
        self.query.iter().map(|(name, value)| (name.as_str(), value.as_str()))
    }

    /// What follows the `#`; empty if there is none.
    pub fn hash(&self) -> &str {
        &self.hash
    }

    /// A copy with one more segment in its path, whatever characters that has.
    #[must_use]
    pub fn with_segment(&self, segment: impl ToString) -> Self {
        let mut url = self.clone();
        url.path.push(segment.to_string());
        url
    }

    /// A copy in which the query parameter has this value, and no other.
    #[must_use]
    pub fn with_query(&self, name: &str, value: impl ToString) -> Self {
        self.with_query_values(name, [value])
    }

    /// A copy that has the query parameter once for each of `values`, and no more.
    #[must_use]
    pub fn with_query_values(
        &self,
        name: &str,
        values: impl IntoIterator<Item = impl ToString>,
    ) -> Self {
        let mut url = self.without_query(name);
        url.query.extend(values.into_iter().map(|value| (name.into(), value.to_string())));
        url
    }

    /// A copy with no query parameter of this name.
    #[must_use]
    pub fn without_query(&self, name: &str) -> Self {
        let mut url = self.clone();
        url.query.retain(|pair| pair.0 != name);
        url
    }

    /// A copy with this hash. The empty one is none.
    #[must_use]
    pub fn with_hash(&self, hash: &str) -> Self {
        Self { hash: hash.into(), ..self.clone() }
    }

    /// The same without its first `count` segments.
    pub(crate) fn skip(&self, count: usize) -> Self {
        let path = self.path.get(count..).unwrap_or_default().to_vec();
        Self { path, ..self.clone() }
    }

    /// The encoded text, under `base`. The base itself keeps its trailing slash, as a folder does.
    pub(crate) fn address(&self, base: &[String]) -> String {
        let mut out = String::new();
        for segment in base.iter().chain(&self.path) {
            out.push('/');
            encode(segment, Part::Segment, &mut out);
        }
        if self.path.is_empty() {
            out.push('/');
        }
        for (index, (name, value)) in self.query.iter().enumerate() {
            out.push(if index == 0 { '?' } else { '&' });
            encode(name, Part::Query, &mut out);
            out.push('=');
            encode(value, Part::Query, &mut out);
        }
        if !self.hash.is_empty() {
            out.push('#');
            encode(&self.hash, Part::Hash, &mut out);
        }
        out
    }
}

impl FromStr for Url {
    type Err = Infallible;

    fn from_str(text: &str) -> Result<Self, Infallible> {
        Ok(Self::parse(text))
    }
}

impl fmt::Display for Url {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(&self.address(&[]))
    }
}

impl fmt::Debug for Url {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.debug_tuple("Url").field(&self.address(&[])).finish()
    }
}
