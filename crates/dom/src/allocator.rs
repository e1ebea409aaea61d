//! The global allocator. `docs/performance.md` compares it with the standard library's.

#![cfg(all(target_family = "wasm", not(target_feature = "atomics")))]

#[global_allocator]
static ALLOCATOR: talc::wasm::WasmDynamicTalc = talc::wasm::new_wasm_dynamic_allocator();
