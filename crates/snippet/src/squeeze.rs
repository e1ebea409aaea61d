//! Writes tokens with only the spacing that their meaning depends on.

use crate::tokens::{Gap, Kind, Token, is_in_words};

pub fn squeeze(tokens: &[Token]) -> String {
    let mut script = String::new();
    let mut last = None;
    for next in tokens {
        match (last.replace(next), next.gap) {
            (None, _) | (_, Gap::None) => {}
            (Some(last), Gap::Line) if may_end_statement(last, next) => script.push('\n'),
            (Some(last), _) if would_merge(last, next) => script.push(' '),
            _ => {}
        }
        script += next.text;
    }
    script
}

/// Whether a line break between the two might stand for a semicolon.
fn may_end_statement(last: &Token, next: &Token) -> bool {
    let can_end = last.kind != Kind::Mark || matches!(last.text, ")" | "]" | "}" | "++" | "--");
    let continues =
        next.kind != Kind::Number && next.text.starts_with(|c| ")]},;.?:&|".contains(c));
    can_end && !continues
}

/// Whether the two would read as other tokens, or as a comment, with nothing between them.
fn would_merge(last: &Token, next: &Token) -> bool {
    let (Some(end), Some(start)) = (last.text.chars().last(), next.text.chars().next()) else {
        return false;
    };
    let takes_letters = is_in_words(end) || matches!(last.kind, Kind::Number | Kind::Regex);
    takes_letters && is_in_words(start)
        || last.kind == Kind::Number && start == '.'
        || matches!((end, start), ('+', '+') | ('-', '-' | '>') | ('/', '/' | '*') | ('<', '!'))
}

#[cfg(test)]
mod tests {
    use crate::tokens::read;

    #[track_caller]
    fn check(cases: &[(&str, &str)]) {
        for (source, expected) in cases {
            assert_eq!(super::squeeze(&read(source).unwrap()), *expected);
        }
    }

    #[test]
    fn comments_and_spacing_go() {
        check(&[
            ("// a\r\nconst é = { b: 1 }; /* c */\r\n", "const é={b:1};"),
            ("new /** @type {any} */ (Intl)[a](\n  b,\n);", "new(Intl)[a](b,);"),
            ("const a = b\n  * c;", "const a=b\n*c;"),
            ("\u{feff}typeof/**/a", "typeof a"),
            ("", ""),
        ]);
    }

    #[test]
    fn strings_and_templates_stay_as_they_are() {
        check(&[
            (r#"f( " a = b // c", ' \' /* ', "\\" , 1 )"#, r#"f(" a = b // c",' \' /* ',"\\",1)"#),
            ("a = 'b \\\r\n c' ;", "a='b \\\r\n c';"),
            ("a = `b\n  // c\n * \\` \\${ d } $ { `", "a=`b\n  // c\n * \\` \\${ d } $ { `"),
            ("` a ${ f({ b : ` } ${ c } ` }) /* ` */ } d `", "` a ${f({b:` } ${c} `})} d `"),
        ]);
    }

    #[test]
    fn a_regular_expression_is_told_from_a_division() {
        check(&[
            (r"a = / [/] \/ ' /g . test( b )", r"a=/ [/] \/ ' /g.test(b)"),
            ("return / a / ;", "return/ a /;"),
            ("if ( f( a ) ) / b /.test( c )", "if(f(a))/ b /.test(c)"),
            ("for await ( a of b ) / c /.test( a )", "for await(a of b)/ c /.test(a)"),
            ("`${ / a / }`", "`${/ a /}`"),
            ("[ ...typeof / a / ]", "[...typeof/ a /]"),
            ("a / b / f( c ) / d[ 0 ] / 1. / `e` / 2", "a/b/f(c)/d[0]/1./`e`/2"),
            ("a.return / b.if( c ) / d / e", "a.return/b.if(c)/d/e"),
        ]);
    }

    #[test]
    fn tokens_do_not_merge() {
        check(&[
            ("a + + b - - c + ++ d - -- e + - f", "a+ +b- -c+ ++d- --e+-f"),
            ("a +\n+ b", "a+ +b"),
            ("a / /b/ instanceof c", "a/ /b/ instanceof c"),
            ("1 .toFixed( 1. in a )", "1 .toFixed(1. in a)"),
            ("a < ! --b, a-- > b", "a< !--b,a-- >b"),
        ]);
    }

    #[test]
    fn a_line_break_that_may_be_a_semicolon_stays() {
        check(&[
            ("a = 1\nb = f()\nc = {}\n.5", "a=1\nb=f()\nc={}\n.5"),
            ("return // a\n  b", "return\nb"),
            ("return /* a\n */ (b)", "return\n(b)"),
            ("a\n++\nb\u{2028}c", "a\n++\nb\nc"),
            ("do a()\nwhile (b)\nc()", "do a()\nwhile(b)\nc()"),
            ("{\n  a\n    .b()\n    ? c\n    : d;\n  e\n}", "{a.b()?c:d;e}"),
        ]);
    }

    #[test]
    fn what_cannot_be_read_is_refused_with_its_line() {
        for (source, problem) in [
            ("a\n'b\n'", "line 2: a string is not closed"),
            ("`a ${b}", "line 1: a template is not closed"),
            ("a /*/", "line 1: a comment is not closed"),
            ("a = /[/\n/", "line 1: a regular expression is not closed"),
            ("f(\n", "line 2: a bracket is not closed"),
            ("a)", "line 1: a bracket was never opened"),
            ("{}\n/ a /.test(b)", "line 2: this `/` could divide"),
            ("a++ / 2", "line 1: this `/` could divide"),
        ] {
            let error = read(source).unwrap_err();
            assert!(error.starts_with(problem), "{source}: {error}");
        }
    }
}
