//! Figures as lines of text.

use crate::cases;

#[test]
fn awkward_figures_read_well_as_text() {
    // Those with a row for each of thirty inputs are too long to review here.
    let figures = cases::all()
        .into_iter()
        .filter(|(name, _)| !name.starts_with("thirty") && !name.starts_with("days"));
    let page: Vec<_> = figures.map(|(_, figure)| figure.to_text()).collect();
    insta::assert_snapshot!(page.join("\n"));
}

#[test]
fn the_text_fits_eighty_columns() {
    for (name, figure) in cases::all() {
        assert!(figure.to_text().lines().all(|line| line.chars().count() <= 80), "{name}");
    }
}
