//! The order as it stands, and as it was placed.

use hence::prelude::*;
use hence::store::{use_selector, use_store};

use crate::menu::Item;
use crate::money::money;
use crate::order::{Action, ITEM_LIMIT, Line, Order};
use crate::pricing::Promotion;
use crate::stores::{ORDER, TODAY, TOTALS};

#[component]
pub fn Basket() -> Element {
    let is_empty = use_selector(&ORDER, |order| order.lines.is_empty());
    let is_full = use_selector(&ORDER, Order::is_full);
    let heading = use_node_ref();
    let remove = move |id| {
        ORDER.send(Action::Remove(id));
        // The button that had the focus is about to go.
        heading.focus();
    };
    view! {
        <section class="card" aria-labelledby="order">
            <h2 id="order" tabindex="-1" node_ref=heading>"Your order"</h2>
            {is_empty.then(|| view! { <p>"Nothing yet. Add something from the menu."</p> })}
            <Lines on_remove=remove/>
            {is_full.then(|| view! { <p role="alert">"An order holds " {ITEM_LIMIT} " items at most."</p> })}
            <Sums/>
            <button class="wide primary" aria-disabled=is_empty on:click=|| ORDER.send(Action::Place)>
                "Place order"
            </button>
        </section>
    }
}

#[component]
pub fn Confirmation(on_done: Callback) -> Element {
    let heading = use_node_ref();
    use_layout_effect((), move |_| heading.focus());
    view! {
        <section class="card confirmation" aria-labelledby="confirmed">
            <h2 id="confirmed" tabindex="-1" node_ref=heading>"Order confirmed"</h2>
            <p>"Thank you. Here is what you ordered."</p>
            <Lines/>
            <Sums/>
            <button class="wide" on:click=on_done>"Start a new order"</button>
        </section>
    }
}

#[component]
fn Lines(on_remove: Option<Callback<u32>>) -> Element {
    let order = use_store(&ORDER);
    let day = *use_store(&TODAY);
    let rows = order.lines.iter().map(|&Line { id, item }| {
        let remove_button = on_remove.map(|remove| {
            view! { <button aria-label=remove_label(item) on:click=move || remove.call(id)>"×"</button> }
        });
        view! {
            <li key=id class="row" data-testid="line">
                <span>{item.name()} " " <small>{item.detail()}</small></span>
                " "
                {money(item.price(day))}
                {remove_button}
            </li>
        }
    });
    view! { <ol class="lines">{rows}</ol> }
}

fn remove_label(item: Item) -> String {
    match (item, item.detail()) {
        (Item::Burger(_), Some(toppings)) => format!("Remove Burger: {toppings}"),
        _ => format!("Remove {}", item.name()),
    }
}

#[component]
fn Sums() -> Element {
    let totals = *use_store(&TOTALS);
    view! {
        <dl class="totals" aria-live="polite" aria-atomic="true">
            <div class="row">
                <dt>"Subtotal"</dt>
                <dd data-testid="subtotal">{money(totals.subtotal)}</dd>
            </div>
            <div class="row" class:saving=totals.promotion.is_some()>
                <dt>
                    "Discount "
                    <small data-testid="promotion">{totals.promotion.map(Promotion::name)}</small>
                </dt>
                <dd data-testid="discount">{money(totals.discount)}</dd>
            </div>
            <div class="row total">
                <dt>"Total"</dt>
                <dd data-testid="total">{money(totals.total())}</dd>
            </div>
        </dl>
    }
}
