//! Lengths, moves and chunks, against plain sets of values and against their laws.

use std::{
    cmp::Ordering,
    collections::BTreeSet,
    fmt::Debug,
    net::Ipv6Addr,
    time::{Duration, SystemTime},
};

use interval_core::{
    Amount, Discrete, Domain, Interval, IntervalSet, Measure, Negative, group, group_within, split,
};
use proptest::{collection::vec, prelude::*};

use crate::{
    limits::{Percent, Seat, seats},
    model::Model,
    strategies::{interval, seeded},
};

const AMOUNTS: [i64; 17] =
    [0, 1, -1, 2, -2, 3, 127, -127, 128, -128, 255, -255, 256, -256, 257, i64::MAX, i64::MIN];

/// A small discrete domain, as the numbers of its values.
struct Numbered<T> {
    model: Model<T>,
    number: fn(&T) -> i128,
}

type Numbers = BTreeSet<i128>;

impl<T: Discrete + Debug> Numbered<T> {
    fn numbers(&self, interval: &Interval<T>) -> Numbers {
        interval.iter().map(|value| (self.number)(&value)).collect()
    }

    /// What is left of an interval after its bounded ends have moved so far.
    fn moved(&self, a: &Interval<T>, lower: i128, upper: i128) -> Numbers {
        let from = a.lower().map_or(i128::MIN, |end| (self.number)(end) + lower);
        let to = a.upper().map_or(i128::MAX, |end| (self.number)(end) + upper);
        let all = (self.number)(&T::LEAST)..=(self.number)(&T::GREATEST);
        all.filter(|n| !a.is_empty() && (from..=to).contains(n)).collect()
    }

    fn every_call_agrees(&self) {
        for (a, _) in self.model.all() {
            let values = Vec::from_iter(self.numbers(&a));
            assert_eq!(a.length(), Some(values.len() as u128));
            for amount in AMOUNTS {
                let n = i128::from(amount);
                let results =
                    [a.shift(amount), a.pad(amount), a.pad_left(amount), a.pad_right(amount)];
                for (result, (lower, upper)) in
                    results.iter().zip([(n, n), (-n, n), (-n, 0), (0, n)])
                {
                    assert_eq!(self.numbers(result), self.moved(&a, lower, upper), "{a:?} by {n}");
                    let unbounded = |interval: &Interval<T>| {
                        (interval.lower().is_none(), interval.upper().is_none())
                    };
                    assert!(result.is_empty() || unbounded(result) == unbounded(&a));
                }
                let Some(size) = usize::try_from(amount).ok().filter(|&size| size > 0) else {
                    assert!(a.chunks(amount).is_err() && a.chunks_exact(amount).is_err());
                    continue;
                };
                let listed = |piece| Vec::from_iter(self.numbers(&piece));
                assert!(a.chunks(amount).unwrap().map(listed).eq(values.chunks(size)));
                assert!(a.chunks_exact(amount).unwrap().map(listed).eq(values.chunks_exact(size)));
            }
        }
    }

    fn lists_agree(&self, xs: &[Interval<T>], amount: i64) {
        let all = |list: &[Interval<T>]| {
            Numbers::from_iter(list.iter().flat_map(|interval| self.numbers(interval)))
        };
        let held = Vec::from_iter(all(xs));
        let runs = held.chunk_by(|a, b| b - a - 1 <= amount.max(0).into());
        let bridged = runs.map(|run| Numbers::from_iter(run[0]..=run[run.len() - 1]));
        assert!(group_within(xs, amount).iter().map(|run| self.numbers(run)).eq(bridged));

        let (set, n) = (IntervalSet::from_iter(xs), i128::from(amount));
        assert_eq!([set.count(), set.length()], [Some(held.len() as u128); 2]);
        for (result, lower) in [(set.shift(amount), n), (set.pad(amount), -n)] {
            let expected =
                Numbers::from_iter(set.iter().flat_map(|run| self.moved(&run, lower, n)));
            assert_eq!(all(&Vec::from_iter(result)), expected);
        }
    }
}

fn bytes() -> Numbered<u8> {
    Numbered { model: Model::bytes(), number: |&n| n.into() }
}

fn signed_bytes() -> Numbered<i8> {
    Numbered { model: Model::signed_bytes(), number: |&n| n.into() }
}

#[test]
fn unsigned_bytes_move_and_cut_as_plain_sets_do() {
    bytes().every_call_agrees();
}

#[test]
fn signed_bytes_move_and_cut_as_plain_sets_do() {
    signed_bytes().every_call_agrees();
}

#[test]
fn a_users_type_moves_and_cuts_one_step_at_a_time() {
    Numbered { model: seats(), number: |seat: &Seat| seat.0.into() }.every_call_agrees();
}

#[test]
fn every_closed_interval_of_bytes_moves_as_its_ends_do() {
    macro_rules! check {
        ($($int:ty)*) => {$(
            let clipped = |x: i32, y: i32| {
                let (x, y) = (x.max(<$int>::MIN.into()), y.min(<$int>::MAX.into()));
                if x <= y { Interval::closed(x as $int, y as $int) } else { Interval::empty() }
            };
            for x in <$int>::MIN..=<$int>::MAX {
                for y in x..=<$int>::MAX {
                    let (a, x, y) = (Interval::closed(x, y), i32::from(x), i32::from(y));
                    for n in [0, 1, -1, 100, -100, 300, -300] {
                        assert_eq!([a.shift(n), a.pad(n)], [clipped(x + n, y + n), clipped(x - n, y + n)]);
                    }
                    let whole = (0..(y - x + 1) / 64).map(|k| clipped(x + 64 * k, x + 64 * k + 63));
                    assert!(a.chunks_exact(64).unwrap().eq(whole));
                }
            }
        )*};
    }
    check!(u8 i8);
}

/// The chunks are adjacent, not empty, and group back to the whole. The exact ones are the same.
pub fn assert_tiles<T: Domain + Debug>(whole: &Interval<T>, amount: impl Amount<T> + Clone) {
    let pieces = Vec::from_iter(whole.chunks(amount.clone()).unwrap());
    assert_make_up(whole, &pieces);
    let exact = Vec::from_iter(whole.chunks_exact(amount).unwrap());
    assert!(pieces.starts_with(&exact) && pieces.len() - exact.len() <= 1);
}

/// Skipping and counting give what taking each piece does. Returns whether the length was known.
pub fn assert_skips<T: Domain + Debug>(
    whole: &Interval<T>,
    amount: impl Amount<T> + Clone,
) -> bool {
    let both = [whole.chunks(amount.clone()), whole.chunks_exact(amount)].map(Result::unwrap);
    both.map(|chunks| {
        let mut pieces = Vec::new();
        chunks.clone().for_each(|piece| pieces.push(piece));
        assert_eq!(
            (chunks.clone().count(), chunks.clone().last()),
            (pieces.len(), pieces.last().cloned())
        );
        for n in [0, 1, 2, pieces.len() / 2, pieces.len().max(1) - 1, pieces.len(), usize::MAX] {
            let (mut ours, mut plain) = (chunks.clone(), pieces.iter().cloned());
            assert_eq!(ours.nth(n), plain.nth(n), "piece {n} of {whole:?}");
            let (least, most) = ours.size_hint();
            assert!(least <= plain.len() && most.is_none_or(|most| most == plain.len()));
            assert!(ours.eq(plain));
        }
        chunks.size_hint() == (pieces.len(), Some(pieces.len()))
    }) == [true; 2]
}

pub fn assert_make_up<T: Domain + Debug>(whole: &Interval<T>, pieces: &[Interval<T>]) {
    assert!(!pieces.iter().any(Interval::is_empty), "{pieces:?}");
    assert!(
        pieces.windows(2).all(|pair| pair[0].is_before(&pair[1]) && pair[0].is_adjacent(&pair[1]))
    );
    assert_eq!(group(pieces), group([whole]));
}

pub fn assert_lengths_add_up<T: Measure<Length: Debug>>(xs: &[Interval<T>], ys: &[Interval<T>]) {
    let pieces = split(xs).into_iter().map(|piece| piece.length().unwrap());
    let sum = pieces.fold(T::Length::default(), |sum, length| sum + length);
    assert_eq!(Some(sum), IntervalSet::from_iter(xs).span().length());

    let (a, b) = (IntervalSet::from_iter(xs), IntervalSet::from_iter(ys));
    let length = |set: &IntervalSet<T>| set.length().unwrap();
    assert_eq!(length(&(&a | &b)) + length(&(&a & &b)), length(&a) + length(&b));
}

/// Bounded intervals with every kind of end, over `value(0..1000)`.
pub fn bounded<T: Domain + Debug>(value: fn(u32) -> T) -> impl Strategy<Value = Interval<T>> {
    (0..800_u32, 0..200_u32, 0..4_usize).prop_map(move |(start, length, kind)| {
        let kinds =
            [Interval::closed, Interval::open, Interval::closed_open, Interval::open_closed];
        kinds[kind](value(start), value(start + length))
    })
}

fn eighths() -> impl Strategy<Value = Vec<Interval<f64>>> {
    vec(bounded(|n| f64::from(n) / 8.0 - 50.0), 0..5)
}

proptest! {
    #![proptest_config(seeded(200))]

    #[test]
    fn lists_and_sets_of_bytes_agree_with_plain_sets(
        xs in vec(interval(&Model::bytes()), 0..4),
        ys in vec(interval(&Model::signed_bytes()), 0..4),
        amount in prop::sample::select(&AMOUNTS),
    ) {
        bytes().lists_agree(&xs, amount);
        signed_bytes().lists_agree(&ys, amount);
    }

    #[test]
    fn chunks_of_floats_make_up_the_whole(a in bounded(|n| f64::from(n) / 7.0 - 50.0), size in 0.05..9.0) {
        assert_tiles(&a, size);
        assert_tiles(&a.map(|end| end as f32), size as f32);
    }

    #[test]
    fn tenths_divide_exactly(start in -500..500, size in 1..30, count in 1..60_usize) {
        let tenths = |n| f64::from(n) / 10.0;
        let a = Interval::closed(tenths(start), tenths(start + size * count as i32));
        assert_eq!(a.chunks(tenths(size)).unwrap().count(), count);
        assert_eq!(a.chunks_exact(tenths(size)).unwrap().count(), count);
    }

    #[test]
    fn lengths_of_floats_add_up(xs in eighths(), ys in eighths()) {
        assert_lengths_add_up(&xs, &ys);
    }

    #[test]
    fn floats_are_bridged_by_the_length_of_their_gaps(xs in eighths(), amount in 0.0..30.0) {
        let mut expected = IntervalSet::from_iter(&xs);
        let short = expected.gaps(&expected.span()).filter(|gap| gap.length() <= Some(amount));
        expected.extend(Vec::from_iter(short));
        assert!(expected.iter().eq(group_within(&xs, amount)));
    }

    #[test]
    fn standard_times_are_cut_and_measured(
        xs in vec(bounded(|n| Duration::from_millis(n.into())), 1..5),
        micros in 500..90_000_u64,
    ) {
        assert_lengths_add_up(&xs, &xs[1..]);
        assert_tiles(&xs[0], Duration::from_micros(micros));
        let when = xs[0].map(|since| SystemTime::UNIX_EPOCH + since);
        assert_tiles(&when, Duration::from_micros(micros));
        assert_eq!(when.length(), xs[0].length());
        assert_eq!(when.shift(Negative(Duration::from_secs(9))).shift(Duration::from_secs(9)), when);
    }
}

#[test]
fn bytes_stop_at_the_edge_of_their_type() {
    let a = Interval::closed(200_u8, 250);
    assert_eq!(format!("{} {} {}", a.shift(30), a.shift(60), a.pad(30)), "[230, 255] ∅ [170, 255]");
    assert_eq!(
        group_within([240..=248_u8, 250..=255].map(Interval::from), 1),
        [(240..=255).into()]
    );
}

#[test]
fn an_empty_interval_stays_empty_whatever_ends_it_remembers() {
    let empty = Interval::closed(1, 4) & Interval::closed(7, 10);
    assert!([empty.pad(5), empty.shift(1), empty.map(|n| -n)].iter().all(Interval::is_empty));
    assert_eq!((empty.lower(), empty.upper(), empty.chunks(1).unwrap().count()), (None, None, 0));
}

#[test]
fn the_widest_domains_move_by_the_widest_amounts() {
    assert_eq!(Interval::point(i128::MIN).shift(u128::MAX), Interval::point(i128::MAX));
    assert_eq!(Interval::point(u128::MAX).shift(i128::MIN), Interval::point(u128::MAX / 2));
    let all = Interval::<Ipv6Addr>::unbounded();
    assert_eq!((all.length(), all.chunks_exact(1_u128 << 127).unwrap().count()), (None, 2));
    assert_eq!(IntervalSet::from(all).count(), None);
}

#[test]
fn the_kind_of_a_continuous_end_makes_no_difference_to_length() {
    assert_eq!(
        [Interval::from(3.0..10.0), Interval::open_closed(3.0, 10.0)].map(|it| it.length()),
        [Some(7.0); 2]
    );
    assert_eq!([Interval::point(1.0), Interval::empty()].map(|it| it.length()), [Some(0.0); 2]);
    assert_eq!(Interval::closed(f64::MIN, f64::MAX).length(), None);
    assert_eq!(
        IntervalSet::from([f32::MIN..0.0, 1.0..f32::MAX].map(Interval::from)).length(),
        None
    );
    assert_eq!(Interval::<Duration>::unbounded().length(), Some(Duration::MAX));
    assert_eq!(Interval::at_least(SystemTime::UNIX_EPOCH).length(), None);
}

#[test]
fn nan_and_infinite_amounts_have_their_meanings() {
    let (a, all) = (Interval::closed(0.0, 1.0), Interval::<f64>::unbounded());
    assert!(
        [a.shift(f64::NAN), all.pad(f64::NAN), a.shift(f64::INFINITY)]
            .iter()
            .all(Interval::is_empty)
    );
    assert_eq!([a.pad(f64::INFINITY), a.pad(f64::NEG_INFINITY)], [all, Interval::empty()]);
    assert!(a.chunks(f64::INFINITY).unwrap().eq([a]));
    assert_eq!(group_within([a, a.shift(5.0)], f64::NAN).len(), 2);
}

#[test]
fn a_distance_of_zero_bridges_only_a_missing_point() {
    let xs = [Interval::open(0.0, 1.0), Interval::open(1.0, 2.0), Interval::closed(2.5, 3.0)];
    assert_eq!(group_within(xs, 0.0), [Interval::open(0.0, 2.0), xs[2]]);
    assert_eq!(group_within(xs, -1.0), xs);
}

#[test]
fn float_cuts_survive_rounding_and_overflow() {
    let coarse = 2.0_f64.powi(53);
    assert_tiles(&Interval::closed(coarse - 4.0, coarse + 20.0), 1.0);
    assert_eq!(
        Interval::closed(f64::MIN, f64::MAX).chunks_exact(f64::MAX / 2.0).unwrap().count(),
        4
    );
    assert_tiles(&Interval::at_least(0.0), f64::MAX / 3.0);
    assert_eq!(Interval::closed(0.0, 0.3).chunks_exact(0.1).unwrap().count(), 3);
}

#[test]
fn a_chunker_names_what_is_wrong() {
    let message = |a: Interval<f64>, amount| a.chunks(amount).unwrap_err().to_string();
    assert!(message((0.0..1.0).into(), f64::NAN).contains("must be positive"));
    assert!(message((1e20..2e20).into(), 1.0).contains("too small"));
    assert!(message((..1.0).into(), 1.0).contains("unbounded"));
}

#[test]
fn chunks_of_an_unbounded_interval_allocate_nothing() {
    let heap = allocation_counter::measure(|| {
        let tenth = Interval::at_least(0_i64).chunks(1000).unwrap().nth(9);
        assert_eq!(tenth, Some(Interval::from(9000..10_000)));
        assert_eq!(Interval::at_least(0.0).chunks(0.5).unwrap().take(10).count(), 10);
    });
    assert_eq!(heap.count_total, 0);
}

impl Amount<Percent> for f64 {
    fn amount_sign(&self) -> Option<Ordering> {
        self.partial_cmp(&0.0)
    }

    fn move_value(&self, value: &Percent, times: i128) -> Option<Percent> {
        Some(Percent(value.0 + self * times as f64))
    }
}

#[test]
fn a_users_continuous_type_is_kept_within_its_limits() {
    let percents = |a, b| Interval::closed(Percent(a), Percent(b));
    assert_eq!(percents(10.0, 95.0).pad(20.0), percents(0.0, 100.0));
    assert!(percents(10.0, 95.0).shift(91.0).is_empty());
    assert_tiles(&Interval::<Percent>::unbounded(), 30.0);
    assert_eq!(Interval::<Percent>::unbounded().chunks_exact(25.0).unwrap().count(), 4);
}

#[test]
fn values_are_counted_and_their_extremes_found_without_a_walk() {
    let values = || Interval::closed(5, 1_u64 << 40).iter();
    assert_eq!((values().min(), values().max()), (Some(5), Some(1 << 40)));
    assert_eq!(Interval::closed(5, 9).iter().count(), 5);
    assert_eq!(u8::length_between(&5, &9), Some(4));
}

#[test]
fn a_float_moves_further_than_the_type_is_wide_from_the_far_side_of_zero() {
    let half = 2_f64.powi(1023);
    let mut pieces = Interval::at_least(-1.5 * half).chunks(half).unwrap();
    assert_eq!(pieces.nth(2), Some(Interval::from(0.5 * half..1.5 * half)));
    assert_eq!(Interval::point(5e-324).shift(5e-324), Interval::point(1e-323));
}

#[test]
fn an_amount_that_rounding_swallows_for_a_while_goes_on_cutting() {
    /// Moves by one, and from then on only at each thousandth time.
    struct Sticky;

    impl Amount<f64> for Sticky {
        fn amount_sign(&self) -> Option<std::cmp::Ordering> {
            Some(std::cmp::Ordering::Greater)
        }
        fn move_value(&self, value: &f64, times: i128) -> Option<f64> {
            Some(value + ((times + 999) / 1000) as f64)
        }
    }

    let pieces = Interval::from(0.0..9.0).chunks(Sticky).unwrap();
    assert!(format!("{pieces:?}").starts_with("Chunks"));
    assert!(pieces.take(2).eq([0.0..1.0, 1.0..2.0].map(Interval::from)));
}

#[test]
fn a_users_lengths_add_up_by_default() {
    #[derive(Clone, PartialEq, PartialOrd)]
    struct Metres(f64);

    impl Domain for Metres {}

    impl Measure for Metres {
        type Length = f64;

        fn length_between(low: &Self, high: &Self) -> Option<f64> {
            Some(high.0 - low.0)
        }
    }

    let set =
        IntervalSet::from([0.0..1.5, 4.0..6.0].map(|range| Interval::from(range).map(Metres)));
    assert_eq!(set.length(), Some(3.5));
}

proptest! {
    #![proptest_config(seeded(200))]

    #[test]
    fn chunks_are_skipped_and_counted(a in interval(&Model::bytes()), b in bounded(f64::from), size in 1..300_u32) {
        assert!(assert_skips(&a, size) && assert_skips(&b, f64::from(size) / 10.0));
        assert!(assert_skips(&b.map(Duration::from_secs_f64), Duration::from_secs(size.into())));
        assert_skips(&b.map(|end| Percent(end / 10.0)), f64::from(size));
    }

    /// Whole numbers up to 2⁵³, and up to 2²⁴ in `f32`, are exact, so they are cut as integers are.
    #[test]
    fn whole_floats_are_cut_as_integers_are(bits in 4..53_u32, len in 1..60_i64, size in 1..20_i64) {
        let start = (1_i64 << bits) + 1;
        let whole = Interval::from(start..start + len);
        let expected = [whole.chunks(size), whole.chunks_exact(size)].map(|pieces| pieces.unwrap().count());
        macro_rules! counts {
            ($float:ty) => {{
                let (whole, size) = (Interval::from(start as $float..(start + len) as $float), size as $float);
                assert_skips(&whole, size);
                [whole.chunks(size), whole.chunks_exact(size)].map(|pieces| pieces.unwrap().count())
            }};
        }
        assert_eq!(counts!(f64), expected);
        assert!(bits >= 24 || counts!(f32) == expected);
    }
}

#[test]
fn a_large_float_is_not_taken_to_be_off_by_whole_steps() {
    fn lengths<T: Measure>(pieces: impl Iterator<Item = Interval<T>>) -> Vec<T::Length> {
        pieces.filter_map(|it| it.length()).collect()
    }

    assert_eq!(lengths(Interval::from(1.7e15..1.7e15 + 9.0).chunks(4.0).unwrap()), [4.0, 4.0, 1.0]);
    assert_eq!(Interval::from(1.7e15..1.7e15 + 3.0).chunks_exact(4.0).unwrap().next(), None);
    assert_eq!(lengths(Interval::from(1e6_f32..1e6 + 2.25).chunks(1.0).unwrap()), [1.0, 1.0, 0.25]);
    assert_eq!(Interval::from(1e6_f32..1e6 + 0.75).chunks_exact(1.0).unwrap().next(), None);
}

#[test]
fn a_far_chunk_is_reached_at_once() {
    const FAR: usize = 1 << 40;
    let start = FAR as i64 * 1000;
    assert_eq!(
        Interval::at_least(0).chunks(1000).unwrap().nth(FAR),
        Some((start..start + 1000).into())
    );
    let start = FAR as f64 / 2.0;
    assert_eq!(
        Interval::at_least(0.0).chunks(0.5).unwrap().nth(FAR),
        Some((start..start + 0.5).into())
    );
    let all = Interval::<u128>::unbounded();
    assert_eq!(all.chunks(1).unwrap().size_hint(), (usize::MAX, None));
    assert_eq!(all.chunks_exact(1_u128 << 100).unwrap().size_hint(), (1 << 28, Some(1 << 28)));
}

#[test]
fn cuts_that_rounding_repeats_are_skipped_one_by_one() {
    let coarse = 2.0_f64.powi(53);
    assert!(!assert_skips(&Interval::closed(coarse - 4.0, coarse + 20.0), 1.0));
}
