//! [`Request`]: building a request, and awaiting its answer.

use std::fmt;
use std::future::poll_fn;
use std::pin::{Pin, pin};
use std::task::Poll;
use std::time::Duration;

use hence_runtime::scope::Scope;
use serde::Serialize;
use serde::de::DeserializeOwned;

use crate::{
    BODY_LIMIT, Client, Credentials, FetchError, Multipart, Outgoing, REQUEST_TIMEOUT, Response,
    percent,
};

/// Starts a request with any method, such as `OPTIONS`.
///
/// `url` is taken as written. Add text from users with [`Request::segment`] and [`Request::query`].
pub fn request(method: &str, url: &str) -> Request {
    let url = url.split_once('#').map_or(url, |(url, _)| url);
    let (url, query) = url.split_once('?').map_or((url, None), |(url, query)| (url, Some(query)));
    let outgoing = Outgoing {
        method: method.to_ascii_uppercase(),
        url: url.into(),
        headers: Vec::new(),
        body: None,
        credentials: Credentials::default(),
        timeout: REQUEST_TIMEOUT,
        limit: BODY_LIMIT,
    };
    Request {
        outgoing,
        query: query.map(String::from),
        content_type: None,
        client: None,
        abort: None,
        fault: None,
    }
}

macro_rules! methods {
    ($($name:ident = $method:literal,)+) => {$(
        #[doc = concat!("Starts a `", $method, "` [`request`].")]
        pub fn $name(url: &str) -> Request {
            request($method, url)
        }
    )+};
}

methods! {
    get = "GET",
    head = "HEAD",
    post = "POST",
    put = "PUT",
    patch = "PATCH",
    delete = "DELETE",
}

/// A request that is being built. A mistake in it comes out at the end, as [`FetchError::Invalid`].
#[must_use = "finish with `json`, `text`, `bytes` or `send`, and await that"]
pub struct Request {
    outgoing: Outgoing,
    query: Option<String>,
    /// That of the last body, for when no header says otherwise.
    content_type: Option<String>,
    client: Option<Client>,
    abort: Option<Pin<Box<dyn Future<Output = ()>>>>,
    fault: Option<FetchError>,
}

impl Request {
    /// Adds one segment to the path, escaped so that it cannot be more than that.
    ///
    /// No URL can hold `.` or `..` as text, so those are refused, as is an empty segment.
    pub fn segment(self, segment: impl ToString) -> Self {
        self.add_segment(&segment.to_string())
    }

    fn add_segment(mut self, segment: &str) -> Self {
        if matches!(segment, "" | "." | "..") {
            return self.fail(&["`", segment, "` cannot be a segment of a path"]);
        }
        // A leading slash would leave the path of the base URL.
        if !self.outgoing.url.is_empty() && !self.outgoing.url.ends_with('/') {
            self.outgoing.url.push('/');
        }
        percent::encode(segment, &mut self.outgoing.url);
        self
    }

    /// Adds a query parameter, escaped. A name may be repeated.
    pub fn query(mut self, name: &str, value: impl ToString) -> Self {
        percent::encode_pair(name, &value.to_string(), self.query.get_or_insert_default());
        self
    }

    /// Sets a header, in place of any of that name. The value must be printable ASCII.
    pub fn header(mut self, name: &str, value: &str) -> Self {
        let name = name.to_ascii_lowercase();
        self.outgoing.headers.retain(|header| header.0 != name);
        self.outgoing.headers.push((name, value.trim_ascii().into()));
        self
    }

    /// Sets `Authorization: Bearer <token>`.
    pub fn bearer(self, token: &str) -> Self {
        self.header("authorization", &["Bearer ", token].concat())
    }

    /// Sends text or bytes, as `content_type` unless that header has been set.
    pub fn body(mut self, content_type: &str, body: impl Into<Vec<u8>>) -> Self {
        self.outgoing.body = Some(body.into());
        self.content_type = Some(content_type.into());
        self
    }

    /// Sends `value` as JSON.
    pub fn json_body(self, value: &(impl Serialize + ?Sized)) -> Self {
        match serde_json::to_vec(value) {
            Ok(json) => self.body("application/json", json),
            Err(error) => self.fail(&["the body cannot be JSON: ", &error.to_string()]),
        }
    }

    /// Sends names and values as `application/x-www-form-urlencoded`.
    pub fn form_body(
        self,
        fields: impl IntoIterator<Item = (impl AsRef<str>, impl ToString)>,
    ) -> Self {
        let mut form = String::new();
        for (name, value) in fields {
            percent::encode_pair(name.as_ref(), &value.to_string(), &mut form);
        }
        self.body("application/x-www-form-urlencoded", form)
    }

    /// Sends fields and files as `multipart/form-data`.
    pub fn multipart_body(mut self, form: Multipart) -> Self {
        let (content_type, body) = form.encode();
        // Only this type names the boundary, so it replaces one that was set by hand.
        self.outgoing.headers.retain(|header| header.0 != "content-type");
        self.body(&content_type, body)
    }

    /// Says whether to send the user's cookies.
    pub fn credentials(mut self, credentials: Credentials) -> Self {
        self.outgoing.credentials = credentials;
        self
    }

    /// Sets the time for the whole exchange, body included, in place of [`REQUEST_TIMEOUT`].
    pub fn timeout(mut self, timeout: Duration) -> Self {
        self.outgoing.timeout = timeout;
        self
    }

    /// Sets the most bytes that the answer may have once it is decompressed, in place of
    /// [`BODY_LIMIT`]. Reading stops as soon as it is known to be over.
    pub fn limit(mut self, bytes: usize) -> Self {
        self.outgoing.limit = bytes;
        self
    }

    /// Ends the request with [`FetchError::Aborted`] if `signal` completes first.
    ///
    /// Dropping the request's future aborts it too, and is simpler if no result is needed.
    pub fn abort_on(mut self, signal: impl Future<Output = ()> + 'static) -> Self {
        self.abort = Some(Box::pin(signal));
        self
    }

    /// Uses `client`, not the one that is provided to the component that awaits this.
    pub fn client(mut self, client: &Client) -> Self {
        self.client = Some(client.clone());
        self
    }

    /// Sends the request, and gives the whole answer if its status is from 200 to 299.
    pub async fn send(mut self) -> Result<Response, FetchError> {
        if let Some(content_type) = self.content_type.take() {
            self = self.header_unless_set("content-type", &content_type);
        }
        let Self { mut outgoing, query, client, mut abort, fault, .. } = self;
        fault.map_or_else(|| outgoing.check(), Err)?;
        if let Some(query) = query {
            outgoing.url.push('?');
            outgoing.url.push_str(&query);
        }
        let provided = || Scope::current().find::<Client>().as_deref().cloned();
        let (client, limit) = (client.or_else(provided).unwrap_or_default(), outgoing.limit);
        let mut answer = pin!(client.send(outgoing));
        let answer = poll_fn(|context| {
            if abort.as_mut().is_some_and(|abort| abort.as_mut().poll(context).is_ready()) {
                return Poll::Ready(Err(FetchError::Aborted));
            }
            answer.as_mut().poll(context)
        });
        answer.await?.accept(limit)
    }

    /// Sends the request, and [reads the answer as JSON](Response::json).
    pub async fn json<T: DeserializeOwned>(self) -> Result<T, FetchError> {
        self.header_unless_set("accept", "application/json").send().await?.json()
    }

    /// Sends the request, and [reads the answer as text](Response::text).
    pub async fn text(self) -> Result<String, FetchError> {
        self.send().await?.text()
    }

    /// Sends the request, and gives the answer's bytes.
    pub async fn bytes(self) -> Result<Vec<u8>, FetchError> {
        Ok(self.send().await?.into_bytes())
    }

    fn header_unless_set(self, name: &str, value: &str) -> Self {
        if self.outgoing.header(name).is_some() { self } else { self.header(name, value) }
    }

    fn fail(mut self, cause: &[&str]) -> Self {
        self.fault.get_or_insert_with(|| FetchError::invalid(cause));
        self
    }
}

impl fmt::Debug for Request {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Outgoing { method, url, .. } = &self.outgoing;
        formatter.debug_tuple("Request").field(method).field(url).finish()
    }
}
