//! An inbox in four languages. The German, Polish and Arabic translations are model-written.
//!
//! After changing a message, run `hence-intl extract locales/*.json`, fill in the new entries, and
//! run `hence-intl check locales/*.json`.

mod inbox;
mod mail;

use hence::intl::{Catalogue, IntlProvider, catalogue};
use hence::prelude::*;

use crate::inbox::Inbox;

const LANGUAGES: [(&str, &str); 4] =
    [("en", "English"), ("de", "Deutsch"), ("pl", "Polski"), ("ar", "العربية")];

/// German ships in the module; the others are fetched when they are chosen.
const CATALOGUES: [Catalogue; 3] = [
    catalogue!("de", "locales/de.json"),
    Catalogue::fetched("pl", "locales/pl.json"),
    Catalogue::fetched("ar", "locales/ar.json"),
];

/// The inbox, and controls for its language and its count.
#[component]
pub fn App() -> Element {
    let (locale, set_locale) = use_state(|| String::from("en"));
    let (typed, set_typed) = use_state(|| String::from("1"));
    let (unread, set_unread) = use_state(|| 1);
    let is_invalid = !typed.is_empty() && typed.parse::<u32>().is_err();
    view! {
        // These stay in English, so that nobody is stranded in a language that they cannot read.
        <div class="controls" lang="en" dir="ltr">
            <div>
                <label for="language">"Language"</label>
                <select id="language" value=locale.clone() on:change=move |event| set_locale.set(event.value())>
                    {LANGUAGES.map(|(tag, name)| view! { <option value=tag lang=tag>{name}</option> })}
                </select>
            </div>
            <div>
                <label for="count">"Messages"</label>
                <input
                    id="count"
                    type="number"
                    min="0"
                    value=typed
                    aria-invalid=is_invalid
                    on:input=move |event| {
                        if let Ok(count) = event.value().parse() {
                            set_unread.set(count);
                        }
                        set_typed.set(event.value());
                    }
                />
            </div>
            {is_invalid.then(|| view! { <p role="alert">"Enter a whole number from 0 to 4,294,967,295."</p> })}
        </div>
        <IntlProvider locale=locale catalogues=CATALOGUES>
            <Inbox unread=unread/>
        </IntlProvider>
    }
}

#[wasm_bindgen(start)]
fn start() -> Result<(), JsError> {
    hence::mount("#root", view! { <App/> })?;
    Ok(())
}

#[cfg(test)]
mod tests;
