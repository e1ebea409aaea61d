//! The runtime's [`Host`] for a browser, and the one way back in from JavaScript.

use std::any::Any;
use std::cell::Cell;
use std::mem::ManuallyDrop;
use std::rc::Rc;
use std::sync::Arc;
use std::task::{Wake, Waker};

use hence_runtime::event::Event;
use hence_runtime::host::{Changes, EventSource, Host, Severity, uses_transitions};
use hence_runtime::root::{Delivery, Root};
use hence_runtime::scope::Scope;
use wasm_bindgen::prelude::*;

use crate::{failure, js};

thread_local! {
    /// By number, the open roots. This keeps a root alive when the app drops its handle.
    static ROOTS: ManuallyDrop<Cell<Vec<Option<Root>>>> = const { ManuallyDrop::new(Cell::new(Vec::new())) };
}

fn with_roots<R>(access: impl FnOnce(&mut Vec<Option<Root>>) -> R) -> R {
    let mut roots = ROOTS.try_with(|cell| cell.take()).unwrap_or_default();
    let result = access(&mut roots);
    _ = ROOTS.try_with(|cell| std::mem::forget(cell.replace(roots)));
    result
}

/// Opens a root in `target`, a selector or a node. Returns its number too, or why `js/root.js`
/// refused.
pub fn open(target: &JsValue) -> Result<(i32, Root), i32> {
    open_with(target, Root::new)
}

/// Opens the root that `make_root` makes of the browser's host and a number that is unique on the
/// page. `hence-testing` puts a host of its own in front.
pub fn open_with(
    target: &JsValue,
    make_root: impl FnOnce(Rc<dyn Host>, u32) -> Root,
) -> Result<(i32, Root), i32> {
    // A test runner goes on to the next test after a panic.
    hence_runtime::scope::set_halted(false);
    // Two modules that are built into one folder share the JavaScript, so it gives the numbers.
    let number = js::free_number();
    with_roots(|roots| {
        if roots.is_empty() {
            failure::report_panics();
        }
        while roots.len() <= number as usize {
            roots.push(None);
        }
    });
    // A function pointer is an index into the module's table. `Closure` would add a kilobyte.
    let entry = enter as extern "C" fn(usize, u32, u32, u32, u32) -> bool as usize;
    let on_page = js::open(number, target, &wasm_bindgen::function_table(), entry as i32);
    let on_page = u32::try_from(on_page).map_err(|_| on_page)?;
    let root = make_root(Rc::new(Browser(number)), on_page);
    set_root(number, Some(root.clone()));
    Ok((number, root))
}

/// Renders what is queued in the root of `scope` and runs its effects, as the end of an event does.
/// It is for a handler that JavaScript calls by another way. Outside a browser it does nothing.
pub fn finish_event(scope: &Scope) {
    let number = scope.host().and_then(root_number);
    if let Some(root) = number.and_then(|number| root_at(number as usize)) {
        root.finish_event();
    }
}

fn root_at(number: usize) -> Option<Root> {
    with_roots(|roots| roots.get(number)?.clone())
}

fn set_root(number: i32, root: Option<Root>) -> Option<Root> {
    with_roots(|roots| std::mem::replace(roots.get_mut(number as usize)?, root))
}

// Why JavaScript calls `enter`. `js/codes.js` has the same names.
const FLUSH: u32 = 0;
const PAINTED: u32 = 1;
const CALL_HANDLER: u32 = 2;
const FINISH_EVENT: u32 = 3;
const RESUME: u32 = 4;

/// Returns `false` for a handler that must wait until the tree is no longer being changed.
extern "C" fn enter(number: usize, reason: u32, block: u32, hole: u32, entry: u32) -> bool {
    let Some(root) = root_at(number) else { return true };
    match reason {
        FLUSH => root.flush(),
        PAINTED => root.painted(),
        CALL_HANDLER => {
            let event = Event::new(Rc::new(DomEvent(js::current_event())));
            return root.call_handler(block, hole, entry, event) == Delivery::Done;
        }
        FINISH_EVENT => root.finish_event(),
        RESUME => root.resume(),
        _ => debug_assert!(false, "JavaScript gave the unknown reason {reason}"),
    }
    true
}

/// The host of the root with this number.
pub struct Browser(pub i32);

/// The number of the root, if `host` is a browser's or stands in front of one.
pub fn root_number(host: &dyn Host) -> Option<i32> {
    let Browser(root) = (host.inner().unwrap_or(host) as &dyn Any).downcast_ref()?;
    Some(*root)
}

impl Host for Browser {
    fn apply(&self, changes: &Changes) {
        for object in changes.objects() {
            match object.downcast_ref::<f64>() {
                Some(&number) => js::stash_number(number),
                None => js::stash(object.downcast_ref().unwrap_or(&JsValue::UNDEFINED)),
            }
        }
        js::apply(self.0, changes.words(), changes.text());
    }

    fn invoke(&self, block: u32, hole: u32, method: &str) {
        js::invoke(&js::element_at(self.0, block as i32, hole as i32), method);
    }

    fn waker(&self) -> Waker {
        Arc::new(Browser(self.0)).into()
    }

    fn after_paint(&self) {
        js::after_paint(self.0);
    }

    fn after_input(&self) {
        js::after_input(self.0);
    }

    fn has_input(&self) -> bool {
        uses_transitions() && js::has_input()
    }

    fn now(&self) -> f64 {
        js::now()
    }

    fn wake_at(&self, time: Option<f64>) {
        js::wake_at(self.0, time.unwrap_or(-1.0));
    }

    fn report(&self, severity: Severity, message: &str) {
        js::report(self.0, severity as i32, message);
        if severity == Severity::Fatal {
            js::show_overlay(message);
        }
    }

    fn close(&self) {
        // The page hears of a failure from `close`, and may mount again: free the number first.
        let _root = set_root(self.0, None);
        js::close(self.0);
    }
}

impl Wake for Browser {
    fn wake(self: Arc<Self>) {
        js::wake(self.0);
    }
}

pub struct DomEvent(pub JsValue);

impl EventSource for DomEvent {
    fn text(&self, field: &str) -> Vec<u8> {
        let mut text = vec![0; js::read_text(&self.0, field, &mut [])];
        js::read_text(&self.0, field, &mut text);
        text
    }

    fn number(&self, field: &str) -> f64 {
        js::read_number(&self.0, field)
    }

    fn call(&self, method: &str) {
        js::invoke(&self.0, method);
    }
}
