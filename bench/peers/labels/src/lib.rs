//! Row ids and labels for the Rust peers, from the benchmark's word lists.

use std::cell::RefCell;

use fastrand::Rng;
use wasm_bindgen::prelude::*;

const ADJECTIVES: &[&str] = &[
    "pretty",
    "large",
    "big",
    "small",
    "tall",
    "short",
    "long",
    "handsome",
    "plain",
    "quaint",
    "clean",
    "elegant",
    "easy",
    "angry",
    "crazy",
    "helpful",
    "mushy",
    "odd",
    "unsightly",
    "adorable",
    "important",
    "inexpensive",
    "cheap",
    "expensive",
    "fancy",
];
const COLOURS: &[&str] = &[
    "red", "yellow", "blue", "green", "pink", "brown", "purple", "brown", "white", "black",
    "orange",
];
const NOUNS: &[&str] = &[
    "table", "chair", "house", "bbq", "desk", "car", "pony", "cookie", "sandwich", "burger",
    "pizza", "mouse", "keyboard",
];

#[wasm_bindgen]
extern "C" {
    #[wasm_bindgen(js_namespace = Math)]
    fn random() -> f64;
}

thread_local! {
    static LAST_ID_AND_RNG: RefCell<(u32, Rng)> = RefCell::new((0, Rng::with_seed(random().to_bits())));
}

/// Makes `count` rows, each from a new id and a random label.
pub fn rows<T>(count: usize, mut row: impl FnMut(u32, String) -> T) -> Vec<T> {
    LAST_ID_AND_RNG.with_borrow_mut(|(id, rng)| {
        (0..count)
            .map(|_| {
                *id += 1;
                let words = [ADJECTIVES, COLOURS, NOUNS].map(|list| list[rng.usize(..list.len())]);
                row(*id, words.join(" "))
            })
            .collect()
    })
}
