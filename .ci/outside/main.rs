//! A user's first program, which needs all three crates.

use chrono::NaiveDate;
use interval_core::{Interval, IntervalIndex, IntervalMap, IntervalSet, IntervalTree, group, strategies};
use interval_serde::Bounds;
use interval_viz::{Figure, Gallery, Row};
use proptest::prelude::*;

fn main() {
    let intervals = [Interval::closed(1, 5), Interval::closed(4, 9)];
    let json = serde_json::to_string(&Bounds(group(&intervals)[0])).unwrap();
    assert_eq!(json, r#"{"gte":1,"lte":9}"#);

    let stay: Interval<NaiveDate> = "[2027-03-01, 2027-03-05)".parse().unwrap();
    let mut bookings = IntervalTree::from([(stay, 1), (stay.shift(2), 2)]);
    assert_eq!(bookings.remove(&stay, &1), Some(1));
    let (left, _) = bookings.overlapping(&stay).next().unwrap();
    assert_eq!(serde_json::to_string(&Bounds(left)).unwrap(), r#"{"gte":"2027-03-03","lte":"2027-03-06"}"#);

    let rows = intervals.into_iter().zip(["early", "late"]);
    assert_eq!(IntervalIndex::from_iter(rows.clone()).containing(&4).count(), 2);
    let map = IntervalMap::from_iter(rows);
    assert_eq!(map.get(&4), Some(&"late"));

    proptest!(|(taken in strategies::set(0..100_u8, 0..8), wanted in any::<Interval<u8>>())| {
        prop_assert!(!(&taken - wanted).intersects(&wanted));
    });
    assert_eq!(schemars::schema_for!(IntervalSet<NaiveDate>).get("type").unwrap(), "string");

    let gallery = Gallery::new("images").figure("map", Figure::rows([Row::named("map", &map)]));
    assert!(gallery.check().is_err());
    gallery.write().unwrap();
    gallery.assert();
}
