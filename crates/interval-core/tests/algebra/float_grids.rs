//! The one rule for floats, on decimal grids, judged by the whole numbers of their steps.

use std::{fmt::Debug, str::FromStr};

use fastrand::Rng;
use interval_core::{Amount, Domain, Interval, group_within};

trait Float: Domain + Amount<Self> + Copy + Debug + FromStr<Err: Debug> {
    /// Up to so many steps from zero, a step of the grid is at least sixteen of the type's.
    const FURTHEST: i64;
}

impl Float for f32 {
    const FURTHEST: i64 = 1 << 19;
}

impl Float for f64 {
    const FURTHEST: i64 = 1 << 48;
}

/// The float that someone gets by writing a number of steps as a decimal.
fn written<T: Float>(steps: i64, places: u32) -> T {
    format!("{steps}e-{places}").parse().unwrap()
}

/// A number of steps below `limit`, for which each order of magnitude is as likely.
fn any_size(rng: &mut Rng, limit: i64) -> i64 {
    let bits = rng.u32(1..=limit.ilog2());
    rng.i64(1..1 << bits)
}

fn any_start<T: Float>(rng: &mut Rng, room: i64) -> i64 {
    let start = any_size(rng, T::FURTHEST) - 1;
    (if rng.bool() { start } else { -start }).min(T::FURTHEST - room)
}

fn gaps_are_bridged_by_their_nominal_length<T: Float>() {
    let mut rng = Rng::with_seed(1);
    for places in 1..=3 {
        let at = |steps| written::<T>(steps, places);
        let near_zero = (-40..120).flat_map(|low| (1..40).map(move |length| (low, length)));
        let anywhere = (0..8000).map(|_| {
            let length = any_size(&mut rng, T::FURTHEST);
            (any_start::<T>(&mut rng, length + 1), length)
        });
        for (low, length) in near_zero.chain(anywhere) {
            let is_bridged = |high| {
                let sides = [Interval::less_than(at(low)), Interval::at_least(at(high))];
                group_within(sides, at(length)).len() == 1
            };
            let is_shorter = |high| Interval::from(at(low)..at(high)).is_shorter_than(at(length));
            let highs = [-1, 0, 1].map(|extra| low + length + extra);
            assert_eq!(
                (highs.map(is_bridged), highs.map(is_shorter)),
                ([true, true, false], [true, false, false]),
                "{:?} from {:?}",
                at(length),
                at(low)
            );
        }
    }
}

#[test]
fn a_gap_of_the_nominal_length_is_bridged_and_one_a_step_longer_is_not() {
    gaps_are_bridged_by_their_nominal_length::<f32>();
    gaps_are_bridged_by_their_nominal_length::<f64>();
}

#[test]
fn a_gap_that_rounding_does_not_explain_is_not_bridged() {
    let groups = |high| group_within([0.0..0.8, high..2.0].map(Interval::from), 0.3).len();
    assert_eq!([1.1, 1.100_000_001].map(groups), [1, 2]);

    let far = 2_f64.powi(52);
    let whole_numbers = [Interval::less_than(far), Interval::at_least(far + 9.0)];
    assert_eq!([8.0, 9.0].map(|amount| group_within(whole_numbers, amount).len()), [2, 1]);
    let whole_type = [Interval::at_most(f64::MIN), Interval::at_least(f64::MAX)];
    assert_eq!(
        [f64::MAX, f64::INFINITY].map(|amount| group_within(whole_type, amount).len()),
        [2, 1]
    );
}

fn windows_follow_the_grid<T: Float>() {
    let mut rng = Rng::with_seed(1);
    for places in (1..=3).cycle().take(6000) {
        let at = |steps| written::<T>(steps, places);
        let step = any_size(&mut rng, 256);
        let length = if rng.bool() { step * rng.i64(1..5) } else { rng.i64(1..4 * step + 1) };
        // The last window fits exactly, or misses or passes the end by one step of the grid.
        let len = (length + step * rng.i64(0..12) + rng.i64(-1..=1)).max(1);
        let start = any_start::<T>(&mut rng, len);
        let whole = Interval::from(at(start)..at(start + len));
        let context = format!("{whole:?} by {:?} every {:?}", at(length), at(step));

        let windows = Vec::from_iter(whole.windows(at(length), at(step)).unwrap());
        let starts = (0..=len - length).step_by(step as usize);
        assert_eq!(windows.len(), starts.clone().count(), "{context}");
        for (window, offset) in windows.iter().zip(starts) {
            let near = |end: Option<&T>, steps| {
                at(steps - 1) < *end.unwrap() && *end.unwrap() < at(steps + 1)
            };
            assert!(
                near(window.lower(), start + offset)
                    && near(window.upper(), start + offset + length)
            );
            assert_eq!(window.upper() == whole.upper(), offset + length == len, "{context}");
        }
        if length % step == 0 {
            let later = windows.iter().skip((length / step) as usize);
            assert!(
                windows.iter().zip(later).all(|(window, later)| window.upper() == later.lower()),
                "{context}"
            );
        }
        if length == step {
            assert!(whole.chunks_exact(at(step)).unwrap().eq(windows), "{context}");
        }
    }
}

#[test]
fn windows_are_those_of_the_whole_numbers_and_tile() {
    windows_follow_the_grid::<f32>();
    windows_follow_the_grid::<f64>();
}

#[test]
fn windows_of_one_step_are_the_exact_chunks_even_where_cuts_repeat() {
    let coarse = 2_f64.powi(53);
    for (whole, size) in
        [(0.0..1.0, 0.1), (coarse - 4.0..coarse + 20.0, 1.0), (0.0..1.0, f64::INFINITY)]
    {
        let whole = Interval::from(whole);
        assert!(whole.windows(size, size).unwrap().eq(whole.chunks_exact(size).unwrap()));
    }
}
