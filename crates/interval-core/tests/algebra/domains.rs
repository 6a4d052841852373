//! What is special to each domain.

use std::{
    net::{Ipv4Addr, Ipv6Addr},
    time::Duration,
};

use interval_core::{
    Adjacent, Continuous, Domain, Interval, IntervalSet, complement, group, group_with,
};

#[test]
fn every_integer_type_is_right_at_both_edges() {
    macro_rules! check {
        ($($int:ty)*) => {$(
            let inner = Interval::open(<$int>::MIN, <$int>::MAX);
            assert_eq!(complement([inner]), [<$int>::MIN, <$int>::MAX].map(Interval::point));
            assert_eq!(inner.inflate().inflate(), Interval::unbounded());
            assert_eq!(inner.count(), Some((u128::MAX >> (128 - <$int>::BITS)) - 1));
        )*};
    }
    check!(i8 i16 i32 i64 i128 isize u8 u16 u32 u64 u128 usize);
    assert_eq!(Interval::<i128>::unbounded().count(), None);
}

#[test]
fn floats_touch_without_an_epsilon() {
    let xs = [Interval::from(0.0..0.1), Interval::from(0.1..0.2)];
    assert_eq!(group(xs), [Interval::from(0.0..0.2)]);
    assert_eq!(group_with(xs, Adjacent::Keep), xs);
    assert_eq!(Interval::open(0.0, 1.0).gap(&Interval::open(1.0, 2.0)).to_string(), "[1, 1]");
    assert!(!Interval::open(1.0, 1.0f64.next_up()).is_empty());
}

#[test]
fn nan_and_the_infinities_lie_in_no_interval() {
    let (inf, nan) = (f64::INFINITY, f64::NAN);
    assert_eq!(Interval::closed(-inf, inf).to_string(), "(-∞, +∞)");
    let empty = [inf..=inf, -inf..=-inf, inf..=0.0, 0.0..=-inf, nan..=1.0, 1.0..=nan];
    assert!(empty.map(Interval::from).iter().all(Interval::is_empty));
    let everything = IntervalSet::from(Interval::unbounded());
    for value in [inf, -inf, nan] {
        assert!(!Interval::unbounded().contains(&value) && !everything.contains(&value));
    }
    assert_eq!(Interval::closed(-0.0f32, 1.0).to_string(), "[0, 1]");
}

#[test]
fn characters_step_over_the_surrogates() {
    let (before, after) = ('\u{D7FF}', '\u{E000}');
    assert!(Interval::point(before).is_adjacent(&Interval::point(after)));
    assert_eq!(Interval::less_than(after), Interval::at_most(before));
    assert_eq!(Interval::less_than(after).iter().next_back(), Some(before));
    assert_eq!(Interval::closed(before, after).count(), Some(2));
    assert_eq!(Interval::<char>::unbounded().count(), Some(1_112_064));
    assert!(Interval::greater_than(char::MAX).is_empty() && Interval::less_than('\0').is_empty());
}

#[test]
fn the_whole_address_space_is_countable() {
    let all: Interval<Ipv4Addr> = "[0.0.0.0, 255.255.255.255]".parse().unwrap();
    assert_eq!((complement([all]), all.count()), (vec![], Some(1 << 32)));
    assert_eq!(all.deflate().to_string(), "[0.0.0.1, 255.255.255.254]");
    assert_eq!(Interval::greater_than(Ipv6Addr::UNSPECIFIED).count(), Some(u128::MAX));
}

#[test]
fn nothing_lies_beyond_a_continuous_edge() {
    assert!(Interval::less_than(Duration::ZERO).is_empty());
    assert!(Interval::greater_than(Duration::MAX).is_empty());
    assert!(Interval::less_than(String::new()).is_empty() && Interval::less_than("").is_empty());
    assert!(!Interval::less_than(String::from("a")).is_empty());
}

#[test]
fn a_users_type_and_a_wrapped_one_join() {
    #[derive(Clone, Debug, PartialEq, PartialOrd)]
    struct Celsius(f64);
    impl Domain for Celsius {}

    assert!(Interval::closed(Celsius(f64::NAN), Celsius(1.0)).is_empty());
    assert_eq!(complement([Interval::point(Celsius(0.0))]).len(), 2);
    assert_eq!(Domain::distance(&Celsius(0.0), &Celsius(1.0)), None);

    let wrapped: Interval<Continuous<i32>> = "[1, 2)".parse().unwrap();
    assert_eq!(wrapped, Interval::closed_open(1.into(), Continuous(2)));
    assert_eq!(format!("{wrapped} {wrapped:?}"), "[1, 2) [1, 2)");
}

#[test]
fn generic_code_can_ask_for_steps_and_distances() {
    let steps = i32::STEPS.unwrap();
    assert_eq!((steps.predecessor(&4), steps.successor(&4)), (Some(3), Some(5)));
    assert_eq!(format!("{steps:?} {:?}", f64::STEPS), "Steps { .. } None");

    let [short, long] = [500, 3000].map(Duration::from_millis);
    assert_eq!(Domain::distance(&-3i8, &4), Some(7.0));
    assert_eq!(Domain::distance(&0.5f32, &3.0), Some(2.5));
    assert_eq!(Domain::distance(&short, &long), Some(2.5));
    let epoch = std::time::UNIX_EPOCH;
    assert_eq!(Domain::distance(&(epoch + short), &(epoch + long)), Some(2.5));
}
