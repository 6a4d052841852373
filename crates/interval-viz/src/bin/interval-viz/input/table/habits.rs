//! From a cell to an end in the notation. What one cell leaves open, the others may settle.

use std::borrow::Cow;

use anyhow::Result;

use super::{
    dates,
    meaning::{Habit, Meaning},
    numbers,
};
use crate::{
    args::{Args, DecimalMark, ValueKind},
    input::{
        kind::{self, Inference},
        notation::in_decimal,
    },
    messages::{Origin, quoted},
    value::Elapsed,
};

/// How one table writes its dates and numbers.
pub struct Habits<'a> {
    args: &'a Args,
    given: Option<Habit>,
    /// What holds unless a cell proves otherwise.
    presumed: Option<Habit>,
    proved: Vec<Habit>,
    /// The first end of each shape that needs settling, and likewise the first duration.
    open_ends: Vec<(Origin, String)>,
    open_durations: Vec<(Origin, String)>,
}

/// Whether a cell is empty, or is what a database writes for that.
pub fn is_null(cell: &str) -> bool {
    cell.is_empty() || cell == "\\N" || cell.eq_ignore_ascii_case("null")
}

pub fn looks_like_date(cell: &str) -> bool {
    match read(cell) {
        Meaning::Sure(end, _) => {
            let date = end.trim_end_matches("00:00:00").trim_end_matches(['T', ' ']);
            ValueKind::of(date) == Some(ValueKind::Date) || dates::has_short_year(cell)
        }
        Meaning::Either([(habit, _), _]) => habit == Habit::DayFirst,
    }
}

pub fn looks_like_value(cell: &str, date_format: Option<&str>) -> bool {
    if date_format.is_some_and(|pattern| dates::by_pattern(cell, pattern).is_some()) {
        return true;
    }
    match read(cell) {
        Meaning::Sure(end, _) => {
            ValueKind::of(&end).is_some()
                || kind::is_unbounded(&end) && !end.is_empty()
                || dates::has_short_year(cell)
        }
        Meaning::Either(_) => true,
    }
}

fn read(cell: &str) -> Meaning<'_> {
    let is_plain = cell.bytes().all(|byte| byte.is_ascii_digit()) || dates::is_iso(cell);
    let respelt = || numbers::read(cell).or_else(|| dates::read(cell));
    match is_plain {
        true => Meaning::Sure(cell.into(), None),
        false => respelt().unwrap_or_else(|| Meaning::Sure(in_decimal(cell), None)),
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

/// Keeps a cell that cannot be read yet, unless one of the same shape is kept.
fn keep_open(open: &mut Vec<(Origin, String)>, origin: Origin, cell: &str) {
    let shape = |cell: &str| [',', '.', ':', '+', 'Z'].map(|mark| cell.matches(mark).count());
    if open.iter().all(|(_, other)| shape(other) != shape(cell)) {
        open.push((origin, cell.to_owned()));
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
            (Ok(Meaning::Sure(end, habit)), inference) => {
                self.prove(habit);
                inference.map_or(Ok(()), |inference| inference.see(origin, &end))
            }
            (Ok(Meaning::Either(_)), _) => {
                keep_open(&mut self.open_ends, origin, cell);
                Ok(())
            }
            (Err(error), inference) => inference.map_or(Ok(()), |_| Err(error)),
        }
    }

    pub fn learn_duration(&mut self, origin: Origin, cell: &str, inference: &mut Inference) {
        match numbers::read(cell) {
            Some(Meaning::Either(_)) => return keep_open(&mut self.open_durations, origin, cell),
            Some(Meaning::Sure(_, habit)) => self.prove(habit),
            None => {}
        }
        inference.see_duration(&self.amount(origin, cell).unwrap_or(cell.into()));
    }

    /// Reads the cells that were left open, now that all the others are known. Those that still cannot
    /// be read are refused in the second reading.
    pub fn settle(&mut self, has_addresses: bool, inference: &mut Inference) -> Result<()> {
        self.prove(has_addresses.then_some(Habit::Addresses));
        for (origin, cell) in &self.open_durations {
            self.amount(*origin, cell).iter().for_each(|amount| inference.see_duration(amount));
        }
        self.open_ends.iter().try_for_each(|(origin, cell)| {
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
            (None, Some(Meaning::Either([(Habit::Addresses, _), (_, number)])))
                if self.groups_with_points() =>
            {
                Ok(number.into())
            }
            (None, Some(meaning)) => self.choose(origin, cell, meaning),
            (None, None) => Ok(in_decimal(cell)),
        }
    }

    fn meaning<'c>(&self, origin: Origin, cell: &'c str) -> Result<Meaning<'c>> {
        let Some(pattern) =
            self.args.table.date_format.as_ref().filter(|_| !kind::is_unbounded(cell))
        else {
            return Ok(read(cell));
        };
        end_by_pattern(cell, self.args).map(|end| Meaning::Sure(end.into(), None)).ok_or_else(
            || {
                let advice = match Elapsed::by_pattern(cell, pattern) {
                    Some(_) => "as a time of day; give `--domain elapsed`",
                    None if self.args.domain == Some(ValueKind::Elapsed) => {
                        "which for elapsed times has only `%H`, `%M` and `%S`"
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

    fn choose<'c>(&self, origin: Origin, cell: &str, meaning: Meaning<'c>) -> Result<Cow<'c, str>> {
        let [(first_habit, first), (second_habit, second)] = match meaning {
            Meaning::Either([(Habit::Addresses, address), (_, number)]) => {
                let is_number =
                    self.groups_with_points() && !self.proved.contains(&Habit::Addresses);
                return Ok(if is_number { number } else { address }.into());
            }
            Meaning::Sure(_, Some(mark @ (Habit::DecimalPoint | Habit::DecimalComma)))
                if self.given.is_some_and(|given| given != mark) =>
            {
                return Err(origin.fault(format_args!(
                    "{} does not have the mark that `--decimal` gives",
                    quoted(cell)
                )));
            }
            Meaning::Sure(end, _) => return Ok(end),
            Meaning::Either(meanings) => meanings,
        };
        let is_date = first_habit == Habit::DayFirst;
        // No one presumes that a comma groups thousands.
        let presumed = self
            .presumed
            .filter(|_| !cell.contains(',') && !self.proved.contains(&Habit::DecimalComma));
        for habits in [self.given.as_slice(), &self.proved, presumed.as_slice()] {
            match (habits.contains(&first_habit), habits.contains(&second_habit)) {
                (true, false) => return Ok(first.into()),
                (false, true) => return Ok(second.into()),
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
            "{} is ambiguous, since it could be {first} or {second}: give {option}",
            quoted(cell)
        )))
    }
}
