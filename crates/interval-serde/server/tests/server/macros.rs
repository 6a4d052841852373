//! sqlx's `query!` and `query_as!`, which do not check a column whose Rust type is named.
//!
//! They compile from the descriptions in `.sqlx`, which `describe-queries` renews.

use std::fmt::Debug;

use interval_core::{Interval, IntervalSet};
use interval_serde::Postgres;
use jiff::{
    Timestamp,
    civil::{Date, DateTime, date},
};
use sqlx::{PgConnection, query, query_as};

use crate::drivers::Drivers;

type Seats = Postgres<Interval<i32>>;
type FreeSeats = Postgres<IntervalSet<i32>>;
type Days = Postgres<Interval<Date>>;
type CivilTimes = Postgres<Interval<DateTime>>;
type Instants = Postgres<Interval<Timestamp>>;

#[derive(Debug)]
struct Order {
    seats: Seats,
}

fn with_server(test: impl AsyncFnOnce(&mut PgConnection)) {
    let mut drivers = Drivers::start();
    drivers.client.batch_execute(include_str!("../../schema.sql")).unwrap();
    drivers.runtime.block_on(test(&mut drivers.connection));
}

#[track_caller]
fn assert_mismatch(row: sqlx::Result<impl Debug>, sql_type: &str) {
    let message = row.unwrap_err().to_string().to_lowercase();
    assert!(message.contains("mismatched types") && message.contains(sql_type), "{message}");
}

#[test]
fn a_column_that_is_named_as_another_type_is_an_error() {
    with_server(async |db| {
        let days = query!(r#"SELECT '[2027-03-01,2027-03-05)'::daterange AS "seats!: Seats""#);
        assert_mismatch(days.fetch_one(&mut *db).await, "daterange");
        let days = query_as!(Order, r#"SELECT '[2027-03-01,)'::daterange AS "seats!: Seats""#);
        assert_mismatch(days.fetch_one(&mut *db).await, "daterange");
        let days = query_as!(Order, r#"SELECT '[2027-03-01,)'::daterange AS "seats!: _""#);
        assert_mismatch(days.fetch_one(&mut *db).await, "daterange");
        let seats = query!(r#"SELECT seats AS "days: Days" FROM orders"#);
        assert_mismatch(seats.fetch_one(&mut *db).await, "int4range");

        let civil = query!(r#"SELECT '[2027-03-01 09:00,)'::tsrange AS "during: Instants""#);
        assert_mismatch(civil.fetch_one(&mut *db).await, "tsrange");
        let zoned = query!(r#"SELECT '[2027-03-01 09:00Z,)'::tstzrange AS "during: CivilTimes""#);
        assert_mismatch(zoned.fetch_one(&mut *db).await, "tstzrange");

        // The one byte of `true` is also that of the empty range, and `{}` is also the empty set.
        let boolean = query!(r#"SELECT true AS "seats: Seats""#);
        assert_mismatch(boolean.fetch_one(&mut *db).await, "bool");
        let object = query!(r#"SELECT '{}'::json AS "free: FreeSeats""#);
        assert_mismatch(object.fetch_one(&mut *db).await, "json");
    });
}

#[test]
fn a_wrong_type_is_found_in_an_array_a_domain_and_a_users_range_type() {
    with_server(async |db| {
        let array = query!(r#"SELECT ARRAY['[2027-03-01,)'::daterange] AS "all: Vec<Seats>""#);
        assert_mismatch(array.fetch_one(&mut *db).await, "daterange");
        let domains = query!(r#"SELECT ARRAY['[2027-03-01,)'::holiday] AS "all: Vec<Seats>""#);
        assert_mismatch(domains.fetch_one(&mut *db).await, "holiday");
        let own = query!(r#"SELECT '[2027-03-01,)'::season AS "seats: Seats""#);
        assert_mismatch(own.fetch_one(&mut *db).await, "season");
    });
}

#[test]
fn a_column_of_the_right_type_is_read() {
    with_server(async |db| {
        let taken = Postgres(Interval::closed(3, 4));
        let order = query_as!(Order, r#"SELECT seats AS "seats: _" FROM orders"#);
        assert_eq!(order.fetch_one(&mut *db).await.unwrap().seats, taken);

        let row = query!(
            r#"SELECT seats AS "built_in: Seats",
                      '[3,5)'::seats AS "own!: Seats",
                      seats::aisle AS "domain!: Seats",
                      NULL::int4range AS "missing: Seats",
                      ARRAY[seats] AS "array!: Vec<Seats>",
                      ARRAY['[3,5)'::seats] AS "own_array!: Vec<Seats>",
                      ARRAY[seats::aisle] AS "domain_array!: Vec<Seats>",
                      '[2027-03-01,)'::season AS "days!: Days"
               FROM orders"#
        );
        let row = row.fetch_one(&mut *db).await.unwrap();
        assert_eq!([row.built_in, row.own, row.domain], [taken; 3]);
        assert_eq!([row.array, row.own_array, row.domain_array], [[taken]; 3]);
        assert_eq!((row.missing, row.days), (None, Postgres(Interval::at_least(date(2027, 3, 1)))));
    });
}

#[test]
fn a_set_travels_as_any_kind_of_text() {
    with_server(async |db| {
        let all = IntervalSet::from_ranges([1..=9]);
        let row = query!(
            r#"SELECT free::text AS "text!: FreeSeats", free::varchar AS "varchar!: FreeSeats"
               FROM (SELECT $1::text::int4multirange - range_agg(seats) AS free FROM orders) AS rest"#,
            Postgres(&all) as _
        );
        let row = row.fetch_one(&mut *db).await.unwrap();
        let free = IntervalSet::from_ranges([1..=2, 5..=9]);
        assert_eq!([&row.text.0, &row.varchar.0], [&free; 2]);
    });
}

#[test]
fn the_server_refuses_a_parameter_of_the_wrong_type() {
    with_server(async |db| {
        let days = Postgres(Interval::at_least(date(2027, 3, 1)));
        let insert = query!("INSERT INTO orders VALUES ($1)", days as _);
        let message = insert.execute(&mut *db).await.unwrap_err().to_string();
        assert!(message.contains("int4range") && message.contains("daterange"), "{message}");
    });
}

#[test]
fn the_server_cuts_an_alias_at_63_bytes() {
    use sqlx::{Column, Row};

    with_server(async |db| {
        let alias = "during: interval_serde::Postgres<interval_core::Interval<jiff::Timestamp>>";
        let select = sqlx::AssertSqlSafe(format!(r#"SELECT 1 AS "{alias}""#));
        let row = query(select).fetch_one(db).await.unwrap();
        assert_eq!(row.column(0).name(), &alias[..63]);
    });
}
