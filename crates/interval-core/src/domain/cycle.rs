//! Dates in any year, by way of the years that `jiff` has.
//!
//! The calendar repeats every 400 years. So a date in the year 12000 has the month, day and weekday
//! of its *stand-in* in 9200, and lies exactly seven cycles after that.

use jiff::civil::DateTime;

use super::timeline::{DAY, OnTimeline};

const YEARS: i128 = 400;
const NANOS: i128 = 146_097 * DAY;

/// Stand-ins are in the cycle that begins here. Every time zone has its final rules by then, and
/// `jiff` has room for one more cycle after it.
const FIRST_YEAR: i128 = 9200;
const FIRST_POSITION: i128 = 2_640_703 * DAY;

/// How many cycles of the calendar a date lies after its stand-in.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Cycles(i128);

impl Cycles {
    /// For the dates of a year, and with the year of their stand-ins.
    #[must_use]
    pub fn split_year(year: i128) -> (Self, i128) {
        let cycles = Self((year - FIRST_YEAR).div_euclid(YEARS));
        (cycles, year - cycles.years())
    }

    /// For the date and time at a position, and with its stand-in.
    #[must_use]
    pub fn split_position(position: i128) -> (Self, DateTime) {
        let cycles = Self((position - FIRST_POSITION).div_euclid(NANOS));
        let stand_in = DateTime::ZERO.at_position(position - cycles.nanos());
        (cycles, stand_in.expect("`jiff` has all of the stand-ins' cycle"))
    }

    /// The whole cycles in a number of months, with the months that are left, which are not negative.
    pub(crate) fn split_months(months: i128) -> (Self, i128) {
        (Self(months.div_euclid(12 * YEARS)), months.rem_euclid(12 * YEARS))
    }

    /// What to add to the year of the stand-in.
    #[must_use]
    pub fn years(self) -> i128 {
        self.0 * YEARS
    }

    /// What to add to the position of the stand-in.
    #[must_use]
    pub fn nanos(self) -> i128 {
        self.0 * NANOS
    }
}

#[cfg(test)]
mod tests {
    use jiff::civil::date;

    use super::*;

    #[test]
    fn a_stand_in_has_the_day_and_time_of_its_date() {
        let around_the_start = [date(9199, 12, 31).at(23, 59, 59, 9), date(9200, 1, 1).into()];
        let others = [DateTime::MIN, date(2000, 2, 29).at(9, 30, 0, 0), DateTime::MAX];
        for at in around_the_start.into_iter().chain(others) {
            let (cycles, stand_in) = Cycles::split_position(at.position());
            assert_eq!(Cycles::split_year(at.year().into()), (cycles, stand_in.year().into()));
            assert_eq!(stand_in.with().year(at.year()).build().unwrap(), at);
        }
    }
}
