//! A tea catalogue. The server and the browser run the same components.

pub mod data;
mod pages;
#[cfg(not(target_family = "wasm"))]
mod stock;
mod styles;

use hence::prelude::*;
use hence::router::{Link, Routable, Router, use_route};

use pages::{Catalogue, Missing, Product};

#[derive(Routable)]
enum Route {
    #[route("/?q")]
    Catalogue { q: Option<String> },
    #[route("/teas/:id")]
    Product { id: String },
}

#[component]
pub fn App() -> Element {
    view! { <Router base="/ssr"><Shop/></Router> }
}

#[component]
fn Shop() -> Element {
    let (basket, set_basket) = use_state(|| 0);
    let page = match use_route() {
        Some(Route::Catalogue { q }) => view! { <Catalogue query=q.unwrap_or_default()/> },
        Some(Route::Product { id }) => view! {
            <Product key=id id=id on_add=move || set_basket.update(|count| *count += 1)/>
        },
        None => view! { <Missing/> },
    };
    let show_error = |caught: Caught| {
        view! {
            <p role="alert">"The catalogue did not load: " {caught.to_string()}</p>
            <button class=styles::BUTTON on:click=caught.reset>"Try again"</button>
        }
    };
    view! {
        <nav class=styles::BAR aria-label="Shop">
            // With `transition`, this page stays up until the next has its data.
            <Link to=Route::Catalogue { q: None } transition class=styles::LINK>"All teas"</Link>
            <span role="status">"Basket: " {basket}</span>
        </nav>
        <ErrorBoundary fallback=show_error>{page}</ErrorBoundary>
    }
}
