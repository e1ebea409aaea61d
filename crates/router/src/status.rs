//! Components that also decide a server's answer. They do that during render, since a server runs
//! no effects.

use hence_hooks::use_layout_effect;
use hence_macros::component;
use hence_runtime::Element;

use crate::history::Answer;
use crate::{Target, use_navigator};

/// Goes to `to` in place of the current entry, before the browser paints. It shows nothing.
///
/// On a server it makes the [status](crate::History::status) 302.
#[component]
pub fn Redirect(
    /// A route, a [`Url`](crate::Url) or text. It is always on this site.
    #[prop(into)]
    to: Target,
    /// Makes a server's status 301, which browsers remember.
    #[prop(default)]
    permanent: bool,
) -> Element {
    let navigator = use_navigator();
    if let Some(routing) = navigator.routing() {
        let to = routing.resolve(&to);
        routing.history.0.set_answer(Answer::Redirect { to, is_permanent: permanent });
    }
    use_layout_effect(to, move |to| navigator.visit(to, true));
    Element::none()
}

/// Shows its children. On a server it also makes the [status](crate::History::status) 404.
#[component]
pub fn NotFound(children: Element) -> Element {
    if let Some(routing) = use_navigator().routing() {
        routing.history.0.set_answer(Answer::NotFound);
    }
    children
}
