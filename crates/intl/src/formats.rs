//! Numbers, money, dates, relative times and lists outside a message.

use hence_intl_syntax::style;

use crate::render::digits;
use crate::service::Service;
use crate::{Intl, Number, Timestamp};

/// How much of a date or time to spell out, as in `{when, date, long}`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum DateTimeStyle {
    /// `3/5/24`, `2:07 PM`.
    Short,
    /// `Mar 5, 2024`, `2:07:09 PM`.
    Medium,
    /// `March 5, 2024`, `2:07:09 PM UTC`.
    Long,
    /// `Tuesday, March 5, 2024`; a time is as for `Long`.
    Full,
}

/// What a [relative time](Intl::relative_time) counts.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
#[allow(missing_docs)]
pub enum TimeUnit {
    Second,
    Minute,
    Hour,
    Day,
    Week,
    Month,
    Year,
}

/// What joins a [list](Intl::list).
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum ListKind {
    /// `A, B, and C`.
    And,
    /// `A, B, or C`.
    Or,
}

/// What the platform cannot format, such as a year past 275760, is shown as plain digits.
impl Intl {
    /// `1,234.5`. For another style use a message, where the compiler checks it.
    pub fn number(&self, number: impl Number) -> String {
        let number = number.numeric();
        self.show(Service::Number, "", number.value, &number.exact)
    }

    /// `€1,234.50`, for an ISO 4217 code such as `"EUR"`. Any other `code` follows the number.
    pub fn currency(&self, amount: impl Number, code: &str) -> String {
        let (amount, mut options) = (amount.numeric(), String::new());
        let is_code = style::currency(code, &mut options).is_some();
        let text = self.show(Service::Number, &options, amount.value, &amount.exact);
        if is_code { text } else { style::joined(&style::joined(&text, " "), code) }
    }

    /// The day of `when`, in the provider's time zone.
    pub fn date(&self, when: impl Into<Timestamp>, style: DateTimeStyle) -> String {
        self.moment(when.into(), style, false)
    }

    /// The time of day of `when`, in the provider's time zone.
    pub fn time(&self, when: impl Into<Timestamp>, style: DateTimeStyle) -> String {
        self.moment(when.into(), style, true)
    }

    /// `in 3 days`, `2 hours ago`, or a word such as `yesterday` where the language has one.
    pub fn relative_time(&self, amount: impl Number, unit: TimeUnit) -> String {
        let unit = ["second", "minute", "hour", "day", "week", "month", "year"][unit as usize];
        let amount = amount.numeric().value;
        self.ask(Service::RelativeTime, self.locale(), "numeric=auto ", amount, unit)
            .unwrap_or_else(|| digits(amount, ""))
    }

    /// `Ada, Grace, and Edsger`.
    pub fn list(&self, items: impl IntoIterator<Item: AsRef<str>>, kind: ListKind) -> String {
        let mut text = String::new();
        for item in items {
            let without_nul =
                |letter| if letter == '\0' { char::REPLACEMENT_CHARACTER } else { letter };
            text.extend(item.as_ref().chars().map(without_nul).chain(['\0']));
        }
        text.pop();
        let options = if kind == ListKind::Or { "type=disjunction " } else { "" };
        self.ask(Service::List, self.locale(), options, 0.0, &text).unwrap_or_default()
    }

    fn moment(&self, when: Timestamp, style: DateTimeStyle, is_time: bool) -> String {
        let options = style::date(["short", "medium", "long", "full"][style as usize], is_time);
        self.show(Service::Date, &options.unwrap_or_default(), when.as_millis() as f64, "")
    }

    fn show(&self, service: Service, options: &str, number: f64, exact: &str) -> String {
        self.ask(service, self.locale(), options, number, exact)
            .unwrap_or_else(|| digits(number, exact))
    }
}
