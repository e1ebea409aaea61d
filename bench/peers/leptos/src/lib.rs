//! The keyed table in Leptos: a signal per label, a selector, and `template!` rows.

use leptos::prelude::*;
use wasm_bindgen::prelude::*;

#[derive(Clone)]
struct Item {
    id: u32,
    label: ArcRwSignal<String>,
}

fn items(count: usize) -> Vec<Item> {
    labels::rows(count, |id, label| Item {
        id,
        label: ArcRwSignal::new(label),
    })
}

#[component]
fn Button(
    id: &'static str,
    text: &'static str,
    mut press: impl FnMut() + 'static,
) -> impl IntoView {
    view! {
        <div class="col-sm-6 smallpad">
            <button type="button" class="btn btn-primary btn-block" id=id on:click=move |_| press()>
                {text}
            </button>
        </div>
    }
}

#[component]
fn App() -> impl IntoView {
    let rows = RwSignal::new(Vec::<Item>::new());
    let selected = RwSignal::new(None::<u32>);
    let selector = Selector::new(move || selected.get());

    let replace = move |count| {
        rows.set(items(count));
        selected.set(None);
    };
    let append = move || rows.write().extend(items(1_000));
    let update = move || {
        for item in rows.read_untracked().iter().step_by(10) {
            item.label.write().push_str(" !!!");
        }
    };
    let swap = move || {
        rows.update(|rows| {
            if rows.len() > 998 {
                rows.swap(1, 998);
            }
        });
    };
    let row = move |Item { id, label }| {
        let selector = selector.clone();
        on_cleanup({
            let selector = selector.clone();
            move || selector.remove(&Some(id))
        });
        template! {
            <tr class:danger=move || selector.selected(&Some(id))>
                <td class="col-md-1">{id.to_string()}</td>
                <td class="col-md-4">
                    <a on:click=move |_| selected.set(Some(id))>{move || label.get()}</a>
                </td>
                <td class="col-md-1">
                    <a on:click=move |_| rows.write().retain(|item| item.id != id)>
                        <span class="glyphicon glyphicon-remove" aria-hidden="true"></span>
                    </a>
                </td>
                <td class="col-md-6"></td>
            </tr>
        }
    };

    view! {
        <div class="container">
            <div class="jumbotron">
                <div class="row">
                    <div class="col-md-6">
                        <h1>"Leptos"</h1>
                    </div>
                    <div class="col-md-6">
                        <div class="row">
                            <Button id="run" text="Create 1,000 rows" press=move || replace(1_000)/>
                            <Button id="runlots" text="Create 10,000 rows" press=move || replace(10_000)/>
                            <Button id="add" text="Append 1,000 rows" press=append/>
                            <Button id="update" text="Update every 10th row" press=update/>
                            <Button id="clear" text="Clear" press=move || replace(0)/>
                            <Button id="swaprows" text="Swap Rows" press=swap/>
                        </div>
                    </div>
                </div>
            </div>
            <table class="table table-hover table-striped test-data">
                <tbody>
                    <For each=move || rows.get() key=|item| item.id children=row/>
                </tbody>
            </table>
            <span class="preloadicon glyphicon glyphicon-remove" aria-hidden="true"></span>
        </div>
    }
}

#[wasm_bindgen(start)]
fn start() {
    let root = document().get_element_by_id("main").unwrap_throw();
    leptos::mount::mount_to(root.unchecked_into(), App).forget();
}
