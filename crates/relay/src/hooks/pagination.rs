//! [`use_pagination_fragment`].

use std::cell::{Cell, RefCell};
use std::rc::Rc;

use hence_runtime::scope::{Handle, Scope, Task};

use super::refetch::{Refetching, use_refetching};
use crate::artifact::{Reader, Refetch};
use crate::definition::Paginated;
use crate::reference::Pointer;
use crate::store::Watcher;
use crate::{FetchPolicy, FragmentRef, Refetcher, RelayError, Value};

const BACKWARD: usize = 0;
const FORWARD: usize = 1;

/// Like [`use_fragment`](crate::use_fragment), for a fragment with `@refetchable` and a
/// `@connection`. Also gives the state of its pages, and the means to load more.
pub fn use_pagination_fragment<F: Paginated>(
    reference: &FragmentRef<F>,
) -> Result<(F::Data, Pages<F>), RelayError> {
    let (pager, handle, refetching, watcher) = use_pager(&reference.0, F::READER, F::REFETCH)?;
    // In a transition to other pages, what is on its way belongs to those on screen.
    let is_shown = pager.shown.borrow().as_ref() == Some(&watcher.pointer);
    let pages = Pages {
        has_next: pager.cursor(FORWARD).is_some(),
        has_previous: pager.cursor(BACKWARD).is_some(),
        is_loading_next: is_shown && pager.is_loading[FORWARD].get(),
        is_loading_previous: is_shown && pager.is_loading[BACKWARD].get(),
        has_error: is_shown && pager.error.borrow().is_some(),
        handle,
        refetcher: Refetcher::new(refetching),
    };
    Ok((watcher.get()?, pages))
}

/// From [`use_pagination_fragment`]. It is `Copy`, and does nothing after unmount.
#[non_exhaustive]
pub struct Pages<F> {
    /// Whether [`Pages::load_next`] has more to load.
    pub has_next: bool,
    /// Whether [`Pages::load_previous`] has more to load.
    pub has_previous: bool,
    /// Whether the next page is on its way.
    pub is_loading_next: bool,
    /// Whether the previous page is on its way.
    pub is_loading_previous: bool,
    has_error: bool,
    handle: Handle<Pager>,
    refetcher: Refetcher<F>,
}

super::handle_traits!(
    Pages,
    handle,
    has_next,
    has_previous,
    is_loading_next,
    is_loading_previous,
    has_error
);

impl<F: Paginated> Pages<F> {
    /// Adds up to `count` items at the end, unless there are none or they are on their way.
    pub fn load_next(self, count: u32) {
        load(self.handle, FORWARD, count);
    }

    /// Adds up to `count` items at the start, unless there are none or they are on their way.
    pub fn load_previous(self, count: u32) {
        load(self.handle, BACKWARD, count);
    }

    /// Why the last page failed, until another is asked for. The items from before stay.
    pub fn error(self) -> Option<RelayError> {
        self.handle.upgrade()?.error.borrow().clone()
    }

    /// Starts again with these variables changed, as [`Refetcher::refetch`] does.
    pub fn refetch(self, variables: F::Variables) {
        self.refetch_with(variables, FetchPolicy::default());
    }

    /// Like [`Pages::refetch`], with a choice of policy.
    pub fn refetch_with(self, variables: F::Variables, policy: FetchPolicy) {
        if let Some(pager) = self.handle.upgrade() {
            pager.cancel();
            pager.refetching.view.scope.request_render();
        }
        self.refetcher.refetch_with(variables, policy);
    }
}

struct Pager {
    refetching: Rc<Refetching>,
    /// What the pages on their way belong to.
    shown: RefCell<Option<Rc<Pointer>>>,
    tasks: [Cell<Option<Task>>; 2],
    is_loading: [Cell<bool>; 2],
    error: RefCell<Option<RelayError>>,
}

type Paging = (Rc<Pager>, Handle<Pager>, Handle<Refetching>, Rc<Watcher>);

fn use_pager(
    source: &Rc<Pointer>,
    reader: &'static Reader,
    refetch: &'static Refetch,
) -> Result<Paging, RelayError> {
    let (refetching, refetching_handle, watcher) = use_refetching(source, reader, refetch);
    let (shown, tasks, is_loading, error) = Default::default();
    let (pager, handle) =
        Scope::current().use_hook(|| Pager { refetching, shown, tasks, is_loading, error });
    let pointer = watcher.as_ref().ok().map(|watcher| watcher.pointer.clone());
    let committed = pager.clone();
    Scope::current().on_commit(move || {
        if committed.shown.replace(pointer.clone()) != pointer {
            committed.cancel();
        }
    });
    Ok((pager, handle, refetching_handle, watcher?))
}

impl Pager {
    fn cancel(&self) {
        self.tasks.iter().for_each(|task| task.set(None));
        self.is_loading.iter().for_each(|flag| flag.set(false));
        self.error.take();
    }

    fn cursor(&self, end: usize) -> Option<Value> {
        let Refetch { backward, forward, .. } = self.refetching.refetch;
        [backward, forward][end].as_ref()?;
        self.refetching.view.watcher(0)?.page_info()[end].take()
    }
}

fn load(handle: Handle<Pager>, end: usize, count: u32) -> Option<()> {
    let pager = handle.upgrade().filter(|pager| !pager.is_loading[end].get())?;
    let Refetching { view, refetch, .. } = &*pager.refetching;
    if pager.refetching.is_refetching() {
        return None;
    }
    let (cursor, ends) = (pager.cursor(end)?, [&refetch.backward, &refetch.forward]);
    let (this, other) = (ends[end].as_ref()?, ends[1 - end].as_ref());
    let owner = pager.refetching.owner(&view.watcher(0)?.pointer, &|name| {
        if name == this.count {
            Some(Value::Int(count.into()))
        } else if name == this.cursor {
            Some(cursor.clone())
        } else {
            other.filter(|other| name == other.count || name == other.cursor).map(|_| Value::Null)
        }
    })?;
    let wait = owner.environment().ok()?.send(&owner, false).wait();
    pager.tasks[end].set(Some(view.scope.spawn(async move {
        let error = wait.await.map_or_else(Some, |errors| errors.map(RelayError::Partial));
        if let Some(pager) = handle.upgrade() {
            pager.is_loading[end].set(false);
            if error.is_some() {
                pager.error.replace(error);
            }
            pager.refetching.view.scope.request_render();
        }
    })));
    pager.is_loading[end].set(true);
    pager.error.take();
    view.scope.request_render();
    Some(())
}
