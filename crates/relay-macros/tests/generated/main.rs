//! The types that the macros generate, filled through the store.

mod names;
mod shapes;
mod values;

use hence::relay::definition::Query;
use hence::relay::{Environment, MockNetwork, Value};

mod schema {
    hence::relay::schema! {
        server = "tests/generated/schema.graphql",
        only_used = true,
        client = {
            enum Mode { READING, EDITING }
            extend type Story { mode: Mode }
        },
        scalars = { Day: crate::values::Day, Url: String, Ip: parsed(std::net::IpAddr), Token: opaque,
            uuid: opaque, name: opaque, value: parsed(u8) },
    }
}

fn json(text: &str) -> Value {
    Value::from_json(text).unwrap()
}

/// An environment that was given this `data` for the query, and what it reads back.
fn load<Q: Query>(query: Q, data: &str) -> (Environment, Q::Data) {
    let environment = Environment::new(MockNetwork::new()).logger(|_| {});
    environment.write(&query, &json(data)).unwrap();
    let data = environment.read(&query).unwrap();
    (environment, data)
}
