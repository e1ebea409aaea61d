//! `Intl.NumberFormat`. The digits are rounded here as ECMA-402 says, and ICU4X gives their shapes
//! and what stands around them.

use fixed_decimal::{
    Decimal, FloatPrecision, Sign, SignDisplay, SignedRoundingMode, UnsignedRoundingMode,
};
use icu_decimal::options::GroupingStrategy;
use icu_decimal::{CompactDecimalFormatter, DecimalFormatter};
use icu_experimental::dimension::currency::CurrencyType;
use icu_experimental::dimension::currency::formatter::CurrencyFormatter;
use icu_experimental::dimension::currency::options::CurrencyUsage;
use icu_experimental::dimension::percent::formatter::PercentFormatter;
use icu_experimental::dimension::percent::options::Display;
use icu_locale::Locale;
use icu_locale::extensions::unicode::Value;

use super::{Data, Options, unit};

/// With at most three decimals, as every formatter has by default. `None` unless it is finite.
pub(super) fn rounded(number: f64) -> Option<Decimal> {
    let mut number = Decimal::try_from_f64(number, FloatPrecision::RoundTrip).ok()?;
    round(&mut number, Options(""), (0, 3));
    Some(number)
}

pub(super) fn format(
    locale: &Locale,
    options: Options<'_>,
    value: f64,
    exact: &str,
) -> Option<String> {
    let mut number = match exact {
        _ if value.is_nan() => return Some("NaN".into()),
        _ if value.is_infinite() => return Some(if value < 0.0 { "-∞" } else { "∞" }.into()),
        // 0.29 times 100 is 28.999999999999996.
        "" if options.get("scale").is_some() => {
            let value = format!("{value:.14e}").parse().ok()?;
            Decimal::try_from_f64(value, FloatPrecision::RoundTrip).ok()?
        }
        "" => Decimal::try_from_f64(value, FloatPrecision::RoundTrip).ok()?,
        _ => exact.parse().ok()?,
    };
    let style = options.get("style");
    let decimals = match style {
        Some("percent") => {
            number.multiply_pow10(2);
            number.trim_start();
            (0, 0)
        }
        Some("currency") => currency_decimals(options).map(|count| (count, count))?,
        _ => (0, 3),
    };
    let (number, digits) = notation(locale, options, number, decimals)?;
    // ICU4X has no names for the unit `percent`, but the short one is the percent sign.
    let is_sign =
        options.get("unit") == Some("percent") && options.get("unitDisplay") != Some("long");
    let style = if is_sign { Some("percent") } else { style };
    let frame = match style {
        Some("currency") => currency(locale, options, &number)?,
        Some("percent") => {
            let display = if number.sign == Sign::Positive {
                Display::ExplicitSign
            } else {
                Display::Standard
            };
            let unsigned = number.clone().with_sign_display(SignDisplay::Auto);
            PercentFormatter::try_new(locale.into(), display.into())
                .ok()?
                .format(&unsigned)
                .to_string()
        }
        _ => DecimalFormatter::try_new(locale.into(), Default::default())
            .ok()?
            .format(&number)
            .to_string(),
    };
    let start = frame.find(char::is_numeric)?;
    let text = [
        &frame[..start],
        &digits,
        &frame[frame.trim_end_matches(|it: char| !it.is_numeric()).len()..],
    ]
    .concat();
    match style {
        Some("unit") => unit::format(locale, options, &number, &text),
        _ => Some(text),
    }
}

/// The rounded number with the sign to show, and its digits without any.
fn notation(
    locale: &Locale,
    options: Options<'_>,
    mut number: Decimal,
    decimals: (i16, i16),
) -> Option<(Decimal, String)> {
    let notation = options.get("notation");
    let grouping = match (options.get("useGrouping"), notation) {
        (Some(_), _) => GroupingStrategy::Never,
        (_, Some("compact")) => GroupingStrategy::Min2,
        _ => GroupingStrategy::Auto,
    };
    let compact = match (notation, options.get("compactDisplay")) {
        (Some("compact"), Some("long")) => {
            let create = CompactDecimalFormatter::try_new_long_unstable;
            Some(create(&Data::default(), locale.into(), grouping.into()).ok()?)
        }
        (Some("compact"), _) => {
            Some(CompactDecimalFormatter::try_new_short(locale.into(), grouping.into()).ok()?)
        }
        _ => None,
    };
    let exponent_for = |magnitude: i16| match (&compact, notation) {
        (Some(compact), _) => compact.compact_exponent_for_magnitude(magnitude).into(),
        (_, Some("scientific")) => magnitude,
        (_, Some("engineering")) => magnitude.div_euclid(3) * 3,
        _ => 0,
    };
    // Rounding 999,999 up calls for the next exponent, so it takes a second pass.
    let mut exponent = 0;
    for _ in 0..2 {
        let wanted = exponent_for(number.nonzero_magnitude_start() + exponent);
        number.multiply_pow10(exponent - wanted);
        number.trim_start();
        exponent = wanted;
        // A compact number keeps two digits, or its whole part.
        let compact_decimals = (0, (1 - number.nonzero_magnitude_start()).max(0));
        round(&mut number, options, if compact.is_some() { compact_decimals } else { decimals });
    }
    number.pad_start(options.count("minimumIntegerDigits").unwrap_or(1));
    number.apply_sign_display(match options.get("signDisplay") {
        Some("always") => SignDisplay::Always,
        Some("exceptZero") => SignDisplay::ExceptZero,
        Some("never") => SignDisplay::Never,
        _ => SignDisplay::Auto,
    });

    let plain = DecimalFormatter::try_new(locale.into(), grouping.into()).ok()?;
    let unsigned = number.clone().with_sign(Sign::None);
    let digits = match (&compact, notation) {
        (Some(compact), _) => {
            compact.format_with_exponent(&unsigned, exponent.try_into().ok()?).ok()?.to_string()
        }
        (_, Some("scientific" | "engineering")) => {
            format!("{}E{}", plain.format(&unsigned), plain.format(&exponent.into()))
        }
        _ => plain.format(&unsigned).to_string(),
    };
    number.multiply_pow10(exponent);
    Some((number, digits))
}

/// `least` and `most` are the decimals to show unless the options say.
fn round(number: &mut Decimal, options: Options<'_>, (least, most): (i16, i16)) {
    use SignedRoundingMode::Unsigned;
    let mode = match options.get("roundingMode") {
        Some("floor") => SignedRoundingMode::Floor,
        Some("ceil") => SignedRoundingMode::Ceil,
        Some("trunc") => Unsigned(UnsignedRoundingMode::Trunc),
        Some("expand") => Unsigned(UnsignedRoundingMode::Expand),
        Some("halfEven") => Unsigned(UnsignedRoundingMode::HalfEven),
        Some("halfTrunc") => Unsigned(UnsignedRoundingMode::HalfTrunc),
        _ => Unsigned(UnsignedRoundingMode::HalfExpand),
    };
    let last_shown = if let Some(least) = options.count("minimumSignificantDigits") {
        let most = options.count("maximumSignificantDigits").unwrap_or(21);
        number.round_with_mode(number.nonzero_magnitude_start() + 1 - most, mode);
        number.nonzero_magnitude_start() + 1 - least
    } else {
        let asked_most = options.count("maximumFractionDigits");
        let least = options
            .count("minimumFractionDigits")
            .unwrap_or(least.min(asked_most.unwrap_or(least)));
        number.round_with_mode(-asked_most.unwrap_or(most.max(least)), mode);
        -least
    };
    number.trim_end();
    if options.get("trailingZeroDisplay").is_none() || number.nonzero_magnitude_end() < 0 {
        number.pad_end(last_shown.min(0));
    }
}

/// ICU4X shows its table of them only in what it formats.
fn currency_decimals(options: Options<'_>) -> Option<i16> {
    let formatter =
        CurrencyFormatter::try_new_code(Default::default(), code(options)?, Default::default());
    let zero = formatter.ok()?.format_fixed_decimal(&0.into()).to_string();
    Some(zero.matches('0').count() as i16 - 1)
}

fn currency(locale: &Locale, options: Options<'_>, amount: &Decimal) -> Option<String> {
    let (locale, code) = (locale.into(), code(options)?);
    let usage =
        options.get("currencySign").map_or(CurrencyUsage::Standard, |_| CurrencyUsage::Accounting);
    let formatter = match options.get("currencyDisplay") {
        Some("name") => {
            let decimals = amount.magnitude_range().start().unsigned_abs().try_into().ok()?;
            CurrencyFormatter::try_new_name_unstable(&Data { decimals }, locale, code)
        }
        Some("code") => CurrencyFormatter::try_new_code(locale, code, usage.into()),
        Some("narrowSymbol") => {
            CurrencyFormatter::try_new_symbol_narrow(locale, code, usage.into())
        }
        _ => CurrencyFormatter::try_new_symbol(locale, code, usage.into()),
    };
    Some(formatter.ok()?.format_fixed_decimal(amount).to_string())
}

fn code(options: Options<'_>) -> Option<CurrencyType> {
    CurrencyType::try_from(&Value::try_from_str(options.get("currency")?).ok()?).ok()
}
