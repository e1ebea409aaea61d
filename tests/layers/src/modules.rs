//! Follows a crate's `mod` declarations, and says which top-level module a path leads to.

use std::collections::{BTreeMap, BTreeSet};
use std::path::{Path, PathBuf};

use quote::ToTokens;
use syn::parse::{ParseStream, Parser};
use syn::{Attribute, Item, ItemMod, Visibility};

use crate::paths::{self, Import};

type Read<'a> = &'a dyn Fn(&Path) -> Option<String>;

#[derive(Default)]
pub struct Crate {
    /// The top-level modules, without those in `lib.rs` that only re-export.
    pub layers: BTreeSet<String>,
    /// Each with the layer and the file that it is in.
    pub imports: Vec<(String, PathBuf, Import)>,
    /// The paths that `lib.rs` adds, each with the one that it stands for.
    aliases: BTreeMap<Vec<String>, Vec<String>>,
    /// Its globs: the module that each is in, and the one that it opens.
    globs: Vec<(Vec<String>, Vec<String>)>,
    /// The path of every item in a layer, to tell which glob gives a name.
    items: BTreeSet<Vec<String>>,
}

impl Crate {
    pub fn read(read: Read) -> Self {
        let mut found = Self::default();
        let (file, items) = parse(read, &["lib.rs".into()]);
        found.visit(read, &file, Path::new(""), &[], &items);
        found
    }

    /// `None` if the path ends in `lib.rs`.
    pub fn layer_of(&self, path: &[String]) -> Option<String> {
        let mut path = path.to_vec();
        // Bounded, as `use name::name` of another crate looks like an alias of itself.
        for _ in 0..=self.aliases.len() + self.globs.len() {
            if self.layers.contains(path.first()?) {
                return path.into_iter().next();
            }
            let named = (self.aliases.iter())
                .find_map(|(alias, target)| Some([target, path.strip_prefix(&**alias)?].concat()));
            path = named.or_else(|| {
                self.globs.iter().find_map(|(module, opened)| {
                    let rest = path.strip_prefix(&**module)?;
                    let is_there = self.items.contains(&[opened, rest.get(..1)?].concat());
                    is_there.then(|| [opened, rest].concat())
                })
            })?;
        }
        None
    }

    /// `folder` is where the files of this module's children are.
    fn visit(&mut self, read: Read, file: &Path, folder: &Path, module: &[String], items: &[Item]) {
        let inside = |name: String| [module, &[name]].concat();
        let layer = module.first().filter(|it| self.layers.contains(*it));
        for item in items.iter().filter(|item| !has_attribute(item, "cfg(test)")) {
            if let Item::Mod(child) = item {
                let path = inside(child.ident.to_string());
                if module.is_empty() && !only_re_exports(child) {
                    self.layers.insert(child.ident.to_string());
                }
                let own = folder.join(child.ident.to_string());
                if let Some((_, items)) = &child.content {
                    self.visit(read, file, &own, &path, items);
                } else if let Some(name) = path_attribute(child) {
                    let (file, items) = parse(read, &[file.with_file_name(name)]);
                    self.visit(read, &file, &file.with_file_name(""), &path, &items);
                } else {
                    let (file, items) =
                        parse(read, &[own.with_extension("rs"), own.join("mod.rs")]);
                    self.visit(read, &file, &own, &path, &items);
                }
                self.items.insert(path);
            } else if let Some(layer) = layer {
                let imports = paths::scan(item.to_token_stream(), module).into_iter();
                self.imports.extend(imports.map(|it| (layer.clone(), file.into(), it)));
                for name in names(item) {
                    if has_attribute(item, "macro_export") {
                        self.aliases.insert(vec![name.clone()], module.to_vec());
                    }
                    self.items.insert(inside(name));
                }
            } else if let Item::Use(item) = item {
                for Import { path, name, .. } in paths::of_use(item.tree.to_token_stream(), module)
                {
                    match path.split_last() {
                        Some((_, opened)) if name == "*" => {
                            self.globs.push((module.to_vec(), opened.to_vec()));
                        }
                        _ => _ = self.aliases.insert(inside(name), path),
                    }
                }
            }
        }
    }
}

/// The first of these files that exists.
fn parse(read: Read, files: &[PathBuf]) -> (PathBuf, Vec<Item>) {
    let found = files.iter().find_map(|file| Some((file, read(file)?)));
    let (file, text) = found.unwrap_or_else(|| panic!("found none of {files:?}"));
    let syntax = syn::parse_file(&text).unwrap_or_else(|error| panic!("{file:?}: {error}"));
    (file.clone(), syntax.items)
}

fn path_attribute(module: &ItemMod) -> Option<String> {
    let attribute = module.attrs.iter().find(|it| it.path().is_ident("path"))?;
    let value = attribute.meta.require_name_value().ok()?.value.to_token_stream();
    syn::parse2::<syn::LitStr>(value).ok().map(|name| name.value())
}

fn only_re_exports(module: &ItemMod) -> bool {
    let is_re_export = |item: &Item| match item {
        Item::Mod(inner) => only_re_exports(inner),
        other => matches!(other, Item::Use(_)),
    };
    module.content.as_ref().is_some_and(|(_, items)| items.iter().all(is_re_export))
}

fn has_attribute(item: &Item, text: &str) -> bool {
    let leading = |input: ParseStream| {
        let attributes = Attribute::parse_outer(input)?;
        input.parse::<proc_macro2::TokenStream>().map(|_| attributes)
    };
    let attributes = leading.parse2(item.to_token_stream()).unwrap_or_default();
    attributes.iter().any(|it| it.meta.to_token_stream().to_string().replace(' ', "") == text)
}

/// The names that an item defines or re-exports.
fn names(item: &Item) -> Vec<String> {
    let name = match item {
        Item::Const(it) => &it.ident,
        Item::Enum(it) => &it.ident,
        Item::Fn(it) => &it.sig.ident,
        Item::Macro(syn::ItemMacro { ident: Some(name), .. }) => name,
        Item::Static(it) => &it.ident,
        Item::Struct(it) => &it.ident,
        Item::Trait(it) => &it.ident,
        Item::Type(it) => &it.ident,
        Item::Use(it) if !matches!(it.vis, Visibility::Inherited) => {
            let imports = paths::of_use(it.tree.to_token_stream(), &[]);
            return imports.into_iter().map(|it| it.name).collect();
        }
        _ => return Vec::new(),
    };
    vec![name.to_string()]
}
