//! Hydrates the page that `server/` rendered.

use hence::prelude::*;
use ssr_app::App;

#[wasm_bindgen(start)]
fn start() -> Result<(), JsError> {
    hence::hydrate("#root", view! { <App/> })?;
    Ok(())
}
