//! Random trees of valid HTML. A step changes a few of a tree's choices, and keeps the rest.

use fastrand::Rng;
use hence::prelude::*;

const TEXTS: [&str; 12] = [
    "",
    "",
    "a",
    " ",
    "b c",
    "\nline",
    "x\r\ny",
    "\0",
    "<b>&amp;\"",
    "😀é",
    "\u{feff}",
    "</pre><!--",
];

#[component]
fn Tree(seed: u64, step: u32, depth: u32) -> Element {
    tree(seed, step, depth)
}

#[component]
fn Clicks() -> Element {
    let (count, set_count) = use_state(|| 0);
    view! { <button on:click=move |_| set_count.set(count + 1)>"n=" {count}</button> }
}

#[component]
fn Broken() -> hence::Result<Element> {
    Err("broken".into())
}

pub fn tree(seed: u64, step: u32, depth: u32) -> Element {
    let mut fixed = Rng::with_seed(seed);
    let mut changing = Rng::with_seed(fixed.u64(..) ^ u64::from(step).wrapping_mul(0x9e37_79b9));
    let seeds: [u64; 4] = std::array::from_fn(|_| fixed.u64(..));
    let mut pick = |count: u32| {
        let usual = fixed.u32(..count);
        (if changing.u32(..5) == 0 { changing.u32(..count) } else { usual }) as usize
    };
    let child = |index: usize| tree(seeds[index], step, depth - 1);
    let (text, other, flag) = (TEXTS[pick(12)], TEXTS[pick(12)], pick(2) == 0);
    match if depth == 0 { pick(9) } else { 5 + pick(19) } {
        0 => Element::none(),
        1 | 2 => text.into(),
        3 => pick(100).into(),
        4 => view! { <Clicks/> },
        5 => view! { <pre>{text}</pre><textarea value=other/> },
        6 => {
            view! { <input value=text.replace(['\r', '\n'], "")/><input type="checkbox" checked=flag/> }
        }
        7 => view! {
            <select value=["a", "b", "c"][pick(3)]><option>"a"</option><option value="b"/><option>{"c"}</option></select>
        },
        8 => view! {
            <svg viewBox="0 0 1 1">
                {flag.then(|| view! { <linearGradient gradientUnits="userSpaceOnUse"/><a xlink:href="#a">{other}</a> })}
                <foreignObject>{view! { <span>{text}</span> }}</foreignObject>
            </svg>
        },
        9 | 10 => view! { <div title=text hidden=flag>{child(0)}</div> },
        11 | 12 => view! { <section>"a" {child(0)} "b" <hr/> {child(1)} {child(2)}</section> },
        13 | 14 => view! { {child(0)} {text} {child(1)} },
        15 | 16 => {
            let (first, count) = (pick(4), pick(5));
            (0..count).map(|at| (first + at) % 4).map(|key| child(key).keyed(key)).collect()
        }
        17 => view! { <Tree seed=seeds[0] step=step depth=depth - 1/> },
        18 => view! {
            <table>{(0..pick(3)).map(|row| view! { <tr><td>{child(row)}</td></tr> })}<tfoot/></table>
        },
        19 => {
            let spread = Attributes::new().set("data-a", text).flag("inert", flag);
            view! { <div {..spread} style:color=flag.then_some("red")>{child(0)}</div> }
        }
        20 => view! { <Suspense fallback="…">{child(0)}</Suspense> },
        21 => view! {
            <ErrorBoundary fallback=|_| view! { <i>"caught"</i> }>{child(0)} <Broken/></ErrorBoundary>
        },
        22 => {
            view! { <div style="top: 0px" style:left=["1px", "2px"][pick(2)]>{text} <br/> {child(0)}</div> }
        }
        _ => view! { <span>{text} "" {other}</span> {child(0)} },
    }
}
