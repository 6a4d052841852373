//! Figures of two intervals.

use std::fmt::Display;

use interval_core::{Domain, Interval};

use super::Figure;
use crate::{
    scene::Series,
    words::{PairOperation, Subject},
};

impl Figure {
    /// Draws the values that `a` and `b` share.
    ///
    /// ```
    /// # use {interval_core::Interval, interval_viz::Figure};
    /// let (a, b) = (Interval::closed(5, 10), Interval::closed(1, 7));
    /// assert!(Figure::intersection(&a, &b).to_text().starts_with("a ∩ b = [5, 7]"));
    /// ```
    pub fn intersection<T: Domain + Display>(a: &Interval<T>, b: &Interval<T>) -> Self {
        Self::pair(
            Subject::Pair(PairOperation::Intersection),
            a,
            b,
            Some(Series::bars([a.intersection(b)])),
        )
    }

    /// Draws the least interval that holds both `a` and `b`.
    ///
    /// ```
    /// # use {interval_core::Interval, interval_viz::Figure};
    /// let (a, b) = (Interval::closed(1, 5), Interval::closed(7, 10));
    /// assert!(Figure::span(&a, &b).to_text().starts_with("span(a, b) = [1, 10]"));
    /// ```
    pub fn span<T: Domain + Display>(a: &Interval<T>, b: &Interval<T>) -> Self {
        Self::pair(Subject::Pair(PairOperation::Span), a, b, Some(Series::bars([a.span(b)])))
    }

    /// Draws the union of `a` and `b`, which is `∅` unless they merge.
    ///
    /// ```
    /// # use {interval_core::Interval, interval_viz::Figure};
    /// let (a, b) = (Interval::closed(1, 4), Interval::closed(6, 10));
    /// assert!(Figure::union(&a, &b).to_text().starts_with("a ∪ b = ∅: they do not merge"));
    /// ```
    pub fn union<T: Domain + Display>(a: &Interval<T>, b: &Interval<T>) -> Self {
        let merges = a.checked_union(b).is_some();
        Self::pair(
            Subject::Pair(PairOperation::Union { merges }),
            a,
            b,
            Some(Series::bars([a.union(b)])),
        )
    }

    /// Draws the values between `a` and `b`.
    ///
    /// ```
    /// # use {interval_core::Interval, interval_viz::Figure};
    /// let (a, b) = (Interval::closed(1, 4), Interval::closed(7, 10));
    /// assert!(Figure::gap(&a, &b).to_text().starts_with("gap(a, b) = [5, 6]"));
    /// ```
    pub fn gap<T: Domain + Display>(a: &Interval<T>, b: &Interval<T>) -> Self {
        Self::pair(Subject::Pair(PairOperation::Gap), a, b, Some(Series::bars([a.gap(b)])))
    }

    /// Draws `a` minus `b`, or says that it fails because two pieces are left.
    ///
    /// ```
    /// # use {interval_core::Interval, interval_viz::Figure};
    /// let (a, b) = (Interval::closed(1, 15), Interval::closed(5, 10));
    /// assert!(Figure::minus(&a, &b).to_text().starts_with("a − b fails"));
    /// ```
    pub fn minus<T: Domain + Display>(a: &Interval<T>, b: &Interval<T>) -> Self {
        let result = a.minus(b).map_or(Series::Failure, |rest| Series::bars([rest]));
        Self::pair(Subject::Pair(PairOperation::Minus), a, b, Some(result))
    }

    /// Draws the pieces of `a` outside `b`.
    ///
    /// ```
    /// # use {interval_core::Interval, interval_viz::Figure};
    /// let (a, b) = (Interval::closed(1, 15), Interval::closed(5, 10));
    /// assert!(Figure::difference(&a, &b).to_text().starts_with("a ∖ b = [1, 4], [11, 15]"));
    /// ```
    pub fn difference<T: Domain + Display>(a: &Interval<T>, b: &Interval<T>) -> Self {
        Self::pair(
            Subject::Pair(PairOperation::Difference),
            a,
            b,
            Some(Series::bars(a.difference(b))),
        )
    }

    /// Draws the pieces that just one of `a` and `b` holds.
    ///
    /// ```
    /// # use {interval_core::Interval, interval_viz::Figure};
    /// let (a, b) = (Interval::closed(1, 5), Interval::closed(3, 7));
    /// assert!(Figure::symmetric_difference(&a, &b).to_text().starts_with("a △ b = [1, 2], [6, 7]"));
    /// ```
    pub fn symmetric_difference<T: Domain + Display>(a: &Interval<T>, b: &Interval<T>) -> Self {
        Self::pair(
            Subject::Pair(PairOperation::SymmetricDifference),
            a,
            b,
            Some(Series::bars(a.symmetric_difference(b))),
        )
    }

    /// Draws `a` and `b` under the name of Allen's relation between them.
    ///
    /// ```
    /// # use {interval_core::Interval, interval_viz::Figure};
    /// let (a, b) = (Interval::closed(1, 5), Interval::closed(6, 9));
    /// assert!(Figure::relation(&a, &b).to_text().starts_with("a meets b"));
    /// ```
    pub fn relation<T: Domain + Display>(a: &Interval<T>, b: &Interval<T>) -> Self {
        Self::pair(Subject::Relation(a.relation(b)), a, b, None)
    }

    fn pair<T: Domain + Display>(
        subject: Subject,
        a: &Interval<T>,
        b: &Interval<T>,
        result: Option<Series<T>>,
    ) -> Self {
        let inputs = [Series::bars([a.clone()]), Series::bars([b.clone()])];
        Self::of_operation(subject, &inputs, result)
    }
}
