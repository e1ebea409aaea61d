//! Drops elements of any depth on a stack of bounded depth.
//!
//! An element may hold others through a template, a list, a portal, a prop or a closure, and the
//! last two cannot be looked into. So drops recurse as usual, but count how deep they are. Past a
//! limit an element's content is set aside, and the outermost drop starts afresh on it.

use std::cell::Cell;
use std::mem::ManuallyDrop;

use super::{Element, Node};
use crate::queue::Queue;

const RECURSION_LIMIT: u32 = 32;

thread_local! {
    static DEPTH: Cell<u32> = const { Cell::new(0) };
    /// It has no destructor, so it is still there for the elements in other thread-locals.
    static SET_ASIDE: ManuallyDrop<Queue<Node>> = const { ManuallyDrop::new(Queue::new()) };
}

impl Drop for Element {
    #[inline]
    fn drop(&mut self) {
        if self.as_text().is_none() {
            drop_nested(std::mem::take(&mut self.node));
        }
    }
}

fn drop_nested(node: Node) {
    let depth = DEPTH.get();
    if depth > RECURSION_LIMIT {
        _ = SET_ASIDE.try_with(|nodes| nodes.push(node));
        return;
    }
    DEPTH.set(depth + 1);
    let _restore = Restore(depth);
    drop(node);
    while depth == 0
        && let Ok(Some(node)) = SET_ASIDE.try_with(|nodes| nodes.lend(Vec::pop))
    {
        drop(node);
    }
    // Nothing else would free its buffer when a thread ends.
    if depth == 0 && !cfg!(target_family = "wasm") {
        SET_ASIDE.with(|nodes| nodes.take());
    }
}

/// Puts the depth back, also when a prop's `Drop` panics.
struct Restore(u32);

impl Drop for Restore {
    fn drop(&mut self) {
        DEPTH.set(self.0);
    }
}
