//! Pieces of one size that may overlap, or have a pause between them.

use core::{fmt, iter::FusedIterator};

use super::{
    amount::Amount,
    progress::{ChunkError, Piece, Progress},
};
use crate::{domain::Domain, interval::Interval};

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
