//! Several transitions at once, and hooks that meet them.

use std::cell::RefCell;

use hence::scope::RenderCell;

use hence_testing::test;

use super::*;
use crate::support::use_loaded;

type Out<T> = Rc<Cell<Option<T>>>;

#[component]
fn ReadsBoth() -> Element {
    log("read");
    view! { {use_context::<i32>()} {use_context::<u32>()} }
}

fn two_contexts([a, b]: [i32; 2]) -> Element {
    view! {
        <Provider value=a><Provider value={b as u32}>
            <ReadsBoth/> <Page id=a/> <Page id=b/>
        </Provider></Provider>
    }
}

#[test]
fn two_waiting_transitions_with_a_common_reader_come_to_rest() {
    let (screen, [a, b]) = app(Setup::new(), two_contexts);
    start_transition(|| a.set(5));
    logged();
    start_transition(|| b.set(6));
    let renders = logged().iter().filter(|it| *it == "read").count();
    let problems = screen.take_problems();
    assert!(renders < 10 && problems.is_empty(), "{renders} renders, {problems:?}");
}

#[test]
fn two_waiting_transitions_with_a_common_reader_run_out_of_slices() {
    let (screen, [a, b]) = app(Setup::new().manual_slices(), two_contexts);
    start_transition(|| a.set(5));
    while screen.run_slice() {}
    start_transition(|| b.set(6));
    let slices = (0..2000).take_while(|_| screen.run_slice()).count();
    assert!(slices < 200, "{slices} slices, and still going");
}

#[test]
fn an_answer_reaches_every_transition_that_shares_its_request() {
    let (screen, [a, b]) = app(Setup::new(), |[a, b]| {
        view! { {a} {b} <Page id={i32::from(a + b > 0)}/> <Page id=a/> }
    });
    start_transition(|| a.set(1000));
    logged();
    start_transition(|| b.set(7));
    advance(10 * SECOND);
    assert_eq!(screen.text(), "07page1page0");
}

type Setter = Rc<dyn Fn(i32)>;

/// A state written as the table in `hence::scope` says.
#[component]
fn Custom(out: Rc<RefCell<Option<Setter>>>) -> Element {
    let scope = Scope::current();
    let (cell, handle) = scope.use_hook(|| RenderCell::new(&scope, 0));
    let value = cell.get();
    out.replace(Some(Rc::new(move |new| {
        let Some(cell) = handle.upgrade() else { return };
        let change = move || {
            if cell.get() != new {
                cell.set(new);
                cell.owner().request_render_after_write();
            }
        };
        scope.enqueue(handle, Box::new(change));
    })));
    view! { "custom" {value} <Page id=value/> }
}

#[test]
fn a_render_after_write_survives_being_made_urgent() {
    let out = Rc::new(RefCell::new(None));
    let custom = view! { <Custom out=out.clone()/> };
    let (screen, _) = app(Setup::new(), move |_| custom.clone());
    let set = out.borrow().clone().unwrap();
    start_transition(|| set(2));
    logged();
    set(2);
    advance(10 * SECOND);
    assert_eq!(screen.text(), "custom2page2");
}

#[test]
fn a_render_after_write_survives_a_merge() {
    let out = Rc::new(RefCell::new(None));
    let custom = view! { <Custom out=out.clone()/> };
    let (screen, [other, _]) =
        app(Setup::new(), move |[id, _]| view! { {custom.clone()} <Page {id}/> });
    let set = out.borrow().clone().unwrap();
    start_transition(|| set(2));
    logged();
    start_transition(|| other.set(3));
    logged();
    start_transition(|| {
        set(2);
        other.set(4);
    });
    advance(10 * SECOND);
    assert_eq!(screen.text(), "custom2page2page4");
}

#[component]
fn Deferred(id: i32, tick: i32) -> Element {
    view! { <i>{tick}</i> <Page id=use_deferred_value(id)/> }
}

#[test]
fn an_urgent_render_leaves_the_requests_of_deferred_values_alone() {
    #[component]
    fn Ticking(a: i32, b: i32, out: Out<SetState<i32>>) -> Element {
        let (tick, set_tick) = use_state(|| 0);
        out.set(Some(set_tick));
        view! { <Deferred id=a {tick}/> <Deferred id=b {tick}/> }
    }

    let out = Out::default();
    let inner = out.clone();
    let (screen, [a, b]) =
        app(Setup::new(), move |[a, b]| view! { <Ticking {a} {b} out=inner.clone()/> });
    a.set(2);
    logged();
    b.set(100);
    logged();
    advance(SECOND);
    out.get().unwrap().set(1);
    let requests = logged();
    advance(5 * SECOND);
    assert_eq!((screen.text(), requests), ("1page21page0".into(), vec![]));
}

#[test]
fn a_transition_does_not_wait_for_an_unrelated_deferred_value() {
    #[component]
    fn Search(id: i32) -> Element {
        let ((tab, set_tab), (tick, set_tick)) = (use_state(|| 0), use_state(|| 0));
        let click = move || {
            set_tick.set(1);
            start_transition(|| set_tab.set(1));
        };
        view! { <button on:click=click>"tab" {tab}</button> <Deferred {id} {tick}/> }
    }

    let (screen, [set, _]) = app(Setup::new(), |[id, _]| view! { <Search {id}/> });
    set.set(100);
    logged();
    screen.get(by::role("button")).click();
    advance(SECOND);
    assert_eq!(screen.text(), "tab11page0");
}

#[test]
fn work_below_a_component_that_was_suspended_on_screen_is_not_forgotten() {
    #[component]
    fn Inner() -> hence::Result {
        let id = use_context::<i32>().unwrap_or_default();
        let wait = |id| async move {
            hence::sleep(Duration::from_secs(2 * id as u64)).await;
            id
        };
        Ok(view! { "inner" {use_loaded(id, wait)?} })
    }

    #[component]
    fn Outer(id: i32) -> hence::Result {
        use_loaded(id, |id| async move {
            hence::sleep(Duration::from_secs(id as u64)).await;
            id
        })?;
        Ok(view! { <Inner/> })
    }

    let (screen, [context, outer]) = app(Setup::new(), |[value, id]| {
        view! { <Provider {value}><Suspense fallback="FALLBACK"><Outer {id}/></Suspense> <Page id=value/></Provider> }
    });
    outer.set(1);
    logged();
    start_transition(|| context.set(3));
    advance(2 * SECOND);
    assert_eq!(screen.text(), "inner0page0");
    advance(2 * SECOND);
    assert_eq!(screen.text(), "inner0page0");
}

#[cfg(feature = "fetch")]
#[component]
fn Loaded(id: i32) -> Element {
    let (resource, _) = hence::fetch::use_resource(id, |id| async move {
        log(format!("load {id}"));
        hence::sleep(Duration::from_secs(id as u64)).await;
        Ok::<_, ()>(id)
    });
    view! { "latest" {resource.latest().copied()} {resource.is_loading().then_some("…")} }
}

#[test]
#[cfg(feature = "fetch")]
fn the_latest_value_of_a_resource_does_not_go_back() {
    let (screen, [slow, quick]) =
        app(Setup::new(), |[a, b]| view! { <Loaded id={a + b}/> <Page id=a/> });
    quick.set(1);
    logged();
    start_transition(|| slow.set(3));
    advance(2 * SECOND);
    assert_eq!(screen.text(), "latest1page0");
    advance(SECOND);
    assert_eq!(screen.text(), "latest1…page3");
}

#[test]
#[cfg(feature = "fetch")]
fn a_resource_that_is_shown_again_keeps_its_answer() {
    let page = |hidden| view! { <hence::Activity {hidden}><Loaded id=1/></hence::Activity> };
    let screen = hence_testing::render(page(false));
    advance(SECOND);
    logged();
    screen.rerender(page(true));
    screen.rerender(page(false));
    assert_eq!((screen.text(), logged()), ("latest1".into(), vec![]));
}

#[test]
fn no_commit_shows_two_values_of_an_external_store() {
    #[derive(Clone, Default)]
    struct Source(Rc<(Cell<i32>, RefCell<Vec<Callback>>)>);

    impl PartialEq for Source {
        fn eq(&self, other: &Self) -> bool {
            Rc::ptr_eq(&self.0, &other.0)
        }
    }

    #[component]
    fn Reader(source: Source) -> Element {
        let subscribe = |it: &Source, notify| it.0.1.borrow_mut().push(notify);
        let value = hence::use_external_store(source, subscribe, |it| it.0.0.get());
        use_effect(value, |value| log(format!("shown {value}")));
        value.into()
    }

    let source = Source::default();
    let inner = source.clone();
    let (_screen, [set, _]) = app(Setup::new(), move |[id, _]| {
        let reader = || view! { <Reader source=inner.clone()/> };
        view! { {reader()} {(id > 0).then(reader)} <Page {id}/> }
    });
    start_transition(|| set.set(1));
    logged();
    source.0.0.set(9);
    source.0.1.borrow().iter().for_each(|it| it.call(()));
    assert_eq!(logged(), ["shown 9"]);
    advance(SECOND);
    assert_eq!(logged(), ["shown 9"]);
}

/// It loses its data to whichever of the screen and the transition renders, and must still get there.
#[test]
fn a_hook_that_keeps_its_request_outside_a_render_cell_ends_on_the_right_page() {
    #[derive(Default)]
    struct Loading {
        key: Cell<Option<i32>>,
        answer: Rc<Cell<Option<i32>>>,
        task: Cell<Option<hence::scope::Task>>,
    }

    #[component]
    fn Loaded(id: i32, tick: i32) -> hence::Result {
        let scope = Scope::current();
        let (loading, _) = scope.use_hook(Loading::default);
        if loading.key.replace(Some(id)) != Some(id) {
            log(format!("request {id}"));
            let (answer, owner) = (loading.answer.clone(), scope.clone());
            answer.set(None);
            loading.task.set(Some(scope.spawn(async move {
                hence::sleep(SECOND).await;
                answer.set(Some(id));
                owner.request_render();
            })));
        }
        let answer = loading.answer.get().ok_or_else(|| scope.suspend())?;
        Ok(view! { {tick} "page" {answer} })
    }

    let (screen, [set, tick]) = app(Setup::new(), |[id, tick]| view! { <Loaded {id} {tick}/> });
    advance(SECOND);
    start_transition(|| set.set(1));
    logged();
    tick.set(1);
    advance(2 * SECOND);
    assert_eq!(screen.text(), "1page1");
}
