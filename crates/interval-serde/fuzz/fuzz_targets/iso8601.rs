//! Any text is refused with a short message, or reads back from what it is written as.

#![no_main]

use interval_serde::iso8601::{self, closed, half_open};
use jiff::{
    Timestamp, ZonedDateTime,
    civil::{Date, DateTime, Time},
};

macro_rules! check {
    ($text:expr, $rule:ident, $($end:ty),*) => {$(
        match $rule::from_str::<$end>($text).map(|interval| ($rule::to_string(&interval), interval)) {
            Ok((Ok(written), interval)) => assert_eq!($rule::from_str(&written), Ok(interval)),
            Ok((Err(error), interval)) => {
                assert!(interval.is_empty() || error.to_string().contains("same instant"));
            }
            Err(error) => assert!(error.to_string().chars().count() < 1000),
        }
    )*};
}

libfuzzer_sys::fuzz_target!(|text: &str| {
    check!(text, iso8601, Date, DateTime, Time, Timestamp, ZonedDateTime);
    check!(text, closed, Date, DateTime, Time, Timestamp, ZonedDateTime);
    check!(text, half_open, Date);
});
