//! The guard against a parser that drops part of a date or time without a word.

use core::any::type_name;

use jiff::{
    civil::{Date, DateTime, Time},
    fmt::temporal::Pieces,
};

use super::Misread;
use crate::domain::wrapper::Continuous;

/// Some of the three parts of a text such as `2027-05-31T10:00+02:00`.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Parts {
    date: bool,
    time: bool,
    zone: bool,
}

impl Parts {
    pub(super) const NOT_IN_DATE: Self = Self { date: false, time: true, zone: true };
    pub(super) const NOT_IN_DATE_TIME: Self = Self { date: false, time: false, zone: true };
    pub(super) const NOT_IN_TIME: Self = Self { date: true, time: false, zone: true };

    /// The parts that the parser of `T` takes and ignores, if `T` is a civil type of `jiff`, alone or
    /// in [`Continuous`].
    ///
    /// Any other parser may be a user's, which must see no text but the user's own. So this goes by
    /// the type, and by its name, since `TypeId` has none for a type that borrows.
    #[must_use]
    pub fn dropped_by<T>() -> Option<Self> {
        fn is<T, Civil>() -> bool {
            [type_name::<Civil>(), type_name::<Continuous<Civil>>()].contains(&type_name::<T>())
        }

        if is::<T, Date>() {
            Some(Self::NOT_IN_DATE)
        } else if is::<T, DateTime>() {
            Some(Self::NOT_IN_DATE_TIME)
        } else {
            is::<T, Time>().then_some(Self::NOT_IN_TIME)
        }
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
