//! Books a room under an exclusion constraint, and reads its free time back as a set.
//!
//! `cargo run -p server-tests --example book_a_room -- 'host=… user=…'`. It works in a temporary
//! table.

use std::{env, error::Error};

use interval_core::{Interval, IntervalSet};
use interval_serde::Postgres;
use jiff::Timestamp;
use postgres::{Client, NoTls, error::SqlState};

/// Returns the free time of one day, after three requests.
pub(crate) fn book(client: &mut Client) -> Result<IntervalSet<Timestamp>, Box<dyn Error>> {
    client.batch_execute(
        "CREATE TEMP TABLE stays (during tstzrange, EXCLUDE USING gist (during WITH &&))",
    )?;
    for request in [
        "[2027-03-01T09:00Z, 2027-03-01T10:30Z)",
        "[2027-03-01T10:00Z, 2027-03-01T11:00Z)",
        "[2027-03-01T14:00Z, 2027-03-01T15:00Z)",
    ] {
        let stay: Interval<Timestamp> = request.parse()?;
        match client.execute("INSERT INTO stays VALUES ($1)", &[&Postgres(stay)]) {
            Ok(_) => println!("booked {stay}"),
            Err(error) if error.code() == Some(&SqlState::EXCLUSION_VIOLATION) => {
                println!("taken  {stay}");
            }
            Err(error) => return Err(error.into()),
        }
    }
    let day: Interval<Timestamp> = "[2027-03-01T08:00Z, 2027-03-01T18:00Z)".parse()?;
    let sql = "SELECT multirange($1::tstzrange) - coalesce(range_agg(during), '{}') FROM stays";
    let Postgres(free) = client.query_one(sql, &[&Postgres(day)])?.try_get(0)?;
    Ok(free)
}

fn main() -> Result<(), Box<dyn Error>> {
    let server = env::args().nth(1).ok_or("usage: book_a_room 'host=… user=…'")?;
    println!("free   {}", book(&mut Client::connect(&server, NoTls)?)?);
    Ok(())
}
