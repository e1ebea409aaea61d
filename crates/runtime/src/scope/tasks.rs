//! Runs the futures of one root's components.

use std::any::Any;
use std::cell::{Cell, RefCell};
use std::pin::Pin;
use std::rc::{Rc, Weak};
use std::sync::atomic::{AtomicBool, Ordering::SeqCst};
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};
use std::task::{Context, Wake, Waker};
use std::time::Duration;

use super::background::{SCREEN, TransitionId};
use super::inbox::Inbox;
use super::running::Entered;
use super::timers::Timers;
use super::watchdog::Reason;
use super::{Instance, Scope, sleep_in_root};

/// How long each future waits to start, once its component has been reported as looping. That
/// spares the server that it asks, and lets a test come to rest and see the report.
const LOOP_PAUSE: Duration = Duration::from_millis(100);

type Work = Pin<Box<dyn Future<Output = ()>>>;

pub(crate) trait Executor: Any {
    /// Polls each woken future once.
    fn poll(&self, inbox: &Inbox);

    /// The root has closed.
    fn close(&self);
}

#[derive(Default)]
pub(super) struct Tasks {
    slots: RefCell<Vec<Weak<Running>>>,
    free: RefCell<Vec<usize>>,
    /// Outside the browser, a waker may be used from another thread.
    woken: Arc<Mutex<Woken>>,
    pub timers: Timers,
}

#[derive(Default)]
struct Woken {
    slots: Vec<usize>,
    /// The root is about to poll them, and needs no waking.
    is_expected: bool,
}

struct Running {
    tasks: Rc<Tasks>,
    slot: usize,
    owner: Rc<Instance>,
    waker: Arc<TaskWaker>,
    future: Cell<Option<Work>>,
    /// The transition whose render spawned it, or [`SCREEN`].
    transition: TransitionId,
    /// Why it will be polled next.
    reason: Cell<Reason>,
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

fn start(owner: &Rc<Instance>, mut future: Work) -> Option<Rc<Running>> {
    if owner.restarts.note_start(owner) {
        future = Box::pin(async {
            sleep_in_root(LOOP_PAUSE).await;
            future.await;
        });
    }
    let tasks = Tasks::of(&owner.inbox)?;
    let mut slots = tasks.slots.borrow_mut();
    let slot = tasks.free.borrow_mut().pop().unwrap_or_else(|| {
        slots.push(Weak::new());
        slots.len() - 1
    });
    let root = owner.inbox.waker.clone();
    let running = Rc::new(Running {
        tasks: tasks.clone(),
        slot,
        owner: owner.clone(),
        waker: Arc::new(TaskWaker {
            slot,
            is_raised: false.into(),
            woken: tasks.woken.clone(),
            root,
        }),
        reason: Cell::new(Reason::OwnDoing),
        future: Cell::new(Some(future)),
        transition: owner.inbox.transition.get(),
        is_finished: Cell::new(false),
    });
    *slots.get_mut(slot)? = Rc::downgrade(&running);
    running.waker.wake_by_ref();
    Some(running)
}

impl Tasks {
    pub fn of(inbox: &Inbox) -> Option<Rc<Self>> {
        let tasks = inbox.tasks.get_or_init(|| Rc::new(Self::default())).clone();
        (tasks as Rc<dyn Any>).downcast().ok()
    }
}

impl Executor for Tasks {
    fn poll(&self, inbox: &Inbox) {
        lock(&self.woken).is_expected = true;
        self.timers.wake_expired(&*inbox.host);
        let woken = std::mem::take(&mut *lock(&self.woken));
        for slot in woken.slots {
            let running = self.slots.borrow().get(slot).and_then(Weak::upgrade);
            if let Some(running) = running.filter(|running| running.owner.is_mounted()) {
                running.poll();
            }
        }
    }

    fn close(&self) {
        self.timers.wake_until(f64::INFINITY);
    }
}

impl Running {
    fn poll(&self) {
        // The wake may have been for the slot's last tenant.
        if !self.waker.is_raised.swap(false, SeqCst) {
            return;
        }
        let Some(mut future) = self.future.take() else { return };
        let (owner, watchdog) = (&self.owner, &self.owner.inbox.watchdog);
        watchdog.note_step(owner, self.reason.get());
        let needed_render = owner.needs_render.get();
        let _entered = Entered::outside_render(Some(owner.clone()));
        let waker = self.waker.clone().into();
        owner.inbox.task_transition.set(self.transition);
        let result = future.as_mut().poll(&mut Context::from_waker(&waker));
        owner.inbox.task_transition.set(SCREEN);
        if result.is_pending() {
            self.future.set(Some(future));
            let has_woken_itself = self.waker.is_raised.load(SeqCst);
            self.reason.set(if has_woken_itself { Reason::OwnDoing } else { Reason::Awaited });
        } else {
            self.is_finished.set(true);
            if self.transition != SCREEN || (!needed_render && owner.needs_render.get()) {
                watchdog.note_answer(owner);
            }
        }
    }
}

impl Drop for Running {
    fn drop(&mut self) {
        self.tasks.free.borrow_mut().push(self.slot);
    }
}

struct TaskWaker {
    slot: usize,
    /// However often a future is woken, it is polled once.
    is_raised: AtomicBool,
    woken: Arc<Mutex<Woken>>,
    root: Waker,
}

impl Wake for TaskWaker {
    fn wake(self: Arc<Self>) {
        if self.is_raised.swap(true, SeqCst) {
            return;
        }
        let mut woken = lock(&self.woken);
        woken.slots.push(self.slot);
        if !woken.is_expected {
            drop(woken);
            self.root.wake_by_ref();
        }
    }
}

fn lock(woken: &Mutex<Woken>) -> MutexGuard<'_, Woken> {
    woken.lock().unwrap_or_else(PoisonError::into_inner)
}
