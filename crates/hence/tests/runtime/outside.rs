//! Code that something other than its root calls or polls.

use std::cell::Cell;
use std::rc::Rc;

use hence::prelude::*;
use hence::scope::Scope;
use hence_testing::{by, render, test};

use crate::support::{log, logged};

/// Hands `on_message` to the test, as a component would to a WebSocket.
#[component]
fn Socket(listener: Rc<Cell<Option<Callback>>>, is_prop: bool, on_message: Callback) -> Element {
    let own = use_callback(move |()| on_message.call(()));
    listener.set(Some(if is_prop { on_message } else { own }));
    Element::none()
}

#[test]
fn a_callback_runs_in_its_root_and_gives_the_caller_its_own_back() {
    for is_prop in [false, true] {
        let listener = Rc::new(Cell::new(None));
        let on_message = |()| log(format!("{:?}", Scope::current_root().find::<char>()));
        let socket = view! { <Socket listener=listener.clone() {is_prop} {on_message}/> };
        let _screen = hence_testing::Setup::new().provide(Rc::new('a')).render(socket);
        listener.get().unwrap().call(());
        assert_eq!(logged(), ["Some('a')"]);
        assert!(!Scope::current_root().is_mounted());
    }
}

#[cfg(feature = "intl")]
#[test]
fn a_callback_has_the_locale_of_its_component() {
    use hence::intl::{IntlProvider, use_intl};

    let listeners = [(); 3].map(|()| Rc::new(Cell::new(None)));
    let socket = |index: usize| {
        let on_message = |()| log(use_intl().locale());
        view! { <Socket listener=listeners[index].clone() is_prop=index == 1 {on_message}/> }
    };
    let provider = |locale: &str, children: Element| {
        view! { <IntlProvider {locale} sets_document=false>{children}</IntlProvider> }
    };
    let _both = render(view! { {provider("de", socket(0))} {provider("pt", socket(1))} });
    // Like a handler, one from above the only provider uses that.
    let _above = render(view! { {socket(2)} {provider("fr", Element::none())} });
    listeners.iter().for_each(|listener| listener.get().unwrap().call(()));
    assert_eq!(logged(), ["de", "pt", "fr"]);
}

#[cfg(feature = "store")]
#[test]
fn a_callback_and_a_subscriber_use_the_globals_and_root_that_they_were_made_in() {
    use hence::store::{Global, Globals, Store};

    static COUNT: Global<Store<u32>> = Global::new(Store::default);

    let globals = Globals::new();
    let hook = hence_testing::Setup::new().provide(Rc::new(globals.clone())).render_hook(|| {
        use_effect((), |()| {
            let subscription = COUNT.subscribe(|_| log(Scope::current_root().is_mounted()));
            move || drop(subscription)
        });
        use_callback(|()| COUNT.update(|count| *count += 1))
    });
    hook.current().call(());
    globals.enter(|| COUNT.update(|count| *count += 10));
    assert_eq!((globals.enter(|| COUNT.get()), COUNT.get()), (11, 0));
    assert_eq!(logged(), ["true", "true"]);
}

/// Natively each test has its own thread, on which nothing has asked before.
#[test]
fn the_first_handler_to_ask_finds_its_root() {
    let click = |_: MouseEvent| log(Scope::current_root().is_mounted());
    let screen = render(view! { <button on:click=click>"Go"</button> });
    screen.get(by::role("button")).click();
    assert_eq!(logged(), ["true"]);
}

#[test]
fn the_first_effect_to_ask_finds_its_root() {
    let ask = || use_effect((), |()| log(Scope::current_root().is_mounted()));
    let _hook = hence_testing::render_hook(ask);
    assert_eq!(logged(), ["true"]);
}

#[cfg(not(target_family = "wasm"))]
mod another_executor {
    use std::pin::{Pin, pin};
    use std::sync::Arc;
    use std::sync::mpsc::{Sender, channel};
    use std::task::{Context, Wake, Waker};
    use std::time::{Duration, Instant};

    use hence::prelude::*;
    use hence::{Sleep, sleep};

    const DELAY: Duration = Duration::from_millis(20);

    struct Signal(Sender<()>);

    impl Wake for Signal {
        fn wake(self: Arc<Self>) {
            _ = self.0.send(());
        }
    }

    /// Polls only when it is woken, and returns how often that was.
    fn run(mut sleep: Pin<&mut Sleep>, mut meanwhile: impl FnMut()) -> u32 {
        let (sender, wakes) = channel();
        let (waker, mut count) = (Arc::new(Signal(sender)).into(), 0);
        while sleep.as_mut().poll(&mut Context::from_waker(&waker)).is_pending() {
            meanwhile();
            wakes.recv_timeout(Duration::from_secs(30)).expect("it was never woken");
            count += 1;
        }
        count
    }

    #[test]
    fn sleep_takes_real_time_and_one_wake() {
        let mut for_ever = pin!(sleep(Duration::MAX));
        let mut for_long = pin!(sleep(Duration::from_secs(3600)));
        for sleep in [&mut for_ever, &mut for_long] {
            assert!(sleep.as_mut().poll(&mut Context::from_waker(Waker::noop())).is_pending());
        }
        for delay in [DELAY, Duration::ZERO] {
            let start = Instant::now();
            assert_eq!(run(pin!(sleep(delay)), || {}), 1);
            assert!(start.elapsed() >= delay);
        }
    }

    #[test]
    fn a_sleep_outlives_the_root_that_first_polled_it() {
        let hook = hence_testing::render_hook(|| {
            let started = use_ref(|| None);
            use_async_effect((), async move |()| {
                let mut sleep = Box::pin(sleep(DELAY));
                assert!(sleep.as_mut().poll(&mut Context::from_waker(Waker::noop())).is_pending());
                started.set(Some(sleep));
            });
            started
        });
        let mut sleep = hook.current().update(Option::take).flatten().unwrap();
        assert_eq!(run(sleep.as_mut(), || hook.unmount()), 2);
    }

    #[test]
    fn a_future_that_a_test_takes_from_an_update_does_not_wait() {
        let mut future = Update::skip().future(sleep(Duration::MAX)).into_futures().remove(0);
        assert!(future.as_mut().poll(&mut Context::from_waker(Waker::noop())).is_ready());
    }
}
