//! Who depends on whom. This is the only file that names `leptos_reactive`.
//!
//! It uses triggers, and effects that fire once. Memos would not do: one that is reached while it
//! runs panics, and its list of sources only ever grows. No user code runs inside the graph, so a
//! user's panic cannot leave it half changed.

use std::cell::Cell;
use std::rc::Rc;

use leptos_reactive::{
    Disposer, RuntimeId, Trigger, as_child_of_current_owner, create_isomorphic_effect,
    create_runtime, create_trigger, current_runtime, set_current_runtime, with_current_owner,
};

pub(super) use leptos_reactive::console_warn;

type Create = Box<dyn FnOnce() -> Trigger>;
type Note = Box<dyn FnOnce()>;

thread_local! {
    /// Made after leptos's own thread-locals, so a thread that ends loses this one first.
    static GRAPH: Graph = Graph::new();
}

struct Graph {
    runtime: RuntimeId,
    create: Box<dyn Fn(Create) -> (Trigger, Disposer)>,
}

impl Graph {
    /// A node stays on its owner's list even after it is disposed, and the root owner lives for
    /// ever. So nodes are made under an owner that is gone, whose slot has a later tenant with a
    /// list of its own: leptos then lists them nowhere.
    fn new() -> Self {
        let outer = current_runtime();
        let runtime = create_runtime();
        let (create, owner) = as_child_of_current_owner(|()| {
            with_current_owner(|create: Create| as_child_of_current_owner(run)(create))
        })(());
        drop(owner);
        std::mem::forget(as_child_of_current_owner(run)(Box::new(create_trigger)));
        set_current_runtime(outer);
        Self { runtime, create: Box::new(create) }
    }
}

fn run(create: Create) -> Trigger {
    create()
}

/// Does nothing while the thread is ending.
fn in_graph<T>(work: impl FnOnce(&Graph) -> T) -> Option<T> {
    let result = GRAPH.try_with(|graph| {
        let outer = current_runtime();
        set_current_runtime(graph.runtime);
        let result = work(graph);
        set_current_runtime(outer);
        result
    });
    result.ok()
}

/// Something that can be watched.
pub(super) struct Signal(Option<(Trigger, Disposer)>);

impl Signal {
    pub fn new() -> Self {
        Self::with(Box::new(create_trigger))
    }

    fn with(create: Create) -> Self {
        Self(in_graph(|graph| (graph.create)(create)))
    }

    /// Fires every watch on it.
    pub fn raise(&self) {
        if let Some((trigger, _)) = &self.0 {
            in_graph(|_| trigger.try_notify());
        }
    }
}

impl Drop for Signal {
    fn drop(&mut self) {
        let mut nodes = self.0.take();
        in_graph(|_| drop(nodes.take()));
        std::mem::forget(nodes);
    }
}

/// Waits for the first of some signals. Dropping it stops the wait.
pub(super) struct Watch {
    on_raise: Rc<Cell<Option<Note>>>,
    stop: Signal,
}

impl Watch {
    /// `on_raise` runs inside the graph, so it should only take a note.
    pub fn new<'a>(signals: impl Iterator<Item = &'a Signal>, on_raise: Note) -> Self {
        let triggers: Vec<_> = signals.filter_map(|signal| Some(signal.0.as_ref()?.0)).collect();
        let on_raise = Rc::new(Cell::new(Some(on_raise)));
        let once = on_raise.clone();
        let stop = Signal::with(Box::new(move || {
            let stop = create_trigger();
            create_isomorphic_effect(move |last_run: Option<()>| {
                if last_run.is_none() {
                    for trigger in triggers.iter().chain([&stop]) {
                        trigger.try_track();
                    }
                } else if let Some(on_raise) = once.take() {
                    on_raise();
                }
            });
            stop
        }));
        Self { on_raise, stop }
    }
}

impl Drop for Watch {
    fn drop(&mut self) {
        // Disposing of an effect leaves it on its sources' lists. A run that tracks nothing does not.
        if self.on_raise.take().is_some() {
            self.stop.raise();
        }
    }
}
