//! Reads a reader tree from the store.

use std::rc::Rc;

use super::connection::{ENDS, NODE, PAGE_INFO};
use super::entry::{Entry, Slot};
use super::key::Text;
use super::watch::Ticket;
use super::{ROOT_ID, Records, Variables};
use crate::artifact::{
    Argument, CatchTo, Data, Decode, Field, Handle, Kind, Reader, Required, Resolver, Selection,
};
use crate::reference::Pointer;
use crate::{FieldErrors, RelayError, ServerError, Value};

/// How many sets of arguments a record remembers its resolvers' results for.
const MEMO_LIMIT: usize = 32;

/// In place of a field's hash, for a read that depends only on whether the record is there.
const NO_FIELD: u32 = 0;

/// The cursors to load from, backward and then forward, at the ends that have more.
pub(crate) type PageInfo = [Option<Value>; 2];

/// What one read found.
pub(crate) struct Snapshot {
    pub name: &'static str,
    pub data: Data,
    pub failure: Option<RelayError>,
    pub page_info: PageInfo,
    /// What `@catch` took.
    pub caught: Vec<ServerError>,
    /// For `@required(action: LOG)`.
    pub logged: Vec<RelayError>,
}

impl Snapshot {
    pub fn read(pointer: &Pointer, reader: &'static Reader) -> Self {
        Self::new(pointer, reader, None)
    }

    /// What stands in until the first read. No read gives it.
    pub(super) fn empty(reader: &Reader) -> Self {
        Self {
            name: reader.name,
            data: Data::List(Box::default()),
            failure: None,
            page_info: [None, None],
            caught: Vec::new(),
            logged: Vec::new(),
        }
    }

    /// Leaves `ticket` with all that it depends on.
    pub(super) fn new(
        pointer: &Pointer,
        reader: &'static Reader,
        ticket: Option<Rc<Ticket>>,
    ) -> Self {
        let records = pointer.owner.environment().ok().map(|it| it.0.records.clone());
        let writing = records.filter(|records| records.is_under_layers());
        let snapshot = Self::empty(reader);
        let mut reading = Reading { pointer, snapshot, ticket, writing, catching: None };
        let variables = &pointer.variables(reader);
        let data = reading.definition(&pointer.entry, reader, variables);
        Self { data, ..reading.snapshot }
    }

    pub fn decode<T: Decode>(&self) -> Result<T, RelayError> {
        self.check()?;
        T::decode(&self.data).ok_or(RelayError::missing(self.name))
    }

    pub fn check(&self) -> Result<(), RelayError> {
        self.failure.clone().map_or(Ok(()), Err)
    }
}

/// A resolver's last result on one record.
pub(crate) struct Memo {
    name: &'static str,
    arguments: Data,
    input: Data,
    output: Value,
}

/// The record was deleted, or one that it cannot be without.
struct Gone;

struct Reading<'a> {
    pointer: &'a Pointer,
    snapshot: Snapshot,
    ticket: Option<Rc<Ticket>>,
    /// The store, if an updater is reading while there are optimistic updates.
    writing: Option<Rc<Records>>,
    /// The errors met inside the nearest `@catch`.
    catching: Option<Vec<ServerError>>,
}

impl Reading<'_> {
    fn fail(&mut self, error: RelayError) -> Data {
        self.snapshot.failure.get_or_insert(error);
        Data::NULL
    }

    #[inline(always)]
    fn see(&self, entry: &Entry, field_hash: u32) {
        if let Some(ticket) = &self.ticket {
            entry.readers.borrow_mut().push(field_hash, ticket);
        }
    }

    #[inline(always)]
    fn touch(&self, entry: &Rc<Entry>) {
        if let Some(records) = &self.writing {
            records.touch(entry);
        }
    }

    fn miss(&mut self, field: Option<&'static str>) -> Data {
        self.fail(RelayError::Missing { definition: self.snapshot.name, field })
    }

    fn definition(
        &mut self,
        entry: &Rc<Entry>,
        reader: &Reader,
        variables: &Variables<'_>,
    ) -> Data {
        let read = &mut |this: &mut Self| this.record(entry, reader.selections, variables);
        let data = match reader.catch {
            Some(to) => self.catch(to, read),
            None => read(self),
        };
        data.unwrap_or(Data::NULL)
    }

    #[inline(always)]
    fn record(
        &mut self,
        entry: &Rc<Entry>,
        selections: &'static [Selection],
        variables: &Variables<'_>,
    ) -> Result<Data, Gone> {
        self.touch(entry);
        let is_live = entry.is_live();
        // The ticket of any field serves for the record too.
        if !(is_live && matches!(selections, [Selection::Field(_), ..])) {
            self.see(entry, NO_FIELD);
        }
        if is_live {
            return self.object(entry, selections, variables);
        }
        if entry.is_deleted() { Err(Gone) } else { Ok(self.miss(None)) }
    }

    fn object(
        &mut self,
        entry: &Rc<Entry>,
        selections: &'static [Selection],
        variables: &Variables<'_>,
    ) -> Result<Data, Gone> {
        let mut slots = Vec::with_capacity(selections.len());
        for selection in selections {
            // Most selections are plain scalars, which need none of the work below.
            if let Selection::Field(field @ Field { arguments: [], .. }) = selection
                && !entry.had_errors.get()
                && let Some(Slot::Value(value)) = entry.body.borrow().glance(field)
                && (!value.is_null() || field.non_null.first() == Some(&false))
            {
                self.see(entry, field.hash);
                slots.push(Data::Value(value.clone()));
                continue;
            }
            let slot = self.selection(entry, selection, variables)?;
            if let Selection::Required(action, path, _) = *selection
                && slot.is_null()
            {
                self.require(action, path);
                return Ok(Data::NULL);
            }
            slots.push(slot);
        }
        Ok(Data::Object(slots.into()))
    }

    fn require(&mut self, action: Required, path: &'static str) {
        let error = RelayError::Required { definition: self.snapshot.name, path };
        match (action, &mut self.catching) {
            (Required::None, _) => {}
            (Required::Log, _) => self.snapshot.logged.push(error),
            (Required::Throw, None) => drop(self.fail(error)),
            (Required::Throw, Some(errors)) => errors.push(ServerError {
                message: error.to_string(),
                path: path.split('.').map(Value::from).collect(),
                extensions: Value::Null,
                status: None,
            }),
        }
    }

    #[inline(never)]
    fn selection(
        &mut self,
        entry: &Rc<Entry>,
        selection: &'static Selection,
        variables: &Variables<'_>,
    ) -> Result<Data, Gone> {
        Ok(match selection {
            Selection::Field(field) => return self.field(entry, field, variables),
            Selection::OnType(types, inner) if entry.is_one_of(types) => {
                return self.object(entry, inner, variables);
            }
            Selection::If(input, flag, inner) if variables.holds(input, *flag) => {
                return self.object(entry, inner, variables);
            }
            Selection::OnType(..) | Selection::If(..) | Selection::Client(_) => Data::NULL,
            Selection::Spread(arguments) => {
                Data::Ref(self.pointer.owner.refer(entry, variables.passed(arguments)))
            }
            Selection::Typename => self.typename(entry),
            Selection::Id => Data::Value(Value::String(entry.id.clone())),
            Selection::Required(_, _, inner) => return self.selection(entry, inner, variables),
            Selection::Catch(to, inner) => {
                return self.catch(*to, &mut |this| {
                    let slot = this.selection(entry, inner, variables)?;
                    if let Selection::Required(action, path, _) = **inner
                        && slot.is_null()
                    {
                        this.require(action, path);
                    }
                    Ok(slot)
                });
            }
            Selection::Resolver(resolver, arguments) => {
                self.resolve(entry, resolver, arguments, variables)
            }
        })
    }

    fn typename(&self, entry: &Entry) -> Data {
        Data::Value(match entry.typename() {
            _ if *entry.id == *ROOT_ID => self.pointer.owner.document.root_type.into(),
            Some(Text::Shared(name)) => Value::String(name),
            Some(Text::Static(name)) => name.into(),
            None => Value::Null,
        })
    }

    fn catch(
        &mut self,
        to: CatchTo,
        read: &mut dyn FnMut(&mut Self) -> Result<Data, Gone>,
    ) -> Result<Data, Gone> {
        let outer = self.catching.replace(Vec::new());
        let data = read(self);
        let errors = std::mem::replace(&mut self.catching, outer).unwrap_or_default();
        if errors.is_empty() {
            return data;
        }
        self.snapshot.caught.extend_from_slice(&errors);
        Ok(match to {
            CatchTo::Result => Data::Caught(FieldErrors(errors.into())),
            CatchTo::Null => Data::NULL,
        })
    }

    fn field(
        &mut self,
        entry: &Entry,
        field: &'static Field,
        variables: &Variables<'_>,
    ) -> Result<Data, Gone> {
        let key = variables.key(field);
        self.see(entry, key.hash);
        if let Some(errors) = &mut self.catching
            && entry.had_errors.get()
        {
            let own = entry.value(&key.for_errors());
            errors.extend(own.items().iter().map(ServerError::from_value));
        }
        match (entry.get(&key), field.non_null) {
            (None, _) if field.name == "__typename" => Ok(self.typename(entry)),
            (None | Some(Slot::Value(Value::Null)), [true, ..]) => Ok(self.miss(Some(field.name))),
            (None, _) => Ok(Data::NULL),
            (Some(Slot::Value(value)), _) => Ok(Data::Value(value)),
            (Some(slot), non_null) => self.links(&slot, field, non_null, variables),
        }
    }

    fn links(
        &mut self,
        slot: &Slot,
        field: &'static Field,
        non_null: &[bool],
        variables: &Variables<'_>,
    ) -> Result<Data, Gone> {
        match (slot, &field.kind, non_null) {
            (Slot::Link(entry), Kind::Object(_, selections), [is_non_null]) => {
                if let [Handle::Paged] = field.handles {
                    self.page_info(entry);
                }
                let data = self.record(entry, selections, variables);
                if *is_non_null { data } else { data.or(Ok(Data::NULL)) }
            }
            (Slot::List(slots), _, [_, inner @ ..]) => {
                let mut items = Vec::with_capacity(slots.len());
                let are_edges = field.name == "edges";
                for slot in slots.iter() {
                    if !(are_edges && self.is_dead_edge(slot))
                        && let Ok(item) = self.links(slot, field, inner, variables)
                    {
                        items.push(item);
                    }
                }
                Ok(Data::List(items.into()))
            }
            (Slot::Value(Value::Null), ..) => Ok(Data::NULL),
            _ => Ok(self.miss(Some(field.name))),
        }
    }

    fn is_dead_edge(&self, slot: &Slot) -> bool {
        let Some(edge) = slot.link() else { return false };
        self.touch(edge);
        self.see(edge, NODE.hash);
        let node = edge.link(NODE).inspect(|node| {
            self.touch(node);
            self.see(node, NO_FIELD);
        });
        edge.is_deleted() || node.is_some_and(|node| node.is_deleted())
    }

    fn page_info(&mut self, connection: &Rc<Entry>) {
        self.touch(connection);
        self.see(connection, PAGE_INFO.hash);
        let Some(info) = connection.link(PAGE_INFO) else { return };
        self.touch(&info);
        ENDS.as_flattened().iter().for_each(|key| self.see(&info, key.hash));
        self.snapshot.page_info = ENDS.map(|[has_more, cursor]| {
            let has_more = info.value(has_more) == Value::Boolean(true);
            Some(info.value(cursor)).filter(|cursor| has_more && !cursor.is_null())
        });
    }

    fn resolve(
        &mut self,
        entry: &Rc<Entry>,
        resolver: &Resolver,
        arguments: &'static [Argument],
        outer: &Variables<'_>,
    ) -> Data {
        let Reader { name, parameters, .. } = *resolver.reader;
        let variables = &Variables { parameters, arguments: &outer.passed(arguments), ..*outer };
        let input = self.definition(entry, resolver.reader, variables);
        let values = parameters.iter().map(|(name, _)| variables.get(name).unwrap_or_default());
        let arguments = Data::Object(values.map(Data::Value).collect());

        let mut memos = entry.memos.take();
        let known = memos.iter().position(|memo| memo.name == name && memo.arguments == arguments);
        let known = known.map(|at| memos.remove(at)).filter(|memo| memo.input == input);
        let output = known.map(|memo| memo.output).or_else(|| (resolver.run)(&input, &arguments));
        if let Some(output) = output.clone() {
            memos.truncate(MEMO_LIMIT - 1);
            memos.insert(0, Memo { name, arguments, input, output });
        }
        entry.memos.set(memos);
        Data::Value(output.unwrap_or_default())
    }
}
