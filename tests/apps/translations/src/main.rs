//! `translations-server <origin>` prints the page of the tree on its standard input. It fetches
//! catalogues from that origin.

#[cfg(not(target_family = "wasm"))]
fn main() -> Result<(), Box<dyn std::error::Error>> {
    use hence::fetch::Client;

    let origin = std::env::args().nth(1).ok_or("name the origin")?;
    let input = std::io::read_to_string(std::io::stdin())?;
    let renderer = hence::ssr::Renderer::new(move || {
        translations::tree(&input, Client::new().base_url(&origin))
    });
    let page = renderer.document(include_str!("../index.html")).render();
    print!("{}", tokio::runtime::Builder::new_current_thread().build()?.block_on(page)?.html);
    Ok(())
}

#[cfg(target_family = "wasm")]
fn main() {}
