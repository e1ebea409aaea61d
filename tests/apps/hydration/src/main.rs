//! `hydration-server <case> <mode>` prints a page as it is rendered. The mode is `whole`, `stream`,
//! `inline` (a stream with an inline script) or `hurried` (a stream that times out).
//! `hydration-server random <count>` prints that many trees, each followed by NUL; so does `special`.

#[cfg(not(target_family = "wasm"))]
fn main() -> Result<(), Box<dyn std::error::Error>> {
    use std::io::Write;

    use hence::ssr::{Renderer, render_to_string};

    let [_, name, mode] = <[String; 3]>::try_from(Vec::from_iter(std::env::args())).unwrap();
    if name == "random" || name == "special" {
        for seed in 0..mode.parse()? {
            let name = name.clone();
            print!("{}\0", render_to_string(move || hydration::case(&name, seed, 0))?);
        }
        return Ok(());
    }
    let renderer =
        Renderer::new(move || hydration::case(&name, 0, 0)).document(include_str!("../index.html"));
    tokio::runtime::Builder::new_current_thread().build()?.block_on(async {
        let renderer = match mode.as_str() {
            "whole" => {
                print!("{}", renderer.render().await?.html);
                return Ok(());
            }
            "inline" => renderer.nonce("abc"),
            "hurried" => renderer.nonce("abc").timeout(std::time::Duration::ZERO),
            _ => renderer.stream_script("/stream.js").id_prefix("app"),
        };
        let mut chunks = renderer.stream().await?.chunks;
        while let Some(chunk) = chunks.next().await {
            print!("{chunk}");
            std::io::stdout().flush()?;
        }
        Ok(())
    })
}

#[cfg(target_family = "wasm")]
fn main() {}
