//! The runtime, driven through `graphql!` and the mock network.

#![cfg(not(target_family = "wasm"))]

mod answers;
mod collection;
mod connections;
mod growth;
mod json;
mod model;
mod mutations;
mod networks;
mod queries;
mod reading;
mod server;
mod support;

mod schema {
    hence::relay::schema! {
        server = "tests/relay/schema.graphql",
        client = { extend type Story { isRead: Boolean } },
    }
}
