use hence::prelude::*;

#[component]
pub fn Nested(on: bool) -> Element {
    let _ = on.then(|| format!("{}", use_state(|| 0).0));
    let _ = on.then(|| vec![use_state(|| 0).0; 2]);
    let _ = attributes! { on:click=|_| drop(use_state(|| 0)) };
    view! {
        <ul on:click=|_| drop(use_state(|| 0))>
            {(0..2).map(|_| view! { <li>{use_state(|| 0).0}</li> })}
        </ul>
    }
}

fn main() {}
