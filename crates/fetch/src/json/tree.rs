//! [`Json`]: what a platform's parser makes of guarded text.

pub enum Json {
    Null,
    Bool(bool),
    Integer(i64),
    /// It is never whole.
    Float(f64),
    /// The text of any other number.
    Number(String),
    Text(String),
    /// An object's key, which may stand for a number.
    Key(String),
    List(Vec<Json>),
    Object(Vec<(String, Json)>),
}
