//! Both drivers, judged by the server's own text.

use fastrand::Rng;
use interval_core::{Domain, Interval, IntervalSet};
use interval_serde::{
    Postgres,
    postgres::{from_str, to_string},
};
use jiff::{
    Timestamp, ZonedDateTime,
    civil::{Date, DateTime, date},
    tz::{Offset, TimeZone},
};
use postgres::{Client, NoTls};
use rust_decimal::Decimal;
use sqlx::{
    AssertSqlSafe, Connection, PgConnection, Row,
    postgres::{PgConnectOptions, PgRow},
    query::Query,
};
use std::{
    fmt::Debug,
    ops::Bound::{Excluded, Included, Unbounded},
};
use tokio::runtime::{Builder, Runtime};

use crate::{cluster::Cluster, from_jiff::*};

pub struct Drivers {
    pub client: Client,
    pub connection: PgConnection,
    pub runtime: Runtime,
    _cluster: Cluster,
}

impl Drivers {
    pub fn start() -> Self {
        let cluster = Cluster::start();
        let client = Client::configure()
            .host_path(cluster.socket())
            .user("judge")
            .dbname("postgres")
            .connect(NoTls);
        let options = PgConnectOptions::new_without_pgpass().socket(cluster.socket()).port(5432);
        let options = options.username("judge").database("postgres");
        let runtime = Builder::new_current_thread().enable_all().build().unwrap();
        let connection = runtime.block_on(PgConnection::connect_with(&options)).unwrap();
        Self { client: client.unwrap(), connection, runtime, _cluster: cluster }
    }

    fn sqlx(
        &mut self,
        query: Query<'_, sqlx::Postgres, sqlx::postgres::PgArguments>,
    ) -> sqlx::Result<PgRow> {
        self.runtime.block_on(query.fetch_one(&mut self.connection))
    }
}

fn query(sql: &str) -> Query<'static, sqlx::Postgres, sqlx::postgres::PgArguments> {
    sqlx::query(AssertSqlSafe(sql.to_owned()))
}

/// Lists of intervals with every kind of end among `ends`, which are sorted.
fn lists<T: Domain>(ends: &[T]) -> Vec<Vec<Interval<T>>> {
    let mut rng = Rng::with_seed(1);
    let mut interval = || {
        let mut picks = [rng.usize(..ends.len()), rng.usize(..ends.len())];
        picks.sort_unstable();
        let [lower, upper] = picks.map(|pick| match rng.u8(..9) {
            0 => Unbounded,
            1..=4 => Included(ends[pick].clone()),
            _ => Excluded(ends[pick].clone()),
        });
        Interval::new(lower, upper)
    };
    (0..200).map(|len| (0..len % 4).map(|_| interval()).collect()).collect()
}

macro_rules! there_and_back {
    ($drivers:expr, $kind:literal, $ends:expr) => {
        for list in lists(&$ends) {
            let set = IntervalSet::from_iter(&list);
            let (one, text) = (list.first().cloned().map(Postgres), to_string(&set).unwrap());
            let array = Vec::from_iter(list.iter().cloned().map(Postgres));
            let (range, multirange) = (concat!($kind, "range"), concat!($kind, "multirange"));
            let select = |cast| {
                format!(
                    "select $1::{range}, $2::{range}[], $3::{multirange}{cast}, $1::text, \
                     $3::{multirange} = '{text}' and {multirange}(variadic $2) = '{text}'"
                )
            };
            macro_rules! check {
                ($row:expr) => {{
                    let row = $row.unwrap();
                    assert!(same(&one, row.get(0)) && same(&array, row.get(1)), "{list:?}");
                    assert!(
                        same(&Postgres(set.clone()), row.get(2)) && same(&true, row.get(4)),
                        "{list:?}"
                    );
                    let printed: Option<String> = row.get(3);
                    assert_eq!(printed.map(|range| Postgres(from_str(&range).unwrap())), one);
                }};
            }
            check!($drivers.client.query_one(&select(""), &[&one, &array, &Postgres(&set)]));
            check!(
                $drivers
                    .sqlx(query(&select("::text")).bind(&one).bind(&array).bind(Postgres(&set)))
            );
        }
    };
}

fn same<V: PartialEq>(sent: &V, received: V) -> bool {
    *sent == received
}

#[test]
fn every_type_goes_out_and_comes_back() {
    let mut drivers = Drivers::start();
    there_and_back!(drivers, "int4", [i32::MIN, -1, 0, 1, 2, i32::MAX - 1, i32::MAX]);
    there_and_back!(drivers, "int8", [i64::MIN, -1 << 40, 0, 1, i64::MAX - 1, i64::MAX]);
    there_and_back!(
        drivers,
        "num",
        [f64::MIN, -2.5, 0.0, 5e-324, 1e-5, 0.1 + 0.2, 1e4, 1e21, f64::MAX]
    );
    let finest = Decimal::new(1, 28);
    let decimals = [
        Decimal::MIN,
        -finest,
        Decimal::ZERO,
        Decimal::ONE + finest,
        Decimal::new(150, 2),
        Decimal::MAX,
    ];
    there_and_back!(drivers, "num", decimals);

    let days = [
        date(-4713, 11, 24),
        date(0, 12, 31),
        date(1999, 12, 31),
        date(2024, 2, 29),
        date(9999, 12, 29),
        Date::MAX,
    ];
    there_and_back!(drivers, "date", days);
    let times = days.map(|day| day.at(23, 59, 59, 999_999_000));
    there_and_back!(drivers, "ts", times);
    let instants =
        Vec::from_iter(times.iter().filter_map(|&civil| Offset::UTC.to_timestamp(civil).ok()));
    there_and_back!(drivers, "tstz", instants);
    let zone = TimeZone::get("Asia/Kolkata").unwrap();
    there_and_back!(
        drivers,
        "tstz",
        Vec::from_iter(instants.iter().map(|&instant| ZonedDateTime::new(instant, zone.clone())))
    );

    // `chrono` reaches past the year 9999, and so does the server.
    let far = chrono::NaiveDate::MAX;
    there_and_back!(drivers, "date", [&days.map(chrono_date)[..], &[far]].concat());
    there_and_back!(drivers, "date", days.map(time_date));
    there_and_back!(drivers, "ts", [&times.map(chrono_datetime)[..], &[far.into()]].concat());
    there_and_back!(drivers, "ts", times.map(time_datetime));
    there_and_back!(drivers, "tstz", times.map(|civil| chrono_datetime(civil).and_utc()));
    there_and_back!(drivers, "tstz", times.map(|civil| time_datetime(civil).as_utc()));
    there_and_back!(drivers, "tstz", Vec::from_iter(instants.iter().copied().map(chrono_fixed)));
    there_and_back!(drivers, "tstz", Vec::from_iter(instants.iter().copied().map(time_offset)));
}

#[test]
fn binary_gives_the_value_or_the_refusal_of_the_text() {
    fn shown<V: Debug, E>(read: Result<Postgres<V>, E>) -> String {
        read.map_or("refused".into(), |Postgres(value)| format!("{value:?}"))
    }

    let mut drivers = Drivers::start();
    macro_rules! agree {
        ($($end:ty, $range:literal => $meaning:literal;)*) => {$(
            let sql = concat!("select ", $range, ", ", $range, "::text");
            let (row, other) = (drivers.client.query_one(sql, &[]).unwrap(), drivers.sqlx(query(sql)).unwrap());
            let unprepared = drivers.runtime.block_on(sqlx::raw_sql(sql).fetch_one(&mut drivers.connection)).unwrap();
            let text = shown::<Interval<$end>, _>(from_str(row.get(1)).map(Postgres));
            assert_eq!(text, $meaning, "{sql}");
            assert_eq!(shown::<Interval<$end>, _>(row.try_get(0)), text, "{sql}");
            assert_eq!(shown::<Interval<$end>, _>(other.try_get(0)), text, "{sql}");
            assert_eq!(shown::<Interval<$end>, _>(unprepared.try_get(0)), text, "{sql}");
        )*};
    }
    agree! {
        i32, "'empty'::int4range" => "∅";
        f64, "'[-infinity,infinity]'::numrange" => "(-∞, +∞)";
        f64, "'[1,NaN]'::numrange" => "refused";
        f64, "'[1,1e400]'::numrange" => "refused";
        Decimal, "'[0.00,12000.50]'::numrange" => "[0.00, 12000.50]";
        Decimal, "'[1e-29,)'::numrange" => "refused";
        Decimal, "'[1e-200,)'::numrange" => "refused";
        Date, "'[-infinity,infinity]'::daterange" => "(-∞, +∞)";
        Date, "'[infinity,)'::daterange" => "∅";
        Date, "'[10000-01-01,)'::daterange" => "∅";
        Date, "'[0044-03-15 BC,9999-12-31]'::daterange" => "[-000043-03-15, 9999-12-31]";
        Date, "'(,10000-01-02)'::daterange" => "refused";
        Date, "'(,5874897-01-01)'::daterange" => "refused";
        chrono::NaiveDate, "'(,10000-01-01)'::daterange" => "(-∞, 9999-12-31]";
        chrono::NaiveDate, "'[10000-01-01,)'::daterange" => "[+10000-01-01, +∞)";
        chrono::NaiveDate, "'(,5874897-01-01)'::daterange" => "refused";
        time::UtcDateTime, "'(,9999-12-31 23:59:59-05]'::tstzrange" => "(-∞, +∞)";
        time::OffsetDateTime, "'(,9999-12-31 23:59:59-05]'::tstzrange" => "(-∞, +∞)";
        time::OffsetDateTime, "'[9999-12-31 23:59:59-05,)'::tstzrange" => "∅";
        time::OffsetDateTime, "'(,10000-01-01 20:00Z]'::tstzrange" => "(-∞, +∞)";
        time::OffsetDateTime, "'(,10000-01-02 02:00Z]'::tstzrange" => "refused";
        time::Date, "'[10000-01-01,)'::daterange" => "∅";
        chrono::DateTime<chrono::Utc>, "'(,9999-12-31 23:00Z]'::tstzrange" => "(-∞, 9999-12-31T23:00:00Z]";
        DateTime, "'(,-infinity]'::tsrange" => "∅";
        DateTime, "'(,10000-01-01)'::tsrange" => "(-∞, +∞)";
        DateTime, "'(,10000-01-01 00:00:01)'::tsrange" => "refused";
        Timestamp, "'[9999-12-31 23:59:59Z,)'::tstzrange" => "∅";
        Timestamp, "'(,9999-12-31 23:59:59-12]'::tstzrange" => "(-∞, +∞)";
        Timestamp, "'(,294276-01-01 00:00Z]'::tstzrange" => "refused";
    }
}

#[test]
fn a_wrong_column_or_an_end_that_would_be_rounded_is_an_error() {
    let mut drivers = Drivers::start();
    let cause = |error: postgres::Error| std::error::Error::source(&error).unwrap().to_string();
    for (column, name) in
        [("'[1,5)'::int8range", "int8range"), ("'(,)'::daterange", "daterange"), ("1", "int4")]
    {
        let sql = format!("select {column}");
        let error =
            drivers.client.query_one(&sql, &[]).unwrap().try_get::<_, Postgres<Interval<i32>>>(0);
        assert!(cause(error.unwrap_err()).contains(name));
        let error = drivers.sqlx(query(&sql)).unwrap().try_get::<Postgres<Interval<i32>>, _>(0);
        assert!(error.unwrap_err().to_string().to_lowercase().contains(name));
    }
    for (end, why) in
        [(date(2024, 1, 1).at(0, 0, 0, 1), "would round"), (DateTime::MIN, "first date")]
    {
        let (sql, range) = ("select $1::tsrange", Postgres(Interval::at_least(end)));
        assert!(cause(drivers.client.query_one(sql, &[&range]).unwrap_err()).contains(why));
        assert!(drivers.sqlx(query(sql).bind(range)).unwrap_err().to_string().contains(why));
    }
    let error = drivers.sqlx(query("select '{}'::int4multirange")).unwrap_err();
    assert!(
        error.to_string().contains("unknown type code"),
        "sqlx may now name a multirange: {error}"
    );
}

#[test]
fn the_example_books_a_room() {
    let free = crate::book_a_room::book(&mut Drivers::start().client).unwrap();
    let hours = free.iter().map(|stretch| stretch.map(|end| Offset::UTC.to_datetime(end).time()));
    assert_eq!(
        IntervalSet::from_iter(hours),
        "{[08:00, 09:00), [10:30, 14:00), [15:00, 18:00)}".parse().unwrap()
    );
}

#[test]
fn a_users_range_type_and_a_domain_are_read_alone_and_in_arrays() {
    let mut drivers = Drivers::start();
    drivers.client.batch_execute(include_str!("../../schema.sql")).unwrap();
    let one = Postgres(Interval::closed(1, 4));
    for (name, array) in [("seats", "seats[]"), ("aisle", "aisle[]"), ("aisle", "aisles")] {
        let sql = format!("select '[1,5)'::{name}, array['[1,5)'::{name}]::{array}");
        let (row, other) =
            (drivers.client.query_one(&sql, &[]).unwrap(), drivers.sqlx(query(&sql)).unwrap());
        assert!(same(&one, row.get(0)) && same(&vec![one], row.get(1)), "{sql}");
        assert!(same(&one, other.get(0)) && same(&vec![one], other.get(1)), "{sql}");
    }
    // sqlx sends the built-in range, which the server turns into a user's own only by way of text.
    assert!(drivers.sqlx(query("select $1::seats").bind(one)).is_err());
    let row = drivers.sqlx(query("select $1::text::seats, $2::aisle").bind(one).bind(one)).unwrap();
    assert!(same(&one, row.get(0)) && same(&one, row.get(1)));
    let row = drivers.sqlx(query("select array['[1,5)'::prices]")).unwrap();
    assert!(row.try_get::<Vec<Postgres<Interval<i32>>>, _>(0).is_err());
}

#[test]
fn the_manuals_statements_run_also_when_they_are_prepared() {
    use sqlx::{Executor, SqlSafeStr, Statement};

    let manual = include_str!("../../../../../docs/drivers.md");
    let sql = |part| manual.split('"').find(|quoted| quoted.contains(part)).unwrap().to_owned();
    let mut drivers = Drivers::start();
    drivers.client.batch_execute(include_str!("../../schema.sql")).unwrap();

    let stay = Interval::at_least(Timestamp::UNIX_EPOCH);
    drivers.client.execute(&sql("INSERT INTO stays"), &[&Postgres(stay)]).unwrap();
    let taken = drivers.client.query_one(&sql("range_agg(during) FROM stays"), &[]).unwrap();
    assert!(same(&Postgres(IntervalSet::from(stay)), taken.get(0)));

    // The macro `query!` prepares its statement in the same way, before it has any parameter.
    let all = IntervalSet::from(Interval::closed(1, 9));
    let prepare = drivers.connection.prepare(AssertSqlSafe(sql("FROM orders")).into_sql_str());
    let statement = drivers.runtime.block_on(prepare).unwrap();
    for query in [statement.query(), query(&sql("FROM orders"))] {
        let row = drivers.sqlx(query.bind(Postgres(&all))).unwrap();
        assert!(same(&Postgres(&all - Interval::closed(3, 4)), row.get(0)));
    }
}

#[test]
fn nan_in_a_range_of_decimals_is_named() {
    let mut drivers = Drivers::start();
    let row = drivers.sqlx(query("select '[1,NaN]'::numrange")).unwrap();
    let error = row.try_get::<Postgres<Interval<Decimal>>, _>(0).unwrap_err();
    assert!(error.to_string().contains("NaN has no place"), "{error}");
}
