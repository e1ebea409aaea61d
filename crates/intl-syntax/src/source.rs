//! The inside of `intl!(...)`, as the macros and the extractor both read it.

use syn::ext::IdentExt;
use syn::parse::{Parse, ParseStream};
use syn::{Error, Expr, Ident, LitStr, Result, Token};

/// One message, as its author wrote it.
pub struct Declaration {
    /// Whether it is left out of extraction.
    pub is_draft: bool,
    /// The text in the default locale.
    pub message: LitStr,
    /// A note for translators.
    pub description: Option<String>,
    /// The explicit id, or else the MD5 of the message, `|` and the description.
    pub id: String,
    /// Each argument's name and value.
    pub arguments: Vec<(LitStr, Expr)>,
}

impl Parse for Declaration {
    fn parse(input: ParseStream<'_>) -> Result<Self> {
        let is_draft = input.fork().parse::<Ident>().is_ok_and(|word| word == "draft");
        if is_draft {
            input.parse::<Ident>()?;
        }
        if !input.peek(LitStr) {
            return Err(
                input.error("a message must be a string literal, so that it can be extracted")
            );
        }
        let message: LitStr = input.parse()?;
        let (mut id, mut description, mut arguments) = (None, None, Vec::new());
        while !input.is_empty() {
            input.parse::<Token![,]>()?;
            if input.is_empty() {
                break;
            }
            let name = name(&input.fork())?;
            if input.peek2(Token![:]) && !input.peek2(Token![::]) {
                let slot = match self::name(input)?.value().as_str() {
                    "id" => &mut id,
                    "description" => &mut description,
                    other => {
                        let advice =
                            format!("expected `id:` or `description:`, or `{other} = ...`");
                        return Err(Error::new(name.span(), advice));
                    }
                };
                input.parse::<Token![:]>()?;
                let text: LitStr = input.parse()?;
                if text.value().is_empty() || slot.replace(text.value()).is_some() {
                    return Err(Error::new(text.span(), "give this once, and not empty"));
                }
            } else if input.peek2(Token![=]) {
                self::name(input)?;
                input.parse::<Token![=]>()?;
                arguments.push((name, input.parse()?));
            } else {
                match input.parse()? {
                    Expr::Path(path) if path.path.get_ident().is_some() => {
                        arguments.push((name, Expr::Path(path)));
                    }
                    _ => return Err(Error::new(name.span(), UNNAMED)),
                }
            }
        }
        let id = id.unwrap_or_else(|| {
            let key = format!("{}|{}", message.value(), description.as_deref().unwrap_or(""));
            format!("{:x}", md5::compute(key))
        });
        Ok(Self { is_draft, message, description, id, arguments })
    }
}

const UNNAMED: &str = "expected `name = value`";

fn name(input: ParseStream<'_>) -> Result<LitStr> {
    if input.peek(LitStr) {
        return input.parse();
    }
    let word = Ident::parse_any(input).map_err(|error| Error::new(error.span(), UNNAMED))?;
    Ok(LitStr::new(&word.unraw().to_string(), word.span()))
}
