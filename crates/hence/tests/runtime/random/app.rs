//! The components that show a [`Shape`].

use std::cell::{Cell, RefCell};
use std::collections::BTreeSet;
use std::rc::{Rc, Weak};

use hence::prelude::*;
use hence::scope::Scope;
use hence::{Activity, Transition};
use hence_testing::{Screen, Setup};

use super::shape::{Kind, PORTAL_TARGETS, Shape};

/// What the test knows of one screen's components.
#[derive(Default)]
pub struct World {
    pub shut_gates: RefCell<BTreeSet<usize>>,
    pub gated: RefCell<Vec<(usize, Scope)>>,
    /// Every `Stateful` that ever mounted, by id.
    pub mounts: RefCell<Vec<(usize, Weak<Tally>)>>,
    pub committed_mounts: RefCell<Vec<usize>>,
    pub controls: Cell<Option<(SetState<Rc<Shape>>, Transition)>>,
    pub is_pending: Cell<bool>,
    /// Each shape that has been committed since the test last looked.
    pub commits: RefCell<Vec<Rc<Shape>>>,
    pub running_effects: Cell<usize>,
    /// For a fresh render, the world whose counts it starts from.
    pub original: Option<Rc<World>>,
}

pub struct Tally {
    pub set: SetState<usize>,
    /// Whether it has been on screen, and not only in a transition.
    pub is_committed: Cell<bool>,
    /// How often the test has raised the count, and how often besides in the pending transition.
    pub expected: Cell<usize>,
    pub pending: Cell<usize>,
    /// The count that its layout effect and its passive effect last ran with.
    pub effects: [Cell<Option<usize>>; 2],
}

impl World {
    pub fn render(self: &Rc<Self>, setup: Setup, shape: &Rc<Shape>) -> Screen {
        let setup = setup.provide(self.clone());
        let setup =
            (0..PORTAL_TARGETS).fold(setup, |it, n| it.portal_target(format!("target-{n}")));
        setup.render(view! { <App initial=shape.clone()/> })
    }

    pub fn tallies(&self, id: usize) -> Vec<Rc<Tally>> {
        let mounts = self.mounts.borrow();
        mounts.iter().filter(|mount| mount.0 == id).filter_map(|mount| mount.1.upgrade()).collect()
    }

    pub fn committed_tally(&self, id: usize) -> Option<Rc<Tally>> {
        self.tallies(id).into_iter().find(|tally| tally.is_committed.get())
    }

    pub fn set_gate(&self, id: usize, is_open: bool) {
        let mut shut = self.shut_gates.borrow_mut();
        if if is_open { shut.remove(&id) } else { shut.insert(id) } {
            self.gated.borrow().iter().filter(|it| it.0 == id).for_each(|it| it.1.request_render());
        }
    }
}

fn world() -> Rc<World> {
    Scope::current().find().unwrap()
}

#[component]
fn App(initial: Rc<Shape>) -> Element {
    let (shape, set_shape) = use_state(|| initial);
    let (is_pending, transition) = use_transition();
    let (world, shown) = (world(), shape.clone());
    world.controls.set(Some((set_shape, transition)));
    Scope::current().on_commit(move || {
        world.is_pending.set(is_pending);
        world.commits.borrow_mut().push(shown);
    });
    view! { <Suspense fallback="waiting">{show(&shape)}</Suspense> }
}

fn show(shape: &Shape) -> Element {
    let &Shape { id, value, ref children, .. } = shape;
    let child = |index: usize| show(&children[index]);
    match shape.kind {
        Kind::Nothing => Element::none(),
        Kind::Text => ["", "a;", "é😀;", "<b>;"][value].into(),
        Kind::Reader => view! { <Reader/> },
        Kind::Wrapper => {
            view! { <p data-testid=id title=(value > 0).then_some(value)>{child(0)}</p> }
        }
        Kind::Frame => {
            view! { <div data-testid=id class:odd={value % 2 == 1}>"[" {child(0)} <hr/> {child(1)}</div> }
        }
        Kind::Fragment => view! { {child(0)} "|" {child(1)} },
        Kind::Keyed => children.iter().map(|item| show(item).keyed(item.id)).collect(),
        Kind::Unkeyed => children.iter().map(|item| show(item)).collect(),
        Kind::Stateful => view! { <Stateful key=id {id} child=children[0].clone()/> },
        Kind::Provider => view! { <Provider {value}>{child(0)}</Provider> },
        Kind::Portal(target) => {
            view! { <Portal to=format!("#target-{target}")>{child(0)}</Portal> }
        }
        Kind::Suspense => view! { <Suspense fallback=child(1)>{child(0)}</Suspense> },
        Kind::Activity => view! { <Activity hidden={value % 2 == 1}>{child(0)}</Activity> },
        Kind::Gated => view! { <Gated {id} child=children[0].clone()/> },
    }
}

/// Is nothing, text or an element, as its context says.
#[component]
fn Reader() -> Element {
    match use_context::<usize>() {
        Some(0) => Element::none(),
        Some(1) => view! { <u>"one"</u> },
        other => format!("{other:?};").into(),
    }
}

/// Its count decides which nodes stand before and after its child.
#[component]
fn Stateful(id: usize, child: Rc<Shape>) -> Element {
    let world = world();
    let start = || Some(world.original.as_ref()?.committed_tally(id)?.expected.get());
    let (count, set) = use_state(|| start().unwrap_or(0));
    let (tally, _) = Scope::current().use_hook(|| Tally {
        set,
        is_committed: Cell::new(false),
        expected: Cell::new(count),
        pending: Cell::new(0),
        effects: Default::default(),
    });
    use_memo((), |_| world.mounts.borrow_mut().push((id, Rc::downgrade(&tally))));
    let (counted, committed) = (world.clone(), tally.clone());
    Scope::current().on_commit(move || {
        if !committed.is_committed.replace(true) {
            counted.committed_mounts.borrow_mut().push(id);
        }
    });
    let effect = |slot: usize| {
        let (world, tally) = (world.clone(), tally.clone());
        move |&count: &usize| {
            assert_eq!(tally.effects[slot].replace(Some(count)), None, "no clean-up came between");
            world.running_effects.update(|running| running + 1);
            move || {
                tally.effects[slot].set(None);
                world.running_effects.update(|running| running - 1);
            }
        }
    };
    use_layout_effect(count, effect(0));
    use_effect(count, effect(1));
    view! {
        {(count % 2 == 1).then(|| view! { <i data-stateful=id>{count}</i> })}
        {show(&child)}
        {(0..count % 3).map(|n| format!("{id}.{n};"))}
    }
}

#[component]
fn Gated(id: usize, child: Rc<Shape>) -> hence::Result {
    let (world, scope) = (world(), Scope::current());
    world.gated.borrow_mut().retain(|other| *other != (id, scope.clone()));
    world.gated.borrow_mut().push((id, scope.clone()));
    if world.shut_gates.borrow().contains(&id) {
        return Err(scope.suspend().into());
    }
    Ok(show(&child))
}
