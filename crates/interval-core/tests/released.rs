//! What released programs rely on, and `cargo semver-checks` cannot see. The test is that this
//! compiles.

use std::{
    panic::{RefUnwindSafe, UnwindSafe},
    sync::Mutex,
};

use interval_core::{
    Gaps, Interval, IntervalIndex, IntervalMap, IntervalSet, IntervalTree, MapIntoIter, MapIter,
    MapRange, SetIntoIter, SetIter, TreeIter,
};

/// Each type, with `&'static str` in it, can be used as the same type with a shorter borrow.
macro_rules! covariant {
    ($($type:ty),* $(,)?) => {$(
        #[expect(dead_code, reason = "it only has to compile")]
        const _: () = {
            type Of<'a> = $type;

            fn shortened<'a>(long: Of<'static>) -> Of<'a> {
                long
            }
        };
    )*};
}

covariant! {
    Interval<&'a str>,
    IntervalSet<&'a str>,
    IntervalMap<&'a str, &'a str>,
    IntervalTree<&'a str, &'a str>,
    IntervalIndex<&'a str, &'a str>,
    SetIter<'a, &'a str>,
    SetIntoIter<&'a str>,
    MapIter<'a, &'a str, &'a str>,
    MapIntoIter<&'a str, &'a str>,
    MapRange<'a, &'a str, &'a str>,
    TreeIter<'a, &'a str, &'a str>,
}

/// The collections have each of these traits whenever their ends and values have it.
macro_rules! keep {
    ($($trait:ident)*) => {$(
        const _: () = {
            fn _has<C: $trait>() {}

            fn _all<T: $trait, V: $trait>() {
                _has::<IntervalSet<T>>();
                _has::<IntervalMap<T, V>>();
                _has::<IntervalTree<T, V>>();
                _has::<IntervalIndex<T, V>>();
                _has::<SetIntoIter<String>>();
                _has::<MapIntoIter<String, V>>();
            }
        };
    )*};
}

keep!(Send Sync Unpin UnwindSafe RefUnwindSafe);

#[test]
fn the_borrowing_iterators_can_be_shared_between_threads() {
    fn shared<I: Iterator + Send + Sync + Unpin + UnwindSafe + RefUnwindSafe>(items: I) -> usize {
        items.count()
    }

    let set = IntervalSet::from(Interval::closed(1, 4));
    let map = IntervalMap::from([(Interval::closed(1, 4), 'a')]);
    let gaps: Gaps<'_, _> = set.gaps(&Interval::unbounded());
    assert_eq!([shared(set.iter()), shared(map.iter()), shared(gaps)], [1, 1, 2]);
}

#[test]
fn a_collection_can_be_a_static() {
    static NOTHING: IntervalSet<String> = IntervalSet::new();
    static MAP: Mutex<IntervalMap<u64, String>> = Mutex::new(IntervalMap::new());
    static TREE: IntervalTree<u64, String> = IntervalTree::new();

    MAP.lock().unwrap().insert(Interval::closed(1, 4), "taken".to_owned());
    assert_eq!([NOTHING.len(), MAP.lock().unwrap().len(), TREE.len()], [0, 1, 0]);
}

/// Locals are dropped in reverse, so the collections outlive `word`. A `Drop` impl would forbid that.
#[test]
fn a_collection_may_be_declared_before_what_it_borrows() {
    let (mut set, mut map, mut tree) =
        (IntervalSet::new(), IntervalMap::new(), IntervalTree::new());
    let word = String::from("word");
    set.insert(Interval::point(word.as_str()));
    map.insert(Interval::point(word.as_str()), word.as_str());
    tree.insert(Interval::point(word.as_str()), word.as_str());
    assert_eq!([set.len(), map.len(), tree.len()], [1; 3]);
}

/// A parameter of `impl Into<Interval<T>>` would leave each `into` without a type to convert to.
#[test]
fn a_parameter_says_what_a_range_converts_to() {
    let (mut set, mut map, mut tree) =
        (IntervalSet::new(), IntervalMap::new(), IntervalTree::new());
    set.insert((0_u8..9).into());
    set.remove(&(3..5).into());
    map.insert((0_u8..9).into(), 'a');
    map.remove(&(3..5).into());
    tree.insert((0_u8..9).into(), 'a');
    assert_eq!([set.len(), map.len(), tree.overlapping(&(3..5).into()).count()], [2, 2, 1]);
}

/// A value that stood inline would make this type infinitely large.
#[test]
fn a_value_may_contain_a_map_or_a_tree_of_its_own_type() {
    #[derive(Clone, Default, PartialEq)]
    struct Region {
        parts: IntervalMap<u32, Region>,
        overlays: IntervalTree<u32, Region>,
    }

    let mut world = Region::default();
    world.parts.insert(Interval::closed(0, 9), Region::default());
    world.overlays.insert(Interval::closed(0, 9), world.clone());
    assert_eq!(world.overlays.containing(&5).next().unwrap().1.parts.len(), 1);
}
