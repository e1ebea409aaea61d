//! Download sizes: an example's wasm and JavaScript, each file compressed by itself with brotli.

use std::path::{Path, PathBuf};

use anyhow::{Result, ensure};

use crate::{
    files,
    shell::{Run, Shell},
    workspace::Package,
};

struct Size<'a> {
    example: &'a Package,
    wasm: u64,
    js: u64,
}

/// Prints the sizes of examples that are built in `site`, and fails unless each is within its budget.
pub fn check(shell: &Shell, site: &Path, examples: &[&Package]) -> Result<()> {
    println!("{:<16}{:>9}{:>9}{:>9}{:>9}  (bytes, brotli 11)", "", "wasm", "js", "total", "budget");
    let mut problems = Vec::new();
    for example in examples {
        let size = Size::measure(shell, site, example)?;
        println!("{}", size.row());
        problems.extend(size.problem());
    }
    ensure!(problems.is_empty(), problems.join("\n"));
    Ok(())
}

impl<'a> Size<'a> {
    fn measure(shell: &Shell, site: &Path, example: &'a Package) -> Result<Self> {
        let folder = site.join(&example.name);
        let served = [files::walk(&folder), files::walk(&folder.join("pkg"))].concat();
        let wasm = compressed(shell, &served, &["wasm"])?;
        ensure!(wasm > 0, "{} has not been built", example.folder.display());
        let js = compressed(shell, &served, &["js", "mjs"])?;
        Ok(Self { example, wasm, js })
    }

    fn row(&self) -> String {
        let Self { example, wasm, js } = self;
        let budget = example.budget.map_or("none".into(), |it| it.to_string());
        format!("{:<16}{wasm:>9}{js:>9}{:>9}{budget:>9}", example.name, wasm + js)
    }

    fn problem(&self) -> Option<String> {
        let (total, folder) = (self.wasm + self.js, self.example.folder.display());
        match self.example.budget {
            None => Some(format!(
                "{folder}/Cargo.toml needs `budget = <bytes>` under [package.metadata.example]"
            )),
            Some(budget) if total > budget => {
                Some(format!("{folder} is {total} bytes, {} over its budget", total - budget))
            }
            Some(_) => None,
        }
    }
}

fn compressed(shell: &Shell, files: &[PathBuf], extensions: &[&str]) -> Result<u64> {
    let sizes = shell
        .command("node")
        .arg(concat!(env!("CARGO_MANIFEST_DIR"), "/brotli-sizes.js"))
        .args(files.iter().filter(|it| files::has_extension(it, extensions)))
        .read()?;
    sizes.lines().map(|size| Ok(size.parse::<u64>()?)).sum()
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::workspace::tests::sample;

    #[test]
    fn a_budget_is_required_and_holds_to_the_byte() {
        let workspace = sample();
        let [bare, counter] = workspace.examples()[..] else {
            panic!("the sample has two examples");
        };
        let problem = |example, js| Size { example, wasm: 60, js }.problem();
        assert_eq!(problem(counter, 40), None);
        let over = "examples/counter is 101 bytes, 1 over its budget";
        assert_eq!(problem(counter, 41).unwrap(), over);
        assert!(problem(bare, 0).unwrap().contains("needs `budget"));
    }
}
