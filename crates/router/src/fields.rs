//! Reads and writes the fields of a derived route. A `None` from a read means "not this route".

use std::fmt::Display;
use std::str::FromStr;

pub use crate::link::InTransition;
use crate::{Routable, Url};

#[diagnostic::on_unimplemented(
    message = "`{Self}` cannot be a parameter of a route",
    note = "implement `FromStr` and `Display` for it; to nest another route, write `*` for `:`"
)]
pub trait Param: Sized {
    fn read(text: &str) -> Option<Self>;

    fn write(&self) -> String;
}

#[diagnostic::do_not_recommend]
impl<T: FromStr + Display> Param for T {
    fn read(text: &str) -> Option<Self> {
        text.parse().ok()
    }

    fn write(&self) -> String {
        self.to_string()
    }
}

pub fn write_segment(mut url: Url, segment: &str) -> Url {
    url.path.push(segment.into());
    url
}

pub fn read_rest<R: Routable>(url: &Url, start: usize) -> Option<R> {
    R::from_url(&url.skip(start))
}

pub fn write_rest<R: Routable>(mut url: Url, route: &R) -> Url {
    let mut rest = route.to_url();
    url.path.append(&mut rest.path);
    rest.path = url.path;
    rest
}

pub fn read_required<T: Param>(url: &Url, name: &str) -> Option<T> {
    T::read(url.query(name)?)
}

pub fn read_optional<T: Param>(url: &Url, name: &str) -> Option<Option<T>> {
    match url.query(name) {
        None => Some(None),
        // A form sends a number field that was left blank as `name=`.
        Some("") => Some(T::read("")),
        Some(text) => T::read(text).map(Some),
    }
}

pub fn read_defaulted<T: Param>(url: &Url, name: &str, default: T) -> Option<T> {
    Some(read_optional(url, name)?.unwrap_or(default))
}

pub fn read_repeated<T: Param>(url: &Url, name: &str) -> Option<Vec<T>> {
    url.query_pairs().filter(|pair| pair.0 == name).map(|pair| T::read(pair.1)).collect()
}

pub fn write_required<T: Param>(mut url: Url, name: &str, value: &T) -> Url {
    url.query.push((name.into(), value.write()));
    url
}

pub fn write_defaulted<T: Param + PartialEq>(url: Url, name: &str, value: &T, default: T) -> Url {
    if *value == default { url } else { write_required(url, name, value) }
}

pub fn write_each<'a, T: Param + 'a>(
    url: Url,
    name: &str,
    values: impl IntoIterator<Item = &'a T>,
) -> Url {
    values.into_iter().fold(url, |url, value| write_required(url, name, value))
}
