//! Going up an interval by one amount at a time, for chunks and windows.

use core::{cmp::Ordering, mem};

use super::amount::{Amount, Spacing};
use crate::{
    cut::{Cut, Side},
    domain::{self, Domain},
    interval::Interval,
    search::count_leading,
};

/// How far up an interval the cutting has come.
///
/// Each cut is worked out from `origin`, and not from the cut before it, so errors do not add up.
#[derive(Clone)]
pub(super) struct Progress<T> {
    /// Where the next piece begins, which is `times` amounts above `origin`.
    lower: Cut<T>,
    origin: T,
    times: i128,
}

/// The next piece of an interval.
pub(super) enum Piece<T> {
    /// It stops at a cut inside the interval.
    Inner(Interval<T>),
    /// It stops where the interval does, and is either a whole amount long or shorter.
    Last { piece: Interval<T>, is_full: bool },
}

impl<T: Domain> Progress<T> {
    /// Begins at the lower end of `whole`, or gives `None` if that is empty.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) fn start<A: Amount<T>>(
        amount: &A,
        whole: &Interval<T>,
    ) -> Result<Option<Self>, ChunkError> {
        if amount.amount_sign() != Some(Ordering::Greater) {
            return Err(ChunkError(ChunkCause::NotPositive));
        }
        if whole.is_empty() {
            return Ok(None);
        }
        let origin =
            whole.lower().cloned().or_else(T::least).ok_or(ChunkError(ChunkCause::NoStart))?;
        // An amount with even spacing always moves a value. It is not tried, since a type without
        // `jump_by` would take each of its steps.
        if (A::RULES.spacing)(amount, &origin, 1) != Spacing::Even
            && amount.move_value(&origin, 1).is_some_and(|cut| cut <= origin)
        {
            return Err(ChunkError(ChunkCause::TooSmall));
        }
        Ok(Some(Self { lower: whole.lower_cut().cloned(), origin, times: 0 }))
    }

    /// Begins to count afresh from where the next piece begins.
    pub(super) fn restarted(&self) -> Self {
        Self { lower: self.lower.clone(), origin: self.reached().clone(), times: 0 }
    }

    /// A copy that stands at the same place, and whose next piece is `amounts` long instead of one.
    pub(super) fn stretched(&self, amounts: i128) -> Self {
        Self { times: self.times.saturating_add(amounts - 1), ..self.clone() }
    }

    fn reached(&self) -> &T {
        self.lower.as_ref().value().unwrap_or(&self.origin)
    }

    /// Cuts the next piece off `whole`. There is none after the last.
    pub(super) fn next_piece<A: Amount<T>>(&mut self, amount: &A, whole: &Interval<T>) -> Piece<T> {
        let mut is_full = false;
        // Rounding or a skipped day can repeat a cut. A few repeats are passed singly, so that no cut
        // is missed. Then the strides double, and after a hundred they are beyond any type.
        for stride in (0_u32..100).map(|repeats| 1 << repeats.saturating_sub(4)) {
            let place = self.compare(amount, whole, stride);
            if place.is_ge() {
                is_full = place.is_eq();
                break;
            }
            if let Some(lower) = self.advance(amount, stride) {
                return Piece::Inner(Interval::between(lower, self.lower.clone()));
            }
        }
        Piece::Last {
            piece: Interval::between(self.lower.clone(), whole.upper_cut().cloned()),
            is_full,
        }
    }

    /// How the cut so many amounts further on compares with the upper end of `whole`.
    pub(super) fn compare<A: Amount<T>>(
        &self,
        amount: &A,
        whole: &Interval<T>,
        further: i128,
    ) -> Ordering {
        (A::RULES.compare_cut)(amount, whole, &self.origin, self.times.saturating_add(further))
    }

    /// Goes on to the cut so many amounts further, and returns the one that it leaves. That is
    /// `None` if the new cut is no higher.
    pub(super) fn advance<A: Amount<T>>(&mut self, amount: &A, further: i128) -> Option<Cut<T>> {
        self.times = self.times.saturating_add(further);
        let cut = amount.move_value(&self.origin, self.times).filter(|cut| cut > self.reached())?;
        // A type without `jump_by` would otherwise walk from the first value for every piece.
        if (A::RULES.spacing)(amount, &self.origin, self.times) == Spacing::Even {
            (self.origin, self.times) = (cut.clone(), 0);
        }
        Some(mem::replace(&mut self.lower, Cut::At(domain::normal(cut), Side::Below)))
    }

    /// How many of the next `limit` cuts are known to lie inside `whole`, each above the last.
    pub(super) fn sure_cuts<A: Amount<T>>(
        &self,
        amount: &A,
        whole: &Interval<T>,
        limit: usize,
    ) -> usize {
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

/// Why an interval cannot be cut into chunks or windows.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[error(transparent)]
pub struct ChunkError(pub(super) ChunkCause);

#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
pub(super) enum ChunkCause {
    #[error("the amount is zero, negative or NaN: a size or a step must be positive")]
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
