//! [`Environment`]: a store and a network.

use std::any::Any;
use std::cell::{Cell, RefCell};
use std::fmt;
use std::rc::{Rc, Weak};

use hence_runtime::scope::{Scope, Task};

use crate::artifact::{Decode, Document, Reader};
use crate::definition::{Fragment, Query};
use crate::flight::Flight;
use crate::index::{WeakIndex, make_room};
use crate::owner::Owner;
use crate::reference::Pointer;
use crate::retention::Retention;
use crate::store::{Payload, Records, Watcher};
use crate::{FragmentRef, Network, RecordStore, RelayError, Value, opaque_debug};

/// A store, and the network that fills it. Clones share both.
///
/// An app makes one, and a server one for each page that it renders.
#[derive(Clone)]
pub struct Environment(pub(crate) Rc<Shared>);

pub(crate) struct Shared {
    pub network: Box<dyn Network>,
    pub records: Rc<Records>,
    /// By the hash of each one's identity.
    pub owners: RefCell<WeakIndex<Owner>>,
    pub retention: Retention,
    pub ids: Cell<i64>,
    pub hosts: RefCell<Vec<Weak<Host>>>,
}

/// A mounted provider, which runs the requests that outlive their components.
pub(crate) struct Host {
    pub scope: Scope,
    pub tasks: RefCell<Vec<Task>>,
}

/// Keeps something going until it is dropped: a subscription, a watch, or a query's data.
#[must_use = "it ends when this is dropped"]
pub struct Guard {
    _held: Rc<dyn Any>,
}

impl Guard {
    /// Keeps `held`, whose `Drop` ends the thing.
    pub fn new(held: impl Any) -> Self {
        Self { _held: Rc::new(held) }
    }
}

opaque_debug!(Guard);

impl Environment {
    /// An empty store on `network`, such as [`Http`](crate::Http).
    pub fn new(network: impl Network) -> Self {
        let (owners, ids, hosts) = Default::default();
        Self(Rc::new(Shared {
            network: Box::new(network),
            records: Records::new(Rc::new(warn)),
            owners,
            retention: Retention::new(),
            ids,
            hosts,
        }))
    }

    /// How many queries keep their data after nothing uses them any more. The default is 10.
    #[must_use]
    pub fn release_buffer(self, queries: usize) -> Self {
        self.0.retention.buffer_limit.set(queries);
        self
    }

    /// Receives the errors that nothing else would: `@required(action: LOG)`, and those of requests
    /// whose callers do not see them. By default they go to the console or to standard error.
    #[must_use]
    pub fn logger(self, log: impl Fn(&RelayError) + 'static) -> Self {
        self.0.records.logger.replace(Rc::new(log));
        self
    }

    /// Whether the store holds all of a query's data.
    pub fn has<Q: Query>(&self, query: &Q) -> bool {
        self.has_data(&self.owner(Q::DOCUMENT, &query.encode()))
    }

    /// A query's data as the store has it now. A nullable field that it lacks is `None`.
    pub fn read<Q: Query>(&self, query: &Q) -> Result<Q::Data, RelayError> {
        self.snapshot(&self.owner(Q::DOCUMENT, &query.encode())).decode()
    }

    /// A fragment's data as the store has it now.
    pub fn read_fragment<F: Fragment>(
        &self,
        reference: &FragmentRef<F>,
    ) -> Result<F::Data, RelayError> {
        self.0.records.read(&reference.0, F::READER).decode()
    }

    /// Writes `data` as if the server had answered `query` with it.
    pub fn write<Q: Query>(&self, query: &Q, data: &Value) -> Result<(), RelayError> {
        self.write_data(Q::DOCUMENT, &query.encode(), data)
    }

    fn write_data(
        &self,
        document: &'static Document,
        variables: &Value,
        data: &Value,
    ) -> Result<(), RelayError> {
        let owner = self.owner(document, variables);
        self.publish(&mut || self.0.records.write(&owner, Payload::plain(data)))?;
        owner.is_worth_keeping.set(true);
        Ok(())
    }

    /// Changes the store locally, beneath any optimistic updates that are pending.
    pub fn update(&self, updater: impl FnOnce(&RecordStore)) {
        let (store, mut updater) = (RecordStore(self.0.records.clone()), Some(updater));
        self.0.records.change(&mut || updater.take().into_iter().for_each(|it| it(&store)));
    }

    /// Keeps a query's data from being collected.
    pub fn retain<Q: Query>(&self, query: &Q) -> Guard {
        Guard { _held: self.owner(Q::DOCUMENT, &query.encode()) }
    }

    /// Calls `listener` whenever the query's own fields change, and retains it meanwhile.
    pub fn watch<Q: Query>(
        &self,
        query: &Q,
        listener: impl Fn(Result<Q::Data, RelayError>) + 'static,
    ) -> Guard {
        let owner = self.owner(Q::DOCUMENT, &query.encode());
        self.listen(owner.pointer(), &owner.document.reader, listener)
    }

    /// Calls `listener` whenever the fragment's own fields change.
    pub fn watch_fragment<F: Fragment>(
        &self,
        reference: &FragmentRef<F>,
        listener: impl Fn(Result<F::Data, RelayError>) + 'static,
    ) -> Guard {
        self.listen(reference.0.clone(), F::READER, listener)
    }

    fn listen<T: Decode>(
        &self,
        pointer: Rc<Pointer>,
        reader: &'static Reader,
        listener: impl Fn(Result<T, RelayError>) + 'static,
    ) -> Guard {
        let listener = Rc::new(move |watcher: &Watcher| listener(watcher.snapshot().decode()));
        Guard { _held: self.0.records.watch(pointer, reader, listener) }
    }

    /// How many records the store holds, the root included.
    pub fn record_count(&self) -> usize {
        self.0.records.live_count()
    }

    /// The whole store as JSON, with any optimistic updates that are pending.
    pub fn export(&self) -> Value {
        self.0.records.export()
    }

    /// Adds what [`Environment::export`] gave to this store. No query retains it yet.
    pub fn import(&self, records: &Value) -> Result<(), RelayError> {
        self.0.records.import(records)?;
        // The queries that it belongs to get a chance to claim it.
        self.collect_when_doubled();
        Ok(())
    }

    pub(crate) fn publish(
        &self,
        write: &mut dyn FnMut() -> Result<(), RelayError>,
    ) -> Result<(), RelayError> {
        let size_before = self.0.records.table_size();
        let result = self.0.records.transact(write);
        self.collect_if_due(size_before);
        result
    }

    /// Drives a request that nobody may be waiting for. Natively that takes a mounted provider, and
    /// since any of them may unmount first, each one waits.
    pub(crate) fn drive(&self, flight: &Rc<Flight>) {
        let finish = || {
            let wait = flight.wait();
            async move { drop(wait.await) }
        };
        for host in self.0.hosts.borrow().iter().filter_map(Weak::upgrade) {
            let mut tasks = host.tasks.take();
            make_room(&mut tasks, |task| !task.is_finished());
            tasks.extend(host.scope.is_mounted().then(|| host.scope.spawn(finish())));
            host.tasks.replace(tasks);
        }
        #[cfg(target_family = "wasm")]
        wasm_bindgen_futures::spawn_local(finish());
    }
}

fn warn(error: &RelayError) {
    #[cfg(target_family = "wasm")]
    web_sys::console::warn_1(&error.to_string().into());
    #[cfg(not(target_family = "wasm"))]
    eprintln!("hence::relay: {error}");
}

impl PartialEq for Environment {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.0, &other.0)
    }
}

impl fmt::Debug for Environment {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.debug_struct("Environment").field("records", &self.record_count()).finish()
    }
}
