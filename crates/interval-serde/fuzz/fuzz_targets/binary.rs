//! Any bytes are refused with a short message, or are written again as the text form would be.

#![no_main]

use interval_core::{Interval, IntervalSet};
use interval_serde::{
    Postgres,
    postgres::{from_str, to_string},
};
use jiff::{
    Timestamp,
    civil::{Date, DateTime},
};
use postgres_types::{FromSql, ToSql, Type};
use rust_decimal::Decimal;

macro_rules! check {
    ($bytes:expr, $($value:ty),*) => {$(
        match Postgres::<$value>::from_sql(&Type::ANY, $bytes) {
            Ok(value) => {
                let mut written = Default::default();
                match (value.to_sql(&Type::ANY, &mut written), to_string(&value.0)) {
                    (Ok(_), Ok(text)) => {
                        assert_eq!(value, Postgres::from_sql(&Type::ANY, &written).unwrap());
                        assert_eq!(from_str(&text), Ok(value.0));
                    }
                    (Err(binary), Err(text)) => assert_eq!(binary.to_string(), text.to_string()),
                    _ => panic!("only one form can write {value:?}"),
                }
            }
            Err(error) => assert!(error.to_string().len() < 300),
        }
    )*};
}

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    check!(
        bytes,
        Interval<i32>,
        Interval<f64>,
        Interval<Decimal>,
        Interval<Date>,
        Interval<DateTime>
    );
    check!(bytes, Interval<Timestamp>, IntervalSet<i64>, IntervalSet<Date>);
});
