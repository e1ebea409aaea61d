//! The exact operations that an update takes.

use hence::prelude::*;
use hence_testing::{by, test};

use crate::support::{NOTHING, Random, Recorded, log, logged};

fn list(keys: &[usize]) -> Element {
    view! { <ul>{keys.iter().map(|&key| view! { <li key=key>{key}</li> })}</ul> }
}

fn numbers(count: usize) -> Vec<usize> {
    (0..count).collect()
}

#[test]
fn one_changed_text_is_one_write() {
    let card = |name: &str| view! { <p title=String::from("same")>"Hello, " {name} <b>{7}</b></p> };
    let page = Recorded::new(card("Ada"));
    assert_eq!(page.show(card("Grace")), [r#"set Text("Grace")"#]);
    assert_eq!(page.show(card("Grace")), NOTHING);
}

#[test]
fn one_changed_attribute_is_one_write() {
    let link = |title: Option<&str>| view! { <a href="/" title=title>{"x"}</a> };
    let page = Recorded::new(link(None));
    assert_eq!(page.show(link(Some("Home"))), [r#"set Text("Home")"#]);
    assert_eq!(page.show(link(None)), ["set Absent"]);
}

#[test]
fn a_spread_writes_only_the_entries_that_changed() {
    let field = |attributes: Attributes| view! { <input {..attributes}/> };
    let page = Recorded::new(field(attributes! { id="a" title="one" on:input=|| {} }));
    let next = attributes! { id="a" title="two" on:input=|| log("new") };
    assert_eq!(page.show(field(next)), [r#"spread title Text("two")"#]);
}

#[test]
fn a_new_row_is_one_operation_with_its_text() {
    let page = Recorded::new(list(&[1, 3]));
    assert_eq!(page.show(list(&[1, 2, 3])), ["create"]);
    assert_eq!(page.screen.text(), "123");
}

#[test]
fn a_swap_is_two_moves() {
    let mut keys = numbers(1000);
    let page = Recorded::new(list(&keys));
    keys.swap(1, 998);
    assert_eq!(page.show(list(&keys)), ["move", "move"]);
}

#[test]
fn a_rotation_is_one_move_either_way() {
    let mut keys = numbers(50);
    let page = Recorded::new(list(&keys));
    keys.rotate_left(1);
    assert_eq!(page.show(list(&keys)), ["move"]);
    keys.rotate_right(1);
    assert_eq!(page.show(list(&keys)), ["move"]);
}

#[test]
fn removing_a_row_or_all_rows_is_one_removal() {
    let mut keys = numbers(1000);
    let page = Recorded::new(list(&keys));
    keys.remove(500);
    assert_eq!(page.show(list(&keys)), ["remove 1"]);
    assert_eq!(page.show(list(&[])), ["remove 999"]);
}

/// Tries every subset of the kept items as the ones that stay where they are.
fn fewest_moves(old: &[usize], new: &[usize]) -> usize {
    let kept: Vec<_> = new.iter().filter_map(|key| old.iter().position(|it| it == key)).collect();
    let can_stay = |subset: &u32| {
        kept.iter().enumerate().filter(|(bit, _)| subset >> bit & 1 == 1).map(|it| it.1).is_sorted()
    };
    let most = (0..1 << kept.len()).filter(can_stay).map(u32::count_ones).max();
    kept.len() - most.unwrap() as usize
}

#[test]
fn a_keyed_list_makes_the_fewest_moves() {
    let (mut random, mut old) = (Random(1), Vec::new());
    let page = Recorded::new(list(&old));
    for _ in 0..1000 {
        let mut new = numbers(10);
        random.shuffle(&mut new);
        new.truncate(random.below(11));
        let operations = page.show(list(&new));
        let count = |name| operations.iter().filter(|operation| *operation == name).count();
        assert_eq!(count("move"), fewest_moves(&old, &new), "{old:?} to {new:?}");
        assert_eq!(count("create"), new.iter().filter(|key| !old.contains(key)).count());
        assert_eq!(page.screen.text(), new.iter().map(usize::to_string).collect::<String>());
        old = new;
    }
}

#[test]
fn duplicate_keys_are_all_shown_with_a_warning() {
    let mut random = Random(2);
    let page = Recorded::new(list(&[7, 7]));
    assert!(page.screen.take_problems()[0].message.contains("the key `7`"));
    for _ in 0..300 {
        let keys: Vec<_> = (0..random.below(8)).map(|_| random.below(4)).collect();
        page.show(list(&keys));
        assert_eq!(page.screen.text(), keys.iter().map(usize::to_string).collect::<String>());
        assert!(page.screen.take_problems().iter().all(|problem| !problem.is_error));
    }
}

#[test]
fn a_new_handler_is_no_operation_and_takes_over() {
    let button = |name: &'static str| view! { <button on:click=move || log(name)>"Go"</button> };
    let page = Recorded::new(button("old"));
    assert_eq!(page.show(button("new")), NOTHING);
    page.screen.get(by::role("button")).click();
    assert_eq!(logged(), ["new"]);
}

#[component]
fn Leaf(id: usize, on_click: Option<Callback>) -> Element {
    let (count, set_count) = use_state(|| 0);
    log(format!("leaf {id}"));
    let click = move |_: MouseEvent| {
        set_count.set(count + 1);
        on_click.inspect(|on_click| on_click.call(()));
    };
    view! { <button on:click=click>{count}</button> }
}

#[test]
fn changes_to_several_components_cross_in_one_update() {
    #[component]
    fn Total() -> Element {
        let (total, set_total) = use_state(|| 10);
        view! { {total} <Leaf id=0 on_click=move || set_total.set(total + 1)/> }
    }

    let page = Recorded::new(view! { <Total/> });
    page.screen.get(by::role("button")).click();
    assert_eq!(page.updates(), [["set Int(11)", "set Int(1)"]]);
}
