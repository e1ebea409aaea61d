//! Optimistic updates, which lie on top of the store in the order of their commits.
//!
//! The store always reads as if every layer had been played, in order, over what the server said.
//! A write does not take them all off to get there. Each record knows the layers that have read or
//! changed it, and before anything uses a record it *touches* it. That lifts the layers that
//! belong above the user, and they are played again when the write is done.
//!
//! Say that A likes story 1, B likes story 2, and C copies story 1's likes to story 3. An answer
//! that writes story 1 lifts C and then A, and plays A and then C. B stays where it is.

use std::cell::{Cell, RefCell};
use std::collections::BinaryHeap;
use std::rc::{Rc, Weak};

use super::Records;
use super::entry::Entry;
use super::records::Undo;
use super::turn::Turn;
use crate::RelayError;

type Update = Box<dyn Fn(&Rc<Records>) -> Result<(), RelayError>>;

/// One optimistic update. Whoever holds it must [forget](Records::forget_layer) it in the end.
pub(crate) struct Layer {
    order: u64,
    update: Update,
    journal: RefCell<Vec<Undo>>,
    /// The records that it has used, each with the layer that used it before.
    touched: RefCell<Vec<(Rc<Entry>, Weak<Layer>)>>,
    is_wanted: Cell<bool>,
    is_queued: Cell<bool>,
}

/// The first layer brings these in, so an app without mutations does not link them.
#[derive(Clone, Copy)]
struct Player {
    uncover: fn(&Records, &Rc<Entry>),
    play: fn(&Rc<Records>) -> Vec<RelayError>,
}

#[derive(Default)]
pub(super) struct Layers {
    player: Cell<Option<Player>>,
    pub count: Cell<usize>,
    /// Those to play, or to take off for good, before the transaction ends.
    queue: RefCell<BinaryHeap<Turn<Rc<Layer>>>>,
    pub playing: RefCell<Option<Rc<Layer>>>,
}

impl Layers {
    fn enqueue(&self, layer: &Rc<Layer>) {
        if !layer.is_queued.replace(true) {
            self.queue.borrow_mut().push(Turn(layer.order, layer.clone()));
        }
    }

    fn next(&self) -> Option<Rc<Layer>> {
        Some(self.queue.borrow_mut().pop()?.1)
    }
}

impl Records {
    pub fn add_layer(self: &Rc<Self>, update: Update) -> Rc<Layer> {
        let (order, is_wanted) = (self.new_stamp(), Cell::new(true));
        let (journal, touched, is_queued) = Default::default();
        let layer = Rc::new(Layer { order, update, journal, touched, is_wanted, is_queued });
        self.layers.player.set(Some(Player { uncover: Self::uncover, play: Self::play_queue }));
        self.layers.count.set(self.layers.count.get() + 1);
        self.layers.enqueue(&layer);
        self.change(&mut || ());
        layer
    }

    /// Has the current or next transaction take a layer off. Says whether it was there.
    pub fn forget_layer(&self, layer: &Rc<Layer>) -> bool {
        let was_wanted = layer.is_wanted.replace(false);
        if was_wanted {
            self.layers.enqueue(layer);
        }
        was_wanted
    }

    /// Whether [`Records::touch`] has anything to do.
    #[inline(always)]
    pub(super) fn is_under_layers(&self) -> bool {
        self.layers.count.get() > 0 && self.is_writing.get()
    }

    /// Call it before reading or changing a record in a transaction.
    #[inline(always)]
    pub(super) fn touch(&self, entry: &Rc<Entry>) {
        if self.is_under_layers()
            && let Some(player) = self.layers.player.get()
        {
            (player.uncover)(self, entry);
        }
    }

    fn uncover(&self, entry: &Rc<Entry>) {
        let playing = self.layers.playing.borrow().clone();
        let order = playing.as_ref().map_or(0, |layer| layer.order);
        while let Some(top) = top_layer(entry).filter(|top| top.order > order) {
            self.lift(top);
        }
        if let Some(layer) = playing
            && top_layer(entry).is_none_or(|top| top.order != order)
        {
            let below = entry.layer.replace(Rc::downgrade(&layer));
            layer.touched.borrow_mut().push((entry.clone(), below));
        }
    }

    /// Undoes a layer, and before it each later one that rests on it.
    fn lift(&self, layer: Rc<Layer>) {
        let mut stack = vec![layer];
        while let Some(layer) = stack.last().cloned() {
            let mut touched = layer.touched.borrow_mut();
            let top = touched.last().and_then(|(entry, _)| top_layer(entry));
            if let Some(top) = top.filter(|top| top.order > layer.order) {
                stack.push(top);
            } else if let Some((entry, below)) = touched.pop() {
                entry.layer.replace(below);
            } else {
                self.undo(&mut layer.journal.take(), 0);
                self.layers.enqueue(&layer);
                stack.pop();
            }
        }
    }

    /// Ends a transaction. A layer that fails is forgotten, and its error is given.
    pub(super) fn play_layers(self: &Rc<Self>) -> Vec<RelayError> {
        self.layers.player.get().map_or_else(Vec::new, |player| (player.play)(self))
    }

    fn play_queue(self: &Rc<Self>) -> Vec<RelayError> {
        let mut errors = Vec::new();
        while let Some(layer) = self.layers.next() {
            self.lift(layer.clone());
            layer.is_queued.set(false);
            if !layer.is_wanted.get() {
                self.layers.count.set(self.layers.count.get() - 1);
                continue;
            }
            self.layers.playing.replace(Some(layer.clone()));
            if let Err(error) = self.attempt(&mut || (layer.update)(self)) {
                self.forget_layer(&layer);
                errors.push(error);
            }
            self.layers.playing.take();
            layer.journal.replace(self.journal.take());
        }
        errors
    }
}

fn top_layer(entry: &Entry) -> Option<Rc<Layer>> {
    entry.layer.borrow().upgrade()
}
