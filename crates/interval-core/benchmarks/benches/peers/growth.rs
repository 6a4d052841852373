//! How our own time grows with the input.

use interval_core::{Interval, IntervalSet, group, group_find, split_count};

use crate::{
    intervals,
    race::{Report, is_selected, time},
    workloads::{MILLION, nested, piled, scattered},
};

type List = Vec<Interval<i64>>;

pub fn run(report: &mut Report) {
    let sizes = [MILLION, 10 * MILLION];
    let lists = || sizes.map(|len| intervals(&scattered(len, 1)));
    let sets =
        || sizes.map(|len| [1, 5].map(|n| IntervalSet::from_iter(intervals(&scattered(len, n)))));
    tenfold(report, "`group`, scattered", lists, |it: &List| group(it));
    tenfold(report, "`group`, piled", || sizes.map(|len| intervals(&piled(len))), |it| group(it));
    tenfold(report, "`group_find`", lists, |it: &List| group_find(it));
    tenfold(report, "`split_count`", lists, |it: &List| split_count(it));
    tenfold(report, "set union", sets, |[a, b]| a | b);

    let (flat, deep) = (intervals(&scattered(MILLION, 1)), intervals(&nested(MILLION)));
    let runs: [&dyn Fn() -> f64; 2] =
        [&|| time(|| split_count(&flat)), &|| time(|| split_count(&deep))];
    report.growth("`split_count`, scattered to nested", None, runs);
}

fn tenfold<I, R>(
    report: &mut Report,
    name: &str,
    inputs: impl Fn() -> [I; 2],
    run: impl Fn(&I) -> R,
) {
    let work = format!("{name}, one to ten million");
    if is_selected(&work) {
        let [small, large] = inputs();
        report.growth(&work, Some(13.0), [&|| time(|| run(&small)), &|| time(|| run(&large))]);
    }
}
