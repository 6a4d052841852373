//! Equality, order and hashing, all by the values that an interval holds.

use core::{
    cmp::Ordering,
    hash::{Hash, Hasher},
};

use super::repr::Interval;
use crate::domain::Domain;

impl<T: Domain> PartialEq for Interval<T> {
    fn eq(&self, other: &Self) -> bool {
        self.cmp(other).is_eq()
    }
}

impl<T: Domain> Eq for Interval<T> {}

impl<T: Domain> PartialOrd for Interval<T> {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl<T: Domain> Ord for Interval<T> {
    fn cmp(&self, other: &Self) -> Ordering {
        match (self.non_empty(), other.non_empty()) {
            (Some(a), Some(b)) => a
                .lower_cut()
                .cmp_place(b.lower_cut())
                .then_with(|| a.upper_cut().cmp_place(b.upper_cut())),
            (a, b) => a.is_some().cmp(&b.is_some()),
        }
    }
}

impl<T: Domain + Hash> Hash for Interval<T> {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.non_empty()
            .map(|interval| (interval.lower_cut().canonical(), interval.upper_cut().canonical()))
            .hash(state);
    }
}
