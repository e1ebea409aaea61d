//! Who depends on whom. This is the only file that names `leptos_reactive`.
//!
//! It uses triggers, and effects that fire once. Memos would not do: one that is reached while it
//! runs panics, and its list of sources only ever grows. No user code runs inside the graph, so a
//! user's panic cannot leave it half changed.

use std::cell::Cell;
use std::rc::{Rc, Weak};

use leptos_reactive::{
    Disposer, RuntimeId, Trigger, as_child_of_current_owner, create_isomorphic_effect,
    create_runtime, create_trigger, current_runtime, set_current_runtime, with_current_owner,
};

pub(super) use leptos_reactive::console_warn;

use super::weak_list::WeakList;

const WATCHES_PER_TRIGGER: usize = 32;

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
///
/// Leptos takes an effect off a trigger's list by moving up all those after it. So the watches are
/// spread over many triggers, or the cost of ending them would be the square of their number.
#[derive(Default)]
pub(super) struct Signal(WeakList<OwnedTrigger>);

impl Signal {
    /// Fires every watch on it. A watch fires once, so the triggers are then of no more use.
    pub fn raise(&self) {
        self.0.take().iter().filter_map(Weak::upgrade).for_each(|trigger| trigger.notify());
    }

    /// A trigger with room for one more watch, which must keep it.
    fn join(&self) -> Rc<OwnedTrigger> {
        let last = self.0.last().filter(|last| Rc::strong_count(last) <= WATCHES_PER_TRIGGER);
        last.unwrap_or_else(|| {
            let trigger = Rc::new(OwnedTrigger::with(Box::new(create_trigger)));
            self.0.push(&trigger);
            trigger
        })
    }
}

/// A trigger that is disposed of when this is dropped.
struct OwnedTrigger(Option<(Trigger, Disposer)>);

impl OwnedTrigger {
    fn with(create: Create) -> Self {
        Self(in_graph(|graph| (graph.create)(create)))
    }

    fn notify(&self) {
        if let Some((trigger, _)) = &self.0 {
            in_graph(|_| trigger.try_notify());
        }
    }
}

impl Drop for OwnedTrigger {
    fn drop(&mut self) {
        let mut nodes = self.0.take();
        in_graph(|_| drop(nodes.take()));
        std::mem::forget(nodes);
    }
}

/// Waits for the first of some signals. Dropping it stops the wait.
pub(super) struct Watch {
    on_raise: Rc<Cell<Option<Note>>>,
    stop: OwnedTrigger,
    _sources: Vec<Rc<OwnedTrigger>>,
}

impl Watch {
    /// `on_raise` runs inside the graph, so it should only take a note.
    pub fn new<'a>(signals: impl Iterator<Item = &'a Signal>, on_raise: Note) -> Self {
        let sources: Vec<_> = signals.map(Signal::join).collect();
        let triggers: Vec<_> = sources.iter().filter_map(|it| Some(it.0.as_ref()?.0)).collect();
        let on_raise = Rc::new(Cell::new(Some(on_raise)));
        let once = on_raise.clone();
        let stop = OwnedTrigger::with(Box::new(move || {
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
        Self { on_raise, stop, _sources: sources }
    }
}

impl Drop for Watch {
    fn drop(&mut self) {
        // Disposing of an effect leaves it on its sources' lists. A run that tracks nothing does not.
        if self.on_raise.take().is_some() {
            self.stop.notify();
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn no_trigger_has_a_long_list_and_every_watch_fires_once() {
        let (signal, fired) = (Signal::default(), Rc::new(Cell::new(0)));
        let watch = |_| {
            let fired = fired.clone();
            Watch::new([&signal].into_iter(), Box::new(move || fired.set(fired.get() + 1)))
        };
        let mut watches: Vec<_> = (0..1000).map(watch).collect();
        assert_eq!(
            signal.0.alive().iter().map(Weak::strong_count).max(),
            Some(WATCHES_PER_TRIGGER)
        );
        watches.drain(100..600);
        signal.raise();
        assert!(signal.0.alive().is_empty());
        signal.raise();
        assert_eq!(fired.get(), 500);
    }
}
