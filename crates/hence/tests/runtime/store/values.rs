//! Stores and derived values by themselves.

use std::cell::RefCell;
use std::rc::Rc;

use hence::store::{Derived, ReducerStore, Store, batch};

use crate::support::{Random, log, logged};

/// A derived value that logs `name` each time it runs.
fn logging(name: &'static str, compute: impl Fn() -> i32 + 'static) -> Derived<i32> {
    Derived::new(move || {
        log(name);
        compute()
    })
}

#[hence_testing::test]
fn a_subscriber_hears_of_each_change_until_it_is_dropped() {
    let store = Store::new(0);
    let subscription = store.subscribe(|value| log(value));
    store.set(1);
    store.set(1);
    store.replace(1);
    store.update(|value| *value += 1);
    drop(subscription);
    store.set(9);
    assert_eq!(logged(), ["1", "1", "2"]);
}

#[hence_testing::test]
fn a_snapshot_keeps_its_value_and_its_identity() {
    let list = ReducerStore::new(Vec::new(), |list, item: char| list.push(item));
    list.send('a');
    let before = list.snapshot();
    assert!(Rc::ptr_eq(&before, &list.snapshot()));
    list.send('b');
    assert_eq!((&*before, list.get()), (&vec!['a'], vec!['a', 'b']));
}

#[hence_testing::test]
fn a_batch_is_one_change_that_can_be_read_as_it_is_made() {
    let (left, right) = (Store::new(0), Store::new(0));
    let (a, b) = (left.clone(), right.clone());
    let sum = Derived::new(move || a.get() + b.get());
    let _subscription = sum.subscribe(|sum| log(sum));
    batch(|| {
        left.set(1);
        assert_eq!(sum.get(), 1);
        batch(|| (1..=500).for_each(|value| right.set(value)));
        assert!(logged().is_empty());
    });
    assert_eq!(logged(), ["501"]);
}

#[hence_testing::test]
fn a_diamond_runs_each_value_once_and_only_when_read() {
    let top = Store::new(1);
    let (a, b) = (top.clone(), top.clone());
    let left = logging("left", move || a.get() * 2);
    let right = logging("right", move || b.get() * 3);
    let bottom = logging("bottom", move || left.get() + right.get());
    logged();
    top.set(2);
    top.set(3);
    assert!(logged().is_empty());
    assert_eq!([bottom.get(), bottom.get()], [15, 15]);
    assert_eq!(logged(), ["left", "bottom", "right"]);
}

#[hence_testing::test]
fn an_equal_result_stops_the_change() {
    let number = Store::new(1);
    let source = number.clone();
    let parity = logging("parity", move || source.get() % 2);
    let label = logging("label", move || parity.get() + 10);
    let _subscription = label.subscribe(|label| log(label));
    logged();
    number.set(3);
    assert_eq!(logged(), ["parity"]);
    number.set(4);
    assert_eq!(logged(), ["parity", "label", "10"]);
}

#[hence_testing::test]
fn only_the_branch_that_was_taken_counts() {
    let divisor = Store::new(2);
    let (a, b) = (divisor.clone(), divisor.clone());
    let quotient = logging("quotient", move || 10 / a.get());
    let guarded = Derived::new(move || (b.get() != 0).then(|| quotient.get()));
    let _subscription = guarded.subscribe(|value| log(format!("{value:?}")));
    logged();
    divisor.set(0);
    divisor.set(5);
    assert_eq!(logged(), ["None", "quotient", "Some(2)"]);
}

#[hence_testing::test]
fn random_graphs_agree_with_working_everything_out_afresh() {
    let mut random = Random(7);
    let mut below = |limit| random.below(limit);
    // Which of two sources a value reads depends on a third.
    fn formula([test, even, odd]: [usize; 3], read: impl Fn(usize) -> usize) -> usize {
        (read(if read(test).is_multiple_of(2) { even } else { odd }) + test) % 5
    }
    for _ in 0..40 {
        let stores: Vec<_> = (0..4).map(Store::new).collect();
        let mut values: Vec<_> =
            stores.iter().cloned().map(|store| Derived::new(move || store.get())).collect();
        let plans: Vec<_> = (4..16).map(|count| [(); 3].map(|()| below(count))).collect();
        for &plan in &plans {
            let earlier = values.clone();
            values.push(Derived::new(move || formula(plan, |index| earlier[index].get())));
        }
        let heard = Rc::new(RefCell::new(values[15].get()));
        let sink = heard.clone();
        let _subscription = values[15].subscribe(move |&value| _ = sink.replace(value));
        for _ in 0..40 {
            batch(|| (0..=below(3)).for_each(|_| stores[below(4)].set(below(5))));
            let mut expected: Vec<_> = stores.iter().map(Store::get).collect();
            for &plan in &plans {
                expected.push(formula(plan, |index| expected[index]));
            }
            let sample = below(16);
            assert_eq!((*heard.borrow(), values[sample].get()), (expected[15], expected[sample]));
        }
    }
}

#[hence_testing::test]
fn a_change_in_place_spares_a_snapshot_and_is_heard() {
    let list = Store::new(vec![1]);
    let source = list.clone();
    let length = Derived::new(move || source.with(Vec::len));
    let _subscription = length.subscribe(|length| log(length));
    let before = list.snapshot();
    list.update_in_place(|list| list.push(2));
    let inner = list.clone();
    list.update_in_place(move |list| {
        inner.update_in_place(|list| list.push(4));
        list.push(3);
    });
    assert_eq!((&*before, list.get()), (&vec![1], vec![1, 2, 3, 4]));
    assert_eq!(logged(), ["2", "4"]);
}
