//! `|`, `&`, `-`, `^` and `!`, at a cost that follows the smaller operand wherever it can.
//!
//! An operand that is owned or assigned to is edited in place if the other is small. Where both are
//! borrowed, a result that may be as large as the larger takes a pass over it.
//!
//! An `Interval` on the right is taken only by value. With an impl for `&Interval` too,
//! `&set & &interval.into()` would no longer say which type it means.

use core::{
    mem,
    ops::{BitAnd, BitAndAssign, BitOr, BitOrAssign, BitXor, BitXorAssign, Not, Sub, SubAssign},
};

use super::IntervalSet;
use crate::{domain::Domain, interval::Interval};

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
