//! The command line.

use anyhow::{Context, Result, bail};

pub const USAGE: &str = "usage: cargo xtask <command>

Every command first installs the tools that it needs.

  serve [--port N] [--no-watch]  Serves the gallery, and rebuilds and reloads on each edit.
                                 --no-watch serves release builds. The port is 8080, or
                                 any free one with --port 0.
  test [--all] [filter...]       Runs the quick checks: fmt, lint, types, clippy, clippy-wasm,
                                 build, native, wasm, browser. --all adds size, doc, api,
                                 features, msrv, stacks, firefox, webkit. A filter is one of
                                 those steps, an example, a fixture, a crate or part of a
                                 test's path.
  build [--debug] [name...]      Writes the static site to dist/, or builds just the named
                                 examples and fixtures. The name gallery writes dist/ from
                                 the examples' last builds. --debug makes the builds that the
                                 quick checks test, and leaves dist/ alone.
  size [name...]                 Prints each example's download size beside its budget.
  bench [args...]                Runs the benchmark.
  env                            Prints exports for working by hand: eval \"$(cargo xtask env)\"";

const DEFAULT_PORT: u16 = 8080;

#[derive(Debug, PartialEq)]
pub enum Task {
    Serve {
        port: u16,
        watch: bool,
    },
    Test(Selection),
    /// One step of `Test`, which starts xtask again for each.
    TestStep(String, Selection),
    Build {
        names: Vec<String>,
        debug: bool,
    },
    Size(Vec<String>),
    Bench(Vec<String>),
    Env,
    Help,
}

/// Which checks to run.
#[derive(Debug, PartialEq)]
pub struct Selection {
    pub all: bool,
    pub filter: Vec<String>,
}

impl Selection {
    fn parse(args: &[String]) -> Result<Self> {
        let (all, filter) = flag_and_words("--all", args)?;
        Ok(Self { all, filter })
    }

    pub fn arguments(&self) -> impl Iterator<Item = &str> {
        self.all.then_some("--all").into_iter().chain(self.filter.iter().map(String::as_str))
    }
}

pub fn parse(args: &[String]) -> Result<Task> {
    let Some((command, rest)) = args.split_first() else {
        return Ok(Task::Help);
    };
    let asks_for_help = args.iter().any(|arg| arg == "--help" || arg == "-h");
    Ok(match command.as_str() {
        "bench" => Task::Bench(rest.to_vec()),
        _ if asks_for_help => Task::Help,
        "help" => Task::Help,
        "serve" => serve(rest)?,
        "test" => match rest {
            [option, name, rest @ ..] if option == "--step" => {
                Task::TestStep(name.clone(), Selection::parse(rest)?)
            }
            _ => Task::Test(Selection::parse(rest)?),
        },
        "build" => {
            let (debug, names) = flag_and_words("--debug", rest)?;
            Task::Build { names, debug }
        }
        "size" => Task::Size(words(rest)?),
        "env" if rest.is_empty() => Task::Env,
        "env" => bail!("`env` takes no arguments"),
        _ => bail!("unknown command `{command}`\n\n{USAGE}"),
    })
}

fn flag_and_words(flag: &str, args: &[String]) -> Result<(bool, Vec<String>)> {
    let (flags, rest): (Vec<_>, Vec<_>) = args.iter().cloned().partition(|arg| arg == flag);
    Ok((!flags.is_empty(), words(&rest)?))
}

fn words(args: &[String]) -> Result<Vec<String>> {
    if let Some(option) = args.iter().find(|arg| arg.starts_with('-')) {
        bail!("unknown option `{option}`\n\n{USAGE}");
    }
    Ok(args.to_vec())
}

fn serve(args: &[String]) -> Result<Task> {
    let (mut port, mut watch) = (DEFAULT_PORT, true);
    let mut args = args.iter().flat_map(|arg| arg.splitn(2, '='));
    while let Some(arg) = args.next() {
        match arg {
            "--no-watch" => watch = false,
            "--port" => {
                let number = args.next().and_then(|text| text.parse().ok());
                port = number.context("--port needs a number from 0 to 65535")?;
            }
            _ => bail!("unknown option `{arg}`\n\n{USAGE}"),
        }
    }
    Ok(Task::Serve { port, watch })
}

#[cfg(test)]
mod tests {
    use super::*;

    fn task(line: &str) -> Result<Task> {
        parse(&line.split(' ').map(String::from).collect::<Vec<_>>())
    }

    #[test]
    fn serve_takes_its_options_in_any_order_and_spelling() {
        for (line, port, watch) in [
            ("serve", 8080, true),
            ("serve --port 9000 --no-watch", 9000, false),
            ("serve --no-watch --port=0", 0, false),
        ] {
            assert_eq!(task(line).unwrap(), Task::Serve { port, watch });
        }
    }

    #[test]
    fn a_step_gets_the_selection_of_its_run() {
        let Task::Test(selection) = task("test counter --all fmt").unwrap() else { panic!() };
        assert_eq!(
            selection,
            Selection { all: true, filter: vec!["counter".into(), "fmt".into()] }
        );
        let line = format!("test --step fmt {}", Vec::from_iter(selection.arguments()).join(" "));
        assert_eq!(task(&line).unwrap(), Task::TestStep("fmt".into(), selection));
    }

    #[test]
    fn mistakes_are_named() {
        for (line, cause) in [
            ("serve --port", "--port needs a number"),
            ("serve --port 70000", "--port needs a number"),
            ("serve --open", "unknown option `--open`"),
            ("test --al", "unknown option `--al`"),
            ("sevre", "unknown command `sevre`"),
        ] {
            let error = task(line).unwrap_err().to_string();
            assert!(error.starts_with(cause), "{line}: {error}");
        }
    }

    #[test]
    fn only_the_benchmark_answers_for_its_own_options() {
        let passed_on = Task::Bench(vec!["--help".into()]);
        assert_eq!(task("bench --help").unwrap(), passed_on);
        assert_eq!(task("serve --help").unwrap(), Task::Help);
    }
}
