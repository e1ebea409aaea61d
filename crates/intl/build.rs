//! Embeds `js/intl.js` without its comments and spacing, since pages load it as it is.

use std::{env, fs, io};

fn main() -> io::Result<()> {
    println!("cargo::rerun-if-changed=js");
    let source = fs::read_to_string("js/intl.js")?;
    // No line of code in that file starts with either character.
    let is_code = |line: &&str| !line.is_empty() && !line.starts_with(['/', '*']);
    let script = source.lines().map(str::trim).filter(is_code).collect::<Vec<_>>().join("\n");
    // Nor does any string in it have a space on both sides of one of these.
    let operators = ["=", "===", "!==", "??=", "-=", "=>", "?", ":", "||", "&&", "<", ">"];
    let script = operators.iter().fold(script.replace("/** @type {any} */ ", ""), |script, it| {
        script.replace(&format!(" {it} "), it)
    });
    let imports = format!(
        "macro_rules! imports {{ ($($item:tt)*) => {{
            #[wasm_bindgen(inline_js = {script:?})] extern \"C\" {{ $($item)* }}
        }} }}"
    );
    fs::write(env::var("OUT_DIR").map_err(io::Error::other)? + "/imports.rs", imports)
}
