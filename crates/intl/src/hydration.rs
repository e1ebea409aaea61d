//! Lets the browser's first render repeat the server's to the letter.
//!
//! The two differ in locale data and time zone, and the browser may have yet to fetch a catalogue.
//! So the server writes down each translation and each formatted value that it used, and sends them
//! with the page as a flat catalogue.

use std::cell::RefCell;
use std::collections::BTreeMap;
use std::rc::Rc;

use hence_intl_syntax::json::quote;
use hence_runtime::__private::append_integer;
use hence_runtime::scope::Scope;

use crate::catalogue::Table;
use crate::service::Service;

#[derive(Clone, Default)]
pub struct Record(Option<Rc<Side>>);

/// Pairs of key and text. Not a map, whose destructor would ship in the wasm.
type Used = RefCell<Vec<(String, String)>>;

enum Side {
    Server(Used),
    Browser(Table),
}

impl Record {
    /// Call it in the creation of a hook, whose position names the record.
    pub fn open(scope: &Scope) -> Self {
        let Some(key) = scope.page_key().map(|key| key + ".intl") else { return Self(None) };
        if !cfg!(target_family = "wasm") && scope.is_on_server() {
            let side = Rc::new(Side::Server(RefCell::default()));
            let record = Self(Some(side.clone()));
            scope.carry(&key, move || side.to_json());
            return record;
        }
        let table = scope.carried(&key).and_then(|text| Table::read(&text).ok());
        Self(table.map(|table| Rc::new(Side::Browser(table))))
    }

    pub fn is_replaying(&self) -> bool {
        matches!(self.0.as_deref(), Some(Side::Browser(_)))
    }

    /// What the catalogue at `index` says for `id`, where `own` is what this side's copy says.
    pub fn translation<'a>(
        &'a self,
        index: usize,
        id: &str,
        own: Option<&'a str>,
    ) -> Option<&'a str> {
        let Some(side) = &self.0 else { return own };
        let key = key(b't', index as u64, &[id]);
        side.note(&key, own);
        side.get(&key).or(own)
    }

    /// What the platform says to a question, where `own` is what this side's says.
    pub fn answer(
        &self,
        service: Service,
        texts: [&str; 3],
        number: f64,
        own: Option<String>,
    ) -> Option<String> {
        let Some(side) = &self.0 else { return own };
        let key = key(b'a' + service as u8, number.to_bits(), &texts);
        side.note(&key, own.as_deref());
        side.get(&key).map(String::from).or(own)
    }
}

impl Side {
    fn note(&self, key: &str, text: Option<&str>) {
        if !cfg!(target_family = "wasm")
            && let (Self::Server(used), Some(text)) = (self, text)
        {
            used.borrow_mut().push((key.into(), text.into()));
        }
    }

    fn get(&self, key: &str) -> Option<&str> {
        if let Self::Browser(table) = self { table.get(key) } else { None }
    }

    fn to_json(&self) -> String {
        let Self::Server(used) = self else { return String::new() };
        let used = BTreeMap::from_iter(used.take());
        let pairs = used.iter().map(|(key, text)| [quote(key), quote(text)].join(":"));
        format!("{{{}}}", Vec::from_iter(pairs).join(","))
    }
}

/// Only the last of `texts` may hold a `|`.
fn key(kind: u8, number: u64, texts: &[&str]) -> String {
    let mut key = String::from(char::from(kind));
    append_integer(&mut key, false, number);
    for text in texts {
        key.push('|');
        key.push_str(text);
    }
    key
}

impl PartialEq for Record {
    fn eq(&self, other: &Self) -> bool {
        self.0.as_ref().map(Rc::as_ptr) == other.0.as_ref().map(Rc::as_ptr)
    }
}
