//! Node.js and the browsers, which come from the operating system's packages.

use std::{
    env,
    path::{Path, PathBuf},
};

use anyhow::{Result, bail, ensure};

use super::{Need, debian};
use crate::{
    files,
    shell::{Run, Shell},
};

struct Program {
    need: Need,
    /// Overrides the search, and tells tests what it found.
    variable: &'static str,
    candidates: &'static [&'static str],
    debian: &'static str,
    /// Empty if only Linux needs the program.
    homebrew: &'static str,
}

const BROWSERS: [Program; 7] = [
    Program {
        need: Need::Chromium,
        variable: "CHROMIUM",
        candidates: &[
            "chromium",
            "chromium-browser",
            "google-chrome",
            "/Applications/Chromium.app/Contents/MacOS/Chromium",
            "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome",
        ],
        debian: "chromium",
        homebrew: "google-chrome",
    },
    Program {
        need: Need::ChromeDriver,
        variable: "CHROMEDRIVER",
        candidates: &["chromedriver"],
        debian: "chromium-driver",
        homebrew: "chromedriver",
    },
    Program {
        need: Need::Firefox,
        variable: "FIREFOX",
        candidates: &["firefox-esr", "firefox", "/Applications/Firefox.app/Contents/MacOS/firefox"],
        debian: "firefox-esr",
        homebrew: "firefox",
    },
    // It opens a page for a third of the work.
    Program {
        need: Need::HeadlessChromium,
        variable: "CHROMIUM_HEADLESS",
        candidates: &["chromium-headless-shell", "chrome-headless-shell"],
        debian: "chromium-headless-shell",
        homebrew: "",
    },
    Program {
        need: Need::WebKit,
        variable: "WEBKIT_DRIVER",
        candidates: &["WebKitWebDriver"],
        debian: "webkit2gtk-driver",
        homebrew: "",
    },
    Program {
        need: Need::WebKit,
        variable: "XVFB_RUN",
        candidates: &["xvfb-run"],
        debian: "xvfb",
        homebrew: "",
    },
    // `xvfb-run` calls it.
    Program {
        need: Need::WebKit,
        variable: "XAUTH",
        candidates: &["xauth"],
        debian: "xauth",
        homebrew: "",
    },
];

const OLDEST_NODE: (u32, u32) = (20, 19);

pub fn ensure(shell: &mut Shell, cache: &Path, needs: &[Need]) -> Result<()> {
    if needs.contains(&Need::Optimiser) || needs.contains(&Need::NodeModules) {
        check_node(shell)?;
    }
    if !needs.iter().any(|need| *need == Need::Tls || need.is_browser()) {
        return Ok(());
    }
    let _lock = files::lock(&cache.join("system.lock"))?;
    if needs.contains(&Need::Tls) && debian::is_this_system() {
        debian::install(shell, &["libssl-dev", "pkgconf"])?;
    }
    let (mut wanted, mut missing) = (Vec::new(), Vec::new());
    for program in BROWSERS.iter().filter(|it| needs.contains(&it.need)) {
        if program.find(shell)?.is_none() {
            // The whole browser does the same job, so nobody is asked to install this one.
            if program.need == Need::HeadlessChromium && !debian::is_this_system() {
                continue;
            }
            missing.push(program);
        }
        wanted.push(program);
    }
    if !missing.is_empty() {
        install(shell, &missing)?;
    }
    for program in wanted {
        let Some(path) = program.find(shell)? else {
            bail!("{} is installed but not on PATH", program.debian);
        };
        shell.variables.insert(program.variable, path.into());
    }
    Ok(())
}

impl Program {
    fn find(&self, shell: &Shell) -> Result<Option<PathBuf>> {
        let Some(chosen) = env::var_os(self.variable).filter(|path| !path.is_empty()) else {
            return Ok(self.candidates.iter().find_map(|name| shell.which(name)));
        };
        let found = shell.which(&chosen);
        let (variable, chosen) = (self.variable, chosen.display());
        ensure!(found.is_some(), "{variable} is {chosen}, which is not a program");
        Ok(found)
    }
}

fn install(shell: &Shell, missing: &[&Program]) -> Result<()> {
    let list = |field: fn(&Program) -> &'static str| -> Vec<_> {
        missing.iter().map(|program| field(program)).collect()
    };
    if debian::is_this_system() {
        return debian::install(shell, &list(|it| it.debian));
    }
    if cfg!(target_os = "macos") {
        let casks = list(|it| it.homebrew).join(" ");
        bail!("a browser is missing. Run this, then try again:\n\n    brew install --cask {casks}");
    }
    let (names, variables) = (list(|it| it.candidates[0]), list(|it| it.variable));
    bail!(
        "install {} with your package manager, or give the path in {}",
        names.join(", "),
        variables.join(", ")
    )
}

fn check_node(shell: &Shell) -> Result<()> {
    let found = shell.command("node --version").read();
    let found = found.unwrap_or_else(|_| "none".into());
    let (major, minor) = OLDEST_NODE;
    ensure!(
        node_version(&found) >= Some(OLDEST_NODE),
        "this needs Node.js {major}.{minor} or newer (found: {found}); see https://nodejs.org"
    );
    Ok(())
}

fn node_version(text: &str) -> Option<(u32, u32)> {
    let mut numbers = text.strip_prefix('v')?.split('.').map(str::parse);
    Some((numbers.next()?.ok()?, numbers.next()?.ok()?))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn node_versions_compare_as_numbers() {
        let is_enough = |text| node_version(text) >= Some(OLDEST_NODE);
        assert!(["v20.19.0", "v22.1.0", "v100.0.0"].into_iter().all(is_enough));
        assert!(!["v20.9.0", "v18.20.4", "none"].into_iter().any(is_enough));
    }
}
