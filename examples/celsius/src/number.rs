//! Reads a decimal number as people type or paste it.

use crate::problem::Problem;

/// A number, kept as its digits so that none is rounded away.
pub struct Number {
    pub is_negative: bool,
    /// From 0 to 9 each, and the first is not 0. Zero has none.
    pub digits: Vec<u8>,
    /// How many digits come before the point: 2 for 21.5, -1 for 0.05, 4 for 1e3.
    pub point: i64,
}

/// Replaces look-alikes with ASCII, in lower case, and drops invisible marks.
pub fn simplify(text: &str) -> String {
    let mut simple = String::new();
    for typed in text.chars() {
        let offset_from =
            |first: char, ascii: u8| (ascii + (typed as u32 - first as u32) as u8) as char;
        let plain = match typed {
            '\u{61c}' | '\u{200b}'..='\u{200f}' | '\u{202a}'..='\u{202e}' => continue,
            '\u{2060}'..='\u{2069}' | '\u{feff}' => continue,
            '\u{2010}'..='\u{2014}' | '−' | 'ー' => '-',
            '！'..='～' => offset_from('！', b'!'),
            '\u{660}'..='\u{669}' => offset_from('\u{660}', b'0'), // Arabic
            '\u{6f0}'..='\u{6f9}' => offset_from('\u{6f0}', b'0'), // Persian
            '\u{66b}' | '。' => '.',
            '\u{66c}' | '’' => '\'',
            'º' | '˚' => '°',
            '℃' => 'c',
            '℉' => 'f',
            _ if typed.is_whitespace() => ' ',
            _ => typed,
        };
        simple.push(plain.to_ascii_lowercase());
    }
    simple
}

/// Reads [simplified](simplify) text, such as `-3,5`, `1 200.5` or `1.5e7`.
pub fn parse(text: &str) -> Result<Number, Problem> {
    let (is_negative, text) = split_sign(text);
    let (text, exponent) = match text.split_once('e') {
        Some((text, exponent)) => (text, parse_exponent(exponent)?),
        None => (text, 0),
    };
    if !text.bytes().all(|byte| byte.is_ascii_digit() || b"., '".contains(&byte)) {
        return Err(Problem::NotANumber);
    }
    let (whole, fraction) = split_decimal_mark(text)?;
    if !is_well_grouped(whole) || !is_digits(fraction) {
        return Err(Problem::Separators);
    }
    let all = text.bytes().filter(u8::is_ascii_digit).map(|byte| byte - b'0');
    if all.clone().next().is_none() {
        return Err(Problem::NoDigits);
    }
    let digits: Vec<u8> = all.skip_while(|&digit| digit == 0).collect();
    let point = digits.len() as i64 - fraction.len() as i64 + exponent;
    Ok(Number { is_negative, point: if digits.is_empty() { 0 } else { point }, digits })
}

fn split_sign(text: &str) -> (bool, &str) {
    let unsigned = text.strip_prefix(['-', '+']).unwrap_or(text);
    (text.starts_with('-'), unsigned.trim_ascii_start())
}

fn parse_exponent(text: &str) -> Result<i64, Problem> {
    let (is_negative, digits) = split_sign(text);
    if digits.is_empty() || !is_digits(digits) {
        return Err(Problem::NotANumber);
    }
    let add_digit =
        |size: u32, byte: u8| size.saturating_mul(10).saturating_add((byte - b'0').into());
    let size = i64::from(digits.bytes().fold(0, add_digit));
    Ok(if is_negative { -size } else { size })
}

/// The decimal mark is the last dot or comma, unless that one is repeated, as in `1,000,000`.
///
/// A lone dot is always a decimal mark, because that is how the page writes its own numbers.
fn split_decimal_mark(text: &str) -> Result<(&str, &str), Problem> {
    let Some((whole, fraction)) = text.rsplit_once(['.', ',']) else { return Ok((text, "")) };
    let mark = text.as_bytes()[whole.len()];
    if whole.bytes().any(|byte| byte == mark) {
        return Ok((text, ""));
    }
    if mark == b',' && is_first_group(whole) && fraction.len() == 3 && is_digits(fraction) {
        return Err(Problem::Ambiguous(whole.into(), fraction.into()));
    }
    Ok((whole, fraction))
}

/// Plain digits, or groups with one kind of separator: `1 234 567`, or `12,34,567` as in India.
fn is_well_grouped(whole: &str) -> bool {
    let Some(separator) = whole.chars().find(|sign| !sign.is_ascii_digit()) else { return true };
    let mut groups = whole.split(separator);
    groups.next().is_some_and(is_first_group)
        && groups.next_back().is_some_and(|last| last.len() == 3 && is_digits(last))
        && groups.all(|group| matches!(group.len(), 2 | 3) && is_digits(group))
}

fn is_first_group(group: &str) -> bool {
    matches!(group.len(), 1..=3) && is_digits(group) && !group.starts_with('0')
}

fn is_digits(text: &str) -> bool {
    text.bytes().all(|byte| byte.is_ascii_digit())
}
