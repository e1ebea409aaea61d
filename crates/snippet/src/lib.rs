//! Makes one wasm-bindgen snippet of a crate's JavaScript, for the build scripts of Hence's crates.
//! It is not for apps, and may change in any release.
//!
//! Pages load snippets as they are, with no bundler. One file is one request, and leaving out the
//! comments and spacing about halves it.

mod join;
mod squeeze;
mod tokens;

use std::{env, fs, path::Path};

/// Joins the files `entries` of the crate's `js/` folder with those that they import, and writes
/// `imports.rs` to `OUT_DIR`. That defines `imports!`, an `extern` block for what `entries` export.
///
/// The files come to share one scope, so each top-level name must be unique among them.
///
/// # Errors
///
/// Names the file that cannot be read or joined, and says why.
pub fn embed(entries: &[&str]) -> Result<(), String> {
    println!("cargo::rerun-if-changed=js");
    let read = |file: &str| fs::read_to_string(format!("js/{file}")).map_err(|it| it.to_string());
    let script = join::join(entries, &read)?;
    let imports = format!(
        "macro_rules! imports {{ ($($item:tt)*) => {{
            #[wasm_bindgen(inline_js = {script:?})] extern \"C\" {{ $($item)* }}
        }} }}"
    );
    let folder = env::var_os("OUT_DIR").ok_or("only a build script can embed JavaScript")?;
    let file = Path::new(&folder).join("imports.rs");
    fs::write(&file, imports).map_err(|error| format!("{}: {error}", file.display()))
}
