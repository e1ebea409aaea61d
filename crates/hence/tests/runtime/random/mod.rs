//! After any sequence of updates the tree equals a fresh render, and what is kept keeps its nodes
//! and its state. While a transition is pending, it equals a fresh render of the urgent updates alone.
//! `SEEDS=100..5000` tries other seeds, and `TRACE=1` prints each step.

mod app;
mod shape;

use std::collections::{BTreeMap, BTreeSet};
use std::rc::Rc;

use app::World;
use hence_testing::{Node, Screen, Setup, by, settle, test};
use shape::{Generator, Kind, Shape};

use crate::support::OnDrop;

#[test]
fn updates_equal_a_fresh_render() {
    run_seeds(Features { suspense: false, transitions: false, slices: false });
}

#[test]
fn updates_with_suspense_equal_a_fresh_render() {
    run_seeds(Features { suspense: true, transitions: false, slices: false });
}

#[test]
fn transitions_equal_a_fresh_render() {
    run_seeds(Features { suspense: false, transitions: true, slices: false });
}

#[test]
fn transitions_that_suspend_equal_a_fresh_render() {
    run_seeds(Features { suspense: true, transitions: true, slices: false });
}

#[test]
fn transitions_that_are_interrupted_equal_a_fresh_render() {
    run_seeds(Features { suspense: false, transitions: true, slices: true });
}

#[test]
fn transitions_that_suspend_and_are_interrupted_equal_a_fresh_render() {
    run_seeds(Features { suspense: true, transitions: true, slices: true });
}

#[derive(Clone, Copy)]
struct Features {
    suspense: bool,
    transitions: bool,
    /// Whether updates come between one component of a transition and the next.
    slices: bool,
}

fn run_seeds(features: Features) {
    let usual = if cfg!(target_family = "wasm") { "0..5" } else { "0..40" };
    let seeds = std::env::var("SEEDS").unwrap_or(usual.into());
    let (first, end) = seeds.split_once("..").expect("SEEDS is a range");
    for seed in first.parse().unwrap()..end.parse().unwrap() {
        let _name_the_seed = OnDrop(|| {
            if std::thread::panicking() {
                eprintln!("To repeat this: SEEDS={seed}..{} TRACE=1", seed + 1);
            }
        });
        let mut run = Run::new(seed, features);
        for _ in 0..30 {
            run.step();
            run.check();
            run.run_some_slices();
        }
        run.finish();
    }
}

fn trace(describe: impl FnOnce() -> String) {
    if std::env::var_os("TRACE").is_some() {
        eprintln!("{}", describe());
    }
}

fn ids(shape: &Rc<Shape>) -> BTreeSet<usize> {
    shape.all().iter().map(|it| it.id).collect()
}

fn outline(shape: &Shape) -> String {
    let children: Vec<_> = shape.children.iter().map(|child| outline(child)).collect();
    format!("{:?}#{}={}({})", shape.kind, shape.id, shape.value, children.join(" "))
        .replace("()", "")
}

struct Run {
    features: Features,
    generator: Generator,
    world: Rc<World>,
    screen: Screen,
    shape: Rc<Shape>,
    previous: Rc<Shape>,
    /// What must be on screen: `shape`, unless a transition to that is pending.
    shown: Rc<Shape>,
    last_committed: Rc<Shape>,
    /// The first node that each element was seen to have.
    nodes: BTreeMap<usize, Node>,
    /// Shapes that may rightly have started afresh: they left the tree once, or are in a fallback.
    restartable: BTreeSet<usize>,
}

impl Run {
    fn new(seed: u64, features: Features) -> Self {
        let mut generator = Generator::new(seed, features.suspense);
        let (shape, world) = (generator.grow(4), Rc::new(World::default()));
        trace(|| outline(&shape));
        let setup = if features.slices { Setup::new().manual_slices() } else { Setup::new() };
        let screen = world.render(setup, &shape);
        let [previous, shown, last_committed] = [(); 3].map(|()| shape.clone());
        let (nodes, restartable) = Default::default();
        Self {
            features,
            generator,
            world,
            screen,
            shape,
            previous,
            shown,
            last_committed,
            nodes,
            restartable,
        }
    }

    /// Makes one batch of up to three changes.
    fn step(&mut self) {
        for _ in 0..=self.generator.random.below(3) {
            match self.generator.random.below(8) {
                0 | 1 => self.raise_a_count(),
                2 | 3 if self.features.suspense => self.turn_a_gate(),
                4 if self.generator.random.one_in(2) => self.show(self.previous.clone()),
                _ => {
                    let edited = self.generator.edit(&self.shape);
                    self.show(edited);
                }
            }
        }
        settle();
    }

    fn show(&mut self, shape: Rc<Shape>) {
        let old_ids = ids(&self.shape);
        for new in
            shape.all().iter().filter(|it| it.kind == Kind::Gated && !old_ids.contains(&it.id))
        {
            if self.generator.random.one_in(2) {
                trace(|| format!("gate {} starts shut", new.id));
                self.world.set_gate(new.id, false);
            }
        }
        self.previous = std::mem::replace(&mut self.shape, shape.clone());
        let (set_shape, transition) = self.world.controls.get().unwrap();
        let is_transition = self.features.transitions && !self.generator.random.one_in(3);
        trace(|| {
            format!("{}: {}", if is_transition { "transition" } else { "urgent" }, outline(&shape))
        });
        if is_transition {
            transition.start(|| set_shape.set(shape));
        } else {
            self.shown = shape.clone();
            set_shape.set(shape);
        }
    }

    fn run_some_slices(&mut self) {
        for _ in 0..if self.features.slices { self.generator.random.below(8) } else { 0 } {
            if self.screen.run_slice() {
                self.check();
            }
        }
    }

    fn pick(&mut self, kind: Kind) -> Option<usize> {
        let mut shapes = [self.shape.all(), self.previous.all(), self.shown.all()].concat();
        shapes.retain(|shape| shape.kind == kind);
        Some(shapes.get(self.generator.random.below(shapes.len().max(1)))?.id)
    }

    fn raise_a_count(&mut self) {
        let Some(id) = self.pick(Kind::Stateful) else { return };
        let is_transition = self.features.transitions && self.generator.random.one_in(3);
        trace(|| format!("raise {id}, in a transition: {is_transition}"));
        for tally in self.world.tallies(id) {
            let raise = || tally.set.update(|count| *count += 1);
            if is_transition {
                tally.pending.update(|count| count + 1);
                self.world.controls.get().unwrap().1.start(raise);
            } else {
                // Updates are not rebased: the transition's earlier ones come with it.
                tally.expected.update(|count| count + tally.pending.take() + 1);
                raise();
            }
        }
    }

    fn turn_a_gate(&mut self) {
        let Some(id) = self.pick(Kind::Gated) else { return };
        let is_open = !self.generator.random.one_in(5);
        trace(|| format!("gate {id} open: {is_open}"));
        self.world.set_gate(id, is_open);
    }

    fn check(&mut self) {
        trace(|| format!("-- settled; pending: {}", self.world.is_pending.get()));
        assert_eq!(self.screen.take_problems(), []);
        for shape in self.world.commits.take() {
            self.restartable.extend(ids(&self.last_committed).difference(&ids(&shape)));
            for boundary in shape.all().iter().filter(|shape| shape.kind == Kind::Suspense) {
                self.restartable.extend(ids(&boundary.children[1]));
            }
            self.last_committed = shape;
        }
        if !self.world.is_pending.get() {
            self.shown = self.shape.clone();
            for tally in self.world.mounts.borrow().iter().filter_map(|mount| mount.1.upgrade()) {
                tally.expected.update(|count| count + tally.pending.take());
            }
        } else if !self.features.slices {
            let shut = self.world.shut_gates.borrow();
            let is_waiting = self.shape.active().iter().any(|it| shut.contains(&it.id));
            assert!(is_waiting, "a transition waits for nothing");
        }
        let (shut_gates, original) = (self.world.shut_gates.clone(), Some(self.world.clone()));
        let fresh = Rc::new(World { shut_gates, original, ..World::default() });
        let fresh = fresh.render(Setup::new(), &self.shown);
        let (html, expected) = (self.screen.html(), fresh.html());
        assert!(html == expected, "updated:\n{html}\n\nfresh:\n{expected}");
        self.check_nodes_are_kept();
        self.check_components();
    }

    fn check_nodes_are_kept(&mut self) {
        for node in self.screen.query_all(by::test_id(by::matching(|_| true))) {
            let id = node.attribute("data-testid").unwrap().parse().unwrap();
            let first = self.nodes.entry(id).or_insert_with(|| node.clone());
            assert!(*first == node || self.restartable.contains(&id), "{id} has a new node");
        }
    }

    fn check_components(&self) {
        let (all, active) = (self.shown.all(), self.shown.active());
        let is_all_shown = !active.iter().any(|it| self.world.shut_gates.borrow().contains(&it.id));
        for shape in all.iter().filter(|shape| shape.kind == Kind::Stateful) {
            let (id, tally) = (shape.id, self.world.committed_tally(shape.id));
            let ran_with =
                tally.as_ref().map(|it| it.effects.each_ref().map(|effect| effect.get()));
            if self.restartable.contains(&id) {
                continue;
            }
            let mounts =
                self.world.committed_mounts.borrow().iter().filter(|it| **it == id).count();
            assert!(mounts <= 1, "{id} mounted {mounts} times");
            if is_all_shown && active.contains(shape) {
                let expected = Some([Some(tally.unwrap().expected.get()); 2]);
                assert_eq!(ran_with, expected, "the effects of {id}");
            } else if is_all_shown {
                assert_eq!(
                    ran_with.unwrap_or_default(),
                    [None; 2],
                    "the effects of the hidden {id}"
                );
            }
        }
    }

    fn finish(mut self) {
        trace(|| "open every gate".into());
        let shut = self.world.shut_gates.borrow().clone();
        shut.into_iter().for_each(|id| self.world.set_gate(id, true));
        while self.screen.run_slice() {}
        assert!(!self.world.is_pending.get());
        self.check();
        // The host checks that no block is left.
        self.screen.unmount();
        assert_eq!(self.world.running_effects.get(), 0);
        assert!(self.world.mounts.borrow().iter().all(|mount| mount.1.strong_count() == 0));
        self.world.gated.take();
    }
}
