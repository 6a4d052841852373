//! Strategies for `proptest`, over any strategy for the ends.
//!
//! They give every kind of end, and seldom `∅`. A failing case shrinks towards closed ends, fewer
//! intervals and the simplest values of `ends`. For ends from all of a type, use
//! `any::<Interval<T>>()` or `any::<IntervalSet<T>>()`.
//!
//! ```
//! use interval_core::strategies::{interval, set};
//! use proptest::prelude::*;
//!
//! proptest!(|(booked in set(0..100, 0..8), request in interval(0..100))| {
//!     let free = &booked - request;
//!     prop_assert!(!free.intersects(&request));
//! });
//! ```

use alloc::vec::Vec;
use core::{
    cmp::Ordering,
    fmt::Debug,
    ops::Bound::{self, Excluded, Included, Unbounded},
};

use proptest::{
    arbitrary::{Arbitrary, any_with},
    array::uniform2,
    collection::{SizeRange, vec},
    prop_oneof,
    strategy::{BoxedStrategy, Just, Strategy},
};

use crate::{
    domain::{Domain, Standing, standing},
    interval::Interval,
    set::IntervalSet,
};

/// Makes intervals between two values of `ends`. Each end is closed, open or unbounded.
///
/// About one in sixteen is a single value, and one in thirty-two is `∅`. A value that no interval
/// can hold, such as NaN, also makes `∅`.
///
/// ```
/// use interval_core::strategies;
/// use proptest::prelude::*;
///
/// proptest!(|(price in strategies::interval(0.0..10.0))| {
///     prop_assert_eq!(price.to_string().parse(), Ok(price));
/// });
/// ```
pub fn interval<T: Domain + Debug>(
    ends: impl Strategy<Value = T>,
) -> impl Strategy<Value = Interval<T>> {
    let forms =
        prop_oneof![29 => Just(Form::Between), 2 => Just(Form::Point), 1 => Just(Form::Empty)];
    (two_ends(ends), forms).prop_map(|([a, b], form)| match form {
        Form::Between if b.value < a.value => between(&b, &a),
        Form::Between => between(&a, &b),
        Form::Point => Interval::point(a.value),
        Form::Empty => Interval::empty(),
    })
}

/// Makes sets of `size` intervals between values of `ends`, or of fewer where some touch and merge.
///
/// The values are sorted and then paired, so that most intervals stay apart. The first and the last
/// may be unbounded.
///
/// ```
/// use interval_core::strategies;
/// use proptest::prelude::*;
///
/// proptest!(|(ports in strategies::set(any::<u16>(), 1..4))| {
///     prop_assert!((1..4).contains(&ports.len()));
/// });
/// ```
pub fn set<T: Domain + Debug>(
    ends: impl Strategy<Value = T>,
    size: impl Into<SizeRange>,
) -> impl Strategy<Value = IntervalSet<T>> {
    vec(two_ends(ends), size).prop_map(|pairs| {
        let has_place = |end: &DrawnEnd<T>| standing(&end.value) != Standing::Nowhere;
        let mut ends =
            Vec::from_iter(pairs.into_iter().filter(|pair| pair.iter().all(has_place)).flatten());
        ends.sort_by(|a, b| a.value.partial_cmp(&b.value).unwrap_or(Ordering::Equal));

        // An unbounded end among the inner ones would swallow all the intervals on its side.
        let inner = ends.len().saturating_sub(2);
        for end in ends.iter_mut().skip(1).take(inner).filter(|end| end.kind == EndKind::Unbounded)
        {
            end.kind = EndKind::Open;
        }
        ends.chunks(2).map(|pair| between(&pair[0], &pair[1])).collect()
    })
}

/// Uses [`interval`], with the parameters of the ends.
impl<T: Domain + Arbitrary + 'static> Arbitrary for Interval<T> {
    type Parameters = T::Parameters;
    type Strategy = BoxedStrategy<Self>;

    fn arbitrary_with(parameters: T::Parameters) -> BoxedStrategy<Self> {
        interval(any_with::<T>(parameters)).boxed()
    }
}

/// Uses [`set`], with the parameters of a `Vec`: a size, and those of the ends.
impl<T: Domain + Arbitrary + 'static> Arbitrary for IntervalSet<T> {
    type Parameters = (SizeRange, T::Parameters);
    type Strategy = BoxedStrategy<Self>;

    fn arbitrary_with((size, parameters): Self::Parameters) -> BoxedStrategy<Self> {
        set(any_with::<T>(parameters), size).boxed()
    }
}

#[derive(Clone, Copy, Debug)]
enum Form {
    Between,
    Point,
    Empty,
}

#[derive(Clone, Copy, Debug, PartialEq)]
enum EndKind {
    Closed,
    Open,
    Unbounded,
}

#[derive(Debug)]
struct DrawnEnd<T> {
    value: T,
    kind: EndKind,
}

impl<T: Clone> DrawnEnd<T> {
    fn bound(&self) -> Bound<T> {
        match self.kind {
            EndKind::Closed => Included(self.value.clone()),
            EndKind::Open => Excluded(self.value.clone()),
            EndKind::Unbounded => Unbounded,
        }
    }
}

fn two_ends<T: Debug>(values: impl Strategy<Value = T>) -> impl Strategy<Value = [DrawnEnd<T>; 2]> {
    // A choice shrinks towards those that are listed before it.
    let kinds = prop_oneof![4 => Just(EndKind::Closed), 3 => Just(EndKind::Open), 1 => Just(EndKind::Unbounded)];
    uniform2((values, kinds).prop_map(|(value, kind)| DrawnEnd { value, kind }))
}

/// Ends that have no value between them are closed, or a small domain would give mostly `∅`.
fn between<T: Domain>(lower: &DrawnEnd<T>, upper: &DrawnEnd<T>) -> Interval<T> {
    let interval = Interval::new(lower.bound(), upper.bound());
    if interval.is_empty() {
        Interval::closed(lower.value.clone(), upper.value.clone())
    } else {
        interval
    }
}
