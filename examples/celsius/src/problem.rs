//! Why a text is not a temperature.

#[derive(Debug, PartialEq)]
pub enum Problem {
    NoDigits,
    NotANumber,
    Separators,
    /// The comma between these two parts may be a decimal mark or may mark thousands.
    Ambiguous(String, String),
    OtherUnit,
    BelowAbsoluteZero,
    TooLarge,
}

impl Problem {
    pub fn message(self) -> String {
        match self {
            Self::NoDigits => "There are no digits yet.".into(),
            Self::NotANumber => "That is not a number. Try 21.5 or -40.".into(),
            Self::Separators => "A dot, comma or space is out of place.".into(),
            Self::Ambiguous(left, right) => {
                format!("{left},{right} is ambiguous. Write {left}.{right} or {left}{right}.")
            }
            Self::OtherUnit => "That is Fahrenheit or kelvin. Type degrees Celsius.".into(),
            Self::BelowAbsoluteZero => "That is below absolute zero, -273.15°C.".into(),
            Self::TooLarge => "That is too large. The limit is 12 digits before the point.".into(),
        }
    }
}
