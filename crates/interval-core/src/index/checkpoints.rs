//! Where the scan for a query's hits starts, by Chazelle's filtering search, on numbers alone.
//!
//! Rows are numbered in the order in which they begin, and ranked in the order in which they stop.
//! Once `ended` rows have stopped, a checkpoint knows the first that has not, and a scan from there
//! finds the rest. Where that scan would pass more stopped rows than open ones, the open ones are
//! copied to a list of their own. So a query passes no more misses than it has hits, give or take a
//! few dozen, and all the copies together are no more than the rows.

use alloc::{vec, vec::Vec};
use core::ops::Range;

/// There is a checkpoint for each block of this many ranks.
const BLOCK: usize = 4;
/// So many misses cost less than reading copies from elsewhere in memory.
const SLACK: u32 = 16;

#[derive(Clone)]
pub(super) struct Checkpoints {
    by_block: Vec<Checkpoint>,
    copies: Vec<u32>,
}

/// Each row that is still open is among these copies, or else not below `next_row`.
#[derive(Clone)]
struct Checkpoint {
    copies: Range<u32>,
    next_row: u32,
}

impl Checkpoints {
    pub(super) const NONE: Self = Self { by_block: Vec::new(), copies: Vec::new() };

    /// Takes the numbers of the rows, in order of rank.
    pub(super) fn new(by_rank: &[u32]) -> Self {
        let mut ranks = vec![0; by_rank.len()];
        by_rank.iter().zip(0..).for_each(|(&row, rank)| ranks[row as usize] = rank);

        let mut by_block = Vec::with_capacity(by_rank.len().div_ceil(BLOCK));
        let mut copies = Vec::new();
        let (mut first_copy, mut next_row, mut begun) = (0, 0, 0);
        for (block, ended) in by_rank.chunks(BLOCK).zip((0..).step_by(BLOCK)) {
            let is_open = |row: &u32| ranks[*row as usize] >= ended;
            first_copy += copies[first_copy..].iter().take_while(|row| !is_open(row)).count();
            next_row = (next_row..begun).find(is_open).unwrap_or(begun);

            let open = begun - ended;
            let misses = (copies.len() - first_copy) as u32 + (begun - next_row) - open;
            if misses > open + SLACK {
                let listed = copies[first_copy..].iter().copied().chain(next_row..begun);
                let open = Vec::from_iter(listed.filter(is_open));
                (first_copy, next_row) = (copies.len(), begun);
                copies.extend(open);
            }
            by_block.push(Checkpoint { copies: first_copy as u32..copies.len() as u32, next_row });
            // A row that has stopped has begun, and so have all before it.
            begun = block.iter().fold(begun, |begun, row| begun.max(row + 1));
        }
        copies.shrink_to_fit();
        Self { by_block, copies }
    }

    /// The copies and the next row once `ended` rows have stopped, unless that is all of them.
    #[inline]
    pub(super) fn after(&self, ended: usize) -> Option<(&[u32], usize)> {
        let Checkpoint { copies, next_row } = self.by_block.get(ended / BLOCK)?;
        Some((&self.copies[copies.start as usize..copies.end as usize], *next_row as usize))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// Any checkpoints give right answers, so only this shows that they bound the work.
    #[test]
    fn misses_and_copies_are_bounded_on_every_shape() {
        const LEN: u32 = 3000;
        let mut shuffled = Vec::from_iter(0..LEN);
        fastrand::Rng::with_seed(1).shuffle(&mut shuffled);
        let long_over_short = (0..LEN).filter(|row| row % 500 > 0).chain((0..LEN).step_by(500));
        for by_rank in
            [(0..LEN).collect(), (0..LEN).rev().collect(), long_over_short.collect(), shuffled]
        {
            let checkpoints = Checkpoints::new(&by_rank);
            assert!(checkpoints.copies.len() <= by_rank.len());
            for ended in 0..by_rank.len() {
                let begun = by_rank[..=ended].iter().max().map_or(0, |&row| row as usize + 1);
                let (copies, next_row) = checkpoints.after(ended).unwrap();
                let (looked_at, hits) = (copies.len() + begun - next_row, begun - ended);
                assert!(looked_at <= 2 * hits + 32, "{looked_at} for {hits}");
            }
        }
    }
}
