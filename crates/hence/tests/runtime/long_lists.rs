//! Long lists of mostly empty rows, changed at random, against a model.

use std::cell::RefCell;
use std::collections::BTreeMap;
use std::rc::Rc;

use hence::prelude::*;
use hence::scope::Scope;
use hence_testing::{render, test};

use crate::support::{Random, log, logged};

#[derive(Clone, Copy, PartialEq)]
enum Look {
    Empty,
    Text,
    Pair,
    Suspended,
}

type Setters = Rc<RefCell<BTreeMap<usize, SetState<Look>>>>;

#[component]
fn Row(id: usize, setters: Setters) -> hence::Result {
    let (look, set) = use_state(|| Look::Empty);
    setters.borrow_mut().insert(id, set);
    use_layout_effect(EveryRender, move |_| log(id));
    Ok(match look {
        Look::Empty => Element::none(),
        Look::Text => text(id, look).into(),
        Look::Pair => view! { <b>{id}</b> ";" },
        Look::Suspended => return Err(Scope::current().suspend().into()),
    })
}

fn text(id: usize, look: Look) -> String {
    match look {
        Look::Empty | Look::Suspended => String::new(),
        Look::Text => format!("{id},"),
        Look::Pair => format!("{id};"),
    }
}

fn page(groups: &[Vec<usize>], setters: &Setters) -> Element {
    let row = |&id: &usize| {
        view! { <Suspense key=id><Row {id} setters=setters.clone()/></Suspense> }
    };
    let group = |ids: &Vec<usize>| ids.iter().map(row).collect::<Element>().keyed(ids.iter().min());
    view! { {groups.iter().map(group)} "end" }
}

#[test]
fn rows_appear_in_order_and_their_effects_run_in_order() {
    for seed in 0..3 {
        let (mut random, setters, mut ids) = (Random(seed), Setters::default(), 0..);
        // The outer list is long too, and has lists of both lengths in it.
        let sizes = [64, 70, 33].into_iter().chain([1; 35]);
        let mut groups: Vec<Vec<_>> = sizes.map(|size| ids.by_ref().take(size).collect()).collect();
        let mut looks = vec![Look::Empty; ids.start];
        let screen = render(page(&groups, &setters));
        logged();
        for turn in 0..150 {
            // Most rows stay empty, since those that were filled are emptied soon.
            let filled = (0..looks.len()).filter(|&id| looks[id] != Look::Empty);
            let mut changes: BTreeMap<_, _> =
                filled.filter(|_| random.one_in(2)).map(|id| (id, Look::Empty)).collect();
            for _ in 0..random.below(4) {
                let look = [Look::Text, Look::Pair, Look::Suspended][random.below(3)];
                changes.insert(random.below(looks.len()), look);
            }
            changes.retain(|&id, look| std::mem::replace(&mut looks[id], *look) != *look);
            changes.iter().for_each(|(id, &look)| setters.borrow()[id].set(look));
            if random.one_in(25) {
                random.shuffle(&mut groups);
                groups.iter_mut().for_each(|group| random.shuffle(group));
                screen.root().render(page(&groups, &setters));
            }

            let order = groups.concat();
            let expected: String = order.iter().map(|&id| text(id, looks[id])).collect();
            assert_eq!(screen.text(), expected + "end", "seed {seed}, turn {turn}");
            let has_run = |id: &&usize| changes.get(id).is_some_and(|it| *it != Look::Suspended);
            let effects: Vec<_> = order.iter().filter(has_run).map(usize::to_string).collect();
            assert_eq!(logged(), effects, "seed {seed}, turn {turn}");
        }
    }
}
