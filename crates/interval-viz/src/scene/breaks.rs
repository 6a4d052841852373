//! Where the axis breaks. That is a last resort, for a segment that would squeeze the rest out of sight.

use super::stops::Segment;

/// The most breaks that an axis has.
const MOST: usize = 6;

/// A segment dwarfs the shorter ones if it is this many times as long as all of them together.
const DWARFING: f64 = 4.0;

/// A segment is hidden if it is less than this share of the axis: under half a pixel, as a rule.
const HIDDEN: f64 = 1.0 / 1200.0;

/// The lengths of the few longest of many things, and the sum of all the others.
#[derive(Default)]
pub(super) struct Longest {
    /// The longest first.
    few: Vec<f64>,
    others: f64,
}

impl Longest {
    /// Counts one more thing. `things` are the few longest so far, which this keeps in step.
    pub(super) fn add<V>(&mut self, length: f64, things: &mut Vec<V>, thing: impl FnOnce() -> V) {
        if let Some(rank) = self.rank(length) {
            things.insert(rank, thing());
            things.truncate(MOST);
        }
    }

    /// Counts a length, and returns its place among the few longest if it has one.
    fn rank(&mut self, length: f64) -> Option<usize> {
        if self.few.get(MOST - 1).is_some_and(|&shortest| shortest >= length) {
            self.others += length;
            return None;
        }
        let rank = self.few.partition_point(|&other| other >= length);
        self.few.insert(rank, length);
        self.others += self.few.drain(self.few.len().min(MOST)..).sum::<f64>();
        Some(rank)
    }

    /// The length of all but the `count` longest.
    fn without(&self, count: usize) -> f64 {
        self.others + self.few[count..].iter().sum::<f64>()
    }

    /// Each count, from the least up, for which that many of the longest dwarf all the rest.
    fn dwarfing_counts(&self) -> impl Iterator<Item = usize> {
        (1..=self.few.len()).filter(|&count| {
            let rest = self.without(count);
            rest > 0.0 && self.few[count - 1] >= DWARFING * rest
        })
    }

    /// The greatest of those counts, or 0.
    pub(super) fn most_dwarfing(&self) -> usize {
        self.dwarfing_counts().last().unwrap_or(0)
    }
}

/// Breaks the longest segments for as long as that brings hidden ones into sight.
///
/// `inner_ends` is how many ends of strips lie inside each segment. Those divide it into parts.
pub(super) fn choose(segments: &mut [Segment], inner_ends: &[usize]) {
    let (mut longest, mut candidates) = (Longest::default(), Vec::new());
    for (index, segment) in segments.iter().enumerate() {
        match inner_ends[index] {
            0 => longest.add(segment.length, &mut candidates, || index),
            _ => longest.others += segment.length,
        }
    }
    let mut broken = 0;
    for count in longest.dwarfing_counts() {
        let (mut hidden_parts, mut all_parts) = (0, 0);
        for (segment, inner_ends) in segments.iter().zip(inner_ends) {
            if segment.is_broken || segment.length == 0.0 {
                continue;
            }
            let parts = inner_ends + 1;
            all_parts += parts;
            if segment.length / parts as f64 <= HIDDEN * longest.without(broken) {
                hidden_parts += parts;
            }
        }
        // A break distorts the axis, and one hidden part still reads as a point. So new breaks must
        // show more parts than they are many, and at least a third of all parts.
        if hidden_parts <= count - broken || 3 * hidden_parts < all_parts {
            break;
        }
        broken = count;
        candidates[..count].iter().for_each(|&index| segments[index].is_broken = true);
    }
}
