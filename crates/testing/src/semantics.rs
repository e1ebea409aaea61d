//! What HTML says about elements, on top of the few methods that each platform has.

use crate::index::Index;
use crate::platform::Dom;

/// Trims, and makes each run of white space one space.
pub(crate) fn collapse(text: &str) -> String {
    text.split_whitespace().collect::<Vec<_>>().join(" ")
}

/// The properties in a `style` attribute.
pub(crate) fn declarations(style: &str) -> Vec<(String, String)> {
    let (mut depth, mut quote) = (0, None);
    let parts = style.split(|character| {
        match (character, quote) {
            (_, Some(open)) if character == open => quote = None,
            ('"' | '\'', None) => quote = Some(character),
            ('(', None) => depth += 1,
            (')', None) => depth -= 1,
            _ => {}
        }
        character == ';' && depth == 0 && quote.is_none()
    });
    let pairs = parts.filter_map(|part| part.split_once(':'));
    pairs.map(|(name, value)| (name.trim().to_owned(), value.trim().to_owned())).collect()
}

impl Dom {
    /// To a test, content that the runtime has hidden is out of the document: its top has no
    /// parent, and is no one's child.
    pub fn parent(&self) -> Option<Self> {
        self.real_parent().filter(|_| !self.is_hidden_by_runtime())
    }

    pub fn children(&self) -> Vec<Self> {
        let mut children = self.real_children();
        children.retain(|child| !child.is_hidden_by_runtime());
        children
    }

    pub fn is_element(&self) -> bool {
        !self.tag().is_empty()
    }

    pub fn is(&self, tags: &[&str]) -> bool {
        tags.contains(&&*self.tag())
    }

    pub fn has(&self, attribute: &str) -> bool {
        self.attribute(attribute).is_some()
    }

    pub fn has_value(&self, attribute: &str, value: &str) -> bool {
        self.attribute(attribute).is_some_and(|found| found.eq_ignore_ascii_case(value))
    }

    pub fn tokens(&self, attribute: &str) -> Vec<String> {
        self.attribute(attribute).unwrap_or_default().split_whitespace().map(Into::into).collect()
    }

    pub fn number(&self, attribute: &str) -> Option<f64> {
        self.attribute(attribute)?.trim().parse().ok()
    }

    /// Itself, then the elements around it.
    pub fn ancestry(&self) -> impl Iterator<Item = Self> + use<> {
        std::iter::successors(Some(self.clone()), Self::parent)
    }

    pub fn closest(&self, tags: &[&str]) -> Option<Self> {
        self.ancestry().find(|node| node.is(tags))
    }

    pub fn contains(&self, other: &Self) -> bool {
        other.ancestry().any(|node| node == *self)
    }

    /// The nodes inside, in document order.
    fn contents(&self) -> Vec<Self> {
        let (mut found, mut stack) = (Vec::new(), vec![self.clone()]);
        while let Some(node) = stack.pop() {
            stack.extend(node.children().into_iter().rev());
            found.push(node);
        }
        found.split_off(1)
    }

    /// The elements inside, in document order.
    pub fn descendants(&self) -> Vec<Self> {
        self.contents().into_iter().filter(Self::is_element).collect()
    }

    pub fn text_content(&self) -> String {
        self.contents().iter().map(Self::data).collect()
    }

    /// The elements of its page, or of its tree if it is on none.
    pub fn page_elements(&self) -> Vec<Self> {
        let top = self.closest(&["body"]).or_else(|| self.ancestry().last());
        top.iter().flat_map(Self::descendants).collect()
    }

    /// The `type` of an input or button, with its default; empty for other elements.
    pub fn kind(&self) -> String {
        let default = match &*self.tag() {
            "input" => "text",
            "button" => "submit",
            _ => return String::new(),
        };
        self.attribute("type").map_or(default.into(), |kind| kind.to_ascii_lowercase())
    }

    pub fn is_toggle(&self) -> bool {
        matches!(&*self.kind(), "checkbox" | "radio")
    }

    pub fn is_button(&self) -> bool {
        self.is(&["button"]) || matches!(&*self.kind(), "button" | "image" | "reset" | "submit")
    }

    pub fn is_submitter(&self) -> bool {
        matches!(&*self.kind(), "image" | "submit")
    }

    pub fn is_link(&self) -> bool {
        self.is(&["a", "area"]) && self.has("href")
    }

    /// Whether it is a field that is filled in by typing.
    pub fn is_text_field(&self) -> bool {
        let is_picked = matches!(&*self.kind(), "color" | "file" | "hidden" | "range");
        self.is(&["input", "textarea"]) && !is_picked && !self.is_button() && !self.is_toggle()
    }

    pub fn is_disabled(&self) -> bool {
        if self.is(&["option", "optgroup"]) {
            return self.ancestry().any(|it| it.is(&["option", "optgroup"]) && it.has("disabled"));
        }
        let disables = |fieldset: Self| {
            let legend = || fieldset.children().into_iter().find(|child| child.is(&["legend"]));
            fieldset.is(&["fieldset"])
                && fieldset.has("disabled")
                && !legend().is_some_and(|legend| legend.contains(self))
        };
        self.is(&["button", "fieldset", "input", "select", "textarea"])
            && (self.has("disabled") || self.ancestry().any(disables))
    }

    /// Whether its own markup keeps it, and all inside it, from being shown.
    pub fn hides_itself(&self) -> bool {
        let style = declarations(&self.attribute("style").unwrap_or_default());
        let is_folded = self.parent().is_some_and(|parent| {
            parent.is(&["details"]) && !parent.has("open") && !self.is(&["summary"])
        });
        self.has("hidden")
            || self.kind() == "hidden"
            || self.is(&["datalist", "script", "style", "template"])
            || (self.is(&["dialog"]) && !self.has("open"))
            || is_folded
            || style.iter().any(|(name, value)| {
                matches!((&**name, &**value), ("display", "none") | ("visibility", "hidden"))
            })
    }

    pub fn is_displayed(&self) -> bool {
        !self.ancestry().any(|node| node.hides_itself())
    }

    pub fn is_inert(&self) -> bool {
        self.ancestry().any(|node| node.has("inert"))
    }

    pub fn is_focusable(&self) -> bool {
        let is_control = self.is(&["button", "input", "select", "summary", "textarea"]);
        let is_editable =
            self.has("contenteditable") && !self.has_value("contenteditable", "false");
        (is_control || is_editable || self.is_link() || self.number("tabindex").is_some())
            && !self.is_disabled()
            && !self.is_inert()
            && self.is_displayed()
    }

    pub fn is_labelable(&self) -> bool {
        self.is(&["button", "input", "meter", "output", "progress", "select", "textarea"])
            && self.kind() != "hidden"
    }

    /// The form that it belongs to.
    pub fn form(&self) -> Option<Self> {
        Index::around(self).form(self)
    }

    /// The controls that belong to this form.
    pub fn controls(&self) -> Vec<Self> {
        let (mut controls, index) = (self.page_elements(), Index::around(self));
        controls.retain(|it| {
            it.is(&["button", "input", "select", "textarea"])
                && index.form(it).as_ref() == Some(self)
        });
        controls
    }

    /// The radio buttons of which only one can be checked, this one among them.
    pub fn radio_group(&self) -> Vec<Self> {
        let (name, form) = (self.attribute("name").filter(|name| !name.is_empty()), self.form());
        let index = Index::around(self);
        let mut group = if name.is_some() { self.page_elements() } else { Vec::new() };
        group.retain(|it| {
            it.kind() == "radio" && it.attribute("name") == name && index.form(it) == form
        });
        if group.is_empty() { vec![self.clone()] } else { group }
    }

    pub fn options(&self) -> Vec<Self> {
        self.descendants().into_iter().filter(|node| node.is(&["option"])).collect()
    }

    /// Where this link or form leads.
    pub fn destination(&self) -> String {
        self.attribute("href").or_else(|| self.attribute("action")).unwrap_or_default()
    }
}
