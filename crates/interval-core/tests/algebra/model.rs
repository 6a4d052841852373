//! An independent judge: an interval is the plain set of the probe values that it holds.

use std::{
    collections::BTreeSet,
    ops::{
        Bound::{self, Excluded, Included, Unbounded},
        RangeBounds,
    },
};

use interval_core::{Domain, Interval};

/// Indices into the probes.
pub type Held = BTreeSet<usize>;

/// The ends that an interval is made from, which `std` can judge without us.
pub type Ends<T> = (Bound<T>, Bound<T>);

/// A domain, cut down to values that tell all intervals over its `ends` apart.
pub struct Model<T> {
    pub ends: Vec<T>,
    /// In order: every end, and a value in each stretch between and beyond them.
    probes: Vec<T>,
}

impl Model<u8> {
    pub fn bytes() -> Self {
        let ends = vec![0, 1, 2, 4, 253, 254, 255];
        Self { ends, probes: vec![0, 1, 2, 3, 4, 5, 100, 252, 253, 254, 255] }
    }
}

impl Model<i8> {
    pub fn signed_bytes() -> Self {
        let ends = vec![-128, -127, -1, 0, 126, 127];
        Self { ends, probes: vec![-128, -127, -126, -2, -1, 0, 1, 125, 126, 127] }
    }
}

impl Model<f64> {
    pub fn reals() -> Self {
        let ends = vec![-1.0, 0.0, 0.1, 2.0];
        Self { ends, probes: vec![-9.0, -1.0, -0.5, 0.0, 0.05, 0.1, 1.0, 2.0, 9.0] }
    }
}

impl Model<&str> {
    pub fn strings() -> Self {
        Self { ends: vec!["", "b", "d"], probes: vec!["", "a", "b", "c", "d", "e"] }
    }
}

impl<T: Domain> Model<T> {
    pub fn new(ends: Vec<T>, probes: Vec<T>) -> Self {
        Self { ends, probes }
    }

    /// Every way to write an interval over the ends, reversed ones too.
    pub fn all_ends(&self) -> Vec<Ends<T>> {
        let finite =
            self.ends.iter().flat_map(|end| [Included(end.clone()), Excluded(end.clone())]);
        let bounds: Vec<_> = finite.chain([Unbounded]).collect();
        bounds.iter().flat_map(|a| bounds.iter().map(|b| (a.clone(), b.clone()))).collect()
    }

    /// Every interval over the ends, with the probes that it should hold.
    pub fn all(&self) -> Vec<(Interval<T>, Held)> {
        let case = |ends: Ends<T>| {
            (Interval::from(ends.clone()), self.select(|value| ends.contains(value)))
        };
        self.all_ends().into_iter().map(case).chain([(Interval::empty(), Held::new())]).collect()
    }

    pub fn select(&self, holds: impl Fn(&T) -> bool) -> Held {
        (0..self.probes.len()).filter(|&index| holds(&self.probes[index])).collect()
    }

    /// The probes within the bounds that an interval reports.
    pub fn held(&self, interval: &Interval<T>) -> Held {
        let bounds = interval.bounds();
        self.select(|probe| bounds.is_some_and(|bounds| RangeBounds::<T>::contains(&bounds, probe)))
    }

    pub fn each(&self, intervals: impl IntoIterator<Item = Interval<T>>) -> Vec<Held> {
        intervals.into_iter().map(|interval| self.held(&interval)).collect()
    }
}

/// Everything from the first to the last.
pub fn hull(held: &Held) -> Held {
    held.first().zip(held.last()).into_iter().flat_map(|(&first, &last)| first..=last).collect()
}

/// The unbroken runs, in order.
pub fn runs(held: &Held) -> Vec<Held> {
    let indices = Vec::from_iter(held.iter().copied());
    indices.chunk_by(|a, b| a + 1 == *b).map(|run| run.iter().copied().collect()).collect()
}
