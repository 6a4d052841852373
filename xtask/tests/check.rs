//! What `cargo xtask figures` does to a checkout that has gone wrong.

use std::fs;

use tempfile::TempDir;
use xtask::Project;

const IMAGE: &str = "docs/images/gap.svg";
const SNAPSHOT: &str = "xtask/tests/snapshots/figures__gap.snap";

/// A checkout of one figure, with nothing wrong.
fn checkout() -> (TempDir, Project) {
    let folder = tempfile::tempdir().unwrap();
    let figures = xtask::catalogue().into_iter().filter(|(name, _)| *name == "gap").collect();
    let project = Project { root: folder.path().to_owned(), figures };
    project.update(true).unwrap();
    assert_eq!(project.check().unwrap(), None);
    (folder, project)
}

fn faults(project: &Project) -> Vec<String> {
    let report = project.check().unwrap().unwrap_or_default().replace('\\', "/");
    report
        .lines()
        .skip(1)
        .take_while(|line| !line.is_empty())
        .filter(|line| !line.starts_with(' '))
        .map(str::to_owned)
        .collect()
}

#[test]
fn deleted_images_are_restored_and_a_second_run_changes_nothing() {
    let (folder, project) = checkout();
    fs::remove_dir_all(folder.path().join("docs")).unwrap();
    assert_eq!(faults(&project), [format!("missing: {IMAGE}")]);
    assert!(!folder.path().join("docs").exists(), "checking writes no image");
    assert!(project.update(false).unwrap().starts_with("wrote docs/images"));
    assert_eq!(
        fs::read_to_string(folder.path().join(IMAGE)).unwrap(),
        project.figures[0].1.to_svg()
    );
    assert_eq!(project.update(false).unwrap(), "all 1 images are up to date\n");
}

#[test]
fn only_accepting_updates_a_snapshot_or_deletes_an_orphan() {
    let (folder, mut project) = checkout();
    project.figures[0].1 = project.figures[0].1.clone().title("New");
    fs::write(folder.path().join("docs/images/old.svg"), "not even XML").unwrap();
    let expected = [
        format!("changed: {IMAGE}"),
        "orphaned: docs/images/old.svg".to_owned(),
        format!("changed: {SNAPSHOT}"),
    ];
    assert_eq!(faults(&project), expected);
    project.update(false).unwrap();
    assert_eq!(faults(&project), expected[1..]);
    project.update(true).unwrap();
    assert_eq!(project.check().unwrap(), None);
}

#[test]
fn a_link_to_a_missing_image_or_heading_is_a_fault() {
    let (folder, project) = checkout();
    let page =
        "# The `gap`\n![](images/gap.svg) ![](images/gone.svg) [](#the-gap) [](page.md#gone)";
    fs::write(folder.path().join("docs/page.md"), page).unwrap();
    let expected =
        ["images/gone.svg", "page.md#gone"].map(|it| format!("broken link: {it} in docs/page.md"));
    assert_eq!(faults(&project), expected);
}

#[test]
fn a_failed_check_leaves_a_page() {
    let (folder, project) = checkout();
    fs::write(folder.path().join(IMAGE), "<svg/>").unwrap();
    let report = project.check().unwrap().unwrap();
    assert!(report.contains("index.html") && report.ends_with("cargo xtask figures --accept"));
    assert!(
        fs::read_to_string(folder.path().join("target/figures/index.html"))
            .unwrap()
            .contains("alt='new'")
    );
}
