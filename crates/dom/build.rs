//! Embeds the crate's JavaScript as one small snippet.

fn main() -> Result<(), String> {
    let hydrates = std::env::var_os("CARGO_FEATURE_HYDRATE").is_some();
    hence_snippet::embed(if hydrates { &["root.js", "hydrate.js"] } else { &["root.js"] })
}
