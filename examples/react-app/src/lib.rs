//! The Rust half of a React app. `web/App.tsx` uses these components.

mod icons;
#[cfg(test)]
mod tests;

use hence::prelude::*;
use hence::react::export;
use icons::{ChevronDown, ChevronUp, Minus, Plus};

/// A count that Rust owns.
#[export]
#[component]
pub fn Counter(
    /// What one press adds or takes away.
    #[prop(default = 1)]
    step: i32,
    /// Called with each new count.
    #[prop(default)]
    on_change: Callback<i32>,
) -> Element {
    let (count, set_count) = use_state(|| 0_i32);
    let change = move |count| {
        set_count.set(count);
        on_change.call(count);
    };
    view! {
        <div class="counter">
            <button aria-label="Subtract" on:click=move || change(count.saturating_sub(step))>
                <Minus/>
            </button>
            <output data-testid="count">{count}</output>
            <button aria-label="Add" on:click=move || change(count.saturating_add(step))>
                <Plus/>
            </button>
        </div>
    }
}

/// A heading that folds its children away.
#[export]
#[component]
pub fn Card(title: String, children: Element) -> Element {
    let (is_open, set_open) = use_state(|| true);
    let chevron = if is_open {
        view! { <ChevronUp size=20/> }
    } else {
        view! { <ChevronDown size=20/> }
    };
    let body = if children.is_none() {
        view! { <p class="quiet">"React passed no children."</p> }
    } else {
        children
    };
    view! {
        <section class="card">
            <h2>
                <button aria-expanded=is_open on:click=move || set_open.set(!is_open)>
                    {title} {chevron}
                </button>
            </h2>
            <div hidden={!is_open}>{body}</div>
        </section>
    }
}

/// The calculator example, from its own crate.
#[export]
#[component]
pub fn Calculator(#[prop(default)] on_result: Callback<String>) -> Element {
    view! { <calculator::Calculator {on_result}/> }
}
