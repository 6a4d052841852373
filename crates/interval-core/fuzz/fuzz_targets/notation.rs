//! Any text is refused with a short message, or reads back from what it prints as.

#![no_main]

use interval_core::{Interval, IntervalSet};

macro_rules! check {
    ($text:expr, $($value:ty),*) => {$(
        match $text.parse::<$value>() {
            Ok(value) => {
                assert_eq!(value.to_string().parse().as_ref(), Ok(&value));
                assert_eq!(format!("{value:#}").parse(), Ok(value));
            }
            Err(error) => assert!(error.to_string().chars().count() < 400),
        }
    )*};
}

libfuzzer_sys::fuzz_target!(|text: &str| {
    check!(text, Interval<u8>, Interval<f64>, Interval<char>, Interval<String>);
    check!(text, Interval<jiff::civil::Date>, Interval<jiff::Timestamp>);
    check!(text, Interval<jiff::civil::DateTime>, Interval<jiff::civil::Time>);
    check!(text, IntervalSet<i8>, IntervalSet<f32>, IntervalSet<String>);
});
