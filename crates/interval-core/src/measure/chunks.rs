//! Cutting an interval into pieces of one size.

use core::{cmp::Ordering, fmt, iter::FusedIterator, mem};

use super::amount::Amount;
use crate::{
    Domain, Interval,
    cut::{Cut, Side},
    domain,
};

impl<T: Domain> Interval<T> {
    /// Cuts the interval, lazily, into adjacent pieces of `amount` each. The last may be short.
    ///
    /// Cut *k* is at the lower end plus *k* amounts, so nothing drifts. Inner cuts are half-open,
    /// and the outer ends keep their kinds.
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
    #[doc(alias("windows", "tile", "bins"))]
    pub fn chunks<A: Amount<T>>(&self, amount: A) -> Result<Chunks<T, A>, ChunkError> {
        Chunks::new(self, self.lower().cloned().or_else(T::least), amount)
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
}

/// The iterator of [`Interval::chunks`] and [`Interval::chunks_exact`].
#[derive(Clone)]
#[must_use = "iterators are lazy"]
pub struct Chunks<T, A> {
    whole: Interval<T>,
    amount: A,
    keeps_short: bool,
    /// The value of the cut that ends the last full piece there could be.
    end: Option<T>,
    /// `None` once the last piece is out.
    progress: Option<Progress<T>>,
}

#[derive(Clone)]
struct Progress<T> {
    /// Where the next piece begins, and the value there.
    lower: Cut<T>,
    reached: T,
    /// The last cut was `times` amounts above `origin`.
    origin: T,
    times: i128,
}

impl<T: Domain, A: Amount<T>> Chunks<T, A> {
    /// `origin` is the value at the lower end, if there is one.
    pub(super) fn new(
        whole: &Interval<T>,
        origin: Option<T>,
        amount: A,
    ) -> Result<Self, ChunkError> {
        if amount.amount_sign() != Some(Ordering::Greater) {
            return Err(ChunkError(ChunkCause::NotPositive));
        }
        let progress = match origin {
            _ if whole.is_empty() => None,
            None => return Err(ChunkError(ChunkCause::NoStart)),
            Some(origin) if amount.move_value(&origin, 1).is_some_and(|cut| cut <= origin) => {
                return Err(ChunkError(ChunkCause::TooSmall));
            }
            Some(origin) => {
                let (lower, reached) = (whole.lower_cut().cloned(), origin.clone());
                Some(Progress { lower, reached, origin, times: 0 })
            }
        };
        let end = match T::STEPS {
            Some(_) => whole.upper_cut().cloned().value_beside(Side::Below),
            None => whole.upper().cloned().or_else(T::greatest),
        };
        Ok(Self { whole: whole.clone(), amount, keeps_short: true, end, progress })
    }
}

impl<T: Domain> Progress<T> {
    /// The value of the next cut, unless that is beyond the domain.
    fn next_cut<A: Amount<T>>(&mut self, amount: &A) -> Option<T> {
        if A::MOVES_ADD_UP {
            (self.origin, self.times) = (self.reached.clone(), 0);
        }
        // Rounding or a skipped day can repeat a cut. The strides grow, so this always ends.
        for repeats in 0_u32..100 {
            self.times = self.times.checked_add(1 << repeats.saturating_sub(4))?;
            let cut = amount.move_value(&self.origin, self.times).filter(domain::is_value)?;
            if cut > self.reached {
                return Some(domain::normal(cut));
            }
        }
        None
    }
}

impl<T: Domain, A: Amount<T>> Iterator for Chunks<T, A> {
    type Item = Interval<T>;

    fn next(&mut self) -> Option<Interval<T>> {
        let progress = self.progress.as_mut()?;
        let cut = progress.next_cut(&self.amount);
        let fills = cut.is_some() && cut == self.end
            || self.amount.falls_on_upper_end(&self.whole, &progress.origin, progress.times);
        if let Some(cut) = cut.filter(|cut| !fills && self.end.as_ref().is_none_or(|end| cut < end))
        {
            progress.reached = cut.clone();
            let lower = mem::replace(&mut progress.lower, Cut::At(cut, Side::Below));
            return Some(Interval::between(lower, progress.lower.clone()));
        }
        let last = Interval::between(self.progress.take()?.lower, self.whole.upper_cut().cloned());
        (fills || self.keeps_short).then_some(last)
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
