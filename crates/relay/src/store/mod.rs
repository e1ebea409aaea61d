//! The normalised store: records, and every way to write, read and collect them.

mod collect;
mod connection;
mod edges;
mod edit;
mod entry;
mod field;
mod key;
mod layer;
mod read;
mod records;
mod table;
mod transfer;
mod turn;
mod watch;
mod write;

pub(crate) use collect::Root;
pub use connection::connection_id;
pub use edit::{Record, RecordStore};
pub(crate) use entry::Entry;
pub use field::{FieldKey, FieldValue};
pub(crate) use key::Variables;
pub(crate) use layer::Layer;
pub(crate) use read::{PageInfo, Snapshot};
pub use records::ROOT_ID;
pub(crate) use records::Records;
pub(crate) use watch::Watcher;
pub(crate) use write::Payload;
