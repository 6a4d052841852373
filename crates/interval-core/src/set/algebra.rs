//! The Boolean algebra of sets, as methods and as `|`, `&`, `-`, `^` and `!`.
//!
//! The cost follows the smaller operand wherever it can. An operand that is owned or assigned to is
//! edited in place if the other is small. Where both are borrowed, a result that may be as large as
//! the larger takes a pass over it.
//!
//! An `Interval` on the right is taken only by value. With an impl for `&Interval` too,
//! `&set & &interval.into()` would no longer say which type it means.

use core::{
    mem,
    ops::{BitAnd, BitAndAssign, BitOr, BitOrAssign, BitXor, BitXorAssign, Not, Sub, SubAssign},
};

use super::IntervalSet;
use crate::{
    domain::Domain,
    interval::{Interval, out_of_line},
};

impl<T: Domain> IntervalSet<T> {
    /// Returns the values that either set holds. `&a | &b` does the same.
    ///
    /// It takes O(n + m) time. `|=` needs only O(log n) for each interval of a small operand.
    ///
    /// ```
    /// # use interval_core::{Interval, IntervalSet};
    /// let [a, b] = [1..=4, 6..=9].map(Interval::from).map(IntervalSet::from);
    /// assert_eq!(a.union(&b).to_string(), "{[1, 4], [6, 9]}");
    /// ```
    #[inline]
    #[must_use]
    pub fn union(&self, other: &Self) -> Self {
        self.combine(other, |a, b| a | b)
    }

    /// Returns the values that both sets hold. `&a & &b` does the same.
    ///
    /// It takes O(n + m) time. If one set is far smaller, that is O(log n) for each of its
    /// intervals, plus the result.
    ///
    /// ```
    /// # use interval_core::{Interval, IntervalSet};
    /// let [a, b] = [1..=6, 4..=9].map(Interval::from).map(IntervalSet::from);
    /// assert_eq!(a.intersection(&b).to_string(), "{[4, 6]}");
    /// ```
    #[inline]
    #[must_use]
    pub fn intersection(&self, other: &Self) -> Self {
        let (few, many) = if self.len() < other.len() { (self, other) } else { (other, self) };
        if many.dwarfs(few.len()) {
            return out_of_line(|| {
                Self::from_groups(few.iter().flat_map(|probe| many.within(&probe)))
            });
        }
        Self(self.0.intersection(&other.0))
    }

    /// Returns the values that this set holds and `other` does not. `&a - &b` does the same.
    ///
    /// It takes O(n + m) time. `-=` needs only O(log n) for each interval of a small operand.
    ///
    /// ```
    /// # use interval_core::{Interval, IntervalSet};
    /// let [a, b] = [1..=9, 4..=6].map(Interval::from).map(IntervalSet::from);
    /// assert_eq!(a.difference(&b).to_string(), "{[1, 3], [7, 9]}");
    /// ```
    #[must_use]
    pub fn difference(&self, other: &Self) -> Self {
        if !other.dwarfs(self.len()) {
            return self.combine(other, |a, b| a & !b);
        }
        out_of_line(|| Self::from_groups(self.iter().flat_map(|probe| other.0.gaps(&probe))))
    }

    /// Returns the values that exactly one of the sets holds. `&a ^ &b` does the same.
    ///
    /// It takes O(n + m) time. `^=` needs only an edit for each interval of a small operand.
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
    /// It takes O(n) time.
    ///
    /// ```
    /// # use interval_core::{Interval, IntervalSet};
    /// let low = IntervalSet::from(Interval::closed(0u8, 10));
    /// assert_eq!(low.complement().to_string(), "{[11, +∞)}");
    /// ```
    #[inline]
    #[must_use]
    pub fn complement(&self) -> Self {
        Self(self.0.complement())
    }

    /// Returns whether `other` holds every value of this set.
    ///
    /// It takes O(n + m) time, or O(m log n) if one set is far smaller, and stops as soon as it
    /// knows.
    ///
    /// ```
    /// # use interval_core::{Interval, IntervalSet};
    /// let set = IntervalSet::from([1..=4, 6..=9].map(Interval::from));
    /// assert!(set.is_subset(&Interval::closed(1, 9).into()));
    /// ```
    #[must_use]
    pub fn is_subset(&self, other: &Self) -> bool {
        if self.dwarfs(other.len()) {
            return !out_of_line(|| {
                other.gaps(&Interval::unbounded()).any(|gap| self.intersects(&gap))
            });
        }
        if other.dwarfs(self.len()) {
            return out_of_line(|| self.iter().all(|interval| other.covers(&interval)));
        }
        !self.0.holds_any(&other.0, false)
    }

    /// Returns whether this set holds every value of `other`.
    ///
    /// It takes O(n + m) time, or O(m log n) if one set is far smaller, and stops as soon as it
    /// knows.
    ///
    /// ```
    /// # use interval_core::{Interval, IntervalSet};
    /// let set = IntervalSet::from([1..=4, 6..=9].map(Interval::from));
    /// assert!(set.is_superset(&Interval::closed(7, 8).into()));
    /// ```
    #[must_use]
    pub fn is_superset(&self, other: &Self) -> bool {
        other.is_subset(self)
    }

    /// Returns whether the two sets share no value.
    ///
    /// It takes O(n + m) time, or O(m log n) if one set is far smaller, and stops as soon as it
    /// knows.
    ///
    /// ```
    /// # use interval_core::{Interval, IntervalSet};
    /// let set = IntervalSet::from([1..=4, 6..=9].map(Interval::from));
    /// assert!(set.is_disjoint(&!&set));
    /// ```
    #[inline]
    #[must_use]
    pub fn is_disjoint(&self, other: &Self) -> bool {
        let (few, many) = if self.len() < other.len() { (self, other) } else { (other, self) };
        if many.dwarfs(few.len()) {
            return !out_of_line(|| few.iter().any(|interval| many.intersects(&interval)));
        }
        !self.0.holds_any(&other.0, true)
    }

    fn combine(&self, other: &Self, keep: impl Fn(bool, bool) -> bool + Copy) -> Self {
        Self(self.0.merge(&other.0, keep))
    }

    /// Whether a search or an edit for each of so many intervals beats one pass over this set.
    #[inline]
    fn dwarfs(&self, intervals: usize) -> bool {
        /// About how many intervals a pass covers in the time of one edit.
        const EDIT_COST: usize = 32;
        /// A pass over so few is quicker even than one search.
        const SHORT: usize = 8;

        self.len() > SHORT && intervals <= (self.len() / EDIT_COST).max(1)
    }
}

impl<T: Domain> BitOrAssign<&Self> for IntervalSet<T> {
    fn bitor_assign(&mut self, other: &Self) {
        if self.dwarfs(other.len()) {
            other.iter().for_each(|interval| self.insert(interval));
        } else {
            *self = self.union(other);
        }
    }
}

impl<T: Domain> BitAndAssign<&Self> for IntervalSet<T> {
    fn bitand_assign(&mut self, other: &Self) {
        if self.dwarfs(other.len()) {
            let edges = self.0.edges().combine(other.0.edges(), |a, b| a & b);
            other.0.gaps(&Interval::unbounded()).for_each(|gap| self.remove(&gap));
            self.0.set_edges(edges);
        } else {
            *self = self.intersection(other);
        }
    }
}

impl<T: Domain> SubAssign<&Self> for IntervalSet<T> {
    fn sub_assign(&mut self, other: &Self) {
        if self.dwarfs(other.len()) {
            other.iter().for_each(|interval| self.remove(&interval));
        } else {
            *self = self.difference(other);
        }
    }
}

impl<T: Domain> BitXorAssign<&Self> for IntervalSet<T> {
    fn bitxor_assign(&mut self, other: &Self) {
        if self.dwarfs(other.len()) {
            let edges = self.0.edges().combine(other.0.edges(), |a, b| a ^ b);
            let added = other.difference(self);
            *self -= other;
            *self |= added;
            self.0.set_edges(edges);
        } else {
            *self = self.symmetric_difference(other);
        }
    }
}

impl<T: Domain> Not for IntervalSet<T> {
    type Output = Self;

    fn not(self) -> Self {
        self.complement()
    }
}

impl<T: Domain> Not for &IntervalSet<T> {
    type Output = IntervalSet<T>;

    fn not(self) -> IntervalSet<T> {
        self.complement()
    }
}

macro_rules! operators {
    ($($operator:ident::$function:ident, $assigner:ident::$assign:ident = $method:ident, commutes: $commutes:literal;)*) => {$(
        impl<T: Domain> $assigner for IntervalSet<T> {
            fn $assign(&mut self, mut other: Self) {
                if $commutes && other.dwarfs(self.len()) {
                    mem::swap(self, &mut other);
                }
                self.$assign(&other);
            }
        }

        impl<T: Domain> $operator for IntervalSet<T> {
            type Output = Self;

            fn $function(mut self, other: Self) -> Self {
                self.$assign(other);
                self
            }
        }

        impl<T: Domain> $operator<&Self> for IntervalSet<T> {
            type Output = Self;

            fn $function(mut self, other: &Self) -> Self {
                self.$assign(other);
                self
            }
        }

        impl<T: Domain> $operator<IntervalSet<T>> for &IntervalSet<T> {
            type Output = IntervalSet<T>;

            fn $function(self, other: IntervalSet<T>) -> IntervalSet<T> {
                if $commutes && other.dwarfs(self.len()) { other.$function(self) } else { self.$method(&other) }
            }
        }

        impl<T: Domain> $assigner<Interval<T>> for IntervalSet<T> {
            fn $assign(&mut self, interval: Interval<T>) {
                self.$assign(&Self::from(interval));
            }
        }

        impl<T: Domain> $operator<Interval<T>> for IntervalSet<T> {
            type Output = Self;

            fn $function(self, interval: Interval<T>) -> Self {
                self.$function(&Self::from(interval))
            }
        }

        impl<T: Domain> $operator<Interval<T>> for &IntervalSet<T> {
            type Output = IntervalSet<T>;

            fn $function(self, interval: Interval<T>) -> IntervalSet<T> {
                self.$method(&IntervalSet::from(interval))
            }
        }

        impl<T: Domain> $operator for &IntervalSet<T> {
            type Output = IntervalSet<T>;

            fn $function(self, other: Self) -> IntervalSet<T> {
                self.$method(other)
            }
        }
    )*};
}

operators! {
    BitOr::bitor, BitOrAssign::bitor_assign = union, commutes: true;
    BitAnd::bitand, BitAndAssign::bitand_assign = intersection, commutes: true;
    Sub::sub, SubAssign::sub_assign = difference, commutes: false;
    BitXor::bitxor, BitXorAssign::bitxor_assign = symmetric_difference, commutes: true;
}
