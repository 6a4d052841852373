//! The form of an end at the edge of a domain, judged by what is printed.
//!
//! The judge is an array with a slot for each `u8` and one more beyond each edge. An unbounded end
//! covers that slot.

use std::ops::{
    Bound::{Included, Unbounded},
    RangeInclusive,
};

use interval_core::{Interval, IntervalMap, split};
use proptest::{collection::vec, prelude::*, sample::select};

use crate::strategies::seeded;

type Map = IntervalMap<u8, u8>;
type Row = (Interval<u8>, u8);

const BELOW: usize = 0;
const ABOVE: usize = 257;

fn slots(interval: &Interval<u8>) -> RangeInclusive<usize> {
    let slot = |value: &u8| usize::from(*value) + 1;
    interval.lower().map_or(BELOW, slot)..=interval.upper().map_or(ABOVE, slot)
}

#[derive(Clone)]
struct Slots([Option<u8>; 258]);

impl Slots {
    fn of(rows: &[Row]) -> Self {
        let mut all = Self([None; 258]);
        rows.iter().for_each(|(interval, value)| all.set(slots(interval), Some(*value)));
        all
    }

    /// A slot beyond an edge keeps its value only while the slot beside it has the same one.
    fn set(&mut self, slots: RangeInclusive<usize>, value: Option<u8>) {
        self.0[slots].fill(value);
        for (beyond, edge) in [(BELOW, BELOW + 1), (ABOVE, ABOVE - 1)] {
            self.0[beyond] = self.0[beyond].filter(|_| self.0[beyond] == self.0[edge]);
        }
    }

    /// Whether an entry stops at this edge with a closed end, so that a piece of it does too.
    fn is_closed(&self, beyond: usize) -> bool {
        self.0[beyond.clamp(BELOW + 1, ABOVE - 1)].is_some() && self.0[beyond].is_none()
    }

    fn printed(&self) -> String {
        let (mut entries, mut next) = (Vec::new(), 0);
        for run in self.0.chunk_by(|a, b| a == b) {
            let (first, last) = (next, next + run.len() - 1);
            next += run.len();
            let lower = if first == BELOW { "(-∞".into() } else { format!("[{}", first - 1) };
            let upper =
                if last == ABOVE { "+∞)".into() } else { format!("{}]", last.max(1) - 1) };
            entries.extend(run[0].map(|value| format!("{lower}, {upper}: {value}")));
        }
        format!("{{{}}}", entries.join(", "))
    }
}

fn inserted(rows: &[Row]) -> Map {
    let mut map = Map::new();
    rows.iter().for_each(|&(interval, value)| map.insert(interval, value));
    map
}

fn interval() -> impl Strategy<Value = Interval<u8>> {
    let lower = select(&[Unbounded, Included(0), Included(0), Included(3), Included(255)]);
    let upper = select(&[Included(0), Included(2), Included(9), Included(255), Unbounded]);
    (lower, upper).prop_map(Interval::from).prop_filter("empty", |it| !it.is_empty())
}

fn rows() -> impl Strategy<Value = Vec<Row>> {
    vec((interval(), 0..2_u8), 0..5)
}

proptest! {
    #![proptest_config(seeded(1500))]

    #[test]
    fn inserting_collecting_and_extending_print_alike(first in rows(), then in rows()) {
        let all = [&first[..], &then].concat();
        let mut extended = inserted(&first);
        extended.extend(then);
        for map in [inserted(&all), all.iter().copied().collect(), extended] {
            assert_eq!(format!("{map:?}"), Slots::of(&all).printed());
        }
    }

    #[test]
    fn an_update_prints_as_an_insert_of_each_piece(
        rows in rows(),
        window in interval(),
        answers in [select(&[None, Some(0), Some(1)]), select(&[None, Some(0), Some(1)]), select(&[None, Some(0), Some(1)])],
    ) {
        let change = |old: Option<&u8>| answers[old.map_or(2, |&value| value.into())];
        let (mut map, before) = (inserted(&rows), Slots::of(&rows));
        map.update(&window, change);

        let mut after = before.clone();
        for slot in slots(&window).filter(|slot| (BELOW + 1..ABOVE).contains(slot)) {
            let reaches = |beyond: usize| {
                slot.abs_diff(beyond) == 1 && slots(&window).contains(&beyond) && !before.is_closed(beyond)
            };
            let piece = slot - usize::from(reaches(BELOW))..=slot + usize::from(reaches(ABOVE));
            after.set(piece, change(before.0[slot].as_ref()));
        }
        assert_eq!(format!("{map:?}"), after.printed());
    }

    #[test]
    fn a_combined_piece_prints_as_an_intersection(xs in rows(), ys in rows(), needs_both: bool) {
        let merge = |x: Option<&u8>, y: Option<&u8>| match (x, y) {
            (Some(x), Some(y)) => Some(x ^ y),
            _ => x.or(y).copied().filter(|_| !needs_both),
        };
        let (a, b) = (Slots::of(&xs), Slots::of(&ys));
        let expected = Slots(std::array::from_fn(|slot| {
            let inside = slot.clamp(BELOW + 1, ABOVE - 1);
            let is_left_out = slot != inside && (a.is_closed(slot) || b.is_closed(slot));
            merge(a.0[inside].as_ref(), b.0[inside].as_ref()).filter(|_| !is_left_out)
        }));
        assert_eq!(format!("{:?}", inserted(&xs).combine(&inserted(&ys), merge)), expected.printed());
    }

    #[test]
    fn the_pieces_of_a_split_begin_and_end_as_its_span_does(list in vec(interval(), 1..5), copies in select(&[1, 300])) {
        let span = |list: &[Interval<u8>]| list.iter().fold(Interval::empty(), |all, interval| all.span(interval));
        assert_eq!(span(&split(list.repeat(copies))).to_string(), span(&list).to_string());
    }
}

#[test]
fn an_update_that_changes_no_value_changes_no_end() {
    let mut closed = IntervalMap::from([(Interval::closed(0_u32, 9), 1)]);
    closed.update(&Interval::unbounded(), |old| old.copied());
    assert_eq!(format!("{closed:?}"), "{[0, 9]: 1}");

    let mut unbounded = IntervalMap::from([(Interval::at_most(9_u32), 1)]);
    unbounded.update(&Interval::closed(0, 3), |_| Some(1));
    assert_eq!(format!("{unbounded:?}"), "{(-∞, 9]: 1}");
}

#[test]
fn combining_with_everything_keeps_a_closed_end() {
    let closed = IntervalMap::from([(Interval::closed(0_u32, 9), 1)]);
    let everything = IntervalMap::from([(Interval::unbounded(), 1)]);
    for (a, b) in [(&closed, &everything), (&everything, &closed)] {
        assert_eq!(format!("{:?}", a.combine(b, |x, y| y.and(x).copied())), "{[0, 9]: 1}");
    }
}

#[test]
fn a_later_row_with_the_same_value_keeps_an_unbounded_end() {
    let rows = [(Interval::at_most(2), 0), (Interval::point(0), 0)];
    assert_eq!([inserted(&rows), rows.into()].map(|map| format!("{map:?}")), ["{(-∞, 2]: 0}"; 2]);
}
