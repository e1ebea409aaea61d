//! Money is a whole number of cents, so sums are exact.

/// An amount of money.
pub type Cents = u32;

/// `1505` is `"15.05"`.
pub fn money(cents: Cents) -> String {
    format!("{}.{:02}", cents / 100, cents % 100)
}

#[cfg(test)]
#[test]
fn has_two_decimals() {
    assert_eq!([0, 5, 50, 1505, 800_000].map(money), ["0.00", "0.05", "0.50", "15.05", "8000.00"]);
}
