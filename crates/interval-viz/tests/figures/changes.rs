//! A figure whose data has changed never passes for the same.

use std::fmt::{Debug, Display};

use interval_core::{Adjacent, Amount, Domain, Interval, IntervalSet};
use interval_viz::{Figure, Row};
use jiff::{SignedDuration, Timestamp};

use crate::{cases::misleading, svg::texts};

/// A domain, with values on a grid and the least step away from one.
trait OnGrid: Domain + Display + Debug {
    fn on_grid(step: i32) -> Self;
    fn next(&self) -> Self;
    fn amount() -> impl Amount<Self> + Debug;
}

impl OnGrid for i64 {
    fn on_grid(step: i32) -> Self {
        (1 << 62) + Self::from(step) * 1_000_003
    }

    fn next(&self) -> Self {
        self + 1
    }

    fn amount() -> impl Amount<Self> + Debug {
        7_i64
    }
}

impl OnGrid for f64 {
    fn on_grid(step: i32) -> Self {
        Self::from(step) * 0.1
    }

    fn next(&self) -> Self {
        self.next_up()
    }

    fn amount() -> impl Amount<Self> + Debug {
        0.25
    }
}

impl OnGrid for Timestamp {
    fn on_grid(step: i32) -> Self {
        Self::from_second(1_800_000_000 + i64::from(step) * 60).unwrap()
    }

    fn next(&self) -> Self {
        *self + SignedDuration::from_nanos(1)
    }

    fn amount() -> impl Amount<Self> + Debug {
        SignedDuration::from_secs(90)
    }
}

#[derive(Clone)]
struct NamedSpan<T> {
    start: T,
    end: T,
    name: String,
    category: String,
}

/// Draws the items. Those that take one or two intervals use the first.
type Constructor<T> = fn(&[NamedSpan<T>]) -> Figure;

fn interval<T: OnGrid>(item: &NamedSpan<T>) -> Interval<T> {
    Interval::closed_open(item.start.clone(), item.end.clone())
}

fn labelled<T: OnGrid>(items: &[NamedSpan<T>], draw: fn(Vec<Interval<T>>) -> Figure) -> Figure {
    draw(items.iter().map(interval).collect()).labels(items.iter().map(|item| &item.name))
}

fn of_two<T: OnGrid>() -> Vec<Constructor<T>> {
    vec![
        |items| labelled(items, |both| Figure::intersection(&both[0], &both[1])),
        |items| labelled(items, |both| Figure::span(&both[0], &both[1])),
        |items| labelled(items, |both| Figure::union(&both[0], &both[1])),
        |items| labelled(items, |both| Figure::gap(&both[0], &both[1])),
        |items| labelled(items, |both| Figure::minus(&both[0], &both[1])),
        |items| labelled(items, |both| Figure::difference(&both[0], &both[1])),
        |items| labelled(items, |both| Figure::symmetric_difference(&both[0], &both[1])),
        |items| labelled(items, |both| Figure::relation(&both[0], &both[1])),
        |items| Figure::rows(items.iter().map(|item| Row::window(&item.name, interval(item)))),
    ]
}

fn of_lists<T: OnGrid>() -> Vec<Constructor<T>> {
    vec![
        |items| labelled(items, Figure::group),
        |items| labelled(items, |all| Figure::group_with(all, Adjacent::Keep)),
        |items| labelled(items, |all| Figure::group_within(all, T::amount())),
        |items| labelled(items, Figure::complement),
        |items| labelled(items, |all| Figure::complement_within(&all, &all[0])),
        |items| labelled(items, Figure::split),
        |items| {
            Figure::rows([Row::named("row", items.iter().map(|item| (interval(item), &item.name)))])
        },
    ]
}

fn categorized<T: OnGrid>(items: &[NamedSpan<T>]) -> Figure {
    let bars = items.iter().map(|item| (interval(item), &item.name, &item.category));
    Figure::rows([Row::categorized("row", bars)])
}

fn check<T: OnGrid>(counts: &[i32]) {
    let mut random = fastrand::Rng::with_seed(1);
    for &count in counts {
        let mut item = |index: i32, longest: i32| {
            let start = index * 10 + random.i32(0..3);
            let [start, end] = [start, start + random.i32(1..longest)].map(T::on_grid);
            NamedSpan {
                start,
                end,
                name: format!("n{}", index % 7),
                category: format!("c{}", index % 3),
            }
        };
        let overlapping = Vec::from_iter((0..count).map(|index| item(index, 40)));
        let apart = Vec::from_iter((0..count).map(|index| item(index, 6)));
        let move_lower: fn(&mut NamedSpan<T>) = |item| item.start = item.start.next();
        let move_upper: fn(&mut NamedSpan<T>) = |item| item.end = item.end.next();
        let rename: fn(&mut NamedSpan<T>) = |item| item.name += "\u{7}";
        let mut assert_noticed =
            |draw: Constructor<T>, items: &[NamedSpan<T>], edits: &[fn(&mut NamedSpan<T>)]| {
                let figure = draw(items);
                let (svg, snapshot) = (figure.to_svg(), figure.to_snapshot());
                for edit in edits {
                    let mut edited = items.to_vec();
                    edit(&mut edited[random.usize(..items.len())]);
                    let other = draw(&edited);
                    assert!(
                        other.to_svg() != svg && other.to_snapshot() != snapshot,
                        "{count}: {snapshot}"
                    );
                }
            };

        let all = [move_lower, move_upper, rename];
        for draw in of_lists().into_iter().chain(of_two().into_iter().filter(|_| count == 2)) {
            assert_noticed(draw, &overlapping, &all);
        }
        assert_noticed(categorized, &overlapping, &[|item| item.category += " "]);
        let plain =
            |items: &[NamedSpan<T>]| Figure::rows([Row::new("row", items.iter().map(interval))]);
        let diff = |items: &[NamedSpan<T>]| {
            Figure::diff(&IntervalSet::new(), &items.iter().map(interval).collect())
        };
        for draw in [plain as Constructor<T>, diff] {
            assert_noticed(draw, &apart, &[move_lower, move_upper]);
        }
        let shift =
            |items: &[NamedSpan<T>]| labelled(items, |one| Figure::shift(&one[0], T::amount()));
        let pad = |items: &[NamedSpan<T>]| labelled(items, |one| Figure::pad(&one[0], T::amount()));
        for draw in [shift as Constructor<T>, pad] {
            assert_noticed(draw, &apart[..1], &all);
        }
    }
}

#[test]
fn the_least_change_shows_on_both_sides_of_the_limit_for_rows() {
    check::<i64>(&[2, 30, 31]);
}

#[test]
#[ignore = "slow in a debug build"]
fn the_least_change_shows_at_every_size_in_every_domain() {
    let counts = [2, 30, 31, 500, 501, 20_000];
    check::<i64>(&counts);
    check::<f64>(&counts);
    check::<Timestamp>(&counts);
}

#[test]
fn a_strip_ignores_the_order_of_its_intervals_unless_they_have_labels() {
    for count in [40, 600] {
        let forwards = Vec::from_iter((0..count).map(|n| Interval::from(3 * n..3 * n + 5)));
        let [a, b] = [Figure::group(&forwards), Figure::group(forwards.iter().rev())];
        assert!(a.to_svg() == b.to_svg() && a.to_snapshot() == b.to_snapshot());
        let [a, b] = [a, b].map(|figure| figure.labels(0..));
        assert!(a.to_svg() != b.to_svg() && a.to_snapshot() != b.to_snapshot());
    }
}

#[test]
fn a_snapshot_lists_each_interval_with_its_row_and_its_exact_name() {
    let bars = [(Interval::from(5..9), "say \"hi\"\n", "web"), (Interval::from(1..1), "none", "")];
    let figure = Figure::rows([
        Row::categorized("calls", bars),
        Row::new("many", (0..501).map(Interval::point)),
        Row::marker("now", 7),
    ])
    .half_open();
    let snapshot = figure.to_snapshot();
    let data = Vec::from_iter(snapshot.strip_prefix(&figure.to_text()).unwrap().lines());
    let expected = [
        "",
        r#"calls, "none": ∅"#,
        r#"calls, "say \"hi\"\u{a}" ("web"): [5, 8]"#,
        // It was worked out apart from this crate, and must be the same on every machine.
        "many: 501 intervals, checksum 09484c3285332a3b",
        "now: [7, 7]",
    ];
    assert_eq!(data, expected);
    assert!(!texts(&figure.to_svg(), "text").concat().contains("09484c3285332a3b"));
    let strip = Figure::rows([Row::new("many", (0..500).map(Interval::point))]).to_snapshot();
    assert_eq!(strip.matches("\nmany: [").count(), 500);
}

#[test]
fn a_diff_counts_its_differences_and_writes_out_twenty_of_each_kind() {
    let want = misleading::half_covered();
    assert!(Figure::diff(&want, &want).to_text().starts_with("the sets are equal\n"));

    let got = want.iter().map(|interval| interval.shift(1)).collect();
    let figure = Figure::diff(&want, &got);
    assert!(figure.to_text().starts_with("1,000 differences: 500 missing, 500 extra\n"));
    for said in [figure.to_text(), texts(&figure.to_svg(), "text").join("\n")] {
        for n in 0..=20 {
            let [missing, extra] =
                [n * 100, n * 100 + 50].map(|value| format!("[{value}, {value}]"));
            assert_eq!([said.contains(&missing), said.contains(&extra)], [n < 20; 2], "{said}");
        }
        assert_eq!(said.matches("and 480 more").count(), 2);
    }
    assert!(figure.half_open().to_text().contains("missing: [0, 1), [100, 101),"));
}
