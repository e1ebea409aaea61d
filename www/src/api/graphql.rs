//! The API of the newsfeed example: GraphQL over invented stories.
//!
//! | request | answer |
//! |---|---|
//! | `POST /graphql` with `{"query": ..., "variables": ...}` | the result, as JSON |
//! | `GET /graphql`, upgraded to a WebSocket | the `graphql-transport-ws` protocol |
//!
//! There are no accounts: every visitor is the same reader. A restart forgets likes and comments.
//! Whatever passes one of the [`limits`] is refused, with a message that gives the limit.

mod feed;
mod limits;
mod model;
mod roots;
mod sample;
#[cfg(test)]
mod tests;

use std::{future::ready, pin::pin};

use async_graphql::{
    Request, Response,
    http::{WebSocket, WebSocketProtocols, WsMessage},
};
use axum::{
    Json, Router,
    extract::{
        DefaultBodyLimit, State, WebSocketUpgrade,
        rejection::JsonRejection,
        ws::{self, CloseFrame, Message},
    },
    http::StatusCode,
    routing::post,
};
use futures_util::{SinkExt, StreamExt};

use roots::{Schema, schema};

pub(super) fn routes() -> Router {
    Router::new()
        .route("/graphql", post(execute).get(upgrade))
        .layer(DefaultBodyLimit::max(limits::REQUEST_BYTES))
        .with_state(schema())
}

async fn execute(
    State(schema): State<Schema>,
    request: Result<Json<Request>, JsonRejection>,
) -> (StatusCode, Json<Response>) {
    match request {
        Ok(Json(request)) => (StatusCode::OK, Json(schema.execute(request).await)),
        Err(rejection) => {
            let message = match rejection.status() {
                StatusCode::PAYLOAD_TOO_LARGE => {
                    format!("A request can have at most {} bytes.", limits::REQUEST_BYTES)
                }
                _ => rejection.body_text(),
            };
            let error = async_graphql::ServerError::new(message, None);
            (rejection.status(), Json(Response::from_errors(vec![error])))
        }
    }
}

async fn upgrade(
    State(schema): State<Schema>,
    socket: WebSocketUpgrade,
) -> axum::response::Response {
    socket
        .protocols([WebSocketProtocols::GraphQLWS.sec_websocket_protocol()])
        .max_message_size(limits::REQUEST_BYTES)
        .max_frame_size(limits::REQUEST_BYTES)
        .on_upgrade(|socket| converse(schema, socket))
}

async fn converse(schema: Schema, socket: ws::WebSocket) {
    let (mut outgoing, incoming) = socket.split();
    let texts = incoming.take_while(|message| ready(message.is_ok())).filter_map(|message| {
        ready(match message {
            Ok(text @ Message::Text(_)) => Some(text.into_data()),
            _ => None,
        })
    });
    let mut answers = pin!(WebSocket::new(schema, texts, WebSocketProtocols::GraphQLWS));
    while let Some(answer) = answers.next().await {
        let message = match answer {
            WsMessage::Text(text) => Message::text(text),
            WsMessage::Close(code, reason) => {
                Message::Close(Some(CloseFrame { code, reason: reason.into() }))
            }
        };
        if outgoing.send(message).await.is_err() {
            break;
        }
    }
}
