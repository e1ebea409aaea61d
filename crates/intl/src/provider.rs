//! [`IntlProvider`].

use std::cell::Cell;
use std::rc::Rc;
use std::task::Poll;

use hence_intl_syntax::style::{cut, joined};
use hence_macros::{component, view};
use hence_runtime::scope::Scope;
use hence_runtime::{Element, Result};

use crate::current::{Channel, warn};
use crate::hydration::Record;
use crate::intl::{State, WrittenFor};
use crate::platform::{self, Loader};
use crate::service::Service;
use crate::{Catalogue, Intl, locale};

/// Translates the messages inside it.
///
/// While a catalogue is being fetched, the last locale stays on screen. If there is none yet, the
/// provider shows `fallback`, and a server waits.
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
    #[prop(default, into)]
    time_zone: String,
    /// Whether the outermost provider sets `lang` and `dir` on `<html>`. Turn it off in an app that
    /// is only a part of its page.
    #[prop(default = true)]
    sets_document: bool,
    /// What to show while the first catalogue is being fetched.
    #[prop(default, into)]
    fallback: Element,
    children: Element,
) -> Element {
    let scope = Scope::current();
    let (own, _) = scope.use_hook(|| Provided::new(&scope));
    let mut state = State::new(&locale, default_locale);
    state.time_zone = time_zone_option(&time_zone);
    // A new locale tries a failed catalogue again. A transition may render many times, so it leaves
    // that until it is shown.
    let (retries, deferred) =
        if scope.is_in_transition() { (false, Some(locale)) } else { (own.ask_for(locale), None) };
    let is_loading = own.gather(&scope, &catalogues, retries, &mut state);
    if let Some(locale) = deferred {
        let (own, provider, has_failed) = (own.clone(), scope.clone(), state.error.is_some());
        scope.on_commit(move || {
            if has_failed { provider.request_render() } else { _ = own.ask_for(locale) }
        });
    }

    let intl = match own.channel.shown() {
        Some(shown) if is_loading => Intl { is_loading, ..shown },
        Some(_) if !own.record.is_writing() => Intl::new(state),
        // The server's record stands in for the catalogue, until the next render that has it.
        None if own.record.is_replaying() => {
            let provider = scope.clone();
            scope.after_commit(Box::new(move || provider.request_render()));
            Intl::new(State { record: own.record.clone(), ..state })
        }
        None if is_loading => {
            let is_on_server = !cfg!(target_family = "wasm") && scope.is_on_server();
            return if is_on_server {
                view! { <WaitForCatalogue/> }
            } else {
                fallback
            };
        }
        _ => Intl::new(State { record: own.record.clone(), ..state }),
    };
    own.channel.show(intl.clone());
    let sets_language = sets_document && own.is_outermost;
    scope.on_commit(move || own.set_language(if sets_language { intl.locale() } else { "" }));
    children
}

#[component]
fn WaitForCatalogue() -> Result {
    Err(Scope::current().suspend().into())
}

struct Provided {
    channel: Rc<Channel>,
    is_outermost: bool,
    loader: Loader,
    asked_for: Cell<String>,
    record: Record,
}

impl Provided {
    fn new(scope: &Scope) -> Self {
        let (channel, is_outermost) = Channel::open(scope);
        let (loader, asked_for) = Default::default();
        Self { channel, is_outermost, loader, asked_for, record: Record::open(scope) }
    }

    /// Returns whether `locale` is another than last time.
    fn ask_for(&self, locale: String) -> bool {
        let is_new = self.asked_for.take() != locale;
        self.asked_for.set(locale);
        is_new
    }

    /// Lists the catalogues to ask: the locale's, its parents', and then the default locale's.
    /// Returns whether any is on its way.
    fn gather(&self, scope: &Scope, all: &[Catalogue], retries: bool, state: &mut State) -> bool {
        if cfg!(debug_assertions) {
            for tag in
                all.iter().map(Catalogue::locale).filter(|it| locale::normalize(it).is_none())
            {
                warn(|| format!("a catalogue is never used, since its locale is {tag:?}"));
            }
        }
        let mut keys = String::new();
        for catalogue in all {
            keys.push_str(cut(&locale::fallbacks(catalogue.locale(), ""), b' ').0);
            keys.push(' ');
        }
        let (mut is_loading, mut written_for) = (false, WrittenFor::Locale);
        let mut wanted = &*locale::fallbacks(&state.locale, &state.default_locale);
        while !wanted.is_empty() {
            let step;
            (step, wanted) = cut(wanted, b' ');
            if step == "|" {
                written_for = WrittenFor::DefaultLocale;
            } else if step == "en-Latn-IN" && written_for == WrittenFor::Locale {
                let is_english = locale::is_same_language(&state.locale, step);
                written_for = if is_english { written_for } else { WrittenFor::IndianEnglish };
            }
            let mut keys = &*keys;
            for catalogue in all {
                let key;
                (key, keys) = cut(keys, b' ');
                if key != step {
                    continue;
                }
                // One that is not here keeps its place, as the server's record goes by position.
                let mut catalogue = catalogue.clone();
                match catalogue
                    .url()
                    .map(|url| self.loader.poll(scope, &mut catalogue, url, retries))
                {
                    Some(Poll::Pending) => is_loading = true,
                    Some(Poll::Ready(Err(failure))) => state.error = Some(failure),
                    _ => {}
                }
                state.catalogues.push((written_for, catalogue));
            }
        }
        is_loading
    }

    /// With no `tag`, the document gets its own language back. This runs as the texts change
    /// and not in an effect, since that would add a kilobyte to an app that has none.
    fn set_language(&self, tag: &str) {
        platform::set_language(std::ptr::from_ref(self).addr(), tag);
    }
}

impl Drop for Provided {
    fn drop(&mut self) {
        self.channel.close();
        self.set_language("");
    }
}

/// It is empty unless the platform knows the zone.
fn time_zone_option(name: &str) -> String {
    if !name.is_empty() {
        let option = joined("timeZone=", name);
        let is_word = name.bytes().all(|byte| byte != b' ');
        if is_word && platform::format(Service::Date, "en", &option, 0.0, "").is_some() {
            return option;
        }
        warn(|| format!("{name:?} is not a time zone, such as \"Europe/Berlin\""));
    }
    String::new()
}
