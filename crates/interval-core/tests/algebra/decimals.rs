//! `Decimal` as a domain.

use interval_core::{Interval, IntervalSet, group_within};
use proptest::{collection::vec, prelude::*};
use rust_decimal::Decimal;

use crate::{
    measuring::{assert_lengths_add_up, assert_tiles, bounded},
    strategies::seeded,
};

fn cents(n: u32) -> Decimal {
    Decimal::new(n.into(), 2)
}

proptest! {
    #![proptest_config(seeded(100))]

    #[test]
    fn decimals_are_cut_measured_and_moved_exactly(xs in vec(bounded(cents), 1..5), size in 1..90_u32) {
        assert_lengths_add_up(&xs, &xs[1..]);
        assert_tiles(&xs[0], cents(size));
        assert_eq!(xs[0].shift(cents(size)).shift(-cents(size)), xs[0]);
    }
}

#[test]
fn nothing_overflows_at_the_limits_of_a_decimal() {
    let (all, max) = (Interval::<Decimal>::unbounded(), Decimal::MAX);
    assert_eq!((all.length(), Interval::at_least(Decimal::ZERO).length()), (None, Some(max)));
    assert_eq!(Interval::closed(cents(0), cents(100)).pad(max).pad(max), all);
    assert!(Interval::point(max).shift(Decimal::ONE).is_empty());
    assert_eq!(all.chunks_exact(max / Decimal::from(3)).unwrap().count(), 6);
    assert_eq!(IntervalSet::from(Interval::point(Decimal::ZERO)).complement().length(), None);
    assert_eq!(group_within([Interval::point(-max), Interval::point(max)], max).len(), 2);
}

#[test]
fn a_decimal_keeps_its_scale_and_is_never_rounded_in_silence() {
    let read = |text: &str| text.parse::<Interval<Decimal>>();
    assert_eq!(read("[-0.0, 1.50)").unwrap().to_string(), "[0.0, 1.50)");
    assert_eq!(read(&format!("[0, 1.5{})", "0".repeat(40))), read("[0, 1.5)"));
    for digits in [format!("0.{}", "3".repeat(40)), format!("{0}.{0}", "7".repeat(20))] {
        assert!(read(&format!("[0, {digits}]")).unwrap_err().to_string().contains("more digits"));
    }
}

#[test]
fn distances_are_floats_even_where_no_decimal_holds_them() {
    use interval_core::Domain;

    assert_eq!(Domain::distance(&cents(50), &cents(300)), Some(2.5));
    assert_eq!(Domain::distance(&Decimal::MIN, &Decimal::MAX), Some(2_f64.powi(97)));
}

#[test]
fn a_zero_is_printed_without_a_sign() {
    let mut zero = cents(0);
    zero.set_sign_negative(true);
    assert_eq!(Interval::point(zero).to_string(), "[0.00, 0.00]");
}
