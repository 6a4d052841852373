//! Which inputs each result comes from.

use interval_core::{Domain, Interval};

/// The results of `group` and `split` are sorted and disjoint, so each input lies in a run of them.
/// Keeping those runs takes memory for the inputs alone, however deeply they are nested.
pub struct Members {
    /// For each input that is not empty: its first result, the one after its last, and its index.
    /// They are sorted.
    runs: Vec<(usize, usize, usize)>,
    /// How many inputs each result has.
    pub counts: Vec<usize>,
}

impl Members {
    pub(super) fn new<T: Domain>(inputs: &[Interval<T>], results: &[Interval<T>]) -> Self {
        let mut runs = Vec::with_capacity(inputs.len());
        let mut changes = vec![0_isize; results.len() + 1];
        for (index, input) in inputs.iter().enumerate().filter(|it| !it.1.is_empty()) {
            let first = results.partition_point(|it| it.is_before(input));
            let end = match results.get(first + 1) {
                Some(next) if !input.is_before(next) => {
                    results.partition_point(|it| !input.is_before(it))
                }
                _ => first + 1,
            };
            changes[first] += 1;
            changes[end] -= 1;
            runs.push((first, end, index));
        }
        runs.sort_unstable();
        let count = |count: &mut usize, change| {
            *count = count.wrapping_add_signed(change);
            Some(*count)
        };
        Self { runs, counts: changes.into_iter().take(results.len()).scan(0, count).collect() }
    }

    /// The indices of the inputs of each result in turn, in the order of the input.
    pub fn inputs(&self) -> impl Iterator<Item = Vec<usize>> {
        let (mut later, mut live) = (&self.runs[..], Vec::new());
        (0..self.counts.len()).map(move |result| {
            let starting;
            (starting, later) =
                later.split_at(later.iter().take_while(|it| it.0 == result).count());
            live.retain(|&(_, end)| end > result);
            live.extend(starting.iter().map(|&(_, end, index)| (index, end)));
            live.sort();
            live.iter().map(|it| it.0).collect()
        })
    }
}
