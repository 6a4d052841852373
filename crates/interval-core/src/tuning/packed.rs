//! Records of a numbered domain, packed into one `u64` each, which is what sorts fastest.
//!
//! A word has a position in its high bits and a payload in its low bits. The input is read only
//! once, so positions count from an origin that is guessed from a sample. Whatever does not fit is
//! refused, and the caller keeps it in a wider form.

use alloc::vec::Vec;
use core::{borrow::Borrow, marker::PhantomData};

use super::radix;
use crate::{
    cut::{Cut, Side},
    domain::{Domain, key_of, value_of_key},
    interval::Interval,
    room::with_room,
};

/// How many intervals at the head of a list are enough to outvote a few unusual ones.
pub(super) const SAMPLE: usize = 15;

/// Gives a position to each key in a stretch of the domain, for words whose payloads take `BITS` bits.
pub(super) struct Packing<T, const BITS: u32> {
    origin: u128,
    domain: PhantomData<T>,
}

impl<T: Domain, const BITS: u32> Packing<T, BITS> {
    const LAST_POSITION: u64 = u64::MAX >> BITS;
    pub(super) const LAST_PAYLOAD: u64 = (1 << BITS) - 1;

    /// Positions count from an origin. With an origin above this one, the last positions would lie
    /// past the domain's greatest value. It is zero if the whole domain fits, and `None` if the domain
    /// is not numbered.
    #[inline]
    fn highest_origin() -> Option<u128> {
        let greatest = value_of_key::<T>().and(T::greatest())?;
        Some(key_of(&greatest).saturating_sub(Self::LAST_POSITION.into()))
    }

    /// Centres the stretch on the middle one of a sample's lower ends.
    #[inline]
    pub(super) fn around(sample: &[impl Borrow<Interval<T>>]) -> Option<Self> {
        let highest = Self::highest_origin()?;
        if highest == 0 {
            return Some(Self { origin: 0, domain: PhantomData });
        }
        let (mut keys, mut len) = ([0; SAMPLE], 0);
        for value in sample.iter().filter_map(|interval| interval.borrow().lower_cut().value()) {
            (keys[len], len) = (key_of(value), len + 1);
        }
        keys[..len].sort_unstable();
        let origin = keys[len / 2].saturating_sub((Self::LAST_POSITION / 2).into()).min(highest);
        Some(Self { origin, domain: PhantomData })
    }

    /// The positions of the first and the last value of a bounded interval, if those two and the
    /// next are in the stretch and in the domain.
    #[inline]
    pub(super) fn positions(&self, interval: &Interval<T>) -> Option<(u64, u64)> {
        let (first, last) = interval.ends_on((Side::Below, Side::Above))?;
        // No stretch reaches past the domain, unless the whole domain is narrower than it.
        let limit = key_of(&T::greatest()?).min(Self::LAST_POSITION.into());
        let (first, last) = (key_of(first).checked_sub(self.origin)?, key_of(last) - self.origin);
        (last < limit).then_some((first as u64, last as u64))
    }

    #[inline]
    pub(super) fn pack(position: u64, payload: u64) -> u64 {
        (position << BITS) + payload
    }

    #[inline]
    pub(super) fn unpack(word: u64) -> (u64, u64) {
        (word >> BITS, word & Self::LAST_PAYLOAD)
    }

    #[inline]
    pub(super) fn value_at(&self, position: u64) -> T {
        let value = value_of_key().expect("only a numbered domain has a packing");
        value(self.origin + u128::from(position))
    }
}

/// The ends of intervals, each as the cut below a value, with a tag of `BITS` bits.
pub(crate) struct PackedEnds<T, const BITS: u32> {
    packing: Packing<T, BITS>,
    words: Vec<u64>,
}

impl<T: Domain, const BITS: u32> PackedEnds<T, BITS> {
    /// Packs and sorts the ends of the intervals that fit, and hands the others to `refuse` with
    /// their indices. `tags` gives the tags for the two ends of an index, the larger one last.
    #[inline]
    pub(crate) fn sort(
        mut intervals: impl Iterator<Item = impl Borrow<Interval<T>>>,
        tags: impl Fn(usize) -> (usize, usize),
        mut refuse: impl FnMut(usize, &Interval<T>),
    ) -> Option<Self> {
        let len = intervals.size_hint().0.saturating_mul(2);
        let needs_sample = Packing::<T, BITS>::highest_origin().is_some_and(|origin| origin > 0);
        let sample =
            if needs_sample { intervals.by_ref().take(SAMPLE).collect() } else { Vec::new() };
        let packing = Packing::<T, BITS>::around(&sample);

        let mut words = with_room(if packing.is_some() { len } else { 0 });
        let mut add = |index: usize, interval: &Interval<T>| {
            let (lower, upper) = tags(index);
            match packing.as_ref().and_then(|packing| packing.positions(interval)) {
                Some((first, last)) if upper as u64 <= Packing::<T, BITS>::LAST_PAYLOAD => {
                    let pack = Packing::<T, BITS>::pack;
                    words.extend([pack(first, lower as u64), pack(last + 1, upper as u64)]);
                }
                _ => refuse(index, interval),
            }
        };
        sample.iter().zip(0..).for_each(|(interval, index)| add(index, interval.borrow()));
        intervals.zip(sample.len()..).for_each(|(interval, index)| add(index, interval.borrow()));
        radix::sort_words::<BITS>(&mut words);
        Some(Self { packing: packing?, words })
    }

    /// Each end with its tag, in order.
    #[inline]
    pub(crate) fn iter(&self) -> impl ExactSizeIterator<Item = (Cut<T>, usize)> {
        self.words.iter().map(|&word| {
            let (position, tag) = Packing::<T, BITS>::unpack(word);
            (Cut::At(self.packing.value_at(position), Side::Below), tag as usize)
        })
    }
}
