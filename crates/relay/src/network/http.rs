//! [`Http`]: the default network.

use hence_fetch::FetchError;

use super::{Answer, Network, OperationRequest, Sink};
use crate::{Guard, RelayError, Value, opaque_debug};

/// The media type in which a GraphQL server answers, whatever the status.
const GRAPHQL_RESPONSE: &str = "application/graphql-response+json";

/// The key under which an answer carries a status outside 200 to 299.
pub(crate) const HTTP_STATUS: &str = "httpStatus";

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
                Ok(bytes) => parse(&bytes),
                Err(error) => answer_in(&error).ok_or(RelayError::Fetch(error)),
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

fn parse(bytes: &[u8]) -> Result<Value, RelayError> {
    let text = str::from_utf8(bytes).map_err(|_| RelayError::malformed(&["it is not UTF-8"]))?;
    Value::from_json(text.strip_prefix('\u{feff}').unwrap_or(text))
}

/// The GraphQL answer in a response whose status says that it failed.
///
/// GraphQL over HTTP trusts only its own media type then, since plain JSON may come from a proxy.
/// Older servers refuse an invalid operation with 400 or 422, so those count for their `errors`.
fn answer_in(error: &FetchError) -> Option<Value> {
    let FetchError::Status { status, response, .. } = error else { return None };
    let media_type = response.header("content-type").and_then(|it| it.split(';').next());
    let is_graphql =
        media_type.is_some_and(|it| it.trim_ascii().eq_ignore_ascii_case(GRAPHQL_RESPONSE));
    if !is_graphql && !matches!(status, 400 | 422) {
        return None;
    }
    let answer = parse(response.bytes()).ok()?;
    let has_data = is_graphql && matches!(answer.get("data"), Some(Value::Object(_)));
    if !has_data && answer.get("errors")?.items().is_empty() {
        return None;
    }
    let mut entries = answer.entries().to_vec();
    entries.retain(|entry| is_graphql || *entry.0 == *"errors");
    entries.push((HTTP_STATUS.into(), Value::Int((*status).into())));
    Some(Value::Object(entries.into()))
}
