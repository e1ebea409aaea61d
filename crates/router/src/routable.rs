//! [`Routable`]: types that stand for URLs.

use crate::Url;
use crate::fields::{Param, write_segment};

/// A type that maps to URLs and back. [Derive it](macro@crate::Routable) on an enum.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a route",
    note = "add `#[derive(Routable)]` to an enum; a `*rest` field may also be a `Vec`"
)]
pub trait Routable: Sized {
    /// The route that `url` names. It is `None` if no pattern fits, or a parameter does not parse.
    fn from_url(url: &Url) -> Option<Self>;

    /// The route's URL, without the router's base.
    fn to_url(&self) -> Url;
}

/// Any path, one item for each segment. `T` is any type with `FromStr` and `Display`.
impl<T: Param> Routable for Vec<T> {
    fn from_url(url: &Url) -> Option<Self> {
        url.path.iter().map(|segment| T::read(segment)).collect()
    }

    fn to_url(&self) -> Url {
        self.iter().fold(Url::default(), |url, item| write_segment(url, &item.write()))
    }
}
