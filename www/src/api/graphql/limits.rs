//! What one client can ask of the server.

/// The size of a request's body, and of a WebSocket message.
pub const REQUEST_BYTES: usize = 16 * 1024;
/// How deeply fields nest. The usual introspection query needs 15.
pub const DEPTH: usize = 16;
/// The fields of an operation, each counted once for every item of the pages around it.
pub const COMPLEXITY: usize = 10_000;
/// The largest `first`.
pub const PAGE_SIZE: usize = 20;
/// The length of a comment, in characters.
pub const COMMENT_LENGTH: usize = 280;
/// The comments that one story stores.
pub const COMMENTS: usize = 100;
/// The subscriptions that are open at once, over all clients.
pub const SUBSCRIPTIONS: usize = 256;
