//! Runs the futures of one root's components.

use std::any::Any;
use std::cell::{Cell, RefCell};
use std::pin::Pin;
use std::rc::{Rc, Weak};
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};
use std::task::{Context, Wake, Waker};

use super::Scheduler;
use super::timers::Timers;
use crate::scope::{Entered, Instance, Scope};
use crate::usage;

pub(super) trait Executor: Any {
    /// Polls each woken future once.
    fn poll(&self, scheduler: &Scheduler);
}

#[derive(Default)]
pub(super) struct Tasks {
    slots: RefCell<Vec<Weak<Running>>>,
    free: RefCell<Vec<usize>>,
    /// Slots to poll. Outside the browser, a waker may be used from another thread.
    woken: Arc<Mutex<Vec<usize>>>,
    pub timers: Timers,
}

struct Running {
    tasks: Rc<Tasks>,
    slot: usize,
    owner: Rc<Instance>,
    waker: Waker,
    future: Cell<Option<Pin<Box<dyn Future<Output = ()>>>>>,
    is_finished: Cell<bool>,
}

/// A future that a component [spawned](Scope::spawn). Dropping this drops the future.
#[must_use = "dropping a task cancels it"]
pub struct Task(Option<Rc<Running>>);

impl Task {
    /// Whether the future has completed, or never started because its component was gone.
    pub fn is_finished(&self) -> bool {
        self.0.as_ref().is_none_or(|running| running.is_finished.get())
    }
}

impl std::fmt::Debug for Task {
    fn fmt(&self, formatter: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        formatter.write_str("Task")
    }
}

impl Scope {
    /// Starts `future` soon. It is not polled after the component unmounts; keep the task in a
    /// hook's state and it is dropped then too. While it is polled, this scope is current.
    pub fn spawn(&self, future: impl Future<Output = ()> + 'static) -> Task {
        Task(self.instance().and_then(|owner| start(owner, Box::pin(future))))
    }
}

fn start(owner: &Rc<Instance>, future: Pin<Box<dyn Future<Output = ()>>>) -> Option<Rc<Running>> {
    let tasks = Tasks::of(&owner.scheduler)?;
    let mut slots = tasks.slots.borrow_mut();
    let slot = tasks.free.borrow_mut().pop().unwrap_or_else(|| {
        slots.push(Weak::new());
        slots.len() - 1
    });
    let root = owner.scheduler.waker.clone();
    let running = Rc::new(Running {
        tasks: tasks.clone(),
        slot,
        owner: owner.clone(),
        waker: Arc::new(Alarm { slot, woken: tasks.woken.clone(), root }).into(),
        future: Cell::new(Some(future)),
        is_finished: Cell::new(false),
    });
    *slots.get_mut(slot)? = Rc::downgrade(&running);
    running.waker.wake_by_ref();
    Some(running)
}

impl Tasks {
    pub fn of(scheduler: &Scheduler) -> Option<Rc<Self>> {
        usage::tasks::note();
        let tasks = scheduler.tasks.get_or_init(|| Rc::new(Self::default())).clone();
        (tasks as Rc<dyn Any>).downcast().ok()
    }
}

impl Executor for Tasks {
    fn poll(&self, scheduler: &Scheduler) {
        self.timers.wake_expired(&*scheduler.host);
        let woken = std::mem::take(&mut *lock(&self.woken));
        for slot in woken {
            let running = self.slots.borrow().get(slot).and_then(Weak::upgrade);
            if let Some(running) = running.filter(|running| running.owner.is_mounted()) {
                running.poll();
            }
        }
    }
}

impl Running {
    fn poll(&self) {
        let Some(mut future) = self.future.take() else { return };
        let _entered = Entered::outside_render(Some(self.owner.clone()));
        if future.as_mut().poll(&mut Context::from_waker(&self.waker)).is_pending() {
            self.future.set(Some(future));
        } else {
            self.is_finished.set(true);
        }
    }
}

impl Drop for Running {
    fn drop(&mut self) {
        self.tasks.free.borrow_mut().push(self.slot);
    }
}

struct Alarm {
    slot: usize,
    woken: Arc<Mutex<Vec<usize>>>,
    root: Waker,
}

impl Wake for Alarm {
    fn wake(self: Arc<Self>) {
        lock(&self.woken).push(self.slot);
        self.root.wake_by_ref();
    }
}

fn lock(woken: &Mutex<Vec<usize>>) -> MutexGuard<'_, Vec<usize>> {
    woken.lock().unwrap_or_else(PoisonError::into_inner)
}
