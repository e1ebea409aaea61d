//! [`use_selector`] and [`use_store`].

use std::cell::{Cell, RefCell};
use std::rc::{Rc, Weak};

use hence_runtime::scope::{RenderCell, Scope};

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
    let differs: Rc<dyn Fn() -> bool> = Rc::new(move || select(&source.last()) != shown);
    Scope::current().on_commit(move || drop(reader.differs.replace(Some(differs))));
    selected
}

/// Reads the whole of a store or derived value, and renders when it changes.
pub fn use_store<S: Source>(source: &S) -> Rc<S::Value> {
    let source = source.shared();
    use_reader(&source.node);
    source.last()
}

/// One hook's interest in one source.
struct Reader {
    node: Rc<Node>,
    listener: Rc<Listener>,
    /// The version that the screen shows.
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
    let (last, _) = scope.use_hook(|| RenderCell::<Option<Rc<Reader>>>::new(&scope, None));
    let known = last.get().filter(|reader| Rc::ptr_eq(&reader.node, node));
    let reader = known.unwrap_or_else(|| {
        let reader = Reader::new(node, scope.clone());
        last.set(Some(reader.clone()));
        reader
    });
    let (shown, version) = (reader.clone(), node.latest_version());
    scope.on_commit(move || shown.seen.set(version));
    reader
}

impl Reader {
    fn new(node: &Rc<Node>, scope: Scope) -> Rc<Self> {
        Rc::new_cyclic(|reader: &Weak<Self>| {
            let reader = reader.clone();
            let listener: Rc<Listener> = Rc::new(move || {
                if let Some(reader) = reader.upgrade() {
                    reader.ask_for_check(&scope);
                }
            });
            node.readers.push(&listener);
            Self { node: node.clone(), listener, seen: Cell::new(0), differs: RefCell::new(None) }
        })
    }

    fn ask_for_check(self: &Rc<Self>, scope: &Scope) {
        let resume = Resume(Rc::downgrade(&self.node), Rc::downgrade(&self.listener));
        let reader = Rc::downgrade(self);
        scope.request_render_if(Box::new(move || {
            drop(resume);
            reader.upgrade().is_some_and(|reader| reader.is_out_of_date())
        }));
    }

    fn is_out_of_date(&self) -> bool {
        let version = self.node.latest_version();
        let differs = self.differs.borrow().clone();
        self.seen.replace(version) != version && differs.is_none_or(|differs| differs())
    }
}
