//! The global allocator, which has a fifth of the code of the standard library's.

#![cfg(all(target_family = "wasm", not(target_feature = "atomics")))]

#[global_allocator]
static ALLOCATOR: talc::wasm::WasmDynamicTalc = talc::wasm::new_wasm_dynamic_allocator();
