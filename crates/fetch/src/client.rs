//! [`Client`]: where requests go.

use std::fmt;
use std::future::poll_fn;
use std::pin::{Pin, pin};
use std::rc::Rc;
use std::task::Poll;

use hence_macros::component;
use hence_runtime::scope::Scope;
use hence_runtime::{Element, sleep};

use crate::{FetchError, Outgoing, Response, platform};

type Answer = Pin<Box<dyn Future<Output = Result<Response, FetchError>>>>;

/// Where requests go: the network, unless it is given a transport of its own.
///
/// A request uses the one from [`Request::client`](crate::Request::client), or else the nearest
/// that is provided to the component that awaits it: by [`ClientProvider`], by
/// [`Scope::provide`], or by a test's `Setup::provide`. An app in a browser seldom needs one.
#[derive(Clone, Default)]
#[must_use]
pub struct Client {
    pub(crate) base_url: Option<Rc<str>>,
    #[cfg_attr(target_family = "wasm", expect(dead_code, reason = "a browser has its own"))]
    pub(crate) cookies: Option<Rc<str>>,
    transport: Option<Rc<dyn Fn(Outgoing) -> Answer>>,
}

impl Client {
    /// The network, with no base URL.
    pub fn new() -> Self {
        Self::default()
    }

    /// Resolves relative URLs against `url`, as links on a page at that address would be.
    ///
    /// A browser falls back on the page's address. Natively, a relative URL needs this.
    pub fn base_url(self, url: &str) -> Self {
        Self { base_url: Some(url.into()), ..self }
    }

    /// On a server: the visitor's `Cookie` header, to pass on to the base URL's origin and no
    /// other. A browser ignores this and sends its own.
    pub fn cookies(self, header: &str) -> Self {
        Self { cookies: Some(header.into()), ..self }
    }

    /// Has `transport` answer in place of the network.
    ///
    /// Statuses, the limit and decoding are dealt with as ever. In a component's future the
    /// timeout is too, on the clock of [`sleep`], which a test can move.
    pub fn transport<F>(self, transport: impl Fn(Outgoing) -> F + 'static) -> Self
    where
        F: Future<Output = Result<Response, FetchError>> + 'static,
    {
        let timed = move |outgoing: Outgoing| -> Answer {
            let (timeout, answer) = (sleep(outgoing.timeout), transport(outgoing));
            Box::pin(async move {
                let (mut timeout, mut answer) = (pin!(timeout), pin!(answer));
                let race = poll_fn(|context| {
                    let answer = answer.as_mut().poll(context);
                    let is_timed = answer.is_pending() && Scope::current().is_mounted();
                    if is_timed && timeout.as_mut().poll(context).is_ready() {
                        return Poll::Ready(Err(FetchError::Timeout));
                    }
                    answer
                });
                race.await
            })
        };
        Self { transport: Some(Rc::new(timed)), ..self }
    }

    pub(crate) async fn send(&self, outgoing: Outgoing) -> Result<Response, FetchError> {
        match &self.transport {
            Some(transport) => transport(outgoing).await,
            None => platform::send(self, outgoing).await,
        }
    }
}

impl fmt::Debug for Client {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.debug_struct("Client").field("base_url", &self.base_url).finish_non_exhaustive()
    }
}

/// Has the requests of every component inside use `client`.
#[component]
pub fn ClientProvider(
    /// Only the first one counts. To change it, change this component's `key`.
    client: Client,
    children: Element,
) -> Element {
    let scope = Scope::current();
    let _provided_once = scope.use_hook(|| scope.provide(Rc::new(client)));
    scope.mark_as_provider();
    children
}
