use hence::prelude::*;

pub fn text(name: &str, ready: bool) -> [Element; 3] {
    let _ = (name, ready);
    [view! { <p>Hello there</p> }, view! { <p>name</p> }, view! { <p>if ready { "yes" }</p> }]
}

pub fn nesting() -> [Element; 5] {
    [
        view! { <div><p></div> },
        view! { <div></span> },
        view! { <p/></p> },
        view! { <div><input type="text" </div> },
        view! { <!DOCTYPE html> <3/> },
    ]
}

pub fn attributes(count: u8) -> [Element; 4] {
    [
        view! { <button disabled=count > 3>"Add"</button> },
        view! { <p id="a", title="b"/> },
        view! { <p id=/> },
        view! { <p {count + 1}/> },
    ]
}

fn main() {}
