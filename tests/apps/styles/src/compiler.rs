//! The compiler of `css!`, so that a test can give it thousands of sheets without `rustc`.

use hence::prelude::*;
use hence_style_compiler::Kind;

/// What the compiler makes of one text.
#[wasm_bindgen(getter_with_clone)]
pub struct Compiled {
    /// With `own` as the name of the class.
    pub css: String,
    /// What the names of its custom properties and keyframes are made from.
    pub name: String,
    /// Its errors and warnings, one to a line.
    pub mistakes: String,
    /// Whether any of them is an error.
    pub is_refused: bool,
    /// For each run-time value, the initials of the types that it may have.
    pub places: String,
}

/// Compiles the text of a `css!` or a `global_css!`.
#[wasm_bindgen]
pub fn compile(text: &str, is_global: bool) -> Compiled {
    let kind = if is_global { Kind::Global } else { Kind::Class };
    let compiled = hence_style_compiler::compile(text, kind);
    let is_refused = compiled.mistakes.iter().any(|it| it.is_error);
    let mistakes: Vec<_> = compiled.mistakes.into_iter().map(|it| it.message).collect();
    let places = compiled.values.iter().flat_map(|(_, place)| "LCNTDAI".chars().zip(*place));
    Compiled {
        css: compiled.css.replace('\0', "own"),
        places: places.filter_map(|(initial, fits)| fits.then_some(initial)).collect(),
        name: compiled.name,
        is_refused,
        mistakes: mistakes.join("\n"),
    }
}
