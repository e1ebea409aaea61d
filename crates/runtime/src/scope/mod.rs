//! The parts for a hook that other hooks cannot express, such as one that suspends.
//!
//! | to | call on [`Scope::current`] |
//! |---|---|
//! | keep any state, and have it shown | [`use_hook`](Scope::use_hook), [`request_render`](Scope::request_render) |
//! | wait for a future | [`spawn`](Scope::spawn), [`suspend`](Scope::suspend) |
//! | share a service that never changes | [`provide`](Scope::provide), [`find`](Scope::find) |
//! | hand data from a server to the browser | [`carry`](Scope::carry), [`carried`](Scope::carried) |

pub(crate) mod blame;
pub(crate) mod effect;
mod handle;
mod hook_order;
mod instance;
pub(crate) mod interrupt;
mod outside;
pub(crate) mod page;

use std::any::Any;
use std::cell::Cell;
use std::rc::Rc;

pub(crate) use blame::blaming;
pub(crate) use effect::{EffectSlot, Timing};
pub use handle::Handle;
pub(crate) use handle::RawHandle;
pub(crate) use instance::{Instance, Outcome};
pub use interrupt::Suspended;
pub(crate) use outside::Check;

use crate::Element;
pub use crate::scheduler::Task;
use crate::usage;
use crate::value::append_integer;
use instance::Context;

thread_local! {
    /// Whose code is running. For a handler, a reducer or an effect, it is the root's own instance.
    static CURRENT: Cell<Option<Rc<Instance>>> = const { Cell::new(None) };
    /// The position of the next hook call, while a component is rendering.
    static NEXT_HOOK: Cell<Option<usize>> = const { Cell::new(None) };
}

/// One mounted component.
///
/// Outside any component a scope is *detached*: its hooks start afresh on each call, and its
/// other methods do nothing, as they do after unmount.
#[derive(Clone)]
pub struct Scope(pub(crate) Option<Rc<Instance>>);

impl Scope {
    /// The component that is rendering, or whose future or [`Callback`](crate::Callback) is running.
    pub fn current() -> Self {
        Self(at_work().filter(|instance| instance.depth > 0))
    }

    /// Keeps a value for as long as the component is mounted, and returns it with a `Copy` handle.
    ///
    /// This is a hook: call it in the same order on every render. `create` runs on the first, and
    /// must call no hook. The value is dropped after the component's clean-ups have run.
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
        let (Some(instance), Some(position)) = (&self.0, NEXT_HOOK.get()) else {
            return Some(RawHandle::DEAD);
        };
        NEXT_HOOK.set(Some(position + 1));
        instance.hooks.lend(|hooks| hooks.get(position).copied())
    }

    fn add_hook(&self, state: Rc<dyn Any>) -> RawHandle {
        let Some(instance) = &self.0 else { return RawHandle::DEAD };
        let handle = RawHandle::new(state);
        instance.hooks.push(handle);
        handle
    }

    /// A hook that gives a place for one effect and its clean-up.
    #[doc(hidden)]
    pub fn use_effect_slot(&self, timing: Timing) -> Rc<EffectSlot> {
        usage::effects::note();
        let mut is_new = false;
        let (slot, _) = self.use_hook(|| {
            is_new = true;
            EffectSlot::new(timing)
        });
        if is_new && let Some(instance) = &self.0 {
            instance.effects.push(slot.clone());
        }
        slot
    }

    /// Whether the component is in the tree.
    pub fn is_mounted(&self) -> bool {
        self.instance().is_some()
    }

    /// Has the component render again, in the current batch or soon.
    pub fn request_render(&self) {
        if let Some(instance) = self.instance() {
            instance.scheduler.request_render(instance);
        }
    }

    /// Queues a change to `state`, to be made before the next render.
    ///
    /// Changes to one state are made in the order they were queued. Inside
    /// [`start_transition`](crate::start_transition) the change waits until after the next paint.
    #[doc(hidden)]
    pub fn enqueue<T>(&self, state: Handle<T>, change: Box<dyn FnOnce()>) {
        if let Some(instance) = self.instance() {
            instance.scheduler.enqueue(instance, state.raw, change);
        }
    }

    /// Runs `work` once, after the next commit's passive effects, even if nothing needs rendering.
    #[doc(hidden)]
    pub fn after_commit(&self, work: Box<dyn FnOnce()>) {
        if let Some(instance) = self.instance().filter(|it| !it.scheduler.is_server()) {
            instance.scheduler.after_commit(work);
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

    fn find_where(&self, is_wanted: fn(&dyn Any) -> bool) -> Option<Rc<dyn Any>> {
        let nearest = self.0.as_ref()?.context.borrow();
        std::iter::successors(nearest.as_deref(), |context| context.outer.as_deref())
            .find(|context| is_wanted(&*context.value))
            .map(|context| context.value.clone())
    }

    /// Text that no other call on this page returns, and that is valid as an `id` and in CSS.
    pub fn unique_id(&self) -> String {
        if usage::pages::is_used()
            && let Some(id) = self.page_id()
        {
            return id;
        }
        let mut id = String::from("hence");
        for number in self.0.iter().flat_map(|instance| instance.scheduler.next_id()) {
            id.push('-');
            append_integer(&mut id, false, number.into());
        }
        id
    }

    /// The name of the component's function.
    #[doc(hidden)]
    pub fn name(&self) -> Option<&'static str> {
        Some(self.0.as_ref()?.props.try_borrow().ok()?.name())
    }

    pub(crate) fn of(instance: Option<Rc<Instance>>) -> Self {
        Self(instance)
    }

    /// The component, unless it has unmounted.
    pub(crate) fn instance(&self) -> Option<&Rc<Instance>> {
        self.0.as_ref().filter(|instance| instance.is_mounted())
    }

    /// Whether the running code is part of a render.
    #[doc(hidden)]
    pub fn is_rendering() -> bool {
        NEXT_HOOK.get().is_some()
    }

    pub(crate) fn own_handle(&self) -> RawHandle {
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

fn at_work() -> Option<Rc<Instance>> {
    let current = swap_current(None);
    swap_current(current.clone());
    current
}

fn swap_current(instance: Option<Rc<Instance>>) -> Option<Rc<Instance>> {
    CURRENT.try_with(|current| current.replace(instance)).ok()?
}

/// Makes a component current until it is dropped, also by a panic that unwinds.
pub(crate) struct Entered(Option<Rc<Instance>>, Option<usize>);

impl Entered {
    /// Code that runs on the component's behalf, but may not use its hooks.
    pub fn outside_render(instance: Option<Rc<Instance>>) -> Self {
        Self(swap_current(instance), NEXT_HOOK.replace(None))
    }
}

impl Drop for Entered {
    fn drop(&mut self) {
        swap_current(self.0.take());
        NEXT_HOOK.set(self.1);
    }
}

/// Calls the component's function.
pub(crate) fn render(instance: &Rc<Instance>) -> Element {
    let _entered = Entered::outside_render(Some(instance.clone()));
    NEXT_HOOK.set(Some(0));
    instance.needs_render.set(false);
    instance.restarts.note_render();
    if crate::usage::checks::is_used() {
        instance.checks.take();
    }
    let expected = cfg!(debug_assertions).then(|| hook_order::expected_count(instance)).flatten();
    instance.outcome.set(Outcome::Rendered);
    let output = instance.props().render();
    if expected.is_some() && expected != NEXT_HOOK.get() && !instance.is_interrupted() {
        hook_order::report(instance);
    }
    output
}
