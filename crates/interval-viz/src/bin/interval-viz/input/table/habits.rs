//! From a cell to an end in the notation.
//!
//! `01/03/2027` has two meanings, so the first reading keeps it open. If a later cell is `13/03/2027`,
//! that proves the habit of writing the day first, and the second reading then takes both that way.

use std::borrow::Cow;

use anyhow::Result;

use super::{
    dates,
    meaning::{Alternative, CellMeaning, Habit},
    numbers,
};
use crate::{
    args::{Args, DecimalMark},
    input::{inference::Inference, notation::in_decimal},
    messages::{Origin, quoted},
    value::{
        Elapsed,
        kind::{self, ValueKind},
    },
};

/// How one table writes its dates and numbers.
pub struct Habits<'a> {
    args: &'a Args,
    given: Option<Habit>,
    /// What holds unless a cell proves otherwise.
    presumed: Option<Habit>,
    proved: Vec<Habit>,
    /// The first end of each shape that needs settling, and likewise the first duration.
    open_ends: Vec<OpenCell>,
    open_durations: Vec<OpenCell>,
}

/// A cell that has two meanings, until the rest of the table says which.
struct OpenCell {
    origin: Origin,
    cell: String,
    shape: CellShape,
}

/// Open cells of one shape turn out to be of one kind, whatever the table's habits are.
#[derive(PartialEq)]
struct CellShape {
    kinds: [Option<ValueKind>; 2],
    /// No decimal mark is presumed for a cell that has a comma.
    has_comma: bool,
}

/// Whether a cell is empty, or is what a database writes for that.
pub fn is_null(cell: &str) -> bool {
    cell.is_empty() || cell == "\\N" || cell.eq_ignore_ascii_case("null")
}

pub fn looks_like_date(cell: &str) -> bool {
    match read(cell) {
        CellMeaning::Sure(end, _) => {
            let date = end.trim_end_matches("00:00:00").trim_end_matches(['T', ' ']);
            ValueKind::of(date) == Some(ValueKind::Date) || dates::has_short_year(cell)
        }
        CellMeaning::Either([first, _]) => first.habit == Habit::DayFirst,
    }
}

pub fn looks_like_value(cell: &str, date_format: Option<&str>) -> bool {
    if date_format.is_some_and(|pattern| dates::by_pattern(cell, pattern).is_some()) {
        return true;
    }
    match read(cell) {
        CellMeaning::Sure(end, _) => {
            ValueKind::of(&end).is_some()
                || kind::is_unbounded(&end) && !end.is_empty()
                || dates::has_short_year(cell)
        }
        CellMeaning::Either(_) => true,
    }
}

fn read(cell: &str) -> CellMeaning<'_> {
    let is_plain = cell.bytes().all(|byte| byte.is_ascii_digit()) || dates::is_iso(cell);
    let respelt = || numbers::read(cell).or_else(|| dates::read(cell));
    match is_plain {
        true => CellMeaning::Sure(cell.into(), None),
        false => respelt().unwrap_or_else(|| CellMeaning::Sure(in_decimal(cell), None)),
    }
}

/// An end in the notation, if the text fits `--date-format`.
pub fn end_by_pattern(text: &str, args: &Args) -> Option<String> {
    match args.domain {
        Some(ValueKind::Elapsed) => amount_by_pattern(text, args),
        _ => dates::by_pattern(text, args.table.date_format.as_ref()?),
    }
}

/// Among elapsed times, a duration or a gap may follow the pattern of the ends.
pub fn amount_by_pattern(text: &str, args: &Args) -> Option<String> {
    let pattern =
        args.table.date_format.as_ref().filter(|_| args.domain == Some(ValueKind::Elapsed))?;
    Elapsed::by_pattern(text, pattern).map(|elapsed| elapsed.to_string())
}

/// Keeps a cell that cannot be read yet, unless one of its shape is kept already.
fn keep_open(open: &mut Vec<OpenCell>, origin: Origin, cell: &str, meanings: &[Alternative; 2]) {
    let kinds = meanings.each_ref().map(|meaning| ValueKind::of(&meaning.text));
    let shape = CellShape { kinds, has_comma: cell.contains(',') };
    if open.iter().all(|other| other.shape != shape) {
        open.push(OpenCell { origin, cell: cell.to_owned(), shape });
    }
}

impl<'a> Habits<'a> {
    pub fn new(args: &'a Args, separator: u8) -> Self {
        let given = args.table.decimal.map(|mark| {
            if mark == DecimalMark::Point { Habit::DecimalPoint } else { Habit::DecimalComma }
        });
        // Semicolons are the separator where the comma is the decimal mark.
        let presumed = (separator != b';' && args.domain != Some(ValueKind::Int))
            .then_some(Habit::DecimalPoint);
        Self {
            args,
            given,
            presumed,
            proved: Vec::new(),
            open_ends: Vec::new(),
            open_durations: Vec::new(),
        }
    }

    /// Learns from the cell of an end. That of a row which is not wanted comes without an `inference`.
    pub fn learn_end(
        &mut self,
        origin: Origin,
        cell: &str,
        inference: Option<&mut Inference>,
    ) -> Result<()> {
        match (self.meaning(origin, cell), inference) {
            (Ok(CellMeaning::Sure(end, habit)), inference) => {
                self.prove(habit);
                inference.map_or(Ok(()), |inference| inference.see(origin, &end))
            }
            (Ok(CellMeaning::Either(meanings)), _) => {
                keep_open(&mut self.open_ends, origin, cell, &meanings);
                Ok(())
            }
            (Err(error), inference) => inference.map_or(Ok(()), |_| Err(error)),
        }
    }

    pub fn learn_duration(&mut self, origin: Origin, cell: &str, inference: &mut Inference) {
        match numbers::read(cell) {
            Some(CellMeaning::Either(meanings)) => {
                return keep_open(&mut self.open_durations, origin, cell, &meanings);
            }
            Some(CellMeaning::Sure(_, habit)) => self.prove(habit),
            None => {}
        }
        inference.see_duration(&self.amount(origin, cell).unwrap_or(cell.into()));
    }

    /// Reads the cells that were left open, now that all the others are known. Those that still cannot
    /// be read are refused in the second reading.
    pub fn settle(&mut self, has_addresses: bool, inference: &mut Inference) -> Result<()> {
        self.prove(has_addresses.then_some(Habit::Addresses));
        for OpenCell { origin, cell, .. } in &self.open_durations {
            if let Ok(amount) = self.amount(*origin, cell) {
                inference.see_duration(&amount);
            }
        }
        self.open_ends.iter().try_for_each(|OpenCell { origin, cell, .. }| {
            self.end(*origin, cell).map_or(Ok(()), |end| inference.see(*origin, &end))
        })
    }

    fn prove(&mut self, habit: Option<Habit>) {
        self.proved.extend(habit.filter(|habit| !self.proved.contains(habit)));
    }

    /// An end as the notation writes it.
    pub fn end<'c>(&self, origin: Origin, cell: &'c str) -> Result<Cow<'c, str>> {
        self.choose(origin, cell, self.meaning(origin, cell)?)
    }

    /// A duration as `--gap` would take it.
    pub fn amount<'c>(&self, origin: Origin, cell: &'c str) -> Result<Cow<'c, str>> {
        match (amount_by_pattern(cell, self.args), numbers::read(cell)) {
            (Some(elapsed), _) => Ok(elapsed.into()),
            (None, Some(CellMeaning::Either([address, number])))
                if address.habit == Habit::Addresses && self.groups_with_points() =>
            {
                Ok(number.text.into())
            }
            (None, Some(meaning)) => self.choose(origin, cell, meaning),
            (None, None) => Ok(in_decimal(cell)),
        }
    }

    fn meaning<'c>(&self, origin: Origin, cell: &'c str) -> Result<CellMeaning<'c>> {
        let Some(pattern) =
            self.args.table.date_format.as_ref().filter(|_| !kind::is_unbounded(cell))
        else {
            return Ok(read(cell));
        };
        end_by_pattern(cell, self.args).map(|end| CellMeaning::Sure(end.into(), None)).ok_or_else(
            || {
                let has_date = ["%d", "%e", "%F", "%D"].iter().any(|field| pattern.contains(field));
                let advice = match Elapsed::by_pattern(cell, pattern) {
                    Some(_) => "as a time of day; give `--domain elapsed`",
                    None if self.args.domain == Some(ValueKind::Elapsed) => {
                        "which for elapsed times has only `%H`, `%M` and `%S`"
                    }
                    None if has_date && ValueKind::of(cell) == Some(ValueKind::Time) => {
                        "since it has no date: give `--start` and `--end` twice, for a date and a time"
                    }
                    None => "or is no whole date; a year of two digits is `%y`",
                };
                origin.fault(format_args!(
                    "{} does not fit the `--date-format` {}, {advice}",
                    quoted(cell),
                    quoted(pattern)
                ))
            },
        )
    }

    /// Whether anything says that a cell such as `1.100.200.100` is a number.
    fn groups_with_points(&self) -> bool {
        match self.given {
            Some(mark) => mark == Habit::DecimalComma,
            None => {
                self.proved.contains(&Habit::DecimalComma)
                    || self.args.domain == Some(ValueKind::Int)
            }
        }
    }

    fn choose<'c>(
        &self,
        origin: Origin,
        cell: &str,
        meaning: CellMeaning<'c>,
    ) -> Result<Cow<'c, str>> {
        let [first, second]: [Alternative; 2] = match meaning {
            CellMeaning::Either([address, number]) if address.habit == Habit::Addresses => {
                let is_number =
                    self.groups_with_points() && !self.proved.contains(&Habit::Addresses);
                return Ok(if is_number { number.text } else { address.text }.into());
            }
            CellMeaning::Sure(_, Some(mark @ (Habit::DecimalPoint | Habit::DecimalComma)))
                if self.given.is_some_and(|given| given != mark) =>
            {
                return Err(origin.fault(format_args!(
                    "{} does not have the mark that `--decimal` gives",
                    quoted(cell)
                )));
            }
            CellMeaning::Sure(end, _) => return Ok(end),
            CellMeaning::Either(meanings) => meanings,
        };
        let is_date = first.habit == Habit::DayFirst;
        // The point in `1.250` may be presumed to be decimal, but `1,250` is left ambiguous.
        let presumed = self
            .presumed
            .filter(|_| !cell.contains(',') && !self.proved.contains(&Habit::DecimalComma));
        for habits in [self.given.as_slice(), &self.proved, presumed.as_slice()] {
            match (habits.contains(&first.habit), habits.contains(&second.habit)) {
                (true, false) => return Ok(first.text.into()),
                (false, true) => return Ok(second.text.into()),
                _ => {}
            }
        }
        let option = if is_date {
            let [day_first, month_first] =
                [["%d", "%m"], ["%m", "%d"]].map(|fields| dates::pattern_of(cell, fields));
            format!("`--date-format '{day_first}'` or `--date-format '{month_first}'`")
        } else {
            "`--decimal point` or `--decimal comma`".to_owned()
        };
        Err(origin.fault(format_args!(
            "{} is ambiguous, since it could be {} or {}: give {option}",
            quoted(cell),
            first.text,
            second.text
        )))
    }
}
