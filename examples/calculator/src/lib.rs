//! A calculator: one reducer over a typed expression.
//!
//! To embed it, depend on this crate with `default-features = false`, render [`Calculator`], and
//! link `calculator.css` from the page.

mod decimal;
mod expression;
mod keys;
mod number;
mod state;

use hence::prelude::*;
use keys::KEYPAD;
use state::{Action, State, reduce};

/// A display and a keypad. It takes typed keys only while the focus is inside it.
#[component]
pub fn Calculator(
    /// Goes before every `id`, to keep those of several calculators on one page apart.
    #[prop(default)]
    id_prefix: String,
    /// Called with each result, as it is displayed.
    #[prop(default)]
    on_result: Callback<String>,
) -> Element {
    let (state, dispatch) = use_reducer(State::default, reduce);
    use_effect(state.result(), move |result| {
        if let Some(result) = result {
            on_result.call(result.clone());
        }
    });

    // Enter presses a button that the user has just tabbed to. After a click or a typed key, it
    // means equals, although a button may still have the focus.
    let is_tabbing = use_ref(|| false);
    let is_blank = state.is_blank();
    let on_keydown = move |event: KeyboardEvent| {
        let key = event.key();
        // Control and Alt together are AltGr, which some layouts need for symbols.
        let is_shortcut = event.meta_key() || event.ctrl_key() != event.alt_key();
        let is_for_button = key == "Enter" && is_tabbing.get() == Some(true);
        // With nothing to clear, Escape is left to close a dialog around the calculator.
        let is_for_page = key == "Escape" && is_blank;
        if let Some(action) = keys::action_for(&key)
            && !(is_shortcut || is_for_button || is_for_page)
        {
            event.prevent_default();
            is_tabbing.set(false);
            dispatch.send(action);
        }
    };
    let on_press = move |(action, by_pointer): (Action, bool)| {
        is_tabbing.set(!by_pointer);
        dispatch.send(action);
    };

    let display = state.display();
    view! {
        <div class="calculator" role="group" aria-label="Calculator" tabindex="0" on:keydown=on_keydown>
            <div id=format!("{id_prefix}formula") class="calculator-formula">{state.formula()}</div>
            <output
                id=format!("{id_prefix}display")
                class="calculator-display"
                class:calculator-fault=state.has_failed()
                style:--calculator-length=display.len()
            >
                {&display}
            </output>
            <div class="calculator-notice" aria-live="polite">{state.notice()}</div>
            <div on:focusin=move || is_tabbing.set(true) on:focusout=move || is_tabbing.set(false)>
                <Keypad {id_prefix} {on_press}/>
            </div>
        </div>
    }
}

/// Renders once: a new closure for `on_press` is not a change of props.
#[component]
fn Keypad(id_prefix: String, on_press: Callback<(Action, bool)>) -> Element {
    let buttons = KEYPAD.iter().map(|key| {
        let action = key.action;
        view! {
            <button
                type="button"
                id=format!("{id_prefix}{}", key.id)
                class="calculator-key"
                class:calculator-wide=matches!(action, Action::Clear | Action::Digit('0'))
                class:calculator-edit=matches!(action, Action::Clear | Action::Backspace)
                class:calculator-operator=matches!(action, Action::Operator(_))
                class:calculator-equals=matches!(action, Action::Equals)
                aria-label=key.spoken_name()
                on:click=move |event| on_press.call((action, event.click_count() > 0))
            >
                {key.face}
            </button>
        }
    });
    view! { <div class="calculator-keys">{buttons}</div> }
}

#[cfg(feature = "start")]
#[wasm_bindgen(start)]
fn start_calculator() -> Result<(), JsError> {
    hence::mount("#root", view! { <Calculator/> })?;
    Ok(())
}
