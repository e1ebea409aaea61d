//! Flattens, prefixes, minifies and names a sheet.

use std::sync::{Arc, RwLock};

use lightningcss::error::{ParserError, SelectorError};
use lightningcss::printer::PrinterOptions;
use lightningcss::stylesheet::{MinifyOptions, ParserOptions, StyleSheet};
use lightningcss::targets::{Browsers, Features, Targets};

/// Stands for the name of the class, which is not known until the sheet is compiled.
pub const CLASS: &str = "hence0own0class";

/// Stands for the name in keyframes and custom properties, which a composed copy shares.
pub const HASH: &str = "hence0own0hash";

/// The fields of `hence_style`'s `Rule`.
#[derive(Default)]
pub struct Compiled {
    pub hash: u64,
    pub name: String,
    pub css: String,
}

fn targets() -> Targets {
    let version = |major: u32, minor: u32| Some((major << 16) | (minor << 8));
    let (chrome, safari) = (version(111, 0), version(16, 4));
    let firefox = version(115, 0);
    Targets {
        browsers: Some(Browsers {
            chrome,
            edge: chrome,
            firefox,
            safari,
            ios_saf: safari,
            ..Browsers::default()
        }),
        include: Features::Nesting,
        // The rewrites of these change their meaning, or need the whole page's CSS.
        exclude: Features::LightDark | Features::DirSelector | Features::LogicalProperties,
    }
}

/// Says what is wrong with `css`. The names that are `vouched_for` may be unknown.
pub fn check(css: &str, vouched_for: &[String]) -> Result<(), String> {
    let warnings = Arc::new(RwLock::new(Vec::new()));
    let options = ParserOptions { warnings: Some(warnings.clone()), ..ParserOptions::default() };
    StyleSheet::parse(css, options).map_err(|error| format!("invalid CSS: {}", error.kind))?;
    let warnings = warnings.read().map(|warnings| warnings.clone()).unwrap_or_default();
    for warning in warnings {
        let (what, name) = match &warning.kind {
            ParserError::SelectorError(SelectorError::UnsupportedPseudoClass(name)) => {
                ("pseudo-class `:", name)
            }
            ParserError::SelectorError(SelectorError::UnsupportedPseudoElement(name)) => {
                ("pseudo-element `::", name)
            }
            ParserError::AtRuleInvalid(name) => ("at-rule `@", name),
            other => return Err(format!("invalid CSS: {other}")),
        };
        if !vouched_for.iter().any(|word| word.eq_ignore_ascii_case(name)) {
            return Err(format!(
                "unknown {what}{name}`; if it is newer than this check, put it inside an `@supports` that names it"
            ));
        }
    }
    Ok(())
}

pub fn compile(css: &str) -> Result<Compiled, String> {
    let mut sheet =
        StyleSheet::parse(css, ParserOptions::default()).map_err(|it| it.kind.to_string())?;
    let options = MinifyOptions { targets: targets(), ..MinifyOptions::default() };
    sheet.minify(options).map_err(|error| error.kind.to_string())?;
    let options = PrinterOptions { minify: true, targets: targets(), ..PrinterOptions::default() };
    let printed = sheet.to_css(options).map_err(|error| error.kind.to_string())?.code;
    // A sheet has a rule to a line, and must not be able to end the `<style>` that holds it.
    let css =
        printed.replace(['\n', '\r', '\0'], " ").replace("</", "<\\/").replace("<!--", "<\\!--");

    // FNV-1a is the same on every machine and in every version of Rust.
    let step = |hash: u64, byte: u8| (hash ^ u64::from(byte)).wrapping_mul(0x100_0000_01b3);
    let wide = css.bytes().fold(0xcbf2_9ce4_8422_2325, step);
    let hash = (wide ^ (wide >> 50)) & ((1 << 50) - 1);
    let digits =
        (0..10).rev().filter_map(|place| char::from_digit((hash >> (place * 5)) as u32 & 31, 32));
    let name: String = "h1".chars().chain(digits).collect();
    Ok(Compiled { hash, css: css.replace(CLASS, "\0").replace(HASH, &name), name })
}
