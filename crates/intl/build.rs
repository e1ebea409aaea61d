//! Embeds `js/intl.js` without its comments and indentation, since pages load it as it is.

use std::{env, fs, io};

fn main() -> io::Result<()> {
    println!("cargo::rerun-if-changed=js");
    let source = fs::read_to_string("js/intl.js")?;
    // No line of code in that file starts with either character.
    let is_code = |line: &&str| !line.is_empty() && !line.starts_with(['/', '*']);
    let script = source.lines().map(str::trim).filter(is_code).collect::<Vec<_>>().join("\n");
    let imports = format!(
        "macro_rules! imports {{ ($($item:tt)*) => {{
            #[wasm_bindgen(inline_js = {script:?})] extern \"C\" {{ $($item)* }}
        }} }}"
    );
    fs::write(env::var("OUT_DIR").map_err(io::Error::other)? + "/imports.rs", imports)
}
