//! ReasonReact's model in Rust: function components, hooks, and reducers over typed state and
//! actions, compiled to wasm.
//!
//! ```no_run
//! use hence::prelude::*;
//!
//! #[component]
//! fn Counter() -> Element {
//!     let (count, set_count) = use_state(|| 0);
//!     view! { <button on:click=move |_| set_count.set(count + 1)>{count}</button> }
//! }
//!
//! #[wasm_bindgen(start)]
//! fn start() -> Result<(), JsError> {
//!     hence::mount("#root", view! { <Counter/> })?;
//!     Ok(())
//! }
//! # fn main() {}
//! ```
//!
//! What is documented here and in `hence-testing` is the stable API. The other `hence-*` crates,
//! hidden items and what the macros expand to may change in any release.

#[cfg(feature = "ssr")]
pub use hence_dom::hydrate;
pub use hence_dom::{MountError, MountTarget, Raw, Root, mount, portal_target, use_window_event};
#[cfg(feature = "fetch")]
pub use hence_fetch as fetch;
pub use hence_hooks::{
    Activity, Caught, Dispatch, ErrorBoundary, EveryRender, Fragment, IntoCleanUp, NodeRef, Portal,
    Provider, SetState, Suspense, Transition, Update, ValueRef, use_async_effect, use_callback,
    use_context, use_debounced, use_deferred_value, use_effect, use_external_store, use_handle_ref,
    use_id, use_imperative_handle, use_interval, use_layout_effect, use_memo, use_node_ref,
    use_reducer, use_ref, use_state, use_throw, use_timeout, use_transition,
};
#[cfg(feature = "intl")]
pub use hence_intl as intl;
pub use hence_macros::{attributes, component, hook, view};
#[cfg(feature = "react")]
pub use hence_react as react;
#[cfg(feature = "relay")]
pub use hence_relay as relay;
#[cfg(feature = "router")]
pub use hence_router as router;
#[doc(hidden)]
pub use hence_runtime::__private;
pub use hence_runtime::{
    Attributes, Callback, DEPTH_LIMIT, Element, Error, HostElement, IntoAttribute, IntoElement,
    IntoText, PortalTarget, RENDER_LOOP_LIMIT, RefTarget, Render, Result, Sleep, event, sleep,
    start_transition,
};
#[cfg(feature = "ssr")]
pub use hence_ssr as ssr;
#[cfg(feature = "store")]
pub use hence_store as store;
#[cfg(feature = "style")]
pub use hence_style as style;

pub mod host;
pub mod scope;

/// What nearly every file of an app uses: `use hence::prelude::*;`.
pub mod prelude {
    pub use hence_hooks::{
        Caught, Dispatch, ErrorBoundary, EveryRender, Fragment, NodeRef, Portal, Provider,
        SetState, Suspense, Update, ValueRef, use_async_effect, use_callback, use_context,
        use_debounced, use_deferred_value, use_effect, use_external_store, use_handle_ref, use_id,
        use_imperative_handle, use_interval, use_layout_effect, use_memo, use_node_ref,
        use_reducer, use_ref, use_state, use_throw, use_timeout, use_transition,
    };
    pub use wasm_bindgen::prelude::{JsError, wasm_bindgen};

    pub use crate::event::{Event, FocusEvent, InputEvent, KeyboardEvent, MouseEvent, SubmitEvent};
    pub use crate::{
        Attributes, Callback, Element, Raw as _, Render, attributes, component, hook,
        start_transition, use_window_event, view,
    };
}

#[cfg(doctest)]
mod manual;
