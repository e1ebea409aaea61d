//! Users' text in every place where a page could take it for markup or script.

use hence::prelude::*;

use crate::page::Props;

pub fn view(name: &str, props: &Props) -> Option<Element> {
    let text = || props.text("text");
    Some(match name {
        "markup" => view! {
            <p title=text() class=text() data-text=text() style:color=text()>{text()}</p>
            <textarea value=text()/>
            <svg><text>{text()}</text></svg>
        },
        "urls" => view! {
            <a id="link" href=text()>"Link"</a>
            <a id="property" prop:href=text()>"Property"</a>
            <a id="spread" {..attributes! { href=text() }}>"Spread"</a>
            <a id="named" {..Attributes::new().set("HREF", text())}>"Named"</a>
            <form action=text()><button id="action">"Action"</button></form>
            <form><button id="formaction" formaction=text()>"Form action"</button></form>
            <svg>
                <a id="svg" href=text()><rect width=20 height=20/></a>
                <a id="xlink" xlink:href=text()><rect x=30 width=20 height=20/></a>
                <a id="set"><set attributeName="href" to=text()/><rect x=60 width=20 height=20/></a>
                <a id="values">
                    <animate attributeName="href" values=format!("#a;{}", text()) dur="1ms" fill="freeze"/>
                    <rect x=90 width=20 height=20/>
                </a>
                <a id="named-set">
                    <set attributeName="href" {..Attributes::new().set("to", text())}/>
                    <rect x=120 width=20 height=20/>
                </a>
                <a id="named-values">
                    <animate attributeName="href" dur="1ms" fill="freeze" {..Attributes::new().set("values", format!("#a;{}", text()))}/>
                    <rect x=150 width=20 height=20/>
                </a>
            </svg>
        },
        "frame" => view! { <iframe src=text()/> },
        "names" => {
            let named: Attributes =
                props.list("names").into_iter().map(|name| (name, text())).collect();
            view! { <iframe {..named}/> }
        }
        "raw" => view! {
            <article dangerous_inner_html=props.object("html")/>
            <iframe dangerous_srcdoc=props.object("html")/>
            <output>{text()}</output>
        },
        "styled" => view! {
            <style>"div > p { font-weight: 700 }"</style>
            <div><p style="margin-top: 1px" style:padding-top=text()/><p style=format!("margin-top: {}", text())/></div>
        },
        _ => return None,
    })
}
