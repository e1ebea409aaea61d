//! Open-Meteo's geocoding and forecast APIs, or the demo server's imitation of them.

use std::time::Duration;

use hence::fetch::{self, FetchError, Request};
use serde::Deserialize;

use crate::forecast::{self, Forecast};

#[derive(Clone, Copy, Default, PartialEq)]
pub enum Source {
    #[default]
    Sample,
    Live,
}

/// The service leaves out a field that would be empty.
#[derive(Debug, Deserialize, PartialEq)]
pub struct Place {
    pub name: String,
    latitude: f64,
    longitude: f64,
    admin1: Option<String>,
    country: Option<String>,
}

#[derive(Deserialize)]
struct Matches {
    /// When nothing matches, the key is missing.
    #[serde(default)]
    results: Vec<Place>,
}

impl Source {
    pub async fn search(self, name: &str) -> Result<Vec<Place>, FetchError> {
        let request = self.get("https://geocoding-api.open-meteo.com", "/v1/search");
        Ok(request.query("name", name).query("count", 5).json::<Matches>().await?.results)
    }

    pub async fn forecast(self, place: &Place) -> Result<Forecast, FetchError> {
        self.get("https://api.open-meteo.com", "/v1/forecast")
            .query("latitude", place.latitude)
            .query("longitude", place.longitude)
            .query("current", forecast::CURRENT)
            .query("daily", forecast::DAILY)
            // Days then run from the place's own midnight.
            .query("timezone", "auto")
            .json()
            .await
    }

    fn get(self, live_origin: &str, path: &str) -> Request {
        let base = if self == Self::Live { live_origin } else { "/api/weather" };
        fetch::get(&[base, path].concat()).timeout(Duration::from_secs(10))
    }
}

impl Place {
    /// Such as "Texas, United States".
    pub fn region(&self) -> String {
        self.names()[1..].join(", ")
    }

    /// Such as "Paris, Texas, United States".
    pub fn full_name(&self) -> String {
        self.names().join(", ")
    }

    fn names(&self) -> Vec<&str> {
        let mut names = vec![self.name.as_str()];
        let regions = [&self.admin1, &self.country].into_iter().flatten();
        names.extend(regions.map(String::as_str).filter(|name| !name.is_empty()));
        names.dedup();
        names
    }
}

/// What to tell the user.
pub fn explain(error: &FetchError) -> String {
    /// The service refuses with `{"error": true, "reason": "..."}`.
    #[derive(Deserialize)]
    struct Refusal {
        reason: String,
    }

    match error {
        FetchError::Network(_) => "The weather service cannot be reached.".into(),
        FetchError::Timeout => "The weather service took too long to answer.".into(),
        FetchError::Status { status, response, .. } => match response.json() {
            Ok(Refusal { reason }) => format!("The weather service says: {reason}"),
            Err(_) => format!("The weather service failed with HTTP {status}."),
        },
        other => format!("There is no forecast, because {other}."),
    }
}
