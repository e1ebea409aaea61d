//! The part of Open-Meteo's geocoding and forecast APIs that the weather example uses, with real
//! cities and invented weather.

mod forecast;
mod places;

use std::{collections::HashMap, fmt::Display, ops::RangeInclusive, str::FromStr};

use axum::{
    Json, Router,
    extract::Query,
    http::StatusCode,
    response::{IntoResponse, Response},
    routing::get,
};
use serde_json::{Value, json};

pub(super) fn routes() -> Router {
    let answer_with = |answer: fn(&Parameters) -> Result<Value, Refusal>| {
        get(move |Query(query)| async move { answer(&Parameters(query)).map(Json) })
    };
    Router::new()
        .route("/weather/v1/search", answer_with(places::search))
        .route("/weather/v1/forecast", answer_with(forecast::forecast))
}

struct Parameters(HashMap<String, String>);

impl Parameters {
    fn text(&self, name: &str) -> Option<&str> {
        self.0.get(name).map(String::as_str)
    }

    fn number<T: FromStr + PartialOrd + Display>(
        &self,
        name: &str,
        range: RangeInclusive<T>,
        default: Option<T>,
    ) -> Result<T, Refusal> {
        let number = self.text(name).map_or(default, |text| text.parse().ok());
        number.filter(|number| range.contains(number)).ok_or_else(|| {
            Refusal(format!("{name} must be a number from {} to {}.", range.start(), range.end()))
        })
    }
}

struct Refusal(String);

impl IntoResponse for Refusal {
    fn into_response(self) -> Response {
        (StatusCode::BAD_REQUEST, Json(json!({ "error": true, "reason": self.0 }))).into_response()
    }
}
