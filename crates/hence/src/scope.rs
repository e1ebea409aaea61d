//! The parts for a hook or a library that other hooks cannot express.
//!
//! | to | call on [`Scope::current`] |
//! |---|---|
//! | keep any state, and have it shown | [`use_hook`](Scope::use_hook), [`request_render`](Scope::request_render) |
//! | keep what a render or a setter changes, safely in transitions | [`RenderCell`], [`enqueue`](Scope::enqueue), [`request_render_after_write`](Scope::request_render_after_write) |
//! | act when a render is shown | [`on_commit`](Scope::on_commit), [`use_effect`](Scope::use_effect), [`after_commit`](Scope::after_commit) |
//! | wait for a future | [`spawn`](Scope::spawn), [`suspend`](Scope::suspend) |
//! | follow a store outside the tree | [`request_render_if`](Scope::request_render_if), [`enter`](Scope::enter) |
//! | share a service that never changes | [`provide`](Scope::provide), [`find`](Scope::find), [`current_root`](Scope::current_root) |
//! | tell the developer | [`warn`](Scope::warn), [`report_error`](Scope::report_error), [`throw`](Scope::throw) |
//! | hand data from a server to the browser | [`carry`](Scope::carry), [`carried`](Scope::carried) |

pub use hence_runtime::scope::{
    CleanUp, Handle, RenderCell, Scope, Suspended, Task, Timing, is_halted,
};
