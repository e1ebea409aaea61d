//! Depth, loops and keys that could overflow, hang or confuse a server.

use std::hash::Hash;
use std::task::Poll;
use std::time::Duration;

use hence::fetch::{FetchError, use_suspending_resource};
use hence::prelude::*;
use hence_ssr::{RenderError, Renderer, render_to_string};

use crate::{Late, page};

const DEPTH: usize = 10_000;

fn nested(nest: fn(Element) -> Element) -> Result<String, RenderError> {
    render_to_string(move || (0..DEPTH).fold("x".into(), |inner, _| nest(inner)))
}

#[test]
fn markup_and_lists_nest_to_any_depth() {
    let html = format!("{}x{}", "<b>".repeat(DEPTH), "</b>".repeat(DEPTH));
    assert!(nested(|inner| view! { <b>{inner}</b> }).unwrap() == html);
    assert!(nested(|inner| view! { <b>{[inner.keyed(1)]}</b> }).unwrap() == html);
    assert_eq!(nested(|inner| std::iter::once(inner).collect()).unwrap(), "x");
}

#[test]
fn components_that_nest_too_deep_are_an_error() {
    let error = nested(|inner| view! { <Provider value=1>{inner}</Provider> }).unwrap_err();
    assert_eq!(error.to_string(), "<Provider> is nested more than 2000 components deep.");
}

#[test]
fn loops_end_at_the_deadline() {
    #[component]
    fn Endless(deps: f64, spins: bool) -> hence::Result {
        let load = |_| {
            std::future::poll_fn(move |context| {
                (0..2).for_each(|_| context.waker().wake_by_ref());
                if spins { Poll::Pending } else { Poll::Ready(Ok::<_, FetchError>(1)) }
            })
        };
        Ok((*use_suspending_resource(deps, load)?.0).into())
    }

    for (deps, spins) in [(f64::NAN, false), (1.0, true)] {
        let app = move || view! { <Suspense fallback="…"><Endless {deps} {spins}/></Suspense> };
        let page = page(Renderer::new(app).timeout(Duration::from_millis(50)));
        assert_eq!((&*page.html, page.is_complete), ("…", false));
    }
}

#[cfg(debug_assertions)]
#[test]
fn waiting_for_one_answer_does_not_look_through_the_page_each_time() {
    let visits = |rows: usize| {
        let app = move || {
            let start = hence_runtime::visits::count();
            let rows = (0..rows).map(|_| view! { <p>{view! { <b/> }}</p> });
            view! { {rows} <Late text="" delay=0><Chunked start={start}/></Late> }
        };
        let html = page(Renderer::new(app)).html;
        let count = html.split_once("<output>").and_then(|it| it.1.split_once('<'));
        count.unwrap().0.parse::<u64>().unwrap()
    };

    /// Has the server wake a thousand times, and then shows the count of operations.
    #[component]
    fn Chunked(start: u64) -> hence::Result {
        use_suspending_resource((), |()| async {
            for _ in 0..1000 {
                tokio::task::yield_now().await;
            }
            Ok::<_, FetchError>(())
        })?;
        Ok(view! { <output>{hence_runtime::visits::count() - start}</output> })
    }

    let more = visits(1100) - visits(100);
    assert!(more <= 100 * 1000, "a thousand more rows took {more} more operations");
}

/// In wasm a `usize` hashes exactly as a `u32` does here, and an `isize` as an `i32`.
#[test]
fn ids_under_a_key_are_those_that_a_32_bit_browser_makes() {
    #[component]
    fn Named() -> Element {
        use_id().into()
    }

    fn id(key: impl Hash + 'static) -> String {
        render_to_string(|| view! { <Named/> }.keyed(key)).unwrap()
    }

    #[derive(Hash)]
    enum Step<T> {
        Up,
        Down([T; 2]),
    }

    assert_eq!(id(7_usize), id(7_u32));
    assert_eq!(id(-7_isize), id(-7_i32));
    assert_eq!(
        id(vec![0_usize, 255, 1 << 24, 3 << 30, 0]),
        id(vec![0_u32, 255, 1 << 24, 3 << 30, 0])
    );
    assert_eq!(id(vec![-1_isize, 0, -256, 5]), id(vec![-1_i32, 0, -256, 5]));
    assert_eq!(
        id(("a", [Step::Up, Step::Down([1_usize, 2])])),
        id(("a", [Step::Up, Step::Down([1_u32, 2])]))
    );
    assert_ne!(id(vec![1_usize, 2]), id(vec![2_usize, 1]));
    assert_ne!(id((1, 23)), id((12, 3)));
}
