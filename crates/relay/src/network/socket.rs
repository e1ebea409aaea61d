//! [`WebSocket`]: a network for subscriptions.

use std::rc::Rc;
use std::time::Duration;

use hence_fetch::FetchError;

use super::session::Session;
use super::{Answer, Connector, Network, OperationRequest, Sink};
use crate::{Guard, Value, opaque_debug};

/// Subscriptions over one socket, with the `graphql-transport-ws` protocol. Give it to
/// [`Http::subscriptions`](crate::Http::subscriptions). Clones share the socket and the settings.
///
/// The socket opens with the first subscription and closes after the last. If it is lost, it is
/// opened again, and the subscriptions start again. It works in a browser only: a server renders
/// without running effects, and so without subscribing.
#[derive(Clone)]
#[must_use]
pub struct WebSocket(Rc<Session>);

opaque_debug!(WebSocket);

/// What has happened to a [`WebSocket`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum SocketStatus {
    /// The server has accepted it.
    Connected,
    /// It was lost or refused, and will be opened again after a wait.
    #[non_exhaustive]
    Retrying {
        /// The WebSocket close code, such as 4403.
        code: u16,
    },
    /// The server has accepted it after a gap, whose events were missed.
    Reconnected,
    /// It has given up, and each subscription gets [`RelayError::Closed`](crate::RelayError).
    Closed,
}

/// A [`WebSocket`] on other sockets than the browser's, or on none.
pub fn web_socket(connector: Option<Connector>) -> WebSocket {
    WebSocket(Session::new(connector))
}

impl WebSocket {
    /// For the endpoint at `url`, which may be relative to the page.
    pub fn new(url: &str) -> Self {
        #[cfg(target_family = "wasm")]
        return web_socket(Some(super::browser::connector(url)));
        #[cfg(not(target_family = "wasm"))]
        {
            let _unused_natively = url;
            web_socket(None)
        }
    }

    /// Gives the payload of `connection_init`, such as a token, each time a socket opens.
    pub fn parameters(self, parameters: impl Fn() -> Value + 'static) -> Self {
        self.0.parameters.replace(Some(Rc::new(parameters)));
        self
    }

    /// How often in a row a lost socket is opened again. The default is 5, and with `u32::MAX` it
    /// outlasts any outage. The wait doubles from 1 second up to 32.
    pub fn retries(self, count: u32) -> Self {
        self.0.retries.set(count);
        self
    }

    /// Pings a server that has been silent for `interval`, and counts the socket as lost if it
    /// stays silent for another. Without this, a connection that dies unannounced looks open.
    pub fn keep_alive(self, interval: Duration) -> Self {
        self.0.keep_alive.set(interval);
        self
    }

    /// Learns how the socket fares, as to show that a page is offline or to fetch what it missed.
    pub fn on_status(self, on_status: impl Fn(SocketStatus) + 'static) -> Self {
        self.0.on_status.replace(Some(Rc::new(on_status)));
        self
    }

    /// Opens a new socket now, with fresh parameters, as after signing in or coming back online.
    ///
    /// Every subscription starts again, even one that has had
    /// [`RelayError::Closed`](crate::RelayError). With no subscriptions it does nothing.
    pub fn reconnect(&self) {
        self.0.reconnect();
    }
}

impl Network for WebSocket {
    fn fetch(&self, _: OperationRequest) -> Answer {
        let cause = "a WebSocket carries only subscriptions: give it to Http::subscriptions";
        Box::pin(std::future::ready(Err(FetchError::Invalid(cause.into()).into())))
    }

    fn subscribe(&self, request: OperationRequest, sink: Sink) -> Guard {
        if self.0.connector.is_none() {
            sink.fail(FetchError::Invalid("a WebSocket needs a browser".into()).into());
            return Guard::new(());
        }
        self.0.subscribe(&request, sink)
    }
}
