//! Applies changes, as `crates/dom/js/apply.js` does. Where that forgives other scripts, this
//! panics: nothing but a fault in the runtime can name a block that is not there.

use std::cell::RefCell;
use std::collections::BTreeMap;
use std::rc::Rc;

use hence_runtime::host::{Change, Datum, HoleKind, Place, Template, Token};

use super::{Document, Dom, selector};

/// Properties that do nothing but stand for an attribute.
const REFLECTED: &str = "alt dir disabled hidden href id inert lang max min multiple name open \
    placeholder required src step title type";

pub(super) struct Block {
    pub id: u32,
    node: RefCell<Dom>,
    pub holes: Vec<Hole>,
    /// The block that it is in, and the element of that block's hole.
    pub parent: RefCell<Option<(Rc<Block>, Dom)>>,
}

pub(super) struct Hole {
    pub kind: HoleKind,
    pub name: &'static str,
    element: Dom,
    /// The static node that a child hole comes before.
    next: Option<Dom>,
    /// The text that a child hole shows itself.
    text: RefCell<Option<Dom>>,
    /// A spread's handlers, by whether they capture and by event.
    pub entries: RefCell<BTreeMap<(bool, String), u32>>,
}

impl Block {
    /// A container or a text node.
    pub fn container(id: u32, node: Dom) -> Rc<Self> {
        Rc::new(Self {
            id,
            node: RefCell::new(node),
            holes: Vec::new(),
            parent: RefCell::default(),
        })
    }

    fn build(id: u32, template: &Template) -> Rc<Self> {
        let outside = Dom::element("div");
        let (mut open, mut sites) = (outside.clone(), Vec::new());
        for token in template.tokens() {
            match token {
                Token::Open(tag) => {
                    let element = Dom::element(tag);
                    open.insert(&element, None);
                    open = element;
                }
                Token::Close => open = open.parent().expect("a template closes what it opens"),
                Token::Attribute(name, value) => open.set_attribute(name, Some(value)),
                Token::Text(text) => open.insert(&Dom::text(text.into()), None),
                // Its content stays out of the document.
                Token::Hole(kind @ HoleKind::Child, name) if !name.is_empty() => {
                    sites.push((kind, name, Dom::element("template"), 0))
                }
                Token::Hole(kind, name) => {
                    sites.push((kind, name, open.clone(), open.children().len()))
                }
            }
        }
        let holes = sites.into_iter().map(|(kind, name, element, position)| Hole {
            kind,
            name,
            next: element.children().get(position).cloned(),
            element,
            text: RefCell::default(),
            entries: RefCell::default(),
        });
        let node = RefCell::new(outside.children().remove(0));
        let block = Rc::new(Self { id, node, holes: holes.collect(), parent: RefCell::default() });
        block.node().block().replace(Rc::downgrade(&block));
        block
    }

    pub fn node(&self) -> Dom {
        self.node.borrow().clone()
    }

    /// The element that has a hole; a container is its own.
    pub fn element(&self, hole: u32) -> Dom {
        self.holes.get(hole as usize).map_or_else(|| self.node(), |hole| hole.element.clone())
    }
}

impl Document {
    pub(super) fn find_block(&self, id: u32) -> Option<Rc<Block>> {
        self.blocks.borrow().get(id as usize)?.clone()
    }

    pub(super) fn block(&self, id: u32) -> Rc<Block> {
        self.find_block(id)
            .unwrap_or_else(|| panic!("Hence named block {id}, which does not exist"))
    }

    fn add_block(&self, block: Rc<Block>) -> Rc<Block> {
        let (mut blocks, id) = (self.blocks.borrow_mut(), block.id as usize);
        if blocks.len() <= id {
            blocks.resize(id + 1, None);
        }
        assert!(blocks[id].replace(block.clone()).is_none(), "Hence made block {id} twice");
        block
    }

    fn forget(&self, id: u32) {
        self.selecting.borrow_mut().remove(&id);
        self.blocks.borrow_mut().get_mut(id as usize).map(Option::take);
    }

    pub(super) fn apply_change(&self, change: Change<'_>) {
        match change {
            Change::Create { block, place, template, values } => {
                let block = self.add_block(Block::build(block, template));
                for (hole, value) in block.holes.iter().filter(|it| it.kind.has_value()).zip(values)
                {
                    if !matches!(value, Datum::Absent) {
                        self.set_hole(hole, value);
                    }
                }
                self.put(&block, place);
            }
            Change::CreateText { block, place, text } => {
                let node = Dom::text(to_text(text).unwrap_or_default());
                let block = self.add_block(Block::container(block, node.clone()));
                node.block().replace(Rc::downgrade(&block));
                self.put(&block, place);
            }
            Change::Set { block, hole, value } => {
                self.set_hole(&self.block(block).holes[hole as usize], value);
            }
            Change::SetText { block, text } => {
                self.block(block).node().set_data(to_text(text).unwrap_or_default());
            }
            Change::Spread { block, hole, kind, name, value } => {
                let hole = &self.block(block).holes[hole as usize];
                let key = (kind == HoleKind::Capture, name.to_owned());
                match value {
                    _ if kind.has_value() => self.set_named(&hole.element, kind, name, value),
                    Datum::Int(entry) => _ = hole.entries.borrow_mut().insert(key, entry as u32),
                    _ => _ = hole.entries.borrow_mut().remove(&key),
                }
            }
            Change::Move { block, place } => self.put(&self.block(block), place),
            Change::Remove { blocks } => {
                let parent = self.block(blocks[0]).node().real_parent();
                for &block in blocks {
                    let node = self.block(block).node();
                    assert!(node.real_parent() == parent, "Hence removed strangers as siblings");
                    node.remove();
                    self.forget(block);
                }
            }
            Change::Forget { block } => self.forget(block),
            Change::Container { block, owner, target } => {
                let selector =
                    if let Datum::Text(selector) = target { Some(selector) } else { None };
                let found = selector.and_then(|it| selector::find(&self.body, it).ok());
                let node = found.unwrap_or_else(|| Dom::element("div"));
                let known = self.find_block(block);
                let block =
                    known.unwrap_or_else(|| self.add_block(Block::container(block, node.clone())));
                block.node.replace(node);
                self.adopt(&block, owner);
                self.selecting.borrow_mut().insert(block.id, selector.map(str::to_owned));
            }
            Change::SetHidden { block, is_hidden } => {
                let element = self.block(block).node();
                assert!(element.is_element(), "Hence hid block {block}, which is text");
                let was_hidden = element.replace_hidden(is_hidden);
                assert!(was_hidden != is_hidden, "Hence hid or showed block {block} twice");
                if let Some(holder) = element.real_parent() {
                    self.unsettle_select_around(&holder);
                }
            }
            other => panic!("The page in memory cannot apply {other:?}."),
        }
    }

    /// Returns the element that holds `place`.
    fn adopt(&self, block: &Block, place: Place) -> Dom {
        let parent = self.block(place.block);
        let holder = parent.element(place.hole);
        block.parent.replace(Some((parent, holder.clone())));
        holder
    }

    fn put(&self, block: &Block, place: Place) {
        let next = match place.before {
            0 => self
                .block(place.block)
                .holes
                .get(place.hole as usize)
                .and_then(|it| it.next.clone()),
            before => Some(self.block(before).node()),
        };
        let holder = self.adopt(block, place);
        holder.insert(&block.node(), next.as_ref());
        self.unsettle_select_around(&holder);
    }

    fn unsettle_select_around(&self, element: &Dom) {
        if element.is(&["optgroup", "option", "select"]) {
            self.unsettled.borrow_mut().extend(element.closest(&["select"]));
        }
    }

    /// A portal's target may have come, or have been replaced, later in the same update.
    pub(super) fn settle_portals(&self) {
        for (id, selector) in self.selecting.take() {
            let (Some(portal), Some(selector)) = (self.find_block(id), selector) else { continue };
            let old = portal.node();
            if old.real_ancestry().any(|node| node == self.body) {
                continue;
            }
            let found = selector::find(&self.body, &selector);
            // The target may only be behind a fallback for now.
            if found.is_err() && old.real_parent().is_some() {
                continue;
            }
            let Ok(found) = found.map_err(|problem| self.log.error(problem)) else { continue };
            portal.node.replace(found.clone());
            for node in old.real_children() {
                let Some(block) = node.block().borrow().upgrade() else { continue };
                if let Some((parent, holder)) = &mut *block.parent.borrow_mut()
                    && Rc::ptr_eq(parent, &portal)
                {
                    *holder = found.clone();
                    found.insert(&node, None);
                }
            }
        }
    }

    fn set_hole(&self, hole: &Hole, value: Datum<'_>) {
        self.unsettle_select_around(&hole.element);
        if hole.kind != HoleKind::Child {
            return self.set_named(&hole.element, hole.kind, hole.name, value);
        }
        let new = to_text(value).map(Dom::text);
        if let Some(new) = &new {
            hole.element.insert(new, hole.next.as_ref());
        }
        if let Some(old) = hole.text.replace(new) {
            old.remove();
        }
    }

    fn set_named(&self, element: &Dom, kind: HoleKind, name: &str, value: Datum<'_>) {
        let text = to_text(value);
        let is_on = !matches!(value, Datum::Absent | Datum::Bool(false));
        match (kind, name) {
            (HoleKind::Attribute, _) => element.set_attribute(name, text.as_deref()),
            (HoleKind::Style, _) => element.set_style(name, text.unwrap_or_default()),
            (HoleKind::Controlled, "checked") => self.control_checked(element, text.map(|_| is_on)),
            (HoleKind::Controlled, _) => self.control_value(element, text),
            (_, "checked") => element.set_checked(is_on),
            (_, "selected") => {
                element.set_attribute(name, is_on.then_some(""));
                element.set_selected(is_on);
            }
            (_, "muted") if element.is(&["audio", "video"]) => {
                element.set_attribute(name, is_on.then_some(""));
            }
            (_, "value") => element.set_value(&text.unwrap_or_default()),
            // There is no HTML parser here, so raw markup stays text.
            (_, "defaultValue" | "innerHTML" | "innerText" | "textContent") => {
                element.set_text_content(text.unwrap_or_default());
            }
            _ if REFLECTED.split(' ').any(|it| it == name) => {
                let text = if matches!(value, Datum::Bool(_)) { Some(String::new()) } else { text };
                element.set_attribute(name, text.as_deref().filter(|_| is_on));
            }
            _ => {}
        }
        if kind == HoleKind::Controlled
            || matches!(name, "max" | "min" | "multiple" | "step" | "type")
        {
            self.unsettled.borrow_mut().push(element.clone());
        }
    }
}

fn to_text(value: Datum<'_>) -> Option<String> {
    match value {
        Datum::Absent => None,
        Datum::Bool(flag) => Some(flag.to_string()),
        Datum::Int(number) => Some(number.to_string()),
        Datum::Text(text) => Some(text.to_owned()),
        Datum::Object(object) => object.downcast_ref::<f64>().map(f64::to_string),
    }
}
