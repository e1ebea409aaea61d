//! A login, guarded typed routes and data from an API.

mod api;
mod browser;
mod clients;
mod login;
mod page;
mod route;
mod servers;
mod session;
#[cfg(test)]
mod tests;

use hence::prelude::*;
use hence::router::{Link, NotFound, Redirect, Router, use_navigator, use_route, use_url};

use crate::clients::Clients;
use crate::login::Login;
use crate::page::Heading;
use crate::route::Route;
use crate::servers::Servers;
use crate::session::{Access, Action, Session};

/// The whole app.
#[component]
fn Admin(
    /// The token from an earlier visit.
    saved_token: Option<String>,
    /// Is given the token to keep for the next visit.
    on_token: Callback<Option<String>>,
) -> Element {
    let (session, dispatch) = use_reducer(|| Session::resume(saved_token), session::reduce);
    use_effect(session.token().cloned(), move |token| on_token.call(token.clone()));
    view! { <Router base="/admin"><Pages {session} {dispatch}/></Router> }
}

#[component]
fn Pages(session: std::rc::Rc<Session>, dispatch: Dispatch<Action>) -> Element {
    let (url, route, navigator) = (use_url(), use_route(), use_navigator());
    let access = session.token().map(|token| Access { token: token.clone(), dispatch });
    let log_out = move |_| {
        dispatch.send(Action::LogOut);
        navigator.push(Route::Login { next: None });
    };
    let bar = view! {
        <nav aria-label="Account">
            <Link to=Route::HOME>"Clients"</Link>
            <button type="button" on:click=log_out>"Log out"</button>
        </nav>
    };
    let bar = access.is_some().then_some(bar);

    let page = match (route, access) {
        (None, _) => view! {
            <NotFound>
                <Heading title="Page not found"/>
                <p>"There is nothing at this address. " <Link to=Route::HOME>"See all clients"</Link></p>
            </NotFound>
        },
        (Some(Route::Login { .. }), None) => view! {
            <Login
                has_expired={*session == Session::Expired}
                on_token=move |token| dispatch.send(Action::LogIn(token))
            />
        },
        (Some(Route::Login { next }), Some(_)) => view! { <Redirect to=route::after_login(next)/> },
        (Some(_), None) => view! { <Redirect to=route::login_before(&url)/> },
        (Some(Route::Clients { search }), Some(access)) => view! { <Clients {access} {search}/> },
        (Some(Route::Servers { client_id }), Some(access)) => {
            view! { <Servers key=client_id {access} {client_id}/> }
        }
    };
    view! { {bar} <main>{page}</main> }
}

// A test build must not mount the app on the test runner's page.
#[cfg_attr(not(test), wasm_bindgen(start))]
#[cfg_attr(test, expect(dead_code))]
fn start() -> Result<(), JsError> {
    let app = view! { <Admin saved_token=browser::saved_token() on_token=browser::save_token/> };
    hence::mount("#root", app)?;
    Ok(())
}
