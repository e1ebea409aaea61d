//! `catalogue!`.

use std::path::Path;
use std::{env, fs};

use hence_intl_syntax::catalogue;
use proc_macro2::TokenStream;
use quote::quote;
use syn::parse::{ParseStream, Parser};
use syn::{Error, LitStr, Result, Token};

pub fn expand(input: TokenStream) -> Result<TokenStream> {
    let (locale, path) = arguments.parse2(input).map_err(|error| {
        Error::new(
            error.span(),
            r#"expected a locale and a path, such as `"de", "locales/de.json"`"#,
        )
    })?;
    let refuse = |cause: String| Error::new(path.span(), cause);
    let file = Path::new(&env::var_os("CARGO_MANIFEST_DIR").unwrap_or_default()).join(path.value());
    let bytes = fs::read(&file)
        .map_err(|error| refuse(format!("cannot read {}: {error}", file.display())))?;

    let entries = catalogue::translations(&bytes)
        .map_err(|error| refuse(format!("{}:{}: {}", path.value(), error.line, error.cause)))?;

    let entries = entries.iter().map(|(id, text)| quote!((#id, #text)));
    let file = file.to_string_lossy();
    Ok(quote!({
        // Has Cargo build again when the file changes.
        const _: &[u8] = ::core::include_bytes!(#file);
        ::hence::intl::__private::compiled(#locale, &[#(#entries),*])
    }))
}

fn arguments(input: ParseStream<'_>) -> Result<(LitStr, LitStr)> {
    let locale = input.parse()?;
    input.parse::<Token![,]>()?;
    let path = input.parse()?;
    input.parse::<Option<Token![,]>>()?;
    Ok((locale, path))
}
