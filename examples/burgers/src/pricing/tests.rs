use super::Promotion::{FreeBurger, HalfOff};
use super::*;
use crate::menu::Sandwich;

const PLAIN: Burger = Burger { lettuce: false, tomatoes: false, onions: 0, cheese: 0, bacon: 0 };
const EVERYTHING: Burger = Burger { lettuce: true, tomatoes: true, onions: 1, cheese: 1, bacon: 1 };

fn offer(burgers: &[Burger], others: &[Item]) -> (Option<Promotion>, Cents) {
    let items: Vec<_> = burgers.iter().map(|&it| Item::Burger(it)).chain(others.to_vec()).collect();
    let totals = Totals::of(&items, Weekday::Monday);
    (totals.promotion, totals.discount)
}

#[test]
fn only_turducken_changes_price_and_only_on_tuesdays() {
    for number in 0..7 {
        let prices = Item::READY_MADE.map(|item| item.price(Weekday::from_number(number)));
        assert_eq!(prices, [500, 1000, 1000, 8000, if number == 2 { 1000 } else { 2000 }]);
    }
}

#[test]
fn toppings_add_up() {
    let burgers = [
        PLAIN,
        Burger { lettuce: true, ..PLAIN },
        Burger { tomatoes: true, ..PLAIN },
        Burger { onions: 3, ..PLAIN },
        Burger { cheese: 3, ..PLAIN },
        Burger { bacon: 3, ..PLAIN },
        EVERYTHING,
    ];
    assert_eq!(burgers.map(Burger::price), [1500, 1500, 1505, 1560, 1530, 1650, 1585]);
}

#[test]
fn fewer_than_two_burgers_give_no_free_one() {
    assert_eq!(Totals::of(&[], Weekday::Monday), Totals::default());
    assert_eq!(offer(&[], &Item::READY_MADE), (None, 0));
    assert_eq!(offer(&[PLAIN], &Item::READY_MADE), (None, 0));
}

#[test]
fn the_second_most_expensive_burger_is_free_in_any_sequence() {
    let tomatoes = Burger { tomatoes: true, ..PLAIN };
    let bacon = Burger { bacon: 2, ..PLAIN };
    assert_eq!(offer(&[PLAIN, PLAIN], &[]), (Some(FreeBurger), 1500));
    assert_eq!(offer(&[tomatoes, bacon], &[]), (Some(FreeBurger), 1505));
    assert_eq!(offer(&[bacon, PLAIN, bacon], &[]), (Some(FreeBurger), 1600));

    let mut three = [PLAIN, Burger { cheese: 1, ..tomatoes }, bacon];
    for _ in 0..2 {
        for _ in 0..3 {
            assert_eq!(offer(&three, &[Item::HotDog]), (Some(FreeBurger), 1515));
            three.rotate_left(1);
        }
        three.reverse();
    }
}

#[test]
fn half_off_gives_the_odd_cent_to_the_customer() {
    let totals = Totals::of(&[Item::Burger(EVERYTHING)], Weekday::Monday);
    assert_eq!((totals.promotion, totals.discount, totals.total()), (Some(HalfOff), 793, 792));
}

#[test]
fn half_off_needs_every_topping_on_one_burger() {
    let nearly = [
        Burger { lettuce: false, ..EVERYTHING },
        Burger { tomatoes: false, ..EVERYTHING },
        Burger { onions: 0, ..EVERYTHING },
        Burger { cheese: 0, ..EVERYTHING },
        Burger { bacon: 0, ..EVERYTHING },
    ];
    for burger in nearly {
        assert_eq!(offer(&[burger], &[]), (None, 0));
    }
    assert_eq!(offer(&nearly, &[]), (Some(FreeBurger), 1580));
}

#[test]
fn the_better_promotion_applies() {
    let unicorn = Item::Sandwich(Sandwich::Unicorn);
    assert_eq!(offer(&[EVERYTHING, PLAIN], &[]), (Some(HalfOff), 1543));
    assert_eq!(offer(&[EVERYTHING, EVERYTHING], &[unicorn]), (Some(HalfOff), 5585));
    assert_eq!(offer(&[EVERYTHING, EVERYTHING], &[]), (Some(FreeBurger), 1585));
}
