//! The command that `cargo xtask` and the browser tests run.

use std::{
    io::{self, Write},
    path::Path,
    process::{self, ExitCode},
    thread,
};

use anyhow::{Context, Result, bail, ensure};
use www::{Gallery, LiveReload, Site};

const USAGE: &str = "usage:
  www gallery <site> <examples as JSON> [name]
      Writes the front page, and the page of each example or of the named one.
  www export <site> <examples as JSON>
      Writes them for a static host, and adapts the examples to it.
  www serve [--port N] [--child | --live] <folder>...
      Prints the server's URL, then serves the folders.
      --child  ends when standard input closes, so that it never outlives its parent
      --live   the same, with live reload: reads a build from each line of input, as JSON,
               and prints the name of each example that comes into view";

fn main() -> ExitCode {
    let args: Vec<String> = std::env::args().skip(1).collect();
    let args: Vec<&str> = args.iter().map(String::as_str).collect();
    match run(&args) {
        Ok(()) => ExitCode::SUCCESS,
        Err(error) => {
            eprintln!("error: {error:#}");
            ExitCode::FAILURE
        }
    }
}

fn run(args: &[&str]) -> Result<()> {
    match args {
        ["gallery", site, examples] => Gallery::load(examples)?.write(Path::new(site), None),
        ["gallery", site, examples, name] => {
            Gallery::load(examples)?.write(Path::new(site), Some(name))
        }
        ["export", site, examples] => Gallery::load(examples)?.export(Path::new(site)),
        ["serve", options @ ..] => serve(options),
        _ => bail!(USAGE),
    }
}

fn serve(options: &[&str]) -> Result<()> {
    let (mut site, mut port, mut is_child) = (Site::default(), 0, false);
    let mut options = options.iter();
    while let Some(&option) = options.next() {
        match option {
            "--port" => {
                let number = options.next().and_then(|text| text.parse().ok());
                port = number.context("--port needs a number from 0 to 65535")?;
            }
            "--child" => is_child = true,
            "--live" => site.live = Some(LiveReload::new(tell_parent)),
            _ if option.starts_with('-') => bail!("unknown option {option}\n{USAGE}"),
            folder => {
                ensure!(Path::new(folder).is_dir(), "{folder} is not a folder");
                site.folders.push(folder.into());
            }
        }
    }
    ensure!(!site.folders.is_empty(), USAGE);
    let listener = www::listen(port)?;
    if is_child || site.live.is_some() {
        let live = site.live.clone();
        thread::spawn(move || follow_parent(live));
    }
    tell_parent(&format!("http://{}", listener.local_addr()?));
    site.serve(listener)
}

fn tell_parent(line: &str) {
    // A parent that has stopped listening is no reason to drop a request.
    let _ = writeln!(io::stdout(), "{line}");
}

fn follow_parent(live: Option<LiveReload>) {
    for line in io::stdin().lines().map_while(Result::ok) {
        let Some(live) = &live else { continue };
        match serde_json::from_str(&line) {
            Ok(build) => live.publish(build),
            Err(error) => eprintln!("warning: ignored a line that is not a build: {error}"),
        }
    }
    process::exit(0);
}
