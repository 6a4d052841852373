//! The real `interval-viz` binary.

mod bed;
mod help;
mod limits;
mod manual;
mod misreads;
mod notation;
mod refresh;
mod round_trip;
mod stored;
mod tables;
mod writing;

use std::{
    fs,
    io::Write,
    path::Path,
    process::{Child, Command, Output, Stdio},
};

use flate2::{Compression, write::GzEncoder};

const PROGRAM: &str = env!("CARGO_BIN_EXE_interval-viz");

fn start(args: &[&str], input: &[u8]) -> Child {
    let mut command = Command::new(PROGRAM);
    command.args(args).stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped());
    let mut child = command.spawn().unwrap();
    child.stdin.take().unwrap().write_all(input).unwrap();
    child
}

/// The output of a success, or the message of a failure.
fn outcome(output: Output) -> Result<String, String> {
    let [out, error] = [output.stdout, output.stderr].map(|it| String::from_utf8(it).unwrap());
    assert!(if output.status.success() { &error } else { &out }.is_empty(), "{out}{error}");
    if output.status.success() { Ok(out) } else { Err(error) }
}

fn run(args: &[&str], input: &[u8]) -> Result<String, String> {
    outcome(start(args, input).wait_with_output().unwrap())
}

/// Runs a command line, with `|` for a space within a word.
fn output_in(folder: &Path, line: &str) -> Output {
    let args = line.split(' ').map(|word| word.replace('|', " "));
    Command::new(PROGRAM)
        .args(args)
        .current_dir(folder)
        .env_remove("CARGO_TARGET_DIR")
        .output()
        .unwrap()
}

/// Runs a command line on one file.
fn run_on(name: &str, bytes: impl AsRef<[u8]>, line: &str) -> Result<String, String> {
    let folder = tempfile::tempdir().unwrap();
    fs::write(folder.path().join(name), bytes).unwrap();
    outcome(output_in(folder.path(), &format!("{line} --input {name}")))
}

/// Some files, and command lines that are run among them with a shell's quotes.
struct Folder(tempfile::TempDir);

impl Folder {
    fn with(files: &[(&str, &str)]) -> Self {
        let folder = Self(tempfile::tempdir().unwrap());
        files.iter().for_each(|(name, text)| folder.write(name, text));
        folder
    }

    fn write(&self, name: &str, text: &str) {
        fs::write(self.0.path().join(name), text).unwrap();
    }

    fn output(&self, line: &str) -> Output {
        Command::new(PROGRAM)
            .args(shlex::split(line).unwrap())
            .current_dir(&self.0)
            .output()
            .unwrap()
    }

    /// The output of a success without a warning.
    #[track_caller]
    fn gives(&self, line: &str) -> String {
        outcome(self.output(line)).unwrap()
    }

    #[track_caller]
    fn refuses(&self, line: &str, cause: &str) -> String {
        let message = outcome(self.output(line)).unwrap_err();
        assert!(message.contains(cause), "{message}");
        message
    }

    /// The output of a success with this warning, and all its warnings.
    #[track_caller]
    fn warns(&self, line: &str, warning: &str) -> [String; 2] {
        let Output { status, stdout, stderr } = self.output(line);
        let both = [stdout, stderr].map(|it| String::from_utf8(it).unwrap());
        assert!(
            status.success() && both[1].starts_with("warning: ") && both[1].contains(warning),
            "{both:?}"
        );
        both
    }
}

/// A folder with the table `t.csv`.
fn table(text: &str) -> Folder {
    Folder::with(&[("t.csv", text)])
}

fn gzip(bytes: &[u8]) -> Vec<u8> {
    let mut encoder = GzEncoder::new(Vec::new(), Compression::fast());
    encoder.write_all(bytes).unwrap();
    encoder.finish().unwrap()
}
