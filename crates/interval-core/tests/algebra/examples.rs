//! The worked examples of the guide, and cases that other interval code has got wrong.

use interval_core::{
    Adjacent, Interval, complement, group, group_find, group_find_with, split_find,
};

fn closed(first: i32, last: i32) -> Interval<i32> {
    Interval::closed(first, last)
}

fn shown(value: impl std::fmt::Debug) -> String {
    format!("{value:?}")
}

#[test]
fn worked_examples_on_two_intervals() {
    assert_eq!(closed(5, 10).intersection(&closed(1, 7)), closed(5, 7));
    assert_eq!(closed(5, 10).span(&closed(1, 7)), closed(1, 10));
    assert_eq!(closed(1, 5).span(&closed(7, 10)), closed(1, 10));
    assert_eq!(closed(1, 5).union(&closed(6, 10)), closed(1, 10));
    assert_eq!(closed(1, 4).union(&closed(6, 10)), Interval::empty());
    assert_eq!(closed(1, 4).gap(&closed(7, 10)), closed(5, 6));
    assert_eq!(closed(5, 10).gap(&closed(1, 7)), Interval::empty());
    assert_eq!(closed(1, 10).minus(&closed(5, 15)), Ok(closed(1, 4)));
    assert_eq!(closed(5, 15).minus(&closed(1, 10)), Ok(closed(11, 15)));
    assert_eq!(closed(1, 15).difference(&closed(5, 10)), [closed(1, 4), closed(11, 15)]);
    assert!(closed(1, 15).minus(&closed(5, 10)).unwrap_err().to_string().contains("`difference`"));
    assert_eq!(closed(1, 5).symmetric_difference(&closed(3, 7)), [closed(1, 2), closed(6, 7)]);
}

#[test]
fn worked_examples_on_lists() {
    let xs = [0..=10, 3..=50, 20..=30, 60..=70, 71..=80].map(Interval::from);
    assert_eq!(shown(group_find(xs)), "{[0, 50]: [0, 1, 2], [60, 80]: [3, 4]}");
    let apart = group_find_with(xs, Adjacent::Keep);
    assert_eq!(shown(apart), "{[0, 50]: [0, 1, 2], [60, 70]: [3], [71, 80]: [4]}");

    let rest = complement([0..=10, 5..=20, 25..=30, 35..=40].map(Interval::from));
    assert_eq!(shown(rest), "[(-∞, -1], [21, 24], [31, 34], [41, +∞)]");

    assert_eq!(
        shown(split_find([0..=20, 10..=30, 40..=50].map(Interval::from))),
        "{[0, 9]: [0], [10, 20]: [0, 1], [21, 30]: [1], [31, 39]: [], [40, 50]: [2]}"
    );
}

#[test]
fn a_nested_interval_does_not_end_its_group() {
    let xs = [closed(10, 900), closed(100, 200), closed(850, 1200)];
    assert_eq!(group(xs), [closed(10, 1200)]);
    assert_eq!(complement(xs), [Interval::at_most(9), Interval::at_least(1201)]);
}

#[test]
fn nothing_overflows_at_the_top_of_a_byte() {
    let all = Interval::closed(0u8, 255);
    assert_eq!(complement([all]), []);
    assert_eq!(all.minus(&Interval::closed(0, 254)), Ok(Interval::point(255)));
    assert!(Interval::closed(250u8, 255).gap(&Interval::point(255)).is_empty());
    assert_eq!(shown(complement([Interval::closed(0u8, 10)])), "[[11, +∞)]");
}

#[test]
fn an_empty_input_keeps_its_index() {
    let pieces = split_find([closed(1, 9), Interval::empty(), closed(1, 9)]);
    assert_eq!(shown(pieces), "{[1, 9]: [0, 2]}");
}
