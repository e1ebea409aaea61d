//! [`use_selector`] and [`use_store`].

use std::cell::{Cell, RefCell};
use std::rc::{Rc, Weak};

use hence_runtime::scope::Scope;

use super::Source;
use super::node::{Listener, Node};

/// Reads a part of a store or derived value, and renders when that part changes.
///
/// `select` may use props. After a write it runs only once the components above have rendered, so
/// it never meets a new value with old props, nor runs for a component that is about to go. It
/// follows `source` alone: to combine stores, select from a [`Derived`](super::Derived).
pub fn use_selector<S: Source, T: Clone + PartialEq + 'static>(
    source: &S,
    select: impl Fn(&S::Value) -> T + 'static,
) -> T {
    let source = source.shared();
    let reader = use_reader(&source.node);
    let selected = select(&source.last());
    let shown = selected.clone();
    reader.differs.replace(Some(Rc::new(move || select(&source.last()) != shown)));
    selected
}

/// Reads the whole of a store or derived value, and renders when it changes.
pub fn use_store<S: Source>(source: &S) -> Rc<S::Value> {
    let source = source.shared();
    use_reader(&source.node);
    source.last()
}

/// One hook's interest in one source.
#[derive(Default)]
struct Reader {
    source: RefCell<Option<(Rc<Node>, Rc<Listener>)>>,
    seen: Cell<u64>,
    /// Whether the selection is no longer what was rendered. `None` selects everything.
    differs: RefCell<Option<Rc<dyn Fn() -> bool>>>,
}

/// Puts a reader back on its source's list once its check has been run, or is not needed.
struct Resume(Weak<Node>, Weak<Listener>);

impl Drop for Resume {
    fn drop(&mut self) {
        if let (Some(node), Some(listener)) = (self.0.upgrade(), self.1.upgrade()) {
            node.readers.push(&listener);
        }
    }
}

/// Listens from the render on, not from an effect. A write later in the same pass then renders the
/// component again before the commit, so no commit shows two versions of a store.
fn use_reader(node: &Rc<Node>) -> Rc<Reader> {
    let scope = Scope::current();
    let (reader, _) = scope.use_hook(Reader::default);
    if reader.node().is_none_or(|known| !Rc::ptr_eq(&known, node)) {
        let weak = Rc::downgrade(&reader);
        let listener: Rc<Listener> = Rc::new(move || {
            if let Some(reader) = weak.upgrade() {
                reader.ask_for_check(&scope);
            }
        });
        node.readers.push(&listener);
        reader.source.replace(Some((node.clone(), listener)));
    }
    reader.seen.set(node.latest_version());
    reader
}

impl Reader {
    fn node(&self) -> Option<Rc<Node>> {
        Some(self.source.borrow().as_ref()?.0.clone())
    }

    fn ask_for_check(self: &Rc<Self>, scope: &Scope) {
        let Some((node, listener)) = self.source.borrow().clone() else { return };
        let resume = Resume(Rc::downgrade(&node), Rc::downgrade(&listener));
        let reader = Rc::downgrade(self);
        scope.request_render_if(Box::new(move || {
            drop(resume);
            reader.upgrade().is_some_and(|reader| reader.is_out_of_date())
        }));
    }

    fn is_out_of_date(&self) -> bool {
        let Some(version) = self.node().map(|node| node.latest_version()) else { return false };
        let differs = self.differs.borrow().clone();
        self.seen.replace(version) != version && differs.is_none_or(|differs| differs())
    }
}
