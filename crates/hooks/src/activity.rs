//! [`Activity`].

use hence_macros::{component, view};
use hence_runtime::scope::{RenderCell, Scope, SuspenseSink};
use hence_runtime::view::Hiding;
use hence_runtime::{Element, Result, defer_render, hideable};

use crate::context::Guarded;

/// Hides its children without unmounting them, so they keep their state and their nodes.
///
/// While they are hidden their effects are cleaned up, and a child that suspends shows no fallback.
/// Children that start out hidden are first rendered in the background.
#[component]
pub fn Activity(
    /// Whether to hide the children.
    #[prop(default)]
    hidden: bool,
    children: Element,
) -> Element {
    let scope = Scope::current();
    let (is_hiding, _) = scope.use_hook(|| RenderCell::new(&scope, hidden));
    is_hiding.set(hidden);
    let (sink, _) = scope.use_hook(|| SuspenseSink::without_fallback(is_hiding));

    let (has_children, handle) = scope.use_hook(|| RenderCell::new(&scope, false));
    if !hidden || scope.is_in_transition() {
        has_children.set(true);
    } else if scope.is_on_server() || scope.is_hydrating() || !has_children.get() {
        // A server's page has nothing that is hidden.
        has_children.set(false);
        defer_render(&scope, handle, false);
    }

    let mut is_suspended = !hidden && sink.is_waiting();
    let (boundary, owner) = (sink.clone(), scope.clone());
    if is_suspended && scope.is_in_transition() && sink.has_been_shown() {
        // That is so on screen, but the transition may have given them other props.
        is_suspended = false;
        sink.render_suspended();
        scope.on_commit(move || owner.request_render());
    } else {
        scope.on_commit(move || boundary.note_shown());
    }
    let content = view! { <Guarded sink=sink>{has_children.get().then_some(children)}</Guarded> };
    view! {
        {hideable(content, hidden.then_some(Hiding::Inactive))}
        {is_suspended.then(|| view! { <SuspendedActivity/> })}
    }
}

/// Stands for the suspended children of a visible `Activity`, before the next boundary out.
#[component]
fn SuspendedActivity() -> Result {
    Err(Scope::current().suspend().into())
}
