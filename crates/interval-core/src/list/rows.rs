//! Putting rows of an interval and a value in order.

use alloc::vec::Vec;
use core::mem;

use crate::{
    cut::Cut,
    domain::Domain,
    interval::Interval,
    tuning::{Order, order},
};

/// The indices of rows in the order in which they begin, and then in their own. Empty ones are last.
pub(crate) fn order_by_start<T: Domain, V>(rows: &[(Interval<T>, V)]) -> Order {
    order(rows, |(interval, _)| match interval.lower_cut() {
        _ if interval.is_empty() => Cut::AboveAll,
        cut if cut.is_bottom() => Cut::BelowAll,
        cut => cut,
    })
}

/// The rows themselves in that order.
pub(crate) fn sorted_by_start<T: Domain, V>(
    rows: impl IntoIterator<Item = (Interval<T>, V)>,
) -> Vec<(Interval<T>, V)> {
    let mut rows =
        Vec::from_iter(rows.into_iter().map(|(interval, value)| (interval, Some(value))));
    let mut sorted = Vec::with_capacity(rows.len());
    order_by_start(&rows).for_each(|index| {
        let (interval, value) = &mut rows[index];
        sorted.push((mem::take(interval), value.take().expect("an order has each index once")));
    });
    sorted
}
