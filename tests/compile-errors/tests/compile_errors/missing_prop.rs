use hence::prelude::*;

#[component]
fn Greeting(name: String, times: Option<u8>) -> Element {
    name.repeat(times.unwrap_or(1).into()).into()
}

pub fn missing() -> Element {
    view! { <Greeting times=2/> }
}

fn main() {}
