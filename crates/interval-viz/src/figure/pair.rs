//! Figures of one or two intervals.

use std::fmt::{Debug, Display};

use interval_core::{Amount, Domain, Interval};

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
        Self::pair(PairOperation::Intersection, a, b, Series::bars(vec![a.intersection(b)]))
    }

    /// Draws the least interval that holds both `a` and `b`.
    ///
    /// ```
    /// # use {interval_core::Interval, interval_viz::Figure};
    /// let (a, b) = (Interval::closed(1, 5), Interval::closed(7, 10));
    /// assert!(Figure::span(&a, &b).to_text().starts_with("span(a, b) = [1, 10]"));
    /// ```
    pub fn span<T: Domain + Display>(a: &Interval<T>, b: &Interval<T>) -> Self {
        Self::pair(PairOperation::Span, a, b, Series::bars(vec![a.span(b)]))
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
        Self::pair(PairOperation::Union { merges }, a, b, Series::bars(vec![a.union(b)]))
    }

    /// Draws the values between `a` and `b`.
    ///
    /// ```
    /// # use {interval_core::Interval, interval_viz::Figure};
    /// let (a, b) = (Interval::closed(1, 4), Interval::closed(7, 10));
    /// assert!(Figure::gap(&a, &b).to_text().starts_with("gap(a, b) = [5, 6]"));
    /// ```
    pub fn gap<T: Domain + Display>(a: &Interval<T>, b: &Interval<T>) -> Self {
        Self::pair(PairOperation::Gap, a, b, Series::bars(vec![a.gap(b)]))
    }

    /// Draws `a` minus `b`, or says that it fails because two pieces are left.
    ///
    /// ```
    /// # use {interval_core::Interval, interval_viz::Figure};
    /// let (a, b) = (Interval::closed(1, 15), Interval::closed(5, 10));
    /// assert!(Figure::minus(&a, &b).to_text().starts_with("a − b fails"));
    /// ```
    pub fn minus<T: Domain + Display>(a: &Interval<T>, b: &Interval<T>) -> Self {
        let result = a.minus(b).map_or(Series::Failure, |rest| Series::bars(vec![rest]));
        Self::pair(PairOperation::Minus, a, b, result)
    }

    /// Draws the pieces of `a` outside `b`.
    ///
    /// ```
    /// # use {interval_core::Interval, interval_viz::Figure};
    /// let (a, b) = (Interval::closed(1, 15), Interval::closed(5, 10));
    /// assert!(Figure::difference(&a, &b).to_text().starts_with("a ∖ b = [1, 4], [11, 15]"));
    /// ```
    pub fn difference<T: Domain + Display>(a: &Interval<T>, b: &Interval<T>) -> Self {
        Self::pair(PairOperation::Difference, a, b, Series::bars(a.difference(b).to_vec()))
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
            PairOperation::SymmetricDifference,
            a,
            b,
            Series::bars(a.symmetric_difference(b).to_vec()),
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
        Self::of_operation(
            Subject::Relation(a.relation(b)),
            &[Series::single(a), Series::single(b)],
            None,
        )
    }

    /// Draws `a`, and `a` with both ends moved by `amount`.
    ///
    /// ```
    /// # use {interval_core::Interval, interval_viz::Figure};
    /// assert!(Figure::shift(&Interval::closed(5, 10), 3).to_text().starts_with("shift(a, 3) = [8, 13]"));
    /// ```
    pub fn shift<T: Domain + Display>(a: &Interval<T>, amount: impl Amount<T> + Debug) -> Self {
        Self::moved("shift", format!("{amount:?}"), a, a.shift(amount))
    }

    /// Draws `a`, and `a` with both ends moved outwards by `amount`.
    ///
    /// ```
    /// # use {interval_core::Interval, interval_viz::Figure};
    /// assert!(Figure::pad(&Interval::closed(5, 10), 2).to_text().starts_with("pad(a, 2) = [3, 12]"));
    /// ```
    pub fn pad<T: Domain + Display>(a: &Interval<T>, amount: impl Amount<T> + Debug) -> Self {
        Self::moved("pad", format!("{amount:?}"), a, a.pad(amount))
    }

    fn pair<T: Domain + Display>(
        operation: PairOperation,
        a: &Interval<T>,
        b: &Interval<T>,
        result: Series<T>,
    ) -> Self {
        Self::of_operation(
            Subject::Pair(operation),
            &[Series::single(a), Series::single(b)],
            Some(result),
        )
    }

    fn moved<T: Domain + Display>(
        operation: &'static str,
        amount: String,
        a: &Interval<T>,
        result: Interval<T>,
    ) -> Self {
        let subject = Subject::Moved { operation, amount };
        Self::of_operation(subject, &[Series::single(a)], Some(Series::single(&result)))
    }
}
