//! The resolver pubgrub, on our set and on its own.

use std::{
    collections::BTreeMap,
    fmt::{self, Display},
    ops::Range,
};

use fastrand::Rng;
use interval_core::{Interval, IntervalSet};
use pubgrub::{OfflineDependencyProvider, Ranges, VersionSet, resolve};

use crate::table::{Table, contestant, kept, sum_over};

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
struct Versions(IntervalSet<u32>);

impl Display for Versions {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.fmt(f)
    }
}

impl VersionSet for Versions {
    type V = u32;

    fn empty() -> Self {
        Self(IntervalSet::new())
    }
    fn singleton(version: u32) -> Self {
        Self(Interval::point(version).into())
    }
    fn complement(&self) -> Self {
        Self(!&self.0)
    }
    fn intersection(&self, other: &Self) -> Self {
        Self(&self.0 & &other.0)
    }
    fn contains(&self, version: &u32) -> bool {
        self.0.contains(version)
    }
    fn full() -> Self {
        Self(Interval::unbounded().into())
    }
    fn union(&self, other: &Self) -> Self {
        Self(&self.0 | &other.0)
    }
    fn is_disjoint(&self, other: &Self) -> bool {
        self.0.is_disjoint(&other.0)
    }
    fn subset_of(&self, other: &Self) -> bool {
        self.0.is_subset(&other.0)
    }
}

const PACKAGES: u32 = 60;
const RELEASES: u32 = 30;

/// Each release needs a few later packages, at about its own age. That makes the resolver go back.
///
/// Versions are even and from 2 up. Both kinds of set then agree on which ranges are empty, although
/// only ours knows that integers have neighbours.
fn registry<S: VersionSet<V = u32>>(
    seed: u64,
    set: impl Fn(Range<u32>) -> S,
) -> OfflineDependencyProvider<u32, S> {
    let (mut rng, mut registry) = (Rng::with_seed(seed), OfflineDependencyProvider::new());
    for (package, release) in
        (0..PACKAGES).flat_map(|package| (1..=RELEASES).map(move |release| (package, release)))
    {
        let mut needs = BTreeMap::new();
        for _ in 0..rng.u32(2..6).min(PACKAGES - 1 - package) {
            let oldest = release.saturating_sub(rng.u32(0..12)).max(1);
            needs.insert(
                rng.u32(package + 1..PACKAGES),
                set(2 * oldest..2 * (oldest + rng.u32(6..16))),
            );
        }
        registry.add_dependencies(package, 2 * release, needs);
    }
    registry
}

/// The version of each package, unless there is no solution.
fn solution<S: VersionSet<V = u32>>(
    registry: &OfflineDependencyProvider<u32, S>,
) -> Option<BTreeMap<u32, u32>> {
    resolve(registry, 0, 2 * RELEASES).ok().map(BTreeMap::from_iter)
}

pub fn run(table: &mut Table) {
    if !table.wants("pubgrub") {
        return;
    }
    let ours = Vec::from_iter(
        (0..20).map(|seed| registry(seed, |range| Versions(Interval::from(range).into()))),
    );
    let theirs = Vec::from_iter(
        (0..20).map(|seed| registry(seed, |range| Ranges::between(range.start, range.end))),
    );
    let solutions = Vec::from_iter(ours.iter().map(solution));
    assert!(solutions.iter().flatten().count() >= 10, "too few registries have a solution");
    assert_eq!(solutions, Vec::from_iter(theirs.iter().map(solution)));

    let entries = [
        contestant("ours", || sum_over(&ours, |registry| kept(solution(registry)))),
        contestant("version-ranges", || sum_over(&theirs, |registry| kept(solution(registry)))),
    ];
    table.race("pubgrub", ours.len(), Some(0.9), &entries);
}
