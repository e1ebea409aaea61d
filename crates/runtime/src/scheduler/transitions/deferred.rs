//! The changes that transitions make, found by their state in constant time.

use crate::scheduler::Job;
use crate::scope::RawHandle;
use crate::visits;

#[derive(Default)]
pub(super) struct Deferred {
    /// Those that wait for the paint, in order, with gaps for those that could not.
    waiting: Vec<Option<(RawHandle, Job)>>,
    /// By the slot of a state's handle.
    states: Vec<State>,
}

#[derive(Default)]
struct State {
    /// Where its changes are among those that wait.
    positions: Vec<usize>,
    /// The slot's tenant and the transition's number, when a transition last changed it.
    changed: Option<(RawHandle, u32)>,
}

impl Deferred {
    pub fn len(&self) -> usize {
        self.waiting.len()
    }

    /// Whether any change still waits. If none does, the gaps are dropped.
    pub fn has_any(&mut self) -> bool {
        while let Some(None) = self.waiting.last() {
            self.waiting.pop();
        }
        !self.waiting.is_empty()
    }

    pub fn push(&mut self, state: RawHandle, change: Job) {
        while state.slot().is_some_and(|slot| slot >= self.states.len()) {
            self.states.push(State::default());
        }
        let position = self.waiting.len();
        self.waiting.push(Some((state, change)));
        if let Some(entry) = self.entry(state) {
            entry.positions.push(position);
        }
    }

    /// Whether the transition with this number has changed `state`.
    pub fn has_changed(&mut self, state: RawHandle, transition: u32) -> bool {
        self.entry(state).is_some_and(|entry| entry.changed == Some((state, transition)))
    }

    /// Passes on the changes to `state`, in order.
    pub fn take_for(&mut self, state: RawHandle, mut receive: impl FnMut(Job)) {
        let positions = self.entry(state).map(|entry| std::mem::take(&mut entry.positions));
        for position in positions.unwrap_or_default() {
            // Any for the slot's last tenant go too, and do nothing.
            if let Some((_, change)) = self.waiting.get_mut(position).and_then(Option::take) {
                receive(change);
            }
        }
    }

    /// Passes on all the changes, as those of the transition with this number.
    pub fn take_all(&mut self, transition: u32, mut receive: impl FnMut(Job)) {
        for (state, change) in std::mem::take(&mut self.waiting).into_iter().flatten() {
            if let Some(entry) = self.entry(state) {
                *entry = State { positions: Vec::new(), changed: Some((state, transition)) };
            }
            receive(change);
        }
    }

    fn entry(&mut self, state: RawHandle) -> Option<&mut State> {
        visits::note();
        self.states.get_mut(state.slot()?)
    }
}
