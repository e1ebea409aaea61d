//! Joins modules into one, in the order in which a browser would run them.

use crate::squeeze::squeeze;
use crate::tokens::{self, Kind, Token};

type Read<'a> = &'a dyn Fn(&str) -> Result<String, String>;

struct Joiner<'a> {
    entries: &'a [&'a str],
    read: Read<'a>,
    seen: Vec<String>,
    script: String,
}

/// Only `entries` keep their exports.
pub fn join(entries: &[&str], read: Read) -> Result<String, String> {
    let mut joiner = Joiner { entries, read, seen: Vec::new(), script: String::new() };
    entries.iter().try_for_each(|file| joiner.add(file))?;
    Ok(joiner.script)
}

impl Joiner<'_> {
    fn add(&mut self, file: &str) -> Result<(), String> {
        if self.seen.iter().any(|seen| seen == file) {
            return Ok(());
        }
        self.seen.push(file.into());
        let in_file = |problem| format!("js/{file}: {problem}");
        let source = (self.read)(file).map_err(in_file)?;
        let (imports, code) = split(&source, self.entries.contains(&file)).map_err(in_file)?;
        imports.into_iter().try_for_each(|import| self.add(import))?;
        // The last file's final statement may have no semicolon, and this one may start with `(`.
        if !(self.script.is_empty() || self.script.ends_with(';')) {
            self.script.push(';');
        }
        self.script += &squeeze(&code);
        Ok(())
    }
}

/// The files that a module imports, and its other tokens.
fn split(source: &str, keeps_exports: bool) -> Result<(Vec<&str>, Vec<Token<'_>>), String> {
    let (mut imports, mut code) = (Vec::new(), Vec::new());
    let tokens = tokens::read(source)?;
    let mut rest = tokens.as_slice();
    while let [token, after @ ..] = rest {
        rest = after;
        let next = after.first().map_or("", |next| next.text);
        let is_statement = token.is_top_level && token.kind == Kind::Keyword;
        match token.text {
            "import" if is_statement && !matches!(next, "(" | ".") => {
                if !code.is_empty() {
                    return Err("each import must come before the code".into());
                }
                let (file, after) = imported_file(after).ok_or(
                    r#"each import must have the form `import { a, b } from "./file.js";`"#,
                )?;
                imports.push(file);
                rest = after;
            }
            "export" if is_statement && matches!(next, "{" | "*" | "default") => {
                return Err("each export must be a named declaration".into());
            }
            "export" if is_statement && !keeps_exports => {
                // The line break before `export` may be what ends the last statement.
                if let [first, after @ ..] = after {
                    code.push(Token { gap: token.gap, ..*first });
                    rest = after;
                }
            }
            _ => code.push(*token),
        }
    }
    Ok((imports, code))
}

/// Reads what follows `import`, and also returns the tokens after the statement.
fn imported_file<'a, 'b>(tokens: &'b [Token<'a>]) -> Option<(&'a str, &'b [Token<'a>])> {
    let (names, rest) = tokens.split_at(tokens.iter().position(|token| token.text == "}")?);
    let [_, from, path, end, rest @ ..] = rest else { return None };
    let is_plain = names.first()?.text == "{" && names.iter().all(|token| token.text != "as");
    let file = path.text.trim_matches(['"', '\'']).strip_prefix("./")?;
    (is_plain && from.text == "from" && end.text == ";" && !file.contains('/'))
        .then_some((file, rest))
}

#[cfg(test)]
mod tests {
    fn join(entries: &[&str], files: &[(&str, &str)]) -> Result<String, String> {
        super::join(entries, &|name| {
            let found = files.iter().find(|(file, _)| *file == name);
            found.map(|(_, source)| source.to_string()).ok_or("no such file".into())
        })
    }

    #[test]
    fn each_file_comes_once_after_its_imports_and_only_entries_export() {
        let files = [
            (
                "a.js",
                "import {\n  b,\n} from './b.js';\nimport { c } from './c.js';\nexport let a;",
            ),
            ("b.js", "import { c } from \"./c.js\"; import { a } from './a.js'; export let b = c"),
            ("c.js", "export function c() { return { export: d.import } }\nexport let e;"),
            ("d.js", "import { a } from './a.js';\n(a); export let d = import('./e.js');"),
            ("unused.js", "let unused;"),
        ];
        let expected = "function c(){return{export:d.import}}\nlet e;let b=c;export let a;\
                        (a);export let d=import('./e.js');";
        assert_eq!(join(&["a.js", "d.js"], &files).unwrap(), expected);
    }

    #[test]
    fn what_cannot_share_a_scope_is_refused_with_its_file() {
        for (source, problem) in [
            ("import { b as c } from './b.js';", "js/a.js: each import must"),
            ("import b, { c } from './b.js';", "js/a.js: each import must"),
            ("import * as b from './b.js';", "js/a.js: each import must"),
            ("import { b } from 'react';", "js/a.js: each import must"),
            ("a\nimport { b } from './b.js';", "js/a.js: each import must come before"),
            ("export default 1;", "js/a.js: each export must"),
            ("export { b } from './b.js';", "js/a.js: each export must"),
            ("import { b } from './b.js';", "js/b.js: no such file"),
            ("\n'", "js/a.js: line 2: a string"),
        ] {
            let error = join(&["a.js"], &[("a.js", source)]).unwrap_err();
            assert!(error.starts_with(problem), "{source}: {error}");
        }
    }
}
