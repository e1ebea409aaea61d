use hence::prelude::*;

pub fn elements() -> Element {
    view! { <dvi/> <foreignobject/> <navbar/> }
}

pub fn attributes() -> Element {
    view! {
        <a herf="/" aria_label="Home" clas:wide/>
        <div href="/"/>
        <svg viewbox="0 0 1 1" strokeWidth=2/>
        <select default_value="a"/>
        <p {..attributes! { titel="a" }}/>
    }
}

pub fn events() -> Element {
    view! { <form on:clik=|event| event.prevent_default() on:saved=|_| {} on:submit:prevent=|_| {}/> }
}

pub fn from_react() -> Element {
    view! {
        <label className="a" htmlFor="b" tabIndex=0 onClick=|_| {} onKeyDownCapture=|_| {}/>
        <input defaultValue="a" onDoubleClick=|_| {} ref=()/>
    }
}

fn main() {}
