//! The results as lines of typed cells, which CSV and JSON both write.

use std::{collections::BTreeMap, fmt::Display, io, ops::Bound};

use anyhow::{Result, bail};
use interval_core::{__private::DAY, Interval};
use jiff::civil::Date;

use crate::{
    args::{Args, Ends, Operation},
    dataset::{ListItem, ListName},
    messages::{Messages, SERIAL_DATES, and_others, quoted},
    operation::{Detail, Operands, Outcome, ResultRow},
    own_csv::OwnColumn,
    value::{Endpoint, ExactLength, Per, Spelt, kind::ValueKind},
};

pub enum CellValue<'a> {
    Empty,
    Number(&'a dyn Display),
    /// Written by us, such as a date.
    Text(&'a dyn Display),
    /// Written by the user.
    Name(&'a str),
    Labels(&'a [&'a str]),
}

/// The table of an outcome, which is worked out as it is written.
pub struct TableLines<'a, T: Endpoint> {
    pub columns: Vec<OwnColumn>,
    outcome: &'a Outcome<T>,
    kind: ValueKind,
    per: Option<Per>,
    is_total: bool,
    /// The names whose totals have been written empty.
    endless: Vec<&'a ListName>,
}

/// A result, a part of one that lies in a period, or a total.
pub struct TableLine<'a, T> {
    name: &'a ListName,
    period: Option<Date>,
    /// A total has none.
    ends: Option<EndCells<T>>,
    length: Option<ExactLength>,
    count: Option<usize>,
    labels: &'a [&'a str],
}

struct EndCells<T> {
    start: Option<Spelt<T>>,
    end: Option<Spelt<T>>,
    bounds: &'static str,
    are_numbers: bool,
}

impl<'a, T: Endpoint> TableLines<'a, T> {
    pub fn new(outcome: &'a Outcome<T>, args: &Args, kind: ValueKind) -> Result<Self> {
        let (shape, operation) = (outcome.shape, outcome.operation);
        let mut columns = Vec::from_iter((0..shape.name_columns).map(OwnColumn::Name));
        columns.extend(args.per.map(|_| OwnColumn::Period));
        if args.total {
            columns.push(OwnColumn::Length);
        } else {
            columns.extend([
                OwnColumn::Start,
                OwnColumn::End,
                OwnColumn::Bounds,
                OwnColumn::Length,
            ]);
            columns.extend(operation.has_counts().then_some(OwnColumn::Count));
            columns
                .extend((shape.has_labels && operation.has_members()).then_some(OwnColumn::Labels));
        }
        let lines = Self {
            columns,
            outcome,
            kind,
            per: args.per,
            is_total: args.total,
            endless: Vec::new(),
        };
        if args.per.is_some() {
            lines.check_periods()?;
        }
        if kind == ValueKind::Float {
            lines.check_floats()?;
        }
        Ok(lines)
    }

    fn check_periods(&self) -> Result<()> {
        match self.kind {
            ValueKind::Date | ValueKind::Datetime | ValueKind::Zoned => {}
            ValueKind::Timestamp => bail!(
                "`--per` must know where each day begins, but the ends have only an offset: give `--zone`, such as `--zone UTC`"
            ),
            kind => {
                let note = if kind.is_number() { SERIAL_DATES } else { "" };
                bail!("`--per` cuts dates, and times with a date, but each end is {kind}{note}")
            }
        }
        let is_endless = |interval: &Interval<T>| {
            !interval.is_empty() && (interval.lower().is_none() || interval.upper().is_none())
        };
        if !self.outcome.may_give(is_endless) {
            return Ok(());
        }
        for operands in &self.outcome.operands {
            let results = self.outcome.results(operands, Detail::Intervals);
            if let Some(endless) =
                results.map(|result| result.item.into_interval()).find(is_endless)
            {
                let advice = if self.outcome.operation.takes_two() {
                    ""
                } else {
                    ": give a window, with `--within`"
                };
                bail!(
                    "`--per` cannot cut {endless}{}, which is endless{advice}",
                    self.of_name(operands.name())
                );
            }
        }
        Ok(())
    }

    /// A length or a total may be too large for a float, though only if some end is vast.
    fn check_floats(&self) -> Result<()> {
        let Ok(zero) = "0".parse::<T>() else { return Ok(()) };
        let is_vast =
            |end: &T| T::distance(&zero, end).is_none_or(|distance| distance.abs() > 1e280);
        // Of a set only the span is looked at, and an endless span may hide a vast end.
        let is_suspect = |interval: &Interval<T>| {
            [interval.lower(), interval.upper()].into_iter().any(|end| end.is_none_or(is_vast))
        };
        if !self.outcome.may_give(is_suspect) {
            return Ok(());
        }
        let mut is_finite = true;
        for operands in &self.outcome.operands {
            self.for_each_of(operands, &mut |line| {
                is_finite &= line.length.is_none_or(ExactLength::is_finite);
                Ok(())
            })?;
        }
        if !is_finite {
            bail!("a length is too large for a float: use `--format result`");
        }
        Ok(())
    }

    pub fn for_each(
        &mut self,
        mut visit: impl FnMut(&TableLine<'_, T>) -> io::Result<()>,
    ) -> io::Result<()> {
        for operands in &self.outcome.operands {
            let mut has_empty_length = false;
            self.for_each_of(operands, &mut |line| {
                has_empty_length |= line.length.is_none();
                visit(line)
            })?;
            self.endless.extend((self.is_total && has_empty_length).then(|| operands.name()));
        }
        Ok(())
    }

    pub fn warn_of_endless_totals(&self, messages: &mut Messages) {
        let Some((first, others)) = self.endless.split_first() else { return };
        let advice = if self.outcome.operation.takes_two() {
            ""
        } else {
            "\nnote: `--within` counts only what lies in a window"
        };
        messages.warn(format_args!(
            "the total{} is empty, since a result has no start or no end{}{advice}",
            self.of_name(first),
            and_others(others.len())
        ));
    }

    fn of_name(&self, name: &ListName) -> String {
        let has_names = self.outcome.shape.name_columns > 0;
        if has_names { format!(" of {}", quoted(&name.to_string())) } else { String::new() }
    }

    /// Visits the lines of one name.
    fn for_each_of(
        &self,
        operands: &Operands<T>,
        visit: &mut dyn FnMut(&TableLine<'_, T>) -> io::Result<()>,
    ) -> io::Result<()> {
        let blank = TableLine {
            name: operands.name(),
            period: None,
            ends: None,
            length: None,
            count: None,
            labels: &[],
        };
        if self.is_total {
            let mut totals = self.totals(operands).into_iter();
            return totals.try_for_each(|(period, length)| {
                visit(&TableLine { period, length, ends: None, ..blank })
            });
        }
        let detail =
            if self.columns.contains(&OwnColumn::Labels) { Detail::Labels } else { Detail::Counts };
        for ResultRow { item, count, labels } in self.outcome.results(operands, detail) {
            for (period, part) in self.parts(item) {
                let length = length(&part);
                if let ends @ Some(_) = self.end_cells(part) {
                    visit(&TableLine { period, ends, length, count, labels: &labels, ..blank })?;
                }
            }
        }
        Ok(())
    }

    /// The total of each period, or without `--per` just one. The gaps of `split` do not count.
    fn totals(&self, operands: &Operands<T>) -> BTreeMap<Option<Date>, Option<ExactLength>> {
        let detail = if self.outcome.operation == Operation::Split {
            Detail::Counts
        } else {
            Detail::Intervals
        };
        let results = self.outcome.results(operands, detail).filter(|result| !result.is_gap());
        let items = results
            .map(|result| result.item)
            .filter(|item| !matches!(item, ListItem::Interval(interval) if interval.is_empty()));
        let plus = |sum: Option<ExactLength>, item: &ListItem<T>| Some(sum?.plus(length(item)?));
        let zero = Some(ExactLength::ZERO);
        if self.per.is_some() {
            let mut totals = BTreeMap::new();
            for (period, part) in items.flat_map(|item| self.parts(item)) {
                let total = totals.entry(period).or_insert(zero);
                *total = plus(*total, &part);
            }
            totals
        } else if self.kind == ValueKind::Float {
            // A sum of floats is rounded at each step, and must not depend on the order of the rows.
            let mut places = Vec::from_iter(items.map(ListItem::into_place));
            places.sort_unstable();
            [(
                None,
                places.into_iter().fold(zero, |sum, place| plus(sum, &ListItem::Interval(place))),
            )]
            .into()
        } else {
            [(None, items.fold(zero, |sum, item| plus(sum, &item)))].into()
        }
    }

    /// The parts of a result, each with its period. Without `--per` it is one part.
    fn parts(&self, item: ListItem<T>) -> impl Iterator<Item = (Option<Date>, ListItem<T>)> {
        let periods = self.per.and_then(|per| T::periods(&item.clone().into_place(), per));
        let whole = periods.is_none().then(|| (None, item.clone()));
        let parts = periods.into_iter().flatten().map(move |(period, part)| match &item {
            ListItem::Interval(_) => (Some(period), ListItem::Interval(part)),
            point => (Some(period), point.clone()),
        });
        parts.chain(whole)
    }

    /// It is `None` for an empty interval.
    fn end_cells(&self, item: ListItem<T>) -> Option<EndCells<T>> {
        let are_numbers = self.kind.is_number();
        let cells = |start: Option<T>, end: Option<T>, bounds| {
            Some(EndCells { start: start.map(Spelt), end: end.map(Spelt), bounds, are_numbers })
        };
        let interval = match item {
            ListItem::Interval(interval) => interval,
            // Between discrete ends, `[]` would hold a value.
            ListItem::Milestone(at) if T::STEPS.is_some() => {
                return cells(Some(at.clone()), Some(at), "[)");
            }
            ListItem::Milestone(at) | ListItem::ClosedPoint(at) => {
                return cells(Some(at.clone()), Some(at), "[]");
            }
        };
        let (lower, upper) = interval.bounds()?;
        let start = interval.lower().cloned().or_else(T::midnight);
        let includes_start = start.is_some() && !matches!(lower, Bound::Excluded(_));
        // The greatest value has none after it, and so stays a closed end.
        let steps = T::STEPS.filter(|_| self.outcome.shape.ends == Ends::HalfOpen);
        let next = steps.and_then(|steps| steps.successor(interval.upper()?));
        let includes_end = next.is_none() && matches!(upper, Bound::Included(_));
        let bounds = match (includes_start, includes_end) {
            (true, true) => "[]",
            (true, false) => "[)",
            (false, true) => "(]",
            (false, false) => "()",
        };
        cells(start, next.or_else(|| interval.upper().cloned()), bounds)
    }
}

impl<T: Endpoint> TableLine<'_, T> {
    pub fn cell(&self, column: OwnColumn) -> CellValue<'_> {
        match (column, &self.ends) {
            (OwnColumn::Name(index), _) => CellValue::Name(self.name.part(index)),
            (OwnColumn::Period, _) => text(&self.period),
            (OwnColumn::Length, _) => number(&self.length),
            (OwnColumn::Count, _) => number(&self.count),
            (OwnColumn::Labels, _) => CellValue::Labels(self.labels),
            (_, None) => CellValue::Empty,
            (OwnColumn::Bounds, Some(ends)) => CellValue::Text(&ends.bounds),
            (OwnColumn::End, Some(EndCells { end: None, .. })) if T::midnight().is_some() => {
                CellValue::Text(&"24:00:00")
            }
            (OwnColumn::Start | OwnColumn::End, Some(ends)) => {
                let end = if column == OwnColumn::Start { &ends.start } else { &ends.end };
                if ends.are_numbers { number(end) } else { text(end) }
            }
        }
    }
}

fn number(number: &Option<impl Display>) -> CellValue<'_> {
    number.as_ref().map_or(CellValue::Empty, |number| CellValue::Number(number))
}

fn text(text: &Option<impl Display>) -> CellValue<'_> {
    text.as_ref().map_or(CellValue::Empty, |text| CellValue::Text(text))
}

/// `None` if the cell of an end is empty.
fn length<T: Endpoint>(item: &ListItem<T>) -> Option<ExactLength> {
    let one_if_discrete = |length: ExactLength| {
        if T::STEPS.is_some() { length.plus(ExactLength::count(1)) } else { length }
    };
    let interval = match item {
        ListItem::Interval(interval) => interval,
        ListItem::Milestone(at) => return Some(at.length_to(at)),
        ListItem::ClosedPoint(at) => return Some(one_if_discrete(at.length_to(at))),
    };
    let midnight = T::midnight();
    let start = interval.lower().or(midnight.as_ref())?;
    match interval.upper() {
        Some(end) => Some(one_if_discrete(start.length_to(end))),
        None => Some(ExactLength::Nanoseconds(DAY).plus(start.length_to(midnight.as_ref()?))),
    }
}
