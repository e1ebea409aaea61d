//! Components that arrange their children and add nothing.

use hence_macros::component;
use hence_runtime::{Element, PortalTarget};

/// Groups its children, to give them one key: `<Fragment key=id>`. Without a key, write `<>`.
#[component]
pub fn Fragment(children: Element) -> Element {
    children
}

/// Shows its children at the end of another element, such as `body`.
///
/// They stay in this place in the component tree: they see its context, and their events bubble to
/// the handlers around the portal.
#[component]
pub fn Portal(
    /// A CSS selector, looked up when it changes, or `hence::portal_target(&node)`. If nothing
    /// matches, the console says so and the children are not shown.
    #[prop(into)]
    to: PortalTarget,
    children: Element,
) -> Element {
    to.show(children)
}
