//! The table. `tests/server.js` says what each path answers.

use std::collections::BTreeMap;
use std::future::poll_fn;
use std::pin::pin;
use std::task::Poll;
use std::time::Duration;

use hence::fetch::{self, Client, Credentials, FetchError, Multipart, Request, Response};
use serde::de::{DeserializeOwned, MapAccess, Visitor};
use serde::{Deserialize, Deserializer, Serialize};
use serde_json::{Value, json};

#[derive(Debug, Deserialize, Serialize)]
struct Place {
    latitude: f64,
}

#[derive(Debug, Deserialize)]
struct Places {
    #[expect(dead_code, reason = "only its errors are looked at")]
    results: Vec<Place>,
}

#[derive(Debug, Deserialize)]
#[serde(deny_unknown_fields)]
struct Strict {
    constructor: Option<u8>,
}

#[derive(Debug, Deserialize, PartialEq)]
enum Shape {
    Dot,
    Circle(u8),
    Line(u8, u8),
    Box { side: u8 },
}

#[derive(Debug, Deserialize, PartialEq)]
#[serde(tag = "kind")]
enum Tagged {
    User { id: u64, score: f64 },
}

/// An object's entries, in the order that they are read.
#[derive(Debug)]
struct Entries(Vec<(String, u8)>);

impl<'de> Deserialize<'de> for Entries {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        deserializer.deserialize_map(Self(Vec::new()))
    }
}

impl<'de> Visitor<'de> for Entries {
    type Value = Self;

    fn expecting(&self, formatter: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        formatter.write_str("an object")
    }

    fn visit_map<A: MapAccess<'de>>(mut self, mut map: A) -> Result<Self, A::Error> {
        while let Some(entry) = map.next_entry()? {
            self.0.push(entry);
        }
        Ok(self)
    }
}

type Answer<T> = Result<T, FetchError>;

/// An answer, with its error as text.
type Outcome<T> = Result<T, String>;

/// A network error's text is the platform's own, so only its kind is compared.
fn describe(error: FetchError) -> String {
    match error {
        FetchError::Network(cause) if !cause.is_empty() => "Network".into(),
        FetchError::Status { status, response, .. } => format!("{status} {:?}", response.text()),
        other => format!("{other:?}"),
    }
}

fn failure<T>(error: FetchError) -> Outcome<T> {
    Err(describe(error))
}

fn decode<T>(path: &str, message: &str) -> Outcome<T> {
    Err(format!("Decode {{ path: {path:?}, message: {message:?} }}"))
}

fn invalid<T>(cause: &str) -> Outcome<T> {
    failure(FetchError::Invalid(cause.into()))
}

fn status<T>(status: u16, body: &str) -> Outcome<T> {
    failure(Response::new(status, body).into())
}

fn network<T>() -> Outcome<T> {
    failure(FetchError::Network("any".into()))
}

fn text(text: &str) -> Outcome<String> {
    Ok(text.into())
}

/// What the server saw of a request to `/echo`, at this JSON pointer.
async fn seen(request: Request, pointer: &str) -> Answer<Value> {
    Ok(request.json::<Value>().await?.pointer(pointer).cloned().unwrap_or_default())
}

/// Has the server answer with `body`, and reads that as a `T`.
async fn read<T: DeserializeOwned>(client: &Client, body: impl Into<Vec<u8>>) -> Answer<T> {
    fetch::post("/mirror").client(client).body("application/json", body).json().await
}

/// Drops `request` once the server has it, then asks whether its connection was closed.
async fn abandon(client: &Client, request: Request, id: &str) -> Answer<String> {
    let ask = |path| fetch::get(path).query("id", id).client(client).text();
    {
        let (mut hanging, mut arrived) =
            (pin!(request.query("id", id).text()), pin!(ask("/arrived")));
        let race = poll_fn(|context| match hanging.as_mut().poll(context) {
            Poll::Ready(early) => {
                Poll::Ready(early.and(Err(FetchError::Invalid("it was to hang".into()))))
            }
            Poll::Pending => arrived.as_mut().poll(context),
        });
        race.await?;
    }
    ask("/closed").await
}

/// Runs every case in turn, and gives `[name, outcome, expected]` for each, as JSON.
pub async fn run(client: &Client, other_origin: &str) -> String {
    let to = |method: &str, url: &str| fetch::request(method, url).client(client);
    let get = |url: &str| to("GET", url);
    let post = || to("POST", "/echo");
    let labelled = |label: &str, body: &[u8]| to("POST", "/mirror").body(label, body);
    let nested = |depth| "[".repeat(depth) + &"]".repeat(depth);
    let (soon, awkward) = (Duration::from_millis(200), "a&b=c d+é/?#%2e\\😀");
    let over = |limit: usize| Err(format!("TooLarge {{ limit: {limit} }}"));
    let other = format!("{other_origin}/echo");

    let mut outcomes = Vec::new();
    macro_rules! cases {
        ($($name:literal: $outcome:expr => $expected:expr;)+) => {$(
            // One type for both sides, and a box so that this future stays small.
            let outcome = Box::pin(async { $outcome }).await.map_err(describe);
            let [outcome, expected] = [outcome, $expected].map(|it| format!("{it:?}"));
            outcomes.push(($name, outcome, expected));
        )+};
    }
    cases! {
        "GET": seen(get("/echo"), "/method").await => Ok(json!("GET"));
        "POST with no body": seen(post(), "/headers/content-length").await => Ok(json!("0"));
        "PUT": seen(fetch::put("/echo").client(client), "/method").await => Ok(json!("PUT"));
        "PATCH": seen(fetch::patch("/echo").client(client), "/method").await => Ok(json!("PATCH"));
        "DELETE": seen(fetch::delete("/echo").client(client), "/method").await => Ok(json!("DELETE"));
        "a method in lower case": seen(to("propfind", "/echo"), "/method").await => Ok(json!("PROPFIND"));
        "HEAD of a long body": fetch::head("/announce").client(client).text().await => text("");
        "TRACE": to("TRACE", "/echo").text().await => invalid("`TRACE` is not an allowed method");
        "GET with a body": get("/echo").json_body(&1).text().await => invalid("a GET request cannot have a body");

        "text in a query": seen(get("/echo?a=1#top").query(awkward, awkward).query("a", 2), "/query").await
            => Ok(json!([["a", "1"], [awkward, awkward], ["a", "2"]]));
        "text in a segment": seen(get("/echo?a=1").segment(awkward).segment(7), "/segments").await
            => Ok(json!(["echo", awkward, "7"]));
        "a segment that climbs": seen(get("/echo/").segment("../mirror").segment("%2e%2e"), "/segments").await
            => Ok(json!(["echo", "../mirror", "%2e%2e"]));
        "a dot segment": get("/echo").segment("..").text().await => invalid("`..` cannot be a segment of a path");
        "an empty segment": get("/echo").segment("").text().await => invalid("`` cannot be a segment of a path");
        "a relative URL": seen(get("./x/../../echo/é b"), "/url").await => Ok(json!("/echo/%C3%A9%20b"));
        "a base URL": seen(get("b").client(&Client::new().base_url(&format!("{other}/a"))), "/url").await
            => Ok(json!("/echo/b"));
        "a broken URL": get("http://[").text().await => invalid("`http://[` is not a URL that can be fetched");
        "an unknown scheme": get("elvish:a").text().await => invalid("`elvish:a` is not a URL that can be fetched");
        "a query with nothing in it": seen(get("/echo?"), "/url").await => Ok(json!("/echo?"));
        "a data URL": get("data:,hi").text().await => text("hi");
        "a data URL with a query and a fragment": get("data:,a b%20é?c?#d").text().await => text("a b é?c?");
        "a data URL in base 64": get("data:text/plain;charset=latin1;base64,6Q").text().await => text("é");
        "a data URL's answer": get("data:A/b,1").send().await.map(|it| (it.status(), it.url().to_owned(), it.header("content-type").map(String::from)))
            => Ok((200, "data:A/b,1".into(), Some("a/b".into())));
        "a data URL over the limit": get("data:,123").limit(2).text().await => over(2);
        "a broken data URL": get("data:;base64,!").text().await => network();
        "a password in the URL": get(&other.replace("://", "://me:secret@")).text().await
            => invalid("a URL cannot hold a user name or password; use a header");

        "a header, set twice": seen(get("/echo").header("X-A", "1").header("x-a", " 2, \"3\"\n"), "/headers/x-a").await
            => Ok(json!("2, \"3\""));
        "a bearer token": seen(get("/echo").bearer("t0k"), "/headers/authorization").await => Ok(json!("Bearer t0k"));
        "asking for JSON": seen(get("/echo"), "/headers/accept").await => Ok(json!("application/json"));
        "a line break in a header": get("/echo").header("x-a", "1\r\nx-b: 2").text().await
            => invalid("`x-a` has a value that is not printable ASCII");
        "an accent in a header": get("/echo").header("x-a", "é").text().await
            => invalid("`x-a` has a value that is not printable ASCII");
        "a space in a header's name": get("/echo").header("x a", "1").text().await => invalid("`x a` is not a header name");
        "a reserved header": get("/echo").header("Cookie", "a=1").text().await
            => invalid("`cookie` is a header that only the browser may set");
        "cookies to the own origin": seen(get("/echo"), "/headers/cookie").await => Ok(json!("visitor=7"));
        "cookies omitted": seen(get("/echo").credentials(Credentials::Omit), "/headers/cookie").await => Ok(json!(null));
        "no cookies to another origin": seen(get(&other), "/headers/cookie").await => Ok(json!(null));
        "no cookies after a redirect away": seen(get("/redirect").query("to", &other), "/headers/cookie").await => Ok(json!(null));
        "no token after a redirect away": seen(get("/redirect").query("to", &other).bearer("t0k"), "/headers/authorization").await
            => Ok(json!(null));
        "an answer's headers": get("/headers").send().await.map(|it| ["X-Twice", "x-latin", "set-cookie"].map(|name| it.header(name).map(String::from)))
            => Ok([Some("1, 2".into()), Some("é".into()), None]);

        "a JSON body": seen(post().json_body(&(u64::MAX, 0.1_f32, Place { latitude: 1.0 }, "é\n")), "/body").await
            => Ok(json!(r#"[18446744073709551615,0.1,{"latitude":1.0},"é\n"]"#));
        "a body that cannot be JSON": post().json_body(&BTreeMap::from([((1, 2), 3)])).text().await
            => invalid("the body cannot be JSON: key must be a string");
        "a content type of one's own": seen(post().header("Content-Type", "a/b+json").json_body(&1), "/headers/content-type").await
            => Ok(json!("a/b+json"));
        "a form": seen(post().form_body([(awkward, awkward), ("b", "")]), "/form").await
            => Ok(json!([[awkward, awkward], ["b", ""]]));
        "a multipart form": seen(post().multipart_body(Multipart::new().text("a\"\r\nb", "--hence-\r\n").file("f", "é\".bin", "x\r\ny", [0, 255])), "/form").await
            => Ok(json!([["a\"\r\nb", "--hence-\r\n"], ["f", ["é\".bin", "application/octet-stream", [0, 255]]]]));
        "bytes both ways": labelled("a/b", &[0, 255, 13, 10]).bytes().await => Ok(vec![0, 255, 13, 10]);

        "201": get("/status/201").send().await.map(|it| it.status()) => Ok(201);
        "204 as ()": get("/status/204").json::<()>().await => Ok(());
        "204 as an Option": get("/status/204").json::<Option<u8>>().await => Ok(None);
        "204 as a struct": get("/status/204").json::<Place>().await => decode("", "the body is empty");
        "304": get("/status/304").text().await => status(304, "");
        "404": get("/status/404").json::<Place>().await => status(404, "<h1>Café 404</h1>");
        "500, over the limit": get("/status/500").limit(6).text().await => status(500, "<h1>Ca");
        "a redirect": get("/redirect?to=/echo/end").send().await.map(|it| it.url().ends_with("/echo/end")) => Ok(true);
        "a redirect to a fragment": get("/redirect").query("to", "/echo#end").send().await.map(|it| it.url().ends_with("/echo")) => Ok(true);
        "302 after POST": seen(to("POST", "/redirect?to=/echo").json_body(&1), "/method").await => Ok(json!("GET"));
        "307 after POST": seen(to("POST", "/redirect?to=/echo&status=307").json_body(&1), "/body").await => Ok(json!("1"));
        "a redirect loop": get("/loop").text().await => network();
        "a dropped connection": get("/reset").text().await => network();
        "a body short of its length": get("/cut?length").text().await => network();
        "a body with no last chunk": get("/cut").text().await => network();

        "no answer in time": get("/hang").timeout(soon).text().await => failure(FetchError::Timeout);
        "no end of the body in time": get("/hang?started").timeout(soon).text().await => failure(FetchError::Timeout);
        "the longest timeout": get("/slow").timeout(Duration::MAX).text().await => text("late");
        "an abort": get("/hang").abort_on({ let pause = get("/slow").text(); async { drop(pause.await) } }).text().await
            => failure(FetchError::Aborted);
        "a drop before the answer": abandon(client, get("/hang"), "head").await => text("closed");
        "a drop during the body": abandon(client, get("/hang?started"), "body").await => text("closed");

        "a body at the limit": labelled("a/b", b"12345").limit(5).text().await => text("12345");
        "a body one over the limit": labelled("a/b", b"123456").limit(5).text().await => over(5);
        "a length over the limit, with no body yet": get("/announce").text().await => over(fetch::BODY_LIMIT);
        "a body without end": get("/endless").limit(100_000).text().await => over(100_000);
        "gzip that fits once unpacked": get("/gzip?bytes=3").limit(3).text().await => text("aaa");
        "gzip that is over once unpacked": get("/gzip?bytes=5000000").limit(100_000).text().await => over(100_000);

        "UTF-8 with no label": labelled("text/plain", "é😀".as_bytes()).text().await => text("é😀");
        "a byte-order mark": labelled("text/plain; charset=latin1", "\u{feff}é".as_bytes()).text().await => text("é");
        "Latin-1": labelled("text/plain; Charset=\"ISO-8859-1\"", b"caf\xe9 \x80").text().await => text("café €");
        "Shift JIS": labelled("text/plain;charset=shift_jis", b"\x93\xfa\x96\x7b").text().await => text("日本");
        "UTF-16": labelled("text/plain", b"\xff\xfe\xe9\x00").text().await => text("é");
        "broken UTF-8": labelled("text/plain", b"caf\xe9").text().await => decode("", "the body is not text in `utf-8`");
        "broken UTF-16": labelled("text/plain", b"\xfe\xff\xd8\x00").text().await => decode("", "the body is not text in `utf-16be`");
        "an unknown charset": labelled("text/plain; charset=elvish", "é".as_bytes()).text().await => text("é");
        "bytes in an unknown charset": labelled("text/plain; charset=elvish", b"\xe9").text().await => decode("", "the body is not text in `elvish`");
        "ASCII labelled binary": labelled("text/plain; charset=binary", b"a").text().await => text("a");
        "a charset that browsers have dropped": labelled("text/plain; charset=iso-2022-kr", b"a").text().await => text("a");
        "a charset's other name": labelled("text/plain; charset=\" US-ASCII\"", b"\x80").text().await => text("€");
        "a charset inside another parameter": labelled(r#"text/plain; a="\";charset=utf-16"; charset=latin1"#, b"\xe9").text().await => text("é");
        "a charset in each of two types": labelled("text/plain; charset=utf-16, text/plain; charset=latin1", b"\xe9").text().await => text("é");
        "two byte-order marks": labelled("text/plain", b"\xff\xfe\xff\xfe").text().await => text("\u{feff}");

        "JSON after a byte-order mark": read(client, "\u{feff}[1]").await => Ok([1]);
        "JSON in UTF-16": read(client, *b"\xff\xfe7\x00").await => Ok(7);
        "JSON in UTF-16 with no mark": labelled("application/json; charset=utf-16be", b"\x007").json().await => Ok(7);
        "JSON wrongly labelled Latin-1": labelled("application/json; charset=latin1", "\"é\"".as_bytes()).json().await => text("é");
        "JSON rightly labelled Latin-1": labelled("application/json; charset=latin1", b"\"\xe9\"").json().await => text("é");
        "HTML as JSON": read::<Value>(client, "<!doctype html>").await => decode("", "the body is not valid JSON; it starts `<!doctype html>`");
        "JSON that stops short": read::<Value>(client, "[1, \"a\\").await => decode("", "the body is not valid JSON; it starts `[1, \"a\\`");
        "JSON with more after it": read::<Value>(client, "1 2").await => decode("", "the body is not valid JSON; it starts `1 2`");
        "JSON at the depth limit": read::<Value>(client, nested(fetch::JSON_DEPTH_LIMIT)).await.map(|it| it.to_string()) => Ok(nested(100));
        "JSON past the depth limit": read::<Value>(client, nested(100_000)).await => decode("", "the JSON nests over 100 levels deep");

        "a field of the wrong type": read::<Places>(client, r#"{"results":[{"latitude":1},{"latitude":2.5},{"latitude":"3"}]}"#).await
            => decode("results[2].latitude", "expected f64, found a string");
        "a missing field": read::<Places>(client, r#"{"results":[{}]}"#).await => decode("results[0].latitude", "the field is missing");
        "a string as a list": read::<Vec<String>>(client, r#""ab""#).await => decode("", "expected a sequence, found a string");
        "a list as a struct": read::<Strict>(client, "[]").await => decode("", "expected struct Strict, found an array");
        "a tuple with too much": read::<(u8, u8)>(client, "[1,2,3]").await => decode("[2]", "expected no more items, found 3");
        "a field that objects inherit": read::<Strict>(client, "{}").await.map(|it| it.constructor) => Ok(None);
        "a denied field": read::<Strict>(client, r#"{"__proto__":1}"#).await => decode("__proto__", "unknown field `__proto__`, expected `constructor`");
        "keys that are numbers": read(client, r#"{"10":true,"-2":false}"#).await => Ok(BTreeMap::from([(10, true), (-2, false)]));
        "the order of keys, and repeats": read::<Entries>(client, r#"{"b":1,"9":2,"b":3,"\u0031":4,"b":5}"#).await
            => Ok(Entries(vec![("b".into(), 5), ("9".into(), 2), ("1".into(), 4)]));
        "enums": read(client, r#"["Dot",{"Circle":1},{"Line":[2,3]},{"Box":{"side":4}}]"#).await
            => Ok([Shape::Dot, Shape::Circle(1), Shape::Line(2, 3), Shape::Box { side: 4 }]);
        "a fault inside a variant": read::<Shape>(client, r#"{"Box":{"side":256}}"#).await => decode("Box.side", "expected u8, found 256");
        "escapes": read(client, r#""\"\\u0041\ud83d\ude00\n[""#).await => text("\"\\u0041😀\n[");
        "half a surrogate pair": read(client, r#""a\ud83d \ude00""#).await => text("a\u{fffd} \u{fffd}");
        "strings that look like long integers": read(client, r#"["9007199254740993","\u00009007199254740993","\u0000s"]"#).await
            => Ok(json!(["9007199254740993", "\09007199254740993", "\0s"]));

        "2^53 + 1": read(client, "[9007199254740993,-9007199254740993]").await => Ok([(1_i64 << 53) + 1, -(1 << 53) - 1]);
        "the ends of 64 bits": read(client, "[18446744073709551615,-9223372036854775808]").await => Ok(json!([u64::MAX, i64::MIN]));
        "a long integer in a tagged enum": read(client, r#"{"id":9007199254740993,"kind":"User","score":1}"#).await
            => Ok(Tagged::User { id: (1 << 53) + 1, score: 1.0 });
        "128 bits": read(client, format!("[7,{}]", u128::MAX)).await => Ok([7, u128::MAX]);
        "one past u64": read::<[u64; 1]>(client, "[18446744073709551616]").await => decode("[0]", "expected u64, found 18446744073709551616");
        "one past u64, untyped": read::<Value>(client, "[18446744073709551616,100000000000000000000]").await
            => Ok(json!([2_f64.powi(64), 1e20]));
        "a long integer that is not read": read::<Place>(client, r#"{"id":123456789012345678901234567890,"latitude":2}"#).await => Ok(Place { latitude: 2.0 });
        "a long integer as a string": read::<String>(client, "9007199254740993").await => decode("", "expected a string, found 9007199254740993");
        "a long integer with a point": read(client, "[9007199254740993.0,9.007199254740993e15]").await => Ok([(1_u64 << 53) + 1; 2]);
        "a half that a double rounds away": read::<u64>(client, "4503599627370497.5").await => decode("", "expected u64, found 4503599627370497.5");
        "a fraction that a double rounds away": read::<u8>(client, "1.00000000000000000001").await => decode("", "expected u8, found 1.00000000000000000001");
        "the sign of zero": read::<[f64; 4]>(client, "[-0.0,-0,-1e-999,0]").await.map(|it| it.map(f64::is_sign_negative)) => Ok([true, true, true, false]);
        "whole floats, untyped": read::<Value>(client, "[1.0,1e3,-0.0,1]").await.map(|it| it.to_string()) => text("[1.0,1000.0,-0.0,1]");
        "a number with no digit after its point": read::<Value>(client, "1.e3").await => decode("", "the body is not valid JSON; it starts `1.e3`");
        "a number as a key": read::<Value>(client, "{1.0 :2}").await => decode("", "the body is not valid JSON; it starts `{1.0 :2}`");
        "a whole number with a point": read(client, "[1.0,1e3,-0]").await => Ok([1_u16, 1000, 0]);
        "a fraction as an integer": read::<i32>(client, "1.5").await => decode("", "expected i32, found a floating-point number");
        "doubles to the last bit": read(client, "[0.1,2.2250738585072011e-308,31.245270191439438,100000000000000000000000]").await
            => Ok([0.1, 2.225_073_858_507_201e-308, 31.245_270_191_439_438, 1e23]);
        "too much for f32": read::<f32>(client, "1e39").await => decode("", "expected f32, found a number that is too large for it");
        "too much for f64": read::<f64>(client, "1e999").await => decode("", "expected f64, found a number that is too large for it");
    }
    json!(outcomes).to_string()
}
