//! Allen's relations, judged by their definitions.

use std::collections::{BTreeMap, BTreeSet};

use interval_core::{Domain, Interval, Relation, Relation::*};

use crate::model::{Held, Model};

/// The relations whose definitions hold, on half-open runs of probes.
fn by_definition(x: &Held, y: &Held) -> Vec<Relation> {
    let ends = |held: &Held| Some((*held.first()?, *held.last()? + 1));
    let Some(((a, b), (c, d))) = ends(x).zip(ends(y)) else { return Vec::new() };
    let definitions = [
        (Before, b < c),
        (Meets, b == c),
        (Overlaps, a < c && c < b && b < d),
        (Starts, a == c && b < d),
        (During, c < a && b < d),
        (Finishes, c < a && b == d),
        (Equals, a == c && b == d),
        (FinishedBy, a < c && b == d),
        (Contains, a < c && d < b),
        (StartedBy, a == c && d < b),
        (OverlappedBy, c < a && a < d && d < b),
        (MetBy, d == a),
        (After, d < a),
    ];
    definitions.into_iter().filter(|&(_, holds)| holds).map(|(relation, _)| relation).collect()
}

fn exactly_one_holds<T: Domain>(model: &Model<T>) {
    let all = model.all();
    for (a, x) in &all {
        for (b, y) in &all {
            assert_eq!(Vec::from_iter(a.relation(b)), by_definition(x, y), "{x:?} and {y:?}");
            assert_eq!(a.relation(b).map(Relation::inverse), b.relation(a));
        }
    }
}

#[test]
fn exactly_one_relation_holds_between_non_empty_intervals() {
    exactly_one_holds(&Model::bytes());
    exactly_one_holds(&Model::reals());
}

#[test]
fn composition_is_what_triples_of_intervals_give() {
    let all = Vec::from_iter((0..7).flat_map(|a| (a..7).map(move |b| Interval::closed(a, b))));
    let mut seen = BTreeMap::<_, BTreeSet<_>>::new();
    for a in &all {
        for b in &all {
            for c in &all {
                let [r, s, t] = [a.relation(b), b.relation(c), a.relation(c)].map(Option::unwrap);
                seen.entry((r, s)).or_default().insert(t);
            }
        }
    }
    assert_eq!(seen.len(), 13 * 13);
    for ((r, s), possible) in seen {
        assert!(r.compose(s).eq(possible), "{r} then {s}");
    }
}

#[test]
fn a_relation_prints_as_its_name_in_words() {
    for relation in Before.compose(After) {
        assert_eq!(relation.to_string().replace(' ', ""), format!("{relation:?}").to_lowercase());
    }
    assert_eq!(format!("{MetBy:>8}"), "  met by");
}
