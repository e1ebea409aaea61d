//! `hence-intl`: extracts a crate's messages and checks its translations.

mod catalogue;
mod check;
mod command;
mod extract;
mod locales;
mod sources;

use std::io::{self, Write};
use std::process::ExitCode;

use command::{Command, USAGE};

/// A failure, in words for the user.
type Result<T = ()> = std::result::Result<T, String>;

fn main() -> ExitCode {
    Command::read(std::env::args_os().skip(1)).and_then(run).unwrap_or_else(|error| {
        eprintln!("{error}");
        ExitCode::from(2)
    })
}

fn run(command: Command) -> Result<ExitCode> {
    match command {
        Command::Help => print(USAGE)?,
        Command::Version => print(concat!("hence-intl ", env!("CARGO_PKG_VERSION"), "\n"))?,
        Command::Extract { roots, files, shape } => {
            extract::run(&sources::read(&roots)?, &files, shape)?;
        }
        Command::Check { roots, files, allowed, default_locale } => {
            return check::run(
                &sources::read(&roots)?,
                &files,
                &allowed,
                default_locale.as_deref(),
            );
        }
    }
    Ok(ExitCode::SUCCESS)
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
