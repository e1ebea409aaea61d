//! [`Timestamp`].

use std::time::{SystemTime, UNIX_EPOCH};

use hence_runtime::host::clock;

use crate::platform;

/// A moment, for `{when, date}` and `{when, time}`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Timestamp(i64);

impl Timestamp {
    /// By the clock of the browser or the system. In a browser, `SystemTime::now` panics.
    ///
    /// In a test it follows the test's clock, which stands still until it is moved.
    pub fn now() -> Self {
        Self(clock::date(platform::now()) as i64)
    }

    /// From milliseconds since 1970 began in UTC, as JavaScript's `Date.now()` gives.
    pub const fn from_millis(milliseconds: i64) -> Self {
        Self(milliseconds)
    }

    /// Milliseconds since 1970 began in UTC.
    pub const fn as_millis(self) -> i64 {
        self.0
    }
}

impl From<SystemTime> for Timestamp {
    fn from(time: SystemTime) -> Self {
        let (sign, distance) = match time.duration_since(UNIX_EPOCH) {
            Ok(after) => (1, after),
            Err(before) => (-1, before.duration()),
        };
        Self(sign * i64::try_from(distance.as_millis()).unwrap_or(i64::MAX))
    }
}
