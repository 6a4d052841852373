//! Which inputs each result comes from.

use std::cmp::Reverse;

use interval_core::{Domain, Interval};

/// The results of `group` and `split` are sorted and disjoint, so each input lies in a run of them.
/// Keeping those runs takes memory for the inputs alone, however deeply they are nested.
pub struct Membership {
    /// Those that begin at a result that is still to come. The next is the last.
    waiting: Vec<InputRun>,
    /// Those that hold the result that was last visited.
    live: Vec<InputRun>,
    counts: Vec<usize>,
}

/// The results that one input lies in.
#[derive(Clone, Copy)]
struct InputRun {
    input: usize,
    first: usize,
    after_last: usize,
}

impl Membership {
    /// Unless it `lists_inputs`, it only counts them.
    pub fn new<T: Domain>(
        inputs: &[Interval<T>],
        results: &[Interval<T>],
        lists_inputs: bool,
    ) -> Self {
        let mut waiting = Vec::with_capacity(if lists_inputs { inputs.len() } else { 0 });
        // First note by how much the count changes at each result, and then add up the changes. A change
        // may be negative, and so the arithmetic wraps.
        let mut counts = vec![0_usize; results.len() + 1];
        for (index, input) in inputs.iter().enumerate().filter(|(_, input)| !input.is_empty()) {
            let first = results.partition_point(|result| result.is_before(input));
            let after_last = match results.get(first + 1) {
                Some(next) if !input.is_before(next) => {
                    results.partition_point(|result| !input.is_before(result))
                }
                _ => first + 1,
            };
            counts[first] = counts[first].wrapping_add(1);
            counts[after_last] = counts[after_last].wrapping_sub(1);
            waiting.extend(lists_inputs.then_some(InputRun { input: index, first, after_last }));
        }
        for index in 1..counts.len() {
            counts[index] = counts[index].wrapping_add(counts[index - 1]);
        }
        waiting.sort_unstable_by_key(|run| Reverse(run.first));
        Self { waiting, live: Vec::new(), counts }
    }

    /// How many inputs a result has.
    pub fn count(&self, result: usize) -> usize {
        self.counts[result]
    }

    /// The indices of a result's inputs, in order. It must be asked for each result in turn.
    pub fn inputs(&mut self, result: usize) -> impl Iterator<Item = usize> {
        self.live.retain(|run| run.after_last > result);
        while let Some(run) = self.waiting.pop_if(|run| run.first == result) {
            self.live.push(run);
        }
        self.live.sort_by_key(|run| run.input);
        self.live.iter().map(|run| run.input)
    }
}
