//! Running programs with the toolchain's environment, and reporting progress.

use std::{
    collections::BTreeMap,
    env,
    ffi::{OsStr, OsString},
    fmt::Display,
    io::{self, BufRead, BufReader, IsTerminal},
    path::PathBuf,
    process::{Command, Stdio},
};

use anyhow::{Context, Result, bail, ensure};

/// Prints a line of progress in cargo's manner. Standard output is kept for results.
pub fn status(verb: &str, subject: impl Display) {
    if io::stderr().is_terminal() {
        eprintln!("\x1b[1;36m{verb:>12}\x1b[0m {subject}");
    } else {
        eprintln!("{verb:>12} {subject}");
    }
}

/// Where commands run, and what is added to their environment.
#[derive(Clone)]
pub struct Shell {
    pub root: PathBuf,
    /// Searched before `PATH`.
    pub path: Vec<PathBuf>,
    pub variables: BTreeMap<&'static str, OsString>,
}

impl Shell {
    pub fn new(root: PathBuf) -> Self {
        Self { root, path: Vec::new(), variables: BTreeMap::new() }
    }

    /// A command from a program and its fixed arguments, split at blanks.
    pub fn command(&self, words: &str) -> Command {
        let mut words = words.split_whitespace();
        let mut command = self.program(words.next().unwrap_or_default());
        command.args(words);
        command
    }

    pub fn program(&self, program: impl AsRef<OsStr>) -> Command {
        let mut command = Command::new(program);
        for (name, _) in env::vars_os() {
            if name.to_str().is_some_and(describes_xtask) {
                command.env_remove(name);
            }
        }
        if let Ok(path) = env::join_paths(self.search_path()) {
            command.env("PATH", path);
        }
        command.envs(&self.variables).current_dir(&self.root);
        command
    }

    /// Finds a program by name or path.
    pub fn which(&self, program: impl AsRef<OsStr>) -> Option<PathBuf> {
        let mut paths = (self.search_path().into_iter()).map(|dir| dir.join(program.as_ref()));
        paths.find(|path| path.is_file())
    }

    fn search_path(&self) -> Vec<PathBuf> {
        let inherited = env::var_os("PATH").unwrap_or_default();
        let own = self.path.iter().cloned();
        own.chain(env::split_paths(&inherited)).collect()
    }

    /// This environment as a line for a POSIX shell.
    pub fn exports(&self) -> String {
        let mut line = String::from("export");
        for (name, value) in &self.variables {
            line += &format!(" {name}={}", quote(value));
        }
        let folders: String = self.path.iter().map(|dir| quote(dir) + ":").collect();
        format!("{line} PATH={folders}\"$PATH\"")
    }
}

/// `cargo run` sets these for xtask. Passed on, they would pick the wrong cargo and make build
/// scripts that watch them run again.
fn describes_xtask(variable: &str) -> bool {
    variable == "CARGO"
        || variable.starts_with("CARGO_PKG_")
        || variable.starts_with("CARGO_MANIFEST_")
}

/// Makes `text` one word for a POSIX shell.
pub fn quote(text: impl AsRef<OsStr>) -> String {
    let text = text.as_ref().to_string_lossy();
    let is_plain = |c: char| c.is_ascii_alphanumeric() || "-_./=@+,".contains(c);
    if !text.is_empty() && text.chars().all(is_plain) {
        text.into_owned()
    } else {
        format!("'{}'", text.replace('\'', r"'\''"))
    }
}

/// Ways to run a command to its end. Each fails if the command does, and names it.
pub trait Run {
    /// Shares this process's output.
    fn run(&mut self) -> Result<()>;
    /// Sends all output to standard error.
    fn run_aside(&mut self) -> Result<()>;
    /// Returns the trimmed standard output.
    fn read(&mut self) -> Result<String>;
    /// Shows standard error as it comes, and also appends it to `log`.
    fn run_logged(&mut self, log: &mut String) -> Result<()>;
}

impl Run for Command {
    fn run(&mut self) -> Result<()> {
        let status = self.status().with_context(|| cannot_start(self))?;
        ensure!(status.success(), "`{}` failed", describe(self));
        Ok(())
    }

    fn run_aside(&mut self) -> Result<()> {
        self.stdout(io::stderr()).run()
    }

    fn read(&mut self) -> Result<String> {
        let output = self.output().with_context(|| cannot_start(self))?;
        if !output.status.success() {
            let reason = String::from_utf8_lossy(&output.stderr);
            bail!("`{}` failed:\n{}", describe(self), reason.trim_end());
        }
        Ok(String::from_utf8_lossy(&output.stdout).trim().to_owned())
    }

    fn run_logged(&mut self, log: &mut String) -> Result<()> {
        let child = self.stderr(Stdio::piped()).spawn();
        let mut child = child.with_context(|| cannot_start(self))?;
        let errors = child.stderr.take().context("no pipe to the command")?;
        for line in BufReader::new(errors).split(b'\n') {
            let line = String::from_utf8_lossy(&line?).into_owned() + "\n";
            eprint!("{line}");
            log.push_str(&line);
        }
        ensure!(child.wait()?.success(), "`{}` failed", describe(self));
        Ok(())
    }
}

fn cannot_start(command: &Command) -> String {
    format!("cannot start {}", command.get_program().display())
}

fn describe(command: &Command) -> String {
    let mut words = vec![quote(command.get_program())];
    words.extend(command.get_args().map(quote));
    words.join(" ")
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_shell_reads_the_exports_back_unchanged() {
        let mut shell = Shell::new(".".into());
        shell.path.push("/home/d'Arc/my $tools".into());
        shell.variables.insert("NAME", "a b".into());
        let script = format!("PATH=/bin; {}; echo \"$NAME|$PATH\"", shell.exports());
        let output = Command::new("sh").args(["-c", &script]).read().unwrap();
        assert_eq!(output, "a b|/home/d'Arc/my $tools:/bin");
    }

    #[test]
    fn a_failure_names_the_command_and_keeps_its_output() {
        let mut command = Shell::new(".".into()).command("sh -c");
        let mut log = String::new();
        let error = command.arg("echo no >&2; false").run_logged(&mut log);
        let error = error.unwrap_err().to_string();
        assert_eq!(error, "`sh -c 'echo no >&2; false'` failed");
        assert_eq!(log, "no\n");
    }
}
