//! Records of a numbered domain, packed into one `u64` each, which is what sorts fastest.
//!
//! A word has a position in its high bits and a payload in its low bits. The input is read only
//! once, so positions count from an origin guessed from a sample. Whatever does not fit is refused,
//! and the caller keeps it in a wider form.

use alloc::vec::Vec;
use core::{marker::PhantomData, mem};

use super::{radix, room::with_room};
use crate::{
    Domain, Interval,
    cut::{Cut, Side},
    domain::{sort_key, value_of_key},
};

/// How many intervals at the head of a list are enough to outvote a few unusual ones.
pub(super) const SAMPLE: usize = 15;

/// Words whose positions lie in one window of keys, with payloads of `BITS` bits.
struct Packed<T, const BITS: u32> {
    origin: u128,
    words: Vec<u64>,
    domain: PhantomData<T>,
}

impl<T: Domain, const BITS: u32> Packed<T, BITS> {
    const LAST_POSITION: u64 = u64::MAX >> BITS;
    const LAST_PAYLOAD: u64 = (1 << BITS) - 1;

    /// Centres the window on a sample, if the domain is numbered.
    fn like<'a>(sample: impl Iterator<Item = &'a Interval<T>>) -> Option<Self>
    where
        T: 'a,
    {
        let key = value_of_key::<T>().and(sort_key::<T>())?;
        let mut keys: Vec<_> = sample.filter_map(|it| it.lower_cut().value()).map(key).collect();
        keys.sort_unstable();
        let origin = keys.get(keys.len() / 2)?.saturating_sub((Self::LAST_POSITION / 2).into());
        Some(Self { origin, words: Vec::new(), domain: PhantomData })
    }

    /// The position of a value, if both it and the next are in the window.
    #[inline]
    fn position(&self, value: &T) -> Option<u64> {
        let position = sort_key()?(value).checked_sub(self.origin)?;
        (position < Self::LAST_POSITION.into()).then_some(position as u64)
    }

    #[inline]
    fn push<const N: usize>(&mut self, records: [(u64, u64); N]) {
        self.words.extend(records.map(|(position, payload)| (position << BITS) + payload));
    }

    fn value_at(&self) -> impl Fn(u64) -> T + use<T, BITS> {
        let origin = self.origin;
        let value = value_of_key().expect("`like` has checked this");
        move |position| value(origin + u128::from(position))
    }

    /// Yields each position with its payload, in order of position.
    fn sorted(mut self) -> impl ExactSizeIterator<Item = (u64, u64)> {
        radix::sort(&mut self.words, |word| word >> BITS);
        self.words.into_iter().map(|word| (word >> BITS, word & Self::LAST_PAYLOAD))
    }
}

/// The first and last values of intervals up to 16 million long, in a window of a million million.
pub(super) struct PackedPairs<T>(Packed<T, 24>);

impl<T: Domain> PackedPairs<T> {
    pub(super) fn like<'a>(sample: impl Iterator<Item = &'a Interval<T>>) -> Option<Self>
    where
        T: 'a,
    {
        Packed::like(sample).map(Self)
    }

    /// Takes those of about `len` pairs that fit, and puts the others in `misfits`.
    #[inline(never)]
    pub(super) fn fill(
        &mut self,
        pairs: impl Iterator<Item = (T, T)>,
        len: usize,
        misfits: &mut Vec<(T, T)>,
    ) {
        // As a local, the list's length can stay in a register.
        let mut packed = Packed::<T, 24> { words: with_room(len), ..self.0 };
        pairs.for_each(|(first, last)| match (packed.position(&first), packed.position(&last)) {
            (Some(first), Some(last)) if last - first <= Packed::<T, 24>::LAST_PAYLOAD => {
                packed.push([(first, last - first)]);
            }
            _ => {
                // After this many, more will follow, and growing would copy them again and again.
                if misfits.len() == SAMPLE {
                    _ = misfits.try_reserve_exact(len - packed.words.len().min(len));
                }
                misfits.push((first, last));
            }
        });
        mem::swap(&mut self.0, &mut packed);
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

/// The ends of intervals, each as the cut below a value, with a tag of `BITS` bits.
pub(super) struct PackedEnds<T, const BITS: u32>(Packed<T, BITS>);

impl<T: Domain, const BITS: u32> PackedEnds<T, BITS> {
    pub(super) fn like<'a>(
        sample: impl Iterator<Item = &'a Interval<T>>,
        len: usize,
    ) -> Option<Self>
    where
        T: 'a,
    {
        Packed::like(sample).map(|packed| Self(Packed { words: with_room(len), ..packed }))
    }

    /// Takes the ends of an interval, or says that they do not fit. The upper tag is the larger.
    #[inline]
    pub(super) fn push(&mut self, interval: &Interval<T>, (lower, upper): (usize, usize)) -> bool {
        let positions = interval
            .ends_on((Side::Below, Side::Above))
            // The cut above the greatest value is below none.
            .filter(|&(_, last)| !Cut::At(last, Side::Above).is_top())
            .filter(|_| upper as u64 <= Packed::<T, BITS>::LAST_PAYLOAD)
            .and_then(|(first, last)| self.0.position(first).zip(self.0.position(last)));
        let Some((first, last)) = positions else { return false };
        self.0.push([(first, lower as u64), (last + 1, upper as u64)]);
        true
    }

    pub(super) fn sorted(self) -> impl ExactSizeIterator<Item = (Cut<T>, usize)> {
        let value = self.0.value_at();
        self.0.sorted().map(move |(at, tag)| (Cut::At(value(at), Side::Below), tag as usize))
    }
}
