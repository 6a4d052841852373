//! Figures of many intervals.

use std::{
    borrow::Borrow,
    fmt::{Debug, Display},
};

use interval_core::{Adjacent, Amount, Domain, Interval};

use super::Figure;
use crate::{
    captions::{List, Subject},
    layout::limits::MOST_UNNAMED,
    scene::{Members, Series, Summary},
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
        Self::list(List::Group(adjacent), intervals, None, |inputs| {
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
        Self::list(List::GroupWithin(format!("{amount:?}")), intervals, None, |inputs| {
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
        Self::list(List::Complement, intervals, None, |inputs| interval_core::complement(inputs))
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
        Self::list(List::ComplementWithin, intervals, Some(window), |inputs| {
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
        Self::list(List::Split, intervals, None, |inputs| interval_core::split(inputs))
    }

    fn list<T: Domain + Display>(
        operation: List,
        intervals: impl IntoIterator<Item = impl Borrow<Interval<T>>>,
        window: Option<&Interval<T>>,
        apply: impl FnOnce(&[Interval<T>]) -> Vec<Interval<T>>,
    ) -> Self {
        let intervals: Vec<_> = intervals.into_iter().map(|it| it.borrow().clone()).collect();
        let count = intervals.len();
        let (mut inputs, result) = if count <= MOST_UNNAMED {
            one_by_one(&operation, intervals, apply)
        } else {
            summed_up(&operation, Summary::new(intervals), apply)
        };
        inputs.extend(window.map(|window| Series::bars([window.clone()])));
        Self::of_operation(Subject::List(operation, count), &inputs, Some(result))
    }
}

/// A row for each input, and a bar for each result.
fn one_by_one<T: Domain>(
    operation: &List,
    inputs: Vec<Interval<T>>,
    apply: impl FnOnce(&[Interval<T>]) -> Vec<Interval<T>>,
) -> (Vec<Series<T>>, Series<T>) {
    let with_members = |result: Interval<T>| {
        let members =
            (0..inputs.len()).filter(|&index| inputs[index].intersects(&result)).collect();
        (result, Members::Inputs(members))
    };
    let result = match apply(&inputs) {
        results if operation.has_members() => {
            Series::results(results.into_iter().map(with_members))
        }
        results => Series::bars(results),
    };
    (inputs.into_iter().map(|interval| Series::bars([interval])).collect(), result)
}

/// A strip for the inputs, and another for the results unless they are few.
fn summed_up<T: Domain>(
    operation: &List,
    inputs: Summary<T>,
    apply: impl FnOnce(&[Interval<T>]) -> Vec<Interval<T>>,
) -> (Vec<Series<T>>, Series<T>) {
    let result = match operation {
        List::Split if inputs.pieces > MOST_UNNAMED => Series::Pieces(inputs.pieces),
        List::Split => {
            let mut pieces = Vec::new();
            inputs.for_each_piece(|piece, depth| pieces.push((piece, Members::Count(depth))));
            Series::results(pieces)
        }
        _ => match (apply(&inputs.sorted), operation.has_members()) {
            (groups, true) if groups.len() <= MOST_UNNAMED => Series::results(
                groups.iter().map(|it| (it.clone(), Members::Count(inputs.beginning_in(it)))),
            ),
            // As many groups leave one more piece.
            (pieces, false) if pieces.len() <= MOST_UNNAMED + 1 => Series::bars(pieces),
            (results, _) => Series::Cover(results),
        },
    };
    (vec![Series::Depth(inputs)], result)
}
