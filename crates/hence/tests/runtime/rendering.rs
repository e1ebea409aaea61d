//! When components render: batching, order and skipping.

use std::cell::Cell;
use std::rc::Rc;

use hence::prelude::*;
use hence_testing::{Setup, by, render, render_hook, test};

use crate::support::{NOTHING, Recorded, log, logged};

#[test]
fn changes_are_made_in_order_and_render_once() {
    let hook = render_hook(|| use_state(|| 1));
    let (_, set) = hook.current();
    set.update(|n| *n += 1);
    set.set(10);
    set.update(|n| *n *= 3);
    assert_eq!((hook.current(), hook.renders()), ((30, set), 2));
}

#[test]
fn setting_an_equal_value_renders_nothing() {
    let hook = render_hook(|| use_state(|| 1));
    hook.current().1.set(1);
    assert_eq!(hook.renders(), 1);
    hook.current().1.replace(1);
    assert_eq!(hook.renders(), 2);
}

/// Counts the clicks inside it, and nests `depth` more.
#[component]
fn Nest(depth: u32, #[prop(default)] outer: i32) -> Element {
    let (count, set_count) = use_state(|| 0);
    log(format!("{depth}: {outer} {count}"));
    view! {
        <div on:click=move || set_count.set(count + 1)>
            {if depth == 0 { view! { <button/> } } else { view! { <Nest depth=depth - 1 outer=count/> } }}
        </div>
    }
}

#[test]
fn a_parent_renders_before_its_children_and_each_once() {
    let screen = render(view! { <Nest depth=2/> });
    logged();
    // The click bubbles, so the children ask first.
    screen.get(by::role("button")).click();
    assert_eq!(logged(), ["2: 0 1", "1: 1 1", "0: 1 1"]);
}

#[test]
fn a_child_that_its_parent_removes_does_not_render_first() {
    #[component]
    fn Parent() -> Element {
        let (is_open, set_open) = use_state(|| true);
        view! { <p on:click=move || set_open.set(false)>{is_open.then(|| view! { <Nest depth=0/> })}</p> }
    }

    let screen = render(view! { <Parent/> });
    logged();
    screen.get(by::role("button")).click();
    assert_eq!(logged(), NOTHING);
    assert_eq!(screen.html(), "<p></p>");
}

#[component]
fn Child(value: Rc<i32>, #[prop(default)] on_pick: Callback<i32>) -> Element {
    log(format!("child {value}"));
    view! { <button on:click=move || on_pick.call(*value)/> }
}

#[test]
fn equal_props_skip_a_component() {
    let screen = render(view! { <Child value=Rc::new(1)/> });
    screen.rerender(view! { <Child value=Rc::new(1)/> });
    screen.rerender(view! { <Child value=Rc::new(2)/> });
    assert_eq!(logged(), ["child 1", "child 2"]);
}

#[test]
fn a_new_callback_takes_over_without_a_render_even_in_a_list() {
    let child = |name: &'static str| {
        view! { <Child value=Rc::new(1) on_pick=move |n| log(format!("{name} {n}"))/> }
    };
    for arrange in [|child| child, |child: Element| [child.keyed(1)].into_iter().collect()] {
        let screen = render(arrange(child("old")));
        screen.rerender(arrange(child("new")));
        screen.get(by::role("button")).click();
        assert_eq!(logged(), ["child 1", "new 1"]);
    }
}

#[test]
fn a_render_closure_or_a_prop_that_cannot_be_compared_renders_again() {
    #[derive(Clone)]
    struct Opaque;

    #[component]
    fn Calls(row: Render) -> Element {
        row.call(())
    }

    #[component]
    fn Holds(_opaque: Opaque) -> Element {
        log("holds");
        Element::none()
    }

    let page =
        |text: &'static str| view! { <Calls row=move |()| text.into()/> <Holds opaque=Opaque/> };
    let screen = render(page("old"));
    screen.rerender(page("new"));
    assert_eq!(screen.text(), "new");
    assert_eq!(logged(), ["holds", "holds"]);
}

#[test]
fn state_that_is_set_during_render_is_never_shown_stale() {
    #[component]
    fn Changes(value: i32) -> Element {
        let ((last, changes), set) = use_state(|| (value, 0));
        if last != value {
            set.set((value, changes + 1));
        }
        view! { <Child value=Rc::new(value * 100 + changes)/> }
    }

    let screen = render(view! { <Changes value=1/> });
    screen.rerender(view! { <Changes value=2/> });
    assert_eq!(logged(), ["child 100", "child 201"]);
}

#[test]
fn a_layout_effect_renders_before_the_paint_and_an_effect_after() {
    #[component]
    fn Stages() -> Element {
        let (stage, set_stage) = use_state(|| "first");
        use_layout_effect((), move |_| set_stage.set("measured"));
        use_effect(stage, move |&stage| {
            if stage == "measured" {
                set_stage.set("painted");
            }
        });
        stage.into()
    }

    let screen = Setup::new().manual_paint().render(view! { <Stages/> });
    assert_eq!(screen.text(), "measured");
    screen.paint();
    assert_eq!(screen.text(), "painted");
}

#[test]
fn effects_run_for_new_deps_and_clean_up_first() {
    let value = Rc::new(Cell::new(1));
    let deps = value.clone();
    let hook = render_hook(move || {
        use_effect(deps.get(), |&n| {
            log(format!("run {n}"));
            move || log(format!("clean {n}"))
        });
        *use_memo(deps.get(), |n| log(format!("compute {n}")))
    });
    hook.rerender();
    assert_eq!(logged(), ["compute 1", "run 1"]);
    value.set(2);
    hook.rerender();
    hook.unmount();
    assert_eq!(logged(), ["compute 2", "clean 1", "run 2", "clean 2"]);
}

#[test]
fn a_transition_waits_for_the_paint_and_says_that_it_is_pending() {
    let hook = Setup::new().manual_paint().render_hook(|| (use_state(|| 0), use_transition()));
    let ((_, set), (_, transition)) = hook.current();
    let state = || (hook.current().0.0, hook.current().1.0);
    transition.start(|| set.set(1));
    assert_eq!(state(), (0, true));
    hook.paint();
    assert_eq!(state(), (1, false));
}

#[test]
fn an_endless_loop_is_stopped_and_names_its_component() {
    #[component]
    fn Spinner(from: &'static str) -> Element {
        let (count, set_count) = use_state(|| 0);
        let raise = move |place| {
            if from == place {
                set_count.set(count + 1);
            }
        };
        use_effect(count, move |_| raise("effect"));
        use_layout_effect(count, move |_| raise("layout"));
        raise("render");
        "alive".into()
    }

    for from in ["effect", "layout", "render"] {
        let page = Recorded::new(view! { <Spinner {from}/> });
        let problems = page.screen.take_problems();
        assert_eq!(problems.len(), 1, "{from}: {problems:?}");
        assert!(problems[0].message.starts_with("<Spinner> was stopped after 100 updates"));
        assert_eq!(page.screen.text(), "alive");
    }
}

#[test]
fn updates_from_outside_neither_hide_a_loop_nor_count_as_one() {
    #[component]
    fn Follower(tick: i32, is_looping: bool) -> Element {
        let (seen, set_seen) = use_state(|| 0);
        let wanted = if is_looping { seen + 1 } else { tick };
        use_effect(wanted, move |&wanted| set_seen.set(wanted));
        seen.into()
    }

    for is_looping in [false, true] {
        for paints_per_tick in [0, 1, 30] {
            let screen = hence_testing::Setup::new().manual_paint().render(Element::none());
            for tick in 0..300 {
                screen.rerender(view! { <Follower {tick} {is_looping}/> });
                (0..paints_per_tick).for_each(|_| screen.paint());
            }
            let problems = screen.take_problems();
            assert_eq!(problems.len(), usize::from(is_looping), "{paints_per_tick}: {problems:?}");
            screen.paint();
            assert!(is_looping || screen.text() == "299");
        }
    }
}

#[test]
fn endless_nesting_fails_the_root_and_names_its_component() {
    #[component]
    fn Abyss() -> Element {
        view! { <Abyss/> }
    }

    let screen = render(view! { <p>"before"</p> <Abyss/> <p>"after"</p> });
    assert!(screen.take_problems()[0].message.starts_with("<Abyss> is nested more than 2000"));
    assert_eq!(screen.html(), "");
}

#[test]
fn a_loop_that_starts_transitions_is_stopped_and_leaves_none_pending() {
    #[component]
    fn Spinner() -> Element {
        let (count, set_count) = use_state(|| 0);
        let (is_pending, transition) = use_transition();
        use_layout_effect(count, move |_| {
            set_count.set(count + 1);
            transition.start(|| {});
        });
        if is_pending { "pending" } else { "idle" }.into()
    }

    let screen = render(view! { <Spinner/> });
    assert_eq!(screen.text(), "idle");
    assert!(screen.take_problems()[0].message.starts_with("<Spinner> was stopped"));
}

#[test]
#[cfg(debug_assertions)]
fn hooks_that_escape_the_compiler_are_caught_when_they_change() {
    fn state<T: Clone + 'static>(value: T) {
        use_state(|| value);
    }

    #[component]
    fn Shifty(hooks: &'static str) -> Element {
        hooks.chars().for_each(|kind| if kind == 'n' { state(0) } else { state("") });
        Element::none()
    }

    for (first, second) in [("", "n"), ("n", "nn"), ("nn", "n"), ("n", "s"), ("ns", "ns")] {
        let screen = render(view! { <Shifty hooks=first/> });
        screen.rerender(view! { <Shifty hooks=second/> });
        let problems = screen.take_problems();
        assert_eq!(problems.len(), usize::from(first != second), "{first:?} then {second:?}");
        assert!(problems.iter().all(|it| it.message.starts_with("<Shifty> called other hooks")));
    }
}
