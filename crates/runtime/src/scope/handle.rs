//! `Copy` handles to the state of hooks.

use std::any::Any;
use std::cell::RefCell;
use std::fmt;
use std::marker::PhantomData;
use std::rc::Rc;

thread_local! {
    static TABLE: RefCell<Table> = const { RefCell::new(Table { slots: Vec::new(), free: Vec::new() }) };
}

struct Table {
    slots: Vec<Slot>,
    free: Vec<u32>,
}

struct Slot {
    /// Goes up with each release, so that old handles miss the slot's next tenant.
    generation: u32,
    value: Option<Rc<dyn Any>>,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) struct RawHandle {
    slot: u32,
    generation: u32,
    /// The table is this thread's.
    not_send: PhantomData<*const ()>,
}

impl RawHandle {
    pub const DEAD: Self = Self { slot: u32::MAX, generation: 0, not_send: PhantomData };

    pub fn new(value: Rc<dyn Any>) -> Self {
        let handle = TABLE.try_with(|table| {
            let table = &mut *table.try_borrow_mut().ok()?;
            let slot = table.free.pop().unwrap_or_else(|| {
                table.slots.push(Slot { generation: 0, value: None });
                table.slots.len() as u32 - 1
            });
            let entry = table.slots.get_mut(slot as usize)?;
            entry.value = Some(value);
            Some(Self { slot, generation: entry.generation, not_send: PhantomData })
        });
        handle.ok().flatten().unwrap_or(Self::DEAD)
    }

    /// A small number that no other live handle has.
    pub fn slot(self) -> Option<usize> {
        (self != Self::DEAD).then_some(self.slot as usize)
    }

    pub fn get(self) -> Option<Rc<dyn Any>> {
        let value = TABLE.try_with(|table| {
            let table = table.try_borrow().ok()?;
            let slot = table.slots.get(self.slot as usize)?;
            if slot.generation == self.generation { slot.value.clone() } else { None }
        });
        value.ok()?
    }

    /// Called once, by the owner.
    pub fn release(self) {
        let value = TABLE.try_with(|table| {
            let table = &mut *table.try_borrow_mut().ok()?;
            let slot = table.slots.get_mut(self.slot as usize)?;
            slot.generation = slot.generation.wrapping_add(1);
            table.free.push(self.slot);
            slot.value.take()
        });
        // The user's `Drop` may use handles, so it runs after the borrow.
        drop(value);
    }
}

/// A `Copy` reference to a hook's state, from [`Scope::use_hook`](super::Scope::use_hook).
pub struct Handle<T> {
    pub(crate) raw: RawHandle,
    state: PhantomData<fn() -> T>,
}

impl<T: 'static> Handle<T> {
    pub(super) fn new(raw: RawHandle) -> Self {
        Self { raw, state: PhantomData }
    }

    /// The state, or `None` once its component has unmounted and run its clean-ups.
    pub fn upgrade(self) -> Option<Rc<T>> {
        self.raw.get()?.downcast().ok()
    }
}

impl<T> Clone for Handle<T> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<T> Copy for Handle<T> {}

impl<T> PartialEq for Handle<T> {
    fn eq(&self, other: &Self) -> bool {
        self.raw == other.raw
    }
}

impl<T> Eq for Handle<T> {}

impl<T> fmt::Debug for Handle<T> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str("Handle")
    }
}
