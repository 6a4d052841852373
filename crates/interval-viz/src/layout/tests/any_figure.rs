//! Any figure is legible and to scale, in pixels and in columns.

use std::{
    fmt::{Debug, Display},
    ops::Bound,
};

use interval_core::{Domain, Interval};
use jiff::Timestamp;
use proptest::{collection::vec, prelude::*, sample::select};
use unicode_width::UnicodeWidthStr;

use super::invariants::{everything_is_in_the_picture, nothing_overlaps, seeded};
use crate::{
    figure::Figure,
    layout::{Layout, Medium},
    options::{Color, Theme},
    row::Row,
    scene::TrackId,
};

#[derive(Clone, Debug)]
struct RandomFigure<T: Domain> {
    intervals: Vec<Interval<T>>,
    operation: usize,
    labels: Vec<String>,
    title: Option<String>,
    width: u32,
    is_half_open: bool,
    theme: Theme,
}

fn cases<T: Domain + Debug + 'static>(
    value: BoxedStrategy<T>,
) -> impl Strategy<Value = RandomFigure<T>> {
    let bound = prop_oneof![
        5 => value.clone().prop_map(Bound::Included),
        3 => value.prop_map(Bound::Excluded),
        1 => Just(Bound::Unbounded),
    ];
    let interval = (bound.clone(), bound).prop_map(|(a, b)| {
        Interval::try_new(a.clone(), b.clone()).unwrap_or_else(|_| Interval::new(b, a))
    });
    let lists = prop_oneof![4 => vec(interval.clone(), 0..6), 1 => vec(interval, 25..45)];
    let label = || prop_oneof!["[a-zW ]{0,12}", "[W漢Щ😀\u{301}\u{0}<&]{0,90}", "\\PC{0,20}"];
    let width = prop_oneof![Just(680), Just(360), 120..1400_u32];
    let options = (width, any::<bool>(), select(&[Theme::Auto, Theme::Print]));
    (lists, 0..14_usize, vec(label(), 0..5), proptest::option::of(label()), options).prop_map(
        |(intervals, operation, labels, title, (width, is_half_open, theme))| RandomFigure {
            intervals,
            operation,
            labels,
            title,
            width,
            is_half_open,
            theme,
        },
    )
}

impl<T: Domain + Display> RandomFigure<T> {
    /// The figure, and the inputs that have a row each in it.
    fn figure(&self) -> (Figure, &[Interval<T>]) {
        let all = &self.intervals[..];
        let of_two = [
            Figure::intersection,
            Figure::span,
            Figure::union,
            Figure::gap,
            Figure::minus,
            Figure::difference,
            Figure::symmetric_difference,
            Figure::relation,
        ];
        let listed = if all.len() <= 30 { all } else { &[] };
        let (figure, rows) = match (self.operation, all) {
            (0..8, [a, b] | [a, b, _]) => (of_two[self.operation](a, b), &all[..2]),
            (0 | 1 | 8, _) => (Figure::group(all), listed),
            (9, [window, ..]) => (Figure::complement_within(all, window), listed),
            (2 | 9, _) => (Figure::complement(all), listed),
            (3 | 10, _) => (
                Figure::rows([Row::new("all", all), Row::new("some", all.iter().take(3))]),
                &[][..],
            ),
            (12, _) => {
                let names = self.labels.iter().cycle();
                let markers = all.iter().filter_map(Interval::upper).zip(&self.labels);
                let markers = markers.map(|(value, label)| Row::marker(label, value.clone()));
                (Figure::rows(markers.chain([Row::named("named", all.iter().zip(names))])), &[][..])
            }
            (13, _) => {
                let windows =
                    self.labels.iter().zip(all).map(|(label, window)| Row::window(label, window));
                (Figure::rows(windows.chain([Row::new("all", all)])), &[][..])
            }
            _ => (Figure::split(all), listed),
        };
        let figure = if self.is_half_open { figure.half_open() } else { figure };
        let figure = figure.theme(self.theme).color("all", Color::Rgb(9, 9, 9));
        (self.title.iter().fold(figure, Figure::title).labels(&self.labels), rows)
    }

    fn different_ends(rows: &[Interval<T>]) -> usize {
        let mut ends =
            Vec::from_iter(rows.iter().flat_map(|row| [row.lower(), row.upper()]).flatten());
        ends.dedup();
        ends.len()
    }

    fn check(&self) {
        let (figure, rows) = self.figure();
        let columns = self.width as usize / 8 + 1;
        let figure = figure.width(self.width).columns(columns);
        for medium in
            [Medium::pixels(&figure.options, &figure.scene), Medium::columns(Some(columns))]
        {
            let layout = figure.layout(&medium);
            everything_is_in_the_picture(&layout, &medium);
            nothing_overlaps(&layout);
            ends_are_in_order(&layout, rows, &medium);
            assert!(layout.axis.ticks.len() >= Self::different_ends(rows).min(2));
            let mut results = layout.bars.iter().filter(|bar| bar.track == TrackId::Result);
            assert!(
                results.next().is_none_or(|first| results.all(|bar| bar.area.y == first.area.y))
            );
        }
        assert_eq!(pixels(&figure).width, self.width as i32);
        let text = figure.to_text();
        assert!(text.lines().all(|line| line.width() <= columns), "{text}");
        assert!(!text.contains(|c: char| c.is_control() && c != '\n'));
    }
}

fn pixels(figure: &Figure) -> Layout {
    figure.layout(&Medium::pixels(&figure.options, &figure.scene))
}

struct EndOnPage<'a, T> {
    value: &'a T,
    is_upper: bool,
    x: f64,
}

/// Each input has its bar, and any two ends are drawn in the order of their values.
fn ends_are_in_order<T: Domain>(layout: &Layout, rows: &[Interval<T>], medium: &Medium) {
    let apart = if layout.width >= 200 && medium.has_pixels { 0.999 } else { 0.0 };
    let mut ends = Vec::new();
    for (index, interval) in rows.iter().enumerate() {
        let bar = layout.bars.iter().find(|bar| bar.track == TrackId::Input(index));
        assert_eq!(bar.is_none(), interval.is_empty());
        let Some((bar, (lower, upper))) = bar.zip(interval.bounds()) else { continue };
        for (bound, x, is_upper) in [(lower, bar.exact.left, false), (upper, bar.exact.right, true)]
        {
            match bound {
                Bound::Included(value) | Bound::Excluded(value) => {
                    ends.push(EndOnPage { value, is_upper, x });
                }
                Bound::Unbounded => {
                    assert!([layout.axis.x.start, layout.axis.x.end].contains(&(x as i32)));
                }
            }
        }
    }
    for (a, b) in ends.iter().flat_map(|a| ends.iter().map(move |b| (a, b))) {
        let next = T::STEPS.and_then(|steps| steps.successor(a.value));
        let touch = a.is_upper && !b.is_upper && next.as_ref() == Some(b.value);
        if touch || a.value == b.value && (a.is_upper == b.is_upper || T::STEPS.is_none()) {
            assert_eq!(a.x, b.x);
        } else if (a.value, a.is_upper) < (b.value, b.is_upper) {
            assert!(a.x + apart <= b.x, "{} and {}", a.x, b.x);
        }
    }
}

/// Checks `count` figures of small integers, and as many of huge ones, floats, times and strings.
fn check_each_domain(count: u32) {
    let huge = prop_oneof![0..9_u128, any::<u128>(), u128::MAX - 9..=u128::MAX, 0..1_u128 << 40];
    let extreme = vec![f64::MIN, -1.0, 0.0, 5e-324, 1e-323, 1.0, 1.0 + f64::EPSILON, f64::MAX];
    let floats = prop_oneof![select(extreme), proptest::num::f64::ANY, -5.0..5.0];
    let seconds = prop_oneof![0..200_000_i64, -300_000_000_000..250_000_000_000_i64];
    let times = seconds.prop_map(|second| Timestamp::from_second(second).unwrap());
    let strings = prop_oneof!["[ab\", \\\\]{0,3}", "[W漢\u{7}]{0,150}"];

    proptest!(seeded(count), |(figure in cases((-9..40_i32).boxed()))| figure.check());
    proptest!(seeded(count), |(figure in cases(huge.boxed()))| figure.check());
    proptest!(seeded(count), |(figure in cases(floats.boxed()))| figure.check());
    proptest!(seeded(count), |(figure in cases(times.boxed()))| figure.check());
    proptest!(seeded(count), |(figure in cases(strings.boxed()))| figure.check());
}

#[test]
fn figures_of_any_domain_stay_legible() {
    check_each_domain(25);
}

#[test]
#[ignore = "slow in a debug build"]
fn many_more_figures_of_any_domain_stay_legible() {
    check_each_domain(150);
}

proptest! {
    #![proptest_config(seeded(150))]

    #[test]
    fn widths_are_in_proportion_to_lengths(ends in vec((0..150_u32, 1..50_u32), 2..30), width in 360..1400_u32) {
        let intervals = ends.iter().map(|&(start, length)| Interval::from(start..start + length));
        let layout = pixels(&Figure::split(intervals).width(width));
        prop_assert!(layout.axis.breaks.is_empty());
        let bars = layout.bars.iter().map(|bar| bar.exact.right - bar.exact.left);
        let bars = Vec::from_iter(bars.zip(ends.iter().map(|&(_, length)| f64::from(length))));
        for (width, length) in &bars {
            for (other_width, other_length) in &bars {
                // Rounding to whole pixels may change each by a fortieth.
                let error = (width / length / (other_width / other_length) - 1.0).abs();
                prop_assert!(error < if length == other_length { 1e-9 } else { 0.052 }, "{bars:?}");
            }
        }
    }
}

#[test]
fn the_axis_breaks_only_where_a_true_scale_would_hide_something() {
    let layout = |text: &str| {
        let intervals = text.split('|').map(|text| text.parse::<Interval<i64>>().unwrap());
        pixels(&Figure::group(intervals))
    };
    assert_eq!(layout("[0, 1] | [3, 4] | [1000000000]").axis.breaks.len(), 1);
    // Three long stretches would be broken to show two values.
    assert_eq!(
        layout("[0, 4000000] | [0] | [2, 2000000] | [3000000, 4000000]").axis.breaks.len(),
        0
    );
    assert_eq!(layout("[0, 1000] | [500]").axis.breaks.len(), 0);

    assert_eq!(layout("[0, 9] | [990, 999]").axis.breaks.len(), 0);
    assert_eq!(layout("..=0 | 1000000000..").axis.breaks.len(), 0);
    assert_eq!(layout("1..1000 | 10..1000000 | 100..1000000000000").axis.breaks.len(), 2);

    let beyond_floats =
        ["[1, 2]", "..=-999999999999999999"].map(|text| text.parse::<Interval<i64>>().unwrap());
    let axis = pixels(&Figure::complement(beyond_floats)).axis;
    assert!(axis.ticks.iter().all(|x| axis.x.contains(x)));

    let true_scale = layout("[0, 9] | [10, 29] | [60, 99]");
    let widths: Vec<_> = true_scale.bars.iter().map(|bar| bar.area.x.len()).collect();
    assert!(true_scale.axis.breaks.is_empty());
    assert!(widths[1].abs_diff(2 * widths[0]) <= 2 && widths[2].abs_diff(2 * widths[1]) <= 2);
}

#[test]
fn ends_without_a_distance_are_evenly_spaced() {
    let layout = pixels(&Figure::group(
        [("a", "b"), ("c", "zzz")]
            .map(|(lower, upper)| Interval::closed(lower.to_owned(), upper.to_owned())),
    ));
    let steps: Vec<_> = layout.axis.ticks.windows(2).map(|pair| pair[1] - pair[0]).collect();
    assert!(steps.len() == 3 && steps.iter().all(|step| step.abs_diff(steps[0]) <= 1), "{steps:?}");
}

#[test]
fn a_strip_is_as_high_as_its_inputs_are_deep() {
    let mut intervals = vec![Interval::closed(0, 99); 40];
    intervals.extend([Interval::closed(200, 299); 10]);
    let layout = pixels(&Figure::group(intervals));
    let mut heights: Vec<_> = layout.strips[0].columns.iter().map(|column| column.height).collect();
    heights.dedup();
    assert_eq!(heights, [0.0, 1.0, 0.0, 0.25, 0.0]);
}

#[test]
fn a_strip_is_filled_as_far_as_it_is_covered() {
    let sparse = Vec::from_iter((0..20_000).map(|n| Interval::from(50 * n..50 * n + 1)));
    for (figure, share, total) in
        [(Figure::group(&sparse), 0.02, "2.0%"), (Figure::complement(&sparse), 0.98, "98%")]
    {
        let strip = pixels(&figure).strips.remove(1);
        let mut covers = strip.columns[20..250].iter().map(|column| column.cover);
        assert!(covers.all(|cover| (cover - share).abs() < 0.002), "{strip:?}");
        assert!(figure.to_text().contains(&format!("covering {total}")));
    }
}
