//! What only a browser has: storage, a title, and Unicode tables that need no download.

use web_sys::js_sys::JsString;
use web_sys::{Storage, Window};

const TOKEN: &str = "hence-admin-token";

fn window() -> Option<Window> {
    if cfg!(target_family = "wasm") { web_sys::window() } else { None }
}

fn storage() -> Option<Storage> {
    window()?.local_storage().ok()?
}

pub fn saved_token() -> Option<String> {
    // Anything else could not be sent in a header.
    let is_token = |token: &String| token.bytes().all(|byte| byte.is_ascii_graphic());
    storage()?.get_item(TOKEN).ok()?.filter(is_token)
}

/// If storage is blocked or full, the login lasts until the page is closed.
pub fn save_token(token: Option<String>) {
    let Some(storage) = storage() else { return };
    let _ = match token {
        Some(token) => storage.set_item(TOKEN, &token),
        None => storage.remove_item(TOKEN),
    };
}

pub fn set_title(page: &str) {
    if let Some(document) = window().and_then(|window| window.document()) {
        document.set_title(&[page, " · Admin · Hence"].concat());
    }
}

/// The standard library's would add its tables to the wasm.
pub fn lowercase(text: &str) -> String {
    if cfg!(target_family = "wasm") {
        JsString::from(text).to_lower_case().into()
    } else {
        text.to_lowercase()
    }
}
