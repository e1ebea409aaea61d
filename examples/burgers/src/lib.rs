//! An order in a shared store, with totals and promotions derived from it.

mod bill;
mod counter;
mod menu;
mod money;
mod order;
mod pricing;
mod stores;

use bill::{Basket, Confirmation};
use counter::Counter;
use hence::prelude::*;
use hence::store::use_selector;
use menu::Weekday;
use order::Action;
use stores::{ORDER, TODAY};

/// The menu beside the order, or the confirmation once the order has been placed.
#[component]
pub fn Shop() -> Element {
    // Adding an item does not change this selection, so it does not render this component.
    let is_placed = use_selector(&ORDER, |order| order.is_placed);
    let (is_returning, set_returning) = use_state(|| false);
    if is_placed {
        let start_again = move |()| {
            set_returning.set(true);
            ORDER.send(Action::StartAgain);
        };
        return view! { <Confirmation on_done=start_again/> };
    }
    view! {
        <div class="shop">
            <Counter takes_focus=is_returning/>
            <Basket/>
        </div>
    }
}

// A test binary has its own start, and no `#root`.
#[cfg_attr(not(test), wasm_bindgen(start))]
#[cfg_attr(test, allow(dead_code))]
fn start() -> Result<(), JsError> {
    TODAY.set(Weekday::from_number(js_sys::Date::new_0().get_day()));
    hence::mount("#root", view! { <Shop/> })?;
    Ok(())
}

#[cfg(test)]
mod tests;
