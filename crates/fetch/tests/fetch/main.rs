//! What needs no server. Real HTTP is tested by the table in `tests/apps/fetch`.

mod json;
mod resources;
mod transports;
