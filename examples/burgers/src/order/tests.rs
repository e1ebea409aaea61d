use super::Action::{Add, Place, Remove, StartAgain};
use super::*;

fn after(actions: impl IntoIterator<Item = Action>) -> Order {
    let mut order = Order::default();
    actions.into_iter().for_each(|action| reduce(&mut order, action));
    order
}

#[test]
fn removing_one_of_two_alike_keeps_the_sequence() {
    let [dog, _, ham, ..] = Item::READY_MADE;
    assert_eq!(after([Add(dog), Add(ham), Add(dog), Remove(0)]).items(), [ham, dog]);
    assert_eq!(after([Add(dog), Add(ham), Add(dog), Remove(2)]).items(), [dog, ham]);
}

#[test]
fn an_empty_order_cannot_be_placed() {
    assert!(!after([Place]).is_placed);
}

#[test]
fn a_placed_order_stays_as_it_is_until_the_next() {
    let placed = || [Add(Item::HotDog), Place].into_iter();
    assert!(after(placed()).is_placed);
    assert_eq!(after(placed().chain([Add(Item::HotDog), Remove(0)])), after(placed()));
    assert_eq!(after(placed().chain([StartAgain])), Order::default());
}

#[test]
fn a_full_order_takes_no_more() {
    assert_eq!(after((0..200).map(|_| Add(Item::HotDog))).lines.len(), ITEM_LIMIT);
}
