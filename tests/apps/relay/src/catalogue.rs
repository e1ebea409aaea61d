//! Finds an operation by its name, and lets its variables be any JSON.

use std::fmt::Debug;
use std::marker::PhantomData;

use hence::relay::__private::{CompiledOperation, Document, Encode};
use hence::relay::Value;
use hence::relay::definition::{Mutation, Operation, Query, Subscription};

use crate::operations::*;
use crate::remote::{Remote, text};

/// The operation `O`, with its own data type but untyped variables.
pub struct Loose<O>(Value, PhantomData<O>);

impl<O> Loose<O> {
    pub fn new(command: &Value) -> Self {
        Self(command.get("variables").cloned().unwrap_or(Value::object([])), PhantomData)
    }
}

impl<O> Encode for Loose<O> {
    fn encode(&self) -> Value {
        self.0.clone()
    }
}

impl<O: Operation> Operation for Loose<O> {
    type Data = O::Data;
}

impl<O: Operation> CompiledOperation for Loose<O> {
    const DOCUMENT: &'static Document = O::DOCUMENT;
}

impl<O: Query> Query for Loose<O> {}

impl<O: Subscription> Subscription for Loose<O> {}

impl<O: Mutation> Mutation for Loose<O> {
    type Optimistic = O::Optimistic;
}

/// Runs a command that names an operation.
pub fn run(remote: &mut Remote, command: &Value) -> Value {
    macro_rules! by_name {
        ($($method:ident: $($operation:ident)*;)*) => {
            match text(command, "name") {
                $($(stringify!($operation) => remote.$method::<$operation>(command),)*)*
                name => panic!("there is no operation {name}"),
            }
        };
    }
    by_name! {
        query: Name Age Likes Scalars ById Avatars Avatar Search SearchAge City Street Best Follows
            Draft Actors Pets Conditions RequiredField RequiredChain RequiredItems RequiredThrow
            CatchField CatchBelow CatchToNull CatchRequired Masked Unmasked Listed Portrait Paged
            Unfiltered Greeted;
        mutate: Rename Like AppendEdge PrependEdges AppendNode PrependNode DeleteEdges DeleteRecord;
        subscribe: Changed NewFriend;
    }
}

/// Data as `tests/hence.js` reads it.
pub fn debug(data: &impl Debug) -> Value {
    Value::object([("debug", format!("{data:?}").into())])
}
