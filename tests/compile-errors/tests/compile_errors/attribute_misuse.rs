use hence::prelude::*;

pub fn script(text: &str) -> Element {
    view! {
        <a href=" Java\nScript:void(0)"/>
        <p attr:onclick=text prop:innerHTML=text/>
        <my-button onclick=text/>
        <iframe srcdoc=text/>
        <script prop:text=text/>
    }
}

pub fn clashes(text: &str) -> Element {
    view! {
        <p id="a" id="b"/>
        <p style=text style:color="red"/>
        <input value=text default_value="a"/>
        <button disabled="false"/>
        <p on:click key node_ref {..attributes! { key=1 }}/>
    }
}

fn main() {}
