//! The order of renders, effects and clean-ups.

use hence::prelude::*;

use crate::parts::*;
use crate::stage::{self, say};

pub fn scenario(name: &str) -> Option<Element> {
    Some(match name {
        "mount, update and unmount order" => stepped(family),
        "a subtree comes and goes" => {
            stepped(|n| view! { {(n == 1).then(|| family(0))} <Loud name="after" value=n/> })
        }
        "one component replaces another" => stepped(|n| match n {
            1 => view! { <Probe name="new"><Probe name="inner"/></Probe> },
            _ => family(0),
        }),
        "equal props skip a component" => {
            stepped(|n| view! { <Loud name="half" value={n / 2}/> <Loud name="whole" value=n/> })
        }
        "several effects in one component" => stepped(|n| view! { <Effects n=n/> }),
        "effects see the new page" => stepped(|n| view! { <Reader n=n/> }),
        "a memo follows its deps" => stepped(|n| view! { <Memo n=n/> }),
        _ => return None,
    })
}

fn family(n: i32) -> Element {
    view! {
        <Loud name="parent" value=n>
            <Loud name="first" value=n><Loud name="grandchild" value=n/></Loud>
            <Loud name="second" value=n/>
        </Loud>
    }
}

#[component]
fn Effects(n: i32) -> Element {
    use_probe("once", 0);
    use_probe("half", n / 2);
    use_probe("whole", n);
    use_effect(EveryRender, |_| {
        say!("always");
        || say!("undo always")
    });
    view! { <p>{n}</p> }
}

#[component]
fn Reader(n: i32) -> Element {
    say!("render sees [{}]", stage::screen());
    use_layout_effect(n, |_| {
        say!("layout sees [{}]", stage::screen());
        || say!("undo layout sees [{}]", stage::screen())
    });
    use_effect(n, |_| {
        say!("effect sees [{}]", stage::screen());
        || say!("undo effect sees [{}]", stage::screen())
    });
    view! { <p>{n}</p> }
}

#[component]
fn Memo(n: i32) -> Element {
    let tens = use_memo(n / 2, |half| {
        say!("compute {half}");
        half * 10
    });
    view! { <p>{n} " " {*tens}</p> }
}
