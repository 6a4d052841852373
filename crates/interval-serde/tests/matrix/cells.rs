//! Every format, container, kind of end and carrier, for several domains.

use std::fmt::Debug;

use chrono::{NaiveDate, NaiveDateTime, Timelike};
use interval_core::{Domain, Interval, IntervalSet};
use jiff::civil::date;
use rust_decimal::Decimal;
use serde::{Deserialize, Serialize, de::DeserializeOwned};

use crate::{carriers::Carrier, from_jiff::*};

/// One value, in one format, through one carrier.
pub struct Cell {
    pub format: &'static str,
    pub carrier: Carrier,
    /// The domain, the container and the value, which with the two above identify the cell.
    pub value: String,
    pub written: Result<Vec<u8>, String>,
    pub check: Box<Check>,
}

/// Says what is wrong, unless the bytes read back as the cell's value.
type Check = dyn Fn(&[u8]) -> Result<(), String> + Send + Sync;

/// A struct with one field in a format, after a field of its own.
trait Row: Clone + Debug + PartialEq + Serialize + DeserializeOwned + Send + Sync + 'static {}

impl<R: Clone + Debug + PartialEq + Serialize + DeserializeOwned + Send + Sync + 'static> Row
    for R
{
}

fn add<R: Row>(cells: &mut Vec<Cell>, format: &'static str, value: String, row: R) {
    for carrier in Carrier::ALL {
        let row = row.clone();
        let written = carrier.write(&row);
        let check = Box::new(move |bytes: &[u8]| match carrier.read::<R>(bytes)? {
            read if read == row => Ok(()),
            read => Err(format!("reads as {read:?}")),
        });
        cells.push(Cell { format, carrier, value: value.clone(), written, check });
    }
}

/// Intervals with every kind of end, over four ascending values.
fn intervals<T: Domain>([a, b, c, d]: [T; 4]) -> Vec<Interval<T>> {
    vec![
        Interval::closed(b.clone(), c.clone()),
        Interval::closed_open(a.clone(), c.clone()),
        Interval::open(b.clone(), d.clone()),
        Interval::open_closed(a.clone(), c.clone()),
        Interval::point(a),
        Interval::at_most(b.clone()),
        Interval::less_than(b),
        Interval::at_least(c.clone()),
        Interval::greater_than(c),
        Interval::at_least(d),
        Interval::unbounded(),
        Interval::empty(),
    ]
}

/// No interval, each alone, and each before and after some others.
fn lists<T: Domain>(all: &[Interval<T>]) -> Vec<Vec<Interval<T>>> {
    let pairs = all.iter().flat_map(|interval| {
        [vec![interval.clone(), all[9].clone()], vec![all[6].clone(), interval.clone()]]
    });
    [vec![]]
        .into_iter()
        .chain(all.iter().map(|interval| vec![interval.clone()]))
        .chain(pairs)
        .collect()
}

macro_rules! matrix {
    ($cells:ident; $($domain:literal $end:ty = $ends:expr => $($format:literal)*;)*) => {$({
        let all = intervals::<$end>($ends);
        let sets = Vec::from_iter(lists(&all).into_iter().map(IntervalSet::from));
        $(
            matrix!($cells, $format, $domain, "alone", Interval<$end>, all.clone());
            matrix!($cells, $format, $domain, "set", IntervalSet<$end>, sets.clone());
            matrix!($cells, $format, $domain, "option", Option<Interval<$end>>, all.iter().cloned().map(Some).chain([None]));
            matrix!($cells, $format, $domain, "list", Vec<Interval<$end>>, lists(&all));
        )*
    })*};
    ($cells:ident, $format:literal, $domain:literal, $container:literal, $type:ty, $values:expr) => {{
        #[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
        struct Row {
            id: u8,
            #[serde(default, with = $format)]
            when: $type,
        }

        let format = $format.trim_start_matches("interval_serde::");
        for when in $values {
            add(&mut $cells, format, format!("{} {} {when:?}", $domain, $container), Row { id: 7, when });
        }
    }};
}

pub fn all() -> Vec<Cell> {
    let mut cells = Vec::new();
    let decimals =
        ["-0.5", "2", "12345678901234567.89", "7e20"].map(|text| text.parse::<Decimal>().unwrap());
    let times = [1, 2, 3, 4].map(|day| date(2027, 3, day).at(9, 30, 0, 0));
    let days = [date(-5000, 1, 1), date(2015, 3, 1), date(2016, 12, 31), date(9999, 12, 31)];
    matrix! {
        cells;
        "i64" i64 = [i64::MIN, 2, 5, i64::MAX] =>
            "interval_serde::text" "interval_serde::bounds" "interval_serde::postgres"
            "interval_serde::closed_pair" "interval_serde::half_open_pair"
            "interval_serde::closed_fields" "interval_serde::half_open_fields";
        "f64" f64 = [-1e300, 0.1, 5.0, 1e21] =>
            "interval_serde::text" "interval_serde::bounds"
            "interval_serde::closed_pair" "interval_serde::half_open_fields";
        "decimal" Decimal = decimals =>
            "interval_serde::text" "interval_serde::bounds"
            "interval_serde::half_open_pair" "interval_serde::closed_fields";
        "string" String = ["", " a", "007", "z, \"<&>\""].map(String::from) =>
            "interval_serde::text" "interval_serde::bounds"
            "interval_serde::closed_pair" "interval_serde::half_open_fields";
        "datetime" jiff::civil::DateTime = times =>
            "interval_serde::text" "interval_serde::bounds"
            "interval_serde::postgres" "interval_serde::half_open_pair" "interval_serde::closed_fields"
            "interval_serde::iso8601" "interval_serde::iso8601::closed" "interval_serde::iso8601::half_open";
        // It has no `FromStr`, so advice to use `text` would find no cell.
        "time_date" time::Date = days.map(time_date) =>
            "interval_serde::bounds" "interval_serde::postgres" "interval_serde::half_open_pair";
    }

    // Ends that some formats cannot hold: too early, too fine, too late, or a leap second.
    macro_rules! alone {
        ($domain:literal $end:ty = $ends:expr => $($format:literal)*) => {$(
            matrix!(cells, $format, $domain, "alone", Interval<$end>, intervals($ends));
        )*};
    }
    let fine = days.map(|day| day.at(23, 59, 59, 1));
    alone!("time_datetime" time::PrimitiveDateTime = fine.map(time_datetime) =>
        "interval_serde::bounds" "interval_serde::postgres" "interval_serde::closed_fields");
    let [early, fine, before_leap, _] = fine.map(chrono_datetime);
    let leap = before_leap.with_nanosecond(1_500_000_000).unwrap();
    alone!("chrono_datetime" NaiveDateTime = [early, fine, leap, NaiveDate::MAX.into()] =>
        "interval_serde::text" "interval_serde::bounds"
        "interval_serde::postgres" "interval_serde::closed_pair");

    // One container in another, where a carrier that has no brackets is most easily misled.
    let sets = || lists(&intervals([0, 2, 5, 9])).into_iter().map(IntervalSet::from);
    macro_rules! nested {
        ($($format:literal)*) => {$(
            matrix!(cells, $format, "u8", "option of set", Option<IntervalSet<u8>>, sets().map(Some).chain([None]));
            matrix!(cells, $format, "u8", "list of sets", Vec<IntervalSet<u8>>, sets().map(|set| vec![!&set, set]));
        )*};
    }
    nested!("interval_serde::text" "interval_serde::bounds" "interval_serde::closed_pair");
    cells
}
