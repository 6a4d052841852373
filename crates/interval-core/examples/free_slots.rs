//! Finds when three offices in different time zones can all meet for half an hour.
//!
//! `cargo run --example free_slots --features jiff`

use std::error::Error;

use interval_core::{Interval, IntervalSet};
use jiff::{
    Timestamp, ToSpan,
    civil::{Date, date, time},
    tz::TimeZone,
};

type Result<T> = std::result::Result<T, Box<dyn Error>>;

struct Calendar {
    zone: &'static str,
    /// In local time, in the notation.
    meetings: &'static [&'static str],
}

const CALENDARS: [Calendar; 3] = [
    Calendar { zone: "America/New_York", meetings: &["[2027-03-15T09:00, 2027-03-15T10:00)"] },
    Calendar { zone: "Europe/London", meetings: &["[2027-03-12T14:00, 2027-03-12T14:45)"] },
    Calendar { zone: "Europe/Berlin", meetings: &["[2027-03-15T15:50, 2027-03-15T16:30)"] },
];

impl Calendar {
    /// The instants from nine to five, local time, on `days` that no meeting takes.
    fn free(&self, days: Interval<Date>) -> Result<IntervalSet<Timestamp>> {
        let mut free = IntervalSet::new();
        for day in days.iter().filter(|day| day.weekday().to_monday_one_offset() <= 5) {
            free.insert(Interval::on_day(day, time(9, 0, 0, 0), time(17, 0, 0, 0)));
        }
        for meeting in self.meetings {
            free.remove(&meeting.parse()?);
        }
        let zone = TimeZone::get(self.zone)?;
        Ok(free.iter().map(|local| local.localize(&zone).map(|end| end.timestamp())).collect())
    }
}

fn main() -> Result<()> {
    // New York changes its clocks on this weekend, and Europe two weeks later.
    let days = Interval::closed(date(2027, 3, 12), date(2027, 3, 15));
    let mut common = IntervalSet::from(Interval::unbounded());
    for calendar in &CALENDARS {
        common &= calendar.free(days)?;
    }

    for free in &common {
        for slot in free.chunks_exact(30.minutes())? {
            println!("{slot}");
            for Calendar { zone, .. } in &CALENDARS {
                let local = TimeZone::get(zone)?;
                println!("    {:.0} in {zone}", slot.map(|end| local.to_datetime(end).time()));
            }
        }
    }
    Ok(())
}
