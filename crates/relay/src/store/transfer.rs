//! The store as JSON, for a server to hand to the browser.
//!
//! It is an object of records by id. A record is null if deleted, or else an object of its fields
//! after `__typename`. A scalar that is an array or object is `{"value": ...}`, a link is
//! `{"ref": id}`, and a list of links is an array.

use std::rc::Rc;

use super::Records;
use super::entry::{Slot, State};
use super::key::{Key, Text};
use crate::{RelayError, Value};

impl Records {
    pub fn export(&self) -> Value {
        let mut records = Vec::new();
        for entry in self.table.borrow().iter() {
            self.touch(entry);
            let body = entry.body.borrow();
            let record = match &body.state {
                State::Unknown => continue,
                State::Deleted => Value::Null,
                State::Live(typename) => {
                    let fields = body.fields().iter().map(|(key, slot)| (&*key.text, export(slot)));
                    Value::object(
                        [("__typename", Value::from(&**typename))].into_iter().chain(fields),
                    )
                }
            };
            records.push((entry.id.clone(), record));
        }
        Value::Object(records.into())
    }

    pub fn import(self: &Rc<Self>, records: &Value) -> Result<(), RelayError> {
        let invalid = || RelayError::malformed(&["it is not a store that was exported"]);
        let Value::Object(records) = records else { return Err(invalid()) };
        self.transact(&mut || {
            for (id, record) in records.iter() {
                match record.entries() {
                    _ if record.is_null() => self.delete(id),
                    [(first, Value::String(typename)), fields @ ..] if **first == *"__typename" => {
                        let entry = self.entry(id);
                        self.revive(&entry, Text::Shared(typename.clone()), fields.len());
                        for (key, value) in fields {
                            entry.had_errors.set(entry.had_errors.get() || key.starts_with('!'));
                            self.set(&entry, &Key::new(key), self.slot(value).ok_or_else(invalid)?);
                        }
                    }
                    _ => return Err(invalid()),
                }
            }
            Ok(())
        })
    }

    fn slot(&self, value: &Value) -> Option<Slot> {
        Some(match (value, value.get("ref")) {
            (_, Some(Value::String(id))) => Slot::Link(self.entry(id)),
            (Value::Object(_), _) => Slot::Value(value.get("value")?.clone()),
            (Value::List(items), _) => {
                let mut slots = Vec::with_capacity(items.len());
                for item in items.iter() {
                    slots.push(self.slot(item)?);
                }
                Slot::List(slots.into())
            }
            _ => Slot::Value(value.clone()),
        })
    }
}

fn export(slot: &Slot) -> Value {
    match slot {
        Slot::Value(value @ (Value::List(_) | Value::Object(_))) => {
            Value::object([("value", value.clone())])
        }
        Slot::Value(value) => value.clone(),
        Slot::Link(entry) => Value::object([("ref", Value::String(entry.id.clone()))]),
        Slot::List(items) => Value::List(items.iter().map(export).collect()),
        Slot::Edges(_) => export(&slot.frozen()),
    }
}
