//! What several of these tests need.

use std::cell::{Cell, OnceCell, RefCell};
use std::future::poll_fn;
use std::rc::Rc;
use std::task::{Poll, Waker};
use std::time::Duration;

use hence::Element;
use hence::host::Change;
use hence::scope::{Scope, Suspended};
use hence_testing::{Screen, Setup, settle};

thread_local! {
    static LOG: RefCell<Vec<String>> = const { RefCell::new(Vec::new()) };
}

pub fn log(entry: impl ToString) {
    // A request that is still in flight is dropped when the thread ends.
    let Ok(()) = LOG.try_with(|log| log.borrow_mut().push(entry.to_string())) else { return };
    hence_testing::before_next_test(|| drop(LOG.take()));
}

/// What was logged since the last call, once all work is done.
pub fn logged() -> Vec<String> {
    settle();
    LOG.take()
}

pub const NOTHING: [&str; 0] = [];

/// Calls a closure when it is dropped.
pub struct OnDrop<F: FnMut()>(pub F);

impl<F: FnMut()> Drop for OnDrop<F> {
    fn drop(&mut self) {
        (self.0)();
    }
}

/// A result that the test hands to a future when it likes.
#[derive(Clone, Default)]
pub struct Reply(Rc<RefCell<(Option<i32>, Option<Waker>)>>);

impl Reply {
    pub fn send(&self, value: i32) {
        self.0.borrow_mut().0 = Some(value);
        self.0.borrow_mut().1.take().into_iter().for_each(Waker::wake);
    }

    pub async fn receive(self) -> i32 {
        poll_fn(|context| {
            self.0.borrow_mut().1 = Some(context.waker().clone());
            self.0.borrow().0.map_or(Poll::Pending, Poll::Ready)
        })
        .await
    }

    /// Whether a future that waits for it still exists.
    pub fn is_awaited(&self) -> bool {
        Rc::strong_count(&self.0) > 1
    }
}

/// A screen that records the operations of each `Host::apply`.
pub struct Recorded {
    pub screen: Screen,
    updates: Rc<RefCell<Vec<Vec<String>>>>,
}

impl Recorded {
    /// The first render is not recorded.
    pub fn new(element: Element) -> Self {
        let updates = Rc::new(RefCell::new(Vec::new()));
        let record = updates.clone();
        let setup = Setup::new().on_apply(move |changes| {
            record.borrow_mut().push(changes.decode().map(describe).collect());
        });
        let screen = setup.render(element);
        updates.take();
        Self { screen, updates }
    }

    /// The updates since the last call.
    pub fn updates(&self) -> Vec<Vec<String>> {
        settle();
        self.updates.take()
    }

    /// The operations that showing `element` takes, which must come in one update.
    pub fn show(&self, element: Element) -> Vec<String> {
        self.screen.rerender(element);
        let updates = self.updates();
        assert!(updates.len() <= 1, "{updates:?}");
        updates.concat()
    }
}

fn describe(change: Change<'_>) -> String {
    match change {
        Change::Create { .. } => "create".into(),
        Change::CreateText { text, .. } => format!("create {text:?}"),
        Change::Set { value, .. } | Change::SetText { text: value, .. } => format!("set {value:?}"),
        Change::Spread { name, value, .. } => format!("spread {name} {value:?}"),
        Change::Move { .. } => "move".into(),
        Change::Remove { blocks } => format!("remove {}", blocks.len()),
        Change::Forget { .. } => "forget".into(),
        Change::Container { .. } => "container".into(),
        Change::SetHidden { is_hidden, .. } => if is_hidden { "hide" } else { "show" }.into(),
        other => format!("{other:?}"),
    }
}

/// SplitMix64.
pub struct Random(pub u64);

impl Random {
    pub fn below(&mut self, limit: usize) -> usize {
        self.0 = self.0.wrapping_add(0x9e37_79b9_7f4a_7c15);
        let mixed = (self.0 ^ (self.0 >> 30)).wrapping_mul(0xbf58_476d_1ce4_e5b9);
        let mixed = (mixed ^ (mixed >> 27)).wrapping_mul(0x94d0_49bb_1331_11eb);
        ((mixed ^ (mixed >> 31)) % limit as u64) as usize
    }

    pub fn one_in(&mut self, odds: usize) -> bool {
        self.below(odds) == 0
    }

    pub fn shuffle<T>(&mut self, items: &mut [T]) {
        for index in 1..items.len() {
            items.swap(index, self.below(index + 1));
        }
    }
}

/// Suspends until the future that `load` makes of `key` is done, as the manual's example does.
#[hence::hook]
pub fn use_loaded<F>(key: i32, load: impl FnOnce(i32) -> F) -> Result<i32, Suspended>
where
    F: Future<Output = i32> + 'static,
{
    let scope = Scope::current();
    let loading = hence::use_memo(key, |&key| {
        let result = Rc::new(OnceCell::new());
        let (future, slot, owner) = (load(key), result.clone(), scope.clone());
        let task = scope.spawn(async move {
            if slot.set(future.await).is_ok() {
                owner.request_render();
            }
        });
        (result, task)
    });
    loading.0.get().copied().ok_or_else(|| scope.suspend())
}

/// Shows `page{id}` after `id` seconds, and logs each request that starts or is dropped unanswered.
#[hence::component]
pub fn Page(id: i32) -> hence::Result {
    let loaded = use_loaded(id, |id| {
        log(format!("request {id}"));
        let is_answered = Rc::new(Cell::new(false));
        let answered = is_answered.clone();
        let abort = OnDrop(move || _ = (!answered.get()).then(|| log(format!("abort {id}"))));
        async move {
            let _abort = abort;
            hence::sleep(Duration::from_secs(id as u64)).await;
            is_answered.set(true);
            id
        }
    })?;
    Ok(format!("page{loaded}").into())
}
