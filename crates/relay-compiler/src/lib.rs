//! The compiler of `hence-relay`: checks GraphQL against a schema and generates its Rust types.
//!
//! **This is not a stable API.** It serves `hence-relay-macros` alone, and may change in any
//! release. Applications use `hence::relay::{graphql, schema}`.
//!
//! A definition passes through these modules:
//!
//! 1. `source` turns tokens into text, and `project` finds the schema and the other fragments.
//! 2. `stitch` joins it with its fragments into one document, which `check` validates.
//! 3. `text` prints the server's part of that, and `lower` makes it a `tree` for the runtime.
//! 4. `emit` writes the Rust.
//!
//! No modules import each other in a circle: `tests/layers` in the repository has their order.

mod check;
mod config;
mod connection;
mod context;
mod discovery;
mod emit;
mod exhaustive;
mod files;
mod fragment;
mod introspection;
mod lower;
mod mistake;
mod names;
mod neighbours;
mod operation;
mod persisted;
mod project;
mod refetch;
mod schema;
mod site;
mod source;
mod stitch;
#[cfg(test)]
mod tests;
mod text;
mod tree;
mod values;

use proc_macro2::{Span, TokenStream};

use crate::config::Config;
use crate::context::Context;
use crate::project::Project;
pub use crate::site::Site;
use crate::source::Source;

/// Expands `schema!`.
pub fn schema(site: &Site, input: TokenStream) -> syn::Result<TokenStream> {
    let (config, scalars) = Config::parse(input)?;
    let project = Project::declared(site, config).map_err(at_call)?;
    let items = emit::schema(&project, &scalars)?;
    persisted::write(&project).map_err(at_call)?;
    Ok(items)
}

/// Expands `graphql!`.
pub fn graphql(site: &Site, input: TokenStream) -> syn::Result<TokenStream> {
    let source = Source::new(input)?;
    let project = Project::around(site).map_err(at_call)?;
    let expand = || {
        let context = Context::new(&project, &source.text)?;
        project.remember(site, &source.text);
        emit::definitions(&context, &source, site)
    };
    expand().map_err(|mistakes| source.error(mistakes))
}

fn at_call(message: String) -> syn::Error {
    syn::Error::new(Span::call_site(), message)
}
