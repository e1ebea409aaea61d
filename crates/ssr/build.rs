//! Embeds the crate's JavaScript as one small snippet.

fn main() -> Result<(), String> {
    hence_snippet::embed(&["head.js"])
}
