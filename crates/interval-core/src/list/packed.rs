//! Records of a numbered domain, packed into one `u64` each, which is what sorts fastest.
//!
//! A word has a position in its high bits and a payload in its low bits. The input is read only
//! once, so positions count from an origin guessed from one value. Whatever does not fit is
//! refused, and the caller keeps it in a wider form.

use alloc::vec::Vec;
use core::marker::PhantomData;

use super::{radix, room::with_room, sweep::End};
use crate::{
    Domain, Interval,
    cut::{Cut, Side},
    domain::{key, value_of_key},
};

/// Words whose positions lie in one window of keys, with payloads of `BITS` bits.
struct Words<T, const BITS: u32> {
    origin: u128,
    words: Vec<u64>,
    domain: PhantomData<T>,
}

impl<T: Domain, const BITS: u32> Words<T, BITS> {
    const LAST_POSITION: u64 = u64::MAX >> BITS;
    const LAST_PAYLOAD: u64 = (1 << BITS) - 1;

    fn around(middle: &T, len: usize) -> Self {
        let words = with_room(T::HOOKS.value_of_key.map_or(0, |_| len));
        let origin = key(middle).saturating_sub((Self::LAST_POSITION / 2).into());
        Self { origin, words, domain: PhantomData }
    }

    /// The position of a value, if both it and the next are in the window.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn position(&self, value: &T) -> Option<u64> {
        T::HOOKS.value_of_key?;
        let position = key(value).checked_sub(self.origin)?;
        (position < Self::LAST_POSITION.into()).then_some(position as u64)
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn push<const N: usize>(&mut self, records: [(u64, u64); N]) {
        self.words.extend(records.map(|(position, payload)| (position << BITS) + payload));
    }

    fn value_at(&self) -> impl Fn(u64) -> T + use<T, BITS> {
        let origin = self.origin;
        move |position| value_of_key(origin + u128::from(position))
    }

    /// Yields each position with its payload, in order of position.
    fn sorted(mut self) -> impl ExactSizeIterator<Item = (u64, u64)> {
        radix::sort(&mut self.words, |word| word >> BITS);
        self.words.into_iter().map(|word| (word >> BITS, word & Self::LAST_PAYLOAD))
    }
}

/// The first and last values of intervals up to 16 million long, in a window of a million million.
pub(super) struct PackedPairs<T>(Words<T, 24>);

impl<T: Domain> PackedPairs<T> {
    pub(super) fn around(middle: &T, len: usize) -> Self {
        Self(Words::around(middle, len))
    }

    pub(super) fn is_empty(&self) -> bool {
        self.0.words.is_empty()
    }

    /// Takes the pairs that fit, and puts the others in `misfits`.
    #[inline(never)]
    pub(super) fn extend(
        &mut self,
        pairs: impl Iterator<Item = (T, T)>,
        misfits: &mut Vec<(T, T)>,
    ) {
        // As a local, the list's length can stay in a register.
        let mut words = Words::<T, 24> { words: core::mem::take(&mut self.0.words), ..self.0 };
        for (first, last) in pairs {
            let length = key(&last) - key(&first);
            match words.position(&first) {
                Some(position) if length <= Words::<T, 24>::LAST_PAYLOAD.into() => {
                    words.push([(position, length as u64)]);
                }
                _ => misfits.push((first, last)),
            }
        }
        self.0 = words;
    }

    /// Turns the positions of [`sorted`](Self::sorted) back into values.
    pub(super) fn value_at(&self) -> impl Fn(u64) -> T + use<T> {
        self.0.value_at()
    }

    /// Yields the positions of each first and last value.
    pub(super) fn sorted(self) -> impl ExactSizeIterator<Item = (u64, u64)> {
        self.0.sorted().map(|(first, length)| (first, first + length))
    }
}

/// The ends of intervals, each as the cut below a value, with an [`End`] of `BITS` bits.
pub(super) struct PackedEnds<T, const BITS: u32>(Words<T, BITS>);

impl<T: Domain, const BITS: u32> PackedEnds<T, BITS> {
    pub(super) fn around(middle: &T, len: usize) -> Self {
        Self(Words::around(middle, len))
    }

    /// Takes the ends of an interval, or says that they do not fit.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) fn push(&mut self, index: usize, interval: &Interval<T>) -> bool {
        let (lower, upper) = (End::lower(index).0 as u64, End::upper(index).0 as u64);
        let positions = interval
            .ends_on((Side::Below, Side::Above))
            // The cut above the greatest value is below none.
            .filter(|&(_, last)| !Cut::At(last, Side::Above).is_top())
            .filter(|_| upper <= Words::<T, BITS>::LAST_PAYLOAD)
            .and_then(|(first, last)| self.0.position(first).zip(self.0.position(last)));
        let Some((first, last)) = positions else { return interval.is_empty() };
        self.0.push([(first, lower), (last + 1, upper)]);
        true
    }

    pub(super) fn sorted(self) -> impl ExactSizeIterator<Item = (Cut<T>, End)> {
        let value = self.0.value_at();
        self.0.sorted().map(move |(at, end)| (Cut::At(value(at), Side::Below), End(end as usize)))
    }
}
