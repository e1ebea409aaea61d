//! Checks an answer against its response tree, and writes it.

use std::rc::Rc;

use super::entry::{Entry, Slot, client_id};
use super::key::{Key, Text, is_same};
use super::{Records, Variables};
use crate::artifact::{Field, Kind, Selection};
use crate::json::{integer, push_integer};
use crate::network::HTTP_STATUS;
use crate::owner::Owner;
use crate::{FieldErrors, RelayError, Value};

/// The parts of an answer.
#[derive(Clone, Copy)]
pub(crate) struct Payload<'a> {
    pub data: &'a Value,
    pub errors: &'a [Value],
    /// An optimistic response may leave fields out.
    pub is_optimistic: bool,
}

impl<'a> Payload<'a> {
    pub fn plain(data: &'a Value) -> Self {
        Self { data, errors: &[], is_optimistic: false }
    }

    pub fn of_answer(answer: &'a Value) -> Result<Self, RelayError> {
        let errors = match answer.get("errors") {
            None | Some(Value::Null) => &[][..],
            Some(Value::List(errors)) => errors,
            Some(error) => std::slice::from_ref(error),
        };
        match answer.get("data").filter(|data| !data.is_null()) {
            Some(data) => Ok(Self { data, errors, is_optimistic: false }),
            None if errors.is_empty() => {
                Err(RelayError::malformed(&["it has no data and no errors"]))
            }
            None => {
                let status = answer.get(HTTP_STATUS).and_then(Value::as_i64);
                let status = status.and_then(|status| status.try_into().ok());
                Err(RelayError::Server(FieldErrors::with_status(errors, status)))
            }
        }
    }
}

/// One of the server's errors, with the rest of its path from where the writer is.
type Blame<'a> = (&'a [Value], &'a Value);

/// An object of the answer. Servers send its entries in the order in which they were asked for.
struct Object<'a> {
    entries: &'a [(Rc<str>, Value)],
    next: usize,
}

impl<'a> Object<'a> {
    fn new(value: &'a Value) -> Self {
        Self { entries: value.entries(), next: 0 }
    }

    fn get(&mut self, key: &str) -> Option<&'a Value> {
        if self.entries.get(self.next).is_none_or(|entry| *entry.0 != *key) {
            self.next = self.entries.iter().rposition(|entry| *entry.0 == *key)?;
        }
        self.next += 1;
        Some(&self.entries.get(self.next - 1)?.1)
    }
}

/// A field of a record, as it is being written.
struct Place<'a> {
    parent: &'a Rc<Entry>,
    field: &'static Field,
    key: &'a Key,
    /// Where in its lists.
    indices: Vec<usize>,
    /// The errors that go no deeper.
    errors: Vec<Value>,
}

struct Writer<'a> {
    records: &'a Records,
    variables: Variables<'a>,
    is_optimistic: bool,
    /// Fields whose handles run once all is written.
    handled: Vec<(Rc<Entry>, &'static Field)>,
}

impl Records {
    /// Call it in a transaction, which undoes a write that fails.
    pub fn write(&self, owner: &Owner, payload: Payload<'_>) -> Result<(), RelayError> {
        let Value::Object(_) = payload.data else { return Err(expected("an object")) };
        let (variables, is_optimistic) = (Variables::of(&owner.variables), payload.is_optimistic);
        let mut writer = Writer { records: self, variables, is_optimistic, handled: Vec::new() };
        let blames = payload.errors.iter().filter_map(|it| Some((it.get("path")?.items(), it)));
        let blames: Vec<_> = blames.collect();
        self.revive(&owner.root, Text::Static(owner.document.root_type), 1);
        let mut object = Object::new(payload.data);
        writer.selections(&owner.root, owner.document.response, &mut object, &blames)?;
        for (parent, field) in writer.handled {
            field.handles.iter().for_each(|it| self.handle(&parent, field, it, variables));
        }
        Ok(())
    }
}

impl Writer<'_> {
    fn selections(
        &mut self,
        entry: &Rc<Entry>,
        selections: &'static [Selection],
        object: &mut Object<'_>,
        blames: &[Blame<'_>],
    ) -> Result<(), RelayError> {
        for selection in selections {
            match selection {
                Selection::Field(field) => match object.get(field.alias) {
                    // A record keeps its type apart from its fields.
                    _ if field.name == "__typename" => {}
                    Some(value) if blames.is_empty() && is_simple(entry, field, value) => {
                        self.records.set_value(entry, self.variables.key(field), value);
                    }
                    Some(value) => {
                        self.field(entry, field, value, blames)
                            .map_err(|it| it.under(field.alias))?;
                    }
                    None if self.is_optimistic => {}
                    None => return Err(RelayError::malformed(&["it is absent"]).under(field.alias)),
                },
                Selection::OnType(types, inner) if entry.is_one_of(types) => {
                    self.selections(entry, inner, object, blames)?;
                }
                Selection::If(input, flag, inner) if self.variables.holds(input, *flag) => {
                    self.selections(entry, inner, object, blames)?;
                }
                _ => {}
            }
        }
        Ok(())
    }

    #[inline(never)]
    fn field(
        &mut self,
        parent: &Rc<Entry>,
        field: &'static Field,
        value: &Value,
        blames: &[Blame<'_>],
    ) -> Result<(), RelayError> {
        let mut own = Vec::new();
        for (path, error) in blames {
            if let [step, rest @ ..] = path
                && step.as_str() == Some(field.alias)
            {
                own.push((rest, *error));
            }
        }
        let key = &self.variables.key(field);
        let (slot, errors) = if let Kind::Object(..) = field.kind {
            let mut place = Place { parent, field, key, indices: Vec::new(), errors: Vec::new() };
            let old = parent.get(key);
            (self.links(&mut place, field.non_null, value, old.as_ref(), &own)?, place.errors)
        } else {
            let errors = own.iter().map(|blame| blame.1.clone()).collect();
            (Slot::Value(scalars(&field.kind, field.non_null, value)?), errors)
        };
        self.records.set(parent, key, slot);
        if !errors.is_empty() || parent.had_errors.get() {
            parent.had_errors.set(true);
            let errors = (!errors.is_empty()).then(|| Slot::Value(Value::List(errors.into())));
            self.records.replace(parent, &key.for_errors(), errors);
        }
        if !field.handles.is_empty() {
            self.handled.push((parent.clone(), field));
        }
        Ok(())
    }

    fn links(
        &mut self,
        place: &mut Place<'_>,
        non_null: &[bool],
        value: &Value,
        old: Option<&Slot>,
        blames: &[Blame<'_>],
    ) -> Result<Slot, RelayError> {
        let ending = blames.iter().filter(|blame| value.is_null() || blame.0.is_empty());
        place.errors.extend(ending.map(|blame| blame.1.clone()));
        match (value, non_null) {
            (Value::Null, [false, ..]) => Ok(Slot::NULL),
            (Value::Object(_), [_]) => self.object(place, value, old.and_then(Slot::link), blames),
            (Value::List(items), [_, inner @ ..]) if !inner.is_empty() => {
                let mut by_item = vec![Vec::new(); if blames.is_empty() { 0 } else { items.len() }];
                for (path, error) in blames {
                    if let [Value::Int(index), rest @ ..] = path
                        && let Some(own) = by_item.get_mut(*index as usize)
                    {
                        own.push((rest, *error));
                    }
                }
                let mut slots = Vec::with_capacity(items.len());
                for (index, item) in items.iter().enumerate() {
                    let old = old.and_then(|old| old.items().get(index));
                    let blames = by_item.get(index).map_or(&[][..], Vec::as_slice);
                    place.indices.push(index);
                    let slot = self.links(place, inner, item, old, blames);
                    place.indices.pop();
                    slots.push(slot.map_err(|error| error.under(&integer(index as i64)))?);
                }
                Ok(Slot::List(slots.into()))
            }
            (_, [_]) => Err(expected("an object")),
            _ => Err(expected("a list")),
        }
    }

    fn object(
        &mut self,
        place: &Place<'_>,
        object: &Value,
        old: Option<&Rc<Entry>>,
        blames: &[Blame<'_>],
    ) -> Result<Slot, RelayError> {
        let Kind::Object(concrete, selections) = place.field.kind else { return Ok(Slot::NULL) };
        let typename = match (concrete, concrete.is_empty().then(|| object.get("__typename"))) {
            (_, None) => Text::Static(concrete),
            (_, Some(Some(Value::String(name)))) => Text::Shared(name.clone()),
            _ => return Err(expected("a string").under("__typename")),
        };
        let is_of_type = |entry: &Entry| entry.typename().is_none_or(|it| is_same(&it, &typename));
        let entry = match object.get("id") {
            Some(Value::String(id)) => match old.filter(|old| old.id == *id) {
                Some(old) => old.clone(),
                None => self.records.entry(id),
            },
            Some(Value::Int(id)) => self.records.entry(&integer(*id).into()),
            _ => self.records.entry(&place.client_id(if concrete.is_empty() {
                &typename
            } else {
                ""
            })),
        };
        self.records.touch(&entry);
        if !is_of_type(&entry) {
            let cause = "\" belongs to another type too; ids must be unique across types";
            return Err(RelayError::malformed(&["the id \"", &entry.id, cause]));
        }
        self.records.revive(&entry, typename, object.entries().len());
        self.selections(&entry, selections, &mut Object::new(object), blames)?;
        Ok(Slot::Link(entry))
    }
}

impl Place<'_> {
    /// The members of a union get ids of their own, so that their fields never mix.
    fn client_id(&self, member: &str) -> Rc<str> {
        let mut id = client_id(&self.parent.id, &self.key.text);
        for index in &self.indices {
            id.push(':');
            push_integer(&mut id, *index as i64);
        }
        if !member.is_empty() {
            id.extend([":", member]);
        }
        id.into()
    }
}

/// Whether a value is stored as it is, with nothing more to check or do. Most are.
#[inline(always)]
fn is_simple(entry: &Entry, field: &Field, value: &Value) -> bool {
    let fits = match (field.non_null, &field.kind, value) {
        ([_], Kind::String | Kind::Id, Value::String(_))
        | ([_], Kind::Boolean, Value::Boolean(_))
        | ([_], Kind::Float, Value::Float(_))
        | ([false], _, Value::Null) => true,
        ([_], Kind::Int, Value::Int(number)) => i32::try_from(*number).is_ok(),
        _ => false,
    };
    fits && field.handles.is_empty() && !entry.had_errors.get()
}

fn scalars(kind: &Kind, non_null: &[bool], value: &Value) -> Result<Value, RelayError> {
    match (value, non_null) {
        (Value::Null, [false, ..]) => Ok(Value::Null),
        (Value::Null, _) => Err(RelayError::malformed(&["it is null, which the schema forbids"])),
        (_, [_]) => scalar(kind, value),
        (Value::List(items), [_, inner @ ..]) => {
            let mut checked = Vec::with_capacity(items.len());
            for (index, item) in items.iter().enumerate() {
                let item = scalars(kind, inner, item);
                checked.push(item.map_err(|error| error.under(&integer(index as i64)))?);
            }
            Ok(Value::List(checked.into()))
        }
        _ => Err(expected("a list")),
    }
}

fn scalar(kind: &Kind, value: &Value) -> Result<Value, RelayError> {
    let (fits, wanted) = match (kind, value) {
        (Kind::Id, Value::Int(id)) => return Ok(integer(*id).as_str().into()),
        (Kind::Id | Kind::String, _) => (matches!(value, Value::String(_)), "a string"),
        (Kind::Boolean, _) => (matches!(value, Value::Boolean(_)), "a boolean"),
        (Kind::Int, _) => {
            (matches!(*value, Value::Int(it) if i32::try_from(it).is_ok()), "a 32-bit integer")
        }
        (Kind::Float, _) => (matches!(value, Value::Int(_) | Value::Float(_)), "a number"),
        (Kind::Custom(is_valid), _) => (is_valid(value), "a value of its scalar type"),
        (Kind::Json | Kind::Object(..), _) => (true, ""),
    };
    if fits { Ok(value.clone()) } else { Err(expected(wanted)) }
}

fn expected(wanted: &str) -> RelayError {
    RelayError::malformed(&["expected ", wanted])
}
