//! A scratch folder to run commands in.

use std::fs;
use std::io::Write;
use std::path::PathBuf;
use std::process::{Command, Output, Stdio};

pub const SHOP: &str = r#"<shop><item id="a"><name>Lamp</name><tag>x</tag><tag>y</tag><price>-5</price></item><item id="b"><name>=SUM(A1), "so"</name><price>20</price></item></shop>"#;

pub struct Scratch(tempfile::TempDir);

pub fn text(bytes: &[u8]) -> String {
    String::from_utf8(bytes.to_vec()).expect("output is UTF-8")
}

impl Scratch {
    pub fn new() -> Scratch {
        Scratch(tempfile::tempdir().unwrap())
    }

    /// With [`SHOP`] loaded into `db` as `shop.xml`.
    pub fn with_shop() -> Scratch {
        let scratch = Scratch::new();
        scratch.write("shop.xml", SHOP);
        scratch.ok("load db shop.xml");
        scratch
    }

    pub fn path(&self, name: &str) -> PathBuf {
        self.0.path().join(name)
    }

    pub fn write(&self, name: &str, content: impl AsRef<[u8]>) {
        fs::create_dir_all(self.path(name).parent().unwrap()).unwrap();
        fs::write(self.path(name), content).unwrap();
    }

    pub fn read(&self, name: &str) -> String {
        fs::read_to_string(self.path(name)).unwrap()
    }

    /// The names in a folder, sorted.
    pub fn files(&self, folder: &str) -> Vec<String> {
        let entries = fs::read_dir(self.path(folder)).unwrap();
        let mut names: Vec<_> =
            entries.map(|entry| entry.unwrap().file_name().into_string().unwrap()).collect();
        names.sort();
        names
    }

    /// The command for a line that is quoted as for a POSIX shell, with all three streams piped.
    pub fn command(&self, line: &str) -> Command {
        let mut command = Command::new(env!("CARGO_BIN_EXE_twigdb"));
        command.args(shlex::split(line).expect("quotes are closed")).current_dir(self.0.path());
        command
            .env_remove("RUST_LOG")
            .stdin(Stdio::piped())
            .stdout(Stdio::piped())
            .stderr(Stdio::piped());
        command
    }

    pub fn feed(&self, line: &str, input: impl AsRef<[u8]>) -> Output {
        let mut child = self.command(line).spawn().unwrap();
        // The command may fail before it has read anything.
        let _ = child.stdin.take().unwrap().write_all(input.as_ref());
        child.wait_with_output().unwrap()
    }

    /// The stdout and stderr of a command that must exit with `status`.
    #[track_caller]
    pub fn exits(&self, status: i32, line: &str) -> (String, String) {
        let output = self.feed(line, "");
        assert_eq!(output.status.code(), Some(status), "{line}: {}", text(&output.stderr));
        (text(&output.stdout), text(&output.stderr))
    }

    #[track_caller]
    pub fn ok(&self, line: &str) -> String {
        self.exits(0, line).0
    }

    /// Checks that a command exits with `status` and says `words` on stderr.
    #[track_caller]
    pub fn says(&self, status: i32, line: &str, words: &str) {
        let (_, stderr) = self.exits(status, line);
        assert!(stderr.contains(words), "{line}: expected {words:?} in {stderr:?}");
    }
}
