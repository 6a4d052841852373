//! Every two-interval operation against a plain set of values, exhaustively.

use std::{
    collections::HashMap,
    fmt::Debug,
    hash::{BuildHasher, RandomState},
    time::Duration,
};

use interval_core::{Domain, Interval, MinusError};

use crate::model::{Held, Model, hull, runs};

pub fn agrees_with_sets<T: Domain + Debug>(model: &Model<T>) {
    // Many ways of writing give the same stored interval, and one of each is enough.
    let mut spellings = HashMap::new();
    for (interval, held) in model.all() {
        assert_eq!(model.held(&interval), held, "{interval:?}");
        assert_eq!(model.select(|probe| interval.contains(probe)), held, "{interval:?}");
        assert_eq!(interval.is_empty(), held.is_empty(), "{interval:?}");
        let crossing = if held.is_empty() { spellings.len() % 8 } else { 0 };
        spellings.insert((format!("{interval:?}"), crossing), (interval, held));
    }
    for (a, x) in spellings.values() {
        for (b, y) in spellings.values() {
            operations(model, (a, x), (b, y));
            predicates((a, x), (b, y));
        }
    }
}

type Case<'a, T> = (&'a Interval<T>, &'a Held);

fn operations<T: Domain + Debug>(model: &Model<T>, (a, x): Case<T>, (b, y): Case<T>) {
    let check = |name: &str, got: Interval<T>, want: &Held| {
        assert_eq!(&model.held(&got), want, "{name} of {a:?} and {b:?}");
        assert_eq!(got.is_empty(), want.is_empty(), "{name} of {a:?} and {b:?}");
    };
    let (either, shared) = (x | y, x & y);
    let merges = runs(&either).len() <= 1;
    check("intersection", a.intersection(b), &shared);
    check("span", a.span(b), &hull(&either));
    check("union", a.union(b), &if merges { either.clone() } else { Held::new() });
    check("gap", a.gap(b), &(&hull(&either) - &either));
    assert_eq!(a.checked_union(b), merges.then(|| a.span(b)));
    assert_eq!(a.merges(b), merges);

    let rest = runs(&(x - y));
    assert_eq!(model.each(a.difference(b)), rest, "{a:?} without {b:?}");
    assert_eq!(a.strictly_contains(b), rest.len() == 2);
    match a.minus(b) {
        Ok(piece) => check("minus", piece, &(x - y)),
        Err(MinusError) => assert_eq!(rest.len(), 2),
    }
    let mut one_only = [rest, runs(&(y - x))].concat();
    one_only.sort();
    assert_eq!(model.each(a.symmetric_difference(b)), one_only, "{a:?} xor {b:?}");
}

fn predicates<T: Domain + Debug>((a, x): Case<T>, (b, y): Case<T>) {
    let both = !x.is_empty() && !y.is_empty();
    let shorter = both && x.len() < y.len();
    let got = [a.intersects(b), a.is_disjoint(b), a.is_subset(b), a.is_superset(b), a == b];
    let want = [!x.is_disjoint(y), x.is_disjoint(y), x.is_subset(y), x.is_superset(y), x == y];
    assert_eq!(got, want, "{a:?} and {b:?}");
    assert_eq!(a.is_adjacent(b), both && x.is_disjoint(y) && runs(&(x | y)).len() == 1);
    assert_eq!([a.is_before(b), b.is_after(a)], [both && x.last() < y.first(); 2]);
    assert_eq!(a.starts(b), shorter && x.first() == y.first());
    assert_eq!(a.finishes(b), shorter && x.last() == y.last());
    assert_eq!(a.partial_cmp(b), (x.first(), x.last()).partial_cmp(&(y.first(), y.last())));
}

#[test]
fn unsigned_bytes_agree_with_sets() {
    agrees_with_sets(&Model::bytes());
}

#[test]
fn signed_bytes_agree_with_sets() {
    agrees_with_sets(&Model::signed_bytes());
}

#[test]
fn floats_agree_with_their_ends_and_midpoints() {
    agrees_with_sets(&Model::reals());
}

#[test]
fn continuous_domains_with_edges_agree_with_sets() {
    agrees_with_sets(&Model::strings());
    let [zero, one, two, three] = [0, 1, 2, 3].map(Duration::from_secs);
    let max = Duration::MAX;
    agrees_with_sets(&Model::new(vec![zero, two, max], vec![zero, one, two, three, max]));
}

#[test]
fn hashes_are_equal_just_when_intervals_are() {
    let (all, hasher) = (Model::bytes().all(), RandomState::new());
    let hashes: Vec<_> =
        all.iter().map(|(interval, held)| (hasher.hash_one(interval), held)).collect();
    for (a, x) in &hashes {
        assert!(hashes.iter().all(|(b, y)| (a == b) == (x == y)), "{x:?}");
    }
    assert_eq!(hasher.hash_one(Interval::at_most("a")), hasher.hash_one(Interval::closed("", "a")));
}

#[test]
fn on_a_tie_span_keeps_the_unbounded_end_and_intersection_the_bounded() {
    let (open, shut) = (Interval::<u8>::unbounded(), Interval::closed(0, 255));
    for (a, b) in [(open, shut), (shut, open)] {
        assert_eq!(a.span(&b).to_string(), "(-∞, +∞)");
        assert_eq!(a.union(&b).to_string(), "(-∞, +∞)");
        assert_eq!((a & b).to_string(), "[0, 255]");
    }
}

#[test]
fn pieces_behave_as_a_short_list() {
    let cut = |hole| Interval::closed(1, 9).difference(&Interval::point(hole));
    let (low, high) = (Interval::closed(1, 4), Interval::closed(6, 9));
    assert_eq!(format!("{:?}", cut(5)), "[[1, 4], [6, 9]]");
    assert!(cut(5) == cut(5) && cut(5) != cut(4) && cut(5) != [low]);
    assert!((&cut(5)).into_iter().eq([&low, &high]));
    assert!(cut(5).into_iter().rev().eq([high, low]));
    assert_eq!(cut(1).into_iter().len(), 1);
}

#[test]
fn two_interval_operations_do_not_allocate() {
    let (a, b) = std::hint::black_box((Interval::closed(1, 15), Interval::closed(5, 10)));
    let heap = allocation_counter::measure(|| {
        std::hint::black_box((a & b, a.span(&b), a.union(&b), a.gap(&b), a.minus(&b).ok()));
        std::hint::black_box((a.difference(&b), a.symmetric_difference(&b), a.relation(&b)));
    });
    assert_eq!(heap.count_total, 0);
    assert_eq!(size_of::<Interval<i64>>(), 24);
}
