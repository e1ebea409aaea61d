//! Reads a [`Json`] tree as any serde type.
//!
//! Each method is compiled once for every type that calls it, so each takes only the one shape that
//! it asks for, and leaves the rest to functions that are not generic.

use std::iter::Enumerate;
use std::str::FromStr;
use std::vec::IntoIter;

use hence_json::parse_float;
use serde::de::value::StrDeserializer;
use serde::de::{
    Deserialize, DeserializeSeed, Deserializer, EnumAccess, Error, Expected, MapAccess, SeqAccess,
    VariantAccess, Visitor,
};

use super::mismatch::Mismatch;
use super::number;
use super::tree::{Field, Json};

type Result<T> = std::result::Result<T, Mismatch>;

impl Json {
    fn mismatch(&self, expected: &dyn Expected) -> Mismatch {
        let found = match self {
            Self::Null => "null",
            Self::Bool(_) => "a boolean",
            Self::Number(text) if number::is_plain_fraction(text) => "a floating-point number",
            Self::Number(text) => text,
            Self::Text(_) | Self::Key(_) => "a string",
            Self::List(_) => "an array",
            Self::Object(_) => "an object",
        };
        Mismatch::new(expected, found)
    }

    fn integer<T: FromStr>(self, expected: &dyn Expected) -> Result<T> {
        let integer = match &self {
            Self::Number(text) => {
                text.parse().ok().or_else(|| number::as_integer(text)?.parse().ok())
            }
            Self::Key(digits) => digits.parse().ok(),
            _ => None,
        };
        integer.ok_or_else(|| self.mismatch(expected))
    }

    fn float(self, largest: f64, expected: &dyn Expected) -> Result<f64> {
        let number = match &self {
            Self::Number(text) => parse_float(text),
            Self::Key(text) if number::is_valid(text) => parse_float(text),
            other => return Err(other.mismatch(expected)),
        };
        let too_large = || Mismatch::new(expected, "a number that is too large for it");
        if number.abs() < largest { Ok(number) } else { Err(too_large()) }
    }

    fn text(self, expected: &dyn Expected) -> Result<String> {
        match self {
            Self::Text(text) | Self::Key(text) => Ok(text),
            other => Err(other.mismatch(expected)),
        }
    }

    fn items(self, expected: &dyn Expected) -> Result<Items> {
        match self {
            Self::List(items) => Ok(Items(items.into_iter().enumerate())),
            other => Err(other.mismatch(expected)),
        }
    }

    fn fields(self, expected: &dyn Expected) -> Result<Fields> {
        match self {
            Self::Object(fields) => Ok(Fields { rest: fields.into_iter(), current: None }),
            other => Err(other.mismatch(expected)),
        }
    }

    fn variant(self, expected: &dyn Expected) -> Result<Variant> {
        match self {
            Self::Text(name) | Self::Key(name) => Ok(Variant(name, Self::Null)),
            Self::Object(mut fields) if fields.len() == 1 => {
                let Field { name, value, .. } = fields.swap_remove(0);
                Ok(Variant(name, value))
            }
            other => Err(other.mismatch(expected)),
        }
    }
}

/// Methods that check the shape with `$take`, and hand the result to `$visit`.
macro_rules! shapes {
    ($($take:ident => $visit:ident: $($method:ident)+;)+) => {$($(
        fn $method<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value> {
            let value = self.$take(&visitor)?;
            visitor.$visit(value)
        }
    )+)+};
}

impl<'de> Deserializer<'de> for Json {
    type Error = Mismatch;

    shapes! {
        integer => visit_i64: deserialize_i8 deserialize_i16 deserialize_i32 deserialize_i64;
        integer => visit_u64: deserialize_u8 deserialize_u16 deserialize_u32 deserialize_u64;
        integer => visit_i128: deserialize_i128;
        integer => visit_u128: deserialize_u128;
        text => visit_string: deserialize_char deserialize_str deserialize_string;
        text => visit_string: deserialize_identifier;
        fields => visit_map: deserialize_map;
    }

    fn deserialize_any<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value> {
        match self {
            Self::Null => visitor.visit_unit(),
            Self::Bool(value) => visitor.visit_bool(value),
            // As in `serde_json`, a number that no 64-bit integer can hold as written is a float.
            Self::Number(ref digits) => match (digits.parse(), digits.parse()) {
                (Ok(number), _) => visitor.visit_u64(number),
                (_, Ok(number @ ..0)) => visitor.visit_i64(number),
                _ => self.deserialize_f64(visitor),
            },
            Self::Text(text) | Self::Key(text) => visitor.visit_string(text),
            Self::List(_) => self.deserialize_seq(visitor),
            Self::Object(_) => self.deserialize_map(visitor),
        }
    }

    fn deserialize_bool<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value> {
        match self {
            Self::Bool(value) => visitor.visit_bool(value),
            Self::Key(key) if key == "true" || key == "false" => visitor.visit_bool(key == "true"),
            other => Err(other.mismatch(&visitor)),
        }
    }

    fn deserialize_f32<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value> {
        // From here up, a number rounds to infinity.
        let number = self.float(3.402_823_567_797_336_6e38, &visitor)?;
        visitor.visit_f64(number)
    }

    fn deserialize_f64<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value> {
        let number = self.float(f64::INFINITY, &visitor)?;
        visitor.visit_f64(number)
    }

    fn deserialize_option<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value> {
        if let Self::Null = self { visitor.visit_none() } else { visitor.visit_some(self) }
    }

    fn deserialize_unit<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value> {
        if let Self::Null = self { visitor.visit_unit() } else { Err(self.mismatch(&"null")) }
    }

    fn deserialize_unit_struct<V: Visitor<'de>>(self, _: &str, visitor: V) -> Result<V::Value> {
        self.deserialize_unit(visitor)
    }

    fn deserialize_newtype_struct<V: Visitor<'de>>(self, _: &str, visitor: V) -> Result<V::Value> {
        visitor.visit_newtype_struct(self)
    }

    fn deserialize_seq<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value> {
        let mut items = self.items(&visitor)?;
        let value = visitor.visit_seq(&mut items)?;
        items.finish().map(|()| value)
    }

    fn deserialize_tuple<V: Visitor<'de>>(self, _: usize, visitor: V) -> Result<V::Value> {
        self.deserialize_seq(visitor)
    }

    fn deserialize_tuple_struct<V: Visitor<'de>>(
        self,
        _: &str,
        _: usize,
        visitor: V,
    ) -> Result<V::Value> {
        self.deserialize_seq(visitor)
    }

    fn deserialize_struct<V: Visitor<'de>>(
        self,
        _: &str,
        _: &[&str],
        visitor: V,
    ) -> Result<V::Value> {
        self.deserialize_map(visitor)
    }

    fn deserialize_enum<V: Visitor<'de>>(
        self,
        _: &str,
        _: &[&str],
        visitor: V,
    ) -> Result<V::Value> {
        let variant = self.variant(&visitor)?;
        visitor.visit_enum(variant)
    }

    fn deserialize_ignored_any<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value> {
        visitor.visit_unit()
    }

    serde::forward_to_deserialize_any!(bytes byte_buf);
}

struct Items(Enumerate<IntoIter<Json>>);

impl Items {
    fn finish(mut self) -> Result<()> {
        let extra =
            |(index, item): (usize, Json)| Err(item.mismatch(&"no more items").in_item(index));
        self.0.next().map_or(Ok(()), extra)
    }
}

impl<'de> SeqAccess<'de> for Items {
    type Error = Mismatch;

    fn next_element_seed<S: DeserializeSeed<'de>>(&mut self, seed: S) -> Result<Option<S::Value>> {
        let Some((index, item)) = self.0.next() else { return Ok(None) };
        seed.deserialize(item).map(Some).map_err(|error| error.in_item(index))
    }

    fn size_hint(&self) -> Option<usize> {
        Some(self.0.len())
    }
}

struct Fields {
    rest: IntoIter<Field>,
    current: Option<Field>,
}

impl Fields {
    fn advance(&mut self) -> Option<&str> {
        self.current = self.rest.next();
        self.current.as_ref().map(|field| &*field.name)
    }
}

impl<'de> MapAccess<'de> for Fields {
    type Error = Mismatch;

    fn next_key_seed<S: DeserializeSeed<'de>>(&mut self, seed: S) -> Result<Option<S::Value>> {
        let Some(name) = self.advance() else { return Ok(None) };
        seed.deserialize(Json::Key(name.into())).map(Some).map_err(|error| error.in_field(name))
    }

    fn next_value_seed<S: DeserializeSeed<'de>>(&mut self, seed: S) -> Result<S::Value> {
        let Field { name, value, .. } =
            self.current.take().ok_or_else(|| Mismatch::custom("no key was read"))?;
        seed.deserialize(value).map_err(|error| error.in_field(&name))
    }
}

/// A variant's name and content.
struct Variant(String, Json);

impl<'de> EnumAccess<'de> for Variant {
    type Error = Mismatch;
    type Variant = Self;

    fn variant_seed<S: DeserializeSeed<'de>>(self, seed: S) -> Result<(S::Value, Self)> {
        Ok((seed.deserialize(StrDeserializer::<Mismatch>::new(&self.0))?, self))
    }
}

impl<'de> VariantAccess<'de> for Variant {
    type Error = Mismatch;

    fn unit_variant(self) -> Result<()> {
        <()>::deserialize(self.1).map_err(|error| error.in_field(&self.0))
    }

    fn newtype_variant_seed<S: DeserializeSeed<'de>>(self, seed: S) -> Result<S::Value> {
        seed.deserialize(self.1).map_err(|error| error.in_field(&self.0))
    }

    fn tuple_variant<V: Visitor<'de>>(self, _: usize, visitor: V) -> Result<V::Value> {
        self.1.deserialize_seq(visitor).map_err(|error| error.in_field(&self.0))
    }

    fn struct_variant<V: Visitor<'de>>(self, _: &[&str], visitor: V) -> Result<V::Value> {
        self.1.deserialize_map(visitor).map_err(|error| error.in_field(&self.0))
    }
}
