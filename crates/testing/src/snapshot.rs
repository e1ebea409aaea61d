//! Snapshots that `insta` keeps natively, and that a browser checks against the same text.

/// Compares text, such as [`Screen::html`](crate::Screen::html), with a snapshot.
///
/// `assert_snapshot!("name", text)` keeps it in `snapshots/name.snap` beside the test's file, and
/// `assert_snapshot!(text, @"...")` in the source. Natively this is `insta`, so `cargo insta
/// review` or `INSTA_UPDATE=always` records it. On wasm the recorded text is compiled in.
#[cfg(not(target_family = "wasm"))]
#[macro_export]
macro_rules! assert_snapshot {
    ($text:expr, @$snapshot:literal $(,)?) => {
        $crate::__private::insta::assert_snapshot!($text, @$snapshot)
    };
    ($name:literal, $text:expr $(,)?) => {
        $crate::__private::insta::with_settings!({ prepend_module_to_snapshot => false }, {
            $crate::__private::insta::assert_snapshot!($name, $text)
        })
    };
}

/// Compares text with the snapshot that was recorded natively.
#[cfg(target_family = "wasm")]
#[macro_export]
macro_rules! assert_snapshot {
    ($text:expr, @$snapshot:literal $(,)?) => {
        ::core::assert_eq!($text.trim(), $crate::__private::inline_content($snapshot))
    };
    ($name:literal, $text:expr $(,)?) => {
        ::core::assert_eq!(
            $text.trim(),
            $crate::__private::file_content(::core::include_str!(::core::concat!(
                "snapshots/",
                $name,
                ".snap"
            )))
        )
    };
}

/// A `.snap` file without its header.
pub fn file_content(file: &str) -> String {
    let after_header = file.lines().skip(1).skip_while(|line| *line != "---").skip(1);
    after_header.collect::<Vec<_>>().join("\n").trim().to_owned()
}

/// An inline snapshot without the indentation of the source around it.
pub fn inline_content(literal: &str) -> String {
    let lines = literal.lines().filter(|line| !line.trim().is_empty());
    let indent = lines.map(|line| line.len() - line.trim_start().len()).min().unwrap_or(0);
    let lines: Vec<_> = literal.lines().map(|line| line.get(indent..).unwrap_or("")).collect();
    lines.join("\n").trim().to_owned()
}
