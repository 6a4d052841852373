//! Innocent lines that could turn quadratic, each beside a line that cannot.

use std::hint::black_box;

use interval_core::{
    Interval, IntervalSet, complement_within, group, group_within, split_for_each,
};

use crate::{
    intervals,
    race::{Report, is_selected, time},
    sets::one_by_one,
    workloads::{MILLION, nested, scattered},
};

type Set = IntervalSet<i64>;

pub fn run(report: &mut Report) {
    let list = intervals(&scattered(MILLION, 1));
    small_operands(report);
    removals(report);
    beside_group(report, &list);

    let skip = |n: usize| {
        (0..MILLION)
            .filter_map(|_| black_box(Interval::at_least(0_u64)).iter().nth(black_box(n)))
            .sum::<u64>()
    };
    compare(
        report,
        "`nth(10)` to `nth(1_000_000_000)`",
        Some(2.0),
        || skip(10),
        || skip(1_000_000_000),
    );

    let [shallow, deep] = [5000, 50_000].map(|len| intervals(&nested(len)));
    let visit = |list| split_for_each(list, |_, members| _ = black_box(members));
    compare(
        report,
        "`split_for_each`, 5,000 to 50,000 nested",
        None,
        || visit(&shallow),
        || visit(&deep),
    );

    let (set, keys) = (Set::from_iter(intervals(&scattered(1_650_000, 1))), scattered(MILLION, 6));
    let first_gaps = || {
        keys.iter()
            .filter_map(|key| set.gaps(&Interval::at_least(key.0)).next())
            .map(black_box)
            .count()
    };
    let hits = || keys.iter().filter(|key| set.contains(&key.0)).count();
    compare(report, "set `contains` to the first of `gaps`", Some(5.0), hits, first_gaps);
}

fn compare<A, B>(
    report: &mut Report,
    work: &str,
    most: Option<f64>,
    from: impl Fn() -> A,
    to: impl Fn() -> B,
) {
    report.growth(work, most, [&|| time(&from), &|| time(&to)]);
}

fn small_operands(report: &mut Report) {
    let list = intervals(&scattered(40_000, 1));
    let (singles, full) =
        (Vec::from_iter(list.iter().copied().map(Set::from)), Set::from_iter(&list));
    let inserts = || one_by_one(list.iter().copied(), Set::insert);
    let from_full = |edit: fn(&mut Set, &Set)| {
        let mut set = full.clone();
        singles.iter().for_each(|single| edit(&mut set, single));
        set
    };
    let five = Some(5.0);
    compare(report, "40,000 `insert` to `\\|=`", five, inserts, || {
        one_by_one(list.iter(), |set: &mut Set, &it| *set |= Set::from(it))
    });
    compare(report, "40,000 `insert` to `-=`", five, inserts, || {
        from_full(|set, single| *set -= single)
    });
    compare(report, "40,000 `insert` to `^=`", None, inserts, || {
        from_full(|set, single| *set ^= single)
    });
    compare(report, "40,000 `insert` to `&`", None, inserts, || {
        from_full(|set, single| _ = black_box(&*set & single))
    });
}

fn removals(report: &mut Report) {
    let work = "removing from the front, one to ten million";
    if is_selected(work) {
        let wear_away = |len: usize| {
            let points = || (0..len as i64).map(|n| Interval::point(2 * n));
            let set = std::cell::RefCell::new(Set::from_iter(points()));
            time(|| points().for_each(|point| set.borrow_mut().remove(&point)))
        };
        report.growth(work, Some(13.0), [&|| wear_away(MILLION), &|| wear_away(10 * MILLION)]);
    }
}

fn beside_group(report: &mut Report, list: &[Interval<i64>]) {
    let window = Interval::closed(5000, 90_000);
    compare(
        report,
        "`group` to `complement_within` a small window",
        Some(0.5),
        || group(list),
        || complement_within(list, &window),
    );
    compare(
        report,
        "`group` to `group_within`",
        Some(1.2),
        || group(list),
        || group_within(list, 300),
    );

    let unbounded_first = [&[Interval::at_most(5)], list].concat();
    compare(
        report,
        "`group` to one unbounded interval first",
        Some(1.5),
        || group(list),
        || group(&unbounded_first),
    );
    let floats = Vec::from_iter(
        scattered(MILLION, 1).iter().map(|&(a, b)| Interval::from(a as f64..b as f64 + 1.0)),
    );
    let point_first = [&[Interval::point(5.0)], &floats[..]].concat();
    compare(
        report,
        "`group` of `f64` to one point first",
        Some(1.5),
        || group(&floats),
        || group(&point_first),
    );
}
