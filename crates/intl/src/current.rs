//! Finds the provider for the code that is running, and remembers who must render again.

use std::cell::{Cell, RefCell};
use std::rc::{Rc, Weak};

use hence_runtime::host::Severity;
use hence_runtime::scope::{RenderCell, Scope};

use crate::Intl;
use crate::intl::State;

/// What a provider provides.
pub struct Channel {
    intl: Rc<RenderCell<Option<Intl>>>,
    readers: RefCell<Vec<Rc<Scope>>>,
    /// How many readers the last pruning left. The next waits for twice as many.
    last_alive: Cell<usize>,
    siblings: Weak<Channels>,
}

/// Left on a component that has subscribed. `intl_string!` may stand in a condition or a loop, so
/// it cannot keep this in a hook.
struct Subscribed(Weak<Scope>);

/// Those of a root, in the order that they mounted, for code that runs in no component.
#[derive(Default)]
struct Channels(RefCell<Vec<Rc<Channel>>>);

impl Channel {
    /// Provides a new one, and says whether no other is around it.
    pub fn open(scope: &Scope) -> (Rc<Self>, bool) {
        let all = of_root::<Channels>();
        let (intl, (readers, last_alive)) =
            (Rc::new(RenderCell::new(scope, None)), Default::default());
        let channel = Rc::new(Self { intl, readers, last_alive, siblings: Rc::downgrade(&all) });
        let is_outermost = scope.find::<Self>().is_none();
        scope.provide(channel.clone());
        all.0.borrow_mut().push(channel.clone());
        (channel, is_outermost)
    }

    pub fn shown(&self) -> Option<Intl> {
        self.intl.get()
    }

    pub fn show(&self, intl: Intl) {
        if self.intl.with(|shown| shown.as_ref() != Some(&intl)) {
            self.intl.set(Some(intl));
            self.readers.borrow().iter().for_each(|reader| reader.request_render_after_write());
        }
    }

    /// The readers hold this in their turn, so they must be let go.
    pub fn close(&self) {
        self.readers.borrow_mut().clear();
        if let Some(all) = self.siblings.upgrade() {
            all.0.borrow_mut().retain(|it| !std::ptr::eq(&**it, self));
        }
    }

    fn subscribe(&self, scope: &Scope) {
        // The nearest mark may be that of a component further out.
        let marked = scope.find::<Subscribed>().and_then(|it| it.0.upgrade());
        if marked.as_deref() == Some(scope) || !scope.is_mounted() {
            return;
        }
        let reader = Rc::new(scope.clone());
        scope.provide(Rc::new(Subscribed(Rc::downgrade(&reader))));
        let mut readers = self.readers.borrow_mut();
        if readers.len() > 2 * self.last_alive.get() {
            readers.retain(|reader| reader.is_mounted());
            self.last_alive.set(readers.len());
        }
        readers.push(reader);
    }
}

/// The nearest [`IntlProvider`](crate::IntlProvider)'s locale and translations. The component
/// renders again when they change.
///
/// With no provider, messages are shown as they were written, and formatted for `en`.
pub fn use_intl() -> Intl {
    intl()
}

pub fn intl() -> Intl {
    let scope = Scope::current();
    let shown = match scope.find::<Channel>() {
        Some(channel) => {
            channel.subscribe(&scope);
            channel.shown()
        }
        None if Scope::is_rendering() => None,
        None => first_of_root(),
    };
    shown.unwrap_or_else(|| Intl::new(State::new("en", "en")))
}

/// A handler, a reducer or an effect runs in a root, but in no component.
fn first_of_root() -> Option<Intl> {
    let all = Scope::current_root().find::<Channels>()?;
    if all.0.borrow().len() > 1 {
        warn(|| "this root has several IntlProviders: outside a render, use `Intl::format`".into());
    }
    all.0.borrow().first()?.shown()
}

/// In a debug build, tells the developer, once for each root.
#[inline(always)]
pub fn warn(text: impl FnOnce() -> String) {
    #[derive(Default)]
    struct Said(RefCell<std::collections::BTreeSet<String>>);

    if cfg!(debug_assertions) {
        let text = text();
        if of_root::<Said>().0.borrow_mut().insert(text.clone())
            && let Some(host) = Scope::current_root().host()
        {
            host.report(Severity::Warning, &text);
        }
    }
}

fn of_root<T: Default + 'static>() -> Rc<T> {
    let root = Scope::current_root();
    root.find().unwrap_or_else(|| {
        let value = Rc::new(T::default());
        root.provide(value.clone());
        value
    })
}
