//! Innocent lines that could turn quadratic, each beside a line that cannot.

use std::{cell::Cell, hint::black_box};

use interval_core::{
    Interval, IntervalMap, IntervalSet, complement_within, group, group_within, split_for_each,
};

use crate::{
    domains::Offset,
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
    early_answers(report, &list);
    large_values(report);
    chunks(report);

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

/// Calls that the first interval decides, beside a pass over all of them.
fn early_answers(report: &mut Report, list: &[Interval<i64>]) {
    let (a, b) = (Set::from_iter(list), Set::from_iter(intervals(&scattered(MILLION, 5))));
    let (pass, tiny) = (|| &a & &b, Some(0.01));
    compare(report, "set `&` to `is_disjoint`", tiny, pass, || a.is_disjoint(&b));
    compare(report, "set `&` to `is_subset`", tiny, pass, || a.is_subset(&b));

    let map = IntervalMap::from_iter(a.iter().zip(0..));
    first_item(report, "set", &a);
    first_item(report, "map", &map);
}

fn first_item<C: Clone + IntoIterator>(report: &mut Report, name: &str, collection: &C) {
    let take = |count: usize| {
        let owned = Cell::new(Some(collection.clone()));
        time(|| {
            owned.take().map(|it| {
                let mut items = it.into_iter();
                (items.by_ref().take(count).map(black_box).count(), items)
            })
        })
    };
    let work = format!("{name} `into_iter`, all items to the first");
    report.growth(&work, Some(0.01), [&|| take(usize::MAX), &|| take(1)]);
}

fn large_values(report: &mut Report) {
    type Rows = Vec<(Interval<i64>, Vec<u32>)>;

    let list = intervals(&scattered(10_000, 1));
    let fill = |build: fn(Rows) -> IntervalMap<i64, Vec<u32>>| {
        let rows = Cell::new(list.iter().zip(0..).map(|(&it, n)| (it, vec![n; 2500])).collect());
        time(|| build(rows.take()))
    };
    let insert = |rows: Vec<_>| {
        one_by_one(rows.into_iter(), |map: &mut IntervalMap<_, _>, (at, it)| map.insert(at, it))
    };
    let work = "map of 10 kB values, `insert` to `collect`";
    report.growth(work, Some(1.2), [&|| fill(insert), &|| fill(IntervalMap::from_iter)]);
}

fn chunks(report: &mut Report) {
    let often = |run: &dyn Fn() -> usize| (0..100_000).map(|_| run()).sum::<usize>();
    let skip = |n| {
        often(&|| {
            Interval::at_least(0_i64).chunks(black_box(60)).unwrap().nth(black_box(n)).iter().len()
        })
    };
    compare(
        report,
        "`chunks`, `nth(10)` to `nth(1_000_000_000)`",
        Some(2.0),
        || skip(10),
        || skip(1_000_000_000),
    );

    let ten = Interval::closed(Offset(0), Offset(9));
    let cut = |size: u64| {
        often(&|| {
            black_box(ten).chunks(black_box(size)).unwrap().map(black_box).fold(0, |n, _| n + 1)
        })
    };
    let work = "`chunks` of ten values without `jump_by`, by 10 to by 1,000,000,000";
    compare(report, work, Some(2.0), || cut(10), || cut(1_000_000_000));
}
