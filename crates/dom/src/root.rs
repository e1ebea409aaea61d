//! Mounting.

use std::fmt;

use hence_runtime::Element;
use wasm_bindgen::JsValue;

use crate::{host, js};

/// Shows `element` inside `target`, in place of whatever is there.
///
/// The tree stays mounted when the returned [`Root`] is dropped.
///
/// # Errors
///
/// If `target` names no element, or has a root already.
pub fn mount(target: impl MountTarget, element: Element) -> Result<Root, MountError> {
    let root = Root::new(target)?;
    root.render(element);
    Ok(root)
}

/// A tree on the page. A page may have any number, also one inside another.
#[derive(Clone)]
pub struct Root {
    number: u32,
    tree: hence_runtime::host::Root,
}

impl Root {
    /// Empties `target` and renders nothing yet. [`mount`] is this, then [`Root::render`].
    ///
    /// # Errors
    ///
    /// If `target` names no element, or has a root already.
    pub fn new(target: impl MountTarget) -> Result<Self, MountError> {
        if !cfg!(target_family = "wasm") {
            return Err(MountError::NoBrowser);
        }
        Self::open(&target.find()?)
    }

    fn open(container: &JsValue) -> Result<Self, MountError> {
        let (number, tree) = host::open(container).ok_or(MountError::AlreadyMounted)?;
        Ok(Self { number, tree })
    }

    /// Shows `element`, keeping the state of whatever it has in common with the last one.
    ///
    /// The page has changed when this returns; from a handler or effect of this root, when that
    /// has. After unmounting it does nothing.
    pub fn render(&self, element: Element) {
        self.tree.render(element);
    }

    /// Removes the tree, runs its clean-ups and drops its futures.
    pub fn unmount(&self) {
        self.tree.unmount();
    }

    /// Sets what the root shows after a panic, or an error that no boundary catches.
    ///
    /// No Rust can run after a panic, so `fallback` is rendered now and kept as plain markup: its
    /// links work, but its handlers do not.
    pub fn set_fallback(&self, fallback: Element) {
        let markup = js::DocumentFragment::new();
        if self.tree.scope().is_mounted()
            && let Ok(scratch) = Self::open(&markup)
        {
            scratch.render(fallback);
            js::set_fallback(self.number, &markup);
            scratch.unmount();
        }
    }
}

impl fmt::Debug for Root {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str("Root")
    }
}

/// Where to mount: a CSS selector, an element or a shadow root.
pub trait MountTarget {
    #[doc(hidden)]
    fn find(&self) -> Result<JsValue, MountError>;
}

impl MountTarget for str {
    fn find(&self) -> Result<JsValue, MountError> {
        match js::select(self) {
            found if found.is_undefined() => Err(MountError::InvalidSelector(self.to_owned())),
            found if found.is_null() => Err(MountError::NotFound(self.to_owned())),
            found => Ok(found),
        }
    }
}

impl MountTarget for String {
    fn find(&self) -> Result<JsValue, MountError> {
        <str as MountTarget>::find(self)
    }
}

impl<T: MountTarget + ?Sized> MountTarget for &T {
    fn find(&self) -> Result<JsValue, MountError> {
        T::find(self)
    }
}

macro_rules! mount_target {
    ($($node:ident),+) => {$(
        impl MountTarget for web_sys::$node {
            fn find(&self) -> Result<JsValue, MountError> {
                // JavaScript can pass `null` for any of these.
                let node = JsValue::from(self);
                if node.is_object() { Ok(node) } else { Err(MountError::NotAnElement) }
            }
        }
    )+};
}

mount_target!(Element, HtmlElement, ShadowRoot);

/// Why a tree could not be mounted.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum MountError {
    /// No element matches this selector.
    NotFound(String),
    /// This is not a CSS selector.
    InvalidSelector(String),
    /// JavaScript passed `null` or the like for the element.
    NotAnElement,
    /// The element has a root already. Give that one a new element, or unmount it first.
    AlreadyMounted,
    /// The code is running natively.
    NoBrowser,
}

impl fmt::Display for MountError {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (cause, selector) = match self {
            Self::NotFound(selector) => ("no element matches the selector ", &**selector),
            Self::InvalidSelector(selector) => ("this is not a CSS selector: ", &**selector),
            Self::NotAnElement => ("the target is not an element", ""),
            Self::AlreadyMounted => ("the element has a root already", ""),
            Self::NoBrowser => ("this is not a browser", ""),
        };
        ["cannot mount: ", cause, selector].iter().try_for_each(|part| formatter.write_str(part))
    }
}

impl std::error::Error for MountError {}
