//! `Intl.DateTimeFormat`. ICU4X takes a set of fields and one length, not a width for each field, so
//! this picks the nearest.

use icu_datetime::fieldsets::builder::{DateFields, FieldSetBuilder, ZoneStyle};
use icu_datetime::options::{Alignment, Length, TimePrecision, YearStyle};
use icu_datetime::preferences::HourCycle;
use icu_datetime::unchecked::DateTimeInputUnchecked;
use icu_datetime::{DateTimeFormatter, DateTimeFormatterPreferences};
use icu_locale::Locale;
use icu_time::zone::{UtcOffset, ZoneNameTimestamp};
use icu_time::{TimeZone, ZonedDateTime};
use writeable::TryWriteable;

use super::Options;

pub(super) fn format(locale: &Locale, options: Options<'_>, milliseconds: i64) -> Option<String> {
    let zone = jiff::tz::TimeZone::get(options.get("timeZone").unwrap_or("UTC")).ok()?;
    let offset = zone.to_offset(jiff::Timestamp::from_millisecond(milliseconds).ok()?);
    let offset = UtcOffset::try_from_seconds(offset.seconds()).ok()?;
    let local = ZonedDateTime::from_epoch_milliseconds_and_utc_offset(milliseconds, offset);
    let zone = TimeZone::from_iana_id(zone.iana_name().unwrap_or("UTC"))
        .with_offset(Some(offset))
        .with_zone_name_timestamp(ZoneNameTimestamp::from_epoch_seconds(milliseconds / 1000));

    let mut preferences = DateTimeFormatterPreferences::from(locale);
    match (options.get("hour12"), options.get("hourCycle")) {
        (Some(_), _) | (_, Some("h12")) => preferences.hour_cycle = Some(HourCycle::H12),
        (_, Some("h11")) => preferences.hour_cycle = Some(HourCycle::H11),
        (_, Some(_)) => preferences.hour_cycle = Some(HourCycle::H23),
        _ => {}
    }
    let formatter =
        DateTimeFormatter::try_new(preferences, fields(options).build_composite().ok()?);
    let formatter = formatter.ok()?;
    // `format` asserts that all its data was loaded, which fails for a month and year in `pt`. This
    // way ICU4X writes ASCII digits instead.
    let mut moment = DateTimeInputUnchecked::default();
    moment.set_date_fields_unchecked(local.date.to_calendar(formatter.calendar()));
    moment.set_time_fields(local.time);
    moment.set_time_zone_info_at_time_fields(zone);
    let mut text = String::new();
    _ = formatter.format_unchecked(moment).try_write_to(&mut text).ok()?;
    // Browsers print a plain space where the locale data has a narrow one.
    Some(text.replace('\u{202F}', " "))
}

fn fields(options: Options<'_>) -> FieldSetBuilder {
    let has = |name| options.get(name).is_some();
    let mut fields = FieldSetBuilder::new();
    fields.time_precision = match (has("hour"), has("minute"), has("second")) {
        (_, _, true) => Some(TimePrecision::Second),
        (_, true, _) => Some(TimePrecision::Minute),
        (true, ..) => Some(TimePrecision::Hour),
        _ => None,
    };
    fields.zone_style = options.get("timeZoneName").map(|width| match width {
        "long" => ZoneStyle::SpecificLong,
        _ => ZoneStyle::SpecificShort,
    });
    let has_time = fields.time_precision.is_some();
    let has_date = has("year") || has("month") || has("day") || has("weekday");
    // A month or a year alone cannot stand beside a time or a zone.
    let needs_day =
        (has("year") || has("month")) && (has_time || has("timeZoneName") || has("weekday"));
    let has_year = has("year") || !(has_date || has_time);
    let has_day = has("day") || needs_day || !(has_date || has_time);
    fields.date_fields = match (has_year, has("month"), has_day, has("weekday")) {
        (true, _, true, true) => Some(DateFields::YMDE),
        (true, _, true, false) => Some(DateFields::YMD),
        (true, true, false, _) => Some(DateFields::YM),
        (true, false, false, _) => Some(DateFields::Y),
        (false, true, true, true) => Some(DateFields::MDE),
        (false, true, true, false) => Some(DateFields::MD),
        (false, true, false, _) => Some(DateFields::M),
        (false, false, true, true) => Some(DateFields::DE),
        (false, false, true, false) => Some(DateFields::D),
        (false, false, false, true) => Some(DateFields::E),
        (false, false, false, false) => None,
    };
    fields.length = Some(match options.get("month").or(options.get("weekday")) {
        Some("long") => Length::Long,
        Some("short" | "narrow") => Length::Medium,
        _ => Length::Short,
    });
    fields.year_style = has_year.then(|| match options.get("year") {
        _ if has("era") => YearStyle::WithEra,
        Some("2-digit") => YearStyle::Auto,
        _ => YearStyle::Full,
    });
    let is_padded = ["month", "day", "hour"].iter().any(|it| options.get(it) == Some("2-digit"));
    fields.alignment = is_padded.then_some(Alignment::Column);
    fields
}
