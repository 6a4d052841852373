//! Any text is refused with a short message, or reads back from what it is written as.

#![no_main]

use interval_serde::iso8601::{from_str, to_string};
use jiff::{
    Timestamp, ZonedDateTime,
    civil::{Date, DateTime, Time},
};

macro_rules! check {
    ($text:expr, $($end:ty),*) => {$(
        match from_str::<$end>($text).map(|interval| (to_string(&interval), interval)) {
            Ok((Ok(written), interval)) => assert_eq!(from_str(&written), Ok(interval)),
            Ok((Err(error), interval)) => {
                assert!(interval.is_empty() || error.to_string().contains("same instant"));
            }
            Err(error) => assert!(error.to_string().chars().count() < 1000),
        }
    )*};
}

libfuzzer_sys::fuzz_target!(|text: &str| {
    check!(text, Date, DateTime, Time, Timestamp, ZonedDateTime);
});
