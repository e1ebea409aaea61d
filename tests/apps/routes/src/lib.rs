//! Pages for the tests of the router in a real window.

use std::time::Duration;

use hence::prelude::*;
use hence::router::{History, Link, Redirect, Routable, Router, use_navigator, use_route, use_url};

#[derive(Routable)]
enum Route {
    #[route("/")]
    Home,
    #[route("/echo/:text?q")]
    Echo { text: String, q: String },
    #[route("/tall?tab")]
    Tall { tab: Option<u8> },
    #[route("/late")]
    Late,
    #[route("/old")]
    Old,
}

fn tall() -> Element {
    view! { <div style="height:2000px"></div> <p id="é nd" style="height:2000px;margin:0">"End"</p> }
}

/// Is short until its button is pressed, as if that were an answer arriving.
#[component]
fn Late() -> Element {
    let (has_arrived, set_arrived) = use_state(|| false);
    let arrive = view! { <button on:click=move || set_arrived.set(true)>"Arrive"</button> };
    if has_arrived { tall() } else { arrive }
}

/// Shows its children a moment after it is mounted, and suspends until then.
#[component]
fn Slow(children: Element) -> hence::Result<Element> {
    let scope = hence::scope::Scope::current();
    let (is_ready, set_ready) = use_state(|| false);
    let _task = scope.use_hook(|| {
        scope.spawn(async move {
            hence::sleep(Duration::from_millis(200)).await;
            set_ready.set(true);
        })
    });
    if is_ready { Ok(children) } else { Err(scope.suspend().into()) }
}

#[component]
fn Pages() -> Element {
    let navigator = use_navigator();
    let url = use_url();
    let (to, set_to) = use_state(String::new);
    let page = match use_route() {
        Some(Route::Home) => Element::none(),
        Some(Route::Echo { text, q }) => view! { <pre>{text} "|" {q}</pre> },
        Some(Route::Tall { .. }) => tall(),
        Some(Route::Late) => view! { <Late/> },
        Some(Route::Old) => view! { <Redirect to="/tall#é nd"/> },
        None => view! { <Slow>"Slow page" {tall()}</Slow> },
    };
    view! {
        <nav style="position:fixed;top:0;right:0">
            <output>{url.to_string()}</output>
            <Link to=Route::Home>"Home"</Link>
            <Link to=Route::Tall { tab: None }>"Tall"</Link>
            <Link to="?tab=1" keep_scroll>"Keep"</Link>
            <Link to="?tab=2" replace>"Swap"</Link>
            <Link to=Route::Late>"Late"</Link>
            <Link to=Route::Late.to_url().with_hash("é nd")>"Fragment"</Link>
            <Link to=Route::Old>"Old"</Link>
            <Link to=Route::Home target="_blank">"New tab"</Link>
            <a href="#é nd">"Plain"</a>
            <input aria-label="To" on:input=move |event| set_to.set(event.value())/>
            <Link {to}>"Any"</Link>
            <button on:click=move || hence::start_transition(|| navigator.push("/slow"))>"Slow"</button>
        </nav>
        <Suspense fallback="Waiting">{page}</Suspense>
    }
}

/// Mounts the pages on the address bar, or on its hash.
#[wasm_bindgen]
pub fn start(in_hash: bool) -> Result<(), JsError> {
    let (history, base) =
        if in_hash { (History::hash(), "") } else { (History::browser(), "/routes") };
    hence::mount("#root", view! { <Router {history} {base}><Pages/></Router> })?;
    Ok(())
}

/// Goes to the page that shows `text`, from outside any component.
#[wasm_bindgen]
pub fn echo(in_hash: bool, text: String) {
    let url = Route::Echo { text: text.clone(), q: text }.to_url();
    if in_hash {
        History::hash().push(url)
    } else {
        History::browser().push(format!("/routes{url}"))
    }
}
