use std::rc::Rc;

use hence::prelude::*;
use hence::scope::Scope;
use hence_testing::{Setup, assert_snapshot, by, render, render_hook, test};

use crate::{log, logged};

#[test]
fn html_is_the_same_on_both_hosts() {
    #[component]
    fn Card() -> Element {
        let id = use_id();
        view! {
            <section {id} class="card" class:wide=true style="color:red" style:--gap=2 title="\"a\" & b">
                "1 < " {2}
                <br/>
                <svg viewBox="0 0 1 1"><path d="M0 0"/></svg>
                <select><option>"a"</option></select>
                <Portal to="#dialogs"><p hidden>"Out"</p></Portal>
            </section>
        }
    }

    let screen = Setup::new().portal_target("dialogs").render(view! { <Card/> });
    assert_snapshot!(screen.html(), @r#"
    <section class="card wide" id="hence-1-1" style="color: red; --gap: 2;" title="&quot;a&quot; &amp; b">
      1 &lt; 2
      <br>
      <svg viewBox="0 0 1 1">
        <path d="M0 0"></path>
      </svg>
      <select>
        <option selected>a</option>
      </select>
    </section>
    <div id="dialogs">
      <p hidden>Out</p>
    </div>
    "#);
}

#[test]
fn a_hook_gets_the_wrappers_and_the_roots_values() {
    let hook = Setup::new()
        .wrap(|inner| view! { <Provider value=1>{inner}</Provider> })
        .wrap(|inner| view! { <Provider value=2>{inner}</Provider> })
        .provide(Rc::new('x'))
        .render_hook(|| (use_context::<i32>(), Scope::current().find::<char>()));
    hook.rerender();
    assert_eq!((hook.current(), hook.renders()), ((Some(2), Some(Rc::new('x'))), 2));
}

#[test]
fn dropping_a_screen_runs_the_clean_ups() {
    drop(render_hook(|| use_effect((), |_| || log("cleaned"))));
    assert_eq!(logged(), "cleaned");
}

#[test]
fn screens_are_apart_but_settle_together() {
    let hook = render_hook(|| use_state(|| 0));
    let set = hook.current().1;
    let screen = render(view! { <button on:click=move || set.set(1)/> });
    screen.get(by::role("button")).click();
    assert_eq!(hook.current().0, 1);
    assert_eq!(hook.query(by::role("button")), None);
}

#[test]
fn problems_can_be_read() {
    let screen = render(view! { <Portal to="#nowhere">"Lost"</Portal> });
    let problems = screen.take_problems();
    assert_eq!(problems[0].message, "no element matches the portal's selector \"#nowhere\".");
    assert_eq!((problems.len(), problems[0].is_error, screen.text()), (1, true, String::new()));
}

#[test]
#[should_panic(expected = "<Broken> failed, and no ErrorBoundary is around it: no data")]
fn an_error_that_nobody_took_fails_the_test() {
    #[component]
    fn Broken() -> hence::Result {
        Err("no data".into())
    }

    drop(render(view! { <Broken/> }));
}

#[cfg(target_family = "wasm")]
#[test]
fn a_ref_reaches_the_real_element() {
    let attach = |element: Option<hence::HostElement>| {
        element.inspect(|it| log(it.raw::<js_sys::Object>().unwrap().to_string()));
    };
    drop(render(view! { <canvas node_ref=Render::new(attach)/> }));
    assert_eq!(logged(), "[object HTMLCanvasElement]");
}

#[test]
fn a_portal_finds_a_later_target_and_inert_content_is_not_on_the_page() {
    let later = view! { <aside id="late"/> };
    let screen = render(view! {
        <Portal to="#late">"In" <b/></Portal>
        <template><button/></template>
        <noscript><button/></noscript>
        {later}
    });
    let expected = "<template></template>\n<noscript></noscript>\n<aside id=\"late\">\n  In\n  <b></b>\n</aside>";
    assert_eq!(screen.html(), expected);
}
