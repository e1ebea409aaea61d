//! Turns styles and skeletons into the options of ECMA-402's `Intl`.
//!
//! Options are one string of `name=value` pairs with a space after each, so that they cross to
//! JavaScript in one piece and are the key of its cache. A later pair overrides an earlier one.

/// Stems that take no option: the spellings, a colon, and what they mean.
const STEMS: &str = "\
percent % %x100:style=percent
group-off ,_:useGrouping=false
precision-integer:minimumFractionDigits=0 maximumFractionDigits=0
compact-short K:notation=compact compactDisplay=short
compact-long KK:notation=compact compactDisplay=long
scientific E0:notation=scientific
engineering EE0:notation=engineering
notation-simple:notation=standard
unit-width-narrow:currencyDisplay=narrowSymbol unitDisplay=narrow
unit-width-short:currencyDisplay=symbol unitDisplay=short
unit-width-full-name:currencyDisplay=name unitDisplay=long
unit-width-iso-code:currencyDisplay=code
rounding-mode-floor:roundingMode=floor
rounding-mode-ceiling:roundingMode=ceil
rounding-mode-down:roundingMode=trunc
rounding-mode-up:roundingMode=expand
rounding-mode-half-even:roundingMode=halfEven
rounding-mode-half-down:roundingMode=halfTrunc
rounding-mode-half-up:roundingMode=halfExpand
sign-auto:signDisplay=auto
sign-always +!:signDisplay=always
sign-except-zero +?:signDisplay=exceptZero
sign-never +_:signDisplay=never
sign-accounting ():currencySign=accounting
sign-accounting-always ()!:signDisplay=always currencySign=accounting
sign-accounting-except-zero ()?:signDisplay=exceptZero currencySign=accounting";

/// Runs of one letter, written likewise.
const FIELDS: &str = "\
G GG GGG:era=short
GGGG:era=long
GGGGG:era=narrow
y yyy yyyy:year=numeric
yy:year=2-digit
M L:month=numeric
MM LL:month=2-digit
MMM LLL:month=short
MMMM LLLL:month=long
MMMMM LLLLL:month=narrow
d:day=numeric
dd:day=2-digit
E EE EEE EEEEEE:weekday=short
EEEE eeee cccc:weekday=long
EEEEE eeeee ccccc:weekday=narrow
a:hour12=true
j:hour=numeric
jj:hour=2-digit
h:hour=numeric hourCycle=h12
hh:hour=2-digit hourCycle=h12
H J:hour=numeric hourCycle=h23
HH JJ:hour=2-digit hourCycle=h23
K:hour=numeric hourCycle=h11
KK:hour=2-digit hourCycle=h11
k:hour=numeric hourCycle=h24
kk:hour=2-digit hourCycle=h24
m:minute=numeric
mm:minute=2-digit
s:second=numeric
ss:second=2-digit
z zz zzz:timeZoneName=short
zzzz:timeZoneName=long";

/// The most digits that every browser's `Intl` can be asked for.
const DIGIT_LIMIT: usize = 20;

/// The options of `{n, number, style}` and what to multiply by, or `None` for an unknown style.
pub fn number(style: &str) -> Option<(String, f64)> {
    let skeleton = match style {
        "" | "percent" => style,
        "integer" => ".",
        _ => style.strip_prefix("::").filter(|it| !it.is_empty())?,
    };
    let (mut options, mut scale) = (String::new(), 1.0);
    for token in skeleton.split_ascii_whitespace() {
        if let ("scale", factor) = cut(token, b'/') {
            scale = decimal(factor)?;
            add(&mut options, "scale=", factor);
        } else {
            look_up(STEMS, token, &mut options).or_else(|| open_stem(token, &mut options))?;
        }
    }
    if has_word(&options, "style=percent") {
        // `Intl` multiplies by 100 itself, and `percent scale/100` is ICU's way to ask for that.
        scale = if scale == 100.0 { 1.0 } else { scale };
        if has_word(&options, "unitDisplay=long") {
            add(&mut options, "style=unit unit=", "percent scale=100");
            scale *= 100.0;
        }
    }
    Some((options, scale))
}

/// A stem that has a name or a count in it.
fn open_stem(token: &str, options: &mut String) -> Option<()> {
    let (stem, option) = cut(token, b'/');
    match stem {
        "currency" => return currency(option, options),
        "unit" | "measure-unit" => {
            let unit = if stem == "unit" { option } else { cut(option, b'-').1 };
            let is_name = unit.bytes().all(|byte| byte.is_ascii_lowercase() || byte == b'-');
            return (is_name && !unit.is_empty()).then(|| add(options, "style=unit unit=", unit));
        }
        "integer-width" => return open_stem(option.strip_prefix("*")?, options),
        _ => {}
    }
    let (pattern, digit, [minimum, maximum]) = match stem.as_bytes() {
        [b'.', pattern @ ..] => {
            (pattern, b'0', ["minimumFractionDigits=", "maximumFractionDigits="])
        }
        pattern @ [b'@', ..] => {
            (pattern, b'@', ["minimumSignificantDigits=", "maximumSignificantDigits="])
        }
        pattern @ [b'0', .., b'0'] | pattern @ [b'0'] => {
            (pattern, b'0', ["minimumIntegerDigits=", ""])
        }
        _ => return None,
    };
    let required = pattern.iter().take_while(|&&byte| byte == digit).count();
    let optional = pattern.get(required..)?;
    let is_open = matches!(optional, b"*" | b"+");
    if pattern.len() > DIGIT_LIMIT || !(is_open || optional.iter().all(|&byte| byte == b'#')) {
        return None;
    }
    add_count(options, minimum, required);
    if !maximum.is_empty() {
        add_count(options, maximum, if is_open { DIGIT_LIMIT } else { pattern.len() });
    }
    match option {
        "" => {}
        "w" => add(options, "trailingZeroDisplay=", "stripIfInteger"),
        _ => return None,
    }
    Some(())
}

/// Adds the options for an amount of money, unless `code` is not three letters.
pub fn currency(code: &str, options: &mut String) -> Option<()> {
    let is_code = code.len() == 3 && code.bytes().all(|byte| byte.is_ascii_alphabetic());
    is_code.then(|| add(options, "style=currency currency=", code))
}

/// The options of `{d, date, style}` or `{d, time, style}`, or `None` for an unknown style.
pub fn date(style: &str, is_time: bool) -> Option<String> {
    let skeleton = match (style, is_time) {
        ("", false) => "yMd",
        ("short", false) => "yyMd",
        ("medium", false) => "yMMMd",
        ("long", false) => "yMMMMd",
        ("full", false) => "yMMMMEEEEd",
        ("short", true) => "jm",
        ("" | "medium", true) => "jms",
        ("long" | "full", true) => "jmsz",
        _ => style.strip_prefix("::")?,
    };
    let mut options = String::new();
    let mut rest = skeleton;
    while let Some(letter) = rest.bytes().next() {
        let run;
        (run, rest) = rest.split_at_checked(rest.bytes().take_while(|&it| it == letter).count())?;
        // The locale decides the punctuation, so a skeleton's own means nothing.
        if letter.is_ascii_alphabetic() {
            look_up(FIELDS, run, &mut options)?;
        }
    }
    Some(options).filter(|it| !it.is_empty())
}

/// Reads `-12.5`. The result is the nearest `f64` for up to 15 digits, and `None` for more.
pub(crate) fn decimal(text: &str) -> Option<f64> {
    let (sign, digits) = text.strip_prefix("-").map_or((1.0, text), |digits| (-1.0, digits));
    let (whole, fraction) = cut(digits, b'.');
    let (mut number, mut divisor) = (0.0, 1.0);
    for (index, byte) in whole.bytes().chain(fraction.bytes()).enumerate() {
        number = number * 10.0 + f64::from(char::from(byte).to_digit(10)?);
        divisor *= if index < whole.len() { 1.0 } else { 10.0 };
    }
    (1..=15).contains(&(whole.len() + fraction.len())).then_some(sign * number / divisor)
}

fn look_up(mut table: &str, spelling: &str, options: &mut String) -> Option<()> {
    while !table.is_empty() {
        let (row, rest) = cut(table, b'\n');
        let (spellings, meaning) = cut(row, b':');
        if has_word(spellings, spelling) {
            add(options, meaning, "");
            return Some(());
        }
        table = rest;
    }
    None
}

/// Whether `wanted` is one of `words`, which have a space between them.
pub fn has_word(mut words: &str, wanted: &str) -> bool {
    while !words.is_empty() {
        let word;
        (word, words) = cut(words, b' ');
        if word == wanted {
            return true;
        }
    }
    false
}

/// The text before and after the first `separator`, or all of it and nothing. It is a kilobyte
/// smaller than `str::split_once`.
#[inline(never)]
pub fn cut(text: &str, separator: u8) -> (&str, &str) {
    let end = text.bytes().position(|byte| byte == separator).unwrap_or(text.len());
    (text.get(..end).unwrap_or(""), text.get(end + 1..).unwrap_or(""))
}

/// Two texts as one. It is smaller than `concat`.
#[inline(never)]
pub fn joined(start: &str, end: &str) -> String {
    let mut text = String::from(start);
    text.push_str(end);
    text
}

#[inline(never)]
fn add(options: &mut String, start: &str, end: &str) {
    for piece in [start, end, " "] {
        options.push_str(piece);
    }
}

fn add_count(options: &mut String, name: &str, count: usize) {
    add(
        options,
        name,
        "000102030405060708091011121314151617181920".get(count * 2..count * 2 + 2).unwrap_or(""),
    );
}
