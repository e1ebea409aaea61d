//! The `www` server, as a child process: linking it in would make every xtask wait for axum.

use std::{
    env,
    io::{BufRead, BufReader, Write},
    path::{Path, PathBuf},
    process::{Child, Stdio},
    sync::{
        OnceLock,
        mpsc::{self, Receiver},
    },
    thread,
};

use anyhow::{Context, Result, bail};
use serde_json::{Value, json};

use crate::shell::{Run, Shell, status};

/// The variable through which a test run hands its server to the tests, and they to xtask.
pub const PREBUILT: &str = "HENCE_WWW";

static PROGRAM: OnceLock<PathBuf> = OnceLock::new();

/// Builds the server, once, and returns its path.
pub fn program(shell: &Shell) -> Result<&'static Path> {
    if let Some(program) = PROGRAM.get() {
        return Ok(program);
    }
    let program = match env::var_os(PREBUILT) {
        Some(program) => program.into(),
        None => (build(shell, &["www"], "--package www --package shared-features")?.pop())
            .context("cargo built no www program")?,
    };
    Ok(PROGRAM.get_or_init(|| program))
}

/// Spares [`program`] its build.
pub fn use_program(program: PathBuf) {
    PROGRAM.get_or_init(|| program);
}

/// Binaries from the dependencies that `cargo test` builds. `--examples` brings in the features of
/// the dev-dependencies.
pub fn programs_for_tests(shell: &Shell, names: &[&str]) -> Result<Vec<PathBuf>> {
    build(shell, names, "--workspace --all-features --examples")
}

fn build(shell: &Shell, names: &[&str], selection: &str) -> Result<Vec<PathBuf>> {
    status("Building", names.join(", "));
    let messages = shell
        .command("cargo build --message-format json-render-diagnostics")
        .args(names.iter().flat_map(|name| ["--bin", name]))
        .args(selection.split(' '))
        .current_dir(env!("CARGO_MANIFEST_DIR"))
        .stderr(Stdio::inherit())
        .read()?;
    let programs = messages.lines().filter_map(|line| {
        let message: Value = serde_json::from_str(line).ok()?;
        message["executable"].as_str().map(PathBuf::from)
    });
    Ok(programs.collect())
}

/// A running server. It ends when its input closes, so it cannot outlive xtask.
pub struct Server {
    pub url: String,
    child: Child,
    views: Receiver<String>,
}

impl Server {
    pub fn start(shell: &Shell, site: &Path, port: u16, live: bool) -> Result<Self> {
        let mut child = shell
            .program(program(shell)?)
            .args(["serve", "--port", &port.to_string()])
            .arg(if live { "--live" } else { "--child" })
            .arg(site)
            .stdin(Stdio::piped())
            .stdout(Stdio::piped())
            .spawn()
            .context("cannot start the server")?;
        let output = child.stdout.take().context("no pipe from the server")?;
        let mut lines = BufReader::new(output).lines().map_while(Result::ok);
        let url = lines.next().context("the server did not start")?;
        let (sender, views) = mpsc::channel();
        thread::spawn(move || lines.try_for_each(|name| sender.send(name)));
        Ok(Self { url, child, views })
    }

    /// Tells an example's open pages about its latest build.
    pub fn publish(&mut self, name: &str, version: u64, error: Option<&str>) -> Result<()> {
        let build = json!({ "name": name, "version": version, "error": error });
        let input = self.child.stdin.as_mut().context("no pipe to the server")?;
        writeln!(input, "{build}").context("the server has stopped")
    }

    /// The example that came into view last, if any has since the previous call.
    pub fn last_viewed(&self) -> Option<String> {
        self.views.try_iter().last()
    }

    pub fn check_running(&mut self) -> Result<()> {
        match self.child.try_wait()? {
            Some(status) => bail!("the server has stopped ({status})"),
            None => Ok(()),
        }
    }
}
