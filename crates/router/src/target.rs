//! [`Target`]: whatever says where to go.

use std::rc::Rc;

use crate::address::{self, after_scheme};
use crate::{Routable, Url};

/// Where a link or a navigation leads: a route, a [`Url`] or text, or a reference to one.
///
/// Text is read as an `href` is, so it may be relative: `"?page=2"`, `"#notes"`, `"../edit"`. A
/// leading slash stands for the router's base.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Target(String);

impl Target {
    /// The address that it leads to from `current`. Both include `base`.
    pub(crate) fn resolve(&self, current: &str, base: &[String]) -> String {
        address::resolve(&self.0, current, base)
    }

    /// The text, if it has a scheme or a host.
    pub(crate) fn external(&self) -> Option<&str> {
        let text = self.0.trim_ascii();
        (text.starts_with("//") || after_scheme(text.as_bytes()).is_some()).then_some(text)
    }
}

impl From<&str> for Target {
    fn from(text: &str) -> Self {
        Self(text.into())
    }
}

impl From<&String> for Target {
    fn from(text: &String) -> Self {
        Self(text.clone())
    }
}

impl From<String> for Target {
    fn from(text: String) -> Self {
        Self(text)
    }
}

impl From<&Url> for Target {
    fn from(url: &Url) -> Self {
        Self(url.address(&[]))
    }
}

impl From<Url> for Target {
    fn from(url: Url) -> Self {
        Self::from(&url)
    }
}

impl From<Rc<Url>> for Target {
    fn from(url: Rc<Url>) -> Self {
        Self::from(&*url)
    }
}

impl From<&Rc<Url>> for Target {
    fn from(url: &Rc<Url>) -> Self {
        Self::from(&**url)
    }
}

impl<R: Routable> From<R> for Target {
    fn from(route: R) -> Self {
        route.to_url().into()
    }
}
