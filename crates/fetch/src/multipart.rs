//! [`Multipart`].

use std::hash::{DefaultHasher, Hash, Hasher};

/// Fields and files for [`Request::multipart_body`](crate::Request::multipart_body).
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[must_use]
pub struct Multipart {
    /// The headers and the content of each part.
    parts: Vec<(String, Vec<u8>)>,
}

impl Multipart {
    /// A form with nothing in it.
    pub fn new() -> Self {
        Self::default()
    }

    /// Adds a field.
    pub fn text(mut self, name: &str, value: impl ToString) -> Self {
        self.parts.push((disposition(name), value.to_string().into_bytes()));
        self
    }

    /// Adds a file. If `content_type` is empty or cannot be a header's value, the file goes as
    /// `application/octet-stream`, as in a browser.
    pub fn file(
        mut self,
        name: &str,
        file_name: &str,
        content_type: &str,
        content: impl Into<Vec<u8>>,
    ) -> Self {
        let is_usable = !content_type.is_empty()
            && content_type.bytes().all(|byte| matches!(byte, b' '..=b'~'));
        let mut headers = disposition(name) + "; filename=";
        quote(file_name, &mut headers);
        headers += "\r\nContent-Type: ";
        headers += if is_usable { content_type } else { "application/octet-stream" };
        self.parts.push((headers, content.into()));
        self
    }

    /// The content type and the body.
    pub(crate) fn encode(self) -> (String, Vec<u8>) {
        let boundary = self.boundary();
        let mut body = Vec::new();
        for (headers, content) in self.parts {
            body.extend(["--", &boundary, "\r\n", &headers, "\r\n\r\n"].concat().bytes());
            body.extend(content);
            body.extend(b"\r\n");
        }
        body.extend(["--", &boundary, "--\r\n"].concat().bytes());
        (["multipart/form-data; boundary=", &boundary].concat(), body)
    }

    /// Text that no part holds. It needs no randomness, because that is checked.
    fn boundary(&self) -> String {
        let mut hasher = DefaultHasher::new();
        loop {
            self.parts.hash(&mut hasher);
            let boundary = format!("hence-{}", hasher.finish());
            let holds =
                |bytes: &[u8]| bytes.windows(boundary.len()).any(|it| it == boundary.as_bytes());
            if !self.parts.iter().any(|part| holds(part.0.as_bytes()) || holds(&part.1)) {
                return boundary;
            }
        }
    }
}

fn disposition(name: &str) -> String {
    let mut header = String::from("Content-Disposition: form-data; name=");
    quote(name, &mut header);
    header
}

/// Escapes what HTML forms do, and the backslash, which many servers would take as an escape.
fn quote(text: &str, into: &mut String) {
    into.push('"');
    for character in text.chars() {
        match character {
            '"' => into.push_str("%22"),
            '\\' => into.push_str("%5C"),
            '\r' => into.push_str("%0D"),
            '\n' => into.push_str("%0A"),
            other => into.push(other),
        }
    }
    into.push('"');
}
