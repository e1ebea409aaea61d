//! An operation with its variables. Its data is kept for as long as anything holds it.

use std::cell::{Cell, RefCell};
use std::rc::{Rc, Weak};

use crate::artifact::{Document, hash};
use crate::environment::Shared;
use crate::flight::Flight;
use crate::index::make_room;
use crate::json::integer;
use crate::reference::Pointer;
use crate::store::{Entry, Root, Snapshot, Variables};
use crate::{Environment, OperationKind, OperationRequest, RelayError, Value};

/// What tells one use of an operation from another.
#[derive(Clone)]
pub(crate) struct Identity {
    /// The root's id, and the variables as sorted JSON.
    text: Rc<str>,
    /// Of the text.
    pub hash: u32,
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
    /// The spreads that have been read from it.
    references: RefCell<Vec<Weak<Pointer>>>,
    /// Its request, while anybody waits for that.
    pub flight: RefCell<Weak<Flight>>,
    /// Whether it goes to the release buffer. Pages and mutations do not.
    pub is_worth_keeping: Cell<bool>,
}

impl Owner {
    pub fn pointer(self: &Rc<Self>) -> Rc<Pointer> {
        Rc::new(Pointer { entry: self.root.clone(), owner: self.clone(), arguments: Value::Null })
    }

    /// A spread on `entry`, whose data is kept for as long as anything holds this.
    pub fn refer(self: &Rc<Self>, entry: &Rc<Entry>, arguments: Value) -> Rc<Pointer> {
        let pointer = Rc::new(Pointer { entry: entry.clone(), owner: self.clone(), arguments });
        let mut references = self.references.borrow_mut();
        make_room(&mut references, |other| other.strong_count() > 0);
        references.push(Rc::downgrade(&pointer));
        pointer
    }

    /// What a collection keeps for it.
    pub fn root(&self) -> Root<'_> {
        let references = self.references.borrow();
        let referenced = references.iter().filter_map(|it| Some(it.upgrade()?.entry.clone()));
        let (document, variables) = (self.document, &self.variables);
        Root { entry: &self.root, document, variables, referenced: referenced.collect() }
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
        let hash = hash(&text);
        let identity = Identity { text: text.into(), hash, document };

        let mut owners = self.0.owners.borrow_mut();
        if let Some(owner) = owners.find(hash, |other| other.identity == identity) {
            return owner;
        }
        let environment = Rc::downgrade(&self.0);
        let (references, flight, is_worth_keeping) = Default::default();
        let owner = Rc::new(Owner {
            environment,
            identity,
            document,
            variables,
            root,
            references,
            flight,
            is_worth_keeping,
        });
        owners.push(hash, &owner);
        owner
    }

    pub(crate) fn has_data(&self, owner: &Owner) -> bool {
        self.0.records.has(&owner.root, owner.document, &owner.variables)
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
