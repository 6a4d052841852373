//! Packing the bars of a row into lanes, so that none hides another.

use std::{cmp::Ordering, ops::Range, ptr};

use super::{
    bar::{BarBox, Level, Placed},
    geometry::{collide, holds},
    medium::Label,
};

/// Bars at one height, from left to right, and their labels.
pub(super) struct Lane<'a> {
    pub(super) bars: Vec<&'a BarBox<'a>>,
    pub(super) labels: Vec<Placed<'a>>,
}

/// A bar that is to be given a lane.
pub(super) struct Unpacked<'a> {
    pub(super) bar: &'a BarBox<'a>,
    /// A label that goes with it wherever it is put.
    pub(super) label: Option<Placed<'a>>,
}

pub(super) fn one_each(mut bars: Vec<Unpacked<'_>>) -> Vec<Lane<'_>> {
    sort(&mut bars);
    bars.into_iter().map(|bar| Lane::new(vec![bar])).collect()
}

/// Puts each bar in the first lane that has room for it, below all the bars that contain it.
pub(super) fn pack(mut bars: Vec<Unpacked<'_>>) -> Vec<Lane<'_>> {
    sort(&mut bars);
    let mut lanes: Vec<Vec<Unpacked<'_>>> = Vec::new();
    for new in bars {
        let container = lanes.iter().rposition(|lane| lane.iter().any(|old| old.contains(&new)));
        let below = &mut lanes[container.map_or(0, |index| index + 1)..];
        match below.iter_mut().find(|lane| !lane.iter().any(|old| old.clashes_with(&new))) {
            Some(lane) => lane.push(new),
            None => lanes.push(vec![new]),
        }
    }
    lanes.into_iter().map(Lane::new).collect()
}

/// Sorts by start, and then the longest first, so a bar comes after those that contain it.
fn sort(bars: &mut [Unpacked<'_>]) {
    bars.sort_by(|a, b| {
        let (a, b) = (a.bar.order(), b.bar.order());
        // The right ends are swapped, so that they sort from high to low.
        (a.left, b.right).partial_cmp(&(b.left, a.right)).unwrap_or(Ordering::Equal)
    });
}

impl Unpacked<'_> {
    fn contains(&self, inner: &Self) -> bool {
        let (outer, inner) = (self.bar.order(), inner.bar.order());
        outer != inner && outer.left <= inner.left && inner.right <= outer.right
    }

    /// Whether the two need a lane each. `later` does not start before this one.
    fn clashes_with(&self, later: &Self) -> bool {
        let overlap = later.bar.order().left < self.bar.order().right;
        // Plain bars may share a pixel or a column. One that must be told from its neighbours may not.
        let stands_out = |bar: &BarBox<'_>| bar.is_diamond || !bar.bar.name.is_blank();
        overlap
            || (stands_out(self.bar) || stands_out(later.bar))
                && collide(&self.footprint(), &later.footprint(), 0)
    }

    /// The stretch of a lane that the bar and its label need for themselves.
    fn footprint(&self) -> Range<i32> {
        let Self { bar, label } = self;
        // `visible` is the width at which a fill shows. An outline alone shows at a third of that, so
        // a narrower bar claims that much.
        let own = bar.x.start..bar.x.end.max(bar.x.start + bar.scale.medium.visible / 3);
        match label {
            Some(Placed { level: Level::Above, .. }) => i32::MIN..i32::MAX,
            Some(Placed { x, .. }) if !holds(&own, x) => {
                own.start.min(x.start - bar.clearance())..own.end.max(x.end + bar.clearance())
            }
            _ => own,
        }
    }
}

impl<'a> Lane<'a> {
    fn new(members: Vec<Unpacked<'a>>) -> Self {
        Self {
            bars: members.iter().map(|member| member.bar).collect(),
            labels: members.into_iter().filter_map(|member| member.label).collect(),
        }
    }

    /// A place beside one of the bars that is clear of the others, and of the labels so far.
    pub(super) fn beside(&self, bar: &BarBox<'a>, label: &Label) -> Option<Placed<'a>> {
        let others = self.bars.iter().filter(|other| !ptr::eq(other.bar, bar.bar));
        let labels = self.labels.iter().filter(|placed| placed.level == Level::WithBar);
        let taken = others.map(|other| other.ink()).chain(labels.map(|placed| placed.x.clone()));
        bar.beside(label, &Vec::from_iter(taken))
    }
}
