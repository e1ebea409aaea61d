//! A crate's schema and fragments, read once for all of its macro calls.

use std::collections::BTreeMap;
use std::path::PathBuf;
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};
use std::time::{Duration, Instant};

use apollo_compiler::Name;
use apollo_compiler::ast::Document;

use crate::config::Config;
use crate::discovery::Crate;
use crate::files;
use crate::fragment::Fragment;
use crate::schema::Schema;
use crate::site::Site;

/// An editor keeps the macros loaded while files change. Looking at every file for every call
/// would be quadratic, so a look holds for this long.
pub const TRUSTED_FOR: Duration = Duration::from_millis(250);

static CACHE: Mutex<Vec<(Arc<Project>, Instant)>> = Mutex::new(Vec::new());

pub struct Project {
    pub site: Site,
    pub config: Config,
    pub schema: Result<Arc<Schema>, String>,
    /// The modules that `schema!` is in.
    pub module: Vec<String>,
    pub found: Crate,
    pub fragments: BTreeMap<Name, Vec<Declared>>,
    pub resolvers: Vec<Arc<Fragment>>,
}

pub struct Declared {
    pub file: PathBuf,
    /// `None` if it has a mistake, which its own macro call reports.
    pub fragment: Option<Arc<Fragment>>,
}

impl Project {
    /// The project of a `graphql!`.
    pub fn around(site: &Site) -> Result<Arc<Self>, String> {
        let project = Self::find(site)?.ok_or(
            "this crate has no valid `schema!`: add `mod schema { hence::relay::schema!(); }` to its root",
        )?;
        project
            .schema
            .as_ref()
            .map_err(|_| "the schema did not load: see the error at `schema!`")?;
        Ok(project)
    }

    /// The project of a `schema!`. One that is in no file, as in a doctest, starts a project that
    /// learns its fragments from the calls that follow.
    pub fn declared(site: &Site, config: Config) -> Result<Arc<Self>, String> {
        let project = Self::find(site)?.filter(|it| it.config == config).unwrap_or_else(|| {
            let schemas = vec![(vec!["schema".to_owned()], config)];
            Self::load(site, Crate { schemas, ..Crate::default() })
        });
        project.schema.as_ref()?;
        Ok(project)
    }

    pub fn remember(&self, site: &Site, text: &str) {
        if self.found.files.is_empty() && !self.has_call(text) {
            let mut found = self.found.clone();
            found.calls.push((PathBuf::from("this snippet"), text.to_owned()));
            Self::load(site, found);
        }
    }

    pub fn has_call(&self, text: &str) -> bool {
        self.found.calls.iter().any(|(_, call)| call == text)
    }

    fn find(site: &Site) -> Result<Option<Arc<Self>>, String> {
        if let Some((project, checked)) = cache().iter_mut().find(|(it, _)| it.serves(site)) {
            if checked.elapsed() < TRUSTED_FOR {
                return Ok(Some(project.clone()));
            }
            if project.is_fresh(site) {
                *checked = Instant::now();
                return Ok(Some(project.clone()));
            }
        }
        match Crate::around(site) {
            Some(found) if found.schemas.len() > 1 => {
                Err("a crate has one `schema!`: give each API a crate of its own".into())
            }
            found => Ok(found.map(|found| Self::load(site, found))),
        }
    }

    fn is_of(&self, site: &Site) -> bool {
        self.site.package == site.package && self.site.crate_name == site.crate_name
    }

    fn serves(&self, site: &Site) -> bool {
        self.is_of(site) && (self.found.files.is_empty() || self.found.holds(site))
    }

    fn is_fresh(&self, site: &Site) -> bool {
        // In an editor, a `schema!` that was in no file may since have been saved.
        let is_saved = || Crate::around(site).is_some_and(|it| it.schemas[0].1 == self.config);
        if self.found.files.is_empty() && is_saved() {
            return false;
        }
        self.found.files.iter().all(|(path, stamp)| files::stamp(path) == *stamp)
            && self.schema.as_ref().is_ok_and(|schema| schema.is_fresh())
    }

    fn load(site: &Site, found: Crate) -> Arc<Self> {
        let (module, config) = found.schemas[0].clone();
        let earlier = cache().extract_if(.., |(it, _)| it.is_of(site)).last();
        let same = earlier.filter(|(it, _)| it.config == config);
        let kept = same.and_then(|(it, _)| it.schema.clone().ok()).filter(|it| it.is_fresh());
        let schema = kept.map_or_else(|| Schema::load(&site.package, &config).map(Arc::new), Ok);

        let (mut fragments, mut resolvers) = (BTreeMap::<_, Vec<_>>::new(), Vec::new());
        for (file, text) in found.calls.iter().filter(|(_, text)| text.contains("fragment")) {
            let parsed = Document::parse(text, file);
            let is_whole = parsed.is_ok();
            let document = parsed.unwrap_or_else(|invalid| invalid.partial);
            for definition in document.definitions.iter().flat_map(|it| it.as_fragment_definition())
            {
                let fragment = Fragment::new(definition).ok().filter(|_| is_whole).map(Arc::new);
                resolvers.extend(fragment.clone().filter(|it| it.resolver.is_some()));
                let file = file.strip_prefix(&site.package).unwrap_or(file).to_owned();
                fragments
                    .entry(definition.name.clone())
                    .or_default()
                    .push(Declared { file, fragment });
            }
        }
        let site = site.clone();
        let project = Arc::new(Self { site, config, schema, module, found, fragments, resolvers });
        cache().push((project.clone(), Instant::now()));
        project
    }
}

fn cache() -> MutexGuard<'static, Vec<(Arc<Project>, Instant)>> {
    CACHE.lock().unwrap_or_else(PoisonError::into_inner)
}
