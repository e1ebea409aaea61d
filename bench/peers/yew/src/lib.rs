//! The keyed table in Yew: function components and one reducer.

use std::rc::Rc;

use wasm_bindgen::prelude::*;
use yew::prelude::*;

#[derive(Clone, PartialEq)]
struct Item {
    id: u32,
    label: AttrValue,
}

fn items(count: usize) -> Vec<Item> {
    labels::rows(count, |id, label| Item {
        id,
        label: label.into(),
    })
}

#[derive(Clone, Default)]
struct State {
    rows: Vec<Item>,
    selected: Option<u32>,
}

#[derive(Clone, Copy, PartialEq)]
enum Action {
    Replace(usize),
    Append,
    Update,
    Swap,
    Select(u32),
    Remove(u32),
}

impl Reducible for State {
    type Action = Action;

    fn reduce(mut self: Rc<Self>, action: Action) -> Rc<Self> {
        let state = Rc::make_mut(&mut self);
        match action {
            Action::Replace(count) => state.rows = items(count),
            Action::Append => state.rows.extend(items(1_000)),
            Action::Update => {
                for item in state.rows.iter_mut().step_by(10) {
                    item.label = format!("{} !!!", item.label).into();
                }
            }
            Action::Swap if state.rows.len() > 998 => state.rows.swap(1, 998),
            Action::Swap => {}
            Action::Select(id) => state.selected = Some(id),
            Action::Remove(id) => state.rows.retain(|item| item.id != id),
        }
        self
    }
}

fn send(dispatcher: &UseReducerDispatcher<State>, action: Action) -> Callback<MouseEvent> {
    let dispatcher = dispatcher.clone();
    Callback::from(move |_| dispatcher.dispatch(action))
}

#[derive(PartialEq, Properties)]
struct ControlsProps {
    dispatcher: UseReducerDispatcher<State>,
}

#[component]
fn Controls(ControlsProps { dispatcher }: &ControlsProps) -> Html {
    let button = |id: &'static str, text: &'static str, action| {
        html! {
            <div class="col-sm-6 smallpad">
                <button type="button" class="btn btn-primary btn-block" {id} onclick={send(dispatcher, action)}>
                    {text}
                </button>
            </div>
        }
    };
    html! {
        <div class="jumbotron">
            <div class="row">
                <div class="col-md-6"><h1>{"Yew"}</h1></div>
                <div class="col-md-6">
                    <div class="row">
                        {button("run", "Create 1,000 rows", Action::Replace(1_000))}
                        {button("runlots", "Create 10,000 rows", Action::Replace(10_000))}
                        {button("add", "Append 1,000 rows", Action::Append)}
                        {button("update", "Update every 10th row", Action::Update)}
                        {button("clear", "Clear", Action::Replace(0))}
                        {button("swaprows", "Swap Rows", Action::Swap)}
                    </div>
                </div>
            </div>
        </div>
    }
}

#[derive(PartialEq, Properties)]
struct RowProps {
    item: Item,
    selected: bool,
    dispatcher: UseReducerDispatcher<State>,
}

#[component]
fn Row(
    RowProps {
        item,
        selected,
        dispatcher,
    }: &RowProps,
) -> Html {
    html! {
        <tr class={selected.then_some("danger")}>
            <td class="col-md-1">{item.id}</td>
            <td class="col-md-4">
                <a onclick={send(dispatcher, Action::Select(item.id))}>{item.label.clone()}</a>
            </td>
            <td class="col-md-1">
                <a onclick={send(dispatcher, Action::Remove(item.id))}>
                    <span class="glyphicon glyphicon-remove" aria-hidden="true"></span>
                </a>
            </td>
            <td class="col-md-6"></td>
        </tr>
    }
}

#[component]
fn App() -> Html {
    let state = use_reducer(State::default);
    let rows: Html = state
        .rows
        .iter()
        .map(|item| {
            let selected = state.selected == Some(item.id);
            html! { <Row key={item.id} item={item.clone()} {selected} dispatcher={state.dispatcher()}/> }
        })
        .collect();
    html! {
        <div class="container">
            <Controls dispatcher={state.dispatcher()}/>
            <table class="table table-hover table-striped test-data">
                <tbody>{rows}</tbody>
            </table>
            <span class="preloadicon glyphicon glyphicon-remove" aria-hidden="true"></span>
        </div>
    }
}

#[wasm_bindgen(start)]
fn start() {
    let document = web_sys::window().and_then(|window| window.document());
    let root = document.and_then(|document| document.get_element_by_id("main"));
    yew::Renderer::<App>::with_root(root.unwrap_throw()).render();
}
