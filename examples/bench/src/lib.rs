//! The keyed table of js-framework-benchmark.

mod labels;
mod table;

use std::rc::Rc;

use hence::prelude::*;
use table::{Action, Table, reduce};

#[component]
fn App() -> Element {
    let (table, dispatch) = use_reducer(|| Table::new(random().to_bits()), reduce);
    let rows = table.rows.iter().map(|row| {
        let selected = table.selected == Some(row.id);
        view! { <Row key=row.id id=row.id label=row.label.clone() selected=selected dispatch=dispatch/> }
    });
    view! {
        <div class="container">
            <Controls dispatch=dispatch/>
            <table class="table table-hover table-striped test-data">
                <tbody>{rows}</tbody>
            </table>
            <span class="preloadicon glyphicon glyphicon-remove" aria-hidden="true"></span>
        </div>
    }
}

#[component]
fn Row(id: u32, label: Rc<str>, selected: bool, dispatch: Dispatch<Action>) -> Element {
    view! {
        <tr class:danger=selected>
            <td class="col-md-1">{id}</td>
            <td class="col-md-4">
                <a on:click=move |_| dispatch.send(Action::Select(id))>{label}</a>
            </td>
            <td class="col-md-1">
                <a on:click=move |_| dispatch.send(Action::Remove(id))>
                    <span class="glyphicon glyphicon-remove" aria-hidden="true"></span>
                </a>
            </td>
            <td class="col-md-6"></td>
        </tr>
    }
}

#[component]
fn Controls(dispatch: Dispatch<Action>) -> Element {
    let buttons = [
        ("run", "Create 1,000 rows", Action::Create(1_000)),
        ("runlots", "Create 10,000 rows", Action::Create(10_000)),
        ("add", "Append 1,000 rows", Action::Append(1_000)),
        ("update", "Update every 10th row", Action::Update),
        ("clear", "Clear", Action::Clear),
        ("swaprows", "Swap Rows", Action::Swap),
    ];
    let buttons = buttons.iter().map(|&(id, text, action)| {
        view! {
            <div class="col-sm-6 smallpad">
                <button type="button" class="btn btn-primary btn-block" id=id on:click=move |_| dispatch.send(action)>
                    {text}
                </button>
            </div>
        }
    });
    view! {
        <div class="jumbotron">
            <div class="row">
                <div class="col-md-6"><h1>"Hence"</h1></div>
                <div class="col-md-6"><div class="row">{buttons}</div></div>
            </div>
        </div>
    }
}

#[wasm_bindgen]
extern "C" {
    #[wasm_bindgen(js_namespace = Math)]
    fn random() -> f64;
}

#[wasm_bindgen(start)]
fn start() -> Result<(), JsError> {
    hence::mount("#main", view! { <App/> })?;
    Ok(())
}
