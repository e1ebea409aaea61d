//! The steps: their names, their tiers, and what each must wait for.

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Step {
    GetBrowsers,
    Build,
    Fmt,
    Lint,
    GetStacks,
    Browser,
    Native,
    Wasm,
    Size,
    Types,
    Clippy,
    ClippyWasm,
    Doc,
    Api,
    Features,
    Msrv,
    Stacks,
    Firefox,
    WebKit,
}

use Step::*;

impl Step {
    /// In the order in which they start. Those that idle at times come early, where a compile fills
    /// their gaps. The quick tier ends with clippy, which keeps every core busy by itself.
    pub const ALL: [Self; 19] = [
        GetBrowsers,
        Build,
        Fmt,
        Lint,
        GetStacks,
        Browser,
        Native,
        Wasm,
        Size,
        Types,
        Clippy,
        ClippyWasm,
        Doc,
        Api,
        Features,
        Msrv,
        Stacks,
        Firefox,
        WebKit,
    ];

    pub fn name(self) -> &'static str {
        match self {
            GetBrowsers => "get-browsers",
            Build => "build",
            Fmt => "fmt",
            Lint => "lint",
            GetStacks => "get-stacks",
            Browser => "browser",
            Native => "native",
            Wasm => "wasm",
            Size => "size",
            Types => "types",
            Clippy => "clippy",
            ClippyWasm => "clippy-wasm",
            Doc => "doc",
            Api => "api",
            Features => "features",
            Msrv => "msrv",
            Stacks => "stacks",
            Firefox => "firefox",
            WebKit => "webkit",
        }
    }

    pub fn named(name: &str) -> Option<Self> {
        Self::ALL.into_iter().find(|step| step.name() == name)
    }

    /// Whether it runs without `--all`.
    pub fn is_quick(self) -> bool {
        !matches!(self, GetStacks | Size | Doc | Api | Features | Msrv | Stacks | Firefox | WebKit)
    }

    /// Whether it is `node --test` on the scripts that ask for it.
    pub fn runs_scripts(self) -> bool {
        matches!(self, Browser | Stacks | Firefox | WebKit)
    }

    /// The steps whose work it uses. It is skipped if one of them fails.
    pub fn requires(self) -> &'static [Self] {
        match self {
            Wasm => &[GetBrowsers],
            Size | Types => &[Build],
            Browser | Firefox | WebKit => &[GetBrowsers, Build],
            Stacks => &[GetBrowsers, Build, GetStacks],
            _ => &[],
        }
    }

    /// Whether it starts only once `other` has ended. Cargo compiles for one command at a time, so
    /// a step that started early would only queue for its lock, or hold up the build.
    pub fn waits_for(self, other: Self) -> bool {
        const COMPILERS: [Step; 6] = [Clippy, ClippyWasm, Doc, Api, Features, Msrv];
        let in_turn = match self {
            Native | Wasm => other == Build,
            // Some of these tests give a build only so long.
            Stacks => matches!(other, Native | Wasm) || COMPILERS.contains(&other),
            // Kept for the steps that leave a core idle.
            Firefox | WebKit => matches!(other, Clippy | ClippyWasm),
            _ if COMPILERS.contains(&self) => {
                other == Build || COMPILERS.contains(&other) && (other as u8) < (self as u8)
            }
            _ => false,
        };
        in_turn || self.requires().contains(&other)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_step_waits_only_for_earlier_ones_so_none_waits_for_ever() {
        for (index, step) in Step::ALL.into_iter().enumerate() {
            assert!(!Step::ALL[index..].iter().any(|&later| step.waits_for(later)), "{step:?}");
        }
    }

    #[test]
    fn the_help_and_the_guide_name_every_check() {
        let guide = include_str!("../../../docs/contributing.md");
        let help: Vec<_> = crate::cli::USAGE.split([' ', ',', '.', '\n']).collect();
        for step in Step::ALL {
            assert!(guide.contains(&format!("`{}`", step.name())), "{step:?}");
            assert!(matches!(step, GetBrowsers | GetStacks) || help.contains(&step.name()));
        }
    }
}
