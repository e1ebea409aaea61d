//! The test attribute of `hence-testing`, which re-exports it.

use proc_macro::TokenStream;
use quote::quote;
use syn::parse::Nothing;
use syn::{ItemFn, parse_macro_input};

/// Marks a test that runs natively under `cargo test`, and in a browser when built for wasm.
///
/// The function may be `async`, which it must be to wait. `#[should_panic]` and `#[ignore]` go
/// below this attribute.
#[proc_macro_attribute]
pub fn test(arguments: TokenStream, item: TokenStream) -> TokenStream {
    parse_macro_input!(arguments as Nothing);
    let ItemFn { attrs, vis, sig, block, .. } = parse_macro_input!(item);
    let statements = &block.stmts;
    let mut blocking = sig.clone();
    let native = match blocking.asyncness.take() {
        Some(_) => quote!({ ::hence_testing::block_on(async #block) }),
        None => quote!(#block),
    };
    quote! {
        #[cfg(not(target_family = "wasm"))]
        #[::core::prelude::v1::test]
        #(#attrs)*
        #vis #blocking #native

        #[cfg(target_family = "wasm")]
        ::hence_testing::__private::wasm_bindgen_test::wasm_bindgen_test_configure!(run_in_browser);

        #[cfg(target_family = "wasm")]
        #[::hence_testing::__private::wasm_bindgen_test::wasm_bindgen_test(
            crate = ::hence_testing::__private::wasm_bindgen_test
        )]
        #(#attrs)*
        #vis #sig {
            ::hence_testing::__private::start_test();
            #(#statements)*
        }
    }
    .into()
}
