//! Mounting.

use std::fmt;

use hence_runtime::Element;
use wasm_bindgen::{JsCast, JsValue};

use crate::{host, js};

/// Shows `element` inside `target`, in place of whatever is there.
///
/// The tree stays mounted when the returned [`Root`] is dropped.
///
/// # Errors
///
/// If `target` names no element, or has a root already.
pub fn mount<Via>(target: impl MountTarget<Via>, element: Element) -> Result<Root, MountError> {
    let root = Root::new(target)?;
    root.render(element);
    Ok(root)
}

/// A tree on the page. A page may have any number, also one inside another.
#[derive(Clone)]
pub struct Root {
    pub(crate) number: i32,
    pub(crate) tree: hence_runtime::root::Root,
}

impl Root {
    /// Empties `target` and renders nothing yet. [`mount`] is this, then [`Root::render`].
    ///
    /// # Errors
    ///
    /// If `target` names no element, or has a root already.
    pub fn new<Via>(target: impl MountTarget<Via>) -> Result<Self, MountError> {
        if !cfg!(target_family = "wasm") {
            return Err(MountError::NoBrowser);
        }
        target.open()
    }

    fn open(target: &JsValue, selector: &str) -> Result<Self, MountError> {
        match host::open(target) {
            Ok((number, tree)) => Ok(Self { number, tree }),
            Err(code) => Err(MountError::from_code(code, selector)),
        }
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
            && let Ok(scratch) = Self::open(&markup, "")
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

/// Where to mount: a CSS selector, or a reference to a `web_sys` element or shadow root.
///
/// `Via` is always inferred; it only keeps the implementations apart. Only Hence implements it.
#[diagnostic::on_unimplemented(
    message = "cannot mount in a `{Self}`",
    note = "pass a CSS selector, or a reference to an element or a shadow root"
)]
pub trait MountTarget<Via>: Sealed<Via> {
    #[doc(hidden)]
    fn open(self) -> Result<Root, MountError>;

    /// The node or the selector for JavaScript, and the selector for an error.
    #[doc(hidden)]
    fn locate(&self) -> (JsValue, &str);
}

pub struct Selector;
pub struct Node;

pub trait Sealed<Via> {}
impl<T: AsRef<str>> Sealed<Selector> for T {}
impl<T: JsCast> Sealed<Node> for &T {}

impl<T: AsRef<str>> MountTarget<Selector> for T {
    fn open(self) -> Result<Root, MountError> {
        Root::open(&self.as_ref().into(), self.as_ref())
    }

    fn locate(&self) -> (JsValue, &str) {
        (self.as_ref().into(), self.as_ref())
    }
}

impl<T: JsCast> MountTarget<Node> for &T {
    fn open(self) -> Result<Root, MountError> {
        Root::open(self.as_ref(), "")
    }

    fn locate(&self) -> (JsValue, &str) {
        (T::as_ref(self).clone(), "")
    }
}

/// Why a tree could not be mounted.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum MountError {
    /// No element matches this selector.
    NotFound(String),
    /// This is not a CSS selector.
    InvalidSelector(String),
    /// The target is `null`, or some other value that cannot hold elements.
    NotAnElement,
    /// The element has a root already. Give that one a new element, or unmount it first.
    AlreadyMounted,
    /// The code is running natively.
    NoBrowser,
    /// The document has not all arrived, so it cannot be hydrated yet.
    #[cfg(feature = "hydrate")]
    StillLoading,
}

// Why JavaScript refuses a target. `js/codes.js` has the same names.
const INVALID_SELECTOR: i32 = -1;
const NOT_FOUND: i32 = -2;
const NOT_AN_ELEMENT: i32 = -3;
const ALREADY_MOUNTED: i32 = -4;

impl MountError {
    #[inline(always)]
    pub(crate) fn from_code(code: i32, selector: &str) -> Self {
        match code {
            INVALID_SELECTOR => Self::InvalidSelector(selector.to_owned()),
            NOT_FOUND => Self::NotFound(selector.to_owned()),
            NOT_AN_ELEMENT => Self::NotAnElement,
            _ => {
                debug_assert_eq!(code, ALREADY_MOUNTED);
                Self::AlreadyMounted
            }
        }
    }
}

impl fmt::Display for MountError {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (cause, selector) = match self {
            Self::NotFound(selector) => ("no element matches the selector ", &**selector),
            Self::InvalidSelector(selector) => ("this is not a CSS selector: ", &**selector),
            Self::NotAnElement => ("the target is not an element", ""),
            Self::AlreadyMounted => ("the element has a root already", ""),
            Self::NoBrowser => ("this is not a browser", ""),
            #[cfg(feature = "hydrate")]
            Self::StillLoading => (
                "the document is still arriving; hydrate from a module script that is not async",
                "",
            ),
        };
        ["cannot mount: ", cause, selector].iter().try_for_each(|part| formatter.write_str(part))
    }
}

impl std::error::Error for MountError {}
