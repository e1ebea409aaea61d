use crate::catalogue::{self, SIZE_LIMIT};
use crate::message::{self, Fault};

fn read(bytes: &[u8]) -> Result<Vec<(String, String)>, (usize, &'static str)> {
    let mut entries = Vec::new();
    catalogue::decode(bytes)
        .and_then(|text| catalogue::read(&text, &mut |it| entries.push((it.id, it.text))))
        .map_err(|error| (error.line, error.cause))?;
    Ok(entries)
}

const SHAPES: [&str; 4] = [
    "{\n\"a\": \"Zażółć \\\"\\ud83d\\ude00\\\"\",\n\"b\": null\n}\n",
    r#"{"a": {"defaultMessage": "Zażółć \"😀\"", "description": {"n": [0, -1.5E+3, true]}}, "b": ""}"#,
    r#"{"a": {"message": "Zażółć \"😀\"", "defaultMessage": "x"}, "b": {"message": ""}}"#,
    r#"[{"id": "a", "defaultMessage": "Zażółć \"😀\""}, {"message": "", "defaultMessage": "x", "id": "b"}]"#,
];

#[test]
fn every_shape_reads_the_same_however_it_was_saved() {
    let expected = vec![("a".into(), "Zażółć \"😀\"".into()), ("b".into(), String::new())];
    for shape in SHAPES {
        for text in [shape.into(), shape.replace('\n', "\r\n"), format!("\u{FEFF}{shape}")] {
            let little = text.encode_utf16().flat_map(u16::to_le_bytes).collect();
            let big = text.encode_utf16().flat_map(u16::to_be_bytes).collect();
            for bytes in [text.clone().into_bytes(), little, big] {
                assert_eq!(read(&bytes).as_ref(), Ok(&expected), "{bytes:?}");
            }
        }
    }
}

#[test]
fn half_a_surrogate_pair_is_replaced_as_in_a_browser() {
    assert_eq!(read(br#"{"a": "\ud83d\u0041\ude00"}"#).unwrap()[0].1, "\u{FFFD}A\u{FFFD}");
}

#[test]
fn a_bad_file_is_refused_with_its_line_and_cause() {
    let deep = format!(r#"{{"a": {{"x": {}"#, "[".repeat(100_000));
    let cases: [(&[u8], usize, &str); 22] = [
        (b" ", 1, "empty"),
        (b"{\r\n\"a\": \"gr\xFC\xDF\"}", 2, "not UTF-8"),
        (b"\xFF\xFE\0\0{\0\0\0", 1, "UTF-32"),
        (b"\xFF\xFE{\0}", 1, "UTF-16 is damaged"),
        (b"{\r\"a\": \"b\",\r}", 3, "no comma after"),
        (b"{\n// note\n}", 2, "no comments"),
        (b"```json\n{}\n```", 1, "Markdown"),
        (b"<!doctype html>", 1, "HTML"),
        (b"{\"a\": \"say \"hi\"\"}", 1, "a quote inside"),
        (b"{\"a\": \"one\ntwo\"}", 1, "line break"),
        (b"{\"a\": \"one\ttwo\"}", 1, "a tab inside"),
        (b"{\"a\": \"one\x0Btwo\"}", 1, "control character"),
        (b"\x0C{}", 1, "expected a JSON object"),
        (br#"{"a": {"message": "b", "version": 1.2.3}}"#, 1, "a finite number"),
        (br#"{"a": {"message": "b", "line": 007}}"#, 1, "a finite number"),
        (b"{\"a\": \"C:\\x\"}", 1, "backslash"),
        (b"{\"a\": \"b\"", 1, "ends too early"),
        (b"{\n\"a\": {\n\"b\": \"c\"}}", 2, "groups cannot nest"),
        (b"[\"a\"]", 1, "no id"),
        (b"{}{}", 1, "more after"),
        (deep.as_bytes(), 1, "limit of 32"),
        (&vec![b' '; SIZE_LIMIT + 1], 1, "limit of 16 MiB"),
    ];
    for (bytes, line, cause) in cases {
        let error = read(bytes).unwrap_err();
        assert!(error.0 == line && error.1.contains(cause), "{cause}: {error:?}");
    }
}

#[test]
fn a_bad_message_is_refused_where_it_goes_wrong() {
    for (text, fault, rest) in [
        ("a {", Fault::Name, ""),
        ("{a b}", Fault::Unclosed, "b}"),
        ("{a, plurl, other {}}", Fault::Type, "plurl, other {}}"),
        ("{a, plural other {}}", Fault::Comma, "other {}}"),
        ("{a, plural, one {}}", Fault::NoOther, "}"),
        ("{a, plural, eins {} other {}}", Fault::Category, "eins {} other {}}"),
        ("{a, plural, =x {}}", Fault::Integer, "x {}}"),
        ("{a, select, x {} x {}}", Fault::Repeated, "x {}}"),
        ("{a, select, other}", Fault::Branch, "}"),
        ("{a, number, currency}", Fault::NumberStyle, "currency}"),
        ("{a, number, ::.0#0}", Fault::NumberStyle, "::.0#0}"),
        ("{a, date, ::QQ}", Fault::DateStyle, "::QQ}"),
        ("<a href>", Fault::Tag, "href>"),
        ("<a><b></a></b>", Fault::UnclosedTag, "</a></b>"),
        ("x</a>", Fault::UnopenedTag, "</a>"),
    ] {
        let error = message::parse(text).unwrap_err();
        assert_eq!((error.fault, &text[error.offset..]), (fault, rest), "{text}");
    }
}

#[test]
fn messages_are_read_up_to_the_limits() {
    let fault = |text: String| message::parse(&text).err().map(|error| error.fault);
    let nested = |depth| "<b>".repeat(depth) + &"</b>".repeat(depth);
    assert_eq!(fault(nested(32)), None);
    assert_eq!(fault(nested(33)), Some(Fault::TooDeep));
    assert_eq!(fault("x".repeat(message::LENGTH_LIMIT)), None);
    assert_eq!(fault("x".repeat(message::LENGTH_LIMIT + 1)), Some(Fault::TooLong));
}

#[test]
fn damage_anywhere_gives_an_answer_that_points_into_the_text() {
    let text =
        "é{n, plural, offset:1 =0 {'{'<b>ż#</b>} other {{d, date, ::yMd}{n, number, ::.0#}}}";
    for (at, letter) in text.char_indices() {
        for damage in ["", "{", "}", "'", "<", "é", "\u{200F}", ","] {
            let damaged = [&text[..at], damage, &text[at + letter.len_utf8()..]].concat();
            if let Err(error) = message::parse(&damaged) {
                assert!(damaged.is_char_boundary(error.offset), "{damaged}");
            }
        }
    }
    for shape in SHAPES {
        for end in 0..shape.trim_end().len() {
            assert!(read(&shape.as_bytes()[..end]).is_err(), "{shape} cut at {end}");
        }
    }
}
