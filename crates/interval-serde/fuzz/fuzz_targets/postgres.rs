//! Any text is refused with a short message, or reads back from what it is written as.

#![no_main]

use interval_core::{Interval, IntervalSet};
use interval_serde::postgres::{from_str, to_string};
use jiff::{
    Timestamp,
    civil::{Date, DateTime},
};

macro_rules! check {
    ($text:expr, $($value:ty),*) => {$(
        match from_str::<$value>($text).map(|value| (to_string(&value), value)) {
            Ok((Ok(written), value)) => assert_eq!(from_str(&written), Ok(value)),
            // More is read than the server would take.
            Ok((Err(error), _)) => assert!(error.to_string().contains("PostgreSQL")),
            Err(error) => assert!(error.to_string().chars().count() < 1000),
        }
    )*};
}

libfuzzer_sys::fuzz_target!(|text: &str| {
    check!(text, Interval<i32>, Interval<f64>, Interval<Date>, Interval<DateTime>);
    check!(
        text,
        Interval<Timestamp>,
        IntervalSet<i64>,
        IntervalSet<Date>,
        Interval<rust_decimal::Decimal>
    );
});
