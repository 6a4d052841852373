//! Figures of many intervals.

use std::{
    borrow::Borrow,
    fmt::{Debug, Display},
};

use interval_core::{Adjacent, Amount, Domain, Interval};

use super::Figure;
use crate::{
    layout::limits::MOST_LANES,
    row,
    scene::{Series, Sources, Summary},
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
        Self::list(
            ListOperation::Group(adjacent),
            row::cloned(intervals),
            None,
            Box::new(|inputs| interval_core::group_with(inputs, adjacent)),
        )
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
        Self::list(
            ListOperation::GroupWithin(format!("{amount:?}")),
            row::cloned(intervals),
            None,
            Box::new(|inputs| interval_core::group_within(inputs, amount)),
        )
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
        Self::list(
            ListOperation::Complement,
            row::cloned(intervals),
            None,
            Box::new(|inputs| interval_core::complement(inputs)),
        )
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
        Self::list(
            ListOperation::ComplementWithin,
            row::cloned(intervals),
            Some(window),
            Box::new(|inputs| interval_core::complement_within(inputs, window)),
        )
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
        Self::list(
            ListOperation::Split,
            row::cloned(intervals),
            None,
            Box::new(|inputs| interval_core::split(inputs)),
        )
    }

    fn list<T: Domain + Display>(
        operation: ListOperation,
        intervals: Vec<Interval<T>>,
        window: Option<&Interval<T>>,
        apply: Apply<'_, T>,
    ) -> Self {
        let count = intervals.len();
        let mut shown = if count <= MOST_LANES {
            one_by_one(&operation, &intervals, apply)
        } else {
            summed_up(&operation, Summary::new(intervals, &[]), apply)
        };
        if let Some(window) = window {
            shown.inputs.push(Series::single(window));
        }
        let subject = Subject::List { operation, inputs: count, results: shown.result_count };
        Self::of_operation(subject, &shown.inputs, shown.result)
    }
}

/// Runs the operation. It is boxed so that what calls it is compiled only once for a domain.
type Apply<'a, T> = Box<dyn FnOnce(&[Interval<T>]) -> Vec<Interval<T>> + 'a>;

/// The rows that show an operation on a list.
struct Shown<T> {
    inputs: Vec<Series<T>>,
    result: Option<Series<T>>,
    result_count: usize,
}

/// A row for each input, and a bar for each result.
fn one_by_one<T: Domain>(
    operation: &ListOperation,
    inputs: &[Interval<T>],
    apply: Apply<'_, T>,
) -> Shown<T> {
    let results = apply(inputs);
    let mut members = Vec::new();
    if operation.has_members() {
        for result in &results {
            members.push(inputs_where(inputs.len(), &|index| inputs[index].intersects(result)));
        }
    }
    let mut rows = Vec::new();
    for input in inputs {
        rows.push(Series::single(input));
    }
    Shown {
        inputs: rows,
        result_count: results.len(),
        result: Some(Series::results(results, members)),
    }
}

fn inputs_where(count: usize, is_member: &dyn Fn(usize) -> bool) -> Sources {
    Sources::Inputs((0..count).filter(|&index| is_member(index)).collect())
}

/// A strip for the inputs, and another for the results unless they are few.
fn summed_up<T: Domain>(
    operation: &ListOperation,
    inputs: Summary<T>,
    apply: Apply<'_, T>,
) -> Shown<T> {
    let mut members = Vec::new();
    let (result_count, result) = match operation {
        // The strip of the inputs is already a picture of their pieces.
        ListOperation::Split if inputs.pieces > MOST_LANES => (inputs.pieces, None),
        ListOperation::Split => {
            let mut pieces = Vec::new();
            inputs.for_each_piece(&mut |piece, depth| {
                pieces.push(piece);
                members.push(Sources::Count(depth));
            });
            (inputs.pieces, Some(Series::results(pieces, members)))
        }
        _ => {
            let results = apply(&inputs.sorted);
            let count = results.len();
            let series = match operation.has_members() {
                true if count <= MOST_LANES => {
                    for group in &results {
                        members.push(Sources::Count(inputs.beginning_in(group)));
                    }
                    Series::results(results, members)
                }
                // The complement of that many groups has one more piece.
                false if count <= MOST_LANES + 1 => Series::bars(results),
                _ => Series::Disjoint(results),
            };
            (count, Some(series))
        }
    };
    Shown { inputs: vec![Series::Summary(inputs)], result, result_count }
}
