//! Which client a request uses, and what a swapped transport still gets for free.

use std::future::{pending, ready};
use std::rc::Rc;
use std::task::{Context, Poll, Waker};
use std::time::Duration;

use hence::prelude::*;
use hence_fetch::{
    self as fetch, Client, ClientProvider, FetchError, Resource, Response, use_resource,
};
use hence_testing::{Setup, advance, test};

fn answering(status: u16, body: &'static str) -> Client {
    Client::new().transport(move |_| ready(Ok(Response::new(status, body))))
}

#[component]
fn Greeting(client: Option<Client>) -> Element {
    let (greeting, _) = use_resource((), move |()| {
        let request = fetch::get("/greeting").timeout(Duration::from_secs(2));
        client.iter().fold(request, fetch::Request::client).text()
    });
    match greeting {
        Resource::Loading(_) => view! { "loading" },
        Resource::Ready(text) => view! { {text.as_str()} },
        Resource::Failed(error) => view! { {error.to_string()} },
    }
}

#[test]
fn the_nearest_client_answers() {
    let screen = Setup::new().provide(Rc::new(answering(200, "root "))).render(view! {
        <Greeting/>
        <ClientProvider client=answering(200, "provider ")>
            <Greeting/>
            <Greeting client=answering(200, "own")/>
        </ClientProvider>
    });
    assert_eq!(screen.text(), "root provider own");
}

/// The URL and the content type with which `request` goes out.
fn sent(request: fetch::Request) -> String {
    let echo = Client::new().transport(|outgoing| {
        let content_type = outgoing.header("content-type").unwrap_or("none");
        ready(Ok(Response::new(200, format!("{} {content_type}", outgoing.url))))
    });
    let answer = std::pin::pin!(request.client(&echo).text());
    match answer.poll(&mut Context::from_waker(Waker::noop())) {
        Poll::Ready(text) => text.unwrap(),
        Poll::Pending => panic!("the transport answers at once"),
    }
}

#[test]
fn a_segment_keeps_a_relative_url_relative() {
    assert_eq!(sent(fetch::get("").segment("a:b").segment(7)), "a%3Ab/7 none");
    assert_eq!(sent(fetch::get("/").segment(7)), "/7 none");
}

#[test]
fn the_content_type_is_that_of_the_last_body_unless_a_header_sets_it() {
    let form = || fetch::post("/").multipart_body(fetch::Multipart::new());
    assert_eq!(sent(form().json_body(&1)), "/ application/json");
    assert_eq!(sent(fetch::post("/").json_body(&1).body("text/csv", "1")), "/ text/csv");
    let labelled = || fetch::post("/").header("Content-Type", "a/b");
    assert_eq!(sent(labelled().json_body(&1)), "/ a/b");
    assert!(sent(labelled().multipart_body(fetch::Multipart::new())).contains("boundary="));
}

#[test]
fn a_silent_transport_times_out_on_the_tests_clock() {
    let silent = Client::new().transport(|_| pending());
    let screen = Setup::new().provide(Rc::new(silent)).render(view! { <Greeting/> });
    advance(Duration::from_millis(1999));
    assert_eq!(screen.text(), "loading");
    advance(Duration::from_millis(1));
    assert_eq!(screen.text(), "the request timed out");
}

#[test]
async fn statuses_and_the_limit_apply_outside_components_too() {
    let refused = fetch::get("/").client(&answering(401, "who?")).text().await;
    assert_eq!(refused, Err(Response::new(401, "who?").into()));
    let long = fetch::get("/").client(&answering(200, "four")).limit(3).text().await;
    assert!(matches!(long, Err(FetchError::TooLarge { limit: 3, .. })), "{long:?}");
}

#[test]
async fn a_refusal_has_its_headers_and_a_body_that_can_be_read_as_json() {
    let refusal = Response::new(429, "[7]").with_header("Retry-After", "3");
    let client = Client::new().transport(move |_| ready(Ok(refusal.clone())));
    let error = fetch::get("/").client(&client).text().await.unwrap_err();
    let FetchError::Status { status: 429, response, .. } = error else { panic!("{error}") };
    assert_eq!(response.headers().collect::<Vec<_>>(), [("retry-after", "3")]);
    assert_eq!(response.json(), Ok([7]));
    assert_eq!(format!("{response:?}"), r#"Response { status: 429, body: "[7]", .. }"#);
}

#[test]
async fn a_transport_can_read_the_query_back() {
    let client = Client::new().transport(|request| {
        let seen =
            format!("{} {:?}", request.path(), ["a&b", "c", "d"].map(|it| request.query(it)));
        ready(Ok(Response::new(200, seen)))
    });
    let seen = fetch::get("/x?c=1+%zz").query("a&b", "é+ =").client(&client).text().await;
    assert_eq!(seen.unwrap(), r#"/x [Some("é+ ="), Some("1 %zz"), None]"#);
}

#[cfg(not(target_family = "wasm"))]
mod natively {
    use std::io::{BufRead, BufReader, Write};
    use std::net::TcpListener;

    use hence_testing::test;

    use super::*;

    /// A server on loopback that answers each request with these header lines and "hello".
    fn serve(headers: &'static str) -> Client {
        let listener = TcpListener::bind("127.0.0.1:0").unwrap();
        let origin = format!("http://{}", listener.local_addr().unwrap());
        std::thread::spawn(move || {
            for mut stream in listener.incoming().flatten() {
                BufReader::new(&stream).lines().map_while(Result::ok).find(String::is_empty);
                let answer = format!("HTTP/1.1 200 OK\r\n{headers}connection: close\r\n\r\nhello");
                stream.write_all(answer.as_bytes()).unwrap();
            }
        });
        Client::new().base_url(&origin)
    }

    #[test]
    async fn a_relative_url_needs_a_base() {
        let error = fetch::get("/api").text().await.unwrap_err();
        assert!(error.to_string().ends_with("`/api` is relative, and the client has no base URL"));
    }

    #[test]
    async fn a_component_reaches_the_network_with_no_tokio_runtime() {
        let screen = Setup::new().provide(Rc::new(serve(""))).render(view! { <Greeting/> });
        screen.wait_for(|| screen.text() == "hello").await;
    }

    #[test]
    async fn a_compression_that_was_not_asked_for_is_not_taken_for_the_body() {
        let get = |headers| fetch::get("/").client(&serve(headers)).bytes();
        for headers in ["content-encoding: BR\r\n", "content-encoding: identity, zstd\r\n"] {
            assert!(matches!(get(headers).await, Err(FetchError::Network(_))), "{headers}");
        }
        assert_eq!(get("content-encoding: identity\r\n").await.unwrap(), b"hello");
    }

    #[test]
    fn requests_work_in_short_lived_runtimes_that_have_no_drivers() {
        let client = serve("");
        for _ in 0..2 {
            let runtime = tokio::runtime::Builder::new_current_thread().build().unwrap();
            assert_eq!(runtime.block_on(fetch::get("/").client(&client).text()).unwrap(), "hello");
        }
    }
}
