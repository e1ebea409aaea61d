//! How a request that failed is shown.

use hence::prelude::*;
use hence::relay::RelayError;

/// Nothing, or `what` went wrong and why.
pub fn problem(what: &'static str, error: Option<RelayError>) -> Element {
    let Some(error) = error else { return Element::none() };
    let why = match error.server_errors() {
        [first, ..] => &first.message,
        [] => "The server could not be reached.",
    };
    view! { <p class="problem" role="alert">{what} " " {why}</p> }
}
