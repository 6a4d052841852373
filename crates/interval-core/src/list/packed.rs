//! The fastest path: closed intervals of a numbered domain, packed into one `u64` a record.
//!
//! A word has a position in its high bits and a payload in its low bits. The input is read only
//! once, so positions count from an origin guessed from one interval. Whatever does not fit is
//! left to the plain path.

use alloc::vec::Vec;
use core::{hint::select_unpredictable, marker::PhantomData};

use super::{Adjacent, radix, sweep::End};
use crate::{
    Domain, Interval,
    cut::{Cut, Side},
    domain::{key, value_of_key},
};

/// A window of keys that can be packed beside a payload.
struct Window<T> {
    origin: u128,
    payload_bits: u32,
    domain: PhantomData<T>,
}

impl<T: Domain> Window<T> {
    /// The window that has `interval` in its middle.
    fn around(interval: &Interval<T>, payload_bits: u32) -> Self {
        let middle = interval.lower().value().or(interval.upper().value()).map_or(0, key);
        let origin = middle.saturating_sub((u64::MAX >> payload_bits) as u128 / 2);
        Self { origin, payload_bits, domain: PhantomData }
    }

    /// The positions of an interval's first and last value, if they and the next are in the window.
    #[inline(always)]
    fn positions(&self, interval: &Interval<T>) -> Option<(u64, u64)> {
        T::HOOKS.value_of_key?;
        let (first, last) = interval.closed_ends()?;
        let (first, last) = (key(first).checked_sub(self.origin)?, key(last) - self.origin);
        (last < (u64::MAX >> self.payload_bits).into()).then_some((first as u64, last as u64))
    }

    #[inline(always)]
    fn cut(&self, position: u64, side: Side) -> Cut<T> {
        value_of_key(self.origin + u128::from(position))
            .map_or(Cut::AboveAll, |it| Cut::At(it, side))
    }

    #[inline(always)]
    fn pack(&self, position: u64, payload: u64) -> u64 {
        (position << self.payload_bits) + payload
    }

    #[inline(always)]
    fn unpack(&self, word: u64) -> (u64, u64) {
        (word >> self.payload_bits, word & !(u64::MAX << self.payload_bits))
    }

    fn sort(&self, words: &mut [u64]) {
        let shift = self.payload_bits;
        radix::sort(words, move |word| (word >> shift).into());
    }
}

/// Room for `len` words, if the domain can be packed at all. A length hint may be endless.
fn words_for<T: Domain>(len: usize) -> Vec<u64> {
    let mut words = Vec::new();
    _ = words.try_reserve_exact(T::HOOKS.value_of_key.map_or(0, |_| len));
    words
}

/// Intervals to be grouped. The payload is the distance from first to last value.
pub(super) struct PackedIntervals<T> {
    window: Window<T>,
    words: Vec<u64>,
}

impl<T: Domain> PackedIntervals<T> {
    /// Lengths up to 16 million, within a window of a million million.
    const LENGTH_BITS: u32 = 24;

    pub(super) fn around(interval: &Interval<T>, len: usize) -> Self {
        Self { window: Window::around(interval, Self::LENGTH_BITS), words: words_for::<T>(len) }
    }

    #[inline(always)]
    pub(super) fn push_or(&mut self, interval: &Interval<T>, misfits: &mut Vec<Interval<T>>) {
        match self.window.positions(interval) {
            Some((first, last)) if (last - first) >> Self::LENGTH_BITS == 0 => {
                self.words.push(self.window.pack(first, last - first));
            }
            _ => misfits.push(interval.clone()),
        }
    }

    pub(super) fn group(self, adjacent: Adjacent) -> Vec<Interval<T>> {
        const BATCH: usize = 256;

        let Self { window, mut words } = self;
        window.sort(&mut words);
        let Some(&first_word) = words.first() else { return Vec::new() };
        let interval = |&(first, last): &(u64, u64)| {
            Interval::between(window.cut(first, Side::Below), window.cut(last, Side::Above))
        };

        let slack = u64::from(adjacent == Adjacent::Merge);
        let mut groups = Vec::with_capacity(words.len());
        let (start, _) = window.unpack(first_word);
        let (mut start, mut reach) = (start, start);
        let mut finished = [(0, 0); BATCH];
        for batch in words.chunks(BATCH) {
            // Whether an interval opens a group is a coin toss on real data, so this loop has no
            // branch: it always notes the group in hand, and moves past the note if that is over.
            let mut count = 0;
            for &word in batch {
                let (first, length) = window.unpack(word);
                let opens = first > reach + slack;
                finished[count] = (start, reach);
                count += usize::from(opens);
                start = select_unpredictable(opens, first, start);
                reach = reach.max(first + length);
            }
            groups.extend(finished[..count].iter().map(interval));
        }
        groups.push(interval(&(start, reach)));
        groups.shrink_to_fit();
        groups
    }
}

/// Ends to be swept, each as the cut below a value. The payload is the [`End`].
pub(super) struct PackedEnds<T> {
    window: Window<T>,
    words: Vec<u64>,
}

impl<T: Domain> PackedEnds<T> {
    pub(super) fn new(index_limit: usize, len: usize) -> Self {
        let payload_bits = End::upper(index_limit).0.ilog2() + 1;
        let window = Window::around(&Interval::empty(), payload_bits);
        Self { window, words: words_for::<T>(len.saturating_mul(2)) }
    }

    /// Takes the ends of an interval, or says that they do not fit.
    #[inline(always)]
    pub(super) fn push(&mut self, index: usize, interval: &Interval<T>) -> bool {
        if self.words.is_empty() {
            self.window = Window::around(interval, self.window.payload_bits);
        }
        // The cut above the greatest value is below none.
        let fitting = self.window.positions(interval).filter(|_| !interval.upper().is_top());
        let Some((first, last)) = fitting else { return interval.is_empty() };
        let word = |position, end: End| self.window.pack(position, end.0 as u64);
        self.words.extend([word(first, End::lower(index)), word(last + 1, End::upper(index))]);
        true
    }

    pub(super) fn sorted(mut self) -> Self {
        self.window.sort(&mut self.words);
        self
    }

    #[inline]
    pub(super) fn iter(&self) -> impl ExactSizeIterator<Item = (Cut<T>, End)> {
        self.words.iter().map(|&word| {
            let (position, end) = self.window.unpack(word);
            (self.window.cut(position, Side::Below), End(end as usize))
        })
    }
}
