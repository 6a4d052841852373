//! Packing the bars of a row into lanes, so that none hides another.

use std::{cmp::Ordering, ops::Range, ptr};

use super::{
    bar::{BarBox, Level, Placed},
    collide, holds,
    medium::Label,
};

/// Bars at one height, from left to right, and their labels.
pub(super) struct Lane<'a> {
    pub(super) bars: Vec<&'a BarBox<'a>>,
    pub(super) labels: Vec<Placed<'a>>,
}

/// A bar, and the label that goes with it wherever it is put, if it has one yet.
pub(super) type Labelled<'a> = (&'a BarBox<'a>, Option<Placed<'a>>);

/// Sorts by start, and then the longest first, so a bar comes after those that contain it.
fn sort(bars: &mut [Labelled<'_>]) {
    bars.sort_by(|a, b| {
        let ([a_from, a_to], [b_from, b_to]) = (a.0.cuts(), b.0.cuts());
        (a_from, b_to).partial_cmp(&(b_from, a_to)).unwrap_or(Ordering::Equal)
    });
}

pub(super) fn one_each(mut bars: Vec<Labelled<'_>>) -> Vec<Lane<'_>> {
    sort(&mut bars);
    bars.into_iter()
        .map(|(bar, label)| Lane { bars: vec![bar], labels: Vec::from_iter(label) })
        .collect()
}

/// Puts each bar in the first lane that has room for it, below all the bars that contain it.
pub(super) fn pack(mut bars: Vec<Labelled<'_>>) -> Vec<Lane<'_>> {
    sort(&mut bars);
    let mut lanes: Vec<Vec<Labelled<'_>>> = Vec::new();
    for new in bars {
        let holds_container =
            |lane: &Vec<Labelled<'_>>| lane.iter().any(|it| contains(it.0, new.0));
        let first = lanes.iter().rposition(holds_container).map_or(0, |index| index + 1);
        match lanes[first..].iter_mut().find(|lane| !lane.iter().any(|old| clash(old, &new))) {
            Some(lane) => lane.push(new),
            None => lanes.push(vec![new]),
        }
    }
    let lane = |bars: Vec<_>| {
        let (bars, labels): (_, Vec<Option<_>>) = bars.into_iter().unzip();
        Lane { bars, labels: labels.into_iter().flatten().collect() }
    };
    lanes.into_iter().map(lane).collect()
}

fn contains(outer: &BarBox<'_>, inner: &BarBox<'_>) -> bool {
    let (outer, inner) = (outer.cuts(), inner.cuts());
    outer != inner && outer[0] <= inner[0] && inner[1] <= outer[1]
}

/// Whether two bars need a lane each. `earlier` does not start after `later`.
fn clash(earlier: &Labelled<'_>, later: &Labelled<'_>) -> bool {
    // Plain bars may share a pixel or a column. One that must be told from its neighbours may not.
    let stands_out = |(bar, _): &Labelled<'_>| bar.is_diamond || !bar.bar.name.is_blank();
    later.0.cuts()[0] < earlier.0.cuts()[1]
        || (stands_out(earlier) || stands_out(later))
            && collide(&footprint(earlier), &footprint(later), 0)
}

/// The stretch of a lane that a bar and its label need for themselves.
fn footprint((bar, label): &Labelled<'_>) -> Range<i32> {
    // With its outline, a bar of a third of the visible width still shows its colour.
    let own = bar.x.start..bar.x.end.max(bar.x.start + bar.scale.medium.visible / 3);
    match label {
        Some(Placed { level: Level::Above, .. }) => i32::MIN..i32::MAX,
        Some(Placed { x, .. }) if !holds(&own, x) => {
            own.start.min(x.start - bar.clearance())..own.end.max(x.end + bar.clearance())
        }
        _ => own,
    }
}

impl<'a> Lane<'a> {
    /// A place beside one of the bars that is clear of the others, and of the labels so far.
    pub(super) fn beside(&self, bar: &BarBox<'a>, label: &Label) -> Option<Placed<'a>> {
        let others = self.bars.iter().filter(|it| !ptr::eq(it.bar, bar.bar)).map(|it| it.ink());
        let labels =
            self.labels.iter().filter(|it| it.level == Level::WithBar).map(|it| it.x.clone());
        bar.beside(label, &Vec::from_iter(others.chain(labels)))
    }
}
