//! What `cargo xtask figures` does to a checkout that has gone wrong.

use std::{
    fs,
    path::{Path, PathBuf},
    process::Command,
};

use tempfile::TempDir;

const IMAGE: &str = "docs/images/gap.svg";
const SNAPSHOT: &str = "xtask/tests/snapshots/figures__gap.snap";

struct Checkout(TempDir);

impl Checkout {
    fn empty() -> Self {
        Self(tempfile::tempdir().unwrap())
    }

    /// One that holds just the committed images and their snapshots.
    fn accepted() -> Self {
        let (checkout, root) = (Self::empty(), Path::new(env!("CARGO_MANIFEST_DIR")).join(".."));
        for folder in ["docs/images", "xtask/tests/snapshots"] {
            fs::create_dir_all(checkout.path(folder)).unwrap();
            for file in fs::read_dir(root.join(folder)).unwrap().map(Result::unwrap) {
                fs::copy(file.path(), checkout.path(folder).join(file.file_name())).unwrap();
            }
        }
        checkout
    }

    fn path(&self, file: &str) -> PathBuf {
        self.0.path().join(file)
    }

    fn read(&self, file: &str) -> String {
        fs::read_to_string(self.path(file)).unwrap()
    }

    fn write(&self, file: &str, text: &str) {
        fs::write(self.path(file), text).unwrap();
    }

    /// What the task prints. The user's own settings for insta must make no difference to it.
    fn figures(&self, flags: &[&str]) -> Result<String, String> {
        let mut xtask = Command::new(env!("CARGO_BIN_EXE_xtask"));
        xtask.arg("figures").args(flags).env("CARGO_MANIFEST_DIR", self.path("xtask"));
        xtask.envs([
            ("INSTA_UPDATE", "always"),
            ("INSTA_FORCE_PASS", "1"),
            ("RUST_BACKTRACE", "0"),
        ]);
        let output = xtask.output().unwrap();
        let text = |bytes| String::from_utf8(bytes).unwrap().replace('\\', "/");
        if output.status.success() { Ok(text(output.stdout)) } else { Err(text(output.stderr)) }
    }

    /// The lines with which `--check` fails, without their details.
    fn faults(&self) -> Vec<String> {
        let report = self.figures(&["--check"]).err().unwrap_or_default();
        let lines = report.lines().skip(1).take_while(|line| !line.is_empty());
        lines.filter(|line| !line.starts_with(' ')).map(str::to_owned).collect()
    }
}

#[test]
fn a_deleted_image_is_restored_and_a_second_run_changes_nothing() {
    let checkout = Checkout::empty();
    checkout.figures(&["--accept"]).unwrap();
    let image = checkout.read(IMAGE);
    fs::remove_file(checkout.path(IMAGE)).unwrap();
    assert_eq!(checkout.faults(), [format!("missing: {IMAGE}")]);
    assert!(!checkout.path(IMAGE).exists(), "checking writes no image");
    assert_eq!(checkout.figures(&[]).unwrap(), format!("wrote {IMAGE}\n"));
    assert_eq!(checkout.read(IMAGE), image);
    assert!(checkout.figures(&[]).unwrap().ends_with(" images are up to date\n"));
}

#[test]
fn only_accepting_updates_a_snapshot_or_deletes_an_orphan() {
    let checkout = Checkout::accepted();
    for file in [IMAGE, SNAPSHOT] {
        checkout.write(file, &checkout.read(file).replace("[5, 6]", "[5, 7]"));
    }
    checkout.write("docs/images/old.svg", "not even XML");
    let [span, renamed] = ["span", "old"].map(|name| SNAPSHOT.replace("gap", name));
    fs::rename(checkout.path(&span), checkout.path(&renamed)).unwrap();
    let expected = [
        format!("changed: {IMAGE}"),
        "orphaned: docs/images/old.svg".to_owned(),
        format!("orphaned: {renamed}"),
        format!("missing: {span}"),
        format!("changed: {SNAPSHOT}"),
    ];
    assert_eq!(checkout.faults(), expected);
    checkout.figures(&[]).unwrap();
    assert_eq!(checkout.faults(), expected[1..]);
    checkout.figures(&["--accept"]).unwrap();
    checkout.figures(&["--check"]).unwrap();
}

#[test]
fn a_link_to_a_missing_image_or_heading_is_a_fault() {
    let checkout = Checkout::accepted();
    let page =
        "# The `gap`\n![](images/gap.svg) ![](images/gone.svg) [](#the-gap) [](page.md#gone)";
    checkout.write("docs/page.md", page);
    let expected = ["images/gone.svg", "page.md#gone"]
        .map(|link| format!("broken link: {link} in docs/page.md"));
    assert_eq!(checkout.faults(), expected);
}

#[test]
fn a_failed_check_leaves_a_page() {
    let checkout = Checkout::accepted();
    checkout.write(IMAGE, "<svg/>");
    let report = checkout.figures(&["--check"]).unwrap_err();
    assert!(report.contains("index.html") && report.ends_with("cargo xtask figures --accept\n"));
    assert!(checkout.read("target/figures/index.html").contains("alt='new'"));
}
