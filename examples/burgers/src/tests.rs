//! These run on a page in memory under `cargo test`, and in Chromium when built for wasm.

use std::rc::Rc;

use hence::prelude::*;
use hence::store::Globals;
use hence_testing::{Screen, Setup, by};

use crate::Shop;
use crate::menu::Weekday;
use crate::stores::TODAY;

/// Each test has its own `Globals`, so it starts with an empty order.
fn open_on(day: Weekday) -> Screen {
    let globals = Globals::new();
    globals.enter(|| TODAY.set(day));
    Setup::new().provide(Rc::new(globals)).render(view! { <Shop/> })
}

fn press(screen: &Screen, name: &str) {
    screen.get(by::role("button").named(by::containing(name))).click();
}

fn add_burger(screen: &Screen, toppings: &[&str]) {
    for &topping in toppings {
        match topping {
            "Lettuce" | "Tomatoes" => screen.get(by::label(by::containing(topping))).click(),
            _ => press(screen, &format!("{topping}: one more")),
        }
    }
    press(screen, "Add burger");
}

fn sums(screen: &Screen) -> [String; 4] {
    ["subtotal", "discount", "total", "promotion"].map(|id| screen.get(by::test_id(id)).text())
}

fn lines(screen: &Screen) -> Vec<String> {
    screen
        .query_all(by::test_id("line"))
        .iter()
        .map(|line| line.text().replace('\u{a0}', " "))
        .collect()
}

#[hence_testing::test]
fn an_empty_order_costs_nothing_and_cannot_be_placed() {
    let screen = open_on(Weekday::Monday);
    press(&screen, "Place order");
    assert_eq!(sums(&screen), ["0.00", "0.00", "0.00", ""]);
    assert!(screen.query(by::text("Order confirmed")).is_none());
}

#[hence_testing::test]
fn turducken_is_cheaper_on_tuesdays() {
    for (day, price) in [(Weekday::Tuesday, "10.00"), (Weekday::Wednesday, "20.00")] {
        let screen = open_on(day);
        press(&screen, "Add Turducken");
        assert_eq!(sums(&screen), [price, "0.00", price, ""]);
    }
}

#[hence_testing::test]
fn the_promotion_follows_the_order() {
    let screen = open_on(Weekday::Monday);
    add_burger(&screen, &["Tomatoes"]);
    assert_eq!(sums(&screen), ["15.05", "0.00", "15.05", ""]);
    add_burger(&screen, &["Bacon", "Bacon"]);
    assert_eq!(sums(&screen), ["31.05", "15.05", "16.00", "Second burger free"]);
    add_burger(&screen, &["Lettuce", "Tomatoes", "Onions", "Cheese", "Bacon"]);
    assert_eq!(sums(&screen), ["46.90", "23.45", "23.45", "Half off the order"]);
    press(&screen, "Remove Burger: lettuce");
    assert_eq!(sums(&screen), ["31.05", "15.05", "16.00", "Second burger free"]);
}

#[hence_testing::test]
fn the_confirmation_lists_the_order_in_its_own_sequence() {
    let screen = open_on(Weekday::Monday);
    add_burger(&screen, &[]);
    press(&screen, "Add Hot dog");
    add_burger(&screen, &["Bacon", "Bacon"]);
    add_burger(&screen, &["Tomatoes", "Cheese"]);
    press(&screen, "Place order");
    assert!(screen.get(by::text("Order confirmed")).is_focused());
    let ordered = [
        "Burger plain 15.00",
        "Hot dog 5.00",
        "Burger 2 × bacon 16.00",
        "Burger tomatoes, cheese 15.15",
    ];
    assert_eq!(lines(&screen), ordered);
    assert_eq!(sums(&screen), ["51.15", "15.15", "36.00", "Second burger free"]);

    press(&screen, "Start a new order");
    assert!(screen.get(by::text("Menu")).is_focused());
    assert!(lines(&screen).is_empty());
}

#[hence_testing::test]
fn a_topping_stays_between_none_and_nine() {
    let screen = open_on(Weekday::Monday);
    let bacon = screen.get(by::label("Bacon"));
    press(&screen, "Bacon: one less");
    assert_eq!(bacon.text(), "0");
    (0..10).for_each(|_| press(&screen, "Bacon: one more"));
    assert_eq!(bacon.text(), "9");
}
