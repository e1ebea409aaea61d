use std::pin::Pin;
use std::time::Duration;

use hence::prelude::*;
use hence::sleep;
use hence_testing::{Screen, Setup, advance, by, render, test};

type Work = Pin<Box<dyn Future<Output = ()>>>;

/// Shows how many times `work` has ended, up to three.
#[component]
fn Worker(work: Render<(), Work>) -> Element {
    let (done, dispatch) = use_reducer(
        || -1,
        move |done, ()| {
            *done += 1;
            if *done < 3 { Update::render().future(work.call(())) } else { Update::render() }
        },
    );
    use_effect((), move |_| dispatch.send(()));
    view! { <p>"Done: " {*done}</p> }
}

fn worker<F: Future<Output = ()> + 'static>(work: impl Fn() -> F + 'static) -> Screen {
    render(view! { <Worker work=move |()| Box::pin(work()) as Work/> })
}

#[test]
fn the_clock_stands_still_until_it_is_advanced() {
    let screen = worker(|| sleep(Duration::from_secs(3600)));
    advance(Duration::from_millis(3_599_999));
    assert_eq!(screen.text(), "Done: 0");
    // The second timer starts when the first fires, within this call.
    advance(Duration::from_millis(3_600_001));
    assert_eq!(screen.text(), "Done: 2");
}

#[test]
async fn the_clock_runs_while_a_test_waits() {
    let screen = worker(|| sleep(Duration::from_millis(10)));
    assert_eq!(screen.text(), "Done: 0");
    assert_eq!(screen.find_all(by::text("Done: 3")).await.len(), 1);
}

#[cfg(not(target_family = "wasm"))]
async fn outside_work() {
    let mut thread = None;
    let (finish, finished) = std::sync::mpsc::channel();
    std::future::poll_fn(|context| {
        let (waker, finish) = (context.waker().clone(), finish.clone());
        thread.get_or_insert_with(|| {
            std::thread::spawn(move || {
                std::thread::sleep(Duration::from_millis(10));
                finish.send(()).unwrap();
                waker.wake();
            })
        });
        finished.try_recv().map_or(std::task::Poll::Pending, std::task::Poll::Ready)
    })
    .await;
}

#[cfg(target_family = "wasm")]
async fn outside_work() {
    let promise = js_sys::Promise::resolve(&wasm_bindgen::JsValue::NULL);
    wasm_bindgen_futures::JsFuture::from(promise).await.unwrap();
}

#[test]
async fn find_waits_for_another_thread_or_a_promise() {
    let screen = worker(outside_work);
    assert_eq!(screen.find(by::text("Done: 3")).await.tag(), "p");
}

#[test]
#[should_panic(expected = "gave up after 20ms. No element has the text \"Never\".\n\n<p>Now</p>")]
async fn find_gives_up_and_prints_the_tree() {
    let screen = Setup::new().timeout(Duration::from_millis(20)).render(view! { <p>"Now"</p> });
    screen.find(by::text("Never")).await;
}

#[cfg(not(target_family = "wasm"))]
#[test]
#[should_panic(expected = "The app is still busy")]
fn a_future_that_never_rests_fails_the_test_instead_of_hanging_it() {
    drop(worker(|| {
        std::future::poll_fn(|context| {
            context.waker().wake_by_ref();
            std::task::Poll::Pending
        })
    }));
}
