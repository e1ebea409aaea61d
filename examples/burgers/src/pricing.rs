//! Totals and promotions.

use crate::menu::{Burger, Item, Weekday};
use crate::money::Cents;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Promotion {
    FreeBurger,
    HalfOff,
}

impl Promotion {
    pub fn name(self) -> &'static str {
        match self {
            Self::FreeBurger => "Second burger free",
            Self::HalfOff => "Half off the order",
        }
    }
}

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Totals {
    pub subtotal: Cents,
    pub discount: Cents,
    pub promotion: Option<Promotion>,
}

impl Totals {
    /// Applies the promotion that saves more. In a tie that is the free burger.
    pub fn of(items: &[Item], day: Weekday) -> Self {
        let subtotal = items.iter().map(|item| item.price(day)).sum();
        let offers = [
            (Promotion::HalfOff, half_off(items, subtotal)),
            (Promotion::FreeBurger, free_burger(items)),
        ];
        let best = offers
            .into_iter()
            .filter_map(|(promotion, discount)| Some((promotion, discount?)))
            .max_by_key(|&(_, discount)| discount);
        let (promotion, discount) = best.unzip();
        Self { subtotal, discount: discount.unwrap_or(0), promotion }
    }

    pub fn total(self) -> Cents {
        self.subtotal - self.discount
    }
}

/// The price of the second most expensive burger.
fn free_burger(items: &[Item]) -> Option<Cents> {
    let (mut highest, mut second) = (None, None);
    for price in burgers(items).map(|burger| Some(burger.price())) {
        second = second.max(price.min(highest));
        highest = highest.max(price);
    }
    second
}

/// Rounds up, so that an odd cent goes to the customer.
fn half_off(items: &[Item], subtotal: Cents) -> Option<Cents> {
    burgers(items).any(Burger::has_every_topping).then(|| subtotal.div_ceil(2))
}

fn burgers(items: &[Item]) -> impl Iterator<Item = Burger> {
    items.iter().filter_map(|item| match item {
        Item::Burger(burger) => Some(*burger),
        _ => None,
    })
}

#[cfg(test)]
mod tests;
