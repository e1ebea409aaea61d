//! The `www` program, over real HTTP.

use std::{
    fs,
    io::{BufRead, BufReader, Read, Write},
    net::TcpStream,
    path::{Path, PathBuf},
    process::{Child, Command, Stdio},
};

struct Server {
    child: Child,
    address: String,
    folder: PathBuf,
}

fn www() -> Command {
    Command::new(env!("CARGO_BIN_EXE_www"))
}

impl Server {
    /// Serves `site` and `more`, which lie beside a file that is in neither.
    fn start(test: &str) -> Self {
        Self::start_as(test, "--child")
    }

    fn start_as(test: &str, mode: &str) -> Self {
        let folder = Path::new(env!("CARGO_TARGET_TMPDIR")).join("www").join(test);
        for file in [
            "outside.txt",
            "site/app/index.html",
            "site/app/main.js",
            "site/app/style.css",
            "site/app/pkg/app_bg.wasm",
            "site/gallery/app.html",
            "more/app/main.js",
            "more/extra/index.html",
        ] {
            fs::create_dir_all(folder.join(file).parent().unwrap()).unwrap();
            fs::write(folder.join(file), format!("content of {file}")).unwrap();
        }
        let mut child = www()
            .args(["serve", mode, "site", "more"])
            .current_dir(&folder)
            .stdin(Stdio::piped())
            .stdout(Stdio::piped())
            .spawn()
            .unwrap();
        let mut output = BufReader::new(child.stdout.take().unwrap()).lines();
        let address = output.next().unwrap().unwrap().replace("http://", "");
        Self { child, address, folder }
    }

    /// The whole response. The path goes out as written, where an HTTP client would tidy it.
    fn get(&self, path: &str) -> String {
        let mut stream = TcpStream::connect(&self.address).unwrap();
        let request =
            format!("GET {path} HTTP/1.1\r\nhost: localhost\r\nconnection: close\r\n\r\n");
        stream.write_all(request.as_bytes()).unwrap();
        let mut response = String::new();
        stream.read_to_string(&mut response).unwrap();
        response
    }

    #[track_caller]
    fn expect(&self, path: &str, part: &str) {
        let response = self.get(path);
        assert!(response.contains(part), "{path} lacks {part}:\n{response}");
    }
}

impl Drop for Server {
    fn drop(&mut self) {
        let _ = self.child.kill();
        let _ = self.child.wait();
    }
}

#[test]
fn files_have_their_types() {
    let server = Server::start("types");
    server.expect("/app/", "content-type: text/html");
    server.expect("/app/main.js", "content-type: text/javascript");
    server.expect("/app/style.css", "content-type: text/css");
    server.expect("/app/pkg/app_bg.wasm", "content-type: application/wasm");
    server.expect("/favicon.ico", "content-type: image/svg+xml");
}

#[test]
fn a_page_is_sent_unchanged_under_the_strict_policy() {
    let server = Server::start("policy");
    let policy = "content-security-policy: script-src 'self' 'wasm-unsafe-eval'; \
                  require-trusted-types-for 'script'\r\n";
    server.expect("/app/", policy);
    assert!(server.get("/app/").ends_with("\r\ncontent of site/app/index.html"));
}

#[test]
fn with_live_reload_each_page_of_an_example_names_its_build() {
    let mut server = Server::start_as("live", "--live");
    let input = server.child.stdin.as_mut().unwrap();
    writeln!(input, r#"{{"name":"app","version":1}}"#).unwrap();
    writeln!(input, r#"{{"name":"ssr","version":2}}"#).unwrap();
    // The server reads its input on another thread.
    assert!((0..1000).any(|_| server.get("/ssr/").contains("version=2")));
    for page in ["/app/", "/gallery/app.html"] {
        server.expect(page, "version=1");
    }
    assert!(!server.get("/app/main.js").contains("version="));
}

#[test]
fn a_folder_gets_its_slash_so_that_relative_links_work() {
    let server = Server::start("slash");
    server.expect("/app?step=2", "location: /app/?step=2\r\n");
    server.expect("/extra", "location: /extra/\r\n");
}

#[test]
fn the_first_folder_with_the_file_answers() {
    let server = Server::start("folders");
    server.expect("/app/main.js", "content of site/app/main.js");
    server.expect("/extra/", "content of more/extra/index.html");
}

#[test]
fn what_is_missing_is_not_found() {
    let server = Server::start("missing");
    for path in ["/nothing/", "/app/pkg/", "/api/nothing", "/__live/client.js"] {
        server.expect(path, "HTTP/1.1 404");
    }
}

#[test]
fn paths_outside_the_site_are_refused() {
    let server = Server::start("outside");
    let absolute = format!("/{}", server.folder.join("outside.txt").display());
    for path in [
        "/../outside.txt",
        "/app/../../outside.txt",
        "/%2e%2e/outside.txt",
        "/app/..%2f..%2foutside.txt",
        &absolute.replace(' ', "%20"),
    ] {
        server.expect(path, "HTTP/1.1 404");
    }
}

#[test]
fn it_listens_on_loopback_and_names_a_port_that_is_taken() {
    let server = Server::start("port");
    let port = server.address.strip_prefix("127.0.0.1:").unwrap();
    let second = www().args(["serve", "--child", "--port", port, "."]).output().unwrap();
    assert!(!second.status.success());
    assert_eq!(
        String::from_utf8_lossy(&second.stderr),
        format!("error: port {port} is already in use; choose another with --port\n")
    );
}

#[test]
fn it_ends_with_its_parent() {
    let mut server = Server::start("parent");
    drop(server.child.stdin.take());
    assert!(server.child.wait().unwrap().success());
}
