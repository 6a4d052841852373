//! Measuring, moving and cutting dates and times.

use std::{fmt::Debug, str::FromStr, time::Duration};

use interval_core::{Amount, Calendar, Domain, Interval, Measure, Negative, group_within};
use jiff::{
    SignedDuration, Span, Timestamp, ToSpan, Unit, ZonedDateTime,
    civil::{Date, DateTime, Time, date, time},
    tz::TimeZone,
};
use proptest::{collection::vec, prelude::*};

use crate::{
    measuring::{assert_lengths_add_up, assert_make_up, assert_skips, assert_tiles, bounded},
    strategies::seeded,
};

const UNITS: [Unit; 5] = [Unit::Year, Unit::Month, Unit::Week, Unit::Day, Unit::Hour];

fn read<T: Domain + FromStr<Err: std::fmt::Display>>(text: &str) -> Interval<T> {
    text.parse().unwrap()
}

fn zoned(days: &str, zone: &str) -> Interval<ZonedDateTime> {
    read::<Date>(days).in_zone(&TimeZone::get(zone).unwrap())
}

fn cut<T: Calendar + Debug>(whole: &Interval<T>, unit: Unit) -> Vec<Interval<T>> {
    let pieces = Vec::from_iter(whole.calendar_chunks(unit).unwrap());
    assert_make_up(whole, &pieces);
    pieces
}

fn minutes(pieces: &[Interval<ZonedDateTime>]) -> Vec<i64> {
    pieces.iter().map(|piece| piece.length().unwrap().as_mins()).collect()
}

/// Every 31 minutes, across the change of the clocks in Berlin on 2027-10-31.
fn berlin(n: u32) -> ZonedDateTime {
    let start = date(2027, 10, 20).in_tz("Europe/Berlin").unwrap();
    start.checked_add(SignedDuration::from_mins(31 * i64::from(n))).unwrap()
}

fn spans() -> impl Strategy<Value = Span> {
    (0..3_i64, 0..3_i64, 0..40_i64, 0..90_i64, 0..2_i64).prop_map(
        |(months, days, hours, mins, weeks)| {
            Span::new()
                .months(months / 2)
                .weeks(weeks)
                .days(days)
                .hours(hours)
                .minutes(mins + 1)
                .nanoseconds(5)
        },
    )
}

proptest! {
    #![proptest_config(seeded(100))]

    #[test]
    fn chunks_of_times_make_up_the_whole(a in bounded(berlin), span in spans(), hours in 1..30_i64) {
        for span in [span, hours.hours(), 1.day()] {
            assert_tiles(&a, span);
            assert_tiles(&a.map(|it| it.timestamp()), span);
            assert_tiles(&a.map(|it| it.datetime()), span);
            assert_tiles(&a.map(|it| it.time()), span);
        }
        for unit in UNITS {
            cut(&a, unit);
            cut(&a.map(|it| it.datetime()), unit);
        }
    }

    #[test]
    fn lengths_of_times_add_up(xs in vec(bounded(berlin), 1..5), ys in vec(bounded(berlin), 0..5)) {
        assert_lengths_add_up(&xs, &ys);
        let times = Vec::from_iter(xs.iter().map(|interval| interval.map(|end| end.time())));
        assert_lengths_add_up(&times, &[Interval::at_least(time(21, 0, 0, 0))]);
    }

    #[test]
    fn a_span_is_added_as_jiff_adds_it(n in 0..1000_u32, span in spans(), sign in prop::sample::select(&[1, -1])) {
        let (at, span) = (berlin(n), span * sign);
        assert_eq!(Interval::point(at.clone()).shift(span), Interval::point(&at + span));
        assert_eq!(Interval::point(at.datetime()).shift(span), Interval::point(at.datetime() + span));
        assert_eq!(Interval::point(at.date()).shift(span), Interval::point(at.date() + span));
        let in_utc = &at.with_time_zone(TimeZone::UTC) + span;
        assert_eq!(Interval::point(at.timestamp()).shift(span), Interval::point(in_utc.timestamp()));
    }

    #[test]
    fn the_dates_of_an_interval_are_the_days_that_it_meets(a in bounded(berlin)) {
        for day in read::<Date>("[2027-10-19, 2027-11-12]") {
            let meets = Interval::point(day).in_zone(berlin(0).time_zone()).intersects(&a);
            assert_eq!(a.dates().contains(&day), meets);
        }
    }
}

#[test]
fn monthly_chunks_do_not_drift() {
    let pieces = read::<Date>("[2027-10-31, 2028-03-30]").chunks(1.month()).unwrap();
    let starts =
        Vec::from_iter(pieces.map(|piece| piece.lower().unwrap().strftime("%m-%d").to_string()));
    assert_eq!(starts, ["10-31", "11-30", "12-31", "01-31", "02-29"]);
}

#[test]
fn whole_months_stay_whole() {
    let february = read::<Date>("[2028-02-01, 2028-02-29]");
    assert_eq!(february.shift(1.month()), read("[2028-03-01, 2028-03-31]"));
    assert_eq!(february.shift(-1.year()), read("[2027-02-01, 2027-02-28]"));
    assert_eq!(february.pad(1.month()), read("[2028-01-01, 2028-03-31]"));
    assert_eq!(february.shift(1.day()), read("[2028-02-02, 2028-03-01]"));
    assert!(february.pad_right(-1.month()).is_empty());
    assert_eq!(
        Interval::point(date(2027, 2, 28)).shift(1.month()),
        Interval::point(date(2027, 3, 28))
    );
    assert_eq!(
        Interval::point(date(2028, 2, 29)).shift(1.year()),
        Interval::point(date(2029, 2, 28))
    );
}

#[test]
fn a_shift_never_loses_a_booking() {
    let night = read::<DateTime>("[2027-03-30T22:00, 2027-03-31T06:00)");
    assert_eq!(night.shift(1.month()), read("[2027-04-30T22:00, 2027-05-01T06:00)"));
    assert_eq!(
        read::<Date>("[2027-01-30, 2027-01-31]").shift(1.month()),
        read("[2027-02-28, 2027-03-01]")
    );
    // This half hour is skipped a day later, and its start is put after its end.
    let early = read::<DateTime>("[2027-03-27T02:30, 2027-03-27T03:00)");
    let moved = early.map(|end| end.in_tz("Europe/Berlin").unwrap()).shift(1.day());
    assert_eq!(moved.map(|it| it.datetime()), read("[2027-03-28T03:30, 2027-03-28T04:00)"));
}

#[test]
fn days_are_as_long_as_their_zone_makes_them() {
    let hours = |days, zone| cut(&zoned(days, zone), Unit::Hour);
    assert_eq!(minutes(&hours("[2027-03-28, 2027-03-28]", "Europe/Berlin")), [60; 23]);
    assert_eq!(minutes(&hours("[2027-10-31, 2027-10-31]", "Europe/Berlin")), [60; 25]);
    assert_eq!(
        minutes(&hours("[2027-10-03, 2027-10-03]", "Australia/Lord_Howe"))[..4],
        [60, 60, 30, 60]
    );
    assert_eq!(
        minutes(&hours("[2027-04-04, 2027-04-04]", "Australia/Lord_Howe"))[..4],
        [60, 90, 60, 60]
    );
    assert_eq!(minutes(&hours("[2027-04-04, 2027-04-04]", "Asia/Kathmandu")), [60; 24]);
}

#[test]
fn a_day_with_no_midnight_begins_when_it_can() {
    // Havana's rule is spelt out, since versions of the zone database differ about 2027.
    let havana = TimeZone::posix("CST5CDT,M3.2.0/0,M11.1.0/1").unwrap();
    let days = cut(&read::<Date>("[2027-03-13, 2027-03-15]").in_zone(&havana), Unit::Day);
    assert_eq!(minutes(&days), [24 * 60, 23 * 60, 24 * 60]);
    assert_eq!(days[1].lower().unwrap().datetime(), date(2027, 3, 14).at(1, 0, 0, 0));
    let twice = cut(&zoned("[2024-11-02, 2024-11-03]", "America/Havana"), Unit::Day);
    assert_eq!(minutes(&twice), [24 * 60, 25 * 60]);
    // In 1919, Toronto went from 23:30 to 00:30.
    let late = zoned("[1919-03-31, 1919-03-31]", "America/Toronto");
    assert_eq!(late.lower().unwrap().time(), time(0, 30, 0, 0));
}

#[test]
fn a_day_that_a_zone_skipped_has_no_instants() {
    assert!(zoned("[2011-12-30, 2011-12-30]", "Pacific/Apia").is_empty());
    let around = zoned("[2011-12-29, 2011-12-31]", "Pacific/Apia");
    assert_eq!(minutes(&cut(&around, Unit::Day)), [24 * 60; 2]);
    assert_eq!(minutes(&Vec::from_iter(around.chunks(1.day()).unwrap())), [24 * 60; 2]);
    assert_eq!(cut(&around, Unit::Hour).len(), 48);
}

#[test]
fn weeks_begin_on_monday_and_years_in_january() {
    let days = read::<Date>("[2027-12-26, 2028-01-10]");
    let counts = |unit| Vec::from_iter(cut(&days, unit).iter().filter_map(Interval::count));
    assert_eq!([counts(Unit::Week), counts(Unit::Year)], [vec![1, 7, 7, 1], vec![6, 10]]);
    assert!(days.calendar_chunks(Unit::Hour).unwrap_err().to_string().contains("no unit `Hour`"));
    let minutes = days.map(DateTime::from).calendar_chunks(Unit::Minute);
    assert!(minutes.unwrap_err().to_string().contains("`Minute`"));
    assert!(days.chunks(1.hour()).unwrap_err().to_string().contains("too small"));
}

#[test]
fn the_lower_end_says_in_which_zone_the_days_are() {
    let at = |hour, zone| date(2027, 6, 1).at(hour, 0, 0, 0).in_tz(zone).unwrap();
    let flight = Interval::closed(at(18, "Asia/Tokyo"), at(12, "America/Los_Angeles"));
    assert_eq!(flight.dates(), read("[2027-06-01, 2027-06-02]"));
    assert_eq!(Interval::less_than(at(0, "Asia/Tokyo")).dates().to_string(), "(-∞, 2027-05-31]");
}

#[test]
fn a_time_of_day_ends_at_twenty_four_hundred() {
    let evening = Interval::at_least(time(21, 0, 0, 0));
    assert_eq!(evening.length(), Some(SignedDuration::from_hours(3)));
    assert_eq!(evening.shift(-1.hour()), read("[20:00, 23:00)"));
    assert_eq!(evening.shift(Negative(Duration::from_secs(3600))), read("[20:00, 23:00)"));
    assert_eq!(
        read::<Time>("[22:00, 23:00)").shift(1.hour()).shift(-1.hour()),
        read("[22:00, 23:00)")
    );
    assert_eq!(evening.chunks_exact(1.hour()).unwrap().count(), 3);
    assert_eq!(evening.pad(-1.hour()).to_string(), "[22:00:00, +∞)");
    assert!(
        [3.hours(), 1.day(), -1.day(), 1.month()].iter().all(|&by| evening.shift(by).is_empty())
    );
    assert_eq!(Interval::point(Time::MAX).length(), Some(SignedDuration::ZERO));
    assert_eq!(Interval::<Time>::unbounded().chunks_exact(1.day()).unwrap().count(), 1);
}

#[test]
fn gaps_between_times_are_bridged_by_any_amount() {
    let xs = ["[09:00, 10:00)", "[10:15, 11:00)", "[11:16, 12:00)"].map(read::<Time>);
    assert_eq!(group_within(xs, 15.minutes()), [read("[09:00, 11:00)"), xs[2]]);
    assert_eq!(group_within(xs, 1.year()).len(), 1);
    let days = ["[2028-01-01, 2028-01-31]", "[2028-03-01, 2028-03-09]"].map(read::<Date>);
    assert_eq!([group_within(days, 1.month()).len(), group_within(days, 28).len()], [1, 2]);
}

/// Moving the last two days of a domain out of it, or its first two.
fn edges_hold<T: Measure + Debug>(two_days: impl Amount<T> + Copy, most: impl Amount<T> + Copy) {
    let all = Interval::closed(T::least().unwrap(), T::greatest().unwrap());
    let [first, last] = [T::least(), T::greatest()].map(|limit| Interval::point(limit.unwrap()));
    assert!(all.length().is_some() && last.shift(two_days).is_empty());
    assert_eq!(
        [all.pad(two_days), first.pad(most).pad(most).pad(most)],
        [all.clone(), all.clone()]
    );
    for edge in [first.pad(two_days), last.pad(two_days)] {
        assert_tiles(&edge, two_days);
        assert_tiles(&edge, most);
    }
    assert_tiles(&all, most);
}

#[test]
fn the_first_and_last_value_of_every_time_type_are_safe() {
    let (span, exact) = (2.days(), SignedDuration::from_hours(48));
    edges_hold::<Date>(span, 19_998.years());
    edges_hold::<Date>(2, u128::MAX);
    edges_hold::<Duration>(Duration::from_secs(9), Duration::MAX);
    macro_rules! times {
        ($($time:ty)*) => {$(
            edges_hold::<$time>(span, 19_998.years());
            edges_hold::<$time>(exact, SignedDuration::MAX);
            edges_hold::<$time>(exact.unsigned_abs(), Duration::MAX);
            assert!(Interval::point(<$time>::greatest().unwrap()).shift(SignedDuration::MIN).is_empty());
        )*};
    }
    times!(Timestamp ZonedDateTime DateTime Time);
}

#[test]
fn the_calendar_reaches_both_ends_of_time() {
    let [first, last] = [Date::MIN, Date::MAX].map(|day| Interval::point(day).pad(40));
    assert_eq!(
        read::<Date>("[9999-10-01, 9999-12-31]").chunks_exact(1.month()).unwrap().count(),
        3
    );
    assert_eq!(last.chunks_exact(41.days()).unwrap().count(), 1);
    for name in ["UTC", "Pacific/Kiritimati", "America/Adak"] {
        let zone = TimeZone::get(name).unwrap();
        assert_eq!(first.span(&last).in_zone(&zone), Interval::unbounded());
        assert!(Interval::point(Date::MAX).in_zone(&zone).is_subset(&last.in_zone(&zone)));
        for (days, unit) in UNITS.into_iter().flat_map(|unit| [(first, unit), (last, unit)]) {
            assert!(
                cut(&days.in_zone(&zone), unit).iter().all(|piece| piece.dates().is_subset(&days))
            );
            cut(&days.map(DateTime::from), unit);
        }
    }
}

#[test]
fn every_unit_of_a_span_counts() {
    let start = read::<Timestamp>("[2027-03-01T00:00Z]");
    let span = 1.hour().minutes(2).seconds(3).milliseconds(4).microseconds(5).nanoseconds(6);
    assert_eq!(start.pad_right(span).length(), Some(SignedDuration::new(3723, 4_005_006)));
}

#[test]
fn a_time_with_no_upper_end_is_cut_again_and_again() {
    let pieces = read::<Timestamp>("[2027-03-01T00:00Z, +∞)").chunks(1.hour()).unwrap();
    assert_eq!(pieces.take(2).last(), Some(read("[2027-03-01T01:00Z, 2027-03-01T02:00Z)")));
}

#[test]
fn hours_that_reach_the_last_date_make_a_whole_chunk() {
    let last_days = Interval::closed(date(9999, 12, 28), Date::MAX);
    assert_eq!(last_days.chunks_exact(48.hours()).unwrap().count(), 2);
}

#[test]
fn only_a_time_that_reaches_midnight_is_shifted_from_there() {
    assert_eq!(read::<Time>("[09:00, 10:00]").shift(-1.hour()), read("[08:00, 09:00]"));
}

#[test]
fn the_days_of_dates_are_themselves() {
    let days = read::<Date>("[2027-03-01, 2027-03-04]");
    assert_eq!(days.dates(), days);
    assert_eq!(cut(&days, Unit::Day).len(), 4);
}

#[test]
fn the_first_date_has_no_instant_far_to_the_east() {
    assert!(
        Interval::at_most(Date::MIN).in_zone(&TimeZone::fixed(jiff::tz::offset(14))).is_empty()
    );
}

#[test]
fn clocks_that_go_back_over_midnight_touch_both_days() {
    // At 00:01 it became 23:01 again.
    let night =
        "[2006-10-29T00:00:30-02:30[America/St_Johns], 2006-10-28T23:30-03:30[America/St_Johns])";
    assert_eq!(read::<ZonedDateTime>(night).dates(), read("[2006-10-28, 2006-10-29]"));
}

proptest! {
    #![proptest_config(seeded(30))]

    #[test]
    fn chunks_of_times_are_skipped_and_counted(a in bounded(berlin), span in spans()) {
        assert!(assert_skips(&a, 7.hours()) && assert_skips(&a.map(|it| it.datetime()), span));
        assert!(assert_skips(&a.map(|it| it.date()), 36.hours()));
        assert!(assert_skips(&Interval::at_least(time(21, 0, 0, 0)), span.get_minutes().minutes()));
        assert_skips(&a, span);
        assert_skips(&zoned("[2011-12-27, 2012-01-03]", "Pacific/Apia"), 1.day());
    }
}

#[test]
fn the_last_month_of_all_is_a_month() {
    let months = || Interval::<Date>::unbounded().chunks_exact(1.month()).unwrap();
    assert_eq!(
        (months().count(), months().last()),
        (19_999 * 12, Some(read("[9999-12-01, 9999-12-31]")))
    );
    let last = Interval::<DateTime>::unbounded().chunks(1.month()).unwrap().last().unwrap();
    assert_eq!(last.lower(), Some(&date(9999, 12, 1).into()));
}

#[test]
fn a_day_that_the_clocks_leave_again_is_among_the_dates() {
    // At 02:31Z the clocks went from 00:01 on the 7th to 23:01 on the 6th.
    let zone = TimeZone::get("America/St_Johns").unwrap();
    let at = |minutes: i64| {
        let start: Timestamp = "2010-11-07T02:00Z".parse().unwrap();
        ZonedDateTime::new(start + SignedDuration::from_secs(30 * minutes), zone.clone())
    };
    assert_eq!(Interval::from(at(0)..at(120)).dates(), read("[2010-11-06, 2010-11-07]"));

    // Even numbers are the ends, so the odd ones stand for what lies between.
    let ends = [0, 58, 60, 62, 64, 120, 178, 180, 182];
    for (from, to) in ends.into_iter().flat_map(|from| ends.map(|to| (from, to))) {
        for kind in [Interval::closed, Interval::open, Interval::closed_open, Interval::open_closed]
        {
            let a = kind(at(from), at(to));
            let days = (from..=to)
                .map(at)
                .filter(|instant| a.contains(instant))
                .map(|instant| Interval::point(instant.date()));
            assert_eq!(a.dates(), days.fold(Interval::empty(), |all, day| all.span(&day)), "{a}");
        }
    }
}

#[test]
fn a_part_of_a_day_changes_no_shift_of_dates() {
    let february = read::<Date>("[2027-02-01, 2027-02-28]");
    assert_eq!(february.shift(1.month().hours(1)), february.shift(1.month()));
}

#[test]
fn the_last_instant_of_a_day_does_not_grow_when_it_is_shifted() {
    let moved = Interval::at_least(Time::MAX).shift(-1.hour());
    assert_eq!(moved, read("[22:59:59.999999999, 23:00)"));
}
