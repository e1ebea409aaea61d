//! Random documents, whole and damaged, read beside `serde_json`.

use fastrand::Rng;
use hence_fetch::Response;
use hence_testing::test;
use serde_json::Value;

fn random_text(random: &mut Rng) -> String {
    let parts = ["\0", "s", "7", "\"", "\\", "u", "d83d", "é", "😀", "[", "\n", "9007199254740993"];
    (0..random.usize(..4)).filter_map(|_| random.choice(parts)).collect()
}

fn random_float(random: &mut Rng) -> f64 {
    let scale = 10_f64.powi(random.i32(-20..25));
    if random.bool() { random.f64() * scale } else { f64::from(random.i16(..)) / 8.0 }
}

fn random_value(random: &mut Rng, depth: u8) -> Value {
    let length = random.usize(..4);
    match random.u8(..if depth == 0 { 5 } else { 8 }) {
        0 => random.choice([true, false]).filter(|_| length > 0).into(),
        1 => (random.u64(..) >> random.u8(..20)).into(),
        2 => (random.i64(..) >> random.u8(..64)).into(),
        3 => random_float(random).into(),
        4 => random_text(random).into(),
        5 => (0..length).map(|_| random_value(random, depth - 1)).collect(),
        _ => (0..length).map(|_| (random_text(random), random_value(random, depth - 1))).collect(),
    }
}

#[test]
fn any_value_comes_back_exactly() {
    let mut random = Rng::with_seed(1);
    for _ in 0..2000 {
        let value = random_value(&mut random, 3);
        let text = if random.bool() { format!("{value}") } else { format!("{value:#}") };
        assert_eq!(Response::new(200, text.clone()).json(), Ok(value), "{text}");
    }
}

#[test]
fn damaged_text_is_refused_whenever_it_is_not_json() {
    let (mut random, mut refused) = (Rng::with_seed(2), 0);
    for _ in 0..4000 {
        let mut bytes = format!("[{}]", random_value(&mut random, 3)).into_bytes();
        let at = random.usize(1..bytes.len());
        match random.u8(..3) {
            0 => bytes.truncate(at),
            1 => drop(bytes.remove(at)),
            _ => bytes.insert(at, random.choice(*b"\"\\0-e.,:]} ").unwrap()),
        }
        let ours = Response::new(200, bytes.clone()).json::<Value>();
        if serde_json::from_slice::<Value>(&bytes).is_err() {
            assert!(ours.is_err(), "{}", String::from_utf8_lossy(&bytes));
            refused += 1;
        }
    }
    assert!(refused > 2000);
}

#[test]
fn a_repeated_key_has_its_last_value_among_many() {
    let mut random = Rng::with_seed(4);
    let field = |value| format!(r#""key-{}":{value}"#, random.u32(..100_000));
    let text = format!("{{{}}}", Vec::from_iter((0..200_000).map(field)).join(","));
    let expected: Value = serde_json::from_str(&text).unwrap();
    assert!(Response::new(200, text).json() == Ok(expected));
}

#[test]
fn any_spelling_of_a_number_is_what_serde_json_makes_of_it() {
    fn compare<T: serde::de::DeserializeOwned + std::fmt::Debug>(text: &str) {
        let (ours, theirs) =
            (Response::new(200, text).json::<T>(), serde_json::from_str::<T>(text));
        assert_eq!(format!("{:?}", ours.ok()), format!("{:?}", theirs.ok()), "{text}");
    }
    let wholes = ["0", "7", "9007199254740993", "9223372036854775808", "18446744073709551616"];
    let mut wholes = wholes.map(String::from).to_vec();
    wholes.extend([20, 40, 308, 309].map(|zeros| format!("1{}", "0".repeat(zeros))));
    for whole in wholes {
        for sign in ["", "-"] {
            for fraction in ["", ".0", ".5", ".10", ".00000000000000000001"] {
                for exponent in ["", "e0", "E+2", "e-324", "e308", "e-99999999999"] {
                    let text = [sign, &whole, fraction, exponent].concat();
                    compare::<Value>(&text);
                    compare::<f64>(&text);
                }
            }
        }
    }
}

#[test]
fn a_number_is_an_integer_exactly_when_its_text_is_whole() {
    let read = |text: &str| Response::new(200, text).json::<i128>().ok();
    let mut random = Rng::with_seed(3);
    for _ in 0..2000 {
        let (digits, places) = (random.i64(..) >> random.u8(..64), random.u32(1..20));
        let (sign, scale) = (if digits < 0 { "-" } else { "" }, 10_u64.pow(places));
        let (whole, fraction) = (digits.unsigned_abs() / scale, digits.unsigned_abs() % scale);
        let (width, power) = (places as usize, random.u32(..20));
        let exponent = if power == 0 { String::new() } else { format!("e{power}") };
        let text = format!("{sign}{whole}.{fraction:0width$}{exponent}");
        let (scaled, scale) = (i128::from(digits) * 10_i128.pow(power), i128::from(scale));
        assert_eq!(read(&text), (scaled % scale == 0).then(|| scaled / scale), "{text}");
    }
    let extremes = ["0e99999999999999999999", "1e99999999999999999999", "1e-400", "100E-2"];
    assert_eq!(extremes.map(read), [Some(0), None, None, Some(1)]);
}
