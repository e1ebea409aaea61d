//! Lets the browser's first render repeat the server's to the letter.
//!
//! The two differ in locale data and time zone, and the browser may have yet to fetch a catalogue.
//! So the server writes down each translation and each formatted value that it used, and sends them
//! with the page as a flat catalogue.

use std::cell::RefCell;
use std::collections::BTreeMap;
use std::rc::Rc;
use std::sync::atomic::{AtomicU32, Ordering};

use hence_intl_syntax::json::quote;
use hence_runtime::scope::Scope;
use hence_runtime::view::append_integer;

use crate::platform;

/// What a text answers: a kind of question, a number, and texts of which only the last may hold `|`.
pub type Question<'a> = (u8, u64, [&'a str; 3]);

/// A trait, so that only an app which hydrates ships the code behind it.
trait Side {
    fn answer(&self, key: String, own: Option<String>) -> Option<String>;

    fn ask(&self, (kind, number, texts): Question<'_>, own: Option<String>) -> Option<String> {
        let mut key = String::from(char::from(kind));
        append_integer(&mut key, false, number);
        for text in texts {
            key.push('|');
            key.push_str(text);
        }
        self.answer(key, own)
    }
}

#[derive(Default)]
struct Server(RefCell<BTreeMap<String, String>>);

impl Side for Rc<Server> {
    fn answer(&self, key: String, own: Option<String>) -> Option<String> {
        own.inspect(|text| drop(self.0.borrow_mut().insert(key, text.clone())))
    }
}

/// The name that the platform keeps the server's answers under.
struct Browser(String);

impl Side for Browser {
    fn answer(&self, key: String, own: Option<String>) -> Option<String> {
        platform::translation(&self.0, &key).or(own)
    }
}

/// Boxed, or the optimiser would write a vtable beside `None` too, and so keep its methods.
#[derive(Clone, Default)]
pub struct Record(Option<Rc<Box<dyn Side>>>);

impl Record {
    /// Call it in the creation of a hook, whose position names the record.
    #[inline]
    pub fn open(scope: &Scope) -> Self {
        static RECORDS: AtomicU32 = AtomicU32::new(0);

        if !scope.is_hydrating() && !scope.is_on_server() {
            return Self(None);
        }
        let Some(key) = scope.page_key().map(|key| key + ".intl") else { return Self(None) };
        if !cfg!(target_family = "wasm") {
            let server = Rc::new(Server::default());
            let record = Self(Some(Rc::new(Box::new(server.clone()))));
            scope.carry(&key, move || {
                let pairs =
                    server.0.take().into_iter().map(|it| quote(&it.0) + ":" + &quote(&it.1));
                format!("{{{}}}", Vec::from_iter(pairs).join(","))
            });
            return record;
        }
        let Some(json) = scope.carried(&key) else { return Self(None) };
        // Two roots may have the same key, and no URL starts so.
        let mut name = String::from("\0");
        append_integer(&mut name, false, RECORDS.fetch_add(1, Ordering::Relaxed).into());
        platform::keep(&name, &json);
        Self(Some(Rc::new(Box::new(Browser(name)))))
    }

    pub fn is_writing(&self) -> bool {
        !cfg!(target_family = "wasm") && self.0.is_some()
    }

    pub fn is_replaying(&self) -> bool {
        cfg!(target_family = "wasm") && self.0.is_some()
    }

    /// The text to show, where `own` is what this side would.
    pub fn answer(&self, question: Question<'_>, own: Option<String>) -> Option<String> {
        match &self.0 {
            Some(side) => side.ask(question, own),
            None => own,
        }
    }
}

/// A provider has only one.
impl PartialEq for Record {
    fn eq(&self, other: &Self) -> bool {
        self.0.is_some() == other.0.is_some()
    }
}
