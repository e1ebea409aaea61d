//! What a hook needs to behave alike on a server and in the browser that hydrates its page.

use std::cell::{Cell, RefCell};

use super::{NEXT_HOOK, Scope};
use crate::value::append_integer;
use crate::{tree, usage};

/// Makes a text when the page is about to end.
type Parcel = Box<dyn FnOnce() -> String>;

/// Finds a text in the server's page.
type LookUp = Box<dyn Fn(&str) -> Option<String>>;

/// What travels with a page. Its host provides it to the root's scope.
#[derive(Default)]
pub struct Luggage {
    /// Tells this root's ids from those of the page's other roots.
    id_prefix: String,
    outgoing: RefCell<Vec<(String, Parcel)>>,
    incoming: Option<LookUp>,
    /// Where the last id was asked for, and how many had been asked for there before it.
    last_id: RefCell<String>,
    repeats: Cell<u32>,
}

impl Luggage {
    /// For a server, or with `incoming` for the browser.
    pub fn new(id_prefix: String, incoming: Option<LookUp>) -> Self {
        Self { id_prefix, incoming, ..Self::default() }
    }

    /// Drops what was not packed, which may hold a scope and so this.
    pub fn clear(&self) {
        self.outgoing.take();
    }

    /// Takes all that was [carried](Scope::carry), in the order of the keys.
    pub fn pack(&self) -> Vec<(String, String)> {
        let latest: std::collections::BTreeMap<_, _> = self.outgoing.take().into_iter().collect();
        latest.into_iter().map(|(key, parcel)| (key, parcel())).collect()
    }
}

impl Scope {
    /// Whether the component is being rendered to HTML. Its effects will not run.
    pub fn is_on_server(&self) -> bool {
        usage::pages::is_used() && self.instance().is_some_and(|it| it.scheduler.is_server())
    }

    /// Whether this is the render that adopts a server's page, and so must show what that shows.
    pub fn is_hydrating(&self) -> bool {
        usage::pages::is_used() && self.instance().is_some_and(|it| it.scheduler.is_hydrating())
    }

    /// A name for the hook call that was made last, which is the same on the server and in the
    /// browser that hydrates its page, in whatever order data arrives. It is `None` in any other
    /// render, and outside one.
    pub fn page_key(&self) -> Option<String> {
        if !self.is_on_server() && !self.is_hydrating() {
            return None;
        }
        let mut position = tree::position(self.instance()?.fiber.get(), NEXT_HOOK.get()?)?;
        let mut key = String::new();
        while position > 0 {
            key.extend(char::from_digit((position % 36) as u32, 36));
            position /= 36;
        }
        Some(key)
    }

    /// Says that this component only provides something to its children. At the top of a tree it
    /// is then no part of a [key](Scope::page_key), so a server and a browser may each have their own.
    #[doc(hidden)]
    #[inline]
    pub fn mark_as_provider(&self) {
        if usage::pages::is_used()
            && let Some(instance) = self.instance()
        {
            instance.is_provider.set(true);
        }
    }

    /// On a server, sends a text to the browser with the page; elsewhere it does nothing.
    ///
    /// `text` is called once, when the page ends, so it can give the last state of a store. A later
    /// call with the same `key` replaces it. For a key use [`Scope::page_key`], or your crate's
    /// name for what the whole root shares. Whoever receives the page can read the text.
    #[inline]
    pub fn carry(&self, key: &str, text: impl FnOnce() -> String + 'static) {
        if !cfg!(target_family = "wasm")
            && self.is_on_server()
            && let Some(luggage) = self.find::<Luggage>()
        {
            luggage.outgoing.borrow_mut().push((key.into(), Box::new(text)));
        }
    }

    /// What the server [carried](Scope::carry) under `key`. It is `None` except
    /// [while hydrating](Scope::is_hydrating), so a component that mounts later sees nothing stale.
    pub fn carried(&self, key: &str) -> Option<String> {
        if !self.is_hydrating() {
            return None;
        }
        self.find::<Luggage>()?.incoming.as_ref()?(key)
    }

    pub(super) fn page_id(&self) -> Option<String> {
        let (key, luggage) = (self.page_key()?, self.find::<Luggage>()?);
        let mut id = ["hence_", &luggage.id_prefix, "_", &key].concat();
        let is_repeat = luggage.last_id.replace(key.clone()) == key;
        luggage.repeats.set(if is_repeat { luggage.repeats.get() + 1 } else { 0 });
        if is_repeat {
            id.push('_');
            append_integer(&mut id, false, luggage.repeats.get().into());
        }
        Some(id)
    }
}
