//! Dates and times, recognized by their ISO 8601 text so that the types of any crate are served.

pub(super) const DAY: i64 = 86_400;

const MONTHS: [&str; 12] =
    ["Jan", "Feb", "Mar", "Apr", "May", "Jun", "Jul", "Aug", "Sep", "Oct", "Nov", "Dec"];
const WEEKDAYS: [&str; 7] = ["Mon", "Tue", "Wed", "Thu", "Fri", "Sat", "Sun"];

/// A day, counted from 1 January 1970.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct EpochDay(pub(super) i64);

impl EpochDay {
    /// The first day of a month, which is counted from January of the year 0.
    pub(super) fn first_of(month: i64) -> Self {
        // Counted from March, the leap day comes last, and every five months have 153 days.
        let (year, month) = ((month - 2).div_euclid(12), (month - 2).rem_euclid(12));
        let leap_days = year.div_euclid(4) - year.div_euclid(100) + year.div_euclid(400);
        Self(365 * year + leap_days + (153 * month + 2) / 5 - 719_468)
    }

    /// Its month, as `first_of` counts them.
    pub(super) fn month(self) -> i64 {
        // Four hundred years have 4,800 months and 146,097 days, so this is right or just too late.
        let latest = (self.0 * 4800).div_euclid(146_097) + 1970 * 12 + 1;
        (0..3)
            .map(|back| latest - back)
            .find(|&month| Self::first_of(month).0 <= self.0)
            .unwrap_or(latest)
    }

    pub(super) fn year(self) -> i64 {
        self.month().div_euclid(12)
    }

    pub(super) fn of_month(self) -> i64 {
        self.0 - Self::first_of(self.month()).0 + 1
    }

    /// Monday is 0.
    pub(super) fn weekday(self) -> usize {
        (self.0 + 3).rem_euclid(7) as usize
    }

    pub(super) fn month_name(self) -> &'static str {
        MONTHS[self.month().rem_euclid(12) as usize]
    }

    pub(super) fn weekday_name(self) -> &'static str {
        WEEKDAYS[self.weekday()]
    }

    /// Such as `2 Mar`.
    pub(super) fn with_month(self) -> String {
        format!("{} {}", self.of_month(), self.month_name())
    }
}

/// A date, a time or both.
#[derive(Clone)]
pub(super) struct DateTime {
    pub(super) day: Option<EpochDay>,
    pub(super) time: Option<TimeOfDay>,
    /// Seconds from UTC.
    pub(super) offset: Option<i64>,
    /// The name in brackets.
    pub(super) zone: Option<String>,
}

#[derive(Clone, Default)]
pub(super) struct TimeOfDay {
    pub(super) second: i64,
    /// The rest as it was written, such as `.25`.
    pub(super) fraction: String,
}

impl DateTime {
    pub(super) fn read(text: &str) -> Option<Self> {
        let bare = Self { day: None, time: None, offset: None, zone: None };
        if let Some((time, "")) = time(text) {
            return Some(Self { time: Some(time), ..bare });
        }
        let Some((date, rest)) = text.split_once(['T', ' ']) else {
            return Some(Self { day: Some(day(text)?), ..bare });
        };
        let (time, rest) = time(rest)?;
        let (offset, zone) = rest
            .split_once('[')
            .map_or((rest, None), |(offset, zone)| (offset, zone.strip_suffix(']')));
        let offset = match offset.trim() {
            "" => None,
            "Z" | "UTC" => Some(0),
            offset => Some(match offset.split_at_checked(1)? {
                ("+", clock) => seconds(clock)?,
                ("-", clock) => -seconds(clock)?,
                _ => return None,
            }),
        };
        Some(Self {
            day: Some(day(date)?),
            time: Some(time),
            offset,
            zone: zone.map(str::to_owned),
        })
    }
}

fn day(text: &str) -> Option<EpochDay> {
    let (year, rest) = text.split_at_checked(text.len().checked_sub(6)?)?;
    (year.len() >= 4 && year.len() <= 7 && has_shape(rest, "-00-00")).then_some(())?;
    let [year, month, day] =
        [year, &rest[1..3], &rest[4..]].map(|digits| digits.parse::<i64>().ok());
    let month = month.filter(|month| (1..=12).contains(month))?;
    Some(EpochDay(EpochDay::first_of(year? * 12 + month - 1).0 + day? - 1))
}

/// Reads a time of day, and returns what follows it too.
fn time(text: &str) -> Option<(TimeOfDay, &str)> {
    // An elapsed time may have more than two digits of hours.
    let hours = text.find(':').filter(|digits| (2..10).contains(digits))?;
    let (clock, rest) = text.split_at_checked(hours + ":00:00".len())?;
    let after = rest.trim_start_matches(|c: char| c == '.' || c.is_ascii_digit());
    let fraction = rest[..rest.len() - after.len()].to_owned();
    Some((TimeOfDay { second: seconds(clock)?, fraction }, after))
}

fn seconds(clock: &str) -> Option<i64> {
    let after_hours = clock.trim_start_matches(|c: char| c.is_ascii_digit());
    (has_shape(after_hours, ":00:00") || has_shape(after_hours, ":00")).then_some(())?;
    clock
        .split(':')
        .zip([3600, 60, 1])
        .map(|(digits, unit)| Some(digits.parse::<i64>().ok()? * unit))
        .sum()
}

/// Whether `text` is `shape` with any digit for each `0`.
fn has_shape(text: &str, shape: &str) -> bool {
    text.bytes().map(|byte| if byte.is_ascii_digit() { b'0' } else { byte }).eq(shape.bytes())
}

/// A time of day, without its seconds if they are zero.
pub(super) fn clock_text(second: i64, fraction: &str) -> String {
    let minutes = format!("{:02}:{:02}", second / 3600, second / 60 % 60);
    if second % 60 == 0 && fraction.is_empty() {
        minutes
    } else {
        format!("{minutes}:{:02}{fraction}", second % 60)
    }
}

pub(super) fn offset_text(offset: i64) -> String {
    format!("{}{}", if offset < 0 { '-' } else { '+' }, clock_text(offset.abs(), ""))
}

#[cfg(test)]
mod tests {
    use jiff::{ToSpan, civil::Date};

    use super::*;

    #[test]
    fn days_are_those_of_jiff() {
        let recent = jiff::civil::date(1999, 1, 1).series(1.day()).take(800);
        for date in Date::MIN.series(211.days()).chain(recent) {
            let day = day(&date.to_string()).unwrap();
            assert_eq!(day.0, date.duration_since(jiff::civil::date(1970, 1, 1)).as_hours() / 24);
            let ours = format!("{} {} {}", day.weekday_name(), day.with_month(), day.year());
            assert_eq!(ours, format!("{} {}", date.strftime("%a %-d %b"), date.year()));
        }
    }
}
