//! Which values an `<input>` can have, and which stop its form.

use super::Dom;

impl Dom {
    /// The value that an input has when it is given `text`.
    pub(super) fn sanitize(&self, text: &str) -> String {
        let line = text.replace(['\r', '\n'], "");
        let keep_if = |is_valid: bool| if is_valid { line.clone() } else { String::new() };
        let is_shaped = |shapes: &[&str]| {
            let shape = line.replace(|it: char| it.is_ascii_digit(), "0");
            shapes.contains(&&*shape)
        };
        match &*self.kind() {
            "email" | "url" => line.trim().to_owned(),
            "number" => keep_if(parse_number(&line).is_some()),
            "date" => keep_if(is_shaped(&["0000-00-00"])),
            "datetime-local" => keep_if(is_shaped(&["0000-00-00T00:00", "0000-00-00T00:00:00"])),
            "month" => keep_if(is_shaped(&["0000-00"])),
            "time" => keep_if(is_shaped(&["00:00", "00:00:00", "00:00:00.000"])),
            "color" if line.len() == 7 && line.starts_with('#') => line.to_ascii_lowercase(),
            "color" => "#000000".into(),
            "range" => self.place_on_slider(parse_number(&line)).to_string(),
            _ => line,
        }
    }

    fn place_on_slider(&self, wanted: Option<f64>) -> f64 {
        let min = self.number("min").unwrap_or(0.0);
        let max = self.number("max").unwrap_or(100.0).max(min);
        let value = wanted.unwrap_or((min + max) / 2.0).max(min).min(max);
        let Some(step) = self.step() else { return value };
        let steps = ((value - min) / step).round().min(((max - min) / step + 1e-9).floor());
        // A browser counts in decimal: three steps of 0.1 are 0.3.
        ((min + steps * step) * 1e12).round() / 1e12
    }

    fn step(&self) -> Option<f64> {
        let step = self.number("step").filter(|step| *step > 0.0).unwrap_or(1.0);
        (!self.has_value("step", "any")).then_some(step)
    }

    /// Whether this control keeps its form from being submitted. `pattern` is not checked.
    pub(super) fn is_invalid(&self) -> bool {
        if self.is_disabled() || self.has("readonly") || self.is_button() || self.kind() == "hidden"
        {
            return false;
        }
        let value = self.value();
        match &*self.kind() {
            "checkbox" => self.has("required") && !self.is_checked(),
            "radio" => {
                let group = self.radio_group();
                group.iter().any(|it| it.has("required")) && !group.iter().any(Self::is_checked)
            }
            _ if value.is_empty() => self.has("required"),
            "email" if self.has("multiple") => !value.split(',').all(|it| is_email(it.trim())),
            "email" => !is_email(&value),
            "url" => !value.split_once(':').is_some_and(|(scheme, _)| is_word(scheme, "+-.")),
            "number" => parse_number(&value).is_some_and(|number| !self.allows(number)),
            "date" | "datetime-local" | "month" | "time" => {
                self.attribute("min").is_some_and(|min| value < min)
                    || self.attribute("max").is_some_and(|max| !max.is_empty() && value > max)
            }
            _ => false,
        }
    }

    fn allows(&self, number: f64) -> bool {
        let base = self.number("min").or(self.number("value")).unwrap_or(0.0);
        let steps = self.step().map_or(0.0, |step| (number - base) / step);
        self.number("min").is_none_or(|min| number >= min)
            && self.number("max").is_none_or(|max| number <= max)
            && (steps - steps.round()).abs() < 1e-7
    }
}

/// HTML's floating-point numbers are fewer than Rust's.
fn parse_number(text: &str) -> Option<f64> {
    let is_plain = !text.starts_with('+') && !text.ends_with('.');
    text.parse().ok().filter(|number: &f64| is_plain && number.is_finite())
}

fn is_word(text: &str, symbols: &str) -> bool {
    !text.is_empty() && text.chars().all(|it| it.is_ascii_alphanumeric() || symbols.contains(it))
}

fn is_email(text: &str) -> bool {
    text.split_once('@').is_some_and(|(user, domain)| {
        is_word(user, ".!#$%&'*+/=?^_`{|}~-") && domain.split('.').all(|part| is_word(part, "-"))
    })
}
