//! The JSON parser and printer, against `serde_json`.

use hence::relay::{JSON_DEPTH_LIMIT, Value};

use crate::support::json;

const SAMPLE: &str = r#" {"a": [1, -2.5e3, 0.125, true, null, {}], "é\n": "x\u00e9\ud83d\ude00\"\\\/\u0001", "b": []} "#;

#[test]
fn accepts_what_serde_json_accepts() {
    let mut random = fastrand::Rng::with_seed(9);
    let alphabet: Vec<char> = "{}[],:\"\\-+.01eEtn é\n".chars().collect();
    let mut accepted = 0;
    for _ in 0..20_000 {
        let mut text: Vec<char> = SAMPLE.chars().collect();
        let at = random.usize(..text.len());
        match random.u8(..3) {
            0 => drop(text.remove(at)),
            1 => text.insert(at, *random.choice(&alphabet).unwrap()),
            _ => text[at] = *random.choice(&alphabet).unwrap(),
        }
        let text = String::from_iter(text);
        let ours = Value::from_json(&text);
        match serde_json::from_str::<serde_json::Value>(&text) {
            Ok(theirs) => {
                accepted += 1;
                let printed = serde_json::from_str::<serde_json::Value>(&ours.unwrap().to_json());
                assert_eq!(
                    json(&printed.unwrap().to_string()),
                    json(&theirs.to_string()),
                    "{text}"
                );
            }
            // Half a surrogate pair is the one thing that only we accept.
            Err(_) if text.contains("9\\ud83d\\ude00") => assert!(ours.is_err(), "{text}"),
            Err(_) => {}
        }
    }
    assert!(accepted > 1000);
}

#[test]
fn reads_edge_cases() {
    assert_eq!(json("\u{feff}1.0"), Value::Int(1));
    assert_eq!(json("-9223372036854775808"), Value::Int(i64::MIN));
    assert_eq!(json("9223372036854775808"), Value::Float(2_f64.powi(63)));
    assert_eq!(json(r#""\ud83dx\ude00""#), "\u{fffd}x\u{fffd}".into());
    assert_eq!(json(r#"{"a": 1, "a": 2}"#).get("a"), Some(&Value::Int(2)));
    assert_eq!(json("[1e21, 1.5e-7, 0.000001]").to_json(), "[1e+21,1.5e-7,0.000001]");
    assert!(Value::from_json("1e999").is_err());
}

#[test]
fn a_string_ends_at_its_quote_wherever_that_falls() {
    for before in 0..20 {
        for special in ["", "\"", "\\", "\n", "\u{1f}", " ", "é", "\u{7f}", "\u{a2}", "#!"] {
            let text = ["x".repeat(before), special.into(), "y".repeat(before % 3)].concat();
            assert_eq!(json(&serde_json::to_string(&[&text; 2]).unwrap()).items()[1], text.into());
        }
        assert!(Value::from_json(&format!("\"{}\n and on\"", "x".repeat(before))).is_err());
    }
}

#[test]
fn a_key_is_not_taken_for_the_one_that_stood_there_before() {
    let text = r#"[{"ab":1},{"abc":2},{"a":3},{"a\":4,\"b":5},{"a":4,"b":5},{"a\\":6},{"a\"":7}]"#;
    assert_eq!(json(text).to_json(), text);
}

#[test]
fn refuses_deep_nesting() {
    let nested = |depth| Value::from_json(&("[".repeat(depth) + &"]".repeat(depth)));
    assert!(nested(JSON_DEPTH_LIMIT).is_ok());
    assert!(nested(JSON_DEPTH_LIMIT + 1).unwrap_err().to_string().contains("deeper than 100"));
    assert!(nested(1_000_000).is_err());
}
