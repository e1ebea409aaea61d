//! What a hook needs to behave alike on a server and in the browser that hydrates its page.

use super::position::position;
use super::{Mode, Page};
use crate::scope::{Scope, running};
use crate::usage;
use crate::view::append_integer;

impl Scope {
    #[inline(always)]
    fn mode(&self) -> Mode {
        Page::of(self).map_or(Mode::Live, |page| page.mode.get())
    }

    /// Whether the component is being rendered to HTML. Its effects will not run.
    pub fn is_on_server(&self) -> bool {
        !cfg!(target_family = "wasm") && self.mode() == Mode::Server
    }

    /// Whether this is the render that adopts a server's page, and so must show what that shows.
    pub fn is_hydrating(&self) -> bool {
        self.mode() == Mode::Hydrating
    }

    /// A name for the hook call that was made last, which is the same on the server and in the
    /// browser that hydrates its page, in whatever order data arrives. It is `None` in any other
    /// render, and outside one.
    pub fn page_key(&self) -> Option<String> {
        if self.mode() == Mode::Live {
            return None;
        }
        let mut position = position(self.instance()?.fiber.get(), running::next_hook()?)?;
        let mut key = String::new();
        while position > 0 {
            key.extend(char::from_digit((position % 36) as u32, 36));
            position /= 36;
        }
        Some(key)
    }

    /// Says that this component only provides something to its children. At the top of a tree it
    /// is then no part of a [key](Scope::page_key), so a server and a browser may each have their own.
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
        if self.is_on_server()
            && let Some(page) = Page::of(self)
        {
            page.outgoing.borrow_mut().push((key.into(), Box::new(text)));
        }
    }

    /// What the server [carried](Scope::carry) under `key`. It is `None` except
    /// [while hydrating](Scope::is_hydrating), so a component that mounts later sees nothing stale.
    pub fn carried(&self, key: &str) -> Option<String> {
        if !self.is_hydrating() {
            return None;
        }
        Page::of(self)?.incoming.as_ref()?(key)
    }

    /// Text that no other call on this page returns, and that is valid as an `id` and in CSS.
    pub fn unique_id(&self) -> String {
        if let Some(id) = self.page_id() {
            return id;
        }
        let mut id = String::from("hence");
        for number in self.0.iter().flat_map(|instance| instance.inbox.next_id()) {
            id.push('-');
            append_integer(&mut id, false, number.into());
        }
        id
    }

    #[inline(always)]
    fn page_id(&self) -> Option<String> {
        let (page, key) = (Page::of(self)?, self.page_key()?);
        let mut id = ["hence_", &page.id_prefix, "_", &key].concat();
        let is_repeat = page.last_id.replace(key.clone()) == key;
        page.repeats.set(if is_repeat { page.repeats.get() + 1 } else { 0 });
        if is_repeat {
            id.push('_');
            append_integer(&mut id, false, page.repeats.get().into());
        }
        Some(id)
    }
}
