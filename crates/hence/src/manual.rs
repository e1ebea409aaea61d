//! Compiles and runs every Rust snippet of the manual.

macro_rules! pages {
    ($($(#[$condition:meta])? $name:ident = $path:literal,)+) => {$(
        $(#[$condition])?
        #[doc = include_str!(concat!("../../../", $path))]
        mod $name {}
    )+};
}

pages! {
    readme = "README.md",
    #[cfg(feature = "fetch")]
    coming_from_react = "docs/coming-from-react.md",
    components = "docs/components.md",
    errors = "docs/errors.md",
    suspense = "docs/suspense.md",
    transitions = "docs/transitions.md",
    libraries = "docs/libraries.md",
    effects = "docs/effects.md",
    #[cfg(feature = "fetch")]
    fetch = "docs/fetch.md",
    #[cfg(feature = "intl")]
    translations = "docs/translations.md",
    #[cfg(feature = "relay")]
    graphql = "docs/graphql.md",
    #[cfg(feature = "relay")]
    graphql_updates = "docs/graphql-updates.md",
    #[cfg(feature = "relay")]
    graphql_types = "docs/graphql-types.md",
    mounting = "docs/mounting.md",
    #[cfg(all(feature = "react", feature = "store"))]
    react = "docs/react.md",
    #[cfg(feature = "router")]
    routing = "docs/routing.md",
    #[cfg(feature = "ssr")]
    server_rendering = "docs/server-rendering.md",
    state = "docs/state.md",
    #[cfg(feature = "store")]
    stores = "docs/stores.md",
    #[cfg(feature = "style")]
    styles = "docs/styles.md",
    testing = "docs/testing.md",
    events = "docs/events.md",
    forms = "docs/forms.md",
    panics = "docs/panics.md",
    security = "docs/security.md",
    views = "docs/views.md",
}

// The last release's snippets must still work. `cargo xtask test --all` asks for them.
#[cfg(released)]
pages! {
    released = "tests/released/manual.md",
}
