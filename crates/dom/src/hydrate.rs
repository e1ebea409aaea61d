//! Hydration. Its JavaScript ships only with the cargo feature `hydrate`.

use hence_runtime::Element;

use crate::{MountError, MountTarget, Root, js};

/// As in `js/codes.js`.
const STILL_LOADING: i32 = -5;

/// Makes the HTML that a server rendered inside `target` interactive, keeping its nodes.
///
/// Where `element` renders something else than the server did, the page is mended, and a debug
/// build says where. What the user has typed or chosen meanwhile stays, and its handlers are called.
///
/// # Errors
///
/// As [`mount`](crate::mount), and if the document is still arriving. A module script that is not
/// `async` waits for it.
pub fn hydrate<Via>(target: impl MountTarget<Via>, element: Element) -> Result<Root, MountError> {
    if !cfg!(target_family = "wasm") {
        return Err(MountError::NoBrowser);
    }
    let root = Root::new(&js::DocumentFragment::new())?;
    let (node, selector) = target.locate();
    let started = js::start_hydrating(root.number, &node, cfg!(debug_assertions));
    let Some(id_prefix) = started.as_string() else {
        root.unmount();
        return Err(match started.as_f64().unwrap_or_default() as i32 {
            STILL_LOADING => MountError::StillLoading,
            code => MountError::from_code(code, selector),
        });
    };
    let number = root.number;
    root.tree.hydrate(element, id_prefix, move |key| js::carried_text(number, key));
    js::finish_hydrating(number);
    Ok(root)
}
