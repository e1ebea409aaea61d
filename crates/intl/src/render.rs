//! Fills a parsed message with its arguments.

use hence_intl_syntax::message::{Branch, Part, Usage};
use hence_runtime::Element;
use hence_runtime::view::short_list;

use crate::current::warn;
use crate::number::Numeric;
use crate::service::Service;
use crate::value::Value;
use crate::{Intl, Message};

/// Elements, and the text after the last of them.
#[derive(Default)]
pub struct Output {
    elements: Vec<Element>,
    pub text: String,
}

impl Output {
    fn push(&mut self, element: Element) {
        // Empty text keeps its place too, so that the elements keep theirs and so their state.
        self.elements.push(text_element(std::mem::take(&mut self.text)));
        self.elements.push(element);
    }

    pub fn into_element(mut self) -> Element {
        let last = text_element(self.text);
        if self.elements.is_empty() {
            return last;
        }
        self.elements.push(last);
        short_list(self.elements)
    }
}

fn text_element(text: String) -> Element {
    if text.is_empty() { Element::none() } else { text.into() }
}

pub struct Renderer<'a> {
    pub intl: &'a Intl,
    /// The locale of the text, whose plural rules its branches were written for.
    pub locale: &'a str,
    pub message: &'a Message,
    /// Otherwise a tag gives just its content.
    pub is_rich: bool,
    /// With nothing left to fall back on, a value that the platform refuses is shown as digits.
    pub is_last_resort: bool,
}

impl Renderer<'_> {
    /// Fails with the name of an argument that is missing, or unfit for its use. `count` is what `#`
    /// stands for, with its exact digits.
    pub fn write<'p>(
        &self,
        parts: &[Part<'p>],
        count: (f64, &str),
        out: &mut Output,
    ) -> Result<(), &'p str> {
        for part in parts {
            let (name, usage) = match part {
                Part::Text(text) => {
                    out.text.push_str(text);
                    continue;
                }
                Part::Count => {
                    out.text.push_str(&self.ask(Service::Number, "", count.0, count.1).ok_or("#")?);
                    continue;
                }
                Part::Argument(name, usage) => (*name, usage),
            };
            let text = match (usage, self.message.argument(name).ok_or(name)?) {
                (Usage::Plain, Value::Element(element)) => {
                    out.push(element.clone());
                    continue;
                }
                (Usage::Tag(content), Value::Tag(wrap)) => {
                    let mut inner = Output::default();
                    self.write(content, count, if self.is_rich { &mut inner } else { out })?;
                    if self.is_rich {
                        out.push(wrap.call(inner.into_element()));
                    }
                    continue;
                }
                (Usage::Select(branches), value) => {
                    self.write(choose(branches, &plain(value).ok_or(name)?), count, out)?;
                    continue;
                }
                (Usage::Plural { is_ordinal, offset, branches }, Value::Number(number)) => {
                    let count =
                        (number.value - offset, if *offset == 0.0 { &*number.exact } else { "" });
                    let parts = match branches.iter().find(|it| it.exact == Some(number.value)) {
                        Some(branch) => &branch.parts,
                        None => {
                            let options = if *is_ordinal { "type=ordinal " } else { "" };
                            let category = self.ask(Service::Plural, options, count.0, "");
                            choose(branches, &category.ok_or(name)?)
                        }
                    };
                    self.write(parts, count, out)?;
                    continue;
                }
                (Usage::Plain, value) => plain(value),
                (Usage::Number(options, scale), Value::Number(Numeric { value, exact })) => {
                    let exact = if *scale == 1.0 { exact } else { "" };
                    self.ask(Service::Number, options, value * scale, exact)
                }
                (Usage::Date(options), Value::Date(time)) => {
                    self.ask(Service::Date, options, time.as_millis() as f64, "")
                }
                _ => None,
            };
            out.text.push_str(&text.ok_or(name)?);
        }
        Ok(())
    }

    fn ask(&self, service: Service, options: &str, number: f64, text: &str) -> Option<String> {
        let answer = self.intl.ask(service, self.locale, options, number, text);
        if answer.is_some() || !self.is_last_resort {
            return answer;
        }
        if matches!(service, Service::Number) {
            let source = self.message.default_message();
            warn(|| {
                format!("{source:?} shows bare digits: `Intl` lacks its unit; write that as text")
            });
        }
        Some(digits(number, text))
    }
}

pub fn digits(number: f64, exact: &str) -> String {
    match exact {
        "" => crate::platform::format(Service::Digits, "", "", number, "").unwrap_or_default(),
        _ => exact.into(),
    }
}

fn choose<'a, 'p>(branches: &'a [Branch<'p>], selector: &str) -> &'a [Part<'p>] {
    let find = |selector: &str| branches.iter().find(|it| it.selector == selector);
    find(selector).or_else(|| find("other")).map_or(&[], |branch| &branch.parts)
}

fn plain(value: &Value) -> Option<String> {
    match value {
        Value::Text(text) => Some(text.clone()),
        Value::Number(number) => Some(digits(number.value, &number.exact)),
        _ => None,
    }
}
