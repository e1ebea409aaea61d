//! Celsius text in, Fahrenheit text out.
//!
//! The arithmetic is on integers. That rounds every input correctly, and keeps the code that reads
//! and prints floats out of the wasm.

use crate::number::{self, Number};
use crate::problem::Problem;

const MAX_WHOLE_DIGITS: i64 = 12;

// A step is 1/360 °C, which is 1/200 °F: the unit in which rounding to hundredths is decided.
const STEPS_PER_CELSIUS: i64 = 360;
const ABSOLUTE_ZERO: i64 = -27_315 * STEPS_PER_CELSIUS / 100;
const STEPS_FROM_0F_TO_0C: i64 = 32 * 200;

/// Gives degrees Fahrenheit with two decimals, halves rounded away from zero, or `None` for a blank.
pub fn to_fahrenheit(typed: &str) -> Result<Option<String>, Problem> {
    let text = number::simplify(typed);
    let text = text.trim_ascii();
    if text.is_empty() {
        return Ok(None);
    }
    let celsius = number::parse(without_unit(text)?)?;
    if celsius.point > MAX_WHOLE_DIGITS {
        return Err(if celsius.is_negative {
            Problem::BelowAbsoluteZero
        } else {
            Problem::TooLarge
        });
    }
    let (steps, has_remainder) = to_steps(&celsius);
    if steps < ABSOLUTE_ZERO {
        return Err(Problem::BelowAbsoluteZero);
    }
    let steps = steps + STEPS_FROM_0F_TO_0C;
    let size = if steps < 0 { -steps - i64::from(has_remainder) } else { steps };
    let hundredths = (size + 1) / 2;
    let sign = if steps < 0 && hundredths > 0 { "-" } else { "" };
    Ok(Some(format!("{sign}{}.{:02}", hundredths / 100, hundredths % 100)))
}

fn without_unit(text: &str) -> Result<&str, Problem> {
    let number =
        text.trim_end_matches(|sign: char| sign.is_ascii_alphabetic() || " °".contains(sign));
    let unit = text[number.len()..].trim_ascii_start();
    let scale = ["°", "degrees", "degree", "deg"].iter().find_map(|word| unit.strip_prefix(word));
    match scale.unwrap_or(unit).trim_ascii_start().trim_end_matches('°') {
        "" | "c" | "celsius" => Ok(number),
        "f" | "fahrenheit" | "k" | "kelvin" if !number.is_empty() => Err(Problem::OtherUnit),
        _ => Err(Problem::NotANumber),
    }
}

/// The whole steps at or below `celsius`, and whether part of a step is left over.
fn to_steps(celsius: &Number) -> (i64, bool) {
    let digit = |place: i64| {
        let digit = usize::try_from(place).ok().and_then(|place| celsius.digits.get(place));
        i64::from(*digit.unwrap_or(&0))
    };
    // Long multiplication of the fraction. Three zeros after the point use up any carry.
    let (mut carry, mut has_remainder) = (0, false);
    for place in (celsius.point.max(-3)..celsius.digits.len() as i64).rev() {
        let product = digit(place) * STEPS_PER_CELSIUS + carry;
        has_remainder |= product % 10 != 0;
        carry = product / 10;
    }
    let whole = (0..celsius.point).fold(0, |whole, place| whole * 10 + digit(place));
    let size = whole * STEPS_PER_CELSIUS + carry;
    (if celsius.is_negative { -size - i64::from(has_remainder) } else { size }, has_remainder)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[track_caller]
    fn gives(fahrenheit: &str, inputs: &[&str]) {
        for typed in inputs {
            assert_eq!(to_fahrenheit(typed), Ok(Some(fahrenheit.into())), "for {typed:?}");
        }
    }

    #[track_caller]
    fn fails(problem: Problem, inputs: &[&str]) {
        for typed in inputs {
            assert_eq!(to_fahrenheit(typed).as_ref(), Err(&problem), "for {typed:?}");
        }
    }

    #[test]
    fn a_blank_is_no_error() {
        for typed in ["", "  ", "\t\u{a0}\u{200b}"] {
            assert_eq!(to_fahrenheit(typed), Ok(None));
        }
    }

    #[test]
    fn blanks_signs_and_other_digits() {
        gives("212.00", &["100", " 100 ", "\u{a0}100\u{202f}", "\u{feff}100", "+100", "00100"]);
        gives("212.00", &["１００", "١٠٠", "۱۰۰", "100.", "100,", "1e2", "1E+2", "1000e-1"]);
        gives("-40.00", &["-40", "−40", "–40", "- 40", "－４０", "\u{200e}−40"]);
        gives("32.00", &["0", "-0", "0e99", "1e-99999999999999999999"]);
    }

    #[test]
    fn a_unit_may_follow() {
        gives("68.00", &["20°C", "20 °C", "20° c", "20ºC", "20℃", "20C", "20°", "20 C°"]);
        gives("68.00", &["20 degrees", "20 deg C", "20 degrees Celsius"]);
        fails(Problem::OtherUnit, &["68°F", "68 f", "68℉", "293 K"]);
    }

    #[test]
    fn decimal_marks_and_thousands() {
        gives("97.88", &["36.6", "36,6", "36,60", "36,6000", "36.600"]);
        gives("32.90", &[".5", ",5", "0,500", ",500"]);
        gives(
            "2254.10",
            &["1,234.5", "1.234,5", "1 234,5", "1\u{202f}234,500", "1’234.5", "1234,500"],
        );
        gives("1800032.00", &["1,000,000", "1.000.000", "1 000 000", "10,00,000"]);
        fails(
            Problem::Separators,
            &["1.2.3", "1,,2", "1 2", "12,34.5", "1.5 5", "1,234 567.8", "1..", "0 100"],
        );
    }

    #[test]
    fn a_comma_before_three_digits_is_ambiguous() {
        let problem = || Problem::Ambiguous("1".into(), "234".into());
        fails(problem(), &["1,234", " +1,234 °C"]);
        assert_eq!(problem().message(), "1,234 is ambiguous. Write 1.234 or 1234.");
        gives("34.22", &["1.234"]);
        gives("2253.20", &["1234"]);
    }

    #[test]
    fn what_is_not_a_number() {
        fails(
            Problem::NotANumber,
            &["warm", "NaN", "inf", "-Infinity", "∞", "0x10", "1e", "1e2.5"],
        );
        fails(Problem::NotANumber, &["--5", "5-", "20-25", "12abc", "1/2", "🌡️"]);
        fails(Problem::NoDigits, &["-", "+", ".", "-,", "°C", "e5"]);
    }

    #[test]
    fn the_range_has_exact_ends() {
        gives("-459.67", &["-273.15", "-273.1500"]);
        fails(Problem::BelowAbsoluteZero, &["-273.16", "-273.15000000000000000000001", "-1e999"]);
        gives("1800000000030.20", &["999999999999"]);
        fails(
            Problem::TooLarge,
            &["1000000000000", "1e999", "1e99999999999999999999", &"9".repeat(100_000)],
        );
    }

    #[test]
    fn rounding_is_exact_and_zero_has_no_sign() {
        gives("32.05", &["0.025"]);
        gives("32.04", &["0.02499999999999999999999"]);
        gives("-0.09", &["-17.825"]);
        gives("-0.08", &["-17.82499999999999999999"]);
        gives("0.00", &["-17.78", "-17.7777", "-17.77777777777778"]);
    }

    #[test]
    fn every_thousandth_agrees_with_the_formula() {
        for thousandths in -20_000..2_000_i64 {
            let (sign, size) = (if thousandths < 0 { "-" } else { "" }, thousandths.abs());
            let typed = format!("{sign}{}.{:03}", size / 1000, size % 1000);
            let hundredths = ((thousandths * 18 + 320_000) as f64 / 100.0).round();
            gives(&format!("{:.2}", hundredths / 100.0 + 0.0), &[&typed]);
        }
    }
}
