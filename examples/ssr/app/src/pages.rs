//! The pages.

use hence::fetch::use_suspending_resource;
use hence::prelude::*;
use hence::router::{Link, NotFound, use_navigator};
use hence::ssr::{Meta, Title};

use crate::data::{self, Tea};
use crate::{Route, styles};

#[component]
pub fn Catalogue(query: String) -> Element {
    let (id, navigator) = (use_id(), use_navigator());
    let search = move |event: InputEvent| {
        let q = Some(event.value()).filter(|text| !text.is_empty());
        navigator.keep_scroll().replace(Route::Catalogue { q });
    };
    view! {
        <Title text="Teas · Hence"/>
        <Meta name="description" content="Loose teas: black, green, oolong and herbal."/>
        // Without JavaScript the form loads `?q=…`, which is the same route.
        <form class=styles::SEARCH role="search" action="/ssr/" on:submit=|event| event.prevent_default()>
            <label for=&id>"Search teas"</label>
            <input id=id type="search" name="q" value=&query on:input=search/>
            <button class=styles::BUTTON>"Search"</button>
        </form>
        <Results query=query/>
    }
}

/// No `Suspense` is around this, so the server waits for it before it sends anything.
#[component]
fn Results(query: String) -> hence::Result {
    let (teas, _) = use_suspending_resource(query.clone(), data::search)?;
    let cards = teas.iter().map(|tea| {
        let page = Route::Product { id: tea.id.clone() };
        view! {
            <li key=tea.id class=styles::CARD>
                <div {..styles::cup(tea.rgb)}/>
                <h2><Link to=page transition class=styles::LINK>{&tea.name}</Link></h2>
                <p class=styles::QUIET>{summary(tea)}</p>
                <p>{&tea.notes}</p>
            </li>
        }
    });
    Ok(view! {
        <p class=styles::QUIET data-testid="found" aria-live="polite">
            {teas.len()} {if teas.len() == 1 { " tea" } else { " teas" }}
            {(!query.is_empty()).then(|| view! { " for “" {query} "”" })}
        </p>
        <ul class=styles::GRID>{cards}</ul>
    })
}

#[component]
pub fn Product(id: String, on_add: Callback) -> hence::Result {
    let (tea, _) = use_suspending_resource(id.clone(), data::tea)?;
    let Some(tea) = &*tea else { return Ok(view! { <Missing/> }) };
    // Only a script can put a streamed part in its place, so offer the page in one piece.
    let waiting = view! {
        <p class=styles::WITH_SCRIPTS>"Loading…"</p>
        <p class=styles::WITHOUT_SCRIPTS>
            <a class=styles::LINK href=format!("/ssr/teas/{}?whole", tea.id)>"Show the steps"</a>
        </p>
    };
    Ok(view! {
        <Title text=format!("{} · Hence", tea.name)/>
        <Meta name="description" content=&tea.notes/>
        <article class=styles::CARD>
            <div {..styles::cup(tea.rgb)}/>
            <h2>{&tea.name}</h2>
            <p class=styles::QUIET>{summary(tea)}</p>
            <p>{&tea.notes}</p>
            <p class=styles::WITH_SCRIPTS>
                <button class=styles::BUTTON on:click=on_add>"Add to basket"</button>
            </p>
            <h3>"Brewing"</h3>
            <Suspense fallback=waiting><Brewing id=id/></Suspense>
        </article>
    })
}

#[component]
fn Brewing(id: String) -> hence::Result {
    let (steps, _) = use_suspending_resource(id, data::brewing)?;
    Ok(view! { <ol class=styles::STEPS>{steps.iter().map(|step| view! { <li>{step}</li> })}</ol> })
}

#[component]
pub fn Missing() -> Element {
    view! {
        <NotFound>
            <Title text="Not found · Hence"/>
            <div class=styles::CARD>
                <h2>"No such page"</h2>
                <p>"There is no tea at this address."</p>
            </div>
        </NotFound>
    }
}

fn summary(tea: &Tea) -> String {
    format!("{} · €{}.{:02} / 100\u{a0}g", tea.kind, tea.cents / 100, tea.cents % 100)
}
