//! The dates and times of `jiff`.

use interval_core::{Continuous, Domain, Interval, complement, complement_within};
use jiff::{
    SignedDuration, Timestamp, ZonedDateTime,
    civil::{Date, DateTime, Time, date, time},
};
use proptest::prelude::*;

use crate::{
    fast_paths::{Plain, list, same_as_plain},
    lists,
    model::Model,
    notation::assert_round_trip,
    pairs::agrees_with_sets,
    strategies::seeded,
};

fn day(days_since_the_first: i64) -> Date {
    Date::MIN + SignedDuration::from_hours(24 * days_since_the_first)
}

#[test]
fn consecutive_months_are_adjacent() {
    let february = Interval::closed(date(2023, 2, 1), date(2023, 2, 28));
    let march = Interval::closed(date(2023, 3, 1), date(2023, 3, 31));
    assert!(february.is_adjacent(&march));
    assert_eq!(february.union(&march).count(), Some(59));
}

#[test]
fn the_first_and_last_date_work_in_every_operation() {
    let ends = vec![Date::MIN, date(9999, 12, 30), Date::MAX];
    let model = Model::new(ends, vec![Date::MIN, day(1), date(9999, 12, 30), Date::MAX]);
    agrees_with_sets(&model);
    let forever = Interval::closed(date(9999, 12, 30), Date::MAX);
    for (other, _) in model.all() {
        lists::agree_with_sets(&model, &[forever, other], &forever);
    }
    assert_eq!(forever.inflate_right().count(), Some(2));
}

#[test]
fn zoned_times_compare_by_instant_across_a_clock_change() {
    let zoned = |text: &str| text.parse::<ZonedDateTime>().unwrap();
    // The clocks go back at two, so ten past one comes again after half past.
    let night = Interval::closed_open(
        zoned("2024-11-03T01:30-04:00[America/New_York]"),
        zoned("2024-11-03T01:10-05:00[America/New_York]"),
    );
    assert!(night.contains(&zoned("2024-11-03T06:00+00:00[Europe/London]")));
    let pasted = "[2024-11-03T06:30+01:00[Europe/Paris], 2024-11-03T06:10Z[UTC][u-ca=iso8601][";
    assert_eq!(pasted.parse(), Ok(night));
}

#[test]
fn no_time_lies_beyond_the_edges() {
    fn check<T: Domain + std::fmt::Debug>(least: T, greatest: T) {
        assert_eq!(complement([Interval::closed(least, greatest)]), []);
    }
    check(Timestamp::MIN, Timestamp::MAX);
    check(DateTime::MIN, DateTime::MAX);
    check(Timestamp::MIN.in_tz("Asia/Tokyo").unwrap(), Timestamp::MAX.in_tz("UTC").unwrap());
    let morning = Interval::closed_open(Time::midnight(), time(12, 0, 0, 0));
    assert_eq!(complement_within([morning], &Interval::unbounded()).len(), 1);
}

#[test]
fn distances_are_in_seconds() {
    let [a, b] = [1, 61].map(|second| Timestamp::from_second(second).unwrap());
    assert_eq!(Domain::distance(&a, &b), Some(60.0));
    assert_eq!(
        Domain::distance(&a.in_tz("Asia/Tokyo").unwrap(), &b.in_tz("UTC").unwrap()),
        Some(60.0)
    );
}

#[test]
fn an_end_with_more_than_its_type_holds_is_refused() {
    fn why<T: Domain + std::fmt::Debug + std::str::FromStr<Err = jiff::Error>>(
        end: &str,
    ) -> String {
        format!("[{end}, )").parse::<Interval<T>>().unwrap_err().to_string()
    }
    assert!(why::<Date>("2024-01-01T10:00").contains("has a time of day"));
    assert!(why::<DateTime>("2024-01-01T10:00+05:00").contains("has an offset or time zone"));
    assert!(why::<DateTime>("2024-01-01T10:00[Asia/Tokyo]").contains("has an offset or time zone"));
    assert!(why::<Time>("2024-01-01T10:00").contains("has a date"));
    assert!(why::<Time>("10:00-05:00").contains("has an offset or time zone"));
}

proptest! {
    #![proptest_config(seeded(64))]

    #[test]
    fn dates_and_times_read_back(days in [0..7_304_484i64, 0..7_304_484], nanos in [any::<i64>(); 2]) {
        let [a, b] = nanos.map(|n| Timestamp::UNIX_EPOCH + SignedDuration::from_nanos(n));
        let [x, y] = [a.in_tz("America/New_York").unwrap(), b.in_tz("Asia/Kolkata").unwrap()];
        assert_round_trip(day(days[0]), day(days[1]));
        assert_round_trip(a, b);
        assert_round_trip(x.datetime(), y.datetime());
        assert_round_trip(x.time(), y.time());
        assert_round_trip(x, y);
    }
}

proptest! {
    #![proptest_config(seeded(6))]

    #[test]
    fn fast_paths_match_the_plain_ones(seed: u64) {
        same_as_plain(&list(seed, |n| day(7_304_483 - 4000 + i64::from(n))), Plain);
        let after = |n: u32, millis: i64| SignedDuration::from_millis(i64::from(n) * millis);
        same_as_plain(&list(seed, |n| Timestamp::UNIX_EPOCH + after(n, 700) - after(2000, 700)), Continuous);
        same_as_plain(&list(seed, |n| DateTime::ZERO + after(n, 7_000_001)), Continuous);
        same_as_plain(&list(seed, |n| time(0, 0, 1, 0) + after(n, 20_001)), Continuous);
    }
}

#[test]
fn days_are_counted_as_jiff_counts_them() {
    use jiff::civil::{Date, date};

    let centuries = Interval::closed(date(1899, 1, 1), date(2001, 12, 31));
    for day in Interval::<Date>::unbounded().iter().step_by(97).chain(centuries).chain([Date::MAX])
    {
        let days = Date::MIN.duration_until(day).as_hours() / 24;
        assert_eq!(Interval::less_than(day).count(), Some(days as u128));
    }
}

#[test]
fn the_last_second_of_a_day_is_not_its_midnight() {
    let upper = |text: &str| {
        let read = format!("..{text}[Europe/Berlin]").parse::<Interval<ZonedDateTime>>();
        read.map(|interval| interval.upper().unwrap().timestamp().to_string())
            .map_err(|error| error.to_string())
    };
    assert_eq!(upper("2027-01-01T23:59:59").unwrap(), "2027-01-01T22:59:59Z");
    assert_eq!(upper("2027-01-01T23:59:59+01:00").unwrap(), "2027-01-01T22:59:59Z");
    assert_eq!(upper("2027-01-01T24:00+01:00").unwrap(), "2027-01-01T23:00:00Z");
    for wrong in ["2027-01-01T24:00+05:00", "2027-01-01T12:00+05:00"] {
        assert!(upper(wrong).unwrap_err().contains("offset"), "{:?}", upper(wrong));
    }
    let early = "..-009999-01-01T21:01[America/New_York]".parse::<Interval<ZonedDateTime>>();
    assert!(early.unwrap_err().to_string().contains("range"));
    assert!(upper("-009999-01-01T00:00").unwrap_err().contains("range"));
}

#[test]
fn a_midnight_at_which_the_clocks_change_may_have_the_new_offset() {
    // In Nuuk 23:00 became midnight, and in Havana midnight became 01:00.
    let read = |text: &str| text.parse::<Interval<ZonedDateTime>>();
    let midnight = read("..2024-03-31T00:00[America/Nuuk]").unwrap();
    assert_eq!(read("..2024-03-30T24:00-01:00[America/Nuuk]"), Ok(midnight));
    assert!(read("..2024-03-09T24:00-04:00[America/Havana]").is_err());
}

#[test]
fn a_bad_time_is_refused_for_its_own_reason() {
    let refusal = |text: &str| text.parse::<Interval<Time>>().unwrap_err().to_string();
    assert!(refusal("..no-time").contains("expected a time such as"));
    assert!(refusal(&format!("..{}", "1".repeat(257))).contains("too long"));
    assert!(!refusal(&format!("..{}", "1".repeat(256))).contains("too long"));
    let late = "..+010000-01-01T00:00Z".parse::<Interval<Timestamp>>().unwrap_err();
    assert!(late.to_string().contains("out of range"));
}

#[test]
fn a_wrapper_refuses_a_part_that_it_would_drop() {
    assert!("..2027-05-31T09:30".parse::<Interval<Continuous<Time>>>().is_err());
    assert!("..2027-05-31T09:30".parse::<Interval<Continuous<Date>>>().is_err());
    assert!("..2027-05-31T09:30+02:00".parse::<Interval<Continuous<DateTime>>>().is_err());
    assert!("..2027-05-31T09:30".parse::<Interval<Continuous<DateTime>>>().is_ok());
}
