//! Messages and providers on the in-memory host and on a server. `tests/apps/translations` has the
//! browser's side.

#![cfg(not(target_family = "wasm"))]

mod loading;
mod messages;
mod providers;
mod stored;

use hence::intl::Catalogue;

fn catalogue(locale: &str, json: &str) -> Catalogue {
    Catalogue::parse(locale, json.as_bytes()).unwrap()
}
