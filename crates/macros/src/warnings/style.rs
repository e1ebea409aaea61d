//! `style:` properties.

use syn::{BinOp, Expr, Lit, Type};

use super::{look_up, names};
use crate::errors::nearest;
use crate::markup::ungrouped;

/// Every property without a prefix, and its usual unit if it takes no bare number.
const PROPERTIES: &str = include_str!("properties.txt");

const VENDORS: [&str; 4] = ["moz-", "ms-", "o-", "webkit-"];

pub fn check_name(name: &str) -> Option<String> {
    let property = name.strip_prefix("style:").filter(|it| !it.is_empty())?;
    // A dash starts a custom property or a vendor's.
    if property.starts_with('-') || look_up(PROPERTIES, property).is_some() {
        return None;
    }
    let dashed = dashed(property);
    let fix = if VENDORS.iter().any(|vendor| dashed.starts_with(vendor)) {
        format!("did you mean `style:-{dashed}`?")
    } else if let Some(known) = nearest(dashed.trim_start_matches("css-"), names(PROPERTIES)) {
        format!("did you mean `style:{known}`?")
    } else {
        format!("for a custom property, write `style:--{property}`")
    };
    Some(format!("unknown CSS property `{property}`; {fix}"))
}

pub fn check_value(name: &str, value: &str) -> Option<String> {
    let unit = unit_of(name)?;
    let lacks_unit = |word: &str| {
        // Only a length of zero can do without.
        word.parse::<f64>().is_ok_and(|it| it.is_finite() && (it != 0.0 || unit != "px"))
    };
    // Inside a function, or beside a keyword, a number may be a count or a factor.
    let is_plain =
        |word: &str| word.starts_with(|it: char| it.is_ascii_digit() || "+-.".contains(it));
    let words = value.split_ascii_whitespace();
    (words.clone().all(is_plain) && words.clone().any(lacks_unit)).then(|| {
        let add_unit = |word| format!("{word}{}", if lacks_unit(word) { unit } else { "" });
        let fixed = words.map(add_unit).collect::<Vec<_>>().join(" ");
        format!("`{name}` needs a unit, or the browser ignores it; write `\"{fixed}\"`")
    })
}

pub fn check_expression(name: &str, value: &Expr) -> Option<String> {
    let unit = unit_of(name).filter(|_| is_number(value))?;
    Some(format!(
        "`{name}` needs a unit, or the browser ignores it; write `format!(\"{{}}{unit}\", ...)`"
    ))
}

fn unit_of(name: &str) -> Option<&'static str> {
    look_up(PROPERTIES, name.strip_prefix("style:")?).filter(|unit| !unit.is_empty())
}

/// A macro sees no types, so this goes by casts, and by sums that have a number in them.
fn is_number(value: &Expr) -> bool {
    match ungrouped(value) {
        Expr::Paren(inner) => is_number(&inner.expr),
        Expr::Unary(unary) => is_number(&unary.expr),
        Expr::Lit(literal) => matches!(literal.lit, Lit::Int(_) | Lit::Float(_)),
        Expr::Cast(cast) => {
            let numbers = "f32 f64 i8 i16 i32 i64 isize u8 u16 u32 u64 usize";
            matches!(&*cast.ty, Type::Path(to) if numbers.split(' ').any(|it| to.path.is_ident(it)))
        }
        Expr::Binary(sum) => {
            matches!(sum.op, BinOp::Add(_) | BinOp::Sub(_) | BinOp::Mul(_) | BinOp::Div(_))
                && (is_number(&sum.left) || is_number(&sum.right))
        }
        _ => false,
    }
}

/// `webkit-line-clamp` for `WebkitLineClamp` or `webkit_line_clamp`.
fn dashed(name: &str) -> String {
    let mut dashed = String::new();
    for letter in name.replace('_', "-").chars() {
        if letter.is_ascii_uppercase() && !dashed.is_empty() {
            dashed.push('-');
        }
        dashed.push(letter.to_ascii_lowercase());
    }
    dashed
}
