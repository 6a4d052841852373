//! Figures of many intervals.

use std::{
    borrow::Borrow,
    fmt::{Debug, Display},
};

use interval_core::{Adjacent, Amount, Domain, Interval};

use super::Figure;
use crate::{
    layout::limits::MOST_UNNAMED,
    scene::{Members, Series, Summary},
    words::{ListOperation, Subject},
};

impl Figure {
    /// Draws the groups that the intervals merge into, with their members.
    ///
    /// ```
    /// # use {interval_core::Interval, interval_viz::Figure};
    /// let text = Figure::group([Interval::closed(60, 70), Interval::closed(71, 80)]).to_text();
    /// assert!(text.contains("[60, 80]") && text.contains("{0, 1}"));
    /// ```
    pub fn group<T: Domain + Display>(
        intervals: impl IntoIterator<Item = impl Borrow<Interval<T>>>,
    ) -> Self {
        Self::group_with(intervals, Adjacent::Merge)
    }

    /// Like [`group`](Self::group), with a choice of whether adjacent intervals merge.
    ///
    /// ```
    /// # use {interval_core::{Adjacent, Interval}, interval_viz::Figure};
    /// let xs = [Interval::closed(60, 70), Interval::closed(71, 80)];
    /// assert!(Figure::group_with(&xs, Adjacent::Keep).to_text().contains("2 groups"));
    /// ```
    pub fn group_with<T: Domain + Display>(
        intervals: impl IntoIterator<Item = impl Borrow<Interval<T>>>,
        adjacent: Adjacent,
    ) -> Self {
        Self::list(ListOperation::Group(adjacent), intervals, None, |inputs| {
            interval_core::group_with(inputs, adjacent)
        })
    }

    /// Like [`group`](Self::group), and also bridges every gap of at most `amount`.
    ///
    /// ```
    /// # use {interval_core::Interval, interval_viz::Figure};
    /// let xs = [Interval::closed(0, 10), Interval::closed(14, 20)];
    /// assert!(Figure::group_within(&xs, 3).to_text().contains("[0, 20]"));
    /// ```
    pub fn group_within<T: Domain + Display>(
        intervals: impl IntoIterator<Item = impl Borrow<Interval<T>>>,
        amount: impl Amount<T> + Debug,
    ) -> Self {
        Self::list(ListOperation::GroupWithin(format!("{amount:?}")), intervals, None, |inputs| {
            interval_core::group_within(inputs, amount)
        })
    }

    /// Draws all of the domain that no interval covers.
    ///
    /// ```
    /// # use {interval_core::Interval, interval_viz::Figure};
    /// let text = Figure::complement([Interval::closed(0_u8, 10)]).to_text();
    /// assert!(text.contains("[11, +∞)") && !text.contains("-∞"));
    /// ```
    pub fn complement<T: Domain + Display>(
        intervals: impl IntoIterator<Item = impl Borrow<Interval<T>>>,
    ) -> Self {
        Self::list(ListOperation::Complement, intervals, None, |inputs| {
            interval_core::complement(inputs)
        })
    }

    /// Draws the part of `window` that no interval covers, such as the free slots of a day.
    ///
    /// ```
    /// # use {interval_core::Interval, interval_viz::Figure};
    /// let figure = Figure::complement_within([Interval::closed(9, 12)], &Interval::closed(9, 17));
    /// assert!(figure.to_text().contains("[13, 17]"));
    /// ```
    pub fn complement_within<T: Domain + Display>(
        intervals: impl IntoIterator<Item = impl Borrow<Interval<T>>>,
        window: &Interval<T>,
    ) -> Self {
        Self::list(ListOperation::ComplementWithin, intervals, Some(window), |inputs| {
            interval_core::complement_within(inputs, window)
        })
    }

    /// Draws the pieces that the intervals' ends cut their span into, with what covers each.
    ///
    /// ```
    /// # use {interval_core::Interval, interval_viz::Figure};
    /// let text = Figure::split([Interval::closed(0, 20), Interval::closed(10, 30)]).to_text();
    /// assert!(text.contains("[10, 20]") && text.contains("{0, 1}"));
    /// ```
    pub fn split<T: Domain + Display>(
        intervals: impl IntoIterator<Item = impl Borrow<Interval<T>>>,
    ) -> Self {
        Self::list(ListOperation::Split, intervals, None, |inputs| interval_core::split(inputs))
    }

    fn list<T: Domain + Display>(
        operation: ListOperation,
        intervals: impl IntoIterator<Item = impl Borrow<Interval<T>>>,
        window: Option<&Interval<T>>,
        apply: impl FnOnce(&[Interval<T>]) -> Vec<Interval<T>>,
    ) -> Self {
        let intervals: Vec<_> = intervals.into_iter().map(|it| it.borrow().clone()).collect();
        let count = intervals.len();
        let mut shown = if count <= MOST_UNNAMED {
            one_by_one(&operation, intervals, apply)
        } else {
            summed_up(&operation, Summary::new(intervals, &[]), apply)
        };
        shown.inputs.extend(window.map(|window| Series::bars([window.clone()])));
        let subject = Subject::List { operation, inputs: count, results: shown.result_count };
        Self::of_operation(subject, &shown.inputs, shown.result)
    }
}

/// The rows that show an operation on a list.
struct Shown<T> {
    inputs: Vec<Series<T>>,
    result: Option<Series<T>>,
    result_count: usize,
}

/// A row for each input, and a bar for each result.
fn one_by_one<T: Domain>(
    operation: &ListOperation,
    inputs: Vec<Interval<T>>,
    apply: impl FnOnce(&[Interval<T>]) -> Vec<Interval<T>>,
) -> Shown<T> {
    let with_members = |result: Interval<T>| {
        let members =
            (0..inputs.len()).filter(|&index| inputs[index].intersects(&result)).collect();
        (result, Members::Inputs(members))
    };
    let results = apply(&inputs);
    let result_count = results.len();
    let result = if operation.has_members() {
        Series::results(results.into_iter().map(with_members))
    } else {
        Series::bars(results)
    };
    let inputs = inputs.into_iter().map(|interval| Series::bars([interval])).collect();
    Shown { inputs, result: Some(result), result_count }
}

/// A strip for the inputs, and another for the results unless they are few.
fn summed_up<T: Domain>(
    operation: &ListOperation,
    inputs: Summary<T>,
    apply: impl FnOnce(&[Interval<T>]) -> Vec<Interval<T>>,
) -> Shown<T> {
    let (result_count, result) = match operation {
        // The strip of the inputs is already a picture of their pieces.
        ListOperation::Split if inputs.pieces > MOST_UNNAMED => (inputs.pieces, None),
        ListOperation::Split => {
            let mut pieces = Vec::new();
            inputs.for_each_piece(|piece, depth| pieces.push((piece, Members::Count(depth))));
            (inputs.pieces, Some(Series::results(pieces)))
        }
        _ => {
            let results = apply(&inputs.sorted);
            let count = results.len();
            let with_count = |group: Interval<T>| {
                let members = Members::Count(inputs.beginning_in(&group));
                (group, members)
            };
            let series = match operation.has_members() {
                true if count <= MOST_UNNAMED => {
                    Series::results(results.into_iter().map(with_count))
                }
                // The complement of that many groups has one more piece.
                false if count <= MOST_UNNAMED + 1 => Series::bars(results),
                _ => Series::Disjoint(results),
            };
            (count, Some(series))
        }
    };
    Shown { inputs: vec![Series::Summary(inputs)], result, result_count }
}
