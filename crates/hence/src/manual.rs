//! Compiles and runs every Rust snippet of the manual.

macro_rules! pages {
    ($($name:ident = $path:literal,)+) => {$(
        #[doc = include_str!(concat!("../../../", $path))]
        mod $name {}
    )+};
}

pages! {
    components = "docs/components.md",
    errors = "docs/errors.md",
    suspense = "docs/suspense.md",
    effects = "docs/effects.md",
    mounting = "docs/mounting.md",
    state = "docs/state.md",
    views = "docs/views.md",
}
