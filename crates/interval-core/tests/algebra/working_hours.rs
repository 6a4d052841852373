//! Shifts, local times and deadlines.

use interval_core::{Interval, IntervalSet};
use jiff::{
    SignedDuration, Timestamp, ToSpan, ZonedDateTime,
    civil::{Date, DateTime, Time, date, time},
    tz::TimeZone,
};

use crate::measuring::assert_make_up;

fn at(hour: i8, minute: i8) -> Time {
    time(hour, minute, 0, 0)
}

#[test]
fn slots_run_right_up_to_midnight() {
    let starts = |text: &str, length: i64, step: i64| {
        let windows =
            text.parse::<Interval<Time>>().unwrap().windows(length.minutes(), step.minutes());
        Vec::from_iter(
            windows
                .unwrap()
                .map(|window| (*window.lower().unwrap(), window.length().unwrap().as_mins())),
        )
    };
    assert_eq!(
        starts("[22:30, 24:00)", 60, 15),
        [at(22, 30), at(22, 45), at(23, 0)].map(|start| (start, 60))
    );
    assert_eq!(
        starts("[22:50, 24:00)", 20, 25),
        [at(22, 50), at(23, 15), at(23, 40)].map(|start| (start, 20))
    );
    assert!(!Interval::at_least(at(23, 0)).is_shorter_than(1.hour()));
    assert!(
        Interval::point(Date::MAX).is_shorter_than(2.days())
            && !Interval::point(Date::ZERO).is_shorter_than(1.hour())
    );
}

#[test]
fn a_shift_that_does_not_end_after_it_begins_ends_on_the_next_day() {
    let (day, next) = (date(2027, 12, 31), date(2028, 1, 1));
    for (to, last_day) in [(at(23, 0), day), (at(22, 0), next), (at(0, 0), next)] {
        let expected = day.to_datetime(at(22, 0))..last_day.to_datetime(to);
        assert_eq!(Interval::on_day(day, at(22, 0), to), expected.into());
    }
    let last = Interval::on_day(Date::MAX, at(22, 0), at(6, 0));
    assert_eq!(last, Interval::at_least(Date::MAX.to_datetime(at(22, 0))));
}

#[test]
fn a_booking_survives_a_change_of_the_clocks() {
    let berlin = TimeZone::get("Europe/Berlin").unwrap();
    let minutes = |day| {
        Interval::on_day(day, at(2, 30), at(3, 15)).localize(&berlin).length().unwrap().as_mins()
    };
    assert_eq!([date(2027, 3, 28), date(2027, 10, 31)].map(minutes), [15, 105]);

    let on_clocks = |text: &str| {
        let local =
            text.parse::<Interval<Time>>().unwrap().map(|end| date(2027, 3, 28).to_datetime(end));
        format!("{:?}", local.localize(&berlin).map(|it| it.time()))
    };
    assert_eq!(on_clocks("(02:30, 04:00]"), "[03:00:00, 04:00:00]");
    assert_eq!(on_clocks("(01:00, 02:30]"), "(01:00:00, 03:00:00)");
    assert_eq!(on_clocks("[02:00, 02:59]"), "∅");
}

/// Among these are changes by half an hour, by two hours, over midnight, and by a whole day.
const ZONES: [&str; 12] = [
    "Africa/Casablanca",
    "America/Havana",
    "America/New_York",
    "America/Sao_Paulo",
    "America/St_Johns",
    "Antarctica/Troll",
    "Asia/Kathmandu",
    "Australia/Lord_Howe",
    "Europe/Berlin",
    "Europe/Dublin",
    "Pacific/Apia",
    "Pacific/Kwajalein",
];

#[test]
fn times_that_tile_a_day_tile_it_in_any_zone() {
    let end: Timestamp = "2038-01-01T00:00Z".parse().unwrap();
    for zone in ZONES.map(|name| TimeZone::get(name).unwrap()) {
        let changes = zone.following(Timestamp::MIN).map(|it| it.timestamp());
        for change in changes.take_while(|&change| change < end) {
            let days = Interval::point(zone.to_datetime(change).date()).pad(1);
            let whole = days.map_half_open(DateTime::from);
            // Every other cut belongs to the piece below it.
            let mut rest = whole;
            let slots = whole.chunks(50.minutes()).unwrap().zip(0..).map(|(slot, number)| {
                let end = *slot.upper().unwrap();
                let piece = rest
                    & if number % 2 == 0 {
                        Interval::at_most(end)
                    } else {
                        Interval::less_than(end)
                    };
                rest = rest.difference(&piece).into_iter().next().unwrap_or_default();
                piece
            });
            let mut pieces = Vec::from_iter(slots.map(|slot| (slot, slot.localize(&zone))));
            pieces.retain(|(_, instants)| !instants.is_empty());
            for (slot, instants) in &pieces {
                let (shown, start) = (slot.lower().unwrap(), instants.lower().unwrap());
                let just_before = start.checked_sub(1.nanosecond()).unwrap();
                assert!(
                    just_before.datetime() < *shown && *shown <= start.datetime(),
                    "{slot} in {instants}"
                );
            }
            assert_make_up(
                &days.in_zone(&zone),
                &Vec::from_iter(pieces.into_iter().map(|(_, piece)| piece)),
            );
        }
    }
}

#[test]
fn the_first_and_last_times_are_localized_as_far_as_instants_go() {
    let all = Interval::closed(DateTime::MIN, DateTime::MAX);
    for zone in ["Pacific/Kiritimati", "America/Adak"].map(|name| TimeZone::get(name).unwrap()) {
        assert_eq!(
            [all, Interval::unbounded()].map(|it| it.localize(&zone)),
            [(); 2].map(|()| Interval::unbounded())
        );
        assert!(
            [DateTime::MIN, DateTime::MAX]
                .iter()
                .all(|&civil| Interval::point(civil).localize(&zone).is_empty())
        );
    }
}

#[test]
fn a_deadline_counts_the_hours_that_night_shifts_really_have() {
    let berlin = TimeZone::get("Europe/Berlin").unwrap();
    let nights = Interval::closed(date(2027, 3, 26), date(2027, 3, 29)).iter();
    let open: IntervalSet<_> =
        nights.map(|day| Interval::on_day(day, at(22, 0), at(6, 0)).localize(&berlin)).collect();
    let opened = date(2027, 3, 26).at(12, 0, 0, 0).in_tz("Europe/Berlin").unwrap();
    let due = |hours| {
        open.advance(&opened, SignedDuration::from_hours(hours))
            .as_ref()
            .map(ZonedDateTime::datetime)
    };
    // The second night is an hour short.
    assert_eq!(
        [due(15), due(16)],
        [date(2027, 3, 28).at(6, 0, 0, 0), date(2027, 3, 28).at(23, 0, 0, 0)].map(Some)
    );
    assert_eq!([due(32), due(-1)], [None; 2]);

    let evening = IntervalSet::from(Interval::at_least(at(21, 0)));
    assert_eq!(evening.advance(&Time::MIN, SignedDuration::from_hours(3)), Some(Time::MAX));
}

#[test]
fn a_working_day_after_a_weekend_is_counted_from_monday() {
    let days = Interval::closed(date(2027, 3, 1), date(2027, 3, 31)).iter();
    let weekdays: IntervalSet<_> =
        days.filter(|day| day.weekday().to_monday_one_offset() <= 5).map(Interval::point).collect();
    let (friday, saturday) = (date(2027, 3, 5), date(2027, 3, 6));
    assert_eq!(
        [friday, saturday].map(|day| weekdays.advance(&day, 1)),
        [8, 9].map(|day| Some(date(2027, 3, day)))
    );
}

#[test]
fn the_latest_start_is_counted_back_through_working_hours() {
    let [wednesday, thursday] = [3, 4].map(|day| date(2027, 3, day));
    let hours = IntervalSet::from(
        [wednesday, thursday].map(|day| Interval::on_day(day, at(9, 0), at(17, 0))),
    );
    let start = |count| hours.rewind(&thursday.at(10, 0, 0, 0), SignedDuration::from_hours(count));
    assert_eq!(
        [start(3), start(1)],
        [wednesday.at(15, 0, 0, 0), thursday.at(9, 0, 0, 0)].map(Some)
    );
    assert_eq!([start(10), start(-1)], [None; 2]);

    // The last time of the day counts as 24:00, as it does for `length` and `advance`.
    let evening = IntervalSet::from(Interval::at_least(at(21, 0)));
    let start = |count| evening.rewind(&Time::MAX, SignedDuration::from_hours(count));
    assert_eq!([1, 3, 4].map(start), [Some(at(23, 0)), Some(at(21, 0)), None]);
}

#[test]
fn a_working_day_before_a_weekend_is_counted_from_friday() {
    let weekdays = IntervalSet::from_ranges(
        [1, 8].map(|monday| date(2027, 3, monday)..date(2027, 3, monday + 5)),
    );
    let (sunday, monday) = (date(2027, 3, 7), date(2027, 3, 8));
    assert_eq!(
        [monday, sunday].map(|day| weekdays.rewind(&day, 1)),
        [5, 4].map(|day| Some(date(2027, 3, day)))
    );
}
