//! A forecast as the service sends it. Any measure may be `null`.

use serde::Deserialize;

/// The fields of [`Current`], which the request must name.
pub const CURRENT: &str =
    "temperature_2m,apparent_temperature,relative_humidity_2m,wind_speed_10m,weather_code,is_day";

/// The fields of [`Daily`].
pub const DAILY: &str =
    "weather_code,temperature_2m_max,temperature_2m_min,precipitation_probability_max";

#[derive(Debug, Deserialize, PartialEq)]
pub struct Forecast {
    pub current: Current,
    daily: Daily,
}

/// In the service's default units: °C, per cent and km/h.
#[derive(Debug, Deserialize, PartialEq)]
pub struct Current {
    pub temperature_2m: Option<f64>,
    pub apparent_temperature: Option<f64>,
    pub relative_humidity_2m: Option<f64>,
    pub wind_speed_10m: Option<f64>,
    pub weather_code: Option<u32>,
    pub is_day: Option<u32>,
}

/// One list for each measure, with an item for each day.
#[derive(Debug, Default, Deserialize, PartialEq)]
#[serde(default)]
struct Daily {
    time: Vec<String>,
    weather_code: Vec<Option<u32>>,
    temperature_2m_max: Vec<Option<f64>>,
    temperature_2m_min: Vec<Option<f64>>,
    precipitation_probability_max: Vec<Option<f64>>,
}

pub struct Day<'a> {
    pub date: &'a str,
    pub code: Option<u32>,
    pub high: Option<f64>,
    pub low: Option<f64>,
    pub precipitation_chance: Option<f64>,
}

impl Forecast {
    pub fn days(&self) -> impl Iterator<Item = Day<'_>> {
        let daily = &self.daily;
        daily.time.iter().enumerate().map(|(index, date)| {
            let of = |measure: &[Option<f64>]| *measure.get(index)?;
            Day {
                date,
                code: daily.weather_code.get(index).copied().flatten(),
                high: of(&daily.temperature_2m_max),
                low: of(&daily.temperature_2m_min),
                precipitation_chance: of(&daily.precipitation_probability_max),
            }
        })
    }
}

/// The day of the week of a date such as `2026-03-01`.
pub fn weekday(date: &str) -> Option<&'static str> {
    let mut parts = date.split('-').map(|part| part.parse::<u16>().ok().map(usize::from));
    let (year, month, day) = (parts.next()??, parts.next()??, parts.next()??);
    // Zeller's congruence. Its years start in March, so that a leap day comes last.
    let (year, month) = if month < 3 { (year.checked_sub(1)?, month + 12) } else { (year, month) };
    let days = day + 13 * (month + 1) / 5 + year + year / 4 - year / 100 + year / 400;
    Some(["Sat", "Sun", "Mon", "Tue", "Wed", "Thu", "Fri"][days % 7])
}

/// A measure as a whole number and its unit, or a dash if there is none.
pub fn whole(measure: Option<f64>, unit: &str) -> String {
    let Some(number) = measure.map(|measure| measure.round() as i32) else { return "–".into() };
    format!("{}{}{unit}", if number < 0 { "−" } else { "" }, number.unsigned_abs())
}

#[cfg(test)]
mod tests {
    use hence_testing::test;

    use super::*;

    #[test]
    fn weekdays_hold_across_leap_days_and_centuries() {
        let dates = ["1970-01-01", "2000-02-29", "2024-12-31", "2100-03-01", "today", "0-1-1"];
        let expected = [Some("Thu"), Some("Tue"), Some("Tue"), Some("Mon"), None, None];
        assert_eq!(dates.map(weekday), expected);
    }

    #[test]
    fn measures_are_rounded_and_zero_has_no_sign() {
        let measures = [Some(21.5), Some(-0.4), Some(-7.6), None];
        assert_eq!(measures.map(|measure| whole(measure, "°")), ["22°", "0°", "−8°", "–"]);
    }
}
