//! What only a browser has: storage and a title.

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
