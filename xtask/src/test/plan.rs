//! What a tier or a filter selects.

use anyhow::{Result, ensure};

use super::{Script, Step};
use crate::{
    cli::Selection,
    setup::Need,
    site::Profile,
    workspace::{Kind, Package, Workspace},
};

#[derive(Default)]
pub struct Plan<'a> {
    /// Whether the second tier is asked for.
    pub all: bool,
    /// Steps that cover the whole workspace and have nothing to narrow.
    whole: Vec<Step>,
    scripts: Vec<(Step, &'a Script)>,
    pub native: Vec<&'a Package>,
    pub wasm: Vec<&'a Package>,
    pub apps: Vec<&'a Package>,
    pub sized: Vec<&'a Package>,
}

impl<'a> Plan<'a> {
    pub fn new(
        workspace: &'a Workspace,
        scripts: &'a [Script],
        Selection { all, filter }: &Selection,
    ) -> Result<Self> {
        let mut plan = Self { all: *all, ..Self::default() };
        if filter.is_empty() {
            for step in Step::ALL.into_iter().filter(|step| *all || step.is_quick()) {
                plan.add_step(step, workspace, scripts);
            }
        }
        for word in filter {
            let packages = workspace.packages.iter().filter(|it| it.answers_to(word));
            let packages: Vec<_> = packages.collect();
            if let Some(step) = Step::named(word) {
                plan.add_step(step, workspace, scripts);
            } else if !packages.is_empty() {
                for package in packages {
                    plan.add_package(package, scripts);
                }
            } else {
                let part = word.trim_start_matches("./");
                let matches = |it: &&Script| it.path.to_string_lossy().contains(part);
                ensure!(
                    scripts.iter().any(|it| matches(&it)),
                    "`{word}` is not a step, an example, a fixture, a crate or part of a test \
                     file's path; see `cargo xtask help`"
                );
                scripts.iter().filter(matches).for_each(|script| plan.add_script(script));
            }
        }
        let is_used = |app: &&Package| plan.scripts.iter().any(|(_, script)| script.uses(app));
        add(&mut plan.apps, workspace.apps().into_iter().filter(is_used));
        add(&mut plan.apps, plan.sized.iter().copied());
        Ok(plan)
    }

    fn add_step(&mut self, step: Step, workspace: &'a Workspace, scripts: &'a [Script]) {
        let packages = workspace.packages.iter();
        match step {
            Step::Native => add(&mut self.native, packages.filter(|it| self.all || it.is_quick)),
            Step::Wasm => add(&mut self.wasm, packages.filter(|it| it.wasm_tests)),
            Step::Build => add(&mut self.apps, workspace.apps()),
            Step::Size => add(&mut self.sized, workspace.examples()),
            Step::Types => {
                // An example's `main.js` is checked against the declarations in its `pkg/`.
                add(&mut self.apps, workspace.examples());
                add(&mut self.whole, [step]);
            }
            _ if step.runs_scripts() => {
                let own = scripts.iter().filter(|it| it.steps.contains(&step));
                add(&mut self.scripts, own.map(|script| (step, script)));
            }
            _ => add(&mut self.whole, [step]),
        }
    }

    fn add_package(&mut self, package: &'a Package, scripts: &'a [Script]) {
        let is_fixture = package.kind == Kind::Fixture;
        add(&mut self.wasm, package.wasm_tests.then_some(package));
        add(&mut self.sized, (self.all && package.is_example()).then_some(package));
        add(if is_fixture { &mut self.apps } else { &mut self.native }, [package]);
        for script in scripts {
            let is_in_tier = self.all || script.steps.iter().any(|step| step.is_quick());
            let is_own = script.path.starts_with(&package.folder);
            if is_own || is_fixture && is_in_tier && script.uses(package) {
                self.add_script(script);
            }
        }
    }

    /// Without `--all`, a script is left to its quick step if it has one.
    fn add_script(&mut self, script: &'a Script) {
        let is_quick = !self.all && script.steps.iter().any(|step| step.is_quick());
        let steps = script.steps.iter().filter(|step| !is_quick || step.is_quick());
        add(&mut self.scripts, steps.map(|&step| (step, script)));
    }

    /// The steps that have something to do, in order.
    pub fn steps(&self) -> Vec<Step> {
        Step::ALL.into_iter().filter(|&step| self.has_work(step)).collect()
    }

    fn has_work(&self, step: Step) -> bool {
        match step {
            Step::GetBrowsers => self.needs().iter().any(Need::is_browser),
            Step::GetStacks => self.needs().iter().any(Need::is_stack),
            Step::Native => !self.native.is_empty(),
            Step::Wasm => !self.wasm.is_empty(),
            // Every script gets the server.
            Step::Build => !self.apps.is_empty() || !self.scripts.is_empty(),
            Step::Size => !self.sized.is_empty(),
            _ if step.runs_scripts() => self.scripts_of(step).next().is_some(),
            _ => self.whole.contains(&step),
        }
    }

    pub fn scripts(&self) -> impl Iterator<Item = &'a Script> {
        self.scripts.iter().map(|&(_, script)| script)
    }

    pub fn scripts_of(&self, step: Step) -> impl Iterator<Item = &'a Script> {
        self.scripts.iter().filter(move |(own, _)| *own == step).map(|&(_, script)| script)
    }

    pub fn has_gallery(&self) -> bool {
        self.scripts().any(Script::uses_gallery)
    }

    /// How the examples are built. Sizes and outside stacks need them as they ship.
    pub fn profile(&self) -> Profile {
        let ships = self.all || self.has_work(Step::Size) || self.has_work(Step::Stacks);
        if ships { Profile::Release } else { Profile::Debug }
    }

    pub fn needs(&self) -> Vec<Need> {
        let installs = [Step::GetBrowsers, Step::GetStacks];
        let steps = Step::ALL.into_iter().filter(|it| !installs.contains(it) && self.has_work(*it));
        steps.flat_map(|step| self.needs_of(step)).collect()
    }

    pub fn needs_of(&self, step: Step) -> Vec<Need> {
        let mut needs = match step {
            Step::GetBrowsers | Step::GetStacks => vec![],
            Step::Fmt | Step::ClippyWasm => vec![Need::Linters],
            Step::Clippy | Step::Features => vec![Need::Linters, Need::Tls],
            Step::Lint | Step::Types => vec![Need::NodeModules],
            Step::Doc | Step::Msrv | Step::Native => vec![Need::Tls],
            Step::Api => vec![Need::NodeModules, Need::Tls],
            Step::Wasm => vec![Need::Chromium, Need::ChromeDriver],
            Step::Build if self.profile() == Profile::Debug => vec![],
            Step::Build | Step::Size => vec![Need::Optimiser],
            Step::Browser | Step::Stacks => vec![Need::Chromium, Need::HeadlessChromium],
            Step::Firefox => vec![Need::Firefox],
            Step::WebKit if cfg!(target_os = "linux") => vec![Need::WebKit],
            Step::WebKit => vec![],
        };
        if step.runs_scripts() {
            needs.extend([Need::NodeModules, Need::Tls]);
        }
        if self.scripts_of(step).any(|it| it.path.ends_with("starter.test.js")) {
            needs.extend([Need::Linters, Need::Trunk, Need::CargoGenerate]);
        }
        needs
    }
}

fn add<T: PartialEq>(set: &mut Vec<T>, items: impl IntoIterator<Item = T>) {
    for item in items {
        if !set.contains(&item) {
            set.push(item);
        }
    }
}

#[cfg(test)]
mod tests {
    use std::path::Path;

    use super::{Step::*, *};
    use crate::workspace::tests::{names, sample};

    fn scripts() -> [Script; 5] {
        [
            ("examples/counter/tests/page.test.js", "open(t, NAME)"),
            ("tests/browser/inputs.test.js", "// xtask: browser webkit\nopen(t, 'forms?case=1')"),
            ("tests/browser/other.test.js", "test('forms of a counter')"),
            ("tests/browser/tour.test.js", "// xtask: firefox webkit\nexamples(); 'forms'"),
            ("tests/outside/starter.test.js", "// xtask: stacks"),
        ]
        .map(|(path, source)| Script::new(Path::new(path), source).unwrap())
    }

    fn selection(line: &str) -> Selection {
        let words = line.split_whitespace().filter(|word| *word != "--all");
        Selection { all: line.contains("--all"), filter: words.map(String::from).collect() }
    }

    /// `runs` has each step's scripts, by index.
    #[track_caller]
    fn check(line: &str, steps: &[Step], apps: &[&str], runs: &[(Step, usize)]) -> Profile {
        let (workspace, scripts) = (sample(), scripts());
        let plan = Plan::new(&workspace, &scripts, &selection(line)).unwrap();
        assert_eq!(plan.steps(), steps);
        assert_eq!(names(&plan.apps), apps);
        let expected: Vec<_> = runs.iter().map(|&(step, at)| (step, &scripts[at])).collect();
        assert_eq!(plan.scripts, expected);
        plan.profile()
    }

    const APPS: &[&str] = &["bare", "counter", "forms"];
    const IN_CHROMIUM: [(Step, usize); 3] = [(Browser, 0), (Browser, 1), (Browser, 2)];

    #[test]
    fn the_quick_tier_has_the_lints_the_native_tests_and_chromium_on_debug_builds() {
        let steps =
            [GetBrowsers, Build, Fmt, Lint, Browser, Native, Wasm, Types, Clippy, ClippyWasm];
        assert_eq!(check("", &steps, APPS, &IN_CHROMIUM), Profile::Debug);
    }

    #[test]
    fn the_quick_tier_installs_nothing_for_the_other() {
        let (workspace, scripts) = (sample(), scripts());
        let needs = Plan::new(&workspace, &scripts, &selection("")).unwrap().needs();
        let slow = [Need::Firefox, Need::WebKit, Need::Trunk, Need::CargoGenerate, Need::Optimiser];
        assert!(!slow.iter().any(|need| needs.contains(need)));
    }

    #[test]
    fn all_has_every_step_and_runs_each_script_once_in_each_of_its_own() {
        let others = [(Stacks, 4), (Firefox, 3), (WebKit, 1), (WebKit, 3)];
        let runs = [&IN_CHROMIUM[..], &others].concat();
        assert_eq!(check("--all", &Step::ALL, APPS, &runs), Profile::Release);
    }

    #[test]
    fn a_package_selects_its_own_tests() {
        let own = [(Browser, 0)];
        check("counter", &[GetBrowsers, Build, Browser, Native], &["counter"], &own);
        check("--all counter", &[GetBrowsers, Build, Browser, Native, Size], &["counter"], &own);
        check("forms", &[GetBrowsers, Build, Browser], &["forms"], &[(Browser, 1)]);
        check("hence-dom dom", &[GetBrowsers, Native, Wasm], &[], &[]);
    }

    #[test]
    fn a_step_or_a_file_brings_the_builds_it_needs() {
        check("lint fmt", &[Fmt, Lint], &[], &[]);
        assert_eq!(check("size", &[Build, Size], &["bare", "counter"], &[]), Profile::Release);
        let steps = [GetBrowsers, Build, Browser];
        check("inputs", &steps, &["forms"], &[(Browser, 1)]);
        check("./tests/browser/other.test.js", &steps, &[], &[(Browser, 2)]);
    }

    #[test]
    fn a_filter_reaches_the_second_tier() {
        check("firefox", &[GetBrowsers, Build, Firefox], APPS, &[(Firefox, 3)]);
        let steps = [GetBrowsers, Build, Browser, WebKit];
        check("--all inputs", &steps, &["forms"], &[(Browser, 1), (WebKit, 1)]);
        let steps = [GetBrowsers, Build, GetStacks, Stacks];
        assert_eq!(check("starter", &steps, &[], &[(Stacks, 4)]), Profile::Release);
    }

    #[test]
    fn a_word_that_selects_nothing_is_an_error() {
        let error = Plan::new(&sample(), &scripts(), &selection("counter conter")).err().unwrap();
        assert!(error.to_string().starts_with("`conter` is not"));
    }
}
