//! The results as rows of typed cells, which CSV and JSON both write.

use std::{fmt::Display, io, ops::Bound};

use interval_core::Interval;

use crate::{
    args::{Ends, Kind, Operation},
    error::{Failure, refused},
    operation::{Outcome, Results},
    value::{Length, Value, Written},
};

pub enum Cell<'a> {
    Empty,
    Number(&'a dyn Display),
    /// Written by us, such as a date.
    Text(&'a dyn Display),
    /// Written by the user.
    Name(&'a str),
    Labels(&'a [&'a str]),
}

pub struct Rows<T> {
    pub header: Vec<&'static str>,
    results: Vec<Results<T>>,
    /// With `--total`, one for each name.
    totals: Option<Vec<Option<Length>>>,
    ends: Ends,
    ends_are_numbers: bool,
}

impl<T: Value> Rows<T> {
    pub fn new(outcome: Outcome<T>, is_total: bool, kind: Kind) -> Result<Self, Failure> {
        let (table, operation) = (&outcome.table, outcome.operation);
        let columns = [
            ("row", table.has_names),
            ("start", !is_total),
            ("end", !is_total),
            ("bounds", !is_total),
            ("length", true),
            ("count", !is_total && operation.has_counts()),
            ("labels", !is_total && table.has_labels && operation.has_members()),
        ];
        let (header, ends) =
            (columns.into_iter().filter(|it| it.1).map(|it| it.0).collect(), table.ends);
        let results = outcome.results(!is_total || operation == Operation::Split)?;
        let totals = is_total.then(|| Vec::from_iter(results.iter().map(total)));

        // Only floats can have a length that they cannot hold, and only if their ends are vast.
        let may_overflow = |it: &&Interval<T>| {
            it.lower()
                .zip(it.upper())
                .and_then(|(from, to)| T::distance(from, to))
                .is_some_and(|it| it >= f64::MAX)
        };
        let vast = results
            .iter()
            .flat_map(|it| &it.list.intervals)
            .filter(|it| kind == Kind::Float && may_overflow(it));
        if !vast
            .map(length)
            .chain(totals.iter().flatten().copied())
            .flatten()
            .all(Length::is_finite)
        {
            return Err(refused("a length is too large for a float: use `--format result`"));
        }
        Ok(Self {
            header,
            results,
            totals,
            ends,
            ends_are_numbers: matches!(kind, Kind::Int | Kind::Float),
        })
    }

    /// Visits each row, whose cells are those of the header.
    pub fn for_each(&self, mut visit: impl FnMut(&[Cell<'_>]) -> io::Result<()>) -> io::Result<()> {
        let has = |column| self.header.contains(&column);
        let (first, has_labels) = (usize::from(!has("row")), has("labels"));
        for (index, Results { list, members }) in self.results.iter().enumerate() {
            if let Some(totals) = &self.totals {
                visit(&[Cell::Name(&list.name), number(&totals[index])][first..])?;
                continue;
            }
            let mut inputs = members.as_ref().filter(|_| has_labels).map(|it| it.inputs());
            let mut labels = Vec::new();
            for (index, interval) in list.intervals.iter().enumerate() {
                labels.clear();
                match inputs.as_mut().and_then(Iterator::next) {
                    Some(inputs) => labels.extend(inputs.into_iter().map(|it| list.labels.get(it))),
                    None => labels.push(list.labels.get(index)),
                }
                labels.retain(|it| !it.is_empty());
                let is_milestone = list.milestones.binary_search(&index).is_ok();
                let Some((start, end, bounds)) =
                    cells(interval, if is_milestone { Ends::Closed } else { self.ends })
                else {
                    continue;
                };
                let (length, limit) = (length(interval), T::limits().map(|it| it.1));
                let end = if let (None, Some(limit)) = (&end, &limit) {
                    Cell::Text(limit)
                } else {
                    self.end(&end)
                };
                let mut row = [
                    Cell::Name(&list.name),
                    self.end(&start),
                    end,
                    Cell::Text(&bounds),
                    number(&length),
                    members.as_ref().map_or(Cell::Empty, |it| Cell::Number(&it.counts[index])),
                    Cell::Labels(&labels),
                ];
                if members.is_none() {
                    row.swap(5, 6);
                }
                visit(&row[first..first + self.header.len()])?;
            }
        }
        Ok(())
    }

    fn end<'a>(&self, end: &'a Option<Written<T>>) -> Cell<'a> {
        match end {
            Some(end) if !self.ends_are_numbers => Cell::Text(end),
            end => number(end),
        }
    }
}

fn number(number: &Option<impl Display>) -> Cell<'_> {
    number.as_ref().map_or(Cell::Empty, |it| Cell::Number(it))
}

type EndCell<T> = Option<Written<T>>;

/// The start, the end and the brackets that go with them. It is `None` for an empty interval.
fn cells<T: Value>(
    interval: &Interval<T>,
    ends: Ends,
) -> Option<(EndCell<T>, EndCell<T>, &'static str)> {
    let (lower, upper) = interval.bounds()?;
    let (start, includes_start) = match (lower, T::limits()) {
        (Bound::Unbounded, Some((first, ..))) => (Some(first), true),
        _ => (interval.lower().cloned(), matches!(lower, Bound::Included(_))),
    };
    // The greatest value has none after it, and so stays a closed end.
    let next =
        T::STEPS.filter(|_| ends == Ends::HalfOpen).and_then(|it| it.successor(interval.upper()?));
    let includes_end = next.is_none() && matches!(upper, Bound::Included(_));
    let bounds =
        [["()", "(]"], ["[)", "[]"]][usize::from(includes_start)][usize::from(includes_end)];
    Some((start.map(Written), next.or(interval.upper().cloned()).map(Written), bounds))
}

/// `None` if the cell of an end is empty.
fn length<T: Value>(interval: &Interval<T>) -> Option<Length> {
    match (interval.lower(), interval.upper(), T::limits()) {
        (Some(from), Some(to), _) if T::STEPS.is_some() => {
            Some(from.length_to(to).plus(Length::count(1)))
        }
        (Some(from), Some(to), _) => Some(from.length_to(to)),
        (None, Some(to), Some((first, ..))) => Some(first.length_to(to)),
        (from, None, Some((first, _, whole))) => {
            Some(whole.minus(first.length_to(from.unwrap_or(&first))))
        }
        _ => None,
    }
}

/// The gaps of `split` do not count.
fn total<T: Value>(Results { list, members }: &Results<T>) -> Option<Length> {
    let is_covered = |index: usize| members.as_ref().is_none_or(|it| it.counts[index] > 0);
    let mut covered = list
        .intervals
        .iter()
        .enumerate()
        .filter(|(index, it)| is_covered(*index) && !it.is_empty());
    covered.try_fold(Length::ZERO, |sum, (_, interval)| Some(sum.plus(length(interval)?)))
}
