//! Makes a sentence of words from a server, with `use_resource`.

mod grammar;
#[cfg(test)]
mod tests;
mod wordbot;

use fastrand::Rng;
use hence::fetch::{Resource, use_resource};
use hence::prelude::*;

use grammar::Shape;

#[component]
fn Nonsense(seed: u32) -> Element {
    let random = use_ref(|| Rng::with_seed(seed.into()));
    let (sentence, another) = use_resource((), move |()| {
        wordbot::sentence(random.update(Shape::pick).unwrap_or_default())
    });
    view! {
        <div class="nonsense">
            <div class="result" aria-live="polite">
                {match sentence {
                    Resource::Loading(_) => view! { <p class="waiting">"Loading..."</p> },
                    Resource::Ready(sentence) => {
                        view! { <p class="sentence" data-testid="sentence">{sentence.as_str()}</p> }
                    }
                    Resource::Failed(error) => view! {
                        <p class="error" role="alert">"Error!"</p>
                        <p>"No words came: " {error.to_string()} "."</p>
                    },
                }}
            </div>
            <button on:click=another>"Another"</button>
        </div>
    }
}

/// Shows the generator. The same `seed` gives the same shapes of sentence.
#[wasm_bindgen]
pub fn start(seed: u32) -> Result<(), JsError> {
    hence::mount("#root", view! { <Nonsense seed=seed/> })?;
    Ok(())
}
