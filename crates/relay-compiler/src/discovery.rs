//! Finds the calls of `schema!` and `graphql!` in a crate, by following its `mod` declarations.

use std::path::{Path, PathBuf};

use proc_macro2::{TokenStream, TokenTree};

use crate::Site;
use crate::config::Config;
use crate::files::{self, Stamp};
use crate::source::Source;

#[derive(Clone, Default)]
pub struct Crate {
    /// Every file of the crate, as it was when it was read.
    pub files: Vec<(PathBuf, Stamp)>,
    /// Each `schema!`, with the modules that it is in.
    pub schemas: Vec<(Vec<String>, Config)>,
    /// The text of each `graphql!`, with its file.
    pub calls: Vec<(PathBuf, String)>,
}

impl Crate {
    /// Cargo does not tell a macro the crate's root, so this tries the likely files in turn.
    pub fn around(site: &Site) -> Option<Self> {
        let source_folder = site.package.join("src");
        let folders: Vec<&Path> = match &site.file {
            Some(file) => {
                let is_inside = |folder: &Path| folder.starts_with(&site.package);
                let outward = file.ancestors().skip(1).enumerate();
                let near = outward.take_while(|(depth, folder)| *depth == 0 || is_inside(folder));
                near.map(|(_, folder)| folder).chain([&*source_folder]).collect()
            }
            None => vec![&source_folder],
        };
        let usual =
            folders.iter().flat_map(|folder| ["lib.rs", "main.rs"].map(|it| folder.join(it)));
        let neighbours = folders.iter().filter(|_| site.file.is_some()).flat_map(|folder| {
            let entries = folder.read_dir().into_iter().flatten().flatten();
            let mut paths: Vec<_> = entries.map(|entry| entry.path()).collect();
            paths.retain(|path| path.extension().is_some_and(|it| it == "rs"));
            paths.sort();
            paths
        });
        let mut crates = usual.chain(site.file.clone()).chain(neighbours).map(|root| {
            let mut found = Self::default();
            found.read_file(&root, true, &[]);
            found
        });
        crates.find(|found| !found.schemas.is_empty() && found.holds(site))
    }

    pub fn holds(&self, site: &Site) -> bool {
        site.file.as_ref().is_none_or(|file| self.files.iter().any(|(path, _)| path == file))
    }

    /// `owns_folder`: whether its modules lie beside it, as those of `mod.rs` do.
    fn read_file(&mut self, path: &Path, owns_folder: bool, module: &[String]) {
        let Ok(file) = path.canonicalize() else { return };
        if self.files.iter().any(|(seen, _)| seen.as_os_str() == file.as_os_str()) {
            return;
        }
        self.files.push((file.clone(), files::stamp(&file)));
        // Rust itself reports a file that cannot be read or split into tokens.
        let Ok(text) = files::read(&file) else { return };
        let may_matter = ["mod ", "graphql!", "schema!"].iter().any(|word| text.contains(word));
        let Some(tokens) = may_matter.then(|| text.parse().ok()).flatten() else { return };
        let beside = path.parent().unwrap_or(path);
        let folder = if owns_folder { beside.to_owned() } else { path.with_extension("") };
        self.read(tokens, &Place { file: &file, folder: &folder, path_base: beside, module });
    }

    fn read(&mut self, tokens: TokenStream, place: &Place) {
        use TokenTree::{Group, Ident, Punct};
        let tokens = Vec::from_iter(tokens);
        let (mut rest, mut path_attribute) = (&tokens[..], None);
        while let [token, tail @ ..] = rest {
            rest = tail;
            match (token, tail) {
                (Ident(name), [Punct(mark), Group(body), tail @ ..]) if mark.as_char() == '!' => {
                    rest = tail;
                    if name == "graphql" {
                        let text = Source::new(body.stream()).map(|source| source.text);
                        self.calls.extend(text.map(|text| (place.file.to_owned(), text)));
                    } else if name == "schema" {
                        let config = Config::parse(body.stream());
                        self.schemas.extend(config.map(|(it, _)| (place.module.to_vec(), it)));
                    } else {
                        self.read(body.stream(), place);
                    }
                }
                (Ident(word), [Ident(name), end, tail @ ..]) if word == "mod" => {
                    rest = tail;
                    self.read_module(name.to_string(), path_attribute.take(), end, place);
                }
                (Punct(mark), [Group(attribute), tail @ ..]) if mark.as_char() == '#' => {
                    rest = tail;
                    if let [Ident(key), _, value] = &Vec::from_iter(attribute.stream())[..]
                        && key == "path"
                    {
                        let path = syn::parse2::<syn::LitStr>(value.clone().into());
                        path_attribute = path.ok().map(|path| path.value());
                    }
                }
                (Group(group), _) => self.read(group.stream(), place),
                _ => {}
            }
        }
    }

    fn read_module(&mut self, name: String, path: Option<String>, end: &TokenTree, place: &Place) {
        let stem = name.trim_start_matches("r#").to_owned();
        let module = &[place.module, &[name]].concat();
        let path = path.map(|path| place.path_base.join(path));
        match (end, path) {
            (TokenTree::Group(body), path) => {
                let folder = &path.unwrap_or_else(|| place.folder.join(stem));
                self.read(body.stream(), &Place { folder, path_base: folder, module, ..*place });
            }
            (_, Some(path)) => self.read_file(&path, true, module),
            (_, None) => {
                self.read_file(&place.folder.join(format!("{stem}.rs")), false, module);
                self.read_file(&place.folder.join(stem).join("mod.rs"), true, module);
            }
        }
    }
}

struct Place<'a> {
    file: &'a Path,
    /// Where `mod name;` looks.
    folder: &'a Path,
    /// Where `#[path]` starts.
    path_base: &'a Path,
    module: &'a [String],
}
