//! `GET /api/weather/v1/search?name=Paris&count=10`.

use serde_json::{Value, json};

use super::{Parameters, Refusal};

/// Name, region, country, latitude and longitude. Of two namesakes, the larger is first.
const PLACES: &[(&str, &str, &str, f64, f64)] = &[
    ("Amsterdam", "North Holland", "The Netherlands", 52.37, 4.89),
    ("Athens", "Attica", "Greece", 37.98, 23.73),
    ("Auckland", "Auckland", "New Zealand", -36.85, 174.76),
    ("Bangkok", "Bangkok", "Thailand", 13.75, 100.5),
    ("Beijing", "Beijing", "China", 39.91, 116.4),
    ("Berlin", "Berlin", "Germany", 52.52, 13.41),
    ("Buenos Aires", "", "Argentina", -34.61, -58.38),
    ("Cairo", "Cairo", "Egypt", 30.06, 31.25),
    ("Cape Town", "Western Cape", "South Africa", -33.93, 18.42),
    ("Chicago", "Illinois", "United States", 41.85, -87.65),
    ("Delhi", "Delhi", "India", 28.65, 77.23),
    ("Dublin", "Leinster", "Ireland", 53.33, -6.25),
    ("Istanbul", "Istanbul", "Türkiye", 41.01, 28.95),
    ("Lagos", "Lagos", "Nigeria", 6.45, 3.39),
    ("Lima", "Lima", "Peru", -12.04, -77.03),
    ("Lisbon", "Lisbon", "Portugal", 38.72, -9.13),
    ("London", "England", "United Kingdom", 51.51, -0.13),
    ("London", "Ontario", "Canada", 42.98, -81.23),
    ("Los Angeles", "California", "United States", 34.05, -118.24),
    ("Madrid", "Madrid", "Spain", 40.42, -3.7),
    ("Mexico City", "Mexico City", "Mexico", 19.43, -99.13),
    ("Montréal", "Quebec", "Canada", 45.51, -73.59),
    ("Mumbai", "Maharashtra", "India", 19.07, 72.88),
    ("Nairobi", "", "Kenya", -1.28, 36.82),
    ("New York", "New York", "United States", 40.71, -74.01),
    ("Oslo", "Oslo", "Norway", 59.91, 10.75),
    ("Paris", "Île-de-France", "France", 48.85, 2.35),
    ("Paris", "Texas", "United States", 33.66, -95.56),
    ("Reykjavík", "Capital Region", "Iceland", 64.14, -21.9),
    ("Rome", "Lazio", "Italy", 41.89, 12.51),
    ("San Francisco", "California", "United States", 37.77, -122.42),
    ("São Paulo", "São Paulo", "Brazil", -23.55, -46.64),
    ("Seattle", "Washington", "United States", 47.61, -122.33),
    ("Seoul", "Seoul", "South Korea", 37.57, 126.98),
    ("Singapore", "", "Singapore", 1.29, 103.85),
    ("Stockholm", "Stockholm", "Sweden", 59.33, 18.07),
    ("Sydney", "New South Wales", "Australia", -33.87, 151.21),
    ("Tokyo", "Tokyo", "Japan", 35.69, 139.69),
    ("Toronto", "Ontario", "Canada", 43.7, -79.42),
    ("Vienna", "Vienna", "Austria", 48.21, 16.37),
    ("Zürich", "Zurich", "Switzerland", 47.37, 8.55),
];

/// Fewer letters than this match only a whole name, and no name here is so short.
const SHORTEST_PREFIX: usize = 3;

/// Finds names by their start. After a comma may come the start of a region or a country.
pub(super) fn search(parameters: &Parameters) -> Result<Value, Refusal> {
    let text = parameters.text("name").ok_or_else(|| Refusal("name is required.".into()))?;
    let count = parameters.number("count", 1..=100, Some(10))?;
    let mut parts = text.split(',').map(plain);
    let (wanted, within): (_, Vec<_>) = (parts.next().unwrap_or_default(), parts.collect());

    let matches = PLACES.iter().zip(1..).filter(|((name, region, country, ..), _)| {
        let is_within = |part| [region, country].iter().any(|it| plain(it).starts_with(part));
        wanted.chars().count() >= SHORTEST_PREFIX
            && plain(name).starts_with(&wanted)
            && within.iter().all(is_within)
    });
    let describe = |(&(name, region, country, latitude, longitude), id): (_, u32)| {
        let mut place = json!({
            "id": id, "name": name, "latitude": latitude, "longitude": longitude, "country": country,
        });
        if !str::is_empty(region) {
            place["admin1"] = json!(region);
        }
        place
    };
    let results: Vec<_> = matches.take(count).map(describe).collect();
    Ok(if results.is_empty() { json!({}) } else { json!({ "results": results }) })
}

/// Without case, extra spaces, or the accents that the list has, composed or not.
fn plain(text: &str) -> String {
    let text = text.split_whitespace().collect::<Vec<_>>().join(" ").to_lowercase();
    let letter = |letter| match letter {
        'ã' => Some('a'),
        'é' => Some('e'),
        'í' | 'î' => Some('i'),
        'ü' => Some('u'),
        '\u{300}'..='\u{36f}' => None,
        other => Some(other),
    };
    text.chars().filter_map(letter).collect()
}
