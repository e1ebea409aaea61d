//! The static description of operations and fragments.
//!
//! One [`Selection`] type makes two kinds of tree. A *response tree* mirrors the text that is
//! sent, with every fragment inlined: it drives writing, checking and retaining. A *reader tree*
//! mirrors what one definition selects itself: each selection gives one slot of a [`Data::Object`].

use super::Data;
use crate::Value;

/// A query, mutation or subscription.
pub struct Document {
    /// The operation's name.
    pub name: &'static str,
    /// What is sent. Empty if it is persisted, or if it selects only client fields.
    pub text: &'static str,
    /// The persisted id, or empty.
    pub id: &'static str,
    /// The variables that the text declares. Others, such as `$connections`, are not sent.
    pub sent: &'static [&'static str],
    /// The name of the root type, such as `Query`.
    pub root_type: &'static str,
    /// The response tree.
    pub response: &'static [Selection],
    /// The reader tree. Its `parameters` are all of the operation's variables.
    pub reader: Reader,
}

/// What one definition reads.
pub struct Reader {
    /// The definition's name.
    pub name: &'static str,
    /// Variables or `@argumentDefinitions`, each with its default or [`Input::Absent`].
    pub parameters: &'static [Argument],
    /// `@catch` on the definition.
    pub catch: Option<CatchTo>,
    /// The reader tree.
    pub selections: &'static [Selection],
}

/// One entry of a selection set.
pub enum Selection {
    /// A field. Its slot is a value, an object, a list of those, or null.
    Field(&'static Field),
    /// Selections for some concrete types. Its slot is an object, or null for other types.
    OnType(&'static [&'static str], &'static [Selection]),
    /// Selections for when the input equals the flag: `true` for `@include`, `false` for `@skip`.
    /// Its slot is an object, or null.
    If(Input, bool, &'static [Selection]),
    /// Response trees only: client fields, which are retained but never expected of a server.
    Client(&'static [Selection]),
    /// Reader trees only: a spread with its `@arguments`. Its slot decodes as a `FragmentRef`.
    Spread(&'static [Argument]),
    /// Reader trees only: the record's type, whether or not `__typename` was fetched.
    Typename,
    /// Reader trees only: `__id`, the record's id in the store.
    Id,
    /// Reader trees only: `@required`, with the field's dotted path. Its slot is the selection's.
    /// A null makes the nearest object null, and `OnType` and `If` count as objects.
    Required(Required, &'static str, &'static Selection),
    /// Reader trees only: `@catch`.
    Catch(CatchTo, &'static Selection),
    /// Reader trees only: a resolver field with its arguments. Its slot is a value.
    Resolver(&'static Resolver, &'static [Argument]),
}

/// A field. Write it as `Field { kind, ..Field::named("title") }`.
pub struct Field {
    /// The name in the schema. In a reader tree, a `@connection` is `__<key>_connection`.
    pub name: &'static str,
    /// Of `name`.
    pub hash: u32,
    /// The key in the response.
    pub alias: &'static str,
    /// Sorted by name. In a reader tree, a `@connection` has only its filters.
    pub arguments: &'static [Argument],
    /// Whether each level is non-null, outermost first: `T` is `[false]`, `[T!]` is `[false, true]`.
    pub non_null: &'static [bool],
    /// What is inside the lists, if any.
    pub kind: Kind,
    /// What else happens at this field.
    pub handles: &'static [Handle],
}

impl Field {
    /// A nullable field of any JSON, with no alias, arguments or handles.
    pub const fn named(name: &'static str) -> Self {
        let (hash, kind) = (hash(name), Kind::Json);
        Self { name, hash, alias: name, arguments: &[], non_null: &[false], kind, handles: &[] }
    }
}

/// The named type of a field.
pub enum Kind {
    /// `Boolean`.
    Boolean,
    /// `Int`.
    Int,
    /// `Float`.
    Float,
    /// `String` or an enum.
    String,
    /// `ID`.
    Id,
    /// A custom scalar that may be any JSON.
    Json,
    /// A custom scalar that must pass a check, such as [`is_valid`](super::is_valid).
    Custom(fn(&Value) -> bool),
    /// An object of the named type. For a union or interface the name is empty, and a response
    /// tree must select `__typename`.
    Object(&'static str, &'static [Selection]),
}

/// A client directive that acts on the store. An [`Input`] here is a list of connection ids.
pub enum Handle {
    /// `@connection`: `__<key>_connection`, and the arguments that are filters.
    Connection(&'static str, &'static [Argument]),
    /// `@appendEdge`.
    AppendEdge(Input),
    /// `@prependEdge`.
    PrependEdge(Input),
    /// `@appendNode`, with `edgeTypeName`.
    AppendNode(Input, &'static str),
    /// `@prependNode`, with `edgeTypeName`.
    PrependNode(Input, &'static str),
    /// `@deleteEdge`.
    DeleteEdge(Input),
    /// `@deleteRecord`.
    DeleteRecord,
    /// The only one for reader trees: this is the connection that the fragment paginates.
    Paged,
}

/// A name and its value.
pub type Argument = (&'static str, Input);

/// A value in the text.
pub enum Input {
    /// No value: a parameter without a default, or a fragment argument that was not passed.
    Absent,
    /// `null`.
    Null,
    /// `true` or `false`.
    Boolean(bool),
    /// An integer.
    Int(i64),
    /// Any other number.
    Float(f64),
    /// A string or an enum value.
    String(&'static str),
    /// A list.
    List(&'static [Input]),
    /// An input object.
    Object(&'static [Argument]),
    /// A parameter of the fragment that is being read, or else a variable of the operation.
    Variable(&'static str),
}

/// The `action` of `@required`.
#[derive(Clone, Copy)]
pub enum Required {
    /// `NONE`.
    None,
    /// `LOG`.
    Log,
    /// `THROW`.
    Throw,
}

/// The `to` of `@catch`.
#[derive(Clone, Copy)]
pub enum CatchTo {
    /// The slot decodes as `Result<T, FieldErrors>`.
    Result,
    /// The slot is null after an error.
    Null,
}

/// A field that a function computes from a fragment.
pub struct Resolver {
    /// The fragment. The field's arguments are its parameters.
    pub reader: &'static Reader,
    /// Takes the fragment's data, and the parameters as an object with a slot for each, in order.
    pub run: fn(&Data, &Data) -> Option<Value>,
}

/// What `@refetchable` adds to a fragment.
pub struct Refetch {
    /// The query. In its reader tree, following each first slot leads to the spread.
    pub query: &'static Document,
    /// The variable that takes the record's id, or empty for a fragment on the root or `viewer`.
    pub id_variable: &'static str,
    /// The variables of `first` and `after`.
    pub forward: Option<Paging>,
    /// The variables of `last` and `before`.
    pub backward: Option<Paging>,
}

/// The names of the variables that page in one direction.
pub struct Paging {
    /// How many.
    pub count: &'static str,
    /// From where.
    pub cursor: &'static str,
}

/// FNV-1a.
pub(crate) const fn hash(text: &str) -> u32 {
    let (mut hash, mut rest) = (0x811c_9dc5_u32, text.as_bytes());
    while let [byte, tail @ ..] = rest {
        hash = (hash ^ *byte as u32).wrapping_mul(0x0100_0193);
        rest = tail;
    }
    hash
}
