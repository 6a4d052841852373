//! `swap`, the inflates and the deflates.

use interval_core::{Discrete, Interval};

use crate::model::Model;

fn law_holds_everywhere<T: Discrete + std::fmt::Debug>(model: &Model<T>) {
    let all = model.all();
    for (a, _) in &all {
        for (b, _) in &all {
            assert_eq!((a & b).swap(), a.gap(b).inflate(), "{a:?} and {b:?}");
        }
    }
}

#[test]
fn the_swap_law_holds_at_every_edge() {
    law_holds_everywhere(&Model::bytes());
    law_holds_everywhere(&Model::signed_bytes());
}

#[test]
fn ends_move_as_in_wider_arithmetic() {
    let ends = Model::bytes().ends;
    for (&x, &y) in ends.iter().flat_map(|x| ends.iter().map(move |y| (x, y))) {
        let moved = |dx: i32, dy: i32| {
            let wide = Interval::closed((i32::from(x) + dx).min(256), (i32::from(y) + dy).max(-1));
            Vec::from_iter(wide.iter().filter_map(|n| u8::try_from(n).ok()))
        };
        let a = Interval::closed(x, y);
        let got = [a.inflate(), a.inflate_left(), a.inflate_right()];
        let (down, up) = (-i32::from(x > 0), i32::from(y < 255));
        assert_eq!(got.map(Vec::from_iter), [moved(down, up), moved(down, 0), moved(0, up)]);
        let got = [a.deflate(), a.deflate_left(), a.deflate_right()];
        assert_eq!(got.map(Vec::from_iter), [moved(1, -1), moved(1, 0), moved(0, -1)]);
        assert_eq!(a.swap(), Interval::closed(y, x));
        assert_eq!(a.deflate().inflate(), a);
    }
}

#[test]
fn an_unbounded_end_never_moves() {
    let a = Interval::at_most(5u8);
    assert_eq!(format!("{} {}", a.inflate(), a.deflate()), "(-∞, 6] (-∞, 4]");
    assert!(a.swap().is_empty());
    assert_eq!(a.swap().swap().to_string(), "(-∞, 5]");
    assert_eq!(Interval::greater_than(255u8).inflate().to_string(), "[255, +∞)");
}

#[test]
fn other_empty_results_forget_their_ends() {
    let (crossed, a) = (Interval::closed(5, 4), Interval::closed(1, 2));
    assert_eq!(crossed.swap(), Interval::closed(4, 5));
    let results = [
        Interval::empty(),
        crossed & a,
        crossed.gap(&a),
        crossed.span(&crossed),
        crossed.union(&crossed),
        a.union(&Interval::point(9)),
        a.minus(&a).unwrap(),
        crossed.minus(&a).unwrap(),
    ];
    for result in results {
        assert!(result.swap().is_empty() && result.inflate().inflate().is_empty());
    }
}
