//! Swapping, inflating and deflating a discrete interval.

use crate::{
    cut::Side::{Above, Below},
    domain::Discrete,
    interval::Interval,
};

/// These operations act on the ends **as written**, so they can give unequal results for equal
/// intervals.
///
/// An empty interval remembers its crossed ends when it comes from a constructor, from one of
/// these operations, or from the [`intersection`](Self::intersection) or [`gap`](Self::gap) of two
/// non-empty intervals. Any other is [`Interval::empty`], which they all leave empty. An unbounded
/// end never moves. As a result, `(a & b).swap() == a.gap(&b).inflate()` for all `a` and `b`.
impl<T: Discrete> Interval<T> {
    /// Turns `[x, y]` into `[y, x]`.
    ///
    /// ```
    /// # use interval_core::Interval;
    /// let (a, b) = (Interval::closed(1, 4), Interval::closed(7, 10));
    /// assert!((a & b).is_empty());
    /// assert_eq!((a & b).swap(), Interval::closed(4, 7));
    /// ```
    #[must_use]
    pub fn swap(&self) -> Self {
        Self::between(
            self.upper_cut().cloned().moved_to(Below),
            self.lower_cut().cloned().moved_to(Above),
        )
    }

    /// Moves both ends one value outwards, stopping at the edge of the domain.
    ///
    /// ```
    /// # use interval_core::Interval;
    /// assert_eq!(Interval::closed(0u8, 5).inflate(), Interval::closed(0, 6));
    /// ```
    #[must_use]
    pub fn inflate(&self) -> Self {
        self.inflate_left().inflate_right()
    }

    /// Moves the lower end one value down, stopping at the edge of the domain.
    ///
    /// ```
    /// # use interval_core::Interval;
    /// assert_eq!(Interval::closed(3, 5).inflate_left(), Interval::closed(2, 5));
    /// ```
    #[must_use]
    pub fn inflate_left(&self) -> Self {
        Self::between(self.lower_cut().cloned().stepped(Below), self.upper_cut().cloned())
    }

    /// Moves the upper end one value up, stopping at the edge of the domain.
    ///
    /// ```
    /// # use interval_core::Interval;
    /// assert_eq!(Interval::closed(3, 5).inflate_right(), Interval::closed(3, 6));
    /// ```
    #[must_use]
    pub fn inflate_right(&self) -> Self {
        Self::between(self.lower_cut().cloned(), self.upper_cut().cloned().stepped(Above))
    }

    /// Moves both ends one value inwards.
    ///
    /// ```
    /// # use interval_core::Interval;
    /// assert_eq!(Interval::closed(0u8, 5).deflate(), Interval::closed(1, 4));
    /// assert_eq!(Interval::at_most(5u8).deflate(), Interval::closed(0, 4));
    /// ```
    #[must_use]
    pub fn deflate(&self) -> Self {
        self.deflate_left().deflate_right()
    }

    /// Moves the lower end one value up.
    ///
    /// ```
    /// # use interval_core::Interval;
    /// assert!(Interval::point(u8::MAX).deflate_left().is_empty());
    /// ```
    #[must_use]
    pub fn deflate_left(&self) -> Self {
        Self::between(self.lower_cut().cloned().stepped(Above), self.upper_cut().cloned())
    }

    /// Moves the upper end one value down.
    ///
    /// ```
    /// # use interval_core::Interval;
    /// assert_eq!(Interval::closed(3, 5).deflate_right(), Interval::closed(3, 4));
    /// ```
    #[must_use]
    pub fn deflate_right(&self) -> Self {
        Self::between(self.lower_cut().cloned(), self.upper_cut().cloned().stepped(Below))
    }
}
