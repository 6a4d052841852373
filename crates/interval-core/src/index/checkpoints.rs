//! Listing the hits of a query, by Chazelle's filtering search, on numbers alone.
//!
//! Rows are numbered in the order in which they begin, and ranked in the order in which they stop.
//! If `ended` rows stop before a query and `begun` begin before its end, the hits are the rows below
//! `begun` whose rank is at least `ended`. To find them without a scan from the start, a checkpoint
//! copies the rows that are still open whenever as many have stopped since the last one. So a query
//! passes over no more misses than it has hits, give or take a block, and all the copies together
//! are no more than the rows.

use alloc::vec::Vec;
use core::slice;

/// Checkpoints fall on multiples of this many ranks.
const BLOCK: usize = 8;

#[derive(Clone)]
pub(super) struct Checkpoints {
    /// The rank of each row.
    ranks: Vec<u32>,
    /// The last checkpoint at or before each block of ranks.
    by_block: Vec<Checkpoint>,
    copies: Vec<Ranked>,
}

#[derive(Clone, Copy, Default)]
struct Checkpoint {
    /// Where its copies are. They are the open rows below `next_row`.
    copies: (u32, u32),
    next_row: u32,
}

#[derive(Clone, Copy)]
pub(super) struct Ranked {
    pub(super) row: u32,
    pub(super) rank: u32,
}

impl Checkpoints {
    pub(super) const NONE: Self =
        Self { ranks: Vec::new(), by_block: Vec::new(), copies: Vec::new() };

    /// Takes the rows in order of rank.
    pub(super) fn new(rows: &[u32]) -> Self {
        let mut ranks = alloc::vec![0; rows.len()];
        rows.iter().zip(0..).for_each(|(&row, rank)| ranks[row as usize] = rank);

        let mut by_block = Vec::with_capacity(rows.len().div_ceil(BLOCK));
        let (mut copies, mut open) = (Vec::new(), Vec::<Ranked>::new());
        let (mut last, mut ended_then, mut begun) = (Checkpoint::default(), 0, 0);
        for (block, ended) in rows.chunks(BLOCK).zip((0..).step_by(BLOCK)) {
            if ended - ended_then >= begun - ended {
                open.extend(
                    (last.next_row..begun).map(|row| Ranked { row, rank: ranks[row as usize] }),
                );
                open.retain(|it| it.rank >= ended);
                let start = copies.len() as u32;
                copies.extend_from_slice(&open);
                last = Checkpoint { copies: (start, copies.len() as u32), next_row: begun };
                ended_then = ended;
            }
            by_block.push(last);
            // A row that has stopped has begun, and so have all before it.
            begun = block.iter().fold(begun, |begun, row| begun.max(row + 1));
        }
        copies.shrink_to_fit();
        Self { ranks, by_block, copies }
    }

    #[inline]
    pub(super) fn rank(&self, row: usize) -> usize {
        self.ranks[row] as usize
    }

    #[inline]
    pub(super) fn scan(&self, ended: usize, begun: usize) -> Scan<'_> {
        let hits = begun - ended;
        let checkpoint =
            if hits == 0 { Checkpoint::default() } else { self.by_block[ended / BLOCK] };
        Scan {
            copies: self.copies[checkpoint.copies.0 as usize..checkpoint.copies.1 as usize].iter(),
            ranks: &self.ranks,
            next_row: checkpoint.next_row,
            ended: ended as u32,
            hits,
        }
    }
}

/// The hits of one query, in order.
#[derive(Clone)]
pub(super) struct Scan<'a> {
    copies: slice::Iter<'a, Ranked>,
    ranks: &'a [u32],
    next_row: u32,
    ended: u32,
    pub(super) hits: usize,
}

impl Iterator for Scan<'_> {
    type Item = Ranked;

    #[inline]
    fn next(&mut self) -> Option<Ranked> {
        self.hits = self.hits.checked_sub(1)?;
        if let Some(&hit) = self.copies.find(|it| it.rank >= self.ended) {
            return Some(hit);
        }
        loop {
            let (row, rank) = (self.next_row, self.ranks[self.next_row as usize]);
            self.next_row += 1;
            if rank >= self.ended {
                return Some(Ranked { row, rank });
            }
        }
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
        for rows in
            [(0..LEN).collect(), (0..LEN).rev().collect(), long_over_short.collect(), shuffled]
        {
            let checkpoints = Checkpoints::new(&rows);
            assert!(checkpoints.copies.len() <= rows.len());
            for ended in 0..rows.len() {
                let begun = rows[..=ended].iter().max().map_or(0, |&row| row as usize + 1);
                let scan = checkpoints.scan(ended, begun);
                let looked_at = scan.copies.len() + begun - scan.next_row as usize;
                assert!(looked_at <= 2 * (scan.hits + BLOCK), "{looked_at} for {}", scan.hits);
            }
        }
    }
}
