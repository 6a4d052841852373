//! Where the axis breaks. That is a last resort, for a segment that would squeeze the rest out of sight.

use super::Segment;

/// The most breaks that an axis has.
const MOST: usize = 6;

/// A segment dwarfs the shorter ones if it is this many times as long as all of them together.
const DWARFING: f64 = 4.0;

/// A segment is hidden if it is less than this share of the axis: under half a pixel, as a rule.
const HIDDEN: f64 = 1.0 / 1200.0;

/// The few longest of many things, and the length of all the others.
pub(super) struct Longest<V> {
    few: Vec<(f64, V)>,
    others: f64,
}

impl<V> Default for Longest<V> {
    fn default() -> Self {
        Self { few: Vec::new(), others: 0.0 }
    }
}

impl<V> Longest<V> {
    pub(super) fn add(&mut self, length: f64, thing: impl FnOnce() -> V) {
        if self.few.get(MOST - 1).is_some_and(|shortest| shortest.0 >= length) {
            self.others += length;
        } else {
            self.few.insert(self.few.partition_point(|it| it.0 >= length), (length, thing()));
            self.others += self.few.drain(self.few.len().min(MOST)..).map(|it| it.0).sum::<f64>();
        }
    }

    /// The length of all but the `count` longest.
    fn without(&self, count: usize) -> f64 {
        self.others + self.few[count..].iter().map(|it| it.0).sum::<f64>()
    }

    /// Each number of the longest that dwarf all the rest.
    fn steps(&self) -> impl Iterator<Item = usize> {
        (1..=self.few.len()).filter(|&count| {
            let rest = self.without(count);
            rest > 0.0 && self.few[count - 1].0 >= DWARFING * rest
        })
    }

    pub(super) fn dwarfing(self) -> Vec<V> {
        let count = self.steps().last().unwrap_or(0);
        self.few.into_iter().take(count).map(|it| it.1).collect()
    }
}

/// Breaks the longest segments for as long as that brings hidden ones into sight.
///
/// `inner_ends` is how many ends of strips lie inside each segment.
pub(super) fn choose(segments: &mut [Segment], inner_ends: &[usize]) {
    let mut longest = Longest::default();
    for (index, segment) in segments.iter().enumerate() {
        match inner_ends[index] {
            0 => longest.add(segment.length, || index),
            _ => longest.others += segment.length,
        }
    }
    let mut broken = 0;
    for count in longest.steps() {
        let (mut hidden, mut all) = (0, 0);
        for (segment, inner) in
            segments.iter().zip(inner_ends).filter(|(it, _)| !it.is_broken && it.length > 0.0)
        {
            all += inner + 1;
            if segment.length / (inner + 1) as f64 <= HIDDEN * longest.without(broken) {
                hidden += inner + 1;
            }
        }
        // A lone hidden segment reads as a point. A run of them loses its proportions.
        // Breaking as many segments as that shows only distorts the others instead.
        if hidden <= count - broken || 3 * hidden < all {
            break;
        }
        broken = count;
        longest.few[..count].iter().for_each(|it| segments[it.1].is_broken = true);
    }
}
