//! [`Json`]: the parser's tokens as a tree, with nothing lost that some type could want.

use hence_json::{Reader, Token};

pub enum Json {
    Null,
    Bool(bool),
    /// As it is written, since only the type that is asked for says how to read it.
    Number(String),
    Text(String),
    /// An object's key, which may stand for a number.
    Key(String),
    List(Vec<Json>),
    Object(Vec<Field>),
}

pub struct Field {
    pub name: String,
    pub value: Json,
    /// The places of its two children in the search tree of [`insert`]. Zero is none.
    below: [usize; 2],
}

impl Json {
    pub fn build(reader: &mut Reader<'_>) -> Option<Self> {
        Some(match reader.value()? {
            Token::Null => Self::Null,
            Token::Boolean(flag) => Self::Bool(flag),
            Token::Number(text) => Self::Number(text.into()),
            Token::String(text) => Self::Text(text.into()),
            Token::List => {
                let mut items = Vec::new();
                while reader.has_item(items.is_empty())? {
                    items.push(Self::build(reader)?);
                }
                Self::List(items)
            }
            Token::Object => {
                let mut fields = Vec::new();
                while reader.has_entry(fields.is_empty())? {
                    let place = insert(&mut fields, reader.key()?)?;
                    *place = Self::build(reader)?;
                }
                Self::Object(fields)
            }
        })
    }
}

/// The place for the value of `name`. As in JavaScript, a repeated key keeps its first place.
///
/// A map or a sort would add about as much to a module as the whole parser. So the fields form a binary
/// tree under the first, and at each a hash of the name picks the side. Every field seeds that
/// hash anew, so names that collide at one part at the next, and the tree stays shallow.
fn insert(fields: &mut Vec<Field>, name: String) -> Option<&mut Json> {
    let (mut at, end) = (0, fields.len());
    while let Some(field) = fields.get_mut(at).filter(|field| field.name != name) {
        let mix =
            |hash: u32, byte| (hash.rotate_left(15) ^ u32::from(byte)).wrapping_mul(0x9e37_79b1);
        let child = &mut field.below[(name.bytes().fold(at as u32, mix) >> 31) as usize];
        if *child == 0 {
            *child = end;
        }
        at = *child;
    }
    if at == end {
        fields.push(Field { name, value: Json::Null, below: [0; 2] });
    }
    fields.get_mut(at).map(|field| &mut field.value)
}
