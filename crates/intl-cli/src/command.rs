//! The command line.

use std::ffi::{OsStr, OsString};
use std::path::PathBuf;

use hence_intl_syntax::catalogue::Shape;
use hence_intl_syntax::locale;

use crate::Result;
use crate::check::Fault;

pub const USAGE: &str = "\
Usage: hence-intl extract [--source PATH]... [--shape SHAPE] [CATALOGUE...]
       hence-intl check [--source PATH]... [--allow PROBLEM]... [--default-locale TAG] CATALOGUE...

extract  Adds new messages to each catalogue, and creates one that does not exist. It never changes
         or removes an entry. With no catalogue, it prints the messages as JSON.
check    Reports what is wrong with each catalogue's translations.

Options:
  --source PATH    A Rust file, or a folder to search for them [default: src]
  --shape SHAPE    Of what extract prints or creates: flat, map or array [default: map]
  --allow PROBLEM  Not to report: missing, unused, duplicate, outdated, broken or mismatched
  --default-locale TAG
                   That of the sources. A catalogue in its language needs only what differs
  -h, --help
  -V, --version

The exit status is 0 if all is well, 1 if check found problems, and 2 for any other failure.
";

pub enum Command {
    Help,
    Version,
    Extract {
        roots: Vec<PathBuf>,
        files: Vec<PathBuf>,
        shape: Shape,
    },
    Check {
        roots: Vec<PathBuf>,
        files: Vec<PathBuf>,
        allowed: Vec<Fault>,
        default_locale: Option<String>,
    },
}

impl Command {
    pub fn read(mut arguments: impl Iterator<Item = OsString>) -> Result<Self> {
        let (mut roots, mut shape, mut allowed, mut words) = (vec![], None, vec![], vec![]);
        let mut default_locale = None;
        while let Some(argument) = arguments.next() {
            let Some(option) = argument.to_str().filter(|it| it.starts_with('-')) else {
                words.push(argument);
                continue;
            };
            let (name, attached) =
                option.split_once('=').map_or((option, None), |it| (it.0, Some(it.1)));
            let mut value = || {
                let value = attached.map(OsString::from).or_else(|| arguments.next());
                value.ok_or_else(|| format!("{name} needs a value"))
            };
            match name {
                "-h" | "--help" => return Ok(Self::Help),
                "-V" | "--version" => return Ok(Self::Version),
                "--source" => roots.push(PathBuf::from(value()?)),
                "--shape" => shape = Some(choose(name, &value()?, SHAPES)?),
                "--allow" => {
                    allowed.push(choose(name, &value()?, Fault::ALL.map(|it| (it.name(), it)))?)
                }
                "--default-locale" => {
                    let tag = value()?.to_string_lossy().into_owned();
                    locale::canonical(&tag)
                        .ok_or_else(|| format!("{name} takes a locale such as en, not `{tag}`"))?;
                    default_locale = Some(tag);
                }
                "--" => words.extend(&mut arguments),
                _ => return Err(format!("there is no option {name}\n\n{USAGE}")),
            }
        }
        if roots.is_empty() {
            roots.push("src".into());
        }
        let (command, files) = words.split_first().ok_or(USAGE)?;
        let files: Vec<_> = files.iter().map(PathBuf::from).collect();
        match command.to_str() {
            Some("extract") if !allowed.is_empty() => Err("--allow is for check".into()),
            Some("extract") if default_locale.is_some() => {
                Err("--default-locale is for check".into())
            }
            Some("extract") => {
                Ok(Self::Extract { roots, files, shape: shape.unwrap_or(Shape::Map) })
            }
            Some("check") if shape.is_some() => Err("--shape is for extract".into()),
            Some("check") if files.is_empty() => Err("name the catalogues to check".into()),
            Some("check") => Ok(Self::Check { roots, files, allowed, default_locale }),
            _ => Err(format!("there is no command `{}`\n\n{USAGE}", command.display())),
        }
    }
}

const SHAPES: [(&str, Shape); 3] =
    [("flat", Shape::Flat), ("map", Shape::Map), ("array", Shape::Array)];

fn choose<T: Copy, const N: usize>(
    option: &str,
    given: &OsStr,
    choices: [(&str, T); N],
) -> Result<T> {
    choices.iter().find(|it| given == it.0).map(|it| it.1).ok_or_else(|| {
        let names = choices.map(|it| it.0).join(", ");
        format!("{option} takes one of {names}, not `{}`", given.display())
    })
}
