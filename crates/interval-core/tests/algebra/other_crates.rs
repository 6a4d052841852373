//! The dates and times of `chrono` and `time`, judged by the matching types of `jiff`.

use std::{
    fmt::{Debug, Display},
    ops::Sub,
    str::FromStr,
};

use chrono::{FixedOffset, NaiveDate, NaiveDateTime, NaiveTime, TimeDelta, Utc};
use interval_core::{
    Amount, Domain, Interval, IntervalIndex, IntervalSet, Measure, complement_within, group,
    group_within, split_count,
};
use jiff::{
    SignedDuration, Timestamp,
    civil::{Date, DateTime, Time, date},
    tz::Offset,
};

use crate::{fast_paths::list, from_jiff::*};

/// What the operations give for one list, with each length in the type of the amounts.
#[derive(Debug, PartialEq)]
struct Results<T: Domain, L> {
    intervals: Vec<Vec<Interval<T>>>,
    lengths: Vec<Option<L>>,
    numbers: Vec<usize>,
}

trait Length<T: Domain>: Amount<T> + Copy + PartialOrd + Sub<Output = Self> + Debug {}

impl<T: Domain, L: Amount<T> + Copy + PartialOrd + Sub<Output = L> + Debug> Length<T> for L {}

/// `amounts` has a short one, a long one and one that moves back, if the type has such.
fn results<T: Measure<Length = L>, L: Length<T>>(
    xs: &[Interval<T>],
    amounts: [L; 3],
) -> Results<T, L> {
    let [short, long, back] = amounts;
    let (set, few) = (IntervalSet::from_iter(xs), &xs[..30]);
    let index = IntervalIndex::from_iter(xs.iter().cloned().zip(0..));
    let (pieces, mut numbers): (Vec<_>, Vec<_>) = split_count(xs).into_iter().unzip();
    let mut intervals =
        vec![pieces, group(xs), group_within(xs, short), complement_within(xs, &set.span())];
    for a in few {
        intervals.push(vec![
            a.shift(long),
            a.shift(back),
            a.pad(long),
            a.pad_left(short),
            a.pad_right(back),
        ]);
        intervals.extend(a.chunks(short).map(Vec::from_iter));
        intervals.extend(a.windows(short, short).map(Vec::from_iter));
        intervals.push(Vec::from_iter(
            a.lower().and_then(|start| set.advance(start, long)).map(Interval::point),
        ));
        numbers.extend(index.nearest(&a.shift(long)).map(|(_, number)| number));
        numbers
            .extend([a.is_shorter_than(short).into(), (a.cmp_length(&xs[0]) as i8 + 1) as usize]);
    }
    Results {
        intervals,
        lengths: few.iter().map(Interval::length).chain([set.length()]).collect(),
        numbers,
    }
}

fn assert_matches<J, K, T, L>(
    value: fn(u32) -> J,
    amounts: [K; 3],
    end: fn(J) -> T,
    length: fn(K) -> L,
) where
    J: Measure<Length = K>,
    K: Length<J>,
    T: Measure<Length = L> + Debug,
    L: Length<T>,
{
    let convert =
        |list: &Vec<Interval<J>>| Vec::from_iter(list.iter().map(|interval| interval.map(end)));
    for seed in 0..6 {
        let mut xs = list(seed, value);
        xs.retain(|interval| {
            interval.is_empty() || interval.lower().and(interval.upper()).is_some()
        });
        let Results { intervals, lengths, numbers } = results(&xs, amounts);
        let (intervals, lengths) =
            (intervals.iter().map(convert), lengths.into_iter().map(|it| it.map(length)));
        let expected =
            Results { intervals: intervals.collect(), lengths: lengths.collect(), numbers };
        assert_eq!(results(&convert(&xs), amounts.map(length)), expected);
    }
}

/// From before the year 1 to after 1970.
fn day(n: u32) -> Date {
    date(-99, 1, 1) + SignedDuration::from_hours(24 * 193 * i64::from(n))
}

fn datetime(n: u32) -> DateTime {
    DateTime::from(day(n)) + SignedDuration::from_nanos(1_234_567_891 * i64::from(n))
}

fn instant(n: u32) -> Timestamp {
    Offset::UTC.to_timestamp(datetime(n)).unwrap()
}

/// From midnight nearly to the next.
fn clock(n: u32) -> Time {
    Time::MIN + SignedDuration::from_micros(21_599_999 * i64::from(n))
}

const STEPS: [u128; 3] = [300, 9000, 0];
const HOURS: [SignedDuration; 3] = [
    SignedDuration::from_hours(7000),
    SignedDuration::new(1 << 30, 1),
    SignedDuration::new(-9 << 20, -5),
];
const SECONDS: [SignedDuration; 3] =
    [SignedDuration::from_secs(30), SignedDuration::from_hours(9), SignedDuration::from_hours(-2)];

#[test]
fn the_types_of_chrono_give_the_results_of_jiffs() {
    let delta = |exact: SignedDuration| {
        TimeDelta::seconds(exact.as_secs()) + TimeDelta::nanoseconds(exact.subsec_nanos().into())
    };
    assert_matches(day, STEPS, chrono_date, |steps| steps);
    assert_matches(clock, SECONDS, chrono_time, delta);
    assert_matches(datetime, HOURS, chrono_datetime, delta);
    assert_matches(instant, HOURS, chrono_utc, delta);
    assert_matches(instant, HOURS, chrono_fixed, delta);
}

#[test]
fn the_types_of_time_give_the_results_of_jiffs() {
    let duration =
        |exact: SignedDuration| time::Duration::new(exact.as_secs(), exact.subsec_nanos());
    assert_matches(day, STEPS, time_date, |steps| steps);
    assert_matches(clock, SECONDS, time_time, duration);
    assert_matches(datetime, HOURS, time_datetime, duration);
    assert_matches(instant, HOURS, time_utc, duration);
    assert_matches(instant, HOURS, time_offset, duration);
}

fn assert_reads_back<T: Domain + Debug + Display + FromStr<Err: Display>>(ends: &[T]) {
    for (a, b) in ends.iter().zip(&ends[1..]) {
        let set = IntervalSet::from([
            Interval::closed_open(a.clone(), b.clone()),
            Interval::point(a.clone()),
        ]);
        let text = set.to_string();
        assert_eq!(text.parse::<IntervalSet<T>>().map(|it| it.to_string()), Ok(text));
    }
}

#[test]
fn what_chrono_prints_is_read_back() {
    let numbers = [0, 1, 186, 187, 188, 2000, 4000];
    let far = [
        NaiveDateTime::MIN,
        chrono_datetime(DateTime::MAX) + TimeDelta::nanoseconds(1),
        NaiveDateTime::MAX,
    ];
    assert_reads_back(&numbers.map(day).map(chrono_date));
    assert_reads_back(&numbers.map(clock).map(chrono_time));
    assert_reads_back(&numbers.map(datetime).map(chrono_datetime));
    assert_reads_back(&numbers.map(instant).map(chrono_utc));
    assert_reads_back(&numbers.map(instant).map(chrono_fixed));
    assert_reads_back(&far);
    assert_reads_back(&far.map(|it| it.date()));
    assert_reads_back(&far.map(|it| it.and_utc()));
}

#[test]
fn chrono_is_read_by_the_rules_of_jiff_and_goes_further() {
    fn shown<T: Domain + Display + FromStr<Err: Display>>(text: &str) -> String {
        text.parse::<Interval<T>>()
            .map_or_else(|error| error.to_string(), |interval| interval.to_string())
    }

    assert_eq!(
        shown::<NaiveDateTime>("[2027-03-01, 2027-03-01]"),
        "[2027-03-01 00:00:00, 2027-03-02 00:00:00)"
    );
    assert_eq!(shown::<NaiveDateTime>("(, 9999-12-31]"), "(-∞, +10000-01-01 00:00:00)");
    assert_eq!(shown::<NaiveDateTime>("(, 9999-12-31T24:00)"), "(-∞, +10000-01-01 00:00:00)");
    assert_eq!(
        shown::<chrono::DateTime<Utc>>("[9999-12-31T23:00+01:00, )"),
        "[9999-12-31 22:00:00 UTC, +∞)"
    );
    assert_eq!(shown::<NaiveTime>("[22:30, 24:00)"), "[22:30:00, +∞)");
    assert!(shown::<NaiveTime>("[22:00, 06:00)").contains("to pass midnight"));
    assert!(shown::<NaiveDate>("[2027-03-01T09:00, )").contains("a time of day"));
    assert!(shown::<chrono::DateTime<Utc>>("[2027-03-01T09:00, )").contains("no offset"));
    assert!(shown::<NaiveDate>("[+300000-01-01, )").contains("out of range"));
}

#[test]
fn a_leap_second_keeps_its_place_and_makes_no_length_negative() {
    let at = |second: u32, tenths: u32| {
        NaiveTime::from_hms_nano_opt(23, second / 60, second % 60, tenths * 100_000_000).unwrap()
    };
    let ends = [
        at(59, 9),
        at(59, 10),
        at(59, 15),
        at(60, 0),
        at(60, 2),
        at(3599, 9),
        at(3599, 12),
        at(3599, 19),
    ];
    let points = Vec::from_iter((0..400).map(|n| Interval::point(ends[n * 5 % 8])));
    assert_eq!(group(&points), ends.map(Interval::point));
    for (index, &from) in ends.iter().enumerate() {
        for a in ends[index..].iter().map(|&to| Interval::closed(from, to)) {
            assert!(a.length().unwrap() >= TimeDelta::zero() && a.pad_left(TimeDelta::zero()) == a);
            assert_eq!(group(a.chunks(TimeDelta::minutes(7)).unwrap()), [a]);
        }
    }
    let evening = Interval::at_least(at(0, 0));
    assert_eq!(evening.length(), Some(TimeDelta::hours(1)));
}

fn assert_no_panic<T: Measure<Length = L> + Debug + Display, L: Length<T>>(
    [first, last]: [T; 2],
    amounts: [L; 3],
) {
    let xs = [
        Interval::point(first.clone()),
        Interval::point(last.clone()),
        Interval::closed(first.clone(), last.clone()),
    ];
    assert!(xs[2].contains(&first) && xs[2].contains(&last));
    assert_eq!(group(xs.iter().cycle().take(300)), [xs[2].clone()]);
    for (a, amount) in
        xs.iter().chain([&Interval::unbounded()]).flat_map(|a| amounts.map(|amount| (a, amount)))
    {
        let pieces = a.chunks(amount).ok().and_then(Iterator::last);
        let windows = a.windows(amount, amount).ok().and_then(|mut all| all.next());
        let deadline = IntervalSet::from(a.clone()).advance(&first, amount);
        assert!(
            pieces.iter().chain(&windows).all(|it| it.is_subset(a))
                && deadline.is_none_or(|due| due >= first)
        );
        assert!(!format!("{} {} {:?}", a.shift(amount), a.pad(amount), a.length()).is_empty());
    }
}

#[test]
fn the_first_and_last_values_panic_nowhere() {
    let deltas = [TimeDelta::MAX, TimeDelta::MIN, TimeDelta::days(9999)];
    let far = [NaiveDateTime::MIN, NaiveDateTime::MAX];
    assert_no_panic([NaiveDate::MIN, NaiveDate::MAX], [u128::MAX, 1, 0]);
    assert_no_panic([NaiveTime::MIN, NaiveTime::greatest().unwrap()], deltas);
    assert_no_panic(far, deltas);
    assert_no_panic(far.map(|it| it.and_utc()), deltas);
    assert_no_panic(
        far.map(|civil| civil.and_utc().with_timezone(&FixedOffset::east_opt(86_399).unwrap())),
        deltas,
    );

    fn limits<T: Domain>() -> [T; 2] {
        [T::least(), T::greatest()].map(Option::unwrap)
    }
    let durations = [time::Duration::MAX, time::Duration::MIN, time::Duration::HOUR];
    assert_no_panic(limits::<time::Date>(), [u128::MAX, 1, 0]);
    assert_no_panic(limits::<time::Time>(), durations);
    assert_no_panic(limits::<time::PrimitiveDateTime>(), durations);
    assert_no_panic(limits::<time::UtcDateTime>(), durations);
    assert_no_panic(limits::<time::OffsetDateTime>(), durations);
}
