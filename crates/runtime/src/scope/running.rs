//! Which component's code is running, and the call of a component's function.

use std::cell::Cell;
use std::rc::Rc;

use super::hook_order;
use super::instance::{Instance, Outcome};
use crate::rc_cell::RcCell;
use crate::view::{Component, Element};

thread_local! {
    /// For a handler, a reducer or an effect, it is the root's own instance.
    static CURRENT: RcCell<Instance> = const { RcCell::new(None) };
    static NEXT_HOOK: Cell<Option<usize>> = const { Cell::new(None) };
}

/// Whose code is running.
pub(crate) fn instance() -> Option<Rc<Instance>> {
    CURRENT.try_with(RcCell::get).ok()?
}

/// The position of the next hook call, while a component is rendering.
pub(crate) fn next_hook() -> Option<usize> {
    NEXT_HOOK.get()
}

pub(super) fn set_next_hook(position: usize) {
    NEXT_HOOK.set(Some(position));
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

/// Renders a component for the screen.
pub(crate) fn render(instance: &Rc<Instance>) -> Element {
    begin_render(instance);
    call(instance, &*instance.props())
}

/// Notes that the screen is about to get new output from `instance`.
#[inline(always)]
pub(crate) fn begin_render(instance: &Rc<Instance>) {
    instance.needs_render.set(false);
    instance.checks.clear();
    if let Some(background) = instance.inbox.background() {
        background.invalidate_drafts(instance);
    }
}

/// Calls the component's function with these props.
#[inline(always)]
pub(crate) fn call(instance: &Rc<Instance>, props: &dyn Component) -> Element {
    let _entered = Entered::outside_render(Some(instance.clone()));
    set_next_hook(0);
    instance.restarts.note_render();
    let expected = cfg!(debug_assertions).then(|| hook_order::expected_count(instance)).flatten();
    instance.outcome.set(Outcome::Rendered);
    let output = props.render();
    if expected.is_some() && expected != next_hook() && !instance.is_interrupted() {
        hook_order::report(instance);
    }
    output
}
