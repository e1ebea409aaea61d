//! [`use_refetchable_fragment`].

use std::cell::{Cell, RefCell};
use std::marker::PhantomData;
use std::rc::{Rc, Weak};

use hence_hooks::{SetState, use_state};
use hence_runtime::scope::{Handle, RenderCell, Scope};

use super::view::View;
use crate::artifact::{Data, Encode, Reader, Refetch};
use crate::definition::Refetchable;
use crate::owner::Owner;
use crate::query::Load;
use crate::reference::Pointer;
use crate::store::{Snapshot, Variables, Watcher};
use crate::{FetchPolicy, FragmentRef, RelayError, Value};

/// Like [`use_fragment`](crate::use_fragment), for a fragment with `@refetchable`. Also gives a
/// handle that fetches it again with other variables.
pub fn use_refetchable_fragment<F: Refetchable>(
    reference: &FragmentRef<F>,
) -> Result<(F::Data, Refetcher<F>), RelayError> {
    let (_, handle, watcher) = use_refetching(&reference.0, F::READER, F::REFETCH);
    Ok((watcher?.get()?, Refetcher::new(handle)))
}

/// Fetches a fragment again. It is `Copy`, and does nothing after unmount.
pub struct Refetcher<F> {
    pub(super) handle: Handle<Refetching>,
    fragment: PhantomData<fn() -> F>,
}

super::handle_traits!(Refetcher, handle);

impl<F: Refetchable> Refetcher<F> {
    pub(super) fn new(handle: Handle<Refetching>) -> Self {
        Self { handle, fragment: PhantomData }
    }

    /// Shows the fragment with these variables changed, from the store if it has the data.
    ///
    /// The component suspends meanwhile. Call this in a transition to keep the old content up.
    pub fn refetch(self, variables: F::Variables) {
        self.refetch_with(variables, FetchPolicy::default());
    }

    /// Like [`Refetcher::refetch`], with a choice of policy.
    pub fn refetch_with(self, variables: F::Variables, policy: FetchPolicy) {
        if let Some(refetching) = self.handle.upgrade() {
            refetching.refetch(&variables.encode(), policy);
        }
    }
}

/// A refetch, and the number of the parent's reference that it stands in for.
type Requested = Option<(u32, Rc<Load>)>;

#[derive(Clone)]
struct Latest {
    source: u32,
    variables: Value,
    load: Weak<Load>,
}

pub(super) struct Refetching {
    pub view: View,
    reader: &'static Reader,
    pub refetch: &'static Refetch,
    /// The parent's reference, and a number that no other has had.
    source: Rc<RenderCell<(u32, Rc<Pointer>)>>,
    sources: Cell<u32>,
    /// The last refetch, which may not be shown yet.
    latest: RefCell<Option<Latest>>,
    set_requested: SetState<Requested>,
}

pub(super) fn use_refetching(
    source: &Rc<Pointer>,
    reader: &'static Reader,
    refetch: &'static Refetch,
) -> (Rc<Refetching>, Handle<Refetching>, Result<Rc<Watcher>, RelayError>) {
    let scope = Scope::current();
    // State, so that a refetch can be part of a transition.
    let (requested, set_requested) = use_state(|| None);
    let (refetching, handle) = scope.use_hook(|| Refetching {
        view: View::new(&scope),
        reader,
        refetch,
        source: Rc::new(RenderCell::new(&scope, (0, source.clone()))),
        sources: Cell::new(0),
        latest: RefCell::default(),
        set_requested,
    });
    let watcher = refetching.show(source, requested);
    (refetching, handle, watcher)
}

impl Refetching {
    fn show(&self, source: &Rc<Pointer>, requested: Requested) -> Result<Rc<Watcher>, RelayError> {
        let known = self.source.reuse(|(number, known)| (known == source).then_some(*number));
        let number = known.unwrap_or_else(|| {
            self.sources.update(|count| count.wrapping_add(1));
            self.source.set((self.sources.get(), source.clone()));
            self.sources.get()
        });
        let Some((_, load)) = requested.filter(|requested| requested.0 == number) else {
            self.view.follow(None, false);
            return self.view.watch(0, source, self.reader);
        };
        self.view.wait_for(&load)?;
        let shown = self.view.watcher(0).filter(|it| Rc::ptr_eq(&it.pointer.owner, &load.owner));
        let pointer = spread_of(&load.owner).or_else(|| Some(shown?.pointer.clone()));
        self.view.watch(0, &pointer.ok_or(RelayError::missing(self.reader.name))?, self.reader)
    }

    fn refetch(&self, changes: &Value, policy: FetchPolicy) -> Option<()> {
        let (number, source) = self.source.get();
        let latest = self.latest().map(|latest| latest.variables).unwrap_or_default();
        let owner = self.owner(&source, &|name| changes.get(name).or(latest.get(name)).cloned())?;
        let variables = owner.variables.clone();
        let load = Rc::new(owner.environment().ok()?.load(owner, policy));
        self.latest.replace(Some(Latest { source: number, variables, load: Rc::downgrade(&load) }));
        self.set_requested.replace(Some((number, load)));
        Some(())
    }

    /// The last refetch since the parent gave the reference that is on screen.
    fn latest(&self) -> Option<Latest> {
        self.latest.borrow().clone().filter(|latest| latest.source == self.source.get().0)
    }

    /// Whether what is on screen is about to be replaced.
    pub fn is_refetching(&self) -> bool {
        let load = self.latest().and_then(|latest| latest.load.upgrade());
        load.is_some_and(|load| load.is_blocking && load.is_in_flight())
    }

    /// The fragment's query, with the variables that `pointer` is read with unless `changed`.
    pub fn owner(
        &self,
        pointer: &Pointer,
        changed: &dyn Fn(&str) -> Option<Value>,
    ) -> Option<Rc<Owner>> {
        let current = pointer.variables(self.reader);
        let value = |name| match name == self.refetch.id_variable {
            true => Some(Value::String(pointer.entry.id.clone())),
            false => changed(name).or_else(|| current.get(name)).or_else(|| {
                // Left out, it would take the default that it does not have now.
                let has_default =
                    Variables { arguments: &Value::Null, ..current }.get(name).is_some();
                has_default.then_some(Value::Null)
            }),
        };
        let parameters = self.refetch.query.reader.parameters.iter();
        let variables =
            Value::object(parameters.filter_map(|(name, _)| Some((*name, value(*name)?))));
        Some(pointer.owner.environment().ok()?.owner(self.refetch.query, &variables))
    }
}

/// Where a refetch query spreads its fragment.
fn spread_of(owner: &Rc<Owner>) -> Option<Rc<Pointer>> {
    let snapshot = Snapshot::read(&owner.pointer(), &owner.document.reader);
    let mut data = &snapshot.data;
    while let Data::Object(_) = data {
        data = data.slot(0);
    }
    if let Data::Ref(pointer) = data { Some(pointer.clone()) } else { None }
}
