//! Figures of many intervals.

use std::{
    borrow::Borrow,
    fmt::{Debug, Display},
};

use interval_core::{Adjacent, Amount, Domain, Interval};

use super::Figure;
use crate::{
    captions::{List, Subject},
    scene::{Crowd, Draft, MOST_SINGLY, Membership, Sketch, TypedBar},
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
        let (mut inputs, result) = if count <= MOST_SINGLY {
            of_few(&operation, intervals, apply)
        } else {
            of_crowd(&operation, Crowd::new(intervals), apply)
        };
        inputs.extend(window.map(|window| Draft::bars([window.clone()])));
        Self::new(Subject::List(operation, count), Sketch::new(inputs, Some(result)))
    }
}

/// A row for each input, and a bar for each result.
fn of_few<T: Domain>(
    operation: &List,
    inputs: Vec<Interval<T>>,
    apply: impl FnOnce(&[Interval<T>]) -> Vec<Interval<T>>,
) -> (Vec<Draft<T>>, Draft<T>) {
    let bar = |result: Interval<T>| {
        let members = (0..inputs.len()).filter(|&index| inputs[index].intersects(&result));
        TypedBar {
            membership: operation.has_members().then(|| Membership::Inputs(members.collect())),
            ..result.into()
        }
    };
    let result = Draft::bars(apply(&inputs).into_iter().map(bar));
    (inputs.into_iter().map(|interval| Draft::bars([interval])).collect(), result)
}

/// A strip for the inputs, and another for the results unless they are few.
fn of_crowd<T: Domain>(
    operation: &List,
    crowd: Crowd<T>,
    apply: impl FnOnce(&[Interval<T>]) -> Vec<Interval<T>>,
) -> (Vec<Draft<T>>, Draft<T>) {
    let counted = |(result, count): (Interval<T>, usize)| TypedBar {
        membership: Some(Membership::Count(count)),
        ..result.into()
    };
    let survey = crowd.survey();
    let result = match operation {
        List::Split if survey.pieces > MOST_SINGLY => Draft::Pieces(survey.pieces),
        List::Split => Draft::bars(survey.first.iter().cloned().map(counted)),
        _ => match (apply(&crowd.sorted), operation.has_members()) {
            (groups, true) if groups.len() <= MOST_SINGLY => {
                Draft::bars(groups.iter().map(|it| counted((it.clone(), crowd.beginning_in(it)))))
            }
            // As many groups leave one more piece.
            (pieces, false) if pieces.len() <= MOST_SINGLY + 1 => Draft::bars(pieces),
            (results, _) => Draft::Strip(results),
        },
    };
    (vec![Draft::surveyed(crowd, survey)], result)
}
