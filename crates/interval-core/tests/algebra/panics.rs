//! A map whose values panic when they are compared or cloned.

use std::{
    cell::Cell,
    panic::{AssertUnwindSafe, catch_unwind, resume_unwind},
};

use interval_core::{Interval, IntervalMap};

thread_local!(static CALLS_LEFT: Cell<usize> = const { Cell::new(usize::MAX) });

/// Its `==` and `clone` panic once `CALLS_LEFT` has run out.
#[derive(Debug)]
struct Fragile(u32);

fn spend_a_call() {
    // This way to panic prints nothing.
    let left = CALLS_LEFT.get().checked_sub(1).unwrap_or_else(|| resume_unwind(Box::new(())));
    CALLS_LEFT.set(left);
}

impl PartialEq for Fragile {
    fn eq(&self, other: &Self) -> bool {
        spend_a_call();
        self.0 == other.0
    }
}

impl Clone for Fragile {
    fn clone(&self) -> Self {
        spend_a_call();
        Self(self.0)
    }
}

type Change = fn(Option<&Fragile>) -> Option<Fragile>;
type Map = IntervalMap<u32, Fragile>;

fn entries(map: &Map) -> Vec<(Interval<u32>, u32)> {
    map.iter().map(|(interval, value)| (interval, value.0)).collect()
}

/// Lets the edit fail at each of its calls in turn, and returns how many there were.
fn assert_all_or_nothing(len: u32, edit: impl Fn(&mut Map)) -> usize {
    let mut map = Map::from_ranges((0..len).map(|n| (10 * n..10 * n + 10, Fragile(n % 3))));
    let (before, mut finished) = (entries(&map), map.clone());
    edit(&mut finished);
    for calls in 0.. {
        CALLS_LEFT.set(calls);
        let outcome = catch_unwind(AssertUnwindSafe(|| edit(&mut map)));
        CALLS_LEFT.set(usize::MAX);
        let expected = if outcome.is_ok() { entries(&finished) } else { before.clone() };
        assert_eq!((map.len(), entries(&map)), (expected.len(), expected), "after {calls} calls");
        if outcome.is_ok() {
            return calls;
        }
    }
    unreachable!("an edit makes only so many calls")
}

#[test]
fn an_edit_that_a_value_interrupts_leaves_the_map_as_it_was() {
    // The second map has several leaves, and the last stretch crosses from one into the next.
    for (len, stretch) in [(2, 3..7), (6, 15..45), (1100, 2505..2615)] {
        let stretch = Interval::from(stretch);
        let updates: [Change; 3] =
            [|old| old.cloned(), |old| Some(Fragile(old?.0 + 1)), |_| Some(Fragile(1))];
        for change in updates {
            assert!(assert_all_or_nothing(len, |map| map.update(&stretch, change)) > 0);
        }
        assert!(assert_all_or_nothing(len, |map| map.insert(stretch, Fragile(1))) > 0);
        assert_all_or_nothing(len, |map| map.remove(&stretch));
        assert_eq!(assert_all_or_nothing(len, |map| map.retain(|_, value| value.0 > 0)), 0);
    }
}

#[test]
fn extending_a_map_loses_no_old_entry_to_a_value_that_panics() {
    let mut map = Map::from_ranges([(0..10, Fragile(0))]);
    CALLS_LEFT.set(0);
    let rows = (1..9).map(|n| (Interval::from(10 * n..10 * n + 10), Fragile(n)));
    assert!(catch_unwind(AssertUnwindSafe(|| map.extend(rows))).is_err());
    assert_eq!(entries(&map), [(Interval::from(0..10), 0)]);
}
