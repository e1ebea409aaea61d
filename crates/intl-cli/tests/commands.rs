//! The tool, run in a folder as a user runs it.

use std::fs;
use std::path::Path;
use std::process::Command;

use tempfile::TempDir;

const SOURCE: &str = r#"// intl!("In a comment")
fn page() -> Element {
    let plain = intl!("I am a message");
    let draft = intl_string!(draft "Not yet");
    view! { <p>{hence::intl::intl_element!(
        "{n, plural, other {# for <b>{name}</b>}}", id: "count", description: "A \"note\"",
        n = list::<A, B>(), b = |text| view! { <b title=intl_string!("Bold", id: "bold")>{text}</b> }, name,
    )}</p> }
}
"#;

struct Project(TempDir);

impl Project {
    fn new() -> Self {
        let project = Self(TempDir::new().unwrap());
        project.write("src/lib.rs", SOURCE);
        project
    }

    fn write(&self, path: &str, content: impl AsRef<[u8]>) {
        let path = self.0.path().join(path);
        fs::create_dir_all(path.parent().unwrap()).unwrap();
        fs::write(path, content).unwrap();
    }

    fn read(&self, path: &str) -> String {
        fs::read_to_string(self.0.path().join(path)).unwrap()
    }

    /// The exit status, and what was printed: the error, if the status is 2.
    fn run(&self, line: &str) -> (i32, String) {
        let mut command = Command::new(env!("CARGO_BIN_EXE_hence-intl"));
        let output = command.current_dir(&self.0).args(line.split(' ')).output().unwrap();
        let status = output.status.code().unwrap();
        (
            status,
            String::from_utf8(if status == 2 { output.stderr } else { output.stdout }).unwrap(),
        )
    }
}

#[test]
fn extract_prints_react_intls_json_in_the_order_of_ids() {
    let expected = r#"{
  "bold": {
    "defaultMessage": "Bold"
  },
  "count": {
    "defaultMessage": "{n, plural, other {# for <b>{name}</b>}}",
    "description": "A \"note\""
  },
  "debb1950d68ee6d872245cb5ecb97c37": {
    "defaultMessage": "I am a message"
  }
}
"#;
    let project = Project::new();
    assert_eq!(project.run("extract"), (0, expected.into()));
    for shape in ["flat", "map", "array"] {
        project.write("en.json", project.run(&format!("extract --shape={shape}")).1);
        assert_eq!(project.run("check en.json"), (0, String::new()));
    }
}

#[test]
fn line_endings_in_a_source_do_not_change_ids() {
    let project = Project::new();
    project.write("unix.rs", "intl!(\"a\nb\"); intl!(r\"c\nd\");");
    project.write("windows.rs", "\u{FEFF}intl!(\"a\r\nb\"); intl!(r\"c\r\nd\");");
    assert_eq!(project.run("extract --source unix.rs"), project.run("extract --source windows.rs"));
}

#[test]
fn merging_keeps_every_entry_as_it_was_written() {
    let project = Project::new();
    let flat = "\u{FEFF}{\r\n\t\"old\": \"Älter\",\r\n\t\"bold\": \"Fett\"\r\n}";
    project.write("de.json", Vec::from_iter(flat.encode_utf16().flat_map(u16::to_le_bytes)));
    let entry = r#"{"id": "bold", "message": "Gras", "reviewed": [true]}"#;
    project.write("fr.json", format!("[{entry}]"));
    assert_eq!(project.run("extract de.json fr.json new/pl.json").0, 0);
    assert_eq!(
        project.read("de.json"),
        "{\r\n\t\"bold\": \"Fett\",\r\n\t\"count\": \"\",\r\n\t\"debb1950d68ee6d872245cb5ecb97c37\": \"\",\r\n\t\"old\": \"Älter\"\r\n}\r\n"
    );
    let french = project.read("fr.json");
    assert!(
        french.starts_with(&format!("[\n  {entry},\n  {{\n    \"id\": \"count\",")),
        "{french}"
    );
    assert_eq!(project.read("new/pl.json").matches(r#""message": """#).count(), 3);
    assert_eq!(project.run("extract fr.json").0, 0);
    assert_eq!(project.read("fr.json"), french);
}

#[test]
fn nothing_is_written_if_any_file_cannot_be_read() {
    let project = Project::new();
    project.write("de.json", "{}");
    project.write("fr.json", "{\n\"bold\": \"Gras\",\n}");
    let refusal = "fr.json:3: JSON allows no comma after the last item\n";
    assert_eq!(project.run("extract de.json fr.json"), (2, refusal.into()));
    assert_eq!(project.read("de.json"), "{}");
    assert_eq!(project.read("fr.json"), "{\n\"bold\": \"Gras\",\n}");
}

#[cfg(unix)]
#[test]
fn a_link_stays_a_link_and_permissions_stay() {
    use std::os::unix::fs::{PermissionsExt, symlink};

    let project = Project::new();
    let (real, link) = (project.0.path().join("real.json"), project.0.path().join("de.json"));
    project.write("real.json", "{}");
    fs::set_permissions(&real, fs::Permissions::from_mode(0o664)).unwrap();
    symlink(&real, &link).unwrap();
    assert_eq!(project.run("extract de.json").0, 0);
    assert!(link.is_symlink() && project.read("real.json").contains("Bold"));
    assert_eq!(fs::metadata(real).unwrap().permissions().mode() & 0o777, 0o664);
}

#[test]
fn check_names_each_problem_with_its_file_and_line() {
    let project = Project::new();
    project.write(
        "de.json",
        r#"{
          "bold": "{oops",
          "bold": {"defaultMessage": "Strong", "message": "Fett"},
          "count": "{n, date} {nmae} <b>x</b>",
          "old": "Alt"
        }"#,
    );
    let expected = r#"de.json:2: broken: bold: at the end: expected `}`
de.json:3: duplicate: bold: it is also on line 2
de.json:3: outdated: bold: its `defaultMessage` is not that of src/lib.rs:7, "Bold"
de.json:4: mismatched: count: `n` is used as a date, but is a number at src/lib.rs:5
de.json:4: mismatched: count: src/lib.rs:5 has no argument `nmae`
de.json:4: mismatched: count: `name` of src/lib.rs:5 is left out
de.json:5: unused: old: no message in the sources has this id
src/lib.rs:3: missing: debb1950d68ee6d872245cb5ecb97c37: de.json has no translation of "I am a message"
"#;
    let (status, report) = project.run("check de.json");
    assert_eq!((status, report.replace('\\', "/")), (1, expected.into()));
}

#[test]
fn a_regional_catalogue_needs_only_what_differs() {
    let project = Project::new();
    project.write("pt.json", project.run("extract").1);
    project.write("pt-BR.json", r#"{"bold": "Negrito"}"#);
    assert_eq!(project.run("check pt.json pt-BR.json").0, 0);
    assert_eq!(project.run("check pt-BR.json").0, 1);

    project.write("app.json", project.read("pt.json"));
    project.write("app_de.json", "{}");
    assert_eq!(project.run("check app.json app_de.json").1.matches(": missing: ").count(), 3);
}

#[test]
fn a_catalogue_may_leave_a_message_to_any_that_a_provider_would_ask() {
    let project = Project::new();
    let whole = project.run("extract").1;
    for (child, parent, is_enough) in [
        ("es-MX", "es-419", true),
        ("nb_NO", "no", true),
        ("pt-ao", "pt-PT", true),
        ("zh-HK", "zh-TW", true),
        ("he-IL", "iw", true),
        ("app.de-AT", "app.de", true),
        ("app_pt_BR", "app_pt", true),
        ("de-AT/app", "de/app", true),
        ("de-AT/app", "de/shop", false),
        ("zh-TW", "zh", false),
        ("sr-Latn", "sr", false),
        ("pt", "pt-BR", false),
        ("pt-BR", "br", false),
    ] {
        project.write(&format!("{child}.json"), "{}");
        project.write(&format!("{parent}.json"), &whole);
        let (status, report) = project.run(&format!("check {child}.json {parent}.json"));
        assert_eq!(status == 0, is_enough, "{child} and {parent}: {report}");
    }
}

#[test]
fn a_catalogue_in_the_language_of_the_sources_needs_only_what_differs() {
    let project = Project::new();
    for (file, status) in [("en-GB.json", 0), ("en-GB/app.json", 0), ("en/de.json", 1)] {
        project.write(file, "{}");
        assert_eq!(project.run(&format!("check --default-locale en {file}")).0, status, "{file}");
    }
}

#[test]
fn a_translation_may_drop_what_only_chooses_a_branch() {
    let project = Project::new();
    for (call, source, translation, is_right) in [
        ("intl", "{n, plural, one {Hide image} other {Hide images}}", "画像を隠す", true),
        ("intl", "{n, selectordinal, one {First} other {Later}}", "後", true),
        ("intl", "{n, plural, other {{m, plural, other {#}}}}", "{m}", true),
        ("intl", "{n, plural, other {'#'}}", "#", true),
        ("intl", "{n, plural, other {<b>#</b>}}", "<b>多</b>", false),
        ("intl", "{n, plural, other {{n, number}}}", "多", false),
        ("intl", "{g, select, other {{g}}}", "彼", false),
        ("intl_string", "{g}", "{g, select, cat {猫} other {{g}}}", true),
        ("intl_element", "{g}", "{g, select, cat {猫} other {{g}}}", false),
    ] {
        project.write("src/lib.rs", format!("{call}!({source:?}, id: \"a\");"));
        project.write("ja.json", format!(r#"{{"a": "{translation}"}}"#));
        let report = project.run("check ja.json").1;
        assert_eq!(report.contains("mismatched"), !is_right, "{source}: {report}");
    }
}

#[test]
fn check_leaves_out_what_is_allowed() {
    let project = Project::new();
    project.write("de.json", r#"{"of.another.app": "Alt"}"#);
    assert_eq!(project.run("check --allow missing de.json").1.lines().count(), 1);
    assert_eq!(project.run("check --allow missing --allow=unused de.json"), (0, String::new()));
    project.write("de.json", "{\"bold\": \"a\tb\"}");
    let report = "de.json:1: invalid: a tab inside a text is written \\t\n";
    assert_eq!(project.run("check --allow broken de.json"), (1, report.into()));
}

#[test]
fn an_empty_entry_hides_an_earlier_one_and_may_be_outdated() {
    let project = Project::new();
    project.write(
        "de.json",
        r#"{"bold": "Fett", "bold": {"defaultMessage": "Strong", "message": ""}}"#,
    );
    let report = project.run("check de.json").1;
    assert!(report.contains("missing: bold") && report.contains("outdated: bold"), "{report}");
}

#[test]
fn a_blank_file_counts_as_new_and_old_line_endings_stay() {
    let project = Project::new();
    project.write("de.json", "\u{FEFF}\r\n");
    project.write("fr.json", "{\r  \"old\": \"Vieux\"\r}");
    assert_eq!(project.run("extract --shape flat de.json fr.json").0, 0);
    let new =
        "{\n  \"bold\": \"\",\n  \"count\": \"\",\n  \"debb1950d68ee6d872245cb5ecb97c37\": \"\"";
    assert_eq!(project.read("de.json"), format!("{new}\n}}\n"));
    assert_eq!(
        project.read("fr.json"),
        format!("{new},\n  \"old\": \"Vieux\"\n}}\n").replace('\n', "\r")
    );
}

#[test]
fn stored_catalogues_pass_and_gain_nothing() {
    let stored = Path::new(env!("CARGO_MANIFEST_DIR")).join("../intl/tests/intl/stored");
    let project = Project::new();
    project.write("src/lib.rs", fs::read(stored.join("mod.rs")).unwrap());
    for name in ["flat.json", "map.json", "array.json"] {
        let text = fs::read_to_string(stored.join(name)).unwrap();
        project.write(name, &text);
        let report = project.run(&format!("check {name}")).1;
        assert!(report.lines().count() == 1 && report.contains("missing: later"), "{report}");
        assert_eq!(project.run(&format!("extract {name}")).0, 0);
        assert_eq!(project.read(name), text);
    }
}

#[test]
fn mistakes_in_the_sources_or_the_command_are_named() {
    let project = Project::new();
    project.write("clash.rs", "intl!(\"a\", id: \"x\");\nintl!(\"b\", id: \"x\");");
    project.write("syntax.rs", "\nintl!(\"{\");");
    for (line, expected) in [
        (
            "extract --source clash.rs",
            "clash.rs:2: the id `x` is that of another message, at clash.rs:1",
        ),
        ("extract --source syntax.rs", "syntax.rs:2: at the end: expected an argument's name"),
        ("extract --source nowhere", "name the sources with --source"),
        ("extract --shape round", "--shape takes one of flat, map, array, not `round`"),
        ("extract --allow unused", "--allow is for check"),
        ("extract src", "src is a folder"),
        ("extract locales/*.json", "no file is called locales/*.json"),
        ("check --shape flat de.json", "--shape is for extract"),
        ("check --allow all de.json", "--allow takes one of missing, unused"),
        ("check --default-locale English de.json", "takes a locale such as en"),
        ("check -- -de.json", "cannot read -de.json"),
        ("check", "name the catalogues"),
        ("chekc de.json", "there is no command `chekc`"),
    ] {
        let (status, error) = project.run(line);
        assert!(status == 2 && error.contains(expected), "{line}: {error}");
    }
}

#[test]
fn the_example_is_fully_translated() {
    let example = concat!(env!("CARGO_MANIFEST_DIR"), "/../../examples/intl");
    let files = ["de", "pl", "ar"].map(|locale| format!("locales/{locale}.json"));
    let mut command = Command::new(env!("CARGO_BIN_EXE_hence-intl"));
    let output = command.current_dir(example).arg("check").args(files).output().unwrap();
    assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stdout));
}
