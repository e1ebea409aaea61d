//! [`Intl`]: one locale's translations, and falling back.

use std::fmt;
use std::rc::Rc;

use hence_intl_syntax::message;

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
pub struct Intl(pub(crate) Rc<State>);

#[derive(Clone, PartialEq)]
pub(crate) struct State {
    pub locale: String,
    pub default_locale: String,
    /// The option that names it, or empty for the platform's.
    pub time_zone: String,
    /// In the order that they are asked, each with the locale that formats its messages.
    pub catalogues: Vec<(String, Catalogue)>,
    pub is_loading: bool,
    pub error: Option<CatalogueError>,
    pub record: Record,
}

impl Intl {
    /// What there is with no provider.
    pub(crate) fn english() -> Self {
        Self(Rc::new(State {
            locale: "en".into(),
            default_locale: "en".into(),
            time_zone: String::new(),
            catalogues: Vec::new(),
            is_loading: false,
            error: None,
            record: Record::default(),
        }))
    }

    /// The locale that is shown, such as `pt-BR`.
    pub fn locale(&self) -> &str {
        &self.0.locale
    }

    /// The `dir` attribute for that locale: `"rtl"` or `"ltr"`.
    pub fn direction(&self) -> &'static str {
        locale::direction(&self.0.locale)
    }

    /// Whether a catalogue is on its way. The last locale is shown until it is here.
    pub fn is_loading(&self) -> bool {
        self.0.is_loading
    }

    /// Why a catalogue of this locale is missing. Choosing the locale again fetches it again.
    pub fn error(&self) -> Option<&CatalogueError> {
        self.0.error.as_ref()
    }

    /// The message as text. A tag gives just its content.
    pub fn format(&self, message: &Message) -> String {
        self.translate(message, false).text
    }

    pub(crate) fn translate(&self, message: &Message, is_rich: bool) -> Output {
        let State { locale, default_locale, catalogues, record, .. } = &*self.0;
        let id = message.id();
        let attempt = |locale: &str, text: &str, is_last_resort: bool| {
            let renderer = Renderer { intl: self, locale, message, is_rich, is_last_resort };
            let broken = |cause: &dyn Fn() -> String| {
                warn(|| format!("the {locale} translation of {id} is broken, {}", cause()));
            };
            let parts =
                message::parse(text).map_err(|error| broken(&|| error.describe(text))).ok()?;
            let mut out = Output::default();
            let unfit = |name| format!("since `{name}` is not an argument that can be used so");
            renderer.write(&parts, 0.0, &mut out).map_err(|name| broken(&|| unfit(name))).ok()?;
            Some(out)
        };

        let needs_translation = !locale::is_same_language(locale, default_locale);
        let mut is_missing = needs_translation && !message.text.is_draft && !self.0.is_loading;
        for (index, (tag, catalogue)) in catalogues.iter().enumerate() {
            if let Some(text) = record.translation(index, id, catalogue.get(id)) {
                is_missing &= tag != locale;
                if tag != locale {
                    self.warn_if_missing(std::mem::take(&mut is_missing), message);
                }
                if let Some(out) = attempt(tag, text, false) {
                    return out;
                }
            }
        }
        self.warn_if_missing(is_missing, message);
        let locale = if needs_translation { default_locale } else { locale };
        attempt(locale, message.default_message(), true).unwrap_or_default()
    }

    fn warn_if_missing(&self, is_missing: bool, message: &Message) {
        if is_missing && self.0.error.is_none() {
            let (locale, id, source) = (self.locale(), message.id(), message.default_message());
            warn(|| format!("there is no {locale} translation of {id}, {source:?}"));
        }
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
        let time_zone = if matches!(service, Service::Date) { &self.0.time_zone[..] } else { "" };
        let options = [options, time_zone].concat();
        let own = platform::format(service, locale, &options, number, text);
        self.0.record.answer(service, [locale, &options, text], number, own)
    }
}

impl fmt::Debug for Intl {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.debug_tuple("Intl").field(&self.0.locale).finish()
    }
}
