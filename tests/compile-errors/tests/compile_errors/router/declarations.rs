use hence::router::Routable;

#[derive(Routable)]
pub enum Patterns {
    Unmarked,
    #[route(path = "/a")]
    NotAString,
    #[route("/a")]
    #[route("/b")]
    Twice,
    #[route("about")]
    NoSlash,
    #[route("/a//b")]
    EmptySegment,
    #[route("/a#b")]
    Hash,
    #[route("/a%20b")]
    Escaped,
    #[route("/users/{id}")]
    Braces { id: u32 },
    #[route("/v:version")]
    Mixed { version: u32 },
    #[route("/*")]
    Nameless,
    #[route("/*rest/end")]
    RestInTheMiddle { rest: Vec<String> },
    #[route("/:id?id")]
    Repeated { id: u32 },
    #[route("/?page=1")]
    QueryValue { page: u32 },
}

#[derive(Routable)]
pub enum Fields {
    #[route("/a/:client")]
    Misspelt { client_id: u32 },
    #[route("/b")]
    LeftOut { page: u32 },
    #[route("/c/:id")]
    OptionalSegment { id: Option<u32> },
    #[route("/d/:path")]
    ListInOneSegment { path: Vec<String> },
    #[route("/e/*path")]
    RestInOneString { path: String },
    #[route("/f?page")]
    UnknownOption {
        #[route(optional)]
        page: u32,
    },
    #[route("/posts/:id")]
    Post { id: u32 },
    #[route("/posts/:number?page")]
    Hidden { number: u32, page: u32 },
}

#[derive(Routable)]
pub struct NotAnEnum;

pub struct Opaque;

#[derive(Routable)]
pub enum Types {
    #[route("/a/:id")]
    Segment { id: Opaque },
    #[route("/b/*rest")]
    Rest { rest: Opaque },
    #[route("/c?filter")]
    Query { filter: Option<Opaque> },
}

fn main() {}
