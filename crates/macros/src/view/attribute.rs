//! Checks and compiles one attribute of an element.

use proc_macro2::{Ident, Span, TokenStream};
use quote::{ToTokens, quote};

use super::bindings::Binding;
use super::template::SEPARATOR;
use crate::Private;
use crate::errors::{Errors, nearest};
use crate::html::{self, Kind};
use crate::markup::{Literal, Name, Value};

/// Other frameworks' names that are too far from ours for a spelling check to find.
const FOREIGN_NAMES: &[(&str, &str)] = &[
    ("className", "class"),
    ("htmlFor", "for"),
    ("ref", "node_ref"),
    ("dangerouslySetInnerHTML", "dangerous_inner_html"),
    ("innerHTML", "dangerous_inner_html"),
    ("inner_html", "dangerous_inner_html"),
];

/// Inputs whose `value` the user cannot edit, so that a fixed one needs no controlling.
const FIXED_VALUE_TYPES: [&str; 7] =
    ["button", "checkbox", "hidden", "image", "radio", "reset", "submit"];

const PREFIXES: [&str; 5] = ["attr", "class", "on", "prop", "style"];

pub struct Site<'a> {
    /// `None` where the element may be any.
    pub tag: Option<&'a str>,
    /// The element's `type`, if that is a literal.
    pub input_type: Option<&'a str>,
    pub name: &'a Name,
    pub value: Option<&'a Value>,
    pub errors: &'a mut Errors,
}

impl Site<'_> {
    pub fn binding(mut self) -> Option<Binding> {
        let name = self.name.text.as_str();
        match name.split_once(':') {
            Some((prefix, "")) => self.refuse(format!("expected a name after `{prefix}:`")),
            Some(("on", event)) => self.listener(event),
            Some(("style", property)) => self.hole(':', property, "attribute"),
            Some(("prop", property)) => self.property(property),
            Some(("attr", attribute)) => self.attribute(attribute),
            _ => self.listed(name),
        }
    }

    fn is_on(&self, tags: &[&str]) -> bool {
        self.tag.is_some_and(|tag| tags.contains(&tag))
    }

    fn is_custom(&self) -> bool {
        self.tag.is_some_and(html::is_custom)
    }

    /// A bare attribute is `true`.
    fn literal(&self) -> Option<Literal> {
        self.value.map_or(Some(Literal::Bool(true)), Value::literal)
    }

    /// Reports a mistake. The value stays in the expansion, for editors and so that the variables
    /// it names are not called unused, but with no type asked of it.
    fn refuse(&mut self, message: String) -> Option<Binding> {
        self.errors.at(self.name, message);
        let value = self.value?;
        let hole = match value.closure_arity() {
            Some(1) => quote!(#Private::Hole::listener::<#Private::events::Event>(#value)),
            _ => quote!({ let _ = &(#value); #Private::Hole::flag(false) }),
        };
        Some(Binding::Hole(String::new(), hole))
    }

    fn needed_value(&mut self) -> Option<&Value> {
        if self.value.is_none() {
            let name = self.name;
            self.errors.at(name, format!("`{name}` needs a value: `{name}=...`"));
        }
        self.value
    }

    fn hole(&mut self, kind: char, name: &str, constructor: &str) -> Option<Binding> {
        let value = match (self.value, constructor) {
            (None, "switch" | "property") => quote!(true),
            _ => self.needed_value()?.to_token_stream(),
        };
        let constructor = Ident::new(constructor, Span::call_site());
        Some(Binding::Hole(format!("{kind}{name}"), quote!(#Private::Hole::#constructor(#value))))
    }

    fn listed(&mut self, name: &str) -> Option<Binding> {
        match name {
            "dangerous_inner_html" => return self.hole('.', "innerHTML", "property"),
            "class" if self.literal().is_none() => return self.hole('@', name, "class_names"),
            "dangerous_srcdoc" if self.tag.is_none_or(|tag| tag == "iframe") => {
                return self.hole('@', "srcdoc", "property");
            }
            _ if self.is_custom() || name.starts_with("data-") || name.starts_with("aria-") => {
                return self.attribute(name);
            }
            _ if !html::attributes_of(self.tag).any(|known| known == name) => {
                return self.refuse(self.unknown(name));
            }
            _ => {}
        }
        let is_fixed = self.literal().is_some()
            && self.input_type.is_some_and(|kind| FIXED_VALUE_TYPES.contains(&kind));
        match name {
            "value" if self.tag.is_none() => self.field(),
            "value" if self.is_on(&["input", "textarea", "select"]) && !is_fixed => self.field(),
            "checked" if self.value.is_some_and(|value| value.text().is_none()) => {
                self.hole('$', name, "switch")
            }
            // A clone of a template does not carry these.
            "selected" | "muted" | "indeterminate" => self.hole('.', name, "switch"),
            "default_value" if self.is_on(&["textarea"]) => {
                self.hole('.', "defaultValue", "attribute")
            }
            "default_value" => self.attribute("value"),
            "default_checked" => self.attribute("checked"),
            _ => self.attribute(name),
        }
    }

    fn field(&mut self) -> Option<Binding> {
        match self.literal() {
            // As text, so that `value=0.5` ships no float printing.
            Some(Literal::Other(text)) => {
                Some(Binding::Hole("$value".into(), quote!(#Private::Hole::field(#text))))
            }
            _ => self.hole('$', "value", "field"),
        }
    }

    fn unknown(&self, name: &str) -> String {
        let place = self.tag.map(|tag| format!(" on `<{tag}>`")).unwrap_or_default();
        let fix = match self.meant(name) {
            Some(meant) => format!("did you mean `{meant}`?"),
            None if self.is_on(&["select"]) && name == "default_value" => {
                "write `selected` on the `<option>` to start with".into()
            }
            None => format!(
                "for your own data write `data-{name}`, or set it unchecked with `attr:{name}`"
            ),
        };
        format!("unknown attribute `{name}`{place}; {fix}")
    }

    fn meant(&self, name: &str) -> Option<String> {
        if let Some((_, ours)) = FOREIGN_NAMES.iter().find(|(theirs, _)| *theirs == name) {
            return Some((*ours).into());
        }
        if let Some(event) = handler_event(name) {
            return Some(format!("on:{event}"));
        }
        if name.starts_with("aria_") || name.starts_with("data_") {
            return Some(name.replace('_', "-"));
        }
        if let Some((prefix, rest)) = name.split_once(':')
            && let Some(prefix) = nearest(prefix, PREFIXES.into_iter())
        {
            return Some(format!("{prefix}:{rest}"));
        }
        let ours = ["key", "node_ref", "dangerous_inner_html"];
        nearest(name, html::attributes_of(self.tag).chain(ours)).map(String::from)
    }

    fn attribute(&mut self, name: &str) -> Option<Binding> {
        if let Some(event) = name.to_ascii_lowercase().strip_prefix("on")
            && (html::event_type(event).is_some() || !self.is_custom())
        {
            return self.refuse(format!(
                "`{name}` would run its text as a script; write `on:{event}=handler`"
            ));
        }
        let kind = html::attribute_kind(self.tag, name);
        let text = match (self.literal(), kind) {
            (None, _) if name.eq_ignore_ascii_case("srcdoc") => {
                return self.refuse(
                    "`srcdoc` is read as HTML; for trusted markup, write `dangerous_srcdoc`".into(),
                );
            }
            (None, Kind::Text | Kind::TrueOrFalse) => return self.hole('@', name, "attribute"),
            (None, Kind::Url) if name == "values" => return self.hole('@', name, "url_list"),
            (None, Kind::Url) => return self.hole('@', name, "url"),
            (None, Kind::Flag) => return self.hole('@', name, "flag"),
            (None, Kind::FlagOrText) => return self.hole('@', name, "custom"),
            (Some(Literal::Bool(false)), Kind::Flag | Kind::FlagOrText) => {
                return Some(Binding::Absent(name.into()));
            }
            (Some(Literal::Bool(true)), Kind::Flag | Kind::FlagOrText) => String::new(),
            (Some(_), Kind::Text | Kind::Url) if self.value.is_none() => String::new(),
            (Some(Literal::Bool(flag)), _) => flag.to_string(),
            (Some(Literal::Text(text) | Literal::Other(text)), _) => text,
        };
        let is_flag = kind == Kind::Flag || name == "hidden";
        if is_flag && !["", name, "true", "until-found"].contains(&text.as_str()) {
            let name = self.name;
            return self.refuse(format!(
                "`{name}` is on whenever it is present, whatever its text; write `{name}`, or `{name}=condition` with a `bool`"
            ));
        }
        if kind == Kind::Url && is_javascript_url(&text) {
            return self.refuse(
                "a `javascript:` URL is not allowed; use a `<button>` with `on:click`".into(),
            );
        }
        let needs_hole = text.contains(SEPARATOR);
        let binding = Binding::Static(name.into(), text);
        Some(if needs_hole { binding.into_hole() } else { binding })
    }

    fn property(&mut self, name: &str) -> Option<Binding> {
        let is_code = self.is_on(&["script", "style"])
            && matches!(name, "text" | "textContent" | "innerText");
        let is_url = if self.is_custom() { name == "href" } else { html::is_url(self.tag, name) };
        if is_code || matches!(name, "innerHTML" | "outerHTML" | "srcdoc") {
            let fix = if name == "srcdoc" { "dangerous_srcdoc" } else { "dangerous_inner_html" };
            self.refuse(format!(
                "`prop:{name}` is read as markup or code; if you trust it, write `{fix}`"
            ))
        } else if is_url {
            self.hole('.', name, "url")
        } else {
            self.hole('.', name, "property")
        }
    }

    fn listener(&mut self, event: &str) -> Option<Binding> {
        let (event, is_passive) = without_passive(event);
        let (kind, event) =
            event.strip_suffix(":capture").map_or(('+', &*event), |event| ('^', event));
        let (event, event_type) = match (event.strip_prefix("custom:"), html::event_type(event)) {
            (Some(custom), _) if !custom.is_empty() => (custom, "Event"),
            (_, Some(known)) => (event, known),
            _ if self.is_custom() => (event, "Event"),
            _ => return self.refuse(unknown_event(event)),
        };
        let event_type = Ident::new(event_type, Span::call_site());
        let event_type = quote!(#Private::events::#event_type);
        let handler = self.needed_value()?;
        let hole = match handler.closure_arity() {
            Some(0) => ignoring_event(handler, &event_type),
            Some(_) => quote!(#Private::Hole::listener::<#event_type>(#handler)),
            None => quote!(#Private::Hole::handler::<#event_type, _>(#handler)),
        };
        // Only these hold up scrolling, so for other events the modifier has nothing to do.
        let can_block = event == "wheel" || event.starts_with("touch");
        let modifier = if is_passive && can_block { ":passive" } else { "" };
        Some(Binding::Hole(format!("{kind}{event}{modifier}"), hole))
    }
}

/// Takes `:passive` from the modifiers of one of HTML's events. In other names it may be a part.
fn without_passive(event: &str) -> (String, bool) {
    match event.split_once(':') {
        Some((name, "passive" | "passive:capture" | "capture:passive"))
            if html::event_type(name).is_some() =>
        {
            (event.replace(":passive", ""), true)
        }
        _ => (event.into(), false),
    }
}

fn ignoring_event(handler: &Value, event_type: &TokenStream) -> TokenStream {
    quote!(#Private::Hole::listener::<#event_type>(#Private::props::ignoring_argument(#handler)))
}

fn unknown_event(event: &str) -> String {
    let fix = match (event.split_once(':'), nearest(event, html::events())) {
        (Some((known, _)), _) if html::event_type(known).is_some() => {
            "the modifiers are `:capture` and `:passive`; call `prevent_default` or `stop_propagation` in the handler".into()
        }
        (_, Some(known)) => format!("did you mean `on:{known}`?"),
        _ => format!("for an event of your own, write `on:custom:{event}`"),
    };
    format!("unknown event `{event}`; {fix}")
}

/// The listener that `onclick`, `on_click` or `onClickCapture` stands for.
fn handler_event(name: &str) -> Option<String> {
    let event = name.strip_prefix("on")?.to_lowercase().replace("double", "dbl");
    match event.strip_suffix("capture").and_then(|event| nearest(event, html::events())) {
        Some(event) => Some(format!("{event}:capture")),
        None => nearest(&event, html::events()).map(String::from),
    }
}

/// Reads the scheme as browsers do: in any case, after blanks, and through tabs and line breaks.
fn is_javascript_url(url: &str) -> bool {
    let url = url.trim_start_matches(|letter| letter <= ' ').replace(['\t', '\n', '\r'], "");
    url.to_ascii_lowercase().starts_with("javascript:")
}
