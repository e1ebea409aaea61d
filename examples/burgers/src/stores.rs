//! The state that components share. None of it travels through props.

use hence::store::{Derived, Global, ReducerStore, Store};

use crate::menu::Weekday;
use crate::order::{Action, Order, reduce};
use crate::pricing::Totals;

pub static ORDER: Global<ReducerStore<Order, Action>> =
    Global::new(|| ReducerStore::new(Order::default(), reduce));

/// Whoever starts the app sets this: the page from its clock, a test to the day that it needs.
pub static TODAY: Global<Store<Weekday>> = Global::new(Store::default);

pub static TOTALS: Global<Derived<Totals>> =
    Global::new(|| Derived::new(|| Totals::of(&ORDER.with(Order::items), TODAY.get())));
