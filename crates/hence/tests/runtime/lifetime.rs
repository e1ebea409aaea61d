//! Nothing panics when handles outlive their component, or user code runs at awkward moments.

use std::cell::Cell;
use std::rc::Rc;

use hence::prelude::*;
use hence_testing::{by, render, render_hook, test};

use crate::support::{NOTHING, OnDrop, log, logged};

/// One of each handle.
#[derive(Clone, Copy)]
struct Handles {
    set: SetState<i32>,
    dispatch: Dispatch<()>,
    callback: Callback,
    kept: ValueRef<i32>,
}

#[hook]
fn use_handles() -> (i32, Handles) {
    let (count, set) = use_state(|| 0);
    let (_, dispatch) = use_reducer(
        || (),
        |_, ()| {
            log("reduced");
            Update::skip()
        },
    );
    let (callback, kept) = (use_callback(|()| log("called")), use_ref(|| 7));
    (count, Handles { set, dispatch, callback, kept })
}

impl Handles {
    fn try_all(self) {
        self.set.set(1);
        self.dispatch.send(());
        self.callback.call(());
        self.kept.set(8);
    }
}

#[test]
fn handles_do_nothing_after_unmount_even_to_the_next_component() {
    let first = render_hook(use_handles);
    let (_, old) = first.current();
    first.unmount();
    let second = render_hook(use_handles);
    old.try_all();
    assert_eq!(logged(), NOTHING);
    assert_eq!(old.kept.get(), None);
    let (count, new) = second.current();
    assert_eq!((count, new.kept.get()), (0, Some(7)));
    new.try_all();
    assert_eq!(logged(), ["called", "reduced"]);
}

#[test]
fn clean_ups_can_still_read_refs_and_call_their_parent() {
    #[component]
    fn Leaving(on_leave: Callback<Option<i32>>) -> Element {
        let kept = use_ref(|| 7);
        use_effect((), move |_| move || on_leave.call(kept.get()));
        Element::none()
    }

    #[component]
    fn Parent(is_open: bool) -> Element {
        let (farewell, set) = use_state(|| None);
        view! { {farewell} {is_open.then(|| view! { <Leaving on_leave=move |value| set.set(value)/> })} }
    }

    let screen = render(view! { <Parent is_open=true/> });
    screen.rerender(view! { <Parent is_open=false/> });
    assert_eq!(screen.text(), "7");
}

#[test]
fn a_ref_is_empty_from_inside_its_own_access() {
    let hook = render_hook(|| use_ref(|| 1));
    let kept = hook.current();
    assert_eq!(kept.with(|_| kept.get()), Some(None));
    assert_eq!(kept.update(|value| (std::mem::replace(value, 2), kept.get())), Some((1, None)));
    assert_eq!(kept.get(), Some(2));
}

/// Runs `act` at the moment named `when`.
#[component]
fn Actor(when: &'static str, act: Callback) -> Element {
    let at = move |moment| {
        if moment == when {
            act.call(());
        }
    };
    let (_, dispatch) = use_reducer(
        || (),
        move |_, is_first| {
            at("reducer");
            let next = async move {
                at("future");
                std::future::pending().await
            };
            if is_first { Update::render().future(next) } else { Update::skip() }
        },
    );
    let (is_clicked, set_clicked) = use_state(|| false);
    let _on_release = use_ref(|| OnDrop(|| log("released")));
    use_layout_effect(is_clicked, move |&is_clicked| {
        at(if is_clicked { "layout effect" } else { "" });
        move || at("layout clean-up")
    });
    use_effect(is_clicked, move |&is_clicked| {
        at(if is_clicked { "effect" } else { "" });
        move || at("clean-up")
    });
    at(if is_clicked { "render" } else { "" });
    let click = move |_: MouseEvent| {
        set_clicked.set(true);
        dispatch.send(true);
        at("handler");
    };
    view! { <button on:click=click>"Act"</button> }
}

const MOMENTS: [&str; 8] = [
    "handler",
    "reducer",
    "render",
    "layout clean-up",
    "layout effect",
    "clean-up",
    "effect",
    "future",
];

#[test]
fn a_root_can_be_given_a_new_element_at_any_moment() {
    for when in MOMENTS {
        let screen = render(Element::none());
        let (root, has_acted) = (screen.root(), Cell::new(false));
        let act = move |()| {
            if !has_acted.replace(true) {
                root.render(view! { <p>"Replaced"</p> });
            }
        };
        screen.rerender(view! { <Actor {when} {act}/> });
        screen.get(by::role("button")).click();
        assert_eq!(screen.html(), "<p>Replaced</p>", "{when}");
        assert_eq!(logged(), ["released"], "{when}");
    }
}

#[test]
fn a_root_can_be_unmounted_at_any_moment() {
    for when in MOMENTS {
        let screen = render(Element::none());
        let root = screen.root();
        screen.rerender(view! { <Actor {when} act=move || root.unmount()/> });
        screen.get(by::role("button")).click();
        assert_eq!(logged(), ["released"], "{when}");
        screen.rerender("too late".into());
        assert_eq!(screen.html(), "", "{when}");
    }
}

#[test]
fn another_root_can_be_rendered_at_any_moment() {
    #[component]
    fn Other() -> Element {
        let (text, _) = use_state(|| "other");
        text.into()
    }

    for when in MOMENTS {
        let (screen, other) = (render(Element::none()), render(Element::none()));
        let root = other.root();
        screen.rerender(view! { <Actor {when} act=move || root.render(view! { <Other/> })/> });
        screen.get(by::role("button")).click();
        assert_eq!((&*screen.text(), &*other.text()), ("Act", "other"), "{when}");
    }
}

/// A value whose `Clone`, `PartialEq` and `Drop` all use the handles of the component that has it.
struct Meddler(i32, Rc<Meddling>);

#[derive(Default)]
struct Meddling {
    actions: std::cell::RefCell<Vec<Rc<dyn Fn()>>>,
    /// Meddling makes more meddlers, so it must end some time.
    budget: Cell<u32>,
}

impl Meddling {
    fn meddle(&self) {
        let Some(left) = self.budget.get().checked_sub(1) else { return };
        self.budget.set(left);
        // Only one meddler acts, so that the test reaches each place where one can.
        if left == 0 {
            let actions = self.actions.borrow().clone();
            actions.iter().for_each(|action| action());
        }
    }
}

impl Clone for Meddler {
    fn clone(&self) -> Self {
        self.1.meddle();
        Self(self.0, self.1.clone())
    }
}

impl PartialEq for Meddler {
    fn eq(&self, other: &Self) -> bool {
        self.1.meddle();
        self.0 == other.0
    }
}

impl Drop for Meddler {
    fn drop(&mut self) {
        self.1.meddle();
    }
}

#[component]
fn Meddled(value: Meddler, on_event: Callback) -> Element {
    let (state, set) = use_state(|| value.clone());
    let (reduced, dispatch) = use_reducer(
        || value.clone(),
        |state, next: Meddler| {
            *state = next.clone();
            Update::render().latest("hold", async move {
                let _held = next;
                std::future::pending().await
            })
        },
    );
    let kept = use_ref(|| value.clone());
    let provided = use_context::<Meddler>();
    let memo = use_memo(value.clone(), Meddler::clone);
    let captured = value.clone();
    let callback = use_callback(move |()| _ = &captured);
    use_effect(value.clone(), move |value| {
        set.set(value.clone());
        dispatch.send(value.clone());
        kept.set(value.clone());
        let value = value.clone();
        move || drop(value)
    });
    let meddling = Rc::downgrade(&value.1);
    use_memo((), |_| {
        value.1.actions.borrow_mut().push(Rc::new(move || {
            let Some(meddling) = meddling.upgrade() else { return };
            set.update(|_| {});
            kept.get();
            kept.set(Meddler(0, meddling));
            callback.call(());
            on_event.call(());
        }));
    });
    format!("{} {} {} {}", state.0, reduced.0, memo.0, provided.map_or(0, |it| it.0)).into()
}

#[test]
fn clone_eq_and_drop_may_use_handles_and_the_root() {
    for budget in 1.. {
        let meddling = Rc::new(Meddling { budget: Cell::new(budget), ..Meddling::default() });
        let page = |number| {
            let [value, provided, captured] = [(); 3].map(|()| Meddler(number, meddling.clone()));
            view! { <Provider value=provided><Meddled {value} on_event=move || _ = &captured/></Provider> }
        };
        let screen = render(Element::none());
        let root = screen.root();
        meddling.actions.borrow_mut().push(Rc::new(move || root.flush()));
        screen.rerender(page(1));
        screen.rerender(page(2));
        assert_eq!(screen.text(), "2 2 2 2", "meddler {budget}");
        drop(screen);
        assert_eq!(Rc::strong_count(&meddling), 1, "meddler {budget} left a value behind");
        if meddling.budget.get() > 0 {
            assert!(budget > 50, "only {budget} places were tried");
            break;
        }
    }
}
