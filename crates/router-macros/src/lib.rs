//! `#[derive(Routable)]`. Applications get it from `hence::router`.

mod expand;
mod pattern;
mod route;

use proc_macro::TokenStream;
use syn::{Data, DeriveInput, Error, parse_macro_input};

use crate::route::Route;

/// Maps an enum to URLs and back. Each variant has a `#[route("...")]`.
///
/// | in the pattern | the field |
/// |---|---|
/// | `/clients` | none: fixed text |
/// | `/:id` | one segment, of any type with `FromStr` and `Display` |
/// | `/*rest` | all further segments: a `Vec`, or another `Routable` |
/// | `?q&page` | query parameters: `T`, `Option<T>`, `Vec<T>`, or a `T` with `#[route(default)]` |
/// | `?sort-by=:order` | a query parameter whose field has another name |
#[proc_macro_derive(Routable, attributes(route))]
pub fn derive_routable(input: TokenStream) -> TokenStream {
    let input = parse_macro_input!(input as DeriveInput);
    match routes(&input) {
        Ok(routes) => expand::routable(&input, &routes),
        Err(error) => expand::failure(&input, error),
    }
    .into()
}

/// The enum's routes in the order they are tried, or every mistake in it.
fn routes(input: &DeriveInput) -> syn::Result<Vec<Route<'_>>> {
    let Data::Enum(data) = &input.data else {
        let message = "`Routable` is derived for an enum, with one variant for each page";
        return Err(Error::new_spanned(&input.ident, message));
    };
    let (mut routes, mut errors) = (Vec::<Route>::new(), Vec::new());
    if let Some(attribute) = input.attrs.iter().find(|it| it.path().is_ident("route")) {
        let message = "`#[route]` goes on a variant; for a prefix, nest this enum in another or \
                       give `<Router>` a `base`";
        errors.push(Error::new_spanned(attribute, message));
    }
    for variant in &data.variants {
        match Route::parse(variant).and_then(|route| route.unless_hidden_by(&routes)) {
            Ok(route) => routes.push(route),
            Err(error) => errors.push(error),
        }
    }
    routes.sort_by_key(Route::precedence);
    let combined = errors.into_iter().reduce(|mut all, error| {
        all.combine(error);
        all
    });
    combined.map_or(Ok(routes), Err)
}
