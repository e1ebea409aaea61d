//! [`History`]: where a router reads and writes its address.

#[cfg(target_family = "wasm")]
mod browser;
mod memory;
mod request;

use std::any::Any;
use std::fmt;
use std::rc::Rc;

use crate::address::normalize;
use crate::encoding::{Part, decode};
use crate::{Target, Url};

/// Where a [`Router`](crate::Router) reads and writes its address. Clones share one history.
///
/// Its own methods are for code outside components, and their URLs include the router's base.
#[derive(Clone)]
pub struct History(pub(crate) Rc<dyn Backend>);

/// What a server should send.
#[derive(Clone)]
pub(crate) enum Answer {
    Page,
    NotFound,
    Redirect { to: String, is_permanent: bool },
}

/// One kind of history. An address is encoded, starts with one slash, and includes the base.
pub(crate) trait Backend {
    fn address(&self) -> String;

    fn navigate(&self, address: &str, replaces: bool, scrolls: bool);

    fn go(&self, steps: i32);

    /// Calls `listener` after each navigation, until the result is dropped.
    fn listen(&self, listener: Box<dyn Fn()>) -> Box<dyn Any>;

    fn href(&self, address: String) -> String {
        address
    }

    /// A router has mounted, or is unmounting.
    fn manage_scroll(&self, _is_on: bool) {}

    /// The page for the current address has been rendered.
    fn settle(&self) {}

    /// Called during render. Only a request takes note.
    fn set_answer(&self, _answer: Answer) {}

    fn answer(&self) -> Answer {
        Answer::Page
    }
}

impl History {
    /// The address bar: `/clients/7`. The server must answer every route with the app's page.
    ///
    /// Natively there is no address bar, and this is `History::memory("/")`.
    pub fn browser() -> Self {
        Self::window(false)
    }

    /// The address bar after its `#`: `/#/clients/7`. It works on any static server.
    ///
    /// Natively there is no address bar, and this is `History::memory("/")`.
    pub fn hash() -> Self {
        Self::window(true)
    }

    #[cfg(target_family = "wasm")]
    fn window(in_hash: bool) -> Self {
        Self(Rc::new(browser::Window { in_hash }))
    }

    #[cfg(not(target_family = "wasm"))]
    fn window(_in_hash: bool) -> Self {
        Self::memory("/")
    }

    /// A list of entries in memory, starting at `url`: for tests and embedded widgets.
    pub fn memory(url: &str) -> Self {
        Self(Rc::new(memory::Memory::new(normalize(url))))
    }

    /// The URL of one request to a server, as it was sent. It never changes. After the render,
    /// read [`History::status`] and [`History::redirect`].
    pub fn request(url: &str) -> Self {
        Self(Rc::new(request::Request::new(url)))
    }

    /// The current URL.
    pub fn url(&self) -> Url {
        Url::parse(&self.0.address())
    }

    pub(crate) fn address(&self) -> String {
        normalize(&self.0.address())
    }

    /// Goes to `to`, as a new entry.
    pub fn push(&self, to: impl Into<Target>) {
        self.visit(&to.into().resolve(&self.address(), &[]), false, false);
    }

    /// Goes to `to`, in place of the current entry.
    pub fn replace(&self, to: impl Into<Target>) {
        self.visit(&to.into().resolve(&self.address(), &[]), true, false);
    }

    pub(crate) fn visit(&self, address: &str, replaces: bool, keeps_scroll: bool) {
        let here = self.address();
        let (next, current) = (Url::parse(address), Url::parse(&here));
        let is_same_page = next.path == current.path && next.hash() == current.hash();
        let scrolls = !(keeps_scroll || replaces && is_same_page);
        // As with a plain link, going to where one is adds no entry. Browsers differ in what they
        // escape, and a route or a `Url` has only one spelling, which may not be the current one.
        let unescaped = |address: &str| decode(address.as_bytes(), Part::Hash);
        let is_here = next == current
            && (unescaped(address) == unescaped(&here) || address == next.address(&[]));
        self.0.navigate(address, replaces || is_here, scrolls);
    }

    /// Goes one entry back, if there is one. In a browser that happens a moment later.
    pub fn back(&self) {
        self.go(-1);
    }

    /// Goes one entry forward, if there is one.
    pub fn forward(&self) {
        self.go(1);
    }

    /// Moves by `steps` entries, back if negative. Zero, or too many, does nothing.
    pub fn go(&self, steps: i32) {
        if steps != 0 {
            self.0.go(steps);
        }
    }

    /// Calls `watcher` with the URL after each navigation, until the result is dropped.
    pub fn watch(&self, watcher: impl Fn(Url) + 'static) -> Watch {
        let history = self.clone();
        Watch { _listener: self.0.listen(Box::new(move || watcher(history.url()))) }
    }

    /// The HTTP status for a [request](History::request) that has been rendered: 302 or 301 after
    /// a [`Redirect`](crate::Redirect), else 404 after a [`NotFound`](crate::NotFound), else 200.
    pub fn status(&self) -> u16 {
        match self.0.answer() {
            Answer::Page => 200,
            Answer::NotFound => 404,
            Answer::Redirect { is_permanent: true, .. } => 301,
            Answer::Redirect { .. } => 302,
        }
    }

    /// The `Location` header for a [request](History::request) that was redirected. It is a path on
    /// this site, in printable ASCII.
    pub fn redirect(&self) -> Option<String> {
        match self.0.answer() {
            Answer::Redirect { to, .. } => Some(to),
            _ => None,
        }
    }
}

impl PartialEq for History {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.0, &other.0)
    }
}

impl fmt::Debug for History {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.debug_tuple("History").field(&self.0.address()).finish()
    }
}

/// Keeps a [`History::watch`] going.
#[derive(Debug)]
#[must_use = "dropping it stops the watching"]
pub struct Watch {
    _listener: Box<dyn Any>,
}

impl Watch {
    /// Goes on watching for ever.
    pub fn forget(self) {
        std::mem::forget(self);
    }
}
