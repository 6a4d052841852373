//! What is written reads back equal, and a format refuses only what it cannot express.

use std::{
    fmt::Debug,
    net::Ipv4Addr,
    ops::Bound::{self, Excluded, Included, Unbounded},
};

use interval_core::{Continuous, Domain, Interval, IntervalSet};
use interval_serde::{
    Bounds, ClosedFields, ClosedPair, HalfOpenFields, HalfOpenPair, Iso8601, Postgres, Text,
};
use jiff::{
    SignedDuration, Timestamp,
    civil::{Date, date},
};
use proptest::{collection::vec, prelude::*, test_runner::RngSeed};

use crate::carriers::assert_round_trip;

fn intervals<T: Domain + Debug>(
    value: impl Strategy<Value = T> + Clone,
) -> impl Strategy<Value = Vec<Interval<T>>> {
    let bound = |kind, value| match kind {
        0 => Unbounded,
        1..=3 => Included(value),
        _ => Excluded(value),
    };
    vec((0..7, value.clone(), 0..7, value), 0..4).prop_map(move |all| {
        let interval = |(s, a, t, b)| match a <= b {
            true => Interval::new(bound(s, a), bound(t, b)),
            false => Interval::new(bound(s, b), bound(t, a)),
        };
        all.into_iter().map(interval).chain([Interval::empty()]).collect()
    })
}

fn bytes() -> impl Strategy<Value = u8> + Clone {
    prop_oneof![0..2u8, any::<u8>(), 254..=255u8]
}

fn dates() -> impl Strategy<Value = Date> + Clone {
    let day = |days: i64| date(1, 1, 1) + SignedDuration::from_hours(24 * days);
    prop_oneof![(-1_721_000..3_652_058i64).prop_map(day), Just(Date::MAX)]
}

fn instants() -> impl Strategy<Value = Timestamp> + Clone {
    let micros = -210_000_000_000_000_000..253_000_000_000_000_000i64;
    micros.prop_map(|micros| Timestamp::from_microsecond(micros).unwrap())
}

type Ends<'a, T> = Option<(Bound<&'a T>, Bound<&'a T>)>;

fn always<T>(_: Ends<T>) -> bool {
    true
}

fn closed<T>(ends: Ends<T>) -> bool {
    !matches!(ends, Some((Excluded(_), _) | (_, Excluded(_))))
}

fn half_open<T>(ends: Ends<T>) -> bool {
    !matches!(ends, Some((Excluded(_), _) | (_, Included(_))))
}

fn some<T>(ends: Ends<T>) -> bool {
    ends.is_some()
}

fn some_closed<T>(ends: Ends<T>) -> bool {
    some(ends) && closed(ends)
}

fn some_half_open<T>(ends: Ends<T>) -> bool {
    some(ends) && half_open(ends)
}

macro_rules! properties {
    ($($name:ident: $values:expr => $($wrapper:ident if $expressible:ident),*;)*) => {
        proptest! {
            #![proptest_config(ProptestConfig {
                cases: 64,
                rng_seed: RngSeed::Fixed(1),
                failure_persistence: None,
                ..ProptestConfig::default()
            })]
            $(
                #[test]
                fn $name(all in intervals($values)) {$(
                    let (fit, unfit): (Vec<_>, Vec<_>) =
                        all.iter().cloned().partition(|interval| $expressible(interval.bounds()));
                    assert_round_trip(&$wrapper(IntervalSet::from_iter(&fit)));
                    assert_round_trip(&$wrapper(fit));
                    for interval in unfit {
                        prop_assert!(serde_json::to_string(&$wrapper(interval)).is_err());
                    }
                )*}
            )*
        }
    };
}

properties! {
    of_bytes: bytes() => Text if always, Bounds if always, ClosedPair if always, HalfOpenPair if always;
    of_integers: prop_oneof![any::<i64>(), Just(i64::MIN), Just(i64::MAX)] =>
        Text if always, Bounds if always, ClosedPair if always, HalfOpenPair if always, Postgres if always;
    of_byte_fields: bytes() => ClosedFields if some, HalfOpenFields if some;
    of_float_fields: any::<f64>() => ClosedFields if some_closed, HalfOpenFields if some_half_open;
    of_string_fields: ".{0,1}" => ClosedFields if some_closed, HalfOpenFields if some_half_open;
    of_date_fields: dates() => ClosedFields if some, HalfOpenFields if some;
    of_wide_integers: any::<u128>() => Text if always, Bounds if always, HalfOpenPair if always;
    of_addresses: any::<u32>().prop_map(Ipv4Addr::from) => Text if always, Bounds if always, HalfOpenPair if always;
    of_floats: any::<f64>() =>
        Text if always, Bounds if always, ClosedPair if closed, HalfOpenPair if half_open, Postgres if always;
    of_narrow_floats: any::<f32>() => Bounds if always, ClosedPair if closed;
    of_strings: ".{0,6}" => Text if always, Bounds if always, HalfOpenPair if half_open;
    of_wrapped_values: any::<i16>().prop_map(Continuous) => Text if always, Bounds if always;
    of_dates: dates() =>
        Text if always, Bounds if always, ClosedPair if always, HalfOpenPair if always,
        Postgres if always, Iso8601 if some;
    of_instants: instants() =>
        Text if always, Bounds if always, HalfOpenPair if half_open, Postgres if always, Iso8601 if some_half_open;
    of_civil_times: instants().prop_map(|instant| jiff::tz::Offset::UTC.to_datetime(instant)) =>
        Postgres if always, Iso8601 if some_half_open;
    of_clock_times: instants().prop_map(|instant| jiff::tz::Offset::UTC.to_datetime(instant).time()) =>
        Iso8601 if some_half_open;
    of_zoned_times: instants().prop_map(|instant| instant.in_tz("America/New_York").unwrap()) =>
        Text if always, Postgres if always, Iso8601 if some_half_open;
}
