//! Finds the calls of `schema!` and `graphql!` in a crate, by following its `mod` declarations.

use std::path::{Path, PathBuf};

use apollo_compiler::Name;
use apollo_compiler::ast::{Definition, Document};
use proc_macro2::{Delimiter, TokenStream, TokenTree};

use crate::config::Config;
use crate::files::{self, Stamp};
use crate::site::Site;
use crate::source::Source;

#[derive(Clone, Default)]
pub struct Crate {
    /// Every file of the crate, as it was when it was read.
    pub files: Vec<(PathBuf, Stamp)>,
    /// Each `schema!`, with the modules that it is in.
    pub schemas: Vec<(Vec<String>, Config)>,
    /// The text of each `graphql!`, with its file.
    pub calls: Vec<(PathBuf, String)>,
    /// The scopes that those are in.
    pub blocks: Vec<Block>,
}

/// A module or a block, whose items must have different names.
#[derive(Clone)]
pub struct Block {
    pub file: PathBuf,
    pub items: Vec<Item>,
}

#[derive(Clone)]
pub struct Item {
    /// Its `cfg` attributes, or nothing.
    pub condition: String,
    pub kind: ItemKind,
}

#[derive(Clone)]
pub enum ItemKind {
    Module(String),
    Call { text: String, claimants: Vec<Claimant> },
}

/// An operation or a fragment. Of two that want one name, the lesser keeps it.
#[derive(Clone, PartialEq, Eq, PartialOrd, Ord)]
pub struct Claimant {
    pub is_fragment: bool,
    pub name: Name,
}

impl Claimant {
    pub fn all_in(document: &Document) -> Vec<Self> {
        let claimant = |definition: &Definition| {
            let is_fragment = matches!(definition, Definition::FragmentDefinition(_));
            Some(Self { is_fragment, name: definition.name()?.clone() })
        };
        document.definitions.iter().filter_map(claimant).collect()
    }
}

impl ItemKind {
    fn call(text: String) -> Self {
        let document = Document::parse(&text, "graphql!").unwrap_or_else(|it| it.partial);
        Self::Call { claimants: Claimant::all_in(&document), text }
    }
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
        let place =
            Place { file: &file, folder: &folder, path_base: beside, module, is_in_macro: false };
        self.read(tokens, &place);
    }

    fn read(&mut self, tokens: TokenStream, place: &Place) {
        use TokenTree::{Group, Ident, Punct};
        let tokens = Vec::from_iter(tokens);
        let (mut rest, mut path_attribute) = (&tokens[..], None);
        let (mut items, mut condition) = (Vec::new(), String::new());
        while let [token, tail @ ..] = rest {
            rest = tail;
            match (token, tail) {
                (Ident(name), [Punct(mark), Group(body), tail @ ..]) if mark.as_char() == '!' => {
                    rest = tail;
                    let condition = std::mem::take(&mut condition);
                    if name == "graphql" {
                        let Ok(Source { text, .. }) = Source::new(body.stream()) else { continue };
                        self.calls.push((place.file.to_owned(), text.clone()));
                        items.push(Item { condition, kind: ItemKind::call(text) });
                    } else if name == "schema" {
                        let config = Config::parse(body.stream());
                        self.schemas.extend(config.map(|(it, _)| (place.module.to_vec(), it)));
                    } else {
                        self.read(body.stream(), &Place { is_in_macro: true, ..*place });
                    }
                }
                (Ident(word), [Ident(name), end, tail @ ..]) if word == "mod" => {
                    rest = tail;
                    let kind = ItemKind::Module(name.to_string().trim_start_matches("r#").into());
                    items.push(Item { condition: std::mem::take(&mut condition), kind });
                    self.read_module(name.to_string(), path_attribute.take(), end, place);
                }
                (Punct(mark), [Group(attribute), tail @ ..]) if mark.as_char() == '#' => {
                    rest = tail;
                    if attribute.stream().to_string().starts_with("cfg") {
                        condition += &attribute.to_string();
                    }
                    if let [Ident(key), _, value] = &Vec::from_iter(attribute.stream())[..]
                        && key == "path"
                    {
                        let path = syn::parse2::<syn::LitStr>(value.clone().into());
                        path_attribute = path.ok().map(|path| path.value());
                    }
                }
                (Group(group), _) => {
                    if group.delimiter() == Delimiter::Brace {
                        condition.clear();
                    }
                    self.read(group.stream(), place);
                }
                (Punct(mark), _) if mark.as_char() == ';' => condition.clear(),
                _ => {}
            }
        }
        self.note_block(items, place);
    }

    fn note_block(&mut self, items: Vec<Item>, place: &Place) {
        // Another macro may put each item anywhere.
        let size = if place.is_in_macro { 1 } else { items.len().max(1) };
        for items in items.chunks(size) {
            if items.iter().any(|item| matches!(item.kind, ItemKind::Call { .. })) {
                self.blocks.push(Block { file: place.file.to_owned(), items: items.to_vec() });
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
    /// Whether it is among the arguments of some other macro.
    is_in_macro: bool,
}
