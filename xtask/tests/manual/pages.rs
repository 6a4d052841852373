//! The committed manual is what the code draws.

use std::fs;

use interval_core::{Interval, IntervalSet};
use interval_viz::Figure;
use xtask::Project;

#[test]
fn the_images_the_snapshots_and_the_links_are_up_to_date() {
    if let Some(report) = Project::here().unwrap().check().unwrap() {
        panic!("{report}");
    }
}

#[test]
fn every_page_runs_as_doc_tests_and_every_figure_is_on_a_page() {
    let Project { root, figures } = Project::here().unwrap();
    let tested = concat!(
        include_str!("../../src/manual.rs"),
        include_str!("../../../crates/interval-serde/schemas/src/lib.rs"),
        include_str!("../../../crates/interval-serde/server/src/lib.rs")
    );
    let mut manual = fs::read_to_string(root.join("README.md")).unwrap();
    for page in fs::read_dir(root.join("docs")).unwrap().map(Result::unwrap) {
        let name = page.file_name().into_string().unwrap();
        if name.ends_with(".md") {
            assert!(tested.contains(&format!("docs/{name}")), "{name}");
            manual += &fs::read_to_string(page.path()).unwrap();
        }
    }
    for (name, _) in figures {
        assert!(manual.contains(&format!("images/{name}.svg)")), "{name}");
    }
}

#[test]
fn the_manual_shows_what_a_failed_comparison_of_two_sets_prints() {
    let want: IntervalSet<i32> = (0..500).map(|n| Interval::from(n * 100..n * 100 + 50)).collect();
    let mut got = want.clone();
    got.remove(&Interval::point(16_600));
    let block = format!("```text\n{}```", Figure::diff(&want, &got).to_text());
    assert!(
        include_str!("../../../docs/gallery.md").replace("\r\n", "\n").contains(&block),
        "{block}"
    );
}
