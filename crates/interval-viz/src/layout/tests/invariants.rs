//! What holds of every layout.

use proptest::test_runner::{Config, RngSeed};

use crate::layout::{Area, BarShape, Layout, Medium, encloses, geometry::collide};

/// Makes a property check the same `cases` in every run.
pub(super) fn seeded(cases: u32) -> Config {
    Config {
        rng_seed: RngSeed::Fixed(1),
        failure_persistence: None,
        max_shrink_iters: 50,
        ..Config::with_cases(cases)
    }
}

fn overlap(a: &Area, b: &Area) -> bool {
    collide(&a.x, &b.x, 0) && collide(&a.y, &b.y, 0)
}

pub(super) fn everything_is_in_the_picture(layout: &Layout, medium: &Medium) {
    let picture = Area { x: 0..layout.width, y: 0..layout.height };
    for text in &layout.texts {
        assert!(encloses(&picture, &text.area), "{text:?}");
        assert!(medium.width(&text.text, text.font) <= text.area.x.len() as i32, "{text:?}");
    }
    for bar in &layout.bars {
        assert!(encloses(&picture, &bar.area), "{bar:?}");
    }
    for strip in &layout.strips {
        assert!(encloses(&picture, &strip.area));
        let shares = strip.columns.iter().flat_map(|column| [column.height, column.cover]);
        assert!(shares.into_iter().all(|share| (0.0..=1.0).contains(&share)), "{strip:?}");
    }
    let marks = layout.axis.ticks.iter().chain(&layout.axis.breaks);
    assert!(
        marks.chain(layout.guides.iter().map(|guide| &guide.x)).all(|x| layout.axis.x.contains(x))
    );
}

pub(super) fn nothing_overlaps(layout: &Layout) {
    for (index, text) in layout.texts.iter().enumerate() {
        let clash = layout.texts[..index].iter().find(|other| overlap(&text.area, &other.area));
        assert!(clash.is_none(), "{text:?} and {clash:?}");
        let mut under = layout.bars.iter().filter(|bar| overlap(&bar.area, &text.area));
        assert!(under.all(|bar| encloses(&bar.area, &text.area)), "{text:?}");
        assert!(!layout.strips.iter().any(|strip| overlap(&strip.area, &text.area)), "{text:?}");
    }
    let cross = |a: &BarShape, b: &BarShape| {
        collide(&a.area.y, &b.area.y, 0)
            && a.exact.left < b.exact.right
            && b.exact.left < a.exact.right
    };
    for (index, bar) in layout.bars.iter().enumerate() {
        assert!(!layout.bars[..index].iter().any(|other| cross(bar, other)), "{bar:?}");
    }
}
