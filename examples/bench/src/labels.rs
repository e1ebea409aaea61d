//! Random labels, from the benchmark's word lists.

use std::rc::Rc;

#[rustfmt::skip]
const WORDS: [&[&str]; 3] = [
    &["pretty", "large", "big", "small", "tall", "short", "long", "handsome", "plain", "quaint",
      "clean", "elegant", "easy", "angry", "crazy", "helpful", "mushy", "odd", "unsightly",
      "adorable", "important", "inexpensive", "cheap", "expensive", "fancy"],
    &["red", "yellow", "blue", "green", "pink", "brown", "purple", "brown", "white", "black",
      "orange"],
    &["table", "chair", "house", "bbq", "desk", "car", "pony", "cookie", "sandwich", "burger",
      "pizza", "mouse", "keyboard"],
];

/// An adjective, a colour and a noun.
pub fn label(random: &mut fastrand::Rng) -> Rc<str> {
    let [adjective, colour, noun] = WORDS.map(|words| words[random.u32(..) as usize % words.len()]);
    (String::with_capacity(32) + adjective + " " + colour + " " + noun).into()
}
