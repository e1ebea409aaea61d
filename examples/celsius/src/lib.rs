//! A controlled input, and a result that is worked out from it on each render.

mod number;
mod problem;
mod temperature;

use hence::prelude::*;
use temperature::to_fahrenheit;

/// A Celsius field, and its value in Fahrenheit or the reason that it has none.
#[component]
pub fn Converter() -> Element {
    // The state is the text as typed, so the field never changes under the user's hands.
    let (typed, set_typed) = use_state(String::new);
    let (fahrenheit, cause) = match to_fahrenheit(&typed) {
        Ok(Some(degrees)) => (degrees + "°F", None),
        Ok(None) => ("?°F".into(), None),
        Err(problem) => ("error".into(), Some(problem.message())),
    };
    let is_invalid = cause.is_some();
    view! {
        <div class="converter">
            <label for="celsius">"Celsius"</label>
            <div class="field">
                // Not `inputmode="decimal"`: on iPhones that keypad has no minus.
                <input
                    id="celsius"
                    type="text"
                    autocomplete="off"
                    spellcheck="false"
                    aria-invalid=is_invalid
                    aria-describedby="cause"
                    value=typed
                    on:input=move |event| set_typed.set(event.value())
                />
                <span aria-hidden="true">"°C"</span>
            </div>
            <div class="answer" class:invalid=is_invalid role="status">
                <h2>"Fahrenheit"</h2>
                <p class="degrees" style:--length=fahrenheit.len() data-testid="fahrenheit">
                    {&fahrenheit}
                </p>
                <p id="cause">{cause}</p>
            </div>
        </div>
    }
}

#[wasm_bindgen(start)]
fn start() -> Result<(), JsError> {
    hence::mount("#root", view! { <Converter/> })?;
    Ok(())
}

#[cfg(test)]
mod tests;
