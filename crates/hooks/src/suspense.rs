//! [`Suspense`].

use hence_macros::{component, view};
use hence_runtime::scope::{Scope, SuspenseSink};
use hence_runtime::view::Hiding;
use hence_runtime::{Element, hideable};

use crate::context::Guarded;
use crate::use_layout_effect;

/// Shows `fallback` while any component inside is suspended.
///
/// The children are hidden meanwhile. They keep their state and their futures go on,
/// but effects wait until they are shown.
#[component]
pub fn Suspense(
    /// What to show while waiting. If it suspends too, the next `Suspense` out takes over.
    #[prop(default)]
    fallback: Element,
    children: Element,
) -> Element {
    let scope = Scope::current();
    let (sink, _) = scope.use_hook(|| SuspenseSink::new(scope.clone()));
    let is_waiting = sink.is_waiting();
    use_layout_effect(is_waiting, {
        let sink = sink.clone();
        move |&is_waiting| {
            if !is_waiting {
                sink.note_shown();
            }
        }
    });
    // What the user has seen has state that only the document keeps, such as a scroll position.
    let hiding = if sink.has_been_shown() { Hiding::InPlace } else { Hiding::Detached };
    let content = view! { <Guarded sink=sink>{children}</Guarded> };
    view! { {hideable(content, is_waiting.then_some(hiding))} {is_waiting.then_some(fallback)} }
}
