//! Where items are chosen.

use hence::prelude::*;
use hence::store::{use_selector, use_store};

use crate::menu::{self, Burger, Item};
use crate::money::{Cents, money};
use crate::order::{Action, Order};
use crate::stores::{ORDER, TODAY};

/// The most of one topping on one burger.
const TOPPING_LIMIT: u8 = 9;

#[component]
pub fn Counter(takes_focus: bool) -> Element {
    let day = *use_store(&TODAY);
    let is_full = use_selector(&ORDER, Order::is_full);
    let heading = use_node_ref();
    use_layout_effect(takes_focus, move |&takes_focus| {
        if takes_focus {
            heading.focus();
        }
    });
    let rows = Item::READY_MADE.map(|item| {
        view! {
            <li class="row">
                <span>{item.name()} <small>{item.detail()}</small></span>
                {money(item.price(day))}
                <button
                    aria-label=format!("Add {}", item.name())
                    aria-disabled=is_full
                    on:click=move || ORDER.send(Action::Add(item))
                >
                    "+"
                </button>
            </li>
        }
    });
    view! {
        <section class="card" aria-labelledby="menu">
            <h2 id="menu" tabindex="-1" node_ref=heading>"Menu"</h2>
            <ul class="menu">{rows}</ul>
            <BurgerBuilder {is_full}/>
        </section>
    }
}

/// The burger being built concerns nobody else, so it is local state.
#[component]
fn BurgerBuilder(is_full: bool) -> Element {
    let (burger, set_burger) = use_state(Burger::default);
    view! {
        <fieldset class="builder">
            <legend>"Build a burger, from " {money(menu::BURGER)}</legend>
            <Choice
                name="Lettuce"
                price=0
                chosen=burger.lettuce
                on_change=move |lettuce| set_burger.set(Burger { lettuce, ..burger })
            />
            <Choice
                name="Tomatoes"
                price=menu::TOMATOES
                chosen=burger.tomatoes
                on_change=move |tomatoes| set_burger.set(Burger { tomatoes, ..burger })
            />
            <Amount
                name="Onions"
                price=menu::ONION
                count=burger.onions
                on_change=move |onions| set_burger.set(Burger { onions, ..burger })
            />
            <Amount
                name="Cheese"
                price=menu::CHEESE
                count=burger.cheese
                on_change=move |cheese| set_burger.set(Burger { cheese, ..burger })
            />
            <Amount
                name="Bacon"
                price=menu::BACON
                count=burger.bacon
                on_change=move |bacon| set_burger.set(Burger { bacon, ..burger })
            />
            <button
                class="wide"
                aria-disabled=is_full
                on:click=move || {
                    if !is_full {
                        ORDER.send(Action::Add(Item::Burger(burger)));
                        set_burger.set(Burger::default());
                    }
                }
            >
                "Add burger for " {money(burger.price())}
            </button>
        </fieldset>
    }
}

#[component]
fn Choice(name: &'static str, price: Cents, chosen: bool, on_change: Callback<bool>) -> Element {
    view! {
        <label class="row">
            <span>{name} " " <small>{if price == 0 { "free".into() } else { money(price) }}</small></span>
            <input type="checkbox" checked=chosen on:change=move || on_change.call(!chosen)/>
        </label>
    }
}

#[component]
fn Amount(name: &'static str, price: Cents, count: u8, on_change: Callback<u8>) -> Element {
    // `aria-disabled` rather than `disabled`, which would throw the keyboard focus away.
    view! {
        <div class="row">
            <span>{name} <small>{money(price)} " each"</small></span>
            <button
                aria-label=format!("{name}: one less")
                aria-disabled={count == 0}
                on:click=move || on_change.call(count.saturating_sub(1))
            >
                "−"
            </button>
            <output aria-label=name>{count}</output>
            <button
                aria-label=format!("{name}: one more")
                aria-disabled={count == TOPPING_LIMIT}
                on:click=move || on_change.call(TOPPING_LIMIT.min(count + 1))
            >
                "+"
            </button>
        </div>
    }
}
