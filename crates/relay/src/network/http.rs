//! [`Http`]: the default network.

use hence_fetch::FetchError;

use super::{Answer, Network, OperationRequest, Sink};
use crate::{Guard, RelayError, Value, opaque_debug};

/// Posts operations as JSON with `hence::fetch`, whose limits and `Client` apply.
#[must_use]
pub struct Http {
    url: String,
    prepare: Box<dyn Fn(hence_fetch::Request) -> hence_fetch::Request>,
    subscriptions: Option<Box<dyn Network>>,
}

opaque_debug!(Http);

impl Http {
    /// For the endpoint at `url`.
    pub fn new(url: &str) -> Self {
        Self { url: url.into(), prepare: Box::new(|request| request), subscriptions: None }
    }

    /// Has `prepare` finish each request, as with a token, a timeout or a client.
    pub fn prepare(
        self,
        prepare: impl Fn(hence_fetch::Request) -> hence_fetch::Request + 'static,
    ) -> Self {
        Self { prepare: Box::new(prepare), ..self }
    }

    /// Sends subscriptions through `network`, such as a [`WebSocket`](crate::WebSocket).
    pub fn subscriptions(self, network: impl Network) -> Self {
        Self { subscriptions: Some(Box::new(network)), ..self }
    }
}

impl Network for Http {
    fn fetch(&self, request: OperationRequest) -> Answer {
        let request = hence_fetch::post(&self.url)
            .header("accept", "application/graphql-response+json, application/json;q=0.9")
            .body("application/json", request.body().to_json());
        let request = (self.prepare)(request);
        Box::pin(async move {
            match request.bytes().await {
                Ok(bytes) => match std::str::from_utf8(&bytes) {
                    Ok(text) => Value::from_json(text),
                    Err(_) => Err(RelayError::malformed(&["it is not UTF-8"])),
                },
                Err(error) => refusal(&error).ok_or(RelayError::Fetch(error)),
            }
        })
    }

    fn subscribe(&self, request: OperationRequest, sink: Sink) -> Guard {
        if let Some(network) = &self.subscriptions {
            return network.subscribe(request, sink);
        }
        let cause = "a subscription needs Http::subscriptions(WebSocket::new(url))";
        sink.fail(FetchError::Invalid(cause.into()).into());
        Guard::new(())
    }
}

/// Servers refuse an invalid operation with these statuses, and say why in `errors`.
fn refusal(error: &FetchError) -> Option<Value> {
    let FetchError::Status { status: 400 | 422, response, .. } = error else { return None };
    let errors =
        Value::from_json(str::from_utf8(response.bytes()).ok()?).ok()?.get("errors")?.clone();
    (!errors.items().is_empty()).then(|| Value::object([("errors", errors)]))
}
