//! Keys: the identity of an item in a list.

use std::hash::{Hash, Hasher};
use std::rc::Rc;

use crate::view::value::append_integer;

/// Everything that a value's `Hash` implementation writes, rather than a digest of it, so two
/// different keys never collide.
#[derive(Clone, Default, PartialEq)]
pub enum Key {
    /// The item is known by its position.
    #[default]
    None,
    /// One small integer: the usual key, which needs no allocation.
    Number(u32),
    /// Anything else.
    Bytes(Rc<[u8]>),
}

impl Key {
    /// Records `value`.
    #[inline]
    pub fn new(value: &(impl Hash + ?Sized)) -> Self {
        let mut recorder = Recorder::default();
        value.hash(&mut recorder);
        match recorder.lone_number {
            Some(number) => Self::Number(number),
            None => Self::Bytes(recorder.bytes.into()),
        }
    }

    pub(crate) fn is_none(&self) -> bool {
        matches!(self, Self::None)
    }

    /// A hash whose high bits are well mixed.
    pub(crate) fn digest(&self) -> u32 {
        match self {
            Self::None => 0,
            Self::Number(number) => mix(0, *number),
            Self::Bytes(bytes) => digest(bytes),
        }
    }

    /// A hash that is the same on a 64-bit server and in wasm.
    ///
    /// A slice of `usize` or `isize` hashes as its raw memory, and nothing tells it from one of
    /// `u64` or `u32`. On the server each item has four more bytes, all 0 or all 255, so any four
    /// such bytes in a row are left out.
    pub(crate) fn portable_digest(&self) -> u32 {
        let Self::Bytes(bytes) = self else { return self.digest() };
        let mut kept = Vec::new();
        for &byte in &**bytes {
            kept.push(byte);
            if let [.., 0, 0, 0, 0] | [.., 255, 255, 255, 255] = kept[..] {
                kept.truncate(kept.len() - 4);
            }
        }
        digest(&kept)
    }

    /// The key as the app wrote it, for a warning.
    pub(crate) fn describe(&self) -> String {
        match self {
            Self::None => String::new(),
            Self::Number(number) => number.to_string(),
            Self::Bytes(bytes) => {
                let fields = bytes.strip_suffix(&[END_OF_FIELD]).unwrap_or(bytes);
                let fields = fields.split(|&byte| byte == END_OF_FIELD);
                let fields: Vec<_> = fields.map(String::from_utf8_lossy).collect();
                fields.join(", ")
            }
        }
    }
}

fn mix(state: u32, word: u32) -> u32 {
    (state.rotate_left(5) ^ word).wrapping_mul(0x9e37_79b9)
}

fn digest(bytes: &[u8]) -> u32 {
    bytes.iter().fold(0, |state, &byte| mix(state, byte.into()))
}

/// `str` ends itself with this byte, which UTF-8 never uses; numbers here do the same.
const END_OF_FIELD: u8 = 0xff;

#[derive(Default)]
struct Recorder {
    lone_number: Option<u32>,
    bytes: Vec<u8>,
}

impl Recorder {
    #[inline]
    fn number(&mut self, negative: bool, magnitude: u64) {
        let is_first = self.lone_number.is_none() && self.bytes.is_empty();
        match u32::try_from(magnitude) {
            Ok(number) if is_first && !negative => self.lone_number = Some(number),
            _ => self.spell(negative, magnitude),
        }
    }

    fn spell(&mut self, negative: bool, magnitude: u64) {
        let mut digits = String::new();
        append_integer(&mut digits, negative, magnitude);
        self.write(digits.as_bytes());
        self.bytes.push(END_OF_FIELD);
    }
}

macro_rules! record_integers {
    ($($unsigned:ident($u:ty) $signed:ident($i:ty))+) => {$(
        #[inline]
        fn $unsigned(&mut self, number: $u) {
            self.number(false, number as u64);
        }

        #[inline]
        fn $signed(&mut self, number: $i) {
            self.number(number < 0, number.unsigned_abs() as u64);
        }
    )+};
}

impl Hasher for Recorder {
    fn write(&mut self, bytes: &[u8]) {
        if let Some(number) = self.lone_number.take() {
            self.spell(false, number.into());
        }
        self.bytes.extend_from_slice(bytes);
    }

    #[inline]
    fn write_u8(&mut self, byte: u8) {
        match byte {
            END_OF_FIELD => self.write(&[byte]),
            _ => self.number(false, byte.into()),
        }
    }

    record_integers! {
        write_u16(u16) write_i16(i16)
        write_u32(u32) write_i32(i32)
        write_u64(u64) write_i64(i64)
    }

    /// The greatest is a common stand-in for "none", and must not depend on the platform.
    #[inline]
    fn write_usize(&mut self, number: usize) {
        self.write_u64(if number == usize::MAX { u64::MAX } else { number as u64 });
    }

    #[inline]
    fn write_isize(&mut self, number: isize) {
        self.write_i64(number as i64);
    }

    fn finish(&self) -> u64 {
        0
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn different_values_give_different_keys() {
        let keys = [
            Key::new(&1),
            Key::new(&-1),
            Key::new(&((1_u64 << 32) + 1)),
            Key::new(&(1, 23)),
            Key::new(&(12, 3)),
            Key::new(&("a", "bc")),
            Key::new(&("ab", "c")),
            Key::new(""),
            Key::new(&("", "")),
            Key::None,
        ];
        for (index, key) in keys.iter().enumerate() {
            assert_eq!(keys.iter().position(|other| other == key), Some(index));
        }
    }

    #[test]
    fn a_key_does_not_depend_on_how_it_is_stored() {
        assert!(Key::new("a") == Key::new(&String::from("a")));
        assert!(Key::new(&7_u8) == Key::new(&7_i64));
    }

    #[test]
    fn keys_describe_themselves() {
        assert_eq!(Key::new(&7).describe(), "7");
        assert_eq!(Key::new(&(7, "b", -2)).describe(), "7, b, -2");
    }
}
