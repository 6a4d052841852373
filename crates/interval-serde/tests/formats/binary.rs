//! The drivers' binary codec, on bytes that no server would send.

use allocation_counter::measure;
use interval_core::{Interval, IntervalSet};
use interval_serde::Postgres;
use jiff::Timestamp;
use postgres_types::{FromSqlOwned, ToSql, Type};

fn refusal<V: FromSqlOwned>(bytes: &[u8]) -> String {
    let mut message = None;
    let heap =
        measure(|| message = V::from_sql(&Type::ANY, bytes).err().map(|error| error.to_string()));
    assert!(heap.bytes_max < 1000, "{heap:?}");
    message.unwrap_or_else(|| panic!("{bytes:?} was read"))
}

#[test]
fn every_cut_off_or_lengthened_value_is_refused() {
    fn check<V: ToSql + FromSqlOwned>(value: V) {
        let mut bytes = Default::default();
        value.to_sql(&Type::ANY, &mut bytes).unwrap();
        (0..bytes.len()).for_each(|len| assert!(refusal::<V>(&bytes[..len]).contains("cut off")));
        assert!(refusal::<V>(&[&bytes[..], &[0]].concat()).contains("after its end"));
    }
    check(Postgres(Interval::closed(-1.5, 1e9)));
    check(Postgres(Interval::at_most(Timestamp::UNIX_EPOCH)));
    check(Postgres(IntervalSet::from([1..=4, 11..=15].map(Interval::from))));
}

#[test]
fn a_claimed_size_is_not_trusted() {
    assert!(refusal::<Postgres<IntervalSet<i32>>>(&[0xff; 8]).contains("cut off"));
    assert!(
        refusal::<Postgres<Interval<i32>>>(&[18, 0x7f, 0xff, 0xff, 0xff, 1]).contains("cut off")
    );
    assert!(refusal::<Postgres<Interval<i32>>>(&[18, 0, 0, 0, 1, 1]).contains("expected 4"));
    let huge_power = [18, 0, 0, 0, 10, 0, 1, 0x7f, 0xff, 0, 0, 0x3f, 0xff, 0, 1];
    assert!(refusal::<Postgres<Interval<f64>>>(&huge_power).contains("out of range"));
}
