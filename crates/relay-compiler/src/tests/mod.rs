//! Compiles small crates that are written to a temporary folder.

mod documents;
mod mistakes;
mod projects;

use std::path::Path;

use proc_macro2::TokenStream;
use tempfile::TempDir;

use crate::Site;

const SCHEMA: &str = include_str!("schema.graphql");

struct Package(TempDir);

impl Package {
    /// A crate with the test schema, these settings and, in `src/other.rs`, these definitions.
    fn new(settings: &str, other: &str) -> Self {
        let package = Self(TempDir::new().unwrap());
        package.write("schema.graphql", SCHEMA);
        package
            .write("src/lib.rs", format!("mod other; mod schema {{ schema! {{ {settings} }} }}"));
        package.write("src/other.rs", format!("graphql! {{ {other} }}"));
        package
    }

    fn write(&self, path: impl AsRef<Path>, content: impl AsRef<[u8]>) {
        let path = self.0.path().join(path);
        std::fs::create_dir_all(path.parent().unwrap()).unwrap();
        std::fs::write(path, content).unwrap();
    }

    fn site(&self, file: &str) -> Site {
        let package = self.0.path().canonicalize().unwrap();
        Site { file: Some(package.join(file)), crate_name: "app".into(), package }
    }

    fn schema(&self, settings: &str) -> Result<String, String> {
        outcome(crate::schema(&self.site("src/lib.rs"), settings.parse().unwrap()))
    }

    fn graphql(&self, text: &str) -> Result<String, String> {
        self.graphql_in("src/lib.rs", text)
    }

    fn graphql_in(&self, file: &str, text: &str) -> Result<String, String> {
        outcome(crate::graphql(&self.site(file), text.parse().unwrap()))
    }

    /// The text that the definition sends.
    fn sent(&self, text: &str) -> String {
        string_after("text :", &self.graphql(text).unwrap())
    }
}

/// The generated code, or each error after the source that it points at.
fn outcome(result: syn::Result<TokenStream>) -> Result<String, String> {
    let describe =
        |it: syn::Error| format!("«{}» {it}", it.span().source_text().unwrap_or_default());
    let tokens =
        result.map_err(|all| all.into_iter().map(describe).collect::<Vec<_>>().join("\n"))?;
    syn::parse2::<syn::File>(tokens.clone()).unwrap();
    Ok(tokens.to_string())
}

fn string_after(label: &str, code: &str) -> String {
    let rest = code.split_once(&format!(", {label} ")).unwrap().1;
    serde_json::Deserializer::from_str(rest).into_iter().next().unwrap().unwrap()
}
