//! [`IntlProvider`].

use std::cell::RefCell;
use std::rc::Rc;
use std::task::Poll;

use hence_hooks::use_layout_effect;
use hence_macros::component;
use hence_runtime::scope::Scope;
use hence_runtime::{Element, Result};

use crate::current::{Channel, warn};
use crate::hydration::Record;
use crate::intl::State;
use crate::loader::Loader;
use crate::service::Service;
use crate::{Catalogue, Intl, locale, platform};

/// Translates the messages inside it.
///
/// While a catalogue is being fetched, the last locale stays on screen. If there is none yet, the
/// provider suspends: the nearest `Suspense` shows its fallback, and a server waits.
#[component]
pub fn IntlProvider(
    /// Such as `de` or `pt-BR`. What is not a language tag counts as `default_locale`.
    #[prop(into)]
    locale: String,
    /// The translations. Of several for one locale, the first that has a message counts.
    #[prop(default, into)]
    catalogues: Vec<Catalogue>,
    /// The locale that the messages in the source are written in.
    #[prop(default = "en")]
    default_locale: &'static str,
    /// Such as `Europe/Berlin`. Without it a browser uses its own, and native code UTC.
    #[prop(into)]
    time_zone: Option<String>,
    /// Whether the outermost provider sets `lang` and `dir` on `<html>`. Turn it off in an app that
    /// is only a part of its page.
    #[prop(default = true)]
    sets_document: bool,
    children: Element,
) -> Result {
    let scope = Scope::current();
    let (own, _) = scope.use_hook(|| Provided::new(&scope));
    let default_locale = usable(default_locale).unwrap_or_else(|| "en".into());
    let locale = usable(&locale).unwrap_or_else(|| default_locale.clone());
    if own.asked_for.replace(locale.clone()) != locale {
        own.loader.forget_failures();
    }
    let mut state = State {
        locale,
        default_locale,
        time_zone: time_zone.and_then(|name| time_zone_option(&name)).unwrap_or_default(),
        catalogues: Vec::new(),
        is_loading: false,
        error: None,
        record: own.record.borrow().clone(),
    };
    own.gather(&scope, &catalogues, &mut state);

    let is_replaying = state.record.is_replaying();
    match own.channel.shown() {
        // The server's record stands in for the catalogue, and its page was not loading.
        None if is_replaying => {
            state.is_loading = false;
            scope.after_commit(Box::new({
                let scope = scope.clone();
                move || scope.request_render()
            }));
        }
        None => {}
        Some(shown) if state.is_loading => {
            state = State { is_loading: true, ..State::clone(&shown.0) }
        }
        Some(_) if is_replaying => {
            own.record.take();
            state.record = Record::default();
        }
        Some(_) => {}
    }
    let is_waiting = state.is_loading && own.channel.shown().is_none();
    let language = (sets_document && own.is_outermost).then(|| state.locale.clone());
    use_layout_effect(language, |language| {
        let before = language.as_deref().map(|tag| swap_language([tag, locale::direction(tag)]));
        move || drop(before.map(|[lang, dir]| swap_language([&lang, &dir])))
    });
    if is_waiting {
        return Err(scope.suspend().into());
    }
    own.channel.show(Intl(Rc::new(state)));
    Ok(children)
}

struct Provided {
    channel: Rc<Channel>,
    is_outermost: bool,
    loader: Loader,
    asked_for: RefCell<String>,
    record: RefCell<Record>,
}

impl Provided {
    fn new(scope: &Scope) -> Self {
        let (channel, is_outermost) = Channel::open(scope);
        let record = RefCell::new(Record::open(scope));
        Self {
            channel,
            is_outermost,
            loader: Loader::default(),
            asked_for: RefCell::default(),
            record,
        }
    }

    /// Lists the catalogues to ask: the locale's, its parents', and then the default locale's.
    fn gather(&self, scope: &Scope, all: &[Catalogue], state: &mut State) {
        let State { locale, default_locale, catalogues, is_loading, error, .. } = state;
        let own_language = if locale::is_same_language(locale, default_locale) {
            &*locale
        } else {
            &*default_locale
        };
        for (start, formats) in [(&*locale, &*locale), (&*default_locale, own_language)] {
            for tag in locale::with_parents(start) {
                for catalogue in all.iter().filter(|it| it.is_for(tag)) {
                    // One that is not here keeps its place, as the server's record goes by position.
                    let mut catalogue = catalogue.clone();
                    match self.loader.get(scope, &catalogue) {
                        Poll::Pending => *is_loading = true,
                        Poll::Ready(Ok(loaded)) => catalogue = loaded,
                        Poll::Ready(Err(failure)) => *error = Some(failure),
                    }
                    catalogues.push((formats.clone(), catalogue));
                }
            }
        }
    }
}

impl Drop for Provided {
    fn drop(&mut self) {
        self.channel.close();
    }
}

/// The tag in its usual spelling, if the platform takes it.
fn usable(written: &str) -> Option<String> {
    let is_taken = |tag: &String| platform::format(Service::Plural, tag, "", 0.0, "").is_some();
    let tag = locale::normalize(written).filter(is_taken);
    if tag.is_none() {
        warn(|| format!("{written:?} is not a locale, such as \"de\" or \"pt-BR\""));
    }
    tag
}

fn time_zone_option(name: &str) -> Option<String> {
    let option = ["timeZone=", name, " "].concat();
    let is_word = name.bytes().all(|byte| byte.is_ascii_alphanumeric() || b"/_+-".contains(&byte));
    if is_word && platform::format(Service::Date, "en", &option, 0.0, "").is_some() {
        return Some(option);
    }
    warn(|| format!("{name:?} is not a time zone, such as \"Europe/Berlin\""));
    None
}

/// Sets the document's `lang` and `dir`, and returns what they were.
fn swap_language([lang, dir]: [&str; 2]) -> [String; 2] {
    [platform::swap_document_attribute("lang", lang), platform::swap_document_attribute("dir", dir)]
}
