//! An operation with its variables. Its data is kept for as long as anything holds it.

use std::cell::{Cell, RefCell};
use std::rc::{Rc, Weak};

use crate::artifact::{Document, hash};
use crate::environment::Shared;
use crate::flight::Flight;
use crate::json::integer;
use crate::reference::Pointer;
use crate::store::{Entry, Snapshot, Variables};
use crate::{Environment, Error, Request, Value};

/// What tells one use of an operation from another.
#[derive(Clone)]
pub(crate) struct Identity {
    hash: u32,
    /// The variables, as sorted JSON.
    text: Rc<str>,
    document: &'static Document,
}

impl PartialEq for Identity {
    fn eq(&self, other: &Self) -> bool {
        let (one, two) = (self.document, other.document);
        self.hash == other.hash
            && self.text == other.text
            && (std::ptr::eq(one, two)
                || (one.name, one.text, one.id) == (two.name, two.text, two.id))
    }
}

/// A query that nothing holds any more, whose data stays a while in case the user comes back.
pub(crate) type Released = (Identity, Value);

pub(crate) struct Owner {
    environment: Weak<Shared>,
    identity: Identity,
    pub document: &'static Document,
    /// An object, with the defaults filled in.
    pub variables: Value,
    pub root: Rc<Entry>,
    /// Its request, while anybody waits for that.
    pub flight: RefCell<Weak<Flight>>,
    /// Whether it goes to the release buffer. Pages and mutations do not.
    pub is_worth_keeping: Cell<bool>,
}

impl Owner {
    pub fn pointer(self: &Rc<Self>) -> Pointer {
        Pointer { entry: self.root.clone(), owner: self.clone(), arguments: Value::Null }
    }

    pub fn environment(&self) -> Result<Environment, Error> {
        self.environment.upgrade().map(Environment).ok_or(Error::NoEnvironment)
    }

    pub fn request(&self) -> Request {
        let Document { name, text, id, sent, .. } = *self.document;
        let entries = self.variables.entries().iter().filter(|entry| sent.contains(&&*entry.0));
        let variables = Value::Object(entries.cloned().collect());
        Request { name, text, persisted_id: (!id.is_empty()).then_some(id), variables }
    }
}

impl Drop for Owner {
    fn drop(&mut self) {
        let Some(shared) = self.environment.upgrade() else { return };
        if self.is_worth_keeping.get() {
            let mut released = shared.released.borrow_mut();
            released.retain(|other| other.0 != self.identity);
            released.push((self.identity.clone(), self.variables.clone()));
            if released.len() > shared.release_buffer.get() {
                released.remove(0);
                shared.collect_at.set(0);
            }
        }
    }
}

/// Garbage that no release announces, as from mutations, is looked for when the store has doubled,
/// but not below this many records.
pub(crate) const LEAST_WORTH_COLLECTING: usize = 1024;

impl Environment {
    /// The one owner of a query with these variables.
    pub(crate) fn owner(&self, document: &'static Document, variables: &Value) -> Rc<Owner> {
        self.owner_at(self.0.records.root.clone(), document, variables)
    }

    /// A mutation or a subscription's event has a root of its own, so that those never mix.
    pub(crate) fn fresh_owner(&self, document: &'static Document, variables: &Value) -> Rc<Owner> {
        self.owner_at(self.0.records.entry(self.unique_id().into()), document, variables)
    }

    fn owner_at(&self, root: Rc<Entry>, document: &'static Document, given: &Value) -> Rc<Owner> {
        let parameters = document.reader.parameters;
        let scope = Variables { parameters, ..Variables::of(given) };
        let entries = parameters.iter().filter_map(|(name, _)| Some((*name, scope.get(name)?)));
        let variables = Value::object(entries);
        let mut text = String::from(&*root.id);
        variables.write_json(&mut text, true);
        let identity = Identity { hash: hash(&text), text: text.into(), document };

        let mut owners = self.0.owners.borrow_mut();
        let candidates = owners.iter().filter(|it| it.0 == identity.hash);
        if let Some(owner) =
            candidates.filter_map(|it| it.1.upgrade()).find(|it| it.identity == identity)
        {
            return owner;
        }
        let (environment, (flight, is_worth_keeping)) =
            (Rc::downgrade(&self.0), Default::default());
        let owner =
            Owner { environment, identity, document, variables, root, flight, is_worth_keeping };
        let owner = Rc::new(owner);
        owners.retain(|it| it.1.strong_count() > 0);
        owners.push((owner.identity.hash, Rc::downgrade(&owner)));
        owner
    }

    pub(crate) fn has_data(&self, owner: &Owner) -> bool {
        self.0.records.has((&owner.root, owner.document, &owner.variables))
    }

    pub(crate) fn snapshot(&self, owner: &Rc<Owner>) -> Snapshot {
        self.0.records.read(&owner.pointer(), &owner.document.reader)
    }

    /// An id that no other record has, for one that is made on the client.
    pub fn unique_id(&self) -> String {
        self.0.ids.set(self.0.ids.get() + 1);
        ["client:new:", &integer(self.0.ids.get())].concat()
    }

    /// Drops the records that no operation in use or in the release buffer reaches. This happens
    /// by itself after writes, and never while an optimistic update is pending.
    pub fn collect(&self) {
        let Shared { records, owners, released, collect_at, .. } = &*self.0;
        if !records.is_settled() {
            return collect_at.set(0);
        }
        let owners: Vec<_> = owners.borrow().iter().filter_map(|it| it.1.upgrade()).collect();
        let released = released.borrow().clone();
        let in_use = owners.iter().map(|it| (&it.root, it.document, &it.variables));
        let buffered = released.iter().map(|it| (&records.root, it.0.document, &it.1));
        records.collect(&in_use.chain(buffered).collect::<Vec<_>>());
        collect_at.set(LEAST_WORTH_COLLECTING.max(records.table_size() * 2));
    }

    /// Only a write makes the store grow, so only after one is it collected. `size_before` keeps a
    /// large first answer from paying for a search that can find nothing.
    pub(crate) fn collect_if_due(&self, size_before: usize) {
        if size_before >= self.0.collect_at.get() {
            self.collect();
        }
    }
}
