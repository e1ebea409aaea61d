//! Searches for a city and shows its weather. One reducer holds the state and starts the requests.

mod chart;
mod forecast;
mod report;
mod service;
mod sky;
mod state;
#[cfg(test)]
mod tests;

use hence::prelude::*;

use report::Report;
use service::Source;
use state::{Action, State, Status, reduce};

const SUGGESTIONS: [&str; 4] = ["Lisbon", "Paris", "Reykjavík", "Tokyo"];

#[component]
fn Weather() -> Element {
    let (state, dispatch) = use_reducer(State::default, reduce);
    let result = use_node_ref();
    // These buttons go away when they are pressed, so the focus needs somewhere to go.
    let press = move |action| {
        result.focus();
        dispatch.send(action);
    };
    let search = move |event: SubmitEvent| {
        event.prevent_default();
        dispatch.send(Action::Search);
    };
    let places = state.places.iter().enumerate().map(|(index, place)| {
        let is_chosen = state.chosen == Some(index);
        view! {
            <button aria-pressed=is_chosen on:click=move || dispatch.send(Action::Choose(index))>
                {place.full_name()}
            </button>
        }
    });
    let suggestions = SUGGESTIONS.into_iter().map(|name| {
        view! { <button on:click=move || press(Action::Suggest(name))>{name}</button> }
    });
    view! {
        <div class="weather">
            <form class="search" role="search" on:submit=search>
                <label for="city">"City"</label>
                <input
                    id="city"
                    autocomplete="off"
                    enterkeyhint="search"
                    value=&state.text
                    on:input=move |event: InputEvent| dispatch.send(Action::Type(event.value()))
                />
                <button>"Search"</button>
            </form>
            <SourceSwitch source=state.source on_change=move |source| dispatch.send(Action::Use(source))/>
            {(state.places.len() > 1).then(|| view! {
                <div class="choices" role="group" aria-label="Matching places">{places}</div>
            })}
            <div class="result" tabindex="-1" aria-live="polite" node_ref=result>
                {match &state.status {
                    Status::Idle => view! {
                        <div class="card notice">
                            <p>"Type a name, or try one of these."</p>
                            <div class="choices">{suggestions}</div>
                        </div>
                    },
                    Status::Loading => view! { <p class="card notice">"Loading..."</p> },
                    Status::NoMatch(name) => {
                        view! { <p class="card notice">"No place matches “" {name} "”."</p> }
                    }
                    Status::Loaded(place, forecast) => {
                        view! { <Report place=place.clone() forecast=forecast.clone()/> }
                    }
                    Status::Failed(error) => view! {
                        <div class="card notice" role="alert">
                            <p>{service::explain(error)}</p>
                            <button on:click=move || press(Action::Retry)>"Retry"</button>
                        </div>
                    },
                }}
            </div>
        </div>
    }
}

#[component]
fn SourceSwitch(source: Source, on_change: Callback<Source>) -> Element {
    let change = move |event: InputEvent| {
        on_change.call(if event.checked() { Source::Live } else { Source::Sample });
    };
    view! {
        <div class="source">
            <label>
                <input type="checkbox" role="switch" checked={source == Source::Live} on:change=change/>
                "Use the live service"
            </label>
            <p class="quiet">
                {match source {
                    Source::Sample => view! { "This is sample data, not real weather." },
                    Source::Live => {
                        view! { "Weather data by " <a href="https://open-meteo.com/">"Open-Meteo.com"</a> }
                    }
                }}
            </p>
        </div>
    }
}

// A test build must not mount the app on the test runner's page.
#[cfg(not(test))]
#[wasm_bindgen(start)]
fn start() -> Result<(), JsError> {
    hence::mount("#root", view! { <Weather/> })?;
    Ok(())
}
