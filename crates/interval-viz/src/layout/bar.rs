//! A bar that has its x, and the places for a label in it and beside it.

use std::ops::Range;

use super::{Anchor, Leader, centred, collide, holds, length, medium::Label, middle, scale::Scale};
use crate::{
    scene::{Bar, End, Mark, Position},
    typography::Font,
};

pub(super) struct BarBox<'a> {
    pub(super) bar: &'a Bar,
    pub(super) scale: &'a Scale<'a>,
    pub(super) x: Range<i32>,
    pub(super) marks: [Mark; 2],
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

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Level {
    Above,
    WithBar,
    /// This far below the bottom of the bar.
    Under(i32),
}

impl<'a> BarBox<'a> {
    pub(super) fn new(bar: &'a Bar, scale: &'a Scale<'a>) -> Self {
        let ([from, to], plot) =
            (bar.ends.each_ref().map(|end| scale.x(end.position)), &scale.plot);
        let marks = bar.ends.each_ref().map(|end| match end.mark {
            Mark::Closed | Mark::Open if scale.is_dotless && !bar.is_point => Mark::Edge,
            mark => mark,
        });
        // Dots alone can show a bar with no width, but not which name is its own.
        let needs_width = from == to && (marks.contains(&Mark::Edge) || !bar.name.is_blank());
        let x =
            if needs_width { from.min(plot.end - 1)..(from + 1).min(plot.end) } else { from..to };
        Self { bar, scale, x, marks, is_diamond: false }
    }

    /// Turns a single value into a diamond, unless it is a cell that is wide enough to see. A cell of
    /// one column is not, since rounding gives that width to some of the narrowest.
    pub(super) fn or_diamond(self) -> Self {
        let (medium, [from, to]) = (self.scale.medium, self.exact());
        if !self.bar.is_point || to - from >= medium.visible.max(2).into() {
            return self;
        }
        let (centre, [left, right]) = (from.midpoint(to).round() as i32, medium.diamond);
        let centre = centre.min(self.scale.plot.end - 1);
        Self { x: centre - left..centre + right, marks: [Mark::Edge; 2], is_diamond: true, ..self }
    }

    pub(super) fn exact(&self) -> [f64; 2] {
        self.bar.ends.each_ref().map(|end| self.scale.exact_x(end.position))
    }

    /// Its two ends, in an order that tells an open end from a closed one at the same position.
    pub(super) fn cuts(&self) -> [(Position, bool); 2] {
        let cut = |end: &End, just_after: Mark| (end.position, end.mark == just_after);
        [cut(&self.bar.ends[0], Mark::Open), cut(&self.bar.ends[1], Mark::Closed)]
    }

    pub(super) fn centre(&self) -> i32 {
        middle(&self.x).min(self.scale.plot.end - 1)
    }

    /// The bar with its dots.
    pub(super) fn ink(&self) -> Range<i32> {
        let [left, right] = [0, 1].map(|side| match self.marks[side] {
            Mark::Closed | Mark::Open => self.scale.medium.dot[side],
            Mark::Edge | Mark::Unbounded => 0,
        });
        self.x.start - left..self.x.end + right
    }

    fn room_inside(&self) -> Range<i32> {
        let inset = |mark| self.scale.medium.inset[usize::from(mark != Mark::Edge)];
        let [left, right] = self.marks.map(inset);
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
        let marker = self.scale.markers.iter().find(|&&it| collide(&x, &(it..it + 1), near));
        let aside = marker
            .and_then(|it| place(it + 1 + near..room.end).or_else(|| place(room.start..it - near)));
        let x = aside.filter(|it| holds(&room, it)).unwrap_or(x);
        Some(self.place(label.clone(), x.start, Anchor::Middle, Level::WithBar))
    }

    /// Like [`inside`](Self::inside) for a name, which may take a few lines.
    pub(super) fn name_inside(&self, name: &str) -> Option<Placed<'a>> {
        self.inside(&self.scale.medium.wrap_words(
            name,
            Font::Notation,
            length(&self.room_inside()),
        )?)
    }

    /// To the right, or else to the left, with nothing that is `taken` near it.
    pub(super) fn beside(&self, label: &Label, taken: &[Range<i32>]) -> Option<Placed<'a>> {
        let (ink, near) = (self.ink(), self.scale.medium.near);
        let sides =
            [(ink.end + near, Anchor::Start), (ink.start - near - label.width, Anchor::End)];
        let places =
            sides.map(|(start, anchor)| self.place(label.clone(), start, anchor, Level::WithBar));
        places.into_iter().find(|Placed { x, .. }| {
            holds(&self.scale.plot, x)
                && !self.is_across_break(x)
                && !taken.iter().any(|it| collide(it, x, self.clearance()))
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
