//! An operation with its variables. Its data is kept for as long as anything holds it.

use std::cell::{Cell, RefCell};
use std::rc::{Rc, Weak};

use crate::artifact::{Document, hash};
use crate::environment::Shared;
use crate::flight::Flight;
use crate::json::integer;
use crate::reference::Pointer;
use crate::store::{Entry, Snapshot, Variables};
use crate::{Environment, OperationKind, OperationRequest, RelayError, Value};

/// What tells one use of an operation from another.
#[derive(Clone)]
pub(crate) struct Identity {
    /// The root's id, and the variables as sorted JSON.
    text: Rc<str>,
    pub document: &'static Document,
}

impl PartialEq for Identity {
    fn eq(&self, other: &Self) -> bool {
        std::ptr::eq(self.document, other.document) && self.text == other.text
    }
}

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

    pub fn environment(&self) -> Result<Environment, RelayError> {
        self.environment.upgrade().map(Environment).ok_or(RelayError::NoEnvironment)
    }

    pub fn request(&self, kind: OperationKind) -> OperationRequest {
        let Document { name, text, id, sent, .. } = *self.document;
        let entries = self.variables.entries().iter().filter(|entry| sent.contains(&&*entry.0));
        let variables = Value::Object(entries.cloned().collect());
        OperationRequest {
            kind,
            name,
            text,
            persisted_id: (!id.is_empty()).then_some(id),
            variables,
        }
    }
}

impl Drop for Owner {
    fn drop(&mut self) {
        if let Ok(environment) = self.environment()
            && self.is_worth_keeping.get()
        {
            environment.release(&self.identity, &self.variables);
        }
    }
}

impl Environment {
    /// The one owner of a query with these variables.
    pub(crate) fn owner(&self, document: &'static Document, variables: &Value) -> Rc<Owner> {
        self.owner_at(self.0.records.root.clone(), document, variables)
    }

    /// A mutation or a subscription's event has a root of its own, so that those never mix.
    pub(crate) fn fresh_owner(&self, document: &'static Document, variables: &Value) -> Rc<Owner> {
        self.owner_at(self.0.records.entry(&self.unique_id().into()), document, variables)
    }

    fn owner_at(&self, root: Rc<Entry>, document: &'static Document, given: &Value) -> Rc<Owner> {
        let parameters = document.reader.parameters;
        let scope = Variables { parameters, ..Variables::of(given) };
        let entries = parameters.iter().filter_map(|(name, _)| Some((*name, scope.get(name)?)));
        let variables = Value::object(entries);
        let mut text = String::from(&*root.id);
        variables.write_json(&mut text, true);
        let (hash, identity) = (hash(&text), Identity { text: text.into(), document });

        let mut owners = self.0.owners.borrow_mut();
        let candidates = owners.iter().filter(|it| it.0 == hash);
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
        owners.push((hash, Rc::downgrade(&owner)));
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
        loop {
            self.0.ids.set(self.0.ids.get() + 1);
            let id = ["client:new:", &integer(self.0.ids.get())].concat();
            // A store that was imported has ids from another count.
            if !self.0.records.knows(&id) {
                return id;
            }
        }
    }
}
