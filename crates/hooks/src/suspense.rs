//! [`Suspense`].

use hence_macros::{component, view};
use hence_runtime::__private::SuspenseSink;
use hence_runtime::scope::Scope;
use hence_runtime::{Element, PortalTarget};

use crate::context::Guarded;
use crate::use_layout_effect;

/// Shows `fallback` while any component inside is suspended.
///
/// The children are out of the document meanwhile. They keep their state and their futures go on,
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
        move |is_waiting| sink.set_revealed(!is_waiting)
    });
    let target = if is_waiting { PortalTarget::HIDDEN } else { PortalTarget::IN_PLACE };
    let content = target.show(view! { <Guarded sink=sink>{children}</Guarded> });
    // The fallback is added to a list and taken from it, which a transition does not hold back.
    std::iter::once(content).chain(is_waiting.then_some(fallback)).collect()
}
