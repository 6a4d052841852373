//! The guard against a parser that drops part of a date or time without a word.

use jiff::{civil::Time, fmt::temporal::Pieces};

use super::Misread;

/// Some of the three parts of a text such as `2027-05-31T10:00+02:00`.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Parts {
    pub(super) date: bool,
    pub(super) time: bool,
    pub(super) zone: bool,
}

impl Parts {
    /// The parts that `parse` takes and ignores, if there are any.
    ///
    /// It asks the parser, so it also knows a civil type inside `Continuous` or a newtype.
    pub fn dropped_by<T: PartialEq>(parse: impl Fn(&'static str) -> Option<T>) -> Option<Self> {
        let base = parse("2001-02-03T04:05+06:00")?;
        let ignores = |changed| parse(changed).as_ref() == Some(&base);
        let dropped = Self {
            date: ignores("2007-08-09T04:05+06:00"),
            time: ignores("2001-02-03T23:10+06:00"),
            zone: ignores("2001-02-03T04:05-11:00"),
        };
        (dropped.date || dropped.time || dropped.zone).then_some(dropped)
    }

    /// Refuses a text that has one of these parts.
    ///
    /// # Errors
    ///
    /// Names the part.
    pub fn refuse_in(self, text: &str) -> Result<(), Misread> {
        match Pieces::parse(text) {
            Ok(pieces) => self.refuse_in_pieces(&pieces),
            Err(_) if text.parse::<Time>().is_err() => Ok(()),
            Err(_) => {
                self.refuse(Self { date: false, time: true, zone: text.contains(['+', '-', '[']) })
            }
        }
    }

    pub(super) fn refuse_in_pieces(self, pieces: &Pieces<'_>) -> Result<(), Misread> {
        let zone = pieces.offset().is_some() || pieces.time_zone_annotation().is_some();
        self.refuse(Self { date: true, time: pieces.time().is_some(), zone })
    }

    fn refuse(self, found: Self) -> Result<(), Misread> {
        let parts = [
            (self.date && found.date, "a date"),
            (self.time && found.time, "a time of day"),
            (self.zone && found.zone, "an offset or time zone"),
        ];
        parts
            .into_iter()
            .find(|(lost, _)| *lost)
            .map_or(Ok(()), |(_, part)| Err(Misread::Has(part)))
    }
}
