//! Sorting the few hundred values of a picture, with one copy of the sort for all domains.

use std::cmp::Ordering;

/// The indices below `len`, in the order of the things that they stand for. The sort is stable.
pub(super) fn sorted_indices(len: usize, compare: &dyn Fn(usize, usize) -> Ordering) -> Vec<usize> {
    let mut indices = Vec::from_iter(0..len);
    indices.sort_by(|&a, &b| compare(a, b));
    indices
}

/// The values in order, each once.
pub(super) fn distinct<V: PartialOrd + Clone>(values: &[V]) -> Vec<V> {
    let compare = |a: usize, b: usize| values[a].partial_cmp(&values[b]).unwrap_or(Ordering::Equal);
    let mut distinct = Vec::new();
    for index in sorted_indices(values.len(), &compare) {
        if distinct.last() != Some(&values[index]) {
            distinct.push(values[index].clone());
        }
    }
    distinct
}
