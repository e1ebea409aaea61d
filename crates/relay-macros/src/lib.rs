//! The macros of `hence-relay`. Use them as `hence::relay::{graphql, schema}`.

use std::path::PathBuf;

use hence_relay_compiler::Site;
use proc_macro::{Span, TokenStream};

/// Declares queries, mutations, subscriptions and fragments, checked against the crate's
/// [`schema!`].
///
/// An operation's name becomes the struct of its variables, and a fragment's name the type of its
/// data. The other types are in a module with that name in snake case.
///
/// ```text
/// graphql! { query StoryQuery($id: ID!) { story(id: $id) { ...StoryCard } } }
/// graphql! { fragment StoryCard on Story { title poster { name } } }
/// ```
#[proc_macro]
pub fn graphql(input: TokenStream) -> TokenStream {
    let output = hence_relay_compiler::graphql(&site(), input.into());
    output.unwrap_or_else(|error| error.into_compile_error()).into()
}

/// Names the crate's GraphQL schema, and declares its scalars, enums, inputs and field keys.
///
/// Call it once, in a module of its own. Every setting is optional.
///
/// ```text
/// mod schema {
///     hence::relay::schema! {
///         server = "schema.graphql",
///         client = { extend type Story { isRead: Boolean } },
///         scalars = { Url: String, Date: crate::Date, Ip: parsed(std::net::IpAddr), Token: opaque },
///         persisted = "persisted.json",
///         exhaustive_mutations = true,
///         only_used = true,
///     }
/// }
/// ```
#[proc_macro]
pub fn schema(input: TokenStream) -> TokenStream {
    let output = hence_relay_compiler::schema(&site(), input.into());
    output.unwrap_or_else(|error| error.into_compile_error()).into()
}

fn site() -> Site {
    let package = PathBuf::from(std::env::var_os("CARGO_MANIFEST_DIR").unwrap_or_default());
    let file =
        Span::call_site().local_file().filter(|it| it.extension().is_some_and(|it| it == "rs"));
    Site {
        crate_name: std::env::var("CARGO_CRATE_NAME").unwrap_or_default(),
        file: file.and_then(|file| file.canonicalize().ok()),
        package: package.canonicalize().unwrap_or(package),
    }
}
