//! The Boolean algebra of sets.

use core::ops::{
    BitAnd, BitAndAssign, BitOr, BitOrAssign, BitXor, BitXorAssign, Not, Sub, SubAssign,
};

use super::{IntervalSet, merge::merge};
use crate::Domain;

impl<T: Domain> IntervalSet<T> {
    /// Returns the values that either set holds. `&a | &b` does the same.
    ///
    /// ```
    /// # use interval_core::{Interval, IntervalSet};
    /// let [a, b] = [1..=4, 6..=9].map(Interval::from).map(IntervalSet::from);
    /// assert_eq!(a.union(&b).to_string(), "{[1, 4], [6, 9]}");
    /// ```
    #[must_use]
    pub fn union(&self, other: &Self) -> Self {
        self.combine(other, |a, b| a | b)
    }

    /// Returns the values that both sets hold. `&a & &b` does the same.
    ///
    /// ```
    /// # use interval_core::{Interval, IntervalSet};
    /// let [a, b] = [1..=6, 4..=9].map(Interval::from).map(IntervalSet::from);
    /// assert_eq!(a.intersection(&b).to_string(), "{[4, 6]}");
    /// ```
    #[must_use]
    pub fn intersection(&self, other: &Self) -> Self {
        self.combine(other, |a, b| a & b)
    }

    /// Returns the values that this set holds and `other` does not. `&a - &b` does the same.
    ///
    /// ```
    /// # use interval_core::{Interval, IntervalSet};
    /// let [a, b] = [1..=9, 4..=6].map(Interval::from).map(IntervalSet::from);
    /// assert_eq!(a.difference(&b).to_string(), "{[1, 3], [7, 9]}");
    /// ```
    #[must_use]
    pub fn difference(&self, other: &Self) -> Self {
        self.combine(other, |a, b| a & !b)
    }

    /// Returns the values that exactly one of the sets holds. `&a ^ &b` does the same.
    ///
    /// ```
    /// # use interval_core::{Interval, IntervalSet};
    /// let [a, b] = [1..=6, 4..=9].map(Interval::from).map(IntervalSet::from);
    /// assert_eq!(a.symmetric_difference(&b).to_string(), "{[1, 3], [7, 9]}");
    /// ```
    #[must_use]
    pub fn symmetric_difference(&self, other: &Self) -> Self {
        self.combine(other, |a, b| a ^ b)
    }

    /// Returns the values of the domain that the set does not hold. `!&a` does the same.
    ///
    /// ```
    /// # use interval_core::{Interval, IntervalSet};
    /// let low = IntervalSet::from(Interval::closed(0u8, 10));
    /// assert_eq!(low.complement().to_string(), "{[11, +∞)}");
    /// ```
    #[must_use]
    pub fn complement(&self) -> Self {
        !self.clone()
    }

    fn combine(&self, other: &Self, keep: impl Fn(bool, bool) -> bool) -> Self {
        // An unbounded end behaves like one more value, just beyond the edge of the domain.
        let below = keep(self.unbounded_below, other.unbounded_below);
        let above = keep(self.unbounded_above, other.unbounded_above);
        Self::from_store(merge(&self.store, &other.store, keep), below, above)
    }
}

impl<T: Domain> Not for IntervalSet<T> {
    type Output = Self;

    fn not(mut self) -> Self {
        self.store.invert();
        Self::from_store(self.store, true, true)
    }
}

impl<T: Domain> Not for &IntervalSet<T> {
    type Output = IntervalSet<T>;

    fn not(self) -> IntervalSet<T> {
        self.complement()
    }
}

macro_rules! operators {
    ($($operator:ident::$function:ident, $assigner:ident::$assign:ident = $method:ident;)*) => {$(
        impl<T: Domain> $assigner<&Self> for IntervalSet<T> {
            fn $assign(&mut self, other: &Self) {
                *self = self.$method(other);
            }
        }

        impl<T: Domain> $assigner for IntervalSet<T> {
            fn $assign(&mut self, other: Self) {
                self.$assign(&other);
            }
        }

        operators!($operator, $function, $method, IntervalSet<T>, IntervalSet<T>);
        operators!($operator, $function, $method, IntervalSet<T>, &IntervalSet<T>);
        operators!($operator, $function, $method, &IntervalSet<T>, IntervalSet<T>);
        operators!($operator, $function, $method, &IntervalSet<T>, &IntervalSet<T>);
    )*};
    ($operator:ident, $function:ident, $method:ident, $left:ty, $right:ty) => {
        impl<T: Domain> $operator<$right> for $left {
            type Output = IntervalSet<T>;

            fn $function(self, other: $right) -> IntervalSet<T> {
                self.$method(&other)
            }
        }
    };
}

operators! {
    BitOr::bitor, BitOrAssign::bitor_assign = union;
    BitAnd::bitand, BitAndAssign::bitand_assign = intersection;
    Sub::sub, SubAssign::sub_assign = difference;
    BitXor::bitxor, BitXorAssign::bitxor_assign = symmetric_difference;
}
