//! Component instances and all that they keep: hooks, effects, context and futures.
//!
//! Code here never changes the tree. It leaves requests in its root's inbox, which the tree
//! drains.

pub(crate) mod background;
pub(crate) mod blame;
pub(crate) mod callback;
mod checks;
pub(crate) mod effect;
mod halt;
pub(crate) mod handle;
mod hook_order;
pub(crate) mod inbox;
pub(crate) mod instance;
pub(crate) mod interrupt;
mod library;
pub(crate) mod loop_limit;
pub(crate) mod node_ref;
pub(crate) mod render_cell;
pub(crate) mod running;
mod sleep;
mod suspense;
mod tasks;
mod timers;
pub(crate) mod watchdog;

use std::any::Any;
use std::rc::Rc;

pub use blame::running_component;
pub use callback::Callback;
pub use effect::{CleanUp, Timing};
pub use halt::{is_halted, set_halted};
pub use handle::Handle;
use handle::RawHandle;
use instance::{Context, Instance};
pub use interrupt::{ErrorSink, Suspended};
pub use loop_limit::{RENDER_LOOP_LIMIT, report_loop};
pub use node_ref::{HostElement, RefTarget};
pub use render_cell::RenderCell;
pub use sleep::{Sleep, sleep, sleep_in_root, without_sleeping};
pub use suspense::SuspenseSink;
pub use tasks::Task;
pub use watchdog::flush_number;

/// One mounted component.
///
/// Outside any component a scope is *detached*: its hooks start afresh on each call, and its
/// other methods do nothing, as they do after unmount.
#[derive(Clone)]
pub struct Scope(pub(crate) Option<Rc<Instance>>);

impl Scope {
    /// The component that is rendering, or whose future or [`Callback`] is running.
    pub fn current() -> Self {
        Self(running::instance().filter(|instance| instance.depth > 0))
    }

    /// Keeps a value for as long as the component is mounted, and returns it with a `Copy` handle.
    ///
    /// This is a hook: call it in the same order on every render. `create` runs on the first, and
    /// must call no hook. The value is dropped after the component's clean-ups have run.
    ///
    /// The screen and every transition share the value. Keep what a render changes in a
    /// [`RenderCell`].
    pub fn use_hook<T: 'static>(&self, create: impl FnOnce() -> T) -> (Rc<T>, Handle<T>) {
        let known = self.next_hook();
        if let Some(handle) = known.map(Handle::new)
            && let Some(state) = handle.upgrade()
        {
            return (state, handle);
        }
        if cfg!(debug_assertions) && known.is_some_and(|known| known != RawHandle::DEAD) {
            self.0.iter().for_each(|instance| hook_order::report(instance));
        }
        let state = Rc::new(create());
        let raw = if known.is_some() { RawHandle::DEAD } else { self.add_hook(state.clone()) };
        (state, Handle::new(raw))
    }

    fn next_hook(&self) -> Option<RawHandle> {
        let (Some(instance), Some(position)) = (&self.0, running::next_hook()) else {
            return Some(RawHandle::DEAD);
        };
        running::set_next_hook(position + 1);
        instance.hooks.lend(|hooks| hooks.get(position).copied())
    }

    fn add_hook(&self, state: Rc<dyn Any>) -> RawHandle {
        let Some(instance) = &self.0 else { return RawHandle::DEAD };
        let handle = RawHandle::new(state);
        instance.hooks.push(handle);
        handle
    }

    /// Whether the component is in the tree, or in what a transition is preparing.
    pub fn is_mounted(&self) -> bool {
        self.instance().is_some()
    }

    /// Has the component render again, in the current batch or soon. Any transition that has
    /// rendered it does so again too.
    pub fn request_render(&self) {
        if let Some(instance) = self.instance() {
            instance.inbox.request_render(instance);
        }
    }

    /// Queues a change to `state`, to be made before the next render. It is what a setter does.
    ///
    /// Changes to one state are made in the order they were queued. Inside `start_transition` the
    /// change belongs to that transition: so do its writes to a [`RenderCell`], and the renders
    /// and [`after_commit`](Scope::after_commit) work that it asks for.
    pub fn enqueue<T>(&self, state: Handle<T>, change: Box<dyn FnOnce()>) {
        if let Some(instance) = self.instance() {
            instance.inbox.enqueue(instance, state.raw, change);
        }
    }

    /// Runs `work` once, after the next commit's passive effects, even if nothing needs rendering.
    /// In a transition, that is the transition's commit, and the work of a render that is never shown
    /// is dropped. On a server it never runs.
    pub fn after_commit(&self, work: Box<dyn FnOnce()>) {
        if let Some(instance) = self.instance() {
            match instance.inbox.active_background() {
                Some(background) => background.after_commit(instance, work),
                None => instance.inbox.after_commit(work),
            }
        }
    }

    /// Makes `value` the nearest `T` for this component and all inside it. Call it during the
    /// first render: children look once, when they mount.
    pub fn provide<T: 'static>(&self, value: Rc<T>) {
        if let Some(instance) = self.instance() {
            let outer = instance.context.take();
            instance.context.replace(Some(Rc::new(Context { value, outer })));
        }
    }

    /// The nearest `T` that was [provided](Scope::provide). This subscribes to nothing.
    pub fn find<T: 'static>(&self) -> Option<Rc<T>> {
        self.find_where(|value| value.is::<T>())?.downcast().ok()
    }

    /// One copy of the search serves every type.
    #[inline(never)]
    fn find_where(&self, is_wanted: fn(&dyn Any) -> bool) -> Option<Rc<dyn Any>> {
        let nearest = self.0.as_ref()?.context.get();
        std::iter::successors(nearest.as_deref(), |context| context.outer.as_deref())
            .find(|context| is_wanted(&*context.value))
            .map(|context| context.value.clone())
    }

    /// The name of the component's function, for messages.
    pub fn name(&self) -> Option<&'static str> {
        Some(self.0.as_ref()?.props.try_borrow().ok()?.name())
    }

    /// Whether the running code is part of a render.
    pub fn is_rendering() -> bool {
        running::next_hook().is_some()
    }

    /// The component, unless it has unmounted.
    pub(crate) fn instance(&self) -> Option<&Rc<Instance>> {
        self.0.as_ref().filter(|instance| instance.is_mounted())
    }

    fn own_handle(&self) -> RawHandle {
        let Some(instance) = self.instance() else { return RawHandle::DEAD };
        if instance.own_handle.get() == RawHandle::DEAD {
            instance.own_handle.set(RawHandle::new(instance.clone()));
        }
        instance.own_handle.get()
    }
}

impl PartialEq for Scope {
    fn eq(&self, other: &Self) -> bool {
        self.0.as_ref().map(Rc::as_ptr) == other.0.as_ref().map(Rc::as_ptr)
    }
}

impl std::fmt::Debug for Scope {
    fn fmt(&self, formatter: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        formatter.debug_tuple("Scope").field(&self.name()).finish()
    }
}
