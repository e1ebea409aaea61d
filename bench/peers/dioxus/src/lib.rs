//! The keyed table in Dioxus: memoised rows, each with signals for its label and selection.

use dioxus::prelude::*;
use wasm_bindgen::prelude::wasm_bindgen;

struct Item {
    id: u32,
    label: Signal<String>,
}

impl Drop for Item {
    // A signal made in a handler belongs to `App`, which never unmounts.
    fn drop(&mut self) {
        self.label.manually_drop();
    }
}

fn items(count: usize) -> Vec<Item> {
    labels::rows(count, |id, label| Item {
        id,
        label: Signal::new_in_scope(label, ScopeId::ROOT),
    })
}

#[component]
fn Button(id: &'static str, text: &'static str, press: EventHandler) -> Element {
    rsx! {
        div { class: "col-sm-6 smallpad",
            button {
                r#type: "button",
                class: "btn btn-primary btn-block",
                id,
                onclick: move |_| press(()),
                {text}
            }
        }
    }
}

#[component]
fn Row(
    id: u32,
    label: Signal<String>,
    rows: Signal<Vec<Item>>,
    selected: Signal<Option<u32>>,
    selector: SetCompare<Option<u32>>,
) -> Element {
    let is_selected = use_set_compare_equal(Some(id), selector);
    rsx! {
        tr { class: if is_selected() { "danger" },
            td { class: "col-md-1", "{id}" }
            td { class: "col-md-4",
                a { onclick: move |_| selected.set(Some(id)), "{label}" }
            }
            td { class: "col-md-1",
                a { onclick: move |_| rows.retain(|item| item.id != id),
                    span { class: "glyphicon glyphicon-remove", aria_hidden: "true" }
                }
            }
            td { class: "col-md-6" }
        }
    }
}

#[component]
fn App() -> Element {
    let mut rows = use_signal(Vec::<Item>::new);
    let selected = use_signal(|| None::<u32>);
    let selector = use_set_compare(move || *selected.read());

    let update = move || {
        for item in rows.peek().iter().step_by(10) {
            let mut label = item.label;
            label.write().push_str(" !!!");
        }
    };
    let swap = move || {
        if rows.len() > 998 {
            rows.write().swap(1, 998);
        }
    };

    rsx! {
        div { class: "container",
            div { class: "jumbotron",
                div { class: "row",
                    div { class: "col-md-6",
                        h1 { "Dioxus" }
                    }
                    div { class: "col-md-6",
                        div { class: "row",
                            Button { id: "run", text: "Create 1,000 rows", press: move || rows.set(items(1_000)) }
                            Button { id: "runlots", text: "Create 10,000 rows", press: move || rows.set(items(10_000)) }
                            Button { id: "add", text: "Append 1,000 rows", press: move || rows.extend(items(1_000)) }
                            Button { id: "update", text: "Update every 10th row", press: update }
                            Button { id: "clear", text: "Clear", press: move || rows.clear() }
                            Button { id: "swaprows", text: "Swap Rows", press: swap }
                        }
                    }
                }
            }
            table { class: "table table-hover table-striped test-data",
                tbody {
                    for item in rows.read().iter() {
                        Row { key: "{item.id}", id: item.id, label: item.label, rows, selected, selector }
                    }
                }
            }
            span { class: "preloadicon glyphicon glyphicon-remove", aria_hidden: "true" }
        }
    }
}

#[wasm_bindgen(start)]
fn start() {
    dioxus_web::launch::launch_cfg(App, dioxus_web::Config::new().rootname("main"));
}
