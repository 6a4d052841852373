//! A bar that has its x, and the places for a label in it and beside it.

use std::ops::Range;

use super::{
    geometry::{centred, collide, holds, length, middle},
    medium::Label,
    scale::AxisScale,
    shapes::{Anchor, Leader},
};
use crate::{
    scene::{Bar, BarEnd, Mark, Position},
    sides::Sides,
    typography::Font,
};

pub(super) struct BarBox<'a> {
    pub(super) bar: &'a Bar,
    pub(super) scale: &'a AxisScale<'a>,
    pub(super) x: Range<i32>,
    pub(super) marks: Sides<Mark>,
    pub(super) is_diamond: bool,
}

/// A label that has its place.
#[derive(Clone)]
pub(super) struct Placed<'a> {
    /// The bar that it belongs to.
    pub(super) bar: &'a Bar,
    pub(super) label: Label,
    pub(super) x: Range<i32>,
    pub(super) anchor: Anchor,
    pub(super) level: Level,
    /// Its y counts from the bottom of the bar.
    pub(super) leader: Option<Leader>,
}

/// How high a label stands.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Level {
    Above,
    WithBar,
    /// This far below the bottom of the bar.
    Under(i32),
}

/// The place of an end among all others. Of `(3, …` and `[3, …` at one position, the first is later.
#[derive(Clone, Copy, PartialEq, PartialOrd)]
pub(super) struct EndOrder {
    position: Position,
    is_after_value: bool,
}

impl<'a> BarBox<'a> {
    pub(super) fn new(bar: &'a Bar, scale: &'a AxisScale<'a>) -> Self {
        let Sides { left: from, right: to } = bar.ends.as_ref().map(|end| scale.x(end.position));
        let marks = bar.marks().map(|mark| match mark {
            Mark::Closed | Mark::Open if scale.is_dotless && !bar.is_point => Mark::Edge,
            mark => mark,
        });
        // A bar with no width can be just its dots, unless it has none, or a name must point at it.
        let has_edge = marks.left == Mark::Edge || marks.right == Mark::Edge;
        let needs_width = from == to && (has_edge || !bar.name.is_blank());
        let last = scale.plot.end;
        let x = if needs_width { from.min(last - 1)..(from + 1).min(last) } else { from..to };
        Self { bar, scale, x, marks, is_diamond: false }
    }

    /// Turns a single value into a diamond, unless it is a cell that is wide enough to see. A cell of
    /// one column is not, since rounding gives that width to some of the narrowest.
    pub(super) fn or_diamond(self) -> Self {
        let (medium, Sides { left: from, right: to }) = (self.scale.medium, self.exact());
        if !self.bar.is_point || to - from >= medium.visible.max(2).into() {
            return self;
        }
        let centre = (from.midpoint(to).round() as i32).min(self.scale.plot.end - 1);
        let x = centre - medium.diamond.left..centre + medium.diamond.right;
        Self { x, marks: Sides::both(Mark::Edge), is_diamond: true, ..self }
    }

    /// The x of its ends, before they are rounded.
    pub(super) fn exact(&self) -> Sides<f64> {
        self.bar.ends.as_ref().map(|end| self.scale.exact_x(end.position))
    }

    pub(super) fn order(&self) -> Sides<EndOrder> {
        let order = |end: &BarEnd, after_value: Mark| EndOrder {
            position: end.position,
            is_after_value: end.mark == after_value,
        };
        Sides::new(
            order(&self.bar.ends.left, Mark::Open),
            order(&self.bar.ends.right, Mark::Closed),
        )
    }

    pub(super) fn centre(&self) -> i32 {
        middle(&self.x).min(self.scale.plot.end - 1)
    }

    /// The bar with its dots.
    pub(super) fn ink(&self) -> Range<i32> {
        let Sides { left, right } =
            self.marks.zip(self.scale.medium.dot).map(|(mark, reach)| match mark {
                Mark::Closed | Mark::Open => reach,
                Mark::Edge | Mark::Unbounded => 0,
            });
        self.x.start - left..self.x.end + right
    }

    fn room_inside(&self) -> Range<i32> {
        let medium = self.scale.medium;
        let inset = |mark| if mark == Mark::Edge { medium.inset } else { medium.inset_at_mark };
        let Sides { left, right } = self.marks.map(inset);
        if self.is_diamond { 0..0 } else { self.x.start + left..self.x.end - right }
    }

    /// Puts a label of this bar at x = `start`.
    pub(super) fn place(
        &self,
        label: Label,
        start: i32,
        anchor: Anchor,
        level: Level,
    ) -> Placed<'a> {
        Placed { bar: self.bar, x: start..start + label.width, label, anchor, level, leader: None }
    }

    /// In the middle of the bar, or of the part of it that no marker crosses.
    pub(super) fn inside(&self, label: &Label) -> Option<Placed<'a>> {
        let (room, near) = (self.room_inside(), self.scale.medium.near);
        let place = |room: Range<i32>| {
            (label.width <= length(&room) && !room.is_empty())
                .then(|| centred(label.width, middle(&room), &room))
        };
        let x = place(room.clone())?;
        let crossing =
            self.scale.markers.iter().find(|&&marker| collide(&x, &(marker..marker + 1), near));
        let aside = crossing.and_then(|marker| {
            place(marker + 1 + near..room.end).or_else(|| place(room.start..marker - near))
        });
        let x = aside.filter(|aside| holds(&room, aside)).unwrap_or(x);
        Some(self.place(label.clone(), x.start, Anchor::Middle, Level::WithBar))
    }

    /// Like [`inside`](Self::inside) for a name, which may take a few lines.
    pub(super) fn name_inside(&self, name: &str) -> Option<Placed<'a>> {
        let most = length(&self.room_inside());
        self.inside(&self.scale.medium.wrap_words(name, Font::Notation, most)?)
    }

    /// To the right, or else to the left, with nothing that is `taken` near it.
    pub(super) fn beside(&self, label: &Label, taken: &[Range<i32>]) -> Option<Placed<'a>> {
        let (ink, near) = (self.ink(), self.scale.medium.near);
        let places = [
            self.place(label.clone(), ink.end + near, Anchor::Start, Level::WithBar),
            self.place(label.clone(), ink.start - near - label.width, Anchor::End, Level::WithBar),
        ];
        places.into_iter().find(|Placed { x, .. }| {
            holds(&self.scale.plot, x)
                && !self.is_across_break(x)
                && !taken.iter().any(|other| collide(other, x, self.clearance()))
        })
    }

    /// Whether a label at `x` would reach to the far side of a break that the bar itself does not.
    pub(super) fn is_across_break(&self, x: &Range<i32>) -> bool {
        let both = x.start.min(self.x.start)..x.end.max(self.x.end);
        self.scale.breaks().any(|at| both.contains(&at) && !self.x.contains(&at))
    }

    /// How far a label beside a bar keeps from all else. That is four times as far as from its own
    /// bar, so there is no doubt whose it is.
    pub(super) fn clearance(&self) -> i32 {
        4 * self.scale.medium.near
    }
}
