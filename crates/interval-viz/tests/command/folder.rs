//! The one way in which a test runs the command: in a folder of its own, with a shell's quotes.

use std::{
    fs,
    io::Write,
    path::PathBuf,
    process::{Command, Output},
};

use flate2::{Compression, write::GzEncoder};
use tempfile::TempDir;

const PROGRAM: &str = env!("CARGO_BIN_EXE_interval-viz");

/// The options for the total lengths of a half-open table.
pub const TOTAL: &str = "--ends half-open --total --format csv";

pub struct Folder {
    root: TempDir,
    /// The folder under the root in which commands run.
    here: PathBuf,
    /// What each command line is given as its `--input`.
    input: Option<String>,
}

/// What a command has done.
#[derive(Debug)]
pub struct Ran {
    pub is_success: bool,
    pub out: String,
    pub messages: String,
}

impl Folder {
    pub fn empty() -> Self {
        let root = tempfile::tempdir().unwrap();
        let here = root.path().join("here");
        fs::create_dir(&here).unwrap();
        Self { root, here, input: None }
    }

    pub fn with(files: &[(&str, &str)]) -> Self {
        let folder = Self::empty();
        files.iter().for_each(|(name, text)| folder.write(name, text));
        folder
    }

    /// Each command line gets this file as its `--input`.
    pub fn reading(name: &str, bytes: impl AsRef<[u8]>) -> Self {
        let folder = Self { input: Some(name.to_owned()), ..Self::empty() };
        folder.write(name, bytes);
        folder
    }

    /// Each command line reads these bytes from its standard input.
    pub fn piping(bytes: impl AsRef<[u8]>) -> Self {
        Self::reading("-", bytes)
    }

    pub fn path(&self, name: &str) -> PathBuf {
        self.here.join(name)
    }

    /// The folder above the one in which commands run.
    pub fn outside(&self) -> PathBuf {
        self.root.path().to_owned()
    }

    pub fn write(&self, name: &str, bytes: impl AsRef<[u8]>) {
        fs::create_dir_all(self.path(name).parent().unwrap()).unwrap();
        fs::write(self.path(name), bytes).unwrap();
    }

    pub fn read(&self, name: &str) -> String {
        fs::read_to_string(self.path(name)).unwrap()
    }

    pub fn run(&self, line: &str) -> Ran {
        let mut command = Command::new(PROGRAM);
        command.args(self.input.iter().flat_map(|name| ["--input", name]));
        if self.input.as_deref() == Some("-") {
            command.stdin(fs::File::open(self.path("-")).unwrap());
        }
        self.finish(command.args(shlex::split(line).unwrap()))
    }

    /// Runs a script of `bash`, for what needs its pipes or limits. In it, `"$0"` is the command.
    pub fn shell(&self, script: &str) -> Ran {
        self.finish(
            Command::new("bash").args(["-o", "pipefail", "-c", script, PROGRAM]).env("LC_ALL", "C"),
        )
    }

    fn finish(&self, command: &mut Command) -> Ran {
        let Output { status, stdout, stderr } =
            command.current_dir(&self.here).env_remove("CARGO_TARGET_DIR").output().unwrap();
        let [out, messages] = [stdout, stderr].map(|bytes| String::from_utf8(bytes).unwrap());
        Ran { is_success: status.success(), out, messages }
    }

    #[track_caller]
    pub fn result(&self, line: &str) -> Result<String, String> {
        self.run(line).result()
    }

    /// The output of a success without a warning.
    #[track_caller]
    pub fn gives(&self, line: &str) -> String {
        self.result(line).unwrap()
    }

    #[track_caller]
    pub fn refuses(&self, line: &str, cause: &str) -> String {
        let message = self.result(line).unwrap_err();
        assert!(message.contains(cause), "{message}");
        message
    }

    /// A success with this warning.
    #[track_caller]
    pub fn warns(&self, line: &str, warning: &str) -> Ran {
        let ran = self.run(line);
        assert!(
            ran.is_success
                && ran.messages.starts_with("warning: ")
                && ran.messages.contains(warning),
            "{ran:?}"
        );
        ran
    }
}

impl Ran {
    /// The output of a success that has no warning, or the message of a failure that has no output.
    #[track_caller]
    pub fn result(self) -> Result<String, String> {
        assert!(if self.is_success { &self.messages } else { &self.out }.is_empty(), "{self:?}");
        if self.is_success { Ok(self.out) } else { Err(self.messages) }
    }
}

/// A folder with the table `t.csv`.
pub fn table(text: &str) -> Folder {
    Folder::with(&[("t.csv", text)])
}

pub fn gzip(bytes: &[u8]) -> Vec<u8> {
    let mut encoder = GzEncoder::new(Vec::new(), Compression::fast());
    encoder.write_all(bytes).unwrap();
    encoder.finish().unwrap()
}

/// What pointing at each bar of a figure says.
pub fn tooltips(svg: &str) -> Vec<String> {
    let document = roxmltree::Document::parse(svg).unwrap();
    let titles = document.descendants().filter(|node| node.has_tag_name("title"));
    // The whole figure has one too, and so has the group around a caption that stands beside its bar.
    let of_bars =
        titles.filter(|title| !["svg", "g"].contains(&title.parent().unwrap().tag_name().name()));
    of_bars.map(|title| title.text().unwrap().to_owned()).collect()
}

/// So many separate points, in the notation.
pub fn points(count: usize) -> String {
    (0..count).map(|n| format!("[{}]\n", n * 2)).collect()
}
