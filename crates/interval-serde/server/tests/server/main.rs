//! The format `postgres`, judged by a real server: 14 or later, such as Debian's `postgresql`.

#![cfg(unix)]

#[expect(dead_code, reason = "the test connects by itself")]
#[path = "../../examples/book_a_room.rs"]
mod book_a_room;
mod cluster;
mod drivers;
#[path = "../../../../interval-core/tests/algebra/from_jiff.rs"]
mod from_jiff;
mod macros;

use std::{fmt::Write, ops::Bound};

use fastrand::Rng;
use interval_core::{Interval, IntervalSet};
use interval_serde::postgres::{from_str, to_string};
use jiff::{
    Timestamp,
    civil::{Date, DateTime, date},
    tz::Offset,
};

use crate::cluster::Cluster;

const ZONES: [&str; 5] =
    ["UTC", "America/New_York", "Asia/Kolkata", "Pacific/Kiritimati", "Africa/Monrovia"];
const PAIRS_IN_EACH_ZONE: usize = 400;

/// For one type, in each zone: the server takes our sets, finds each equal to the one that it
/// builds from the ends in their own notation, and agrees on `*`, `+` and `-`.
macro_rules! judge {
    ($cluster:expr, $range:literal, $multirange:literal, $ends:expr) => {{
        // Each end, and an SQL expression for it that does not go through our writer.
        let ends = $ends;
        let mut rng = Rng::with_seed(1);
        let mut generate = || {
            let (mut set, mut sql) = (IntervalSet::new(), Vec::new());
            for _ in 0..rng.usize(..4) {
                let mut picks = [rng.usize(..ends.len()), rng.usize(..ends.len())];
                picks.sort_unstable();
                let [(lower, from), (upper, to)] = picks.map(|pick| match rng.u8(..9) {
                    0 => (Bound::Unbounded, "null"),
                    1..=4 => (Bound::Included(ends[pick].0), &*ends[pick].1),
                    _ => (Bound::Excluded(ends[pick].0), &*ends[pick].1),
                });
                let opening = if matches!(lower, Bound::Included(_)) { '[' } else { '(' };
                let closing = if matches!(upper, Bound::Included(_)) { ']' } else { ')' };
                set.insert(Interval::new(lower, upper));
                sql.push(format!("{}({from}, {to}, '{opening}{closing}')", $range));
            }
            (set, format!("{}({})", $multirange, sql.join(", ")))
        };

        for zone in ZONES {
            let pairs = Vec::from_iter((0..PAIRS_IN_EACH_ZONE).map(|_| (generate(), generate().0)));
            let mut sql = format!("set time zone '{zone}';\n");
            for ((a, built), b) in &pairs {
                let [x, y] = [a, b].map(|set| format!("'{}'::{}", to_string(set).unwrap(), $multirange));
                let span = format!("'{}'::{}", to_string(&a.span()).unwrap(), $range);
                writeln!(sql, "select {x} = {built} and {span} = range_merge({built}), {span}, {x} * {y}, {x} + {y}, {x} - {y};").unwrap();
            }
            let rows = $cluster.query(&sql).unwrap();
            assert_eq!(rows.len(), pairs.len());
            for (((a, built), b), row) in pairs.iter().zip(rows) {
                assert_eq!(row[0], "t", "{a} is not {built}");
                assert_eq!(from_str(&row[1]), Ok(a.span()), "{}", row[1]);
                for (printed, ours) in row[2..].iter().zip([a & b, a | b, a - b]) {
                    assert_eq!(from_str(printed), Ok(ours), "{printed}, from {a} and {b} in {zone}");
                }
            }
        }
    }};
}

#[test]
fn the_server_agrees_on_all_six_types() {
    let cluster = Cluster::start();
    let small = [i32::MIN + 1, -7, -1, 0, 1, 2, 3, 50, i32::MAX - 1];
    judge!(cluster, "int4range", "int4multirange", small.map(|n| (n, format!("({n})::int4"))));
    let large = [i64::MIN + 1, -1 << 40, -1, 0, 1, 2, i64::MAX - 1];
    judge!(cluster, "int8range", "int8multirange", large.map(|n| (n, format!("({n})::int8"))));
    let reals = [f64::MIN, -2.5, 0.0, 5e-324, 0.1, 0.1 + 0.2, 1.0, 1e21, f64::MAX];
    judge!(cluster, "numrange", "nummultirange", reals.map(|n| (n, format!("({n:e})::numeric"))));

    let days = [
        date(-4713, 11, 25),
        date(-43, 3, 15),
        date(0, 12, 31),
        date(1, 1, 1),
        date(1900, 1, 1),
        date(1971, 6, 1),
        date(2024, 2, 29),
        date(2024, 3, 1),
        date(2024, 11, 3),
        date(9999, 12, 29),
    ];
    let since = |day: Date| date(1970, 1, 1).duration_until(day).as_hours() / 24;
    judge!(
        cluster,
        "daterange",
        "datemultirange",
        days.map(|day| (day, format!("date 'epoch' + {}", since(day))))
    );
    let times = days.map(|day| {
        (
            day.at(5, 30, 1, 250_001_000),
            format!("date 'epoch' + {} + time '05:30:01.250001'", since(day)),
        )
    });
    judge!(cluster, "tsrange", "tsmultirange", &times);
    let instants = times.map(|(time, sql)| {
        (Offset::UTC.to_timestamp(time).unwrap(), format!("({sql}) at time zone 'UTC'"))
    });
    judge!(cluster, "tstzrange", "tstzmultirange", instants);
}

#[test]
fn the_servers_edges_are_as_documented() {
    let cluster = Cluster::start();
    let print = |sql: &str| cluster.query(sql).map(|mut rows| rows.remove(0).remove(0));
    let echo = |text: &str, kind: &str| print(&format!("select '{text}'::{kind}"));

    assert_eq!(echo("(0,4]", "int4range").unwrap(), "[1,5)");
    assert!(echo("[1,2147483647]", "int4range").unwrap_err().contains("out of range"));
    let to_the_top = Interval::closed(1, i32::MAX);
    assert_eq!(
        from_str(&echo(&to_string(&to_the_top).unwrap(), "int4range").unwrap()),
        Ok(to_the_top)
    );

    let forever = Interval::closed(date(2024, 1, 1), Date::MAX);
    let printed = echo("[2024-01-01,9999-12-31]", "daterange").unwrap();
    assert_eq!(printed, "[2024-01-01,10000-01-01)");
    assert_eq!((from_str(&printed), to_string(&forever)), (Ok(forever), Ok(printed)));
    assert_eq!(
        print("select '[2024-01-01,10000-01-01)'::daterange = '[2024-01-01,)'").unwrap(),
        "f"
    );
    for zone in ZONES {
        for end in ["9999-12-31 00:00Z", "9999-12-31 23:59:59.999999Z", "9999-12-31 23:59:59"] {
            let printed =
                print(&format!("set time zone '{zone}'; select '(,{end}]'::tstzrange")).unwrap();
            let read: Interval<Timestamp> = from_str(&printed).unwrap();
            assert!(read.contains(&"9999-12-30T22:00Z".parse().unwrap()), "{printed}");
        }
    }

    let leftover =
        print("select '{[2024-01-01,)}'::tsmultirange - '{[-infinity,infinity)}'").unwrap();
    assert_eq!(leftover, "{[infinity,)}");
    assert_eq!(from_str(&leftover), Ok(IntervalSet::<DateTime>::new()));
    let infinite = echo("[-infinity,infinity]", "numrange").unwrap();
    assert_eq!(from_str(&infinite), Ok(Interval::<f64>::unbounded()));
    let precise = echo("[0.1000000000000000000001,)", "numrange").unwrap();
    assert_eq!(from_str(&precise), Ok(Interval::at_least(0.1)));

    let madras =
        print("set time zone 'Asia/Kolkata'; select '[1900-01-01 00:00Z,)'::tstzrange").unwrap();
    assert_eq!(madras, r#"["1900-01-01 05:21:10+05:21:10",)"#);
    assert_eq!(
        from_str(&madras),
        Ok(Interval::at_least(Timestamp::from_second(-2_208_988_800).unwrap()))
    );

    let first = date(-4713, 11, 24);
    let earliest = to_string(&Interval::at_least(first)).unwrap();
    assert_eq!(echo(&earliest, "daterange").unwrap(), earliest);
    let earliest = to_string(&Interval::at_least(first.at(0, 0, 0, 0))).unwrap();
    assert_eq!(echo(&earliest, "tsrange").unwrap(), earliest);
    for (text, day) in
        [("5000-01-01 BC", date(-4999, 1, 1)), ("4714-11-23 BC", date(-4713, 11, 23))]
    {
        assert!(echo(&format!("[{text},)"), "daterange").unwrap_err().contains("out of range"));
        assert!(to_string(&Interval::at_least(day)).is_err());
    }

    let rounded = echo("[2024-01-01 00:00:00.0000009,)", "tsrange").unwrap();
    assert_eq!(rounded, r#"["2024-01-01 00:00:00.000001",)"#);
    assert!(to_string(&Interval::at_least(date(2024, 1, 1).at(0, 0, 0, 900))).is_err());
}
