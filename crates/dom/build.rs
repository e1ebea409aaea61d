//! Joins the modules in `js/` into the one snippet that wasm-bindgen ships.
//!
//! Pages load snippets as they are, with no bundler. One file is one request, and leaving out the
//! comments and indentation nearly halves it.

use std::error::Error;
use std::path::Path;
use std::{env, fs};

/// Every top-level name must be unique across these, and each import must be on one line.
const MODULES: [&str; 7] =
    ["native", "translated", "template", "fields", "events", "apply", "root"];

/// These follow only with the cargo feature `hydrate`.
const HYDRATION: [&str; 4] = ["outline", "claim", "edits", "hydrate"];

/// The modules whose exported functions Rust imports.
const ENTRIES: [&str; 2] = ["root", "hydrate"];

fn main() -> Result<(), Box<dyn Error>> {
    println!("cargo::rerun-if-changed=js");
    let mut script = String::new();
    let hydrates = env::var_os("CARGO_FEATURE_HYDRATE").is_some();
    for module in MODULES.into_iter().chain(HYDRATION.into_iter().filter(|_| hydrates)) {
        let source = fs::read_to_string(format!("js/{module}.js"))?;
        for line in source.lines().map(str::trim).filter(|line| is_code(line)) {
            let is_entry = ENTRIES.contains(&module) && line.starts_with("export function ");
            script += line.strip_prefix("export ").filter(|_| !is_entry).unwrap_or(line);
            script.push('\n');
        }
    }
    let wrapper = format!(
        "macro_rules! import_from_js {{ ($($item:tt)*) => {{
            #[wasm_bindgen(inline_js = {script:?})] extern \"C\" {{ $($item)* }}
        }} }}"
    );
    fs::write(Path::new(&env::var("OUT_DIR")?).join("import_from_js.rs"), wrapper)?;
    Ok(())
}

fn is_code(line: &str) -> bool {
    let is_comment = ["//", "* ", "*/"].iter().any(|start| line.starts_with(start))
        || line.starts_with("/*") && (line.ends_with("*/") || !line.contains("*/"));
    !(line.is_empty() || line == "*" || is_comment || line.starts_with("import "))
}
