//! State that React and Rust share.

use hence::prelude::*;
use hence::react::export;
use hence::store::{Derived, Global, ReducerStore, Store, use_store};

#[export]
#[derive(Clone, Default)]
struct Cart {
    item_names: Vec<String>,
}

#[export]
#[serde(tag = "type")]
enum Action {
    Add { name: String },
    Explode,
}

fn reduce(cart: &mut Cart, action: Action) {
    match action {
        Action::Add { name } => cart.item_names.push(name),
        Action::Explode => panic!("broken reducer"),
    }
}

#[export]
static CART: Global<ReducerStore<Cart, Action>> =
    Global::new(|| ReducerStore::new(Cart::default(), reduce));

#[export]
static UNIT_PRICE: Global<Store<usize>> = Global::new(|| Store::new(2));

#[export]
static TOTAL: Global<Derived<usize>> =
    Global::new(|| Derived::new(|| CART.with(|cart| cart.item_names.len()) * UNIT_PRICE.get()));

#[export]
#[component]
fn Basket() -> Element {
    let cart = use_store(&CART);
    view! {
        <button id="basket" on:click=|| CART.send(Action::Add { name: "rust".into() })>
            {cart.item_names.join(",")}
        </button>
    }
}
