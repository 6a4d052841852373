//! Listing the hits of a query, by Chazelle's filtering search, on numbers alone.
//!
//! Rows are numbered in the order in which they begin, and ranked in the order in which they stop.
//! If `ended` rows stop before a query and `begun` begin before its end, the hits are the rows below
//! `begun` whose rank is at least `ended`. A checkpoint knows the first of those, and a scan from
//! there finds the rest. Where that scan would pass more stopped rows than open ones, the open ones
//! are copied to a list of their own. So a query passes no more misses than it has hits, give or
//! take a few dozen, and all the copies together are no more than the rows.

use alloc::vec::Vec;
use core::{ops::Range, slice};

/// There is a checkpoint for each block of this many ranks.
const BLOCK: usize = 4;
/// So many misses cost less than reading copies from elsewhere in memory.
const SLACK: u32 = 16;

/// A row's value or its number, beside its rank so that one load brings both.
#[derive(Clone, Copy)]
pub(super) struct Ranked<V> {
    pub(super) rank: u32,
    pub(super) item: V,
}

#[derive(Clone)]
pub(super) struct Checkpoints {
    by_block: Vec<Checkpoint>,
    copies: Vec<Ranked<u32>>,
}

/// Each row that is still open is among these copies, or else not below `next_row`.
#[derive(Clone, Default)]
struct Checkpoint {
    copies: Range<u32>,
    next_row: u32,
}

impl Checkpoints {
    pub(super) const NONE: Self = Self { by_block: Vec::new(), copies: Vec::new() };

    /// Takes the rows, and their numbers in order of rank.
    pub(super) fn new<V>(rows: &[Ranked<V>], by_rank: &[u32]) -> Self {
        let mut by_block = Vec::with_capacity(by_rank.len().div_ceil(BLOCK));
        let mut copies = Vec::<Ranked<u32>>::new();
        let (mut first_copy, mut next_row, mut begun) = (0, 0, 0);
        let ranked = |row: u32| Ranked { rank: rows[row as usize].rank, item: row };
        for (block, ended) in by_rank.chunks(BLOCK).zip((0..).step_by(BLOCK)) {
            first_copy += copies[first_copy..].iter().take_while(|it| it.rank < ended).count();
            next_row = (next_row..begun).find(|&row| ranked(row).rank >= ended).unwrap_or(begun);

            let open = begun - ended;
            let misses = (copies.len() - first_copy) as u32 + (begun - next_row) - open;
            if misses > open + SLACK {
                let listed =
                    copies[first_copy..].iter().copied().chain((next_row..begun).map(ranked));
                let open = Vec::from_iter(listed.filter(|it| it.rank >= ended));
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

    #[inline]
    pub(super) fn scan<'a, V>(
        &'a self,
        rows: &'a [Ranked<V>],
        ended: usize,
        begun: usize,
    ) -> Scan<'a, V> {
        let hits = begun - ended;
        let Checkpoint { copies, next_row } =
            if hits == 0 { Checkpoint::default() } else { self.by_block[ended / BLOCK].clone() };
        let copies = self.copies[copies.start as usize..copies.end as usize].iter();
        Scan {
            copies,
            rows: &rows[..begun],
            next_row: next_row as usize,
            ended: ended as u32,
            hits,
        }
    }
}

/// The numbers of the rows that one query hits, in order.
pub(super) struct Scan<'a, V> {
    copies: slice::Iter<'a, Ranked<u32>>,
    rows: &'a [Ranked<V>],
    next_row: usize,
    ended: u32,
    pub(super) hits: usize,
}

impl<'a, V> Iterator for Scan<'a, V> {
    type Item = (usize, &'a Ranked<V>);

    #[inline]
    fn next(&mut self) -> Option<Self::Item> {
        self.hits = self.hits.checked_sub(1)?;
        if let Some(copy) = self.copies.find(|it| it.rank >= self.ended) {
            return Some((copy.item as usize, &self.rows[copy.item as usize]));
        }
        self.next_row +=
            self.rows[self.next_row..].iter().position(|it| it.rank >= self.ended)? + 1;
        Some((self.next_row - 1, &self.rows[self.next_row - 1]))
    }

    #[inline]
    fn fold<B, F: FnMut(B, Self::Item) -> B>(self, start: B, f: F) -> B {
        if self.hits == 0 {
            return start;
        }
        let copied = self.copies.filter(|it| it.rank >= self.ended).map(|it| it.item as usize);
        let rest = (self.next_row..self.rows.len()).zip(&self.rows[self.next_row..]);
        let copied = copied.map(|row| (row, &self.rows[row]));
        copied.chain(rest.filter(|(_, it)| it.rank >= self.ended)).fold(start, f)
    }
}

impl<V> Clone for Scan<'_, V> {
    fn clone(&self) -> Self {
        Self { copies: self.copies.clone(), ..*self }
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
            let mut rows = alloc::vec![Ranked { rank: 0, item: () }; by_rank.len()];
            by_rank.iter().zip(0..).for_each(|(&row, rank)| rows[row as usize].rank = rank);
            let checkpoints = Checkpoints::new(&rows, &by_rank);
            assert!(checkpoints.copies.len() <= rows.len());
            for ended in 0..rows.len() {
                let begun = by_rank[..=ended].iter().max().map_or(0, |&row| row as usize + 1);
                let scan = checkpoints.scan(&rows, ended, begun);
                let looked_at = scan.copies.len() + begun - scan.next_row;
                assert!(looked_at <= 2 * scan.hits + 32, "{looked_at} for {}", scan.hits);
            }
        }
    }
}
