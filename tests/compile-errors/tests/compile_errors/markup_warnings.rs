// Each of these is a warning. The one error, at the end, is what makes trybuild record them.

use hence::prelude::*;

fn styles(c: &str, n: u8, on: bool) -> Element {
    view! {
        <p style:backgroundColor=c style:colr=c style:WebkitLineClamp=2 style:brand-tint=c/>
        <p style:width=10 style:margin="0 1.5" style:rotate=0 style:transition-delay=-2/>
        <p style:top={n * 2} style:left=on.then_some(4) style:right=if on { 0 } else { n as f32 as i32 }/>
    }
}

fn aria(on: bool) -> Element {
    view! {
        <p aria-lable="x" aria-colour="x" aria-role="tab"/>
        <p aria-hidden="yes" aria-live aria-level="two" aria-sort=if on { "asc" } else { "none" }/>
        <p role="buton"/>
        <p role="widget"/>
        <p role="swich checkbox"/>
    }
}

#[component]
fn Card(role: String, #[prop(attributes = "div")] rest: Attributes) -> Element {
    view! { <div {..rest}>{role}</div> }
}

fn passed_on() -> Element {
    let spread = attributes! { role="buton" style:height=1 };
    view! { <Card role="admin" aria-lable="x" style:colr="red" {..spread}/> }
}

fn right(c: &str, on: bool) -> Element {
    view! {
        <p style:--myWidth=10 style:-webkit-line-clamp=2 style:Color=c style:anchor-name="--a"/>
        <p style:width=0 style:line-height=1.5 style:flex=1 style:z-index=3 style:top="calc(2 * 1px)"/>
        <p style:margin="0 auto" style:padding="0 1px" style:height=c style:stroke-width=2/>
        <p aria-hidden aria-busy=on aria-checked="mixed" aria-current="Page" aria-expanded="undefined"/>
        <p aria-relevant="additions text" aria-level=2 aria-valuenow=0.5 aria-label="true" aria-sort=""/>
        <p role="switch checkbox"/>
        <p role="doc-chapter"/>
        <p role="graphics-symbol img"/>
        <p role="carousel region"/>
        <p role=c/>
    }
}

#[component]
#[allow(deprecated)]
fn Allowed() -> Element {
    view! { <p style:tomorrows-property="1"/> }
}

fn silenced() -> Element {
    #[allow(deprecated)]
    let one = view! { <p style:width=10/> };
    view! { <p attr:role="buton" attr:aria-lable="x">{one} <Allowed/></p> }
}

#[deny(unused_variables)]
fn main() {
    let _ = (styles, aria, passed_on, right, silenced);
    let unused = ();
}

#[allow(dead_code)]
fn only_for_the_parser(name: &str) -> Element {
    view! {
        <button is=name/>
        <template shadowrootmode="open"/>
        <textarea><b/></textarea>
    }
}
