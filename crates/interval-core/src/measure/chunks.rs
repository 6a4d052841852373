//! Cutting an interval into pieces of one size.

use core::{cmp::Ordering, fmt, iter::FusedIterator, mem};

use super::{amount::Amount, rules::Spacing};
use crate::{
    Domain, Interval,
    cut::{Cut, Side},
    domain,
    search::count_leading,
};

impl<T: Domain> Interval<T> {
    /// Cuts the interval, lazily, into adjacent pieces of `amount` each. The last may be short.
    ///
    /// Cut *k* is at the lower end plus *k* amounts, so nothing drifts. Inner cuts are half-open,
    /// and the outer ends keep their kinds. With a built-in amount, `nth`, `last` and `count` jump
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
        let progress = self.start_of_cuts(&amount)?.map(|origin| Progress {
            lower: self.lower_cut().cloned(),
            origin,
            times: 0,
        });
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
    #[doc(alias = "slots")]
    pub fn chunks_exact<A: Amount<T>>(&self, amount: A) -> Result<Chunks<T, A>, ChunkError> {
        Ok(Chunks { keeps_short: false, ..self.chunks(amount)? })
    }

    /// The value from which cuts are counted, or `None` if the interval is empty.
    fn start_of_cuts<A: Amount<T>>(&self, amount: &A) -> Result<Option<T>, ChunkError> {
        if amount.amount_sign() != Some(Ordering::Greater) {
            return Err(ChunkError(ChunkCause::NotPositive));
        }
        if self.is_empty() {
            return Ok(None);
        }
        let start =
            self.lower().cloned().or_else(T::least).ok_or(ChunkError(ChunkCause::NoStart))?;
        // An even amount always moves a value, and trying it might be a long walk.
        if (A::RULES.spacing)(amount, &start, 1) != Spacing::Even
            && amount.move_value(&start, 1).is_some_and(|cut| cut <= start)
        {
            return Err(ChunkError(ChunkCause::TooSmall));
        }
        Ok(Some(start))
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

#[derive(Clone)]
struct Progress<T> {
    /// Where the next piece begins, which is `times` amounts above `origin`.
    lower: Cut<T>,
    origin: T,
    times: i128,
}

impl<T: Domain> Progress<T> {
    /// How the cut so many amounts further on compares with the upper end of `whole`.
    fn compare<A: Amount<T>>(&self, amount: &A, whole: &Interval<T>, further: i128) -> Ordering {
        (A::RULES.compare_cut)(amount, whole, &self.origin, self.times.saturating_add(further))
    }

    /// Goes on to the cut so many amounts further, and returns the one that it leaves. That is
    /// `None` if the new cut is no higher.
    fn advance<A: Amount<T>>(&mut self, amount: &A, further: i128) -> Option<Cut<T>> {
        self.times = self.times.saturating_add(further);
        let reached = self.lower.as_ref().value().unwrap_or(&self.origin);
        let cut = amount.move_value(&self.origin, self.times).filter(|cut| cut > reached)?;
        // A type without `jump_by` would otherwise walk from the first value for every piece.
        if (A::RULES.spacing)(amount, &self.origin, self.times) == Spacing::Even {
            (self.origin, self.times) = (cut.clone(), 0);
        }
        Some(mem::replace(&mut self.lower, Cut::At(domain::normal(cut), Side::Below)))
    }

    /// How many of the next `limit` cuts are known to lie inside `whole`, each above the last.
    fn sure_cuts<A: Amount<T>>(&self, amount: &A, whole: &Interval<T>, limit: usize) -> usize {
        let is_sure = |index: usize| {
            let further = index as i128 + 1;
            let spacing =
                (A::RULES.spacing)(amount, &self.origin, self.times.saturating_add(further));
            spacing != Spacing::MayRepeat && self.compare(amount, whole, further).is_lt()
        };
        match limit.checked_sub(1) {
            Some(last) if is_sure(last) => limit,
            _ => count_leading(limit, is_sure),
        }
    }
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
        let progress = self.progress.as_mut()?;
        let mut is_full = false;
        // Rounding or a skipped day can repeat a cut. A few repeats are passed singly, so that no cut
        // is missed. Then the strides double, and after a hundred they are beyond any type.
        for stride in (0_u32..100).map(|repeats| 1 << repeats.saturating_sub(4)) {
            let place = progress.compare(&self.amount, &self.whole, stride);
            if place.is_ge() {
                is_full = place.is_eq();
                break;
            }
            if let Some(lower) = progress.advance(&self.amount, stride) {
                return Some(Interval::between(lower, progress.lower.clone()));
            }
        }
        let last = Interval::between(self.progress.take()?.lower, self.whole.upper_cut().cloned());
        (is_full || self.keeps_short).then_some(last)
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

/// Why an interval cannot be cut into chunks.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[error(transparent)]
pub struct ChunkError(pub(super) ChunkCause);

#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
pub(super) enum ChunkCause {
    #[error("the amount is zero, negative or NaN: a chunk's size must be positive")]
    NotPositive,
    #[error("the amount is too small to move the lower end upwards")]
    TooSmall,
    #[error("the lower end is unbounded, and the domain has no least value for the first chunk")]
    NoStart,
    #[cfg(feature = "jiff")]
    #[error("a date has no unit `{0:?}`: cut it by year, month, week or day")]
    FinerThanDate(jiff::Unit),
    #[cfg(feature = "jiff")]
    #[error(
        "`{0:?}` is not a calendar unit: cut by year, month, week, day or hour, or use `chunks`"
    )]
    FinerThanHour(jiff::Unit),
}
