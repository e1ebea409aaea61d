//! The normalised store: records, and every way to write, read and collect them.

mod collect;
mod connection;
mod edit;
mod entry;
mod field;
mod key;
mod read;
mod records;
mod table;
mod transfer;
mod watch;
mod write;

pub use connection::connection_id;
pub use edit::{Record, RecordStore};
pub(crate) use entry::Entry;
pub use field::{FieldKey, FieldValue};
pub(crate) use key::Variables;
pub(crate) use read::{PageInfo, Snapshot};
pub use records::ROOT_ID;
pub(crate) use records::{Layer, Records};
pub(crate) use watch::Watcher;
pub(crate) use write::Payload;
