//! The WMO weather codes that Open-Meteo uses.

/// The words for a code.
pub fn describe(code: Option<u32>) -> &'static str {
    match code {
        Some(0) => "Clear sky",
        Some(1) => "Mainly clear",
        Some(2) => "Partly cloudy",
        Some(3) => "Overcast",
        Some(45) => "Fog",
        Some(48) => "Freezing fog",
        Some(51) => "Light drizzle",
        Some(53) => "Drizzle",
        Some(55) => "Dense drizzle",
        Some(56 | 57) => "Freezing drizzle",
        Some(61) => "Light rain",
        Some(63) => "Rain",
        Some(65) => "Heavy rain",
        Some(66 | 67) => "Freezing rain",
        Some(71) => "Light snow",
        Some(73) => "Snow",
        Some(75) => "Heavy snow",
        Some(77) => "Snow grains",
        Some(80) => "Light showers",
        Some(81) => "Showers",
        Some(82) => "Violent showers",
        Some(85) => "Light snow showers",
        Some(86) => "Heavy snow showers",
        Some(95) => "Thunderstorm",
        Some(96 | 99) => "Thunderstorm with hail",
        _ => "Unknown conditions",
    }
}

/// The name of a code's picture in `icons.svg`.
pub fn icon(code: Option<u32>, is_night: bool) -> &'static str {
    match code {
        Some(0 | 1) if is_night => "moon",
        Some(0 | 1) => "sun",
        Some(2) if is_night => "moon-cloud",
        Some(2) => "sun-cloud",
        Some(3) => "cloud",
        Some(45 | 48) => "fog",
        Some(51..=67 | 80..=82) => "rain",
        Some(71..=77 | 85 | 86) => "snow",
        Some(95..=99) => "storm",
        _ => "unknown",
    }
}

#[cfg(test)]
mod tests {
    use hence_testing::test;

    use super::*;

    #[test]
    fn every_documented_code_has_words_and_a_picture() {
        let documented = [
            0, 1, 2, 3, 45, 48, 51, 53, 55, 56, 57, 61, 63, 65, 66, 67, 71, 73, 75, 77, 80, 81, 82,
            85, 86, 95, 96, 99,
        ];
        for code in documented.map(Some) {
            assert_ne!(describe(code), describe(None), "{code:?}");
            for name in [icon(code, false), icon(code, true)] {
                assert_ne!(name, icon(None, false), "{code:?}");
                assert!(include_str!("../icons.svg").contains(&format!("id=\"{name}\"")), "{name}");
            }
        }
    }
}
