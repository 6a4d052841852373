//! The races on trees, against iset.

use std::{cell::RefCell, convert::identity};

use fastrand::Rng;
use interval_core::{Interval, IntervalTree};

use crate::{
    index::{Rows, total},
    race::{
        Race, Report,
        Target::{self, Faster},
        is_selected,
    },
    workloads::{MILLION, sorted},
};

/// What the races ask of a tree. A row's value is its number.
trait Tree: Default + Clone {
    fn add(&mut self, ends: (i32, i32), number: u32);
    fn take(&mut self, ends: (i32, i32), number: u32) -> Option<u32>;
    fn sum_of_hits(&self, first: i32, last: i32) -> u64;

    fn filled(rows: &Rows) -> Self {
        let mut tree = Self::default();
        rows.iter().zip(0..).for_each(|(&ends, number)| tree.add(ends, number));
        tree
    }

    fn sum_of_all(self) -> u64 {
        self.sum_of_hits(0, i32::MAX - 1)
    }
}

type Ours = IntervalTree<i32, u32>;
type Iset = iset::IntervalMap<i32, u32>;

impl Tree for Ours {
    fn add(&mut self, (first, last): (i32, i32), number: u32) {
        self.insert(Interval::closed(first, last), number);
    }

    fn take(&mut self, (first, last): (i32, i32), number: u32) -> Option<u32> {
        self.remove(&Interval::closed(first, last), &number)
    }

    fn sum_of_hits(&self, first: i32, last: i32) -> u64 {
        self.overlapping(&Interval::closed(first, last)).map(|(_, &n)| u64::from(n)).sum()
    }
}

impl Tree for Iset {
    fn add(&mut self, (first, last): (i32, i32), number: u32) {
        self.force_insert(first..last + 1, number);
    }

    fn take(&mut self, (first, last): (i32, i32), number: u32) -> Option<u32> {
        self.remove_where(first..last + 1, |&it| it == number)
    }

    fn sum_of_hits(&self, first: i32, last: i32) -> u64 {
        self.values(first..last + 1).map(|&n| u64::from(n)).sum()
    }
}

/// Takes rows and queries in random order. The targets are for a million rows.
pub fn races(report: &mut Report, shape: &str, rows: &Rows, queries: &Rows) {
    let works = ["insert", "remove", "list"].map(|job| format!("tree {job}, {shape}"));
    if !works.iter().any(|work| is_selected(work)) {
        return;
    }
    let [insert, remove, list] = [2.0, 1.5, 3.0]
        .map(|least| if rows.len() == MILLION { Faster(least) } else { Target::None });
    Race::new(&works[0], || Ours::filled(rows), Tree::sum_of_all)
        .against("iset", insert, || Iset::filled(rows), Tree::sum_of_all)
        .run(report);

    let (ours, theirs) = (Ours::filled(rows), Iset::filled(rows));
    let mut doomed = Vec::from_iter(rows.iter().copied().zip(0..));
    Rng::with_seed(10).shuffle(&mut doomed);
    let (our_copy, their_copy) = (RefCell::default(), RefCell::default());
    let refill = || _ = (our_copy.replace(ours.clone()), their_copy.replace(theirs.clone()));
    Race::prepared(&works[1], refill)
        .against("ours", Target::None, || empty::<Ours>(&our_copy, &doomed), identity)
        .against("iset", remove, || empty::<Iset>(&their_copy, &doomed), identity)
        .run(report);

    // iset takes seconds for a million queries, and there are many rounds.
    let queries = &queries[..queries.len() / 4];
    Race::new(&works[2], || total(queries, |a, b| ours.sum_of_hits(a, b)), identity)
        .against("iset", list, || total(queries, |a, b| theirs.sum_of_hits(a, b)), identity)
        .run(report);
}

fn empty<T: Tree>(tree: &RefCell<T>, rows: &[((i32, i32), u32)]) -> usize {
    let tree = &mut *tree.borrow_mut();
    rows.iter().filter_map(|&(ends, number)| tree.take(ends, number)).count()
}

pub fn in_order_of_time(report: &mut Report) {
    let rows =
        Vec::from_iter(sorted(MILLION).iter().map(|&(first, last)| (first as i32, last as i32)));
    Race::new("tree insert, in order of time", || Ours::filled(&rows), Tree::sum_of_all)
        .against("iset", Faster(1.0), || Iset::filled(&rows), Tree::sum_of_all)
        .run(report);
    Race::new("tree, a sliding window of 10,000", || slide::<Ours>(&rows), Tree::sum_of_all)
        .against("iset", Faster(1.0), || slide::<Iset>(&rows), Tree::sum_of_all)
        .run(report);
}

fn slide<T: Tree>(rows: &Rows) -> T {
    const WINDOW: usize = 10_000;

    let mut tree = T::filled(&rows[..WINDOW]);
    for ((&old, &new), number) in rows.iter().zip(&rows[WINDOW..]).zip(0..) {
        tree.add(new, number + WINDOW as u32);
        tree.take(old, number);
    }
    tree
}
