//! Keys, portals, events and refs.

use hence::prelude::*;

use crate::parts::*;
use crate::stage::{self, say};
use crate::state::Consumer;

const ORDERS: [&str; 6] = ["a b c d", "d a b c", "c b a d", "e b d f", "", "b a"];

pub fn scenario(name: &str) -> Option<Element> {
    Some(match name {
        "a new key starts afresh" => stepped(|n| view! { <Counter key={n / 2} name="a"/> }),
        "state and nodes follow their keys" => stepped(|n| {
            let rows = names(n).map(|name| view! { <Counter key=name name=name/> });
            view! { <div>"first" {rows} "last"</div> }
        }),
        "effects follow the new order" => stepped(|n| {
            let row =
                |name| view! { <Fragment key=name><Probe name=name value=n/><hr/></Fragment> };
            names(n).map(row).collect()
        }),
        "a gap keeps its siblings in place" => stepped(|n| {
            view! { <div>{(n == 1).then(|| view! { <Counter name="a"/> })} <Counter name="b"/></div> }
        }),
        "a portal keeps context and effect order" => stepped(|n| {
            let portal = view! { <Portal to="aside"><Consumer name="far"/></Portal> };
            view! {
                <Provider value=n>
                    <Probe name="around" value=n>{(n < 2).then_some(portal)}</Probe>
                </Provider>
            }
        }),
        "events bubble out of a portal" => view! {
            <div on:click=|_| say!("around")>
                <Portal to="aside"><div on:click=|_| say!("inside")><Counter name="a"/></div></Portal>
            </div>
        },
        "capture, bubble and stop" => view! { <Phases/> },
        "refs attach before layout effects" => stepped(|n| view! { <Field n=n/> }),
        "a new ref closure attaches again" => stepped(|n| {
            view! { <Probe name="around" value=n><p node_ref=|it| say_ref("p", it)>{n}</p></Probe> }
        }),
        "an imperative handle follows its deps" => stepped(|n| view! { <Remote n=n/> }),
        "nested refs and effects" => stepped(|n| {
            view! {
                <div node_ref=|it| say_attached("outer", it)>
                    <Probe name="before" value=n/>
                    <p node_ref=|it| say_attached("inner", it)><Probe name="inside" value=n/></p>
                    <Probe name="after" value=n/>
                </div>
            }
        }),
        _ => return None,
    })
}

fn names(n: i32) -> impl Iterator<Item = &'static str> {
    ORDERS[n as usize].split_whitespace()
}

#[component]
fn Phases() -> Element {
    let (clicks, set_clicks) = use_state(|| 0);
    let count = move |event: MouseEvent| {
        say!("target {clicks}");
        set_clicks.set(clicks + 1);
        if clicks == 1 {
            event.stop_propagation();
        }
    };
    view! {
        <div on:click:capture=|_| say!("capture outer") on:click=move |_| say!("outer {clicks}")>
            <p on:click:capture=|_| say!("capture inner") on:click=|_| say!("inner")>
                <button id="target" on:click=count></button>
                {clicks}
            </p>
        </div>
    }
}

#[component]
fn Field(n: i32) -> Element {
    let field = use_node_ref();
    say!("render has {}", field.get().is_some());
    use_layout_effect(n, move |_| {
        field.focus();
        say!("layout has {}, focus [{}]", field.get().is_some(), stage::focused());
    });
    use_effect(n, move |_| move || say!("undo effect has {}", field.get().is_some()));
    view! { <div>{(n != 1).then(|| view! { <input id="field" node_ref=field/> })}</div> }
}

#[component]
fn Remote(n: i32) -> Element {
    let handle = use_handle_ref::<i32>();
    use_layout_effect(n, move |_| say!("handle is {}", handle.get().unwrap_or(-1)));
    view! { {(n < 3).then(|| view! { <Exposed handle=handle value={n / 2}/> })} }
}

#[component]
fn Exposed(handle: NodeRef<i32>, value: i32) -> Element {
    use_imperative_handle(handle, value, |value| {
        say!("create {value}");
        value + 10
    });
    view! { <p>{value}</p> }
}

/// The order of detaching is one of the differences.
fn say_attached(name: &str, element: Option<hence::HostElement>) {
    if element.is_some() {
        say_ref(name, element);
    }
}
