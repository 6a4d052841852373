//! A user's first program, which needs all three crates.

use interval_core::{Interval, group};
use interval_serde::Bounds;
use interval_viz::Figure;

fn main() {
    let intervals = [Interval::closed(1, 5), Interval::closed(6, 9)];
    let json = serde_json::to_string(&Bounds(group(&intervals)[0])).unwrap();
    assert_eq!(json, r#"{"gte":1,"lte":9}"#);
    assert!(Figure::group(&intervals).to_svg().contains("[1, 9]"));
}
