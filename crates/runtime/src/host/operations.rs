//! The codes in a change list. `crates/dom/js/operations.js` is generated from this table.
//!
//! A change list is a run of operations, each a code and then its operands. An operand is one word,
//! with two exceptions:
//!
//! - A *place* is three: the `block`, `hole` and `before` of a [`Place`](super::Place).
//! - A *value* starts with a [`tag`], or else with the UTF-16 length of the list's next text.
//!
//! [`Change`](super::Change) says what each operation asks of a host.

/// Declares constants, and lists them with their documentation for the generator.
macro_rules! table {
    ($type:ty; $($(#[doc = $doc:literal])+ $name:ident = $code:literal,)+) => {
        $($(#[doc = $doc])+ pub const $name: $type = $code;)+

        #[cfg(test)]
        pub const TABLE: &[(&str, $type, &[&str])] = &[$((stringify!($name), $code, &[$($doc),+])),+];
    };
}

/// The first word of an operation.
pub(super) mod op {
    table! { u32;
        /// `template, source: value`. It comes before a template's first `CREATE`.
        DEFINE = 0,
        /// `block, place, template`, then a value for each hole that has one.
        CREATE = 1,
        /// `block, place, text: value`
        CREATE_TEXT = 2,
        /// `block, hole, value`
        SET = 3,
        /// `block, text: value`
        SET_TEXT = 4,
        /// `block, hole, token: value, value`. The token is a hole's kind and name.
        SPREAD = 5,
        /// `block, place`
        MOVE = 6,
        /// `count`, then that many blocks.
        REMOVE = 7,
        /// `block`
        FORGET = 8,
        /// `block, owner: place, target: value`
        CREATE_CONTAINER = 9,
        /// `block`, then 1 to hide it or 0 to show it.
        SET_HIDDEN = 10,
    }
}

/// The first word of a value that is not text.
pub(super) mod tag {
    table! { i32;
        /// No value.
        ABSENT = -1,
        /// The boolean `false`.
        FALSE = -2,
        /// The boolean `true`.
        TRUE = -3,
        /// The next word, signed.
        INTEGER = -4,
        /// The list's next object.
        OBJECT = -5,
    }
}

#[cfg(test)]
mod tests {
    use std::fmt::Display;
    use std::{env, fs};

    use super::{op, tag};
    use crate::host::{Severity, Template, Token};

    const FILE: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/../dom/js/operations.js");
    const COMMAND: &str =
        "HENCE_GENERATE=1 cargo test -p hence-runtime operations && npm run bundle";

    fn documented(table: &[(&str, impl Display, &[&str])]) -> String {
        let constant = |(name, code, doc): &(_, _, &[&str])| {
            format!("/**{} */\nexport const {name} = {code};\n", doc.concat())
        };
        table.iter().map(constant).collect()
    }

    /// Asks the parser what each character means, so that there is no second list to keep.
    fn token_kinds() -> String {
        let constant = |mark: char| {
            let template = Template::new(format!("{mark}name\x1fvalue").leak());
            let name = match template.tokens().next()? {
                Token::Open(_) => "OPEN_TAG".into(),
                Token::Close => "CLOSE_TAG".into(),
                Token::Attribute(..) => "STATIC_ATTRIBUTE".into(),
                Token::Text(_) => "STATIC_TEXT".into(),
                Token::Hole(kind, _) => format!("{kind:?}_HOLE").to_uppercase(),
            };
            Some(format!("export const {name} = {:?};\n", mark.to_string()))
        };
        let mut constants: Vec<_> = ('!'..='~').filter_map(constant).collect();
        constants.sort();
        constants.concat()
    }

    fn severities() -> String {
        let constant = |severity: Severity| {
            let name = format!("{severity:?}").to_uppercase();
            format!("export const {name} = {};\n", severity as i32)
        };
        [Severity::Warning, Severity::Error, Severity::Fatal].map(constant).concat()
    }

    fn javascript() -> String {
        let sections = [
            ("Operations, with their operands.", documented(op::TABLE)),
            (
                "A value starts with one of these, or with its text's length.",
                documented(tag::TABLE),
            ),
            ("The first character of a template's token: `Token` and `HoleKind`.", token_kinds()),
            ("How bad a reported problem is: `Severity`.", severities()),
        ];
        let sections = sections.map(|(title, constants)| format!("\n// {title}\n\n{constants}"));
        let source = "crates/runtime/src/host/operations.rs";
        format!("// Generated from `{source}` by:\n// {COMMAND}\n{}", sections.concat())
    }

    #[test]
    fn the_javascript_is_up_to_date() {
        if env::var_os("HENCE_GENERATE").is_some() {
            fs::write(FILE, javascript()).unwrap();
        }
        let committed = fs::read_to_string(FILE).unwrap().replace("\r\n", "\n");
        assert!(committed == javascript(), "{FILE} is out of date: run `{COMMAND}`");
    }
}
