//! Workloads for the diff and the scheduler.

use std::cell::RefCell;
use std::rc::Rc;
use std::time::Duration;

use hence::prelude::*;
use hence::scope::Scope;

const TWO_ROWS: &str = "two rows of a list change together, again and again";
const EMPTY_ROWS: &str = "empty rows appear one by one";
const BOUNDARIES: &str = "empty boundaries resolve one by one";
const DEFERRED: &str = "urgent changes overtake deferred ones";
const READERS: &str = "a context changes after its readers have gone";
const FUTURES: &str = "one reducer's futures each wait for a timer";

pub const WORKLOADS: &[(&str, usize)] = &[
    (TWO_ROWS, 2000),
    (EMPTY_ROWS, 2000),
    (BOUNDARIES, 2000),
    (DEFERRED, 2000),
    (READERS, 2000),
    (FUTURES, 2000),
];

pub fn prepare(name: &str, size: usize) -> Option<Box<dyn FnOnce()>> {
    // Layout is the browser's cost, not the tree's.
    let container = web_sys::window()?.document()?.get_element_by_id("root")?;
    container.set_attribute("hidden", "").ok()?;
    let root = hence::Root::new(&container).ok()?;
    match name {
        READERS => Some(readers(root, size)),
        FUTURES => {
            root.render(Element::none());
            Some(Box::new(move || root.render(view! { <Sleepers count=size/> })))
        }
        _ => rows(root, name, size),
    }
}

type Setters = Rc<RefCell<Vec<SetState<usize>>>>;

/// Shows nothing, or suspends, until its state is set.
#[component]
fn Row(setters: Setters, suspends: bool) -> hence::Result {
    let (value, set) = use_state(|| 0);
    use_memo((), |()| setters.borrow_mut().push(set));
    match value {
        0 if suspends => Err(Scope::current().suspend().into()),
        0 => Ok(Element::none()),
        _ => Ok(view! { <p>{value}</p> }),
    }
}

fn rows(root: hence::Root, name: &str, size: usize) -> Option<Box<dyn FnOnce()>> {
    let (setters, suspends) = (Setters::default(), name == BOUNDARIES);
    let rows = (0..size).map(|_| {
        let row = view! { <Row setters=setters.clone() {suspends}/> };
        if suspends {
            view! { <Suspense>{row}</Suspense> }
        } else {
            row
        }
    });
    let page = view! { <div>{rows}</div> };
    root.render(page.clone());
    let set = move |row: usize, value| setters.borrow()[row].set(value);
    // Rendering the same element again commits what is queued, and nothing else.
    let commit = move || root.render(page.clone());
    Some(match name {
        TWO_ROWS => Box::new(move || {
            for turn in 1..=size {
                set(0, turn);
                set(size - 1, turn);
                commit();
            }
        }),
        EMPTY_ROWS | BOUNDARIES => Box::new(move || {
            for row in 0..size {
                set(row, 1);
                commit();
            }
        }),
        DEFERRED => Box::new(move || {
            start_transition(|| (0..size).for_each(|row| set(row, 1)));
            (0..size / 2).for_each(|row| set(row, 2));
        }),
        _ => return None,
    })
}

#[component]
fn Reader() -> Element {
    use_context::<usize>().unwrap_or_default().into()
}

fn readers(root: hence::Root, size: usize) -> Box<dyn FnOnce()> {
    let page = |value: usize, readers| {
        view! { <Provider {value}>{(0..readers).map(|_| view! { <Reader/> })}</Provider> }
    };
    root.render(page(0, size));
    root.render(page(0, 1));
    Box::new(move || (1..=size).for_each(|value| root.render(page(value, 1))))
}

#[component]
fn Sleepers(count: usize) -> Element {
    let reduce = |woken: &mut usize, delay: Option<u64>| match delay {
        Some(delay) => Update::skip().future(async move {
            hence::sleep(Duration::from_micros(delay)).await;
            None
        }),
        None => {
            *woken += 1;
            Update::render()
        }
    };
    let (woken, dispatch) = use_reducer(|| 0, reduce);
    use_layout_effect((), move |()| (0..count as u64).for_each(|it| dispatch.send(Some(it))));
    (*woken).into()
}
