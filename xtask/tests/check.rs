//! What `cargo xtask figures` does to a checkout that has gone wrong.

use std::fs;

use resvg::tiny_skia::Pixmap;
use tempfile::TempDir;
use xtask::Project;

const IMAGE: &str = "docs/images/gap.svg";
const SNAPSHOT: &str = "xtask/tests/snapshots/figures__gap.snap";

/// A checkout of one figure, with nothing wrong.
fn checkout() -> (TempDir, Project) {
    let folder = tempfile::tempdir().unwrap();
    let images = xtask::images().into_iter().filter(|image| image.name == "gap").collect();
    let project = Project { root: folder.path().to_owned(), images };
    project.update(true).unwrap();
    assert_eq!(project.check().unwrap(), None);
    (folder, project)
}

fn faults(project: &Project) -> Vec<String> {
    let report = project.check().unwrap().unwrap_or_default().replace('\\', "/");
    report.lines().skip(1).take_while(|line| !line.is_empty()).map(str::to_owned).collect()
}

#[test]
fn deleted_images_are_restored_and_a_second_run_changes_nothing() {
    let (folder, project) = checkout();
    fs::remove_dir_all(folder.path().join("docs")).unwrap();
    assert_eq!(faults(&project), [format!("missing: {IMAGE}")]);
    assert!(!folder.path().join("docs").exists(), "checking writes no image");
    assert!(project.update(false).unwrap().starts_with("wrote docs/images"));
    assert_eq!(fs::read_to_string(folder.path().join(IMAGE)).unwrap(), project.images[0].svg);
    assert_eq!(project.update(false).unwrap(), "all 1 images are up to date\n");
}

#[test]
fn only_accepting_updates_a_snapshot_or_deletes_an_orphan() {
    let (folder, mut project) = checkout();
    project.images[0].svg += "\n";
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
fn the_page_marks_the_pixels_of_a_changed_colour_in_either_scheme() {
    let (folder, project) = checkout();
    for amber in ["#fee3a9", "#553a08"] {
        let mut project = project.clone();
        project.images[0].svg = project.images[0].svg.replace(amber, "#808080");
        let report = project.check().unwrap().unwrap();
        assert!(report.contains("index.html") && report.ends_with("cargo xtask figures --accept"));
        let picture =
            Pixmap::load_png(folder.path().join("target/figures/0-difference.png")).unwrap();
        let marked = picture.pixels().iter().filter(|pixel| pixel.green() == 0).count();
        assert!((1_000..4_000).contains(&marked), "{marked} pixels for one bar of {amber}");
    }
}
