//! From a cell to an end in the notation. What one cell leaves open, the others may settle.

use std::borrow::Cow;

use super::{
    dates, numbers,
    reading::{Habit, Reading},
};
use crate::{
    args::{DecimalMark, Kind, TableArgs},
    error::{Failure, Origin, quoted},
    input::{kind, notation::in_decimal},
    value::Elapsed,
};

/// How one table writes its dates and numbers.
pub struct Habits<'a> {
    date_format: Option<&'a str>,
    is_elapsed: bool,
    given: Option<Habit>,
    /// What holds unless a cell proves otherwise.
    presumed: Option<Habit>,
    proved: Vec<Habit>,
    /// The first cell of each shape that needs settling.
    open: Vec<(Origin, String)>,
}

/// Whether a cell is empty, or is what a database writes for that.
pub fn is_null(cell: &str) -> bool {
    cell.is_empty() || cell == "\\N" || cell.eq_ignore_ascii_case("null")
}

pub fn looks_like_date(cell: &str) -> bool {
    match read(cell) {
        Reading::Sure(end, _) => {
            let date = end.trim_end_matches("00:00:00").trim_end_matches(['T', ' ']);
            Kind::of(date) == Some(Kind::Date) || dates::has_short_year(cell)
        }
        Reading::Either([(habit, _), _]) => habit == Habit::DayFirst,
    }
}

pub fn looks_like_value(cell: &str, date_format: Option<&str>) -> bool {
    if date_format.is_some_and(|pattern| dates::by_pattern(cell, pattern).is_some()) {
        return true;
    }
    match read(cell) {
        Reading::Sure(end, _) => {
            Kind::of(&end).is_some()
                || kind::is_unbounded(&end) && !end.is_empty()
                || dates::has_short_year(cell)
        }
        Reading::Either(_) => true,
    }
}

fn read(cell: &str) -> Reading<'_> {
    let is_plain = cell.bytes().all(|byte| byte.is_ascii_digit()) || dates::is_iso(cell);
    let respelt = || numbers::read(cell).or_else(|| dates::read(cell));
    match is_plain {
        true => Reading::Sure(cell.into(), None),
        false => respelt().unwrap_or_else(|| Reading::Sure(in_decimal(cell), None)),
    }
}

impl<'a> Habits<'a> {
    pub fn new(args: &'a TableArgs, separator: u8, domain: Option<Kind>) -> Self {
        let given = args.decimal.map(|mark| {
            if mark == DecimalMark::Point { Habit::DecimalPoint } else { Habit::DecimalComma }
        });
        // Semicolons are the separator where the comma is the decimal mark.
        let presumed =
            (separator != b';' && domain != Some(Kind::Int)).then_some(Habit::DecimalPoint);
        Self {
            date_format: args.date_format.as_deref(),
            is_elapsed: domain == Some(Kind::Elapsed),
            given,
            presumed,
            proved: Vec::new(),
            open: Vec::new(),
        }
    }

    fn reading<'c>(&self, origin: Origin, cell: &'c str) -> Result<Reading<'c>, Failure> {
        let Some(pattern) = self.date_format.filter(|_| !kind::is_unbounded(cell)) else {
            return Ok(read(cell));
        };
        let elapsed = || Elapsed::by_pattern(cell, pattern);
        let end = if self.is_elapsed {
            elapsed().map(|it| it.to_string())
        } else {
            dates::by_pattern(cell, pattern)
        };
        end.map(|end| Reading::Sure(end.into(), None)).ok_or_else(|| {
            let advice = match elapsed() {
                Some(_) => "as a time of day; give `--domain elapsed`",
                None if self.is_elapsed => "which for elapsed times has only `%H`, `%M` and `%S`",
                None => "or is no whole date; a year of two digits is `%y`",
            };
            origin.fault(format_args!(
                "{} does not fit the `--date-format` {}, {advice}",
                quoted(cell),
                quoted(pattern)
            ))
        })
    }

    /// Learns from the cell of a duration, and returns it as far as it is known.
    pub fn learn_amount<'c>(&mut self, cell: &'c str) -> Cow<'c, str> {
        if let Some(Reading::Sure(_, habit)) = numbers::read(cell) {
            self.prove(habit);
        }
        self.amount(Origin::Line(0), cell).unwrap_or(cell.into())
    }

    /// A number as the table writes its numbers. Elapsed times may follow the pattern of the starts.
    pub fn amount<'c>(&self, origin: Origin, cell: &'c str) -> Result<Cow<'c, str>, Failure> {
        let pattern = self.date_format.filter(|_| self.is_elapsed);
        match (pattern.and_then(|it| Elapsed::by_pattern(cell, it)), numbers::read(cell)) {
            (Some(elapsed), _) => Ok(elapsed.to_string().into()),
            (None, Some(reading)) => self.settle(origin, cell, reading),
            (None, None) => Ok(in_decimal(cell)),
        }
    }

    fn prove(&mut self, habit: Option<Habit>) {
        self.proved.extend(habit.filter(|it| !self.proved.contains(it)));
    }

    /// The end in a cell, unless that is not yet known.
    pub fn learn<'c>(
        &mut self,
        origin: Origin,
        cell: &'c str,
    ) -> Result<Option<Cow<'c, str>>, Failure> {
        match self.reading(origin, cell)? {
            Reading::Sure(end, habit) => {
                self.prove(habit);
                Ok(Some(end))
            }
            Reading::Either(_) => {
                let marks = |cell: &str| [',', '.', ':', '+', 'Z'].map(|mark| cell.contains(mark));
                if self.open.iter().all(|(_, other)| marks(other) != marks(cell)) {
                    self.open.push((origin, cell.to_owned()));
                }
                Ok(None)
            }
        }
    }

    /// The ends that `learn` could not give, one of each shape.
    pub fn settled(&self) -> impl Iterator<Item = (Origin, Cow<'_, str>)> {
        self.open.iter().filter_map(|(origin, cell)| Some((*origin, self.end(*origin, cell).ok()?)))
    }

    pub fn end<'c>(&self, origin: Origin, cell: &'c str) -> Result<Cow<'c, str>, Failure> {
        self.settle(origin, cell, self.reading(origin, cell)?)
    }

    fn settle<'c>(
        &self,
        origin: Origin,
        cell: &str,
        reading: Reading<'c>,
    ) -> Result<Cow<'c, str>, Failure> {
        let [first, second] = match reading {
            Reading::Sure(_, Some(mark @ (Habit::DecimalPoint | Habit::DecimalComma)))
                if self.given.is_some_and(|it| it != mark) =>
            {
                return Err(origin.fault(format_args!(
                    "{} does not have the mark that `--decimal` gives",
                    quoted(cell)
                )));
            }
            Reading::Sure(end, _) => return Ok(end),
            Reading::Either(meanings) => meanings,
        };
        let is_date = first.0 == Habit::DayFirst;
        // No one presumes that a comma groups thousands.
        let presumed = self
            .presumed
            .filter(|_| !cell.contains(',') && !self.proved.contains(&Habit::DecimalComma));
        for habits in [self.given.as_slice(), &self.proved, presumed.as_slice()] {
            match (habits.contains(&first.0), habits.contains(&second.0)) {
                (true, false) => return Ok(first.1.into()),
                (false, true) => return Ok(second.1.into()),
                _ => {}
            }
        }
        let option = if is_date {
            let [day_first, month_first] =
                [["%d", "%m"], ["%m", "%d"]].map(|it| dates::pattern_of(cell, it));
            format!("`--date-format '{day_first}'` or `--date-format '{month_first}'`")
        } else {
            "`--decimal point` or `--decimal comma`".to_owned()
        };
        Err(origin.fault(format_args!(
            "{} is ambiguous, since it could be {} or {}: give {option}",
            quoted(cell),
            first.1,
            second.1
        )))
    }
}
