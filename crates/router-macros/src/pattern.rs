//! The text of a `#[route("...")]`.

pub enum Segment {
    Fixed(String),
    /// `:name`
    One(String),
    /// `*name`
    Rest(String),
}

pub struct Pattern {
    pub path: Vec<Segment>,
    /// Each parameter's name in the URL, and its field's.
    pub query: Vec<(String, String)>,
}

impl Pattern {
    pub fn parse(text: &str) -> Result<Self, String> {
        if !text.starts_with('/') {
            return Err(format!("a route starts with a slash: \"/{text}\""));
        }
        if text.contains('#') {
            return Err("a route has no `#` part; use `Url::hash` and `Url::with_hash`".into());
        }
        if text.contains('%') {
            return Err(
                "write the character itself, not a `%` escape: the router encodes it".into()
            );
        }
        let (path, query) = text.split_once('?').map_or((text, None), |(a, b)| (a, Some(b)));
        let path = path.split_terminator('/').skip(1).map(segment);
        let query = query.into_iter().flat_map(|query| query.split('&')).map(parameter);
        let pattern =
            Self { path: path.collect::<Result<_, _>>()?, query: query.collect::<Result<_, _>>()? };

        for segment in pattern.path.iter().rev().skip(1) {
            if let Segment::Rest(name) = segment {
                return Err(format!("`*{name}` takes all further segments, so it must come last"));
            }
        }
        let keys = pattern.query.iter().map(|(key, _)| key.as_str());
        if let Some(name) = repeated(pattern.fields()).or_else(|| repeated(keys)) {
            return Err(format!("`{name}` is in this route twice"));
        }
        Ok(pattern)
    }

    /// The fields that it names, from left to right.
    pub fn fields(&self) -> impl Iterator<Item = &str> {
        let path = self.path.iter().filter_map(|segment| match segment {
            Segment::Fixed(_) => None,
            Segment::One(name) | Segment::Rest(name) => Some(name.as_str()),
        });
        path.chain(self.query.iter().map(|(_, field)| field.as_str()))
    }
}

fn segment(text: &str) -> Result<Segment, String> {
    if let Some(name) = text.strip_prefix(':') {
        field_name(name).map(Segment::One)
    } else if let Some(name) = text.strip_prefix('*') {
        field_name(name).map(Segment::Rest)
    } else if let Some(name) = text.strip_prefix(['{', '<']) {
        let name = name.trim_end_matches(['}', '>']);
        let sigil = if name.starts_with('*') { "" } else { ":" };
        Err(format!("write a parameter as `{sigil}{name}`"))
    } else if matches!(text, "" | "." | "..") {
        Err("a segment cannot be empty, `.` or `..`".into())
    } else if text.contains([':', '*']) {
        Err(format!("a parameter is a whole segment, but `{text}` mixes one with fixed text"))
    } else {
        Ok(Segment::Fixed(text.into()))
    }
}

fn parameter(text: &str) -> Result<(String, String), String> {
    let plain = text.strip_prefix(':').unwrap_or(text);
    let (key, field) = text.split_once("=:").unwrap_or((plain, plain));
    if key.is_empty() || !is_name(field) {
        return Err(format!("write a query parameter as `field` or `name=:field`, not `{text}`"));
    }
    Ok((key.into(), field.into()))
}

fn field_name(name: &str) -> Result<String, String> {
    if is_name(name) {
        Ok(name.into())
    } else {
        Err(format!("`:` and `*` are followed by a field's name, as in `:id`, not by \"{name}\""))
    }
}

fn is_name(text: &str) -> bool {
    !text.is_empty() && text.chars().all(|it| it.is_alphanumeric() || it == '_')
}

fn repeated<'a>(mut names: impl Iterator<Item = &'a str>) -> Option<&'a str> {
    let mut seen = std::collections::BTreeSet::new();
    names.find(|name| !seen.insert(*name))
}
