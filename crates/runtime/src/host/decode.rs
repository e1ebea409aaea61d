//! Reads [`Changes`] back as an enum, for hosts that are written in Rust.

use std::any::Any;
use std::rc::Rc;

use super::changes::utf16_units;
use super::operations::{op, tag};
use super::{Changes, HoleKind, Place, Template, Token};
use crate::view::value::Object;

/// A value, as a host receives it.
#[derive(Clone, Copy, Debug)]
pub enum Datum<'a> {
    /// No text, or an attribute to remove.
    Absent,
    /// A boolean property.
    Bool(bool),
    /// An integer.
    Int(i32),
    /// Text. For a `<select multiple>` it may be several choices, each followed by NUL.
    Text(&'a str),
    /// An `f64`, or one of the host's own objects.
    Object(&'a dyn Any),
}

/// One operation. Its operands are listed in the order of their words.
#[derive(Clone, Debug)]
#[allow(missing_docs, reason = "each variant describes its fields")]
#[non_exhaustive]
pub enum Change<'a> {
    /// Copy `template` as `block` and put it at `place`. There is one of `values` for each hole
    /// that [has one](HoleKind::has_value).
    Create { block: u32, place: Place, template: &'static Template, values: Vec<Datum<'a>> },
    /// Make a text node as `block` and put it at `place`.
    CreateText { block: u32, place: Place, text: Datum<'a> },
    /// Give a hole a new value.
    Set { block: u32, hole: u32, value: Datum<'a> },
    /// Change a text node.
    SetText { block: u32, text: Datum<'a> },
    /// Change one entry of a spread hole. A listener's `value` is the `entry` to give
    /// `Root::call_handler`, or absent when it goes.
    Spread { block: u32, hole: u32, kind: HoleKind, name: &'a str, value: Datum<'a> },
    /// Move a block to `place`.
    Move { block: u32, place: Place },
    /// Remove and forget `blocks`, which have one parent.
    Remove { blocks: &'a [u32] },
    /// Forget a block that goes with its ancestor, or a container (even one never made).
    Forget { block: u32 },
    /// Make `block` a container that stands for `target`: a selector, one of the host's objects,
    /// or if absent somewhere unseen. Events bubble from it to `owner`. If `block` is a
    /// container already, it changes its target, and moves follow for what it holds.
    Container { block: u32, owner: Place, target: Datum<'a> },
    /// Hide a copy of a template where it is, or show it again. The two alternate, starting with
    /// hiding. A hidden block may be moved or removed, but its holes do not change.
    SetHidden { block: u32, is_hidden: bool },
}

impl Changes {
    /// The operations, in order.
    pub fn decode(&self) -> impl Iterator<Item = Change<'_>> {
        let mut reader = Reader {
            words: &self.words,
            text: &self.text,
            objects: self.objects.iter(),
            templates: &self.templates,
        };
        std::iter::from_fn(move || reader.change())
    }
}

struct Reader<'a> {
    words: &'a [u32],
    text: &'a str,
    objects: std::slice::Iter<'a, Rc<dyn Object>>,
    templates: &'a [Option<&'static Template>],
}

impl<'a> Reader<'a> {
    fn change(&mut self) -> Option<Change<'a>> {
        let (code, block) = (self.word()?, self.word()?);
        Some(match code {
            // The source is for JavaScript; a Rust host gets the template with each `Create`.
            op::DEFINE => return self.string().and_then(|_| self.change()),
            op::CREATE => {
                let place = self.place()?;
                let template = (*self.templates.get(self.word()? as usize)?)?;
                let has_value = |token: &Token| matches!(token, Token::Hole(k, _) if k.has_value());
                let values = template.tokens().filter(has_value).map(|_| self.value());
                Change::Create { block, place, template, values: values.collect::<Option<_>>()? }
            }
            op::CREATE_TEXT => {
                Change::CreateText { block, place: self.place()?, text: self.value()? }
            }
            op::SET => Change::Set { block, hole: self.word()?, value: self.value()? },
            op::SET_TEXT => Change::SetText { block, text: self.value()? },
            op::SPREAD => {
                let hole = self.word()?;
                let (kind, name) = HoleKind::parse(self.string()?)?;
                Change::Spread { block, hole, kind, name, value: self.value()? }
            }
            op::MOVE => Change::Move { block, place: self.place()? },
            op::REMOVE => Change::Remove { blocks: self.words.split_off(..block as usize)? },
            op::FORGET => Change::Forget { block },
            op::CREATE_CONTAINER => {
                let owner = self.place()?;
                Change::Container { block, owner, target: self.value()? }
            }
            op::SET_HIDDEN => Change::SetHidden { block, is_hidden: self.word()? != 0 },
            _ => return None,
        })
    }

    fn word(&mut self) -> Option<u32> {
        self.words.split_off_first().copied()
    }

    fn place(&mut self) -> Option<Place> {
        Some(Place { block: self.word()?, hole: self.word()?, before: self.word()? })
    }

    fn string(&mut self) -> Option<&'a str> {
        match self.value()? {
            Datum::Text(text) => Some(text),
            _ => None,
        }
    }

    fn value(&mut self) -> Option<Datum<'a>> {
        Some(match self.word()? as i32 {
            tag::ABSENT => Datum::Absent,
            tag::FALSE => Datum::Bool(false),
            tag::TRUE => Datum::Bool(true),
            tag::INTEGER => Datum::Int(self.word()? as i32),
            tag::OBJECT => Datum::Object(&**self.objects.next()?),
            length => {
                let mut units = 0;
                let fits = |&byte: &u8| {
                    units += utf16_units(byte);
                    units <= length as u32
                };
                let bytes = self.text.bytes().take_while(fits).count();
                let (text, rest) = self.text.split_at_checked(bytes)?;
                self.text = rest;
                Datum::Text(text)
            }
        })
    }
}
