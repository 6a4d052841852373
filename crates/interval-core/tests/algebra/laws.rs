//! The laws of the algebra, in a discrete and a continuous domain.

use interval_core::{Interval, IntervalSet, complement, group, split};
use proptest::{collection::vec, prelude::*};

use crate::{
    model::Model,
    strategies::{interval, seeded},
};

macro_rules! laws {
    ($domain:ident, $any:expr) => {
        mod $domain {
            use super::*;

            proptest! {
                #![proptest_config(seeded(128))]

                #[test]
                fn operations_commute(a in $any, b in $any) {
                    prop_assert_eq!(a & b, b & a);
                    prop_assert_eq!(a.span(&b), b.span(&a));
                    prop_assert_eq!(a.union(&b), b.union(&a));
                    prop_assert_eq!(a.gap(&b), b.gap(&a));
                    prop_assert_eq!(a.symmetric_difference(&b), b.symmetric_difference(&a));
                }

                #[test]
                fn intersection_and_span_associate(a in $any, b in $any, c in $any) {
                    prop_assert_eq!((a & b) & c, a & (b & c));
                    prop_assert_eq!(a.span(&b).span(&c), a.span(&b.span(&c)));
                }

                #[test]
                fn operands_and_their_gap_fill_the_span(a in $any, b in $any) {
                    prop_assert_eq!(group([a, b, a.gap(&b)]), group([a.span(&b)]));
                }

                #[test]
                fn difference_and_intersection_rebuild_the_operand(a in $any, b in $any) {
                    let rest = a.difference(&b);
                    prop_assert_eq!(group(rest.into_iter().chain([a & b])), group([a]));
                    prop_assert_eq!(a.minus(&b).is_err(), a.strictly_contains(&b));
                }

                #[test]
                fn list_operations_undo_each_other(xs in vec($any, 0..6)) {
                    let groups = group(&xs);
                    let span = xs.iter().fold(Interval::empty(), |span, x| span.span(x));
                    prop_assert_eq!(&group(&groups), &groups);
                    prop_assert_eq!(&complement(complement(&xs)), &groups);
                    prop_assert_eq!(group(split(&xs)), group([span]));
                }

                #[test]
                fn sets_are_a_boolean_algebra(lists in [(); 3].map(|()| vec($any, 0..4))) {
                    let [a, b, c] = &lists.map(IntervalSet::from_iter);
                    let (none, all) = (IntervalSet::new(), IntervalSet::from(Interval::unbounded()));
                    prop_assert_eq!((a | b, a & b), (b | a, b & a));
                    prop_assert_eq!(((a | b) | c, (a & b) & c), (a | (b | c), a & (b & c)));
                    prop_assert_eq!(a & (b | c), (a & b) | (a & c));
                    prop_assert_eq!(a | (b & c), (a | b) & (a | c));
                    prop_assert_eq!((&(a | (a & b)), &(a & (a | b))), (a, a));
                    prop_assert_eq!((&(a | &none), &(a & &all), &!!a), (a, a, a));
                    prop_assert_eq!((a & !a, a | !a), (none, all));
                    prop_assert_eq!((!(a | b), !(a & b)), (!a & !b, !a | !b));
                    prop_assert_eq!((a - b, a ^ b), (a & !b, (a - b) | (b - a)));
                }
            }
        }
    };
}

laws!(discrete, interval(&Model::bytes()));
laws!(continuous, interval(&Model::reals()));
#[cfg(feature = "proptest")]
laws!(generated, interval_core::strategies::interval(any::<u8>()));

proptest! {
    #![proptest_config(seeded(512))]

    #[test]
    fn a_swapped_intersection_is_the_inflated_gap(ends in any::<[std::ops::Bound<i8>; 4]>()) {
        let (a, b) = (Interval::new(ends[0], ends[1]), Interval::new(ends[2], ends[3]));
        prop_assert_eq!((a & b).swap(), a.gap(&b).inflate());
    }
}

#[test]
fn union_is_not_associative() {
    let [a, b, c] = [1..=2, 3..=4, 5..=6].map(Interval::from);
    assert_eq!(a.union(&b).union(&c), Interval::closed(1, 6));
    assert_eq!(b.union(&a).union(&c), Interval::closed(1, 6));
    assert_eq!(b.union(&a.union(&c)), b);
}
