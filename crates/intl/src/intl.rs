//! [`Intl`]: one locale's translations, and falling back.

use std::fmt;
use std::rc::Rc;

use hence_intl_syntax::message;
use hence_intl_syntax::style::joined;

use crate::current::warn;
use crate::hydration::Record;
use crate::render::{Output, Renderer};
use crate::service::Service;
use crate::{Catalogue, CatalogueError, Message, locale, platform};

/// Translates and formats for one locale. [`use_intl`](crate::use_intl) gives it.
///
/// It is a cheap snapshot: it keeps its locale, works anywhere, and as a dependency of a memo or an
/// effect it compares equal until something in the provider changes.
#[derive(Clone, PartialEq)]
pub struct Intl {
    pub(crate) state: Rc<State>,
    pub(crate) is_loading: bool,
}

#[derive(Default, PartialEq)]
pub(crate) struct State {
    pub locale: String,
    pub default_locale: String,
    /// The option that names it, or empty for the platform's.
    pub time_zone: String,
    /// In the order that they are asked.
    pub catalogues: Vec<(WrittenFor, Catalogue)>,
    pub error: Option<CatalogueError>,
    pub record: Record,
}

/// Whose plural rules and formats the messages of a catalogue take.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum WrittenFor {
    Locale,
    /// The parent of `hi-Latn`, and the only parent that is in another language than its child.
    IndianEnglish,
    DefaultLocale,
}

impl State {
    #[inline(never)]
    pub fn new(locale: &str, default_locale: &str) -> Self {
        let default_locale = usable(default_locale, "en");
        Self { locale: usable(locale, &default_locale), default_locale, ..Self::default() }
    }
}

#[inline(never)]
fn usable(written: &str, otherwise: &str) -> String {
    locale::normalize(written).unwrap_or_else(|| {
        warn(|| format!("{written:?} is not a locale, such as \"de\" or \"pt-BR\""));
        otherwise.into()
    })
}

impl Intl {
    #[inline(never)]
    pub(crate) fn new(state: State) -> Self {
        Self { state: Rc::new(state), is_loading: false }
    }

    /// The locale that is shown, such as `pt-BR`.
    pub fn locale(&self) -> &str {
        &self.state.locale
    }

    /// The `dir` attribute for that locale: `"rtl"` or `"ltr"`.
    pub fn direction(&self) -> &'static str {
        locale::direction(self.locale())
    }

    /// Whether a catalogue is on its way. The last locale is shown until it is here.
    pub fn is_loading(&self) -> bool {
        self.is_loading
    }

    /// Why a catalogue of this locale is missing. The next change to the locale fetches it again.
    pub fn error(&self) -> Option<&CatalogueError> {
        self.state.error.as_ref()
    }

    /// The message as text. A tag gives just its content.
    pub fn format(&self, message: &Message) -> String {
        self.translate(message, false).text
    }

    pub(crate) fn translate(&self, message: &Message, is_rich: bool) -> Output {
        let State { locale, default_locale, catalogues, record, error, .. } = &*self.state;
        let (id, source) = (message.id(), message.default_message());
        let is_source_language = locale::is_same_language(locale, default_locale);
        let source_locale = if is_source_language { locale } else { default_locale };
        let mut renderer = Renderer { intl: self, locale, message, is_rich, is_last_resort: false };

        // Otherwise a missing translation is no news.
        let mut is_expected =
            cfg!(debug_assertions) && !message.text.is_draft && !self.is_loading && error.is_none();
        let fall_back = |is_expected: &mut bool| {
            if std::mem::take(is_expected) && !locale::are_related(locale, default_locale) {
                warn(|| format!("there is no {locale} translation of {id}, {source:?}"));
            }
            source_locale
        };
        for (index, (written_for, catalogue)) in catalogues.iter().enumerate() {
            match written_for {
                WrittenFor::Locale => {}
                WrittenFor::IndianEnglish => renderer.locale = "en-IN",
                WrittenFor::DefaultLocale => renderer.locale = fall_back(&mut is_expected),
            }
            if let Some(text) = record.answer((b't', index as u64, ["", "", id]), catalogue.get(id))
            {
                is_expected = false;
                if let Some(out) = attempt(&renderer, &text) {
                    return out;
                }
            }
        }
        renderer.locale = fall_back(&mut is_expected);
        renderer.is_last_resort = true;
        attempt(&renderer, source).unwrap_or_default()
    }

    /// `None` if the platform refuses the locale, an option or the value.
    pub(crate) fn ask(
        &self,
        service: Service,
        locale: &str,
        options: &str,
        number: f64,
        text: &str,
    ) -> Option<String> {
        // Only dates look at the time zone.
        let options = joined(options, &self.state.time_zone);
        let own = platform::format(service, locale, &options, number, text);
        self.state
            .record
            .answer((b'a' + service as u8, number.to_bits(), [locale, &options, text]), own)
    }
}

fn attempt(renderer: &Renderer<'_>, text: &str) -> Option<Output> {
    let broken = |cause: &dyn Fn() -> String| {
        let (locale, id) = (renderer.locale, renderer.message.id());
        warn(|| format!("the {locale} translation of {id} is broken, {}", cause()));
    };
    let parts = message::parse(text).map_err(|error| broken(&|| error.describe(text))).ok()?;
    let mut out = Output::default();
    let unfit = |name| format!("since `{name}` is not an argument that can be used so");
    renderer.write(&parts, (0.0, ""), &mut out).map_err(|name| broken(&|| unfit(name))).ok()?;
    Some(out)
}

impl fmt::Debug for Intl {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.debug_tuple("Intl").field(&self.locale()).finish()
    }
}
