//! The tree against a plain list, with its invariants checked after each edit.

use alloc::{format, string::String, vec::Vec};
use core::{
    fmt::Debug,
    ops::Bound::{Excluded, Included, Unbounded},
    panic::AssertUnwindSafe,
};

use fastrand::Rng;

use super::{
    IntervalTree,
    node::{FEWEST, MOST, Node, TreeRow},
};
use crate::{domain::Domain, interval::Interval};

/// Checks a node and all below it, adds its rows to `rows`, and returns its number of levels.
fn check<'a, T: Domain, V>(
    node: &'a Node<T, V>,
    fewest: usize,
    rows: &mut Vec<&'a TreeRow<T, V>>,
) -> usize {
    assert!((fewest..=MOST).contains(&node.len()), "a node of {}", node.len());
    let children = match node {
        Node::Leaf(own) => {
            rows.extend(own);
            return 1;
        }
        Node::Branch(children) => children,
    };
    let levels = Vec::from_iter(children.iter().map(|child| {
        let start = rows.len();
        let levels = check(&child.node, FEWEST, rows);
        let against_furthest =
            |row: &&TreeRow<T, V>| row.0.upper_cut().cmp_place(child.furthest.upper_cut());
        assert!(child.first == rows[start].0);
        assert!(rows[start..].iter().map(against_furthest).max().unwrap().is_eq());
        levels
    }));
    assert!(levels.len() >= 2 && levels.iter().all(|&depth| depth == levels[0]));
    levels[0] + 1
}

struct Run<T> {
    rng: Rng,
    value: fn(u8) -> T,
    tree: IntervalTree<T, String>,
    list: Vec<TreeRow<T, String>>,
}

impl<T: Domain + Debug> Run<T> {
    /// Many are equal, or empty, or reach an edge of the domain in either form.
    fn interval(&mut self) -> Interval<T> {
        let first = if self.rng.u8(..5) == 0 { self.rng.u8(..2) } else { self.rng.u8(..) };
        let longest = if self.rng.u8(..20) == 0 { 200 } else { 3 };
        let last = first.saturating_add(self.rng.u8(..longest));
        let [lower, upper] = [first, last].map(|at| match self.rng.u8(..60) {
            0 => Unbounded,
            1..20 => Excluded((self.value)(at)),
            _ => Included((self.value)(at)),
        });
        Interval::new(lower, upper)
    }

    fn row(&mut self) -> TreeRow<T, String> {
        (self.interval(), format!("{}", self.rng.u8(..30)))
    }

    fn add_to_list(&mut self, row: TreeRow<T, String>) {
        self.list.insert(self.list.partition_point(|old| old.0 <= row.0), row);
    }

    fn insert(&mut self) {
        let row = self.row();
        self.tree.insert(row.0.clone(), row.1.clone());
        self.add_to_list(row);
    }

    fn remove(&mut self) {
        let known = self.rng.choice(&self.list).cloned().filter(|_| self.rng.u8(..10) > 0);
        let row = known.unwrap_or_else(|| self.row());
        let expected =
            self.list.iter().position(|old| *old == row).map(|index| self.list.remove(index).1);
        assert_eq!(self.tree.remove(&row.0, &row.1), expected);
    }

    /// Removes by a test that several values pass, and checks which rows it is asked about.
    fn remove_if(&mut self) {
        let known = self.rng.choice(&self.list).map(|row| row.0.clone());
        let interval = known.unwrap_or_else(|| self.interval());
        let (mut asked, mut expected_asked) = (Vec::new(), Vec::new());
        let is_wanted = |value: &String, asked: &mut Vec<String>| {
            asked.push(value.clone());
            !value.starts_with('1')
        };
        let index = self
            .list
            .iter()
            .position(|row| row.0 == interval && is_wanted(&row.1, &mut expected_asked));
        let removed = self.tree.remove_if(&interval, |value| is_wanted(value, &mut asked));
        assert_eq!(
            (removed, asked),
            (index.map(|index| self.list.remove(index).1), expected_asked)
        );
    }

    /// Numbers the hits of a query in their order, or else all rows from either end.
    fn change_values(&mut self) {
        fn number<'a, T>(
            rows: impl Iterator<Item = (Interval<T>, &'a mut String)>,
        ) -> Vec<Interval<T>> {
            let numbered = rows.enumerate().map(|(place, (interval, value))| {
                *value = format!("{}", place % 30);
                interval
            });
            numbered.collect()
        }

        let query = self.interval();
        assert_eq!(self.tree.iter_mut().len(), self.list.len());
        let plain = self.list.iter_mut().map(|(interval, value)| (interval.clone(), value));
        if self.rng.u8(..4) > 0 {
            let hits = plain.filter(|(interval, _)| interval.intersects(&query));
            assert_eq!(number(self.tree.overlapping_mut(&query)), number(hits));
        } else if self.rng.bool() {
            assert_eq!(number(self.tree.iter_mut()), number(plain));
        } else {
            assert_eq!(number(self.tree.iter_mut().rev()), number(plain.rev()));
        }
    }

    /// One of the calls that take many rows, or a `retain` that panics part of the way through.
    fn edit_many(&mut self) {
        let rows = Vec::from_iter((0..20).map(|_| self.row()));
        let panics_at = self.rng.usize(..2 * self.list.len() + 1);
        let keep = || {
            let mut seen = 0;
            move |_: &Interval<T>, value: &mut String| {
                seen += 1;
                if seen == panics_at {
                    std::panic::resume_unwind(alloc::boxed::Box::new(()));
                }
                value.truncate(1 + seen % 3);
                seen % 40 > 0
            }
        };
        match self.rng.u8(..3) {
            0 => self.tree.extend(rows.clone()),
            1 => self.tree = self.tree.clone().into_iter().chain(rows.clone()).collect(),
            _ => {
                let (ours, mut plain) = (keep(), keep());
                let results = [
                    std::panic::catch_unwind(AssertUnwindSafe(|| self.tree.retain(ours))),
                    std::panic::catch_unwind(AssertUnwindSafe(|| {
                        self.list.retain_mut(|(interval, value)| plain(interval, value));
                    })),
                ];
                return assert_eq!(results[0].is_ok(), results[1].is_ok());
            }
        }
        rows.into_iter().for_each(|row| self.add_to_list(row));
    }

    /// Checks the invariants and one query, and returns the number of levels.
    fn check(&mut self) -> usize {
        let query = self.interval();
        let mut rows = Vec::from_iter(&self.tree.empty_rows);
        let levels = check(&self.tree.root, 0, &mut rows);
        assert!(rows.into_iter().eq(&self.list));
        assert_eq!(self.tree.empty_rows.len(), self.list.partition_point(|row| row.0.is_empty()));
        assert_eq!(
            (self.tree.len(), self.tree.is_empty()),
            (self.list.len(), self.list.is_empty())
        );

        let rows = || self.list.iter().map(|(interval, value)| (interval.clone(), value));
        let hits = Vec::from_iter(rows().filter(|row| row.0.intersects(&query)));
        assert_eq!(Vec::from_iter(self.tree.overlapping(&query)), hits, "{query:?}");
        assert_eq!(self.tree.intersects(&query), !hits.is_empty());
        if let Some(value) = query.lower() {
            assert!(self.tree.containing(value).eq(rows().filter(|row| row.0.contains(value))));
        }
        levels
    }

    /// Reads every row, from both ends in turn, and as it is printed.
    fn check_iterators(&mut self) {
        assert_eq!(format!("{:?}", self.tree), format!("{:?}", self.list));
        assert!(self.tree == self.list.iter().cloned().collect());
        let (mut lent, mut owned) = (self.tree.iter(), self.tree.clone().into_iter());
        let mut plain = self.list.iter().cloned();
        for _ in 0..self.list.len() + 2 {
            let (a, b, expected) = match self.rng.bool() {
                true => (lent.next(), owned.next(), plain.next()),
                false => (lent.next_back(), owned.next_back(), plain.next_back()),
            };
            assert!(a.map(|(at, value)| (at, value.clone())) == expected && b == expected);
            assert_eq!([lent.len(), owned.len()], [plain.len(); 2]);
        }
    }
}

fn long_run<T: Domain + Debug>(value: fn(u8) -> T) {
    let mut run =
        Run { rng: Rng::with_seed(1), value, tree: IntervalTree::new(), list: Vec::new() };
    for (target, has_bulk_edits) in
        [(700, false), (0, false), (500, true), (100, true), (300, false)]
    {
        let grows = run.list.len() < target;
        while (run.list.len() < target) == grows && run.list.len() != target {
            match run.rng.u8(..100) {
                0 if has_bulk_edits => run.edit_many(),
                toss if (toss < 80) == grows => run.insert(),
                toss if toss % 3 == 0 => run.remove_if(),
                _ => run.remove(),
            }
            if run.rng.u8(..8) == 0 {
                run.change_values();
            }
            run.check();
        }
        run.check_iterators();
        match target {
            0 => assert_eq!(run.check(), 1),
            700 => assert!(run.check() >= 4),
            _ => {}
        }
    }
    run.tree.clear();
    run.list.clear();
    run.check();
}

#[test]
fn a_tree_of_bytes_agrees_with_a_list() {
    long_run(|n| n);
}

#[test]
fn a_tree_of_floats_agrees_with_a_list() {
    long_run(f32::from);
}

#[test]
fn a_tree_of_strings_agrees_with_a_list() {
    long_run(|n| if n == 0 { String::new() } else { format!("{n:03}") });
}
