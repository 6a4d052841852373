//! When intervals are summed up in a strip, and what the strip shows of them.

use interval_core::Interval;
use interval_viz::{Figure, Row, Theme};

use crate::{
    cases::misleading::nearly_equal_sets,
    svg::{paths, says, texts, tooltips},
};

#[test]
fn thirty_inputs_get_a_row_each_and_more_share_a_strip() {
    let shapes = |count| tooltips(&Figure::group((0..count).map(Interval::point)).to_svg());
    assert_eq!(shapes(30).len(), 30 + 1);
    assert_eq!(shapes(31), ["31 intervals, up to 1 deep", "group with 31 members: [0, 30]"]);
}

#[test]
fn crowded_rows_become_strips_the_longest_first() {
    let row = |len: i32| Row::new(len, (0..len).map(|n| Interval::point(100 * len + 2 * n)));
    let svg = Figure::rows([1].into_iter().chain([25; 20]).map(row)).to_svg();
    assert_eq!(tooltips(&svg)[19..], ["25 intervals, up to 1 deep", "1: [100, 100]"]);
}

#[test]
fn named_bars_are_summed_up_only_beyond_five_hundred_and_the_figure_says_so() {
    let named =
        |count| Row::named("row", (0..count).map(|n| (Interval::from(n..n + 1), format!("n{n}"))));
    assert!(Figure::rows([named(500)]).to_text().contains("n499"));
    assert!(Figure::rows([named(501)]).to_text().contains("summary of 501 intervals"));
    let mixed =
        Figure::rows([Row::new("plain", (0..20).map(Interval::point)), named(490)]).to_text();
    assert!(mixed.contains("n489") && mixed.contains("summary of 20 intervals"));
}

#[test]
#[ignore = "slow in a debug build"]
fn a_million_nested_inputs_make_a_small_picture() {
    let svg = Figure::split((0..1_000_000).map(|n| Interval::closed(n, 2_000_000 - n))).to_svg();
    assert!(svg.len() < 20_000, "{} bytes", svg.len());
    assert!(
        svg.contains("1,000,000 intervals → 1,999,999 pieces")
            && svg.contains("up to 1,000,000 deep")
    );
}

#[test]
fn a_strip_with_any_gap_does_not_look_whole() {
    for depth in [1, 3] {
        let strip = |gap_at: fn(i32) -> f64| {
            let part = |n: i32| Interval::open_closed(f64::from(n) + gap_at(n), f64::from(n + 1));
            Figure::rows([Row::new("row", (0..depth * 2000).map(|n| part(n % 2000)))])
        };
        let whole = strip(|_| 0.0);
        assert!(!whole.to_text().contains(['░', '▒', '▓']));
        for partly in [
            strip(|n| if n > 0 { 0.5 } else { 0.0 }),
            strip(|n| if n > 0 { 0.001 } else { 0.0 }),
            strip(|n| if n == 777 { 1e-12 } else { 0.0 }),
        ] {
            assert_ne!(paths(&partly), paths(&whole));
            let text = partly.to_text();
            let mut picture = text.lines().filter(|line| !line.contains("gaps"));
            assert!(picture.any(|line| line.contains(['░', '▒', '▓'])), "{text}");
        }
    }
    assert!(nearly_equal_sets().to_text().contains("500 intervals, up to 1 deep, covering 50%"));
}

#[test]
fn a_large_split_draws_its_depth_once_with_a_scale() {
    let figure = Figure::split((0..48).map(|n| Interval::from(n..100 - n))).theme(Theme::Light);
    assert_eq!(texts(&figure.to_svg(), "title")[1..], ["48 intervals, up to 48 deep"]);
    says(&figure, &["split: 48 intervals → 95 pieces", "12", "24", "36", "48"]);
    let text = figure.to_text();
    let depths = text.lines().filter(|line| line.contains('█'));
    let depths = depths.filter_map(|line| line.split(' ').find_map(|word| word.parse::<u8>().ok()));
    assert_eq!(Vec::from_iter(depths), [48, 40, 32, 24, 16, 8]);
}
