//! Cutting an interval into pieces of one size: chunks, which are adjacent, and windows, which may
//! overlap or have a pause between them.

use core::{fmt, iter::FusedIterator};

use super::{
    amount::Amount,
    progress::{ChunkCause, ChunkError, Piece, Progress},
};
use crate::{domain::Domain, interval::Interval};

impl<T: Domain> Interval<T> {
    /// Cuts the interval, lazily, into adjacent pieces of `amount` each. The last may be short.
    ///
    /// Each cut is counted from the lower end, so errors do not add up. The inner cuts are half-open,
    /// and the outer ends stay as they were. With a built-in amount, `nth`, `last` and `count` jump
    /// instead of making each piece.
    ///
    /// # Errors
    ///
    /// Fails if `amount` does not move the lower end upwards, or if that end is unbounded and the
    /// domain has no least value.
    ///
    /// # Example
    ///
    /// ```
    /// # use interval_core::Interval;
    /// let pieces: Vec<_> = Interval::closed(0.0, 1.0).chunks(0.5)?.collect();
    /// assert_eq!(format!("{pieces:?}"), "[[0.0, 0.5), [0.5, 1.0]]");
    /// # Ok::<(), interval_core::ChunkError>(())
    /// ```
    #[doc(alias("tile", "bins"))]
    pub fn chunks<A: Amount<T>>(&self, amount: A) -> Result<Chunks<T, A>, ChunkError> {
        let progress = Progress::start(&amount, self)?;
        Ok(Chunks { whole: self.clone(), amount, keeps_short: true, progress })
    }

    /// Like [`chunks`](Self::chunks), without a short last piece.
    ///
    /// # Errors
    ///
    /// Fails as `chunks` does.
    ///
    /// # Example
    ///
    /// ```
    /// # use interval_core::Interval;
    /// assert!(Interval::from(0..25).chunks_exact(10)?.eq([0..10, 10..20].map(Interval::from)));
    /// assert_eq!(Interval::closed(0.0, 0.3).chunks_exact(0.1)?.count(), 3);
    /// # Ok::<(), interval_core::ChunkError>(())
    /// ```
    pub fn chunks_exact<A: Amount<T>>(&self, amount: A) -> Result<Chunks<T, A>, ChunkError> {
        Ok(Chunks { keeps_short: false, ..self.chunks(amount)? })
    }

    /// Returns whether a piece of `amount` does not fit in the interval, so that
    /// [`chunks_exact`](Self::chunks_exact) gives none.
    ///
    /// An endless interval is never shorter, and nothing is shorter than an amount that is not
    /// positive. An amount can be too fine for the type to add, as 1e-9 is beside the float 1e9. Then
    /// only a length of zero is shorter.
    ///
    /// ```
    /// # use interval_core::Interval;
    /// assert!(Interval::from(0.0..0.25).is_shorter_than(0.5));
    /// assert!(!Interval::from(0.0..0.5).is_shorter_than(0.5));
    /// assert!(!Interval::at_most(0.0).is_shorter_than(0.5));
    /// ```
    #[cfg_attr(not(debug_assertions), inline(always))]
    #[must_use]
    pub fn is_shorter_than(&self, amount: impl Amount<T>) -> bool {
        self.specialized(
            #[cfg_attr(not(debug_assertions), inline(always))]
            |interval| interval.lacks_a_chunk_of(&amount),
        )
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn lacks_a_chunk_of(&self, amount: &impl Amount<T>) -> bool {
        let last = || self.upper().cloned().or_else(T::greatest);
        match Progress::start(amount, self) {
            Ok(None) => true,
            Ok(Some(start)) => last().is_some() && start.compare(amount, self, 1).is_gt(),
            Err(ChunkError(ChunkCause::TooSmall)) => {
                T::STEPS.is_none() && self.lower().cloned().or_else(T::least) == last()
            }
            Err(_) => false,
        }
    }
}

/// The iterator of [`Interval::chunks`] and [`Interval::chunks_exact`].
#[derive(Clone)]
#[must_use = "iterators are lazy"]
pub struct Chunks<T, A> {
    whole: Interval<T>,
    amount: A,
    keeps_short: bool,
    /// `None` once the last piece is out.
    progress: Option<Progress<T>>,
}

impl<T: Domain, A: Amount<T>> Chunks<T, A> {
    /// Passes over up to `limit` pieces without making them, never the last, and says how many.
    fn jump(&mut self, limit: usize) -> usize {
        let Some(progress) = &mut self.progress else { return 0 };
        let count = progress.sure_cuts(&self.amount, &self.whole, limit);
        if count > 0 {
            progress.advance(&self.amount, count as i128);
        }
        count
    }
}

impl<T: Domain, A: Amount<T>> Iterator for Chunks<T, A> {
    type Item = Interval<T>;

    fn next(&mut self) -> Option<Interval<T>> {
        match self.progress.as_mut()?.next_piece(&self.amount, &self.whole) {
            Piece::Inner(piece) => Some(piece),
            Piece::Last { piece, is_full } => {
                self.progress = None;
                (is_full || self.keeps_short).then_some(piece)
            }
        }
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        let Some(progress) = &self.progress else { return (0, Some(0)) };
        let sure = progress.sure_cuts(&self.amount, &self.whole, usize::MAX);
        let place = progress.compare(&self.amount, &self.whole, sure as i128 + 1);
        let len = sure.checked_add(usize::from(place.is_eq() || self.keeps_short));
        (len.unwrap_or(usize::MAX), len.filter(|_| place.is_ge()))
    }

    fn nth(&mut self, n: usize) -> Option<Interval<T>> {
        (self.jump(n)..n).try_for_each(|_| self.next().map(drop))?;
        self.next()
    }

    /// Stops at `usize::MAX`.
    fn count(self) -> usize {
        match self.size_hint() {
            (len, Some(_)) | (len @ usize::MAX, None) => len,
            _ => self.fold(0, |count, _| count + 1),
        }
    }

    fn last(mut self) -> Option<Interval<T>> {
        self.jump(self.size_hint().0.saturating_sub(1));
        self.fold(None, |_, piece| Some(piece))
    }
}

impl<T: Domain, A: Amount<T>> FusedIterator for Chunks<T, A> {}

impl<T, A> fmt::Debug for Chunks<T, A> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Chunks").finish_non_exhaustive()
    }
}

impl<T: Domain> Interval<T> {
    /// Gives, lazily, a window of `length` at every `step` from the lower end, until one would pass
    /// the upper end.
    ///
    /// Each start is counted from the lower end, so errors do not add up. Windows are half-open,
    /// but an end that falls on one of the interval's own is open or closed as that one is. Where
    /// `length` is a whole number of steps, a window of floats ends exactly where a later one begins.
    ///
    /// # Errors
    ///
    /// Fails as [`chunks`](Self::chunks) does, for either amount.
    ///
    /// # Example
    ///
    /// ```
    /// # use interval_core::Interval;
    /// assert!(Interval::from(0..10).windows(4, 3)?.eq([0..4, 3..7, 6..10].map(Interval::from)));
    /// assert!(Interval::from(0..10).windows(2, 6)?.eq([0..2, 6..8].map(Interval::from)));
    /// # Ok::<(), interval_core::ChunkError>(())
    /// ```
    #[doc(alias("slots", "sliding"))]
    pub fn windows<L: Amount<T>, S: Amount<T>>(
        &self,
        length: L,
        step: S,
    ) -> Result<Windows<T, L, S>, ChunkError> {
        Progress::start(&length, self)?;
        let starts = Progress::start(&step, self)?;
        let floats = (L::RULES.rounded)(&length).zip((S::RULES.rounded)(&step));
        let steps_in_length = floats.and_then(|(length, step)| step.times_in(length));
        Ok(Windows { whole: self.clone(), length, step, steps_in_length, starts })
    }
}

/// The iterator of [`Interval::windows`].
#[derive(Clone)]
#[must_use = "iterators are lazy"]
pub struct Windows<T, L, S> {
    whole: Interval<T>,
    length: L,
    step: S,
    /// Set for floats whose length is a whole number of steps. A window's end is then worked out as
    /// the later start is, since adding the length would round in another way.
    steps_in_length: Option<i128>,
    /// Stands where the next window begins, or is `None` after the last.
    starts: Option<Progress<T>>,
}

impl<T: Domain, L: Amount<T>, S: Amount<T>> Iterator for Windows<T, L, S> {
    type Item = Interval<T>;

    fn next(&mut self) -> Option<Interval<T>> {
        let mut starts = self.starts.take()?;
        let piece = match self.steps_in_length {
            Some(steps) => starts.stretched(steps).next_piece(&self.step, &self.whole),
            None => starts.restarted().next_piece(&self.length, &self.whole),
        };
        let window = match piece {
            Piece::Inner(piece) | Piece::Last { piece, is_full: true } => piece,
            Piece::Last { is_full: false, .. } => return None,
        };
        if let Piece::Inner(_) = starts.next_piece(&self.step, &self.whole) {
            self.starts = Some(starts);
        }
        Some(window)
    }
}

impl<T: Domain, L: Amount<T>, S: Amount<T>> FusedIterator for Windows<T, L, S> {}

impl<T, L, S> fmt::Debug for Windows<T, L, S> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Windows").finish_non_exhaustive()
    }
}
