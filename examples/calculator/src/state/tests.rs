use super::*;
use crate::keys::action_for;

/// The state after these keys.
fn after(keys: &str) -> State {
    let mut state = State::default();
    for key in keys.chars() {
        let action = action_for(&key.to_string()).expect("a key of the calculator");
        let _ = reduce(&mut state, action);
    }
    state
}

#[track_caller]
fn displays(cases: &[(&str, &str)]) {
    for (keys, display) in cases {
        assert_eq!(after(keys).display(), *display, "after {keys}");
    }
}

#[test]
fn precedence_then_left_to_right() {
    displays(&[("3+5*6-2/4=", "32.5"), ("8-3-2=", "3"), ("8/4/2=", "1"), ("8/4*2=", "4")]);
    assert_eq!(after("3+5*6-2/4=").formula(), "3 + 5 × 6 − 2 ÷ 4 =");
}

#[test]
fn entries_have_one_dot_and_no_leading_zeros() {
    displays(&[
        ("", "0"),
        ("000", "0"),
        ("007", "7"),
        ("100", "100"),
        ("1+00", "0"),
        ("12+", "12"),
    ]);
    displays(&[
        (".", "0."),
        ("00.00", "0.00"),
        ("5..0", "5.0"),
        ("5.5.5", "5.55"),
        ("1,5+.5=", "2"),
    ]);
    assert_eq!(after("5.+2.=").formula(), "5 + 2 =");
}

#[test]
fn only_the_last_operator_counts() {
    displays(&[("5*-+5=", "10"), ("5*-5=", "0"), ("5+*5=", "25"), ("5*=", "5")]);
    assert_eq!(after("5*-+").formula(), "5 +");
}

#[test]
fn an_operator_first_follows_zero() {
    displays(&[("-5*2=", "-10"), ("*5=", "0"), ("-=", "0"), ("-0=", "0")]);
    assert_eq!(after("-5").formula(), "0 − 5");
}

#[test]
fn after_equals() {
    displays(&[
        ("5-2=/2=", "1.5"),
        ("2-5=*2=", "-6"),
        ("2-5=-1=", "-4"),
        ("5+5=7", "7"),
        ("5+5=.", "0."),
    ]);
    assert_eq!(after("2-5=*").formula(), "-3 ×");
    assert_eq!(after("5+5=7").formula(), "7");
    assert_eq!(after("=").formula(), "");
    assert!(!reduce(&mut after("5+5="), Action::Equals).renders());
    displays(&[("5+5===", "10"), ("5+5==+1=", "11")]);
}

#[test]
fn results_have_no_float_noise() {
    displays(&[
        (".1+.2=", "0.3"),
        (".1+.2-.3=", "0"),
        ("1.1*1.1=", "1.21"),
        ("1.0000001-1=", "0.0000001"),
    ]);
    displays(&[
        ("1/3*3-1=", "0"),
        ("1/3=*3=", "1"),
        ("1/3+1/6-.5=", "0"),
        ("2/3=", "0.666666666667"),
    ]);
    displays(&[("999999999999+.0001-999999999999=", "0.0001"), ("-2/3=", "-0.666666666667")]);
}

#[test]
fn long_results_get_an_exponent() {
    displays(&[("999999999998+1=", "999999999999"), ("999999999999+1=", "1e12")]);
    displays(&[("999999999999+.5=", "1e12"), ("-123456789012*1000=", "-1.23456789012e14")]);
    displays(&[("1/3000=", "0.000333333333333"), ("1/30000=", "3.33333333333e-5")]);
    displays(&[(".00000000001=", "0.00000000001"), (".00000000001/10=", "1e-12")]);
}

#[test]
fn a_full_entry_says_so() {
    let full = after("1234567890123456");
    assert_eq!(full.display(), "123456789012");
    assert_eq!(full.notice().as_deref(), Some("At most 12 digits"));
    for keys in ["123456789012", "1234567890123+", "1234567890123⌫", "1234567890123="] {
        assert_eq!(after(keys).notice(), None, "after {keys}");
    }
}

#[test]
fn the_range_has_exact_ends() {
    let (up, down) = ("*1000000000".repeat(11), "/1000000000".repeat(11));
    displays(&[(&format!("9.9{up}="), "9.9e99"), (&format!("10{up}="), "Result is too large")]);
    displays(&[(&format!("1{down}="), "1e-99"), (&format!(".9{down}="), "Result is too small")]);
    displays(&[(&format!("7{up}{up}{down}{down}="), "7"), (&format!("1{up}+1{down}="), "1e99")]);
}

#[test]
fn the_next_key_recovers_from_dividing_by_zero() {
    let message = "Cannot divide by zero";
    displays(&[("1/0=", message), ("0/0=", message), ("2+1/0.0*3=", message)]);
    displays(&[
        ("1/0=7", "7"),
        ("1/0=+2=", "2"),
        ("1/0==", "0"),
        ("1/0=.", "0."),
        ("1/0=⌫⌫4=", "0.25"),
    ]);
}

#[test]
fn backspace_takes_back_one_key() {
    displays(&[("123⌫", "12"), ("1⌫⌫⌫", "0"), ("12+⌫3", "123"), ("1.⌫5", "15"), ("2*3=⌫0=", "60")]);
    displays(&[("2*3=+⌫", "6"), ("2*3=+⌫7", "7")]);
}

#[test]
fn random_formulas_agree_with_f64() {
    let mut seed = 1_u64;
    let mut below = |limit: u64| {
        seed = seed.wrapping_mul(6_364_136_223_846_793_005).wrapping_add(1);
        (seed >> 33) % limit
    };
    for _ in 0..2000 {
        // No subtraction: where digits cancel, it is `f64` that goes wrong.
        let (mut keys, mut sum, mut product) = (String::from("1"), 0.0, 1.0);
        for _ in 0..below(12) {
            let entry = format!("{}.{}", below(100_000), 1 + below(99_999));
            let operand: f64 = entry.parse().unwrap();
            let operator = ["+", "*", "/"][below(3) as usize];
            (sum, product) = match operator {
                "+" => (sum + product, operand),
                "*" => (sum, product * operand),
                _ => (sum, product / operand),
            };
            keys = keys + operator + &entry;
        }
        let shown: f64 = after(&format!("{keys}=")).display().parse().unwrap();
        assert!((shown / (sum + product) - 1.0).abs() < 6e-12, "{keys} gave {shown}");
    }
}
