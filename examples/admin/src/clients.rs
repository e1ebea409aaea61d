//! `/`

use hence::fetch::{Resource, use_resource};
use hence::prelude::*;
use hence::router::{Link, use_navigator};

use crate::api::{self, Client};
use crate::browser::lowercase;
use crate::page::{Heading, count, failure, loading};
use crate::route::Route;
use crate::session::Access;

/// The search is kept in the URL, so that it survives a reload and the back button.
#[component]
pub fn Clients(access: Access, search: String) -> Element {
    let navigator = use_navigator();
    let (clients, retry) = use_resource(access, |access| access.load::<Vec<_>>(api::clients()));
    let content = match clients {
        Resource::Loading(_) => loading(),
        Resource::Failed(error) => failure(&error, retry),
        Resource::Ready(clients) => list(&clients, &search),
    };
    view! {
        <div class="title">
            <Heading title="Clients"/>
            <input
                type="search"
                aria-label="Search clients"
                placeholder="Search"
                value=search
                on:input=move |event| navigator.replace(Route::Clients { search: event.value() })
            />
        </div>
        {content}
    }
}

fn list(clients: &[Client], search: &str) -> Element {
    let found: Vec<_> = clients.iter().filter(|it| matches(&it.name, search)).map(row).collect();
    if found.is_empty() {
        return view! { <p class="card empty" role="status">"No client matches “" {search} "”."</p> };
    }
    view! { <ul class="card clients">{found}</ul> }
}

fn row(client: &Client) -> Element {
    view! {
        <li key=client.id>
            <Link to=Route::Servers { client_id: client.id }>{&client.name}</Link>
            <span class="tag">{&client.plan}</span>
            <span class="quiet">{count(client.servers as usize, "server")}</span>
        </li>
    }
}

/// Whether `name` has every word of `search`, in any order and case.
fn matches(name: &str, search: &str) -> bool {
    let name = lowercase(name);
    lowercase(search).split_whitespace().all(|word| name.contains(word))
}

#[test]
fn a_search_ignores_case_order_and_spaces() {
    assert!(matches("Café Lumière", " LUMIÈRE  caf"));
    assert!(matches("Café Lumière", ""));
    assert!(!matches("Café Lumière", "café noir"));
}
