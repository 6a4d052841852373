//! Reading an interval safely, windows, `advance` and `rewind`, against plain lists of values.

use std::{cmp::Ordering, fmt::Debug, net::Ipv6Addr, time::Duration};

use interval_core::{Discrete, Interval, IntervalSet};
use proptest::{collection::vec, prelude::*};

use crate::{measuring::bounded, model::Model, strategies::seeded};

/// Every interval of a domain of 256 values, and each that reaches an edge in its other forms too.
fn every_interval<T: Discrete + Copy>() -> impl Iterator<Item = (Interval<T>, Vec<T>)> {
    let all = Vec::from_iter(Interval::<T>::unbounded());
    let runs = (0..256).flat_map(|first| (first..256).map(move |last| (first, last)));
    let forms = runs.flat_map(move |(first, last)| {
        let (x, y, values) = (all[first], all[last], all[first..=last].to_vec());
        let forms = [
            Some(Interval::closed(x, y)),
            (first == 0).then(|| Interval::at_most(y)),
            (last == 255).then(|| Interval::at_least(x)),
            (values.len() == 256).then(Interval::unbounded),
        ];
        forms.into_iter().flatten().map(move |form| (form, values.clone()))
    });
    forms.chain([(Interval::empty(), vec![])])
}

fn every_call_agrees<T: Discrete + Copy + Debug + Into<f64>>() {
    let hundred = Interval::closed(T::LEAST, T::LEAST.jump_by(99).unwrap());
    for (a, values) in every_interval::<T>() {
        assert_eq!(
            [a.first_value(), a.last_value()],
            [values.first(), values.last()].map(Option::<&T>::copied)
        );
        assert_eq!(a.cmp_length(&hundred), values.len().cmp(&100));
        let len = values.len() as i32;
        for amount in [-1, 0, 1, len, len + 1, 257] {
            assert_eq!(a.is_shorter_than(amount), len < amount, "{a:?} and {amount}");
        }

        let reals = a.map_half_open(Into::<f64>::into);
        let next = values.last().and_then(T::successor).map(Into::into);
        assert_eq!(
            (reals.lower().copied(), reals.upper().copied()),
            (a.lower().map(|&it| it.into()), next)
        );
        assert!(
            reals.is_empty() == a.is_empty() && !next.is_some_and(|next| reals.contains(&next))
        );

        for (length, step) in [(64, 48), (7, 90), (256, 1)] {
            let plain = values
                .windows(length)
                .step_by(step)
                .map(|run| Interval::closed(run[0], run[length - 1]));
            assert!(a.windows(length, step).unwrap().eq(plain), "{a:?}");
        }
    }
}

#[test]
fn every_interval_of_unsigned_bytes_agrees_with_its_values() {
    every_call_agrees::<u8>();
}

#[test]
fn every_interval_of_signed_bytes_agrees_with_its_values() {
    every_call_agrees::<i8>();
}

fn advances_as_a_list_does<T: Discrete + Debug>(model: &Model<T>) {
    let all = Vec::from_iter(model.all().into_iter().map(|(interval, _)| interval));
    let mut rng = fastrand::Rng::with_seed(1);
    for _ in 0..12 {
        let set = IntervalSet::from_iter([(); 3].map(|()| rng.choice(&all).unwrap()));
        let set = &set ^ rng.choice(&all).unwrap().clone();
        for from in Interval::<T>::unbounded() {
            let ahead = Vec::from_iter(
                Interval::at_least(from.clone()).iter().filter(|value| set.contains(value)),
            );
            for length in [0, 1, 2, 3, 250, ahead.len().max(1) - 1, ahead.len(), usize::MAX] {
                assert_eq!(
                    set.advance(&from, length as u128).as_ref(),
                    ahead.get(length),
                    "{set:?}"
                );
            }
            let behind = Vec::from_iter(
                Interval::at_most(from.clone()).iter().rev().filter(|value| set.contains(value)),
            );
            for length in [0, 1, 2, 3, 250, behind.len().max(1) - 1, behind.len(), usize::MAX] {
                assert_eq!(
                    set.rewind(&from, length as u128).as_ref(),
                    behind.get(length),
                    "{set:?}"
                );
            }
        }
    }
}

#[test]
fn advancing_and_rewinding_through_bytes_count_the_sets_values() {
    advances_as_a_list_does(&Model::bytes());
    advances_as_a_list_does(&Model::signed_bytes());
    let all = IntervalSet::from(Interval::<u128>::unbounded());
    assert_eq!([0, 1].map(|from| all.advance(&from, u128::MAX)), [Some(u128::MAX), None]);
    assert_eq!(
        [u128::MAX, u128::MAX - 1].map(|until| all.rewind(&until, u128::MAX)),
        [Some(0), None]
    );
}

/// Checks `rewind` against `advance` on the set's mirror image about zero.
fn assert_mirrors(set: &IntervalSet<f64>, until: f64, length: f64) {
    let mirror = |interval: Interval<f64>| {
        let (lower, upper) = interval.bounds().unwrap();
        Interval::new(upper.map(|end| -end), lower.map(|end| -end))
    };
    let advanced = IntervalSet::from_iter(set.iter().map(mirror)).advance(&-until, length);
    assert_eq!(
        set.rewind(&until, length),
        advanced.map(|end| -end),
        "{length} before {until} in {set}"
    );
}

#[test]
fn rewinding_mirrors_advancing_at_every_kind_of_end() {
    let extremes = [f64::NEG_INFINITY, f64::MIN, f64::MAX, f64::INFINITY, f64::NAN];
    let numbers = [[-3.0, -1.0, 0.0, 0.1, 1.1], [1.0, 1.9, 2.0, 3.0, 1e-30], extremes].concat();
    let sets = Model::reals().all().into_iter().map(|(interval, _)| IntervalSet::from(interval));
    for set in sets
        .flat_map(|set| [!&set, set])
        .chain([IntervalSet::from_ranges([f64::MIN..-1.0, 1.0..f64::MAX])])
    {
        for &until in &numbers {
            numbers.iter().for_each(|&length| assert_mirrors(&set, until, length));
        }
    }
}

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn the_set_holds_the_length_up_to_where_it_advances(
        list in vec(bounded(|n| f64::from(n) / 8.0), 0..6),
        from in 0..1000,
        length in 0..300,
    ) {
        let (set, from, length) = (IntervalSet::from(list), f64::from(from) / 8.0, f64::from(length) / 8.0);
        let held_until = |to| (&set & Interval::closed(from, to)).length().unwrap();
        match set.advance(&from, length) {
            Some(to) => assert!(held_until(to) == length && (to == from || held_until(to - 0.01) < length)),
            None => assert!(held_until(f64::MAX) < length),
        }
    }

    #[test]
    fn rewinding_mirrors_advancing_however_it_rounds(
        list in vec(bounded(|n| f64::from(n) / 7.0), 0..6),
        until in 0..1000,
        length in 0..300,
    ) {
        let (set, until) = (IntervalSet::from(list), f64::from(until) / 7.0);
        assert_mirrors(&set, until, f64::from(length) / 7.0);
        assert_mirrors(&set, until, (&set & Interval::at_most(until)).length().unwrap());
    }

    #[test]
    fn a_sets_whole_length_reaches_its_end_however_it_rounds(list in vec(bounded(|n| f64::from(n) / 7.0), 1..6)) {
        let mut set = IntervalSet::from(list);
        set.retain(|run| run.length() != Some(0.0));
        let end = set.span().upper().copied().unwrap_or(-1.0);
        assert_eq!(set.advance(&-1.0, set.length().unwrap()), Some(end));
    }

    #[test]
    fn windows_of_tenths_are_as_many_as_those_of_integers(start in -500..500, len in 1..90, length in 1..30, step in 1..30) {
        let tenths = |n| f64::from(n) / 10.0;
        let (whole, a) = (Interval::from(start..start + len), Interval::closed(tenths(start), tenths(start + len)));
        let windows = Vec::from_iter(a.windows(tenths(length), tenths(step)).unwrap());
        assert_eq!(windows.len(), whole.windows(length, step).unwrap().count());
        assert!(windows.iter().all(|window| window.is_subset(&a) && (window.length().unwrap() - tenths(length)).abs() < 1e-9));
        assert_eq!(a.is_shorter_than(tenths(length)), len < length);
    }

    /// `Duration` has edges, so each interval that reaches one has two forms.
    #[test]
    fn equal_intervals_give_equal_answers(secs in 0..20_u64, length in 0..9_u64, step in 1..9_u64) {
        let [secs, length, step] = [secs, length, step].map(Duration::from_secs);
        let near_top = Duration::MAX - secs;
        let pairs = [
            [Interval::at_most(secs), Interval::closed(Duration::ZERO, secs)],
            [Interval::at_least(near_top), Interval::closed(near_top, Duration::MAX)],
        ];
        for [a, b] in pairs {
            let answers = |interval: Interval<Duration>| {
                let deadlines = [Duration::ZERO, near_top].map(|from| IntervalSet::from(interval).advance(&from, length));
                let starts = [secs, Duration::MAX].map(|until| IntervalSet::from(interval).rewind(&until, length));
                (interval.is_shorter_than(length), interval.windows(length, step).map(Vec::from_iter), deadlines, starts)
            };
            assert_eq!((a.cmp_length(&b), answers(a)), (Ordering::Equal, answers(b)));
        }
    }
}

#[test]
fn an_interval_without_a_length_is_the_longest() {
    let (all, half) =
        (Interval::<Ipv6Addr>::unbounded(), Interval::less_than(Ipv6Addr::from_bits(1 << 127)));
    assert_eq!([all.cmp_length(&half), half.cmp_length(&all)], [Ordering::Greater, Ordering::Less]);
    assert_eq!(Interval::at_least(10.0).cmp_length(&Interval::at_most(0.0)), Ordering::Equal);
    assert!(!all.is_shorter_than(u128::MAX));
}

#[test]
fn shortness_has_an_answer_where_chunks_have_none() {
    let endless = [Interval::at_most(0.0), Interval::at_least(0.0), Interval::at_least(f64::MAX)];
    assert!(
        endless
            .iter()
            .all(|interval| !interval.is_shorter_than(1.0)
                && !interval.is_shorter_than(f64::INFINITY))
    );
    assert!(
        Interval::point(1e20).is_shorter_than(1.0)
            && !Interval::from(1e20..2e20).is_shorter_than(1.0)
    );
    let empty = Interval::<f64>::empty();
    assert_eq!(
        [1.0, 0.0, -1.0, f64::NAN].map(|amount| empty.is_shorter_than(amount)),
        [true, false, false, false]
    );
}

#[test]
fn windows_keep_the_kinds_of_the_outer_ends() {
    let windows = Vec::from_iter(Interval::open_closed(0.0, 2.0).windows(1.0, 0.5).unwrap());
    assert_eq!(format!("{windows:?}"), "[(0.0, 1.0), [0.5, 1.5), [1.0, 2.0]]");
}

#[test]
fn windows_fail_as_chunks_do_for_either_amount() {
    for (a, amount) in
        [(0.0..1.0, f64::NAN), (0.0..1.0, 0.0), (1e20..2e20, 1.0), (f64::NEG_INFINITY..1.0, 1.0)]
    {
        let a = Interval::from(a);
        let errors = [a.windows(amount, 1e19), a.windows(1e19, amount)].map(Result::unwrap_err);
        assert_eq!(errors, [a.chunks(amount).unwrap_err(); 2]);
    }
}

#[test]
fn there_is_no_deadline_for_a_length_or_a_start_that_is_none() {
    let set = IntervalSet::from(Interval::at_least(0.0));
    assert_eq!([-1.0, f64::NAN, f64::INFINITY].map(|length| set.advance(&1.0, length)), [None; 3]);
    assert_eq!([0.0, 1.0].map(|length| set.advance(&f64::NAN, length)), [None; 2]);
    assert_eq!([0.0, 1.0].map(|length| set.advance(&-5.0, length)), [Some(-5.0), Some(1.0)]);
}
