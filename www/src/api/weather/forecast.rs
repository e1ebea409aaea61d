//! `GET /api/weather/v1/forecast`. The weather is invented, and the same for one place and day.

use std::{
    f64::consts::TAU,
    time::{SystemTime, UNIX_EPOCH},
};

use fastrand::Rng;
use serde_json::{Map, Value, json};

use super::{Parameters, Refusal};

const HOUR: i64 = 3600;
const DAY: i64 = 24 * HOUR;

pub(super) fn forecast(parameters: &Parameters) -> Result<Value, Refusal> {
    let latitude = parameters.number("latitude", -90.0..=90.0, None)?;
    let longitude: f64 = parameters.number("longitude", -180.0..=180.0, None)?;
    let length = parameters.number("forecast_days", 1..=16, Some(7))?;
    // Solar time stands in for the place's time zone.
    let is_local = parameters.text("timezone") == Some("auto");
    let offset = if is_local { (longitude / 15.0).round() as i64 * HOUR } else { 0 };
    let now = SystemTime::now().duration_since(UNIX_EPOCH).unwrap_or_default().as_secs();
    let now = now.cast_signed() + offset;
    let days: Vec<_> =
        (0..length).map(|ahead| Day::invent(latitude, longitude, now / DAY + ahead)).collect();

    let mut answer =
        json!({ "latitude": latitude, "longitude": longitude, "utc_offset_seconds": offset });
    if let Some(names) = parameters.text("current") {
        answer["current"] = variables(names, |name| days[0].at(now % DAY / HOUR, name))?;
    }
    if let Some(names) = parameters.text("daily") {
        answer["daily"] =
            variables(names, |name| days.iter().map(|day| day.whole(name)).collect())?;
    }
    Ok(answer)
}

/// An object with `time` and each of the comma-separated `names`.
fn variables(names: &str, read: impl Fn(&str) -> Option<Value>) -> Result<Value, Refusal> {
    let variable = |name: &str| match read(name) {
        Some(value) => Ok((name.into(), value)),
        None => Err(Refusal(format!("The sample data has no variable {name} there."))),
    };
    names
        .split(',')
        .chain(["time"])
        .map(variable)
        .collect::<Result<Map<_, _>, _>>()
        .map(Value::from)
}

struct Day {
    /// Days since 1970 began.
    number: i64,
    code: u8,
    high: f64,
    low: f64,
    precipitation_chance: u8,
    wind: f64,
}

impl Day {
    fn invent(latitude: f64, longitude: f64, number: i64) -> Self {
        let seed =
            latitude.to_bits() ^ longitude.to_bits().rotate_left(32) ^ number.cast_unsigned();
        let mut random = Rng::with_seed(seed);
        // The north is coldest about 20 days into the year, and spells last a few days.
        let season = -((number - 20) as f64 / 365.25 * TAU).cos() * latitude / 5.5;
        let spell = (number as f64 * 0.9 + longitude).sin() * 2.5;
        let mean = 27.0 - latitude * latitude / 160.0 + season + spell;
        let precipitation_chance = (random.f64().powi(2) * 100.0) as u8;
        let is_freezing = mean < 0.5;
        let code = match precipitation_chance {
            0..5 => 0,
            5..12 => 1,
            12..30 => 2,
            30..50 => 3,
            50..75 if is_freezing => 71,
            _ if is_freezing => 73,
            50..65 => 61,
            65..80 => 80,
            _ if mean > 20.0 => 95,
            _ => 63,
        };
        let (high, low) = (mean + 2.5 + random.f64() * 2.5, mean - 2.5 - random.f64() * 2.5);
        Self { number, code, high, low, precipitation_chance, wind: 4.0 + random.f64() * 24.0 }
    }

    fn whole(&self, variable: &str) -> Option<Value> {
        Some(match variable {
            "time" => date(self.number).into(),
            "weather_code" => self.code.into(),
            "temperature_2m_max" => tenths(self.high),
            "temperature_2m_min" => tenths(self.low),
            "precipitation_probability_max" => self.precipitation_chance.into(),
            _ => return None,
        })
    }

    fn at(&self, hour: i64, variable: &str) -> Option<Value> {
        let warmth = (((hour - 15) as f64 / 24.0 * TAU).cos() + 1.0) / 2.0;
        let temperature = self.low + (self.high - self.low) * warmth;
        Some(match variable {
            "time" => format!("{}T{hour:02}:00", date(self.number)).into(),
            "weather_code" => self.code.into(),
            "temperature_2m" => tenths(temperature),
            "apparent_temperature" => tenths(temperature - self.wind / 8.0),
            "relative_humidity_2m" => (45 + self.precipitation_chance / 2).into(),
            "wind_speed_10m" => tenths(self.wind),
            "is_day" => u8::from((6..19).contains(&hour)).into(),
            _ => return None,
        })
    }
}

fn tenths(number: f64) -> Value {
    ((number * 10.0).round() / 10.0).into()
}

/// The date that is `days` after 1970-01-01.
fn date(mut days: i64) -> String {
    let (mut year, mut month) = (1970, 1);
    loop {
        let is_leap = year % 4 == 0 && (year % 100 != 0 || year % 400 == 0);
        let length = match month {
            2 => 28 + i64::from(is_leap),
            4 | 6 | 9 | 11 => 30,
            _ => 31,
        };
        if days < length {
            return format!("{year}-{month:02}-{:02}", days + 1);
        }
        days -= length;
        (year, month) = if month == 12 { (year + 1, 1) } else { (year, month + 1) };
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn dates_count_leap_days() {
        assert_eq!([0, 11_016, 20_088].map(date), ["1970-01-01", "2000-02-29", "2024-12-31"]);
    }
}
