//! `hence-intl`: extracts a crate's messages and checks its translations.

mod catalogue;
mod check;
mod extract;
mod sources;

use std::ffi::OsString;
use std::io::{self, Write};
use std::path::PathBuf;
use std::process::ExitCode;

use hence_intl_syntax::catalogue::Shape;

const USAGE: &str = "\
Usage: hence-intl extract [OPTIONS] [CATALOGUE...]
       hence-intl check [OPTIONS] CATALOGUE...

extract  Adds new messages to each catalogue, and creates one that does not exist. It never changes
         or removes an entry. With no catalogue, it prints the messages as JSON.
check    Reports missing, unused, outdated and broken translations, and mismatched arguments.

Options:
  --source PATH  A Rust file, or a folder to search for them; may be repeated [default: src]
  --shape SHAPE  For extract to print or create: flat, map or array [default: map]
  -h, --help
  -V, --version

The exit status is 0 if all is well, 1 if check found problems, and 2 for any other failure.
";

/// A failure, in words for the user.
type Result<T = ()> = std::result::Result<T, String>;

fn main() -> ExitCode {
    run(std::env::args_os().skip(1).collect()).unwrap_or_else(|error| {
        eprintln!("{error}");
        ExitCode::from(2)
    })
}

fn run(arguments: Vec<OsString>) -> Result<ExitCode> {
    let (mut roots, mut shape, mut words) = (Vec::new(), Shape::Map, Vec::new());
    let mut arguments = arguments.into_iter();
    while let Some(argument) = arguments.next() {
        let Some(option) = argument.to_str().filter(|it| it.starts_with('-')) else {
            words.push(PathBuf::from(argument));
            continue;
        };
        let (name, attached) =
            option.split_once('=').map_or((option, None), |it| (it.0, Some(it.1)));
        let mut value = || {
            let value = attached.map(OsString::from).or_else(|| arguments.next());
            value.ok_or_else(|| format!("{name} needs a value"))
        };
        match name {
            "-h" | "--help" => return print(USAGE).map(|()| ExitCode::SUCCESS),
            "-V" | "--version" => {
                let version = concat!("hence-intl ", env!("CARGO_PKG_VERSION"), "\n");
                return print(version).map(|()| ExitCode::SUCCESS);
            }
            "--source" => roots.push(PathBuf::from(value()?)),
            "--shape" => {
                shape = match value()?.to_string_lossy().as_ref() {
                    "flat" => Shape::Flat,
                    "map" => Shape::Map,
                    "array" => Shape::Array,
                    other => {
                        return Err(format!("`{other}` is not a shape: use flat, map or array"));
                    }
                }
            }
            _ => return Err(format!("there is no option {name}\n\n{USAGE}")),
        }
    }
    if roots.is_empty() {
        roots.push("src".into());
    }
    let (command, files) = words.split_first().ok_or(USAGE)?;
    match command.to_str() {
        Some("extract") => {
            extract::run(&sources::read(&roots)?, files, shape).map(|()| ExitCode::SUCCESS)
        }
        Some("check") if files.is_empty() => Err("name the catalogues to check".into()),
        Some("check") => check::run(&sources::read(&roots)?, files),
        _ => Err(format!("there is no command `{}`\n\n{USAGE}", command.display())),
    }
}

/// A reader that has stopped listening, such as `head`, is no failure.
fn print(text: &str) -> Result {
    match io::stdout().write_all(text.as_bytes()) {
        Err(error) if error.kind() != io::ErrorKind::BrokenPipe => {
            Err(format!("cannot print: {error}"))
        }
        _ => Ok(()),
    }
}
