//! Reads the text of a JSON number, which may say more than a double can.

/// A double keeps every decimal of up to this many digits apart from all others.
const EXACT_DIGITS: usize = 15;

/// `u128::MAX` has this many digits.
const INTEGER_DIGITS: usize = 39;

struct Parts<'a> {
    whole: &'a [u8],
    fraction: &'a [u8],
    exponent: Option<i64>,
}

/// Whether `text` is like `1.5`: short, with no exponent, and plainly not whole.
pub fn is_plain_fraction(text: &str) -> bool {
    let (mut digits, mut has_point) = (0, false);
    for byte in text.bytes() {
        match byte {
            b'-' => {}
            b'.' => has_point = true,
            b'0'..=b'9' => digits += 1,
            _ => return false,
        }
    }
    has_point && digits <= EXACT_DIGITS && text.as_bytes().last() != Some(&b'0')
}

pub fn is_valid(text: &str) -> bool {
    parts(text.as_bytes()).is_some()
}

/// The same number as plain digits, if it is exactly an integer that some type may hold.
pub fn as_integer(text: &str) -> Option<String> {
    let Parts { whole, fraction, exponent } = parts(text.as_bytes())?;
    let mut digits = whole.iter().chain(fraction).copied();
    let mut integer = String::from(if text.starts_with('-') { "-" } else { "" });
    let mut length = 0;
    for _ in 0..whole.len() as i64 + exponent.unwrap_or(0) {
        match digits.next() {
            None if length == 0 => break,
            Some(b'0') if length == 0 => {}
            _ if length == INTEGER_DIGITS => return None,
            digit => {
                integer.push(digit.unwrap_or(b'0').into());
                length += 1;
            }
        }
    }
    digits.all(|digit| digit == b'0').then(|| if length == 0 { "0".into() } else { integer })
}

fn parts(text: &[u8]) -> Option<Parts<'_>> {
    let (whole, mut rest) = digits(text.strip_prefix(b"-").unwrap_or(text))?;
    let (mut fraction, mut exponent) = (&[][..], None);
    if let [b'.', after @ ..] = rest {
        (fraction, rest) = digits(after)?;
    }
    if let [b'e' | b'E', after @ ..] = rest {
        let (power, end) =
            digits(if let [b'+' | b'-', unsigned @ ..] = after { unsigned } else { after })?;
        // No body has so many digits that the cap could matter.
        let add = |sum: i64, digit: &u8| (sum * 10 + i64::from(digit - b'0')).min(1 << 50);
        let power = power.iter().fold(0, add);
        (exponent, rest) = (Some(if after.starts_with(b"-") { -power } else { power }), end);
    }
    let is_valid = rest.is_empty() && !matches!(whole, [b'0', _, ..]);
    is_valid.then_some(Parts { whole, fraction, exponent })
}

/// The one or more digits that `text` starts with, and the rest.
fn digits(text: &[u8]) -> Option<(&[u8], &[u8])> {
    let count = text.iter().take_while(|byte| byte.is_ascii_digit()).count();
    text.split_at_checked(count).filter(|_| count > 0)
}
